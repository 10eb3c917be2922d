import { SetupError } from '@wardledger/platform/errors';

import { startUp } from '@wardledger/platform/lifecycle';
import { createLog } from '@wardledger/platform/telemetry';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { assemble } from '../assembly.js';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { adtOptions } from '../services.js';
import { databaseOf, readSettings } from '../settings.js';

import { printable } from '../terminal.js';

export default async function verify({ data }: { data: string }): Promise<ExitStatus> {
  const settings = readSettings();
  const dataDirectory = resolve(data);
  const configured = SUBGRAPHS.filter((name) => databaseOf(name, settings));
  if (configured.length === 0 && !existsSync(join(dataDirectory, 'postgres'))) {
    throw new SetupError(
      `There are no books in ${dataDirectory}. Name the folder with --data, or set DATABASE_URL.`,
    );
  }

  const options = {
    settings,
    dataDirectory,
    adt: adtOptions(settings, dataDirectory, 0),
    log: createLog(settings.logLevel),
    asGuest: true,
  };

  const { services, stop } = await startUp((teardown) =>
    assemble(
      configured.length > 0 ? configured : SUBGRAPHS,

      options,
      teardown,
    ),
  );
  try {
    const tenants = new Set<string>();
    let count = 0;
    for (const service of services.values()) {
      for (const [tenant, discrepancies] of await service.verify()) {
        tenants.add(tenant);
        for (const { check, subject, message, isNote } of discrepancies) {
          console.log(
            printable(`${tenant}: ${isNote ? 'note: ' : ''}${check}: ${subject}: ${message}`),
          );
          if (!isNote) count++;
        }
      }
    }
    console.log(
      `${count === 0 ? 'The books add up' : `Discrepancies: ${count}`}. Tenants checked: ${tenants.size}.`,
    );
    return count === 0 ? EXIT.done : EXIT.foundProblems;
  } finally {
    await stop();
  }
}
