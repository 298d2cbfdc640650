/** Every member that a JSON Schema names, by its path. `*` is any key, and `[]` any item. */
export function fieldsOf(schema, path = '') {
  const below = (name) => (path ? `${path}.${name}` : name);
  const named = Object.entries(schema.properties ?? {}).flatMap(([name, member]) => [
    {
      path: below(name),
      isRequired: schema.required?.includes(name) ?? false,
      description: member.description ?? '',
      choices: member.enum ?? member.examples ?? [],
    },
    ...fieldsOf(member, below(name)),
  ]);
  const fields = [
    ...named,
    ...(schema.items ? fieldsOf(schema.items, `${path}[]`) : []),
    ...(schema.additionalProperties ? fieldsOf(schema.additionalProperties, below('*')) : []),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((branch) => fieldsOf(branch, path)),
  ];
  return fields.filter((field, at) => fields.findIndex((one) => one.path === field.path) === at);
}
