// How long a built `serve` takes until /readyz says yes, and how much memory it idles in.
// The baseline is a bare Node HTTP server, measured the same way in the same run.
import { freePort, poll, sleep } from '@wardledger/platform/lifecycle';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { residentMegabytes } from './measure.js';

const IDLE_MS = 10_000;
const data = mkdtempSync(join(tmpdir(), 'wardledger-bench-'));

async function measure(argumentsFor) {
  const port = await freePort();
  const startedAt = performance.now();
  const child = spawn(process.execPath, argumentsFor(port), { stdio: 'ignore' });
  const isReady = () =>
    fetch(`http://127.0.0.1:${port}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    if (!(await poll(isReady, { timeoutMs: 60_000, everyMs: 10 })))
      throw new Error('It never became ready');
    const seconds = (performance.now() - startedAt) / 1000;
    await sleep(IDLE_MS);
    return {
      seconds,
      megabytes: residentMegabytes(child.pid),
    };
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

const bare = (port) => [
  '-e',
  `http.createServer((_, response) => response.end()).listen(${port}, '127.0.0.1')`,
];
const serve = (port) => [
  'cli/bin/wardledger.js',
  'serve',
  '--data',
  data,
  '--port',
  `${port}`,
  '--mllp-port',
  '0',
];

try {
  const runs = {
    'bare Node server': await measure(bare),
    'serve, new folder': await measure(serve),
    'serve, same folder again': await measure(serve),
  };
  const [baseline] = Object.values(runs);
  for (const [name, { seconds, megabytes }] of Object.entries(runs)) {
    const time = `${seconds.toFixed(2)} s (${(seconds / baseline.seconds).toFixed(0)}x)`;
    const memory = `${megabytes.toFixed(0)} MB (${(megabytes / baseline.megabytes).toFixed(1)}x)`;
    console.log(`${name.padEnd(26)} ready in ${time.padEnd(14)} idles in ${memory}`);
  }
} finally {
  rmSync(data, { recursive: true, force: true });
}
