import { startUp } from '@wardledger/platform/lifecycle';
import { createLog } from '@wardledger/platform/telemetry';
import { resolve } from 'node:path';
import { assemble } from '../assembly.js';
import { servicesWithData } from '../databases.js';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { adtOptions } from '../services.js';
import { readSettings } from '../settings.js';
import { printable } from '../terminal.js';

export default async function verify({ data }: { data: string }): Promise<ExitStatus> {
  const settings = readSettings();
  const dataDirectory = resolve(data);
  const names = await servicesWithData(settings, dataDirectory);
  const options = {
    settings,
    dataDirectory,
    adt: adtOptions(settings, dataDirectory, 0),
    log: createLog(settings.logLevel),
    besideServer: true,
  };

  const { services, stop } = await startUp((teardown) => assemble(names, options, teardown));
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
