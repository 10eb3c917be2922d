import { adt, type AdtOptions } from '@wardledger/adt';
import { billing } from '@wardledger/billing';
import { claims } from '@wardledger/claims';
import { pharmacy } from '@wardledger/pharmacy';
import { keepSecret } from '@wardledger/platform/auth';
import type { ServiceDefinition } from '@wardledger/platform/service';
import { reclamation } from '@wardledger/reclamation';
import type { SubgraphName } from '@wardledger/schema/graph';
import { randomBytes } from 'node:crypto';
import { join, resolve } from 'node:path';
import type { Settings } from './settings.js';

/** The one place that knows every service. */
export function definitions({
  settings,
  dataDirectory,
  ...options
}: {
  settings: Settings;
  dataDirectory: string;
  adt: AdtOptions;
}): Record<SubgraphName, ServiceDefinition> {
  return {
    adt: adt(options.adt),
    pharmacy,
    billing,
    claims: claims(secret(settings.claimsSecret, dataDirectory, 'claims-secret')),
    reclamation,
  };
}

/**
 * A secret from the environment, or else from a file in the data folder, which is made on first
 * use.
 */
export function secret(
  setting: string | undefined,
  dataDirectory: string,
  file: string,
): () => Promise<string> {
  return async () =>
    setting ?? keepSecret(join(dataDirectory, file), () => randomBytes(32).toString('hex'));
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
