import { SetupError } from '@wardledger/platform/errors';
import { startUp, type Teardown } from '@wardledger/platform/lifecycle';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs a command's work and then its teardown. A signal only asks the work to give up, since to die
 * at once would leave a server running, or a copy of the keys behind.
 */
export async function runInterruptibly(
  work: (teardown: Teardown, interrupted: AbortSignal) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new SetupError('Stopped before it was done.'));
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  try {
    const { stop } = await startUp((teardown) =>
      work(teardown, interruption.signal).then(() => ({})),
    );
    await stop();
  } catch (error) {
    interruption.signal.throwIfAborted();
    throw error;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  }
}
