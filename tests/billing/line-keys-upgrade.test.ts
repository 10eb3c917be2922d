// A line that was reported before its key was indexed must still be known when it comes again.
import { databaseOn, migrate } from '@wardledger/platform/database';
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchDatabaseUrl, scratchFolder, sql } from '../support/servers.js';

const MIGRATIONS = new URL('../../services/billing/migrations/', import.meta.url);

test('the keys of stored reports are indexed, each once', async () => {
  const address = databaseOn(scratchDatabaseUrl(), 'billing');
  const earlier = scratchFolder();
  const filter = (path) => !path.endsWith('.sql') || basename(path) < '0013';
  cpSync(MIGRATIONS, earlier, { recursive: true, filter });
  await migrate(address, 'billing', pathToFileURL(`${earlier}/`));
  await sql(
    address.url,
    `INSERT INTO charge_reports VALUES ('t', gen_random_uuid(), gen_random_uuid(), gen_random_uuid(),
       '{"lines": [{"key": "a"}, {}, {"key": "b"}, {"key": "a"}]}')`,
  );

  await migrate(address, 'billing', MIGRATIONS);

  expect(await sql(address.url, 'SELECT tenant, key FROM reported_line_keys ORDER BY key')).toEqual(
    [
      { tenant: 't', key: 'a' },
      { tenant: 't', key: 'b' },
    ],
  );
});
