// A tool's arguments as a form, made from its JSON Schema.
import type { ToolView } from '../../../../protocol/console-views.js';
import type { JsonObject } from '../../../../protocol/json.js';

interface Schema {
  type?: string | string[];
  anyOf?: Schema[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
}

/** Keeps a tool's arguments apart from the form's other fields. */
const PREFIX = 'argument:';

export function ToolFields({ tool }: { tool: ToolView }) {
  const { properties = {}, required = [] }: Schema = tool.input;
  return (
    <div class="arguments">
      {Object.entries(properties).map(([name, schema]) => {
        const types = typesOf(schema);
        const isLong = types.includes('object');
        const shared = {
          id: `${PREFIX}${name}`,
          name: `${PREFIX}${name}`,
          required: required.includes(name),
          spellcheck: false,
        };
        return (
          <label key={name} for={shared.id} class={isLong ? 'wide' : undefined}>
            <span>
              <code>{name}</code>
              {shared.required && <small> required</small>}
            </span>
            {isLong ? (
              <textarea {...shared} rows={2} placeholder="{ }" />
            ) : (
              <input
                {...shared}
                autocapitalize="off"
                placeholder={types.includes('array') ? 'one, another' : ''}
              />
            )}
            <small>{schema.description}</small>
          </label>
        );
      })}
    </div>
  );
}

/** A field that is left empty is not sent. */
export function argumentsIn(form: FormData, tool: ToolView): JsonObject {
  const { properties = {} }: Schema = tool.input;
  const given = Object.entries(properties).flatMap(([name, schema]) => {
    const text = String(form.get(`${PREFIX}${name}`) ?? '').trim();
    return text === '' ? [] : [[name, valueIn(text, typesOf(schema))]];
  });
  return Object.fromEntries(given);
}

/** What is not of the right type goes as text, so that the refusal is the gateway's own. */
function valueIn(text: string, types: string[]): unknown {
  const isStructure = /^[[{]/.test(text) && (types.includes('object') || types.includes('array'));
  if (types.includes('array') && !isStructure) return text.split(/\s*,\s*/);
  const isExactNumber = types.includes('number') && String(Number(text)) === text;
  if (types.includes('string') && !isStructure && !isExactNumber) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function typesOf({ type = [], anyOf = [] }: Schema): string[] {
  return [type, ...anyOf.map(typesOf)].flat();
}
