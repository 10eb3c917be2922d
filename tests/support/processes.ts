import { localKey } from '@wardledger/platform/auth';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { atEnd, eventually } from './servers.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Starts the built command with only the environment that the test gives it. */
export function launch(args: string[], environment = {}) {
  const child = spawn(process.execPath, [`${ROOT}cli/bin/wardledger.js`, ...args], {
    cwd: ROOT,
    env: { PATH: process.env.PATH, TZ: process.env.TZ, ...environment },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));

  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  atEnd(stop);
  return { output, ended, stop, hasEnded: () => child.exitCode !== null };
}

export const wardledger = (args: string[], environment = {}) => launch(args, environment).ended;

/** Starts `serve` or `run`, and waits until it has said where it listens. */
export async function launchServer(args: string[], dataDirectory: string, environment = {}) {
  const server = launch([...args, '--data', dataDirectory], environment);
  const listensForHl7 = args[0] === 'serve' || args[1] === 'adt';
  const addresses = listensForHl7
    ? /Graph +(\S+)\/graphql\nHL7 +\S+:(\d+)\n/
    : /Graph +(\S+)\/graphql\n/;

  await eventually(
    () => expect(server.hasEnded() || addresses.test(server.output.stdout)).toBe(true),
    90_000,
  );
  const [, url, mllpPort] = addresses.exec(server.output.stdout) ?? [];
  if (!url) throw new Error(`It did not start: ${server.output.stderr}`);
  return { ...server, url, mllpPort: Number(mllpPort), key: await localKey(dataDirectory) };
}

export const serve = (dataDirectory: string, flags: string[] = [], environment = {}) =>
  launchServer(['serve', '--port', '0', '--mllp-port', '0', ...flags], dataDirectory, environment);
