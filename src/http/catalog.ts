// The catalog of this gateway's APIs (RFC 9727). It lists what is switched on, and no more.
import { A2A_PATHS } from '../../protocol/a2a.js';
import { DIDCOMM_PATH } from '../../protocol/didcomm.js';
import { OIDC_PATHS } from '../../protocol/oidc.js';
import { CATALOG_PATH, TOOL_LIST_PATH } from '../../protocol/paths.js';
import { RESOURCE_METADATA_PATH } from '../oauth/addresses.js';
import { published } from './published.js';
import type { SiteSettings } from './site.js';

const TYPE = 'application/linkset+json; profile="https://www.rfc-editor.org/info/rfc9727"';

interface Api {
  path: string;
  title: string;
  isOn: boolean;
  /** The paths of its JSON documents, by link relation. */
  links: Record<string, string>;
}

function apisOf({ a2a, didcomm, oauth, oidc }: SiteSettings): Api[] {
  const resource = { 'service-meta': `${RESOURCE_METADATA_PATH}/mcp` };
  const describedBy = (path: string) => ({ 'service-desc': path });
  return [
    { path: '/mcp', title: 'MCP', isOn: true, links: oauth ? resource : {} },
    { path: TOOL_LIST_PATH, title: 'REST', isOn: true, links: describedBy('/openapi.json') },
    { path: A2A_PATHS.jsonRpc, title: 'A2A', isOn: a2a, links: describedBy(A2A_PATHS.card) },
    { path: DIDCOMM_PATH, title: 'DIDComm', isOn: didcomm, links: { 'service-meta': '/did.json' } },
    {
      path: OIDC_PATHS.authorization,
      title: 'OpenID Connect',
      isOn: oidc,
      links: { 'service-meta': OIDC_PATHS.discovery },
    },
  ];
}

export const catalogRoute = published(TYPE, ({ response, site: { url, settings } }) => {
  const apis = apisOf(settings).filter(({ isOn }) => isOn);
  const linkTo = (path: string) => [{ href: `${url}${path}`, type: 'application/json' }];
  response.setHeader('link', `<${url}${CATALOG_PATH}>; rel="api-catalog"`);
  return {
    linkset: [
      {
        anchor: `${url}${CATALOG_PATH}`,
        item: apis.map(({ path, title }) => ({ href: `${url}${path}`, title })),
      },
      ...apis.map(({ path, links }) => ({
        anchor: `${url}${path}`,
        ...Object.fromEntries(Object.entries(links).map(([name, to]) => [name, linkTo(to)])),
        status: linkTo('/readyz'),
      })),
    ],
  };
});
