import { databaseOn } from '@wardledger/platform/database';
import { openCabinet } from '../support/cabinet.js';
import { BILL, client, openHospital } from '../support/hospital.js';
import { serve, wardledger } from '../support/processes.js';
import {
  atEnd,
  scratchDatabaseUrl,
  scratchFolder,
  SERVER_URL,
  sql,
  unique,
} from '../support/servers.js';

const refusal = (pattern: RegExp) => ({ status: 2, stderr: expect.stringMatching(pattern) });

/** As a managed server gives one: a user that may make databases, and is no superuser. */
async function urlOfPlainOwner() {
  const user = unique('owner_');
  await sql(SERVER_URL, `CREATE ROLE ${user} LOGIN CREATEDB CREATEROLE PASSWORD 'secret'`);
  atEnd(() => sql(SERVER_URL, `DROP ROLE ${user}`));
  // The roles are the server's, and another test's user may be the one that makes them.
  const primed = { ADT_DATABASE_URL: databaseOn(scratchDatabaseUrl(), 'adt').url };
  expect(await wardledger(['migrate'], primed)).toMatchObject({ status: 0 });
  await sql(SERVER_URL, `GRANT wardledger_tenant, wardledger_all_tenants TO ${user}`);
  return Object.assign(new URL(scratchDatabaseUrl()), { username: user, password: 'secret' }).href;
}

test('the embedded data moves to another server whole, and work goes on there', async () => {
  const [folder, DATABASE_URL] = [scratchFolder(), await urlOfPlainOwner()];
  const run = (command: string) => wardledger([command, '--data', folder], { DATABASE_URL });
  const before = await serve(folder);
  const hospital = await openHospital(before);
  await hospital.mutate('patientCreate', { mrn: 'M9', familyName: 'O\'Ñ "(a,\\b)" {}' });
  await hospital.feed(
    ['A01'],
    ['A01', { visit: 'V2', mrn: 'M2' }],
    ['A03', { at: '20260106120000' }],
  );
  const bill = await hospital.invoiced();
  await (await openCabinet(before)).bill();

  expect(await run('copy')).toMatchObject(refusal(/Another wardledger is using/));
  expect(await run('verify')).toMatchObject(refusal(/There are no books .* DATABASE_URL/));
  await before.stop();
  const copied = await run('copy');
  expect(copied).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^billing: [1-9]\d+ rows$/m),
  });
  expect(await run('copy')).toEqual(copied);

  const after = await serve(folder, [], { DATABASE_URL });
  const admin = client(after, hospital.tenant, ['ADMIN']);
  expect(await admin.call('admission', { visitNumber: 'V1' }, BILL)).toEqual(bill);
  expect(await admin.call('patient', { mrn: 'M9' }, 'familyName')).toEqual({
    familyName: 'O\'Ñ "(a,\\b)" {}',
  });
  await admin.mutate('patientCreate', { mrn: 'M10', familyName: 'Okafor' });
  await after.stop();
  expect(await run('verify')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Tenants checked: 2.'),
  });

  const billing = databaseOn(DATABASE_URL, 'billing').url;
  await expect(sql(billing, 'DELETE FROM journal')).rejects.toThrow('permanent');
  const count = async (from: string) => (await sql(billing, `SELECT FROM ${from}`)).length;
  expect(await count(`pg_constraint WHERE contype = 'f'`)).toBeGreaterThan(5);
  expect(await count(`pg_class WHERE relrowsecurity AND NOT relforcerowsecurity`)).toBe(0);
  expect(await run('copy')).toMatchObject(refusal(/_adt holds other rows/));
}, 240_000);
