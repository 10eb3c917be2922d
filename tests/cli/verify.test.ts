import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDesk } from '../support/desk.js';
import { openHospital } from '../support/hospital.js';
import { serve, wardledger } from '../support/processes.js';
import { scratchFolder, sql } from '../support/servers.js';

test('verify checks the books beside a running server and without one, and lists what is wrong', async () => {
  const folder = scratchFolder();
  const verify = () => wardledger(['verify', '--data', folder]);
  expect(await verify()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There are no books'),
  });

  const server = await serve(folder);
  const desk = await openDesk({ hospital: (options) => openHospital(server, options) });
  const { id, number } = await desk.issue(['CBC']);
  await desk.pay(100, { invoiceId: id });
  expect(await verify()).toMatchObject({
    status: 0,
    stdout: 'The books add up. Tenants checked: 1.\n',
  });
  expect((await desk.pay(1, { invoiceId: id })).allocated).toBe('1.00');

  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const port = read('postgres/postmaster.pid').split('\n')[3];
  await sql(
    `postgres://wardledger:${read('postgres-password')}@127.0.0.1:${port}/wardledger_billing`,
    'UPDATE invoices SET paid = 250',
  );
  await server.stop();

  const { status, stdout } = await verify();
  expect(status).toBe(1);
  expect(stdout).toContain(
    `${desk.tenant}: invoice-paid: ${number}: What is paid is 250.00, but its allocations add up to 101.00.`,
  );
});
