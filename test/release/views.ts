// What a home shows of itself through the public surface.

const LISTS = [
  'agent list',
  'approvals list --all',
  'credential list',
  'directory show weather',
  'keys list',
  'oauth list --all',
  'passkey list',
  'payments list --offline',
  'relying-party list',
  'reputation queue',
  'secret list',
  'session list',
  'wallet gateway',
  'wallet list',
];

const PUBLISHED = ['/.well-known/paseto-keys.json', '/oidc/jwks'];

/** `run` gives a command's result. */
export async function viewsOf(run, server, agent) {
  const views = {};
  for (const command of LISTS) views[command] = (await run(command.split(' '))).json;
  // Decisions alone, since the move to PostgreSQL adds a record.
  const records = (await run(['audit', 'list', '--limit', '10'])).json;
  views.decisions = records.filter(({ decision }) => decision).slice(0, 3);
  for (const path of PUBLISHED) views[path] = (await server.request(path)).body;
  views.budgets = (await server.tool(agent, 'get_context')).body.budgets;
  // Looking is a use.
  for (const session of views['session list']) delete session.last_used_at;
  return views;
}
