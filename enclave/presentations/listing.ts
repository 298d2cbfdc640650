import { PRESENT_ACTION } from '../../protocol/presentations.js';
import type { Gateway } from '../gateway.js';

/** The wallet needs no settings, so a rule that allows `present` by name turns it on too. */
export function offersPresenting({ settings, policy }: Gateway): boolean {
  return (
    settings.config.oidc.clients.length > 0 ||
    (policy?.rules ?? []).some(
      ({ effect, filters }) => effect === 'allow' && filters.actions?.includes(PRESENT_ACTION),
    )
  );
}
