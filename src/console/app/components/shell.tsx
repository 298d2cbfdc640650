import type { ComponentChildren } from 'preact';
import { BASE, signOut } from '../api.js';
import { brief, words } from '../format.js';
import { useAction, useSession } from '../hooks.js';
import { Link } from '../router.js';
import { Ago, Notice } from './basics.js';
import { Icon, type IconName } from './icon.js';

const SECTIONS: IconName[] = [
  'overview',
  'approvals',
  'agents',
  'directory',
  'audit',
  'playground',
  'passkeys',
];

export function Brand() {
  return (
    <span class="brand">
      <img src={`${BASE}/assets/icon.svg`} alt="" width="24" height="24" />
      trust-gateway
    </span>
  );
}

export function Shell({ section, children }: { section: string; children: ComponentChildren }) {
  const { principal, waiting, freezes, has_directory: hasDirectory } = useSession();
  const leaving = useAction();
  const isShown: Partial<Record<IconName, boolean>> = {
    playground: principal === undefined,
    directory: hasDirectory,
  };
  const sections = SECTIONS.filter((name) => isShown[name] ?? true);
  const freeze = freezes.find((each) => !each.agent && (each.principal ?? principal) === principal);
  return (
    <div class="shell">
      <header class="sidebar">
        <Brand />
        <nav aria-label="Console">
          {sections.map((name) => (
            <Link
              key={name}
              to={name === 'overview' ? '/' : `/${name}`}
              aria-current={name === (section || 'overview') ? 'page' : undefined}
            >
              <Icon name={name} />
              {words(name)}
              {name === 'approvals' && waiting > 0 && <span class="count">{waiting}</span>}
            </Link>
          ))}
        </nav>
        <div class="account">
          <span class="who" title={principal}>
            <strong>{principal ? 'Principal' : 'Operator'}</strong>
            {principal && <small>{brief(principal)}</small>}
          </span>
          <button type="button" class="quiet" onClick={() => leaving.run(signOut)}>
            Sign out
          </button>
        </div>
      </header>
      <main>
        <Notice text={leaving.error} />
        {freeze && (
          <p class="notice cold" role="status">
            <strong>
              {freeze.principal ? 'Your agents are frozen.' : 'The gateway is frozen.'}
            </strong>{' '}
            Every request is denied. This began <Ago time={freeze.frozen_at} />.
          </p>
        )}
        {children}
      </main>
    </div>
  );
}
