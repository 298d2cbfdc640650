// The small parts that every page is made of.
import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { moment, relative } from '../format.js';
import type { Loaded } from '../hooks.js';
import { Link } from '../router.js';

interface Titled {
  title: string;
  /** Beside the title. */
  aside?: ComponentChildren;
  children?: ComponentChildren;
}

const TONES = new Map([
  ...['allow', 'active', 'approved', 'pass', 'verified'].map((word) => [word, 'good'] as const),
  ...['deny', 'denied', 'revoked', 'fail', 'untrusted', 'damaged'].map(
    (word) => [word, 'bad'] as const,
  ),
  ...['pending', 'ask', 'unverified'].map((word) => [word, 'warn'] as const),
  ...['signed', 'domain proved', 'reviewed'].map((word) => [word, 'good'] as const),
  ['changed', 'warn'] as const,
  ...['frozen', 'in force', 'operator'].map((word) => [word, 'cold'] as const),
]);

/** Its heading takes the focus, so that a keyboard or a screen reader starts from there. */
export function Page({ title, aside, back, children }: Titled & { back?: [string, string] }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · trust-gateway`;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [title]);
  return (
    <div class="page">
      <header class="heading">
        <div>
          {back && (
            <Link to={back[0]} class="back">
              ‹ {back[1]}
            </Link>
          )}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
        </div>
        {aside}
      </header>
      {children}
    </div>
  );
}

export function Section({ title, aside, children }: Titled) {
  return (
    <section class="section" aria-label={title}>
      <header class="heading">
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

export function Empty({ title, children }: Titled) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Notice({ text }: { text: string | undefined }) {
  return text === undefined ? null : (
    <p class="notice bad" role="alert">
      {text}
    </p>
  );
}

export function Badge({ word }: { word: string }) {
  return <span class={`badge ${TONES.get(word) ?? ''}`}>{word}</span>;
}

export function Command({ words }: { words: string }) {
  return <code class="command">{`trust-gateway ${words}`}</code>;
}

export function Ago({ time }: { time: string }) {
  return (
    <time dateTime={time} title={moment(time)}>
      {relative(time)}
    </time>
  );
}

export function Json({ value }: { value: unknown }) {
  return <pre>{JSON.stringify(value, null, 2)}</pre>;
}

/** What was loaded stays in view when a later load fails. */
export function When<T>({
  loaded,
  children,
}: {
  loaded: Loaded<T>;
  children(data: T): ComponentChildren;
}) {
  const { data, error } = loaded;
  return (
    <>
      <Notice text={error} />
      {data === undefined
        ? !error && (
            <p class="loading" role="status">
              Loading…
            </p>
          )
        : children(data)}
    </>
  );
}
