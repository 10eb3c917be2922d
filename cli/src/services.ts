import { adt, type AdtOptions } from '@wardledger/adt';
import { billing } from '@wardledger/billing';
import { pharmacy } from '@wardledger/pharmacy';
import type { ServiceDefinition } from '@wardledger/platform/service';
import type { SubgraphName } from '@wardledger/schema/graph';
import { join, resolve } from 'node:path';
import type { Settings } from './settings.js';

/** The one place that knows every service. */
export function definitions(options: AdtOptions): Record<SubgraphName, ServiceDefinition> {
  return { adt: adt(options), pharmacy, billing };
}

export function adtOptions(
  settings: Settings,
  dataDirectory: string,
  mllpPort: number,
  openTenant?: string,
): AdtOptions {
  const { host, sftpPort, drop } = settings;
  const hostKeyFile = join(dataDirectory, 'sftp-host-key');
  return {
    mllp: { ...settings.mllp, address: { host, port: mllpPort }, openTenant },
    drop: {
      root: resolve(drop.root ?? join(dataDirectory, 'drop')),
      quietMs: drop.quietSeconds * 1000,
    },
    sftp: sftpPort === undefined ? undefined : { address: { host, port: sftpPort }, hostKeyFile },
  };
}
