import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ViewInput, ViewName } from '../../../protocol/console.js';
import type { ConsoleViews, SessionView } from '../../../protocol/console-views.js';
import { read } from './api.js';

const CHANGED = 'changed';
export const POLL_MS = 4000;

export const Session = createContext<SessionView | undefined>(undefined);

export function useSession(): SessionView {
  return useContext(Session) as SessionView;
}

export function useEvent(name: string, listener: () => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const call = () => latest.current();
    addEventListener(name, call);
    return () => removeEventListener(name, call);
  }, [name]);
}

export interface Loaded<T> {
  data?: T;
  error?: string;
}

/** Loads again when `key` changes, after any action, and after the pause that `pauseAfter` gives. */
export function useLoad<T>(
  key: string,
  load: () => Promise<T>,
  pauseAfter: (data: T | undefined) => number | undefined = () => POLL_MS,
): Loaded<T> {
  const [state, setState] = useState<Loaded<T>>({});
  const [round, setRound] = useState(0);
  const again = () => setRound((count) => count + 1);
  useEvent(CHANGED, again);
  useEvent('visibilitychange', () => document.hidden || again());

  // An ordinary effect would wait for the next paint before it asked.
  useLayoutEffect(() => {
    let isWanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const settle = (outcome: Loaded<T>) => {
      if (!isWanted) return;
      setState(({ data }) => ({ data, ...outcome }));
      const pause = pauseAfter(outcome.data);
      if (pause !== undefined && !document.hidden) timer = setTimeout(again, pause);
    };
    load().then(
      (data) => settle({ data }),
      (error) => settle({ error: messageOf(error) }),
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key, round]);
  return state;
}

export function useView<Name extends ViewName>(
  query: { view: Name } & ViewInput<Name>,
  pauseAfter?: (data: ConsoleViews[Name] | undefined) => number | undefined,
) {
  return useLoad(JSON.stringify(query), () => read<Name>(query), pauseAfter);
}

/** Something that a button does. Afterwards, all that is shown is read again. */
export function useAction() {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const run = async (action: () => Promise<unknown>) => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    try {
      await action();
      setState({});
    } catch (error) {
      setState({ error: messageOf(error) });
    }
    dispatchEvent(new Event(CHANGED));
  };
  return { ...state, run: (action: () => Promise<unknown>) => void run(action) };
}

export function messageOf(error: unknown): string {
  if (error instanceof DOMException && error.name === 'NotAllowedError') {
    return 'No passkey answered. The prompt was dismissed, or this device has none for this.';
  }
  return error instanceof Error ? error.message : String(error);
}
