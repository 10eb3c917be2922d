// A built `serve` on a folder of its own, with fsync on, and a client for it.
import { localKey } from '@wardledger/platform/auth';
import { freePort, poll } from '@wardledger/platform/lifecycle';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inScratchFolder } from './measure.js';

export async function graphClient(url, dataDirectory, tenant = 'bench') {
  const key = await localKey(dataDirectory);
  const token = await key.sign({ userId: 'bench', name: 'Bench', tenant, roles: ['ADMIN'] });
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return async (query, variables) => {
    const body = JSON.stringify({ query, variables });
    const response = await fetch(`${url}/graphql`, { method: 'POST', headers, body });
    const { data, errors } = await response.json();
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  };
}

export function withServer(work, environment = {}) {
  return inScratchFolder(async (folder) => {
    const [port, mllpPort] = [await freePort(), await freePort()];
    const flags = ['--data', folder, '--port', `${port}`, '--mllp-port', `${mllpPort}`];
    const child = spawn(process.execPath, ['cli/bin/wardledger.js', 'serve', ...flags], {
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, LOG_LEVEL: 'warn', ...environment },
    });
    const url = `http://127.0.0.1:${port}`;
    try {
      const isReady = () =>
        fetch(`${url}/readyz`).then(
          ({ ok }) => ok,
          () => false,
        );
      if (!(await poll(isReady, { timeoutMs: 60_000 }))) throw new Error('It never became ready');
      return await work({
        url,
        mllpPort,
        folder,
        pid: child.pid,
        graph: await graphClient(url, folder),
      });
    } finally {
      if (child.kill()) await once(child, 'exit');
    }
  });
}
