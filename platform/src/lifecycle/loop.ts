import type { Logger } from 'pino';
import { backoffMs, sleep } from './waiting.js';

export interface Loop {
  /** Takes the next turn now, or straight after the one under way. */
  wake(): void;
  /** Resolves once the turn under way has ended. */
  stop(): Promise<void>;
}

/** Takes a turn now and then after every pause. A turn that fails is logged and tried again. */
export function startLoop(
  name: string,
  pauseMs: number,
  log: Logger,
  turn: (stopping: AbortSignal) => Promise<unknown>,
): Loop {
  const stopping = new AbortController();
  let woken = false;
  let endPause = (): void => undefined;

  const pause = (): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, pauseMs);
      endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });

  async function run(): Promise<void> {
    let failures = 0;
    while (!stopping.signal.aborted) {
      woken = false;
      try {
        await turn(stopping.signal);
        if (failures > 0) log.info({ failures }, `${name} is working again`);
        failures = 0;
        if (!woken) await pause();
      } catch (error) {
        failures += 1;
        // The 1st, 2nd, 4th, 8th... failure, so that a long outage does not flood the log.
        if (Number.isInteger(Math.log2(failures))) {
          log.warn({ error, failures }, `${name} failed and will try again`);
        }
        await sleep(backoffMs(failures, 100, Math.max(pauseMs, 3000)), stopping.signal);
      }
    }
  }

  const running = run();
  const wake = (): void => {
    woken = true;
    endPause();
  };
  return {
    wake,
    stop() {
      stopping.abort();
      wake();
      return running;
    },
  };
}
