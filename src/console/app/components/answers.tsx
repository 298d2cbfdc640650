interface Props {
  isBusy: boolean | undefined;
  canApprove: boolean;
  approve(): void;
  deny(): void;
}

/** The two answers to a question. Only a yes takes a passkey. */
export function Answers({ isBusy, canApprove, approve, deny }: Props) {
  return (
    <div class="buttons answers">
      <button type="button" aria-busy={isBusy} onClick={deny}>
        Deny
      </button>
      <button
        type="button"
        class="primary"
        disabled={!canApprove}
        aria-busy={isBusy}
        onClick={approve}
      >
        Approve with a passkey
      </button>
    </div>
  );
}
