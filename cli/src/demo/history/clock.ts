import { type Clock, systemClock } from '@wardledger/platform/time';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The machine's clock, but for one tenant while its history is played. No request can move it. */
export interface HistoryClock extends Clock {
  /** Only forward, so the steps that a later start repeats leave it where it was. */
  moveTo(moment: Date): void;
  /** Back to the present, in this process. */
  release(): void;
  /** Back to the present for good. */
  finish(): void;
}

/**
 * The moment is kept in a file, because after a stop the events that were on their way are handled
 * before the demo goes on, and a discharge from last month must not be invoiced today.
 */
export function historyClock(tenant: string, dataDirectory: string): HistoryClock {
  const file = join(dataDirectory, 'demo-clock');
  let pastMs = existsSync(file) ? Number(readFileSync(file, 'utf8')) || 0 : 0;
  return {
    ...systemClock,
    nowFor: (asked) => (asked === tenant && pastMs > 0 ? new Date(pastMs) : undefined),
    moveTo(moment) {
      if (moment.getTime() <= pastMs) return;
      pastMs = moment.getTime();
      writeFileSync(file, String(pastMs));
    },
    release: () => void (pastMs = 0),
    finish() {
      pastMs = 0;
      rmSync(file, { force: true });
    },
  };
}
