import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useAction } from '../hooks.js';
import { Notice } from './basics.js';

interface DialogProps {
  title: string;
  onClose(): void;
  /** Beside the button that closes it. */
  action?: ComponentChildren;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, action, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
      <div class="buttons">
        <button type="button" onClick={() => dialog.current?.close()}>
          {action ? 'Cancel' : 'Close'}
        </button>
        {action}
      </div>
    </dialog>
  );
}

interface ConfirmProps {
  verb: string;
  what: string;
  consequence: string;
  act(): Promise<unknown>;
}

/** A button for what cannot be undone. */
export function Confirm({ verb, what, consequence, act }: ConfirmProps) {
  const [isOpen, setOpen] = useState(false);
  const { run, isBusy, error } = useAction();
  const confirm = () => run(() => act().then(() => setOpen(false)));
  const action = (
    <button type="button" class="danger" aria-busy={isBusy} onClick={confirm}>
      {verb}
    </button>
  );
  return (
    <>
      <button
        type="button"
        class="quiet risky"
        aria-label={`${verb} ${what}`}
        onClick={() => setOpen(true)}
      >
        {verb}
      </button>
      {isOpen && (
        <Dialog title={`${verb} ${what}?`} onClose={() => setOpen(false)} action={action}>
          <p>{consequence} This cannot be undone.</p>
          <Notice text={error} />
        </Dialog>
      )}
    </>
  );
}
