import { MINUTE } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import { isDue } from './history.js';

/** The schedule is kept in the database, so all processes share it and a restart does not reset it. */
export const anchoringChore = {
  task: 'anchor its audit log',
  every: ({ settings }: Gateway) => Math.min(settings.config.anchoring?.every ?? MINUTE, MINUTE),

  async run(gateway: Gateway): Promise<void> {
    const { anchoring } = gateway.settings.config;
    if (anchoring && (await isDue({ sql: gateway.ledger.reader, now: Date.now() }, anchoring))) {
      await (await import('./write.js')).anchorOnSchedule(gateway, anchoring);
    }
  },
};
