import { Link } from '../router.js';

const TABS = { '/playground': 'Try a tool', '/playground/tests': 'Policy tests' };

export function PlaygroundTabs({ current }: { current: keyof typeof TABS }) {
  return (
    <nav class="tabs" aria-label="Playground">
      {Object.entries(TABS).map(([to, name]) => (
        <Link key={to} to={to} aria-current={to === current ? 'page' : undefined}>
          {name}
        </Link>
      ))}
    </nav>
  );
}
