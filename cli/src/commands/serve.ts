import { localKey } from '@wardledger/platform/auth';
import { SetupError } from '@wardledger/platform/errors';
import { resolve } from 'node:path';
import { DEMO_TENANT, demoHospital } from '../demo/hospital.js';
import { consoleDemo } from '../demo/week/console-demo.js';
import { playExampleStay } from '../demo/example-stay.js';
import { renderStay } from '../demo/render.js';
import type { ExitStatus } from '../exit-status.js';
import { announce, printAddresses, runInForeground } from '../foreground.js';
import { PROCESS_NAMES } from '../ports.js';
import { adtOptions } from '../services.js';
import { readSettings } from '../settings.js';

interface Options {
  data: string;
  port: number;
  mllpPort: number;
  demo?: true;
  example?: true;
}

export default function serve({
  data,
  port,
  mllpPort,
  demo,
  example,
}: Options): Promise<ExitStatus> {
  const settings = readSettings();
  if (demo && settings.oidc) {
    throw new SetupError(
      'The demo signs its tokens with the local key. Unset OIDC_JWKS_URL and OIDC_ISSUER, or leave out --demo.',
    );
  }
  const dataDirectory = resolve(data);
  const adt = adtOptions(settings, dataDirectory, mllpPort, demo && DEMO_TENANT);
  const week = demo && consoleDemo(dataDirectory);

  return runInForeground(
    {
      parts: PROCESS_NAMES,
      settings,
      dataDirectory,
      port,
      adt,
      demoToken: week?.tokenFor,
      clock: week?.clock,
    },
    async (system) => {
      const hospital = demo && (await demoHospital(system.url, await localKey(dataDirectory)));
      await announce(system, 'Wardledger');
      const listener = { host: settings.host, port: system.ports.mllp ?? mllpPort };
      if (hospital && example) console.log(renderStay(await playExampleStay(hospital, listener)));

      printAddresses(system, settings);
      console.log(`Console   ${system.url}/`);
      console.log(
        `GraphiQL  ${system.url}/graphiql${hospital ? `#token=${hospital.adminToken}` : ''}`,
      );
      if (hospital)
        console.log(
          `\nToken (ADMIN of the tenant "${DEMO_TENANT}", good for 12 hours):\n${hospital.adminToken}`,
        );
      await week?.play(system, listener);
      return 'keep serving';
    },
  );
}
