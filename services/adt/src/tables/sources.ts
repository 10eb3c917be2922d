import { table } from '@wardledger/platform/database';
import type { Dialect } from '../dialects/dialect.js';

export interface Source extends Dialect {
  id: string;
  application: string;
  facility: string;
  fileDrop: boolean;
  /** OpenSSH lines. With none, the source has no SFTP login. */
  sftpPublicKeys: string[];
  apiUrl: string | null;
  apiKey: string | null;
  /** Null when its API is there only for reconciliation. */
  pollIntervalSeconds: number | null;
  createdAt: Date;
}

export const Sources = table<Source>('sources', {
  id: 'id',
  application: 'text',
  facility: 'text',
  timeZone: 'text',
  profile: 'text',
  fieldMap: 'json',
  characterSet: 'text',
  dateOrder: 'text',
  fileDrop: 'boolean',
  sftpPublicKeys: 'json',
  apiUrl: 'text',
  apiKey: 'text',
  pollIntervalSeconds: 'integer',
  createdAt: 'instant',
});

/** A path under a source's API, as in `endpoint(source, 'adt/events', { limit: '100' })`. */
export function endpoint(
  { apiUrl }: Source,
  path: string,
  parameters: Record<string, string>,
): URL {
  const url = new URL(apiUrl ?? '');
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${path}`;
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url;
}
