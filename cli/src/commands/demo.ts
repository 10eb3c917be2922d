import { localKey } from '@wardledger/platform/auth';
import { LOOPBACK } from '@wardledger/platform/lifecycle';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { playExampleStay } from '../demo/example-stay.js';
import { demoHospital } from '../demo/hospital.js';
import { renderStay } from '../demo/render.js';
import type { ExitStatus } from '../exit-status.js';
import { runInForeground } from '../foreground.js';
import { PROCESS_NAMES } from '../ports.js';
import { adtOptions } from '../services.js';
import { readSettings } from '../settings.js';

export default async function demo(): Promise<ExitStatus> {
  // Only the log level is taken from the environment: a demo must never touch a real database.
  const settings = readSettings({ LOG_LEVEL: process.env.LOG_LEVEL ?? 'warn' });
  const dataDirectory = await mkdtemp(join(tmpdir(), 'wardledger-demo-'));
  const adt = adtOptions(settings, dataDirectory, 0);

  console.error('Starting Wardledger on throw-away data...');
  try {
    return await runInForeground(
      { parts: PROCESS_NAMES, settings, dataDirectory, port: 0, adt },
      async (system) => {
        const hospital = await demoHospital(system.url, await localKey(dataDirectory));
        console.log(
          renderStay(
            await playExampleStay(hospital, { host: LOOPBACK, port: system.ports.mllp ?? 0 }),
          ),
        );
        return 'done';
      },
    );
  } finally {
    await rm(dataDirectory, { recursive: true, force: true });
  }
}
