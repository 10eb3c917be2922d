import { createLog, Metrics } from '@wardledger/platform/telemetry';
import { EXIT, type ExitStatus } from './exit-status.js';
import { STOP_SIGNALS } from './interruption.js';
import { startSystem, type System, type SystemOptions } from './system.js';

const SHUTDOWN_TIMEOUT_MS = 25_000;

/**
 * Runs a system until `work` says it is done or a signal says stop, and then stops it in order.
 * A signal during the start is kept until the start is over, so that nothing is left running.
 */
export async function runInForeground(
  options: Omit<SystemOptions, 'log' | 'metrics'>,
  work: (system: System) => Promise<'keep serving' | 'done'>,
): Promise<ExitStatus> {
  const log = createLog(options.settings.logLevel);
  const stopRequested = new Promise<ExitStatus>((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve(EXIT.done));
    // Node would print the error, and its message may hold patient data.
    process.on('uncaughtException', (error) => {
      log.error({ error }, 'stopping after an unexpected error');
      resolve(EXIT.couldNotRun);
    });
  });

  const system = await startSystem({ ...options, log, metrics: new Metrics().watchProcess() });
  try {
    const finished = work(system).then((next) => (next === 'done' ? EXIT.done : stopRequested));
    return await Promise.race([finished, stopRequested]);
  } finally {
    setTimeout(() => {
      log.error('gave up waiting for a clean stop');
      process.exit(EXIT.couldNotRun);
    }, SHUTDOWN_TIMEOUT_MS).unref();
    await system.stop();
  }
}

/** Says that the process is ready, on standard error, or why it is not yet. */
export async function announce(system: System, what: string): Promise<void> {
  const failing = await system.announceReady();
  console.error(
    failing.length === 0
      ? `${what} is ready.`
      : `${what} is up, but still waiting for: ${failing.join(', ')}.`,
  );
}

export function printAddresses({ url, ports }: System, { host }: SystemOptions['settings']): void {
  console.log(`Graph     ${url}/graphql`);
  if (ports.mllp) console.log(`HL7       mllp://${host}:${ports.mllp}`);
  if (ports.sftp) console.log(`Files     sftp://${host}:${ports.sftp}`);
}
