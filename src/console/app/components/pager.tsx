import { useState } from 'preact/hooks';

/** Remembers where each page began, so that one can go back. */
export function usePages<Cursor>() {
  const [trail, setTrail] = useState<Cursor[]>([]);
  return { cursor: trail.at(-1), trail, setTrail };
}

type PagerProps<Cursor> = ReturnType<typeof usePages<Cursor>> & { next: Cursor | undefined };

export function Pager<Cursor>({ trail, setTrail, next }: PagerProps<Cursor>) {
  if (trail.length === 0 && next === undefined) return null;
  return (
    <div class="buttons">
      <button
        type="button"
        disabled={trail.length === 0}
        onClick={() => setTrail(trail.slice(0, -1))}
      >
        Previous
      </button>
      <button
        type="button"
        disabled={next === undefined}
        onClick={() => setTrail([...trail, next as Cursor])}
      >
        Next
      </button>
    </div>
  );
}
