import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { BASE } from './api.js';
import { useEvent } from './hooks.js';

/** `to` is a path below /console, with any query. */
export function navigate(to: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
  history[how](null, '', `${BASE}${to}`);
  dispatchEvent(new Event('popstate'));
}

export function here(): string {
  return `${location.pathname.slice(BASE.length) || '/'}${location.search}`;
}

export function usePlace(): string {
  const [place, setPlace] = useState(here);
  useEvent('popstate', () => setPlace(here()));
  return place;
}

interface LinkProps {
  to: string;
  class?: string;
  'aria-current'?: 'page';
  children: ComponentChildren;
}

export function Link({ to, ...rest }: LinkProps) {
  const follow = (event: MouseEvent) => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a href={`${BASE}${to}`} onClick={follow} {...rest} />;
}
