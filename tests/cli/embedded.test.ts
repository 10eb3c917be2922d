import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '../support/hl7.js';
import { client, documents, openHospital } from '../support/hospital.js';
import { expectMainJobInvoiced, openExampleHospital, playMainJob } from '../support/main-job.js';
import { serve, wardledger } from '../support/processes.js';
import { eventually, scratchFolder } from '../support/servers.js';

const postgresPid = (folder: string) =>
  parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'));

describe('serve, on its own PostgreSQL', () => {
  const folder = join(scratchFolder(), 'with space, é');
  const server = {} as Awaited<ReturnType<typeof serve>>;
  const start = async () => Object.assign(server, await serve(folder));
  let hospital, invoiced;

  beforeAll(start);

  test('takes the example stay from admission to one invoice of 9,575.00', async () => {
    hospital = await openExampleHospital(server);
    await playMainJob(hospital);
    invoiced = await expectMainJobInvoiced(hospital);
  });

  test('answers probes, and counts what it has done', async () => {
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    expect(metrics).toContain('wardledger_events_published_total{service="pharmacy"} 4');
    expect(metrics).toContain('process_resident_memory_bytes');
  });

  test('takes a token that the token command signed', async () => {
    const { stdout } = await wardledger([
      'token',
      '--tenant',
      hospital.tenant,
      '--role',
      'FINANCE',
      '--data',
      folder,
    ]);
    const caller = client(server, '', [], { authorization: `Bearer ${stdout.trim()}` });
    expect(await caller.graph('{ invoices { totalCount } }')).toEqual({ totalCount: 1 });
  });

  test('keeps a second server out of its folder, and goes on', async () => {
    const second = await wardledger(['serve', '--data', folder, '--port', '0', '--mllp-port', '0']);
    expect(second).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^wardledger: Another wardledger is using .*--data\.\n$/),
    });
    expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
  });

  test('after kill -9, takes over the database left running, and repeats still change nothing', async () => {
    const orphan = postgresPid(folder);
    await server.stop('SIGKILL');
    await start();

    expect(postgresPid(folder)).toBe(orphan);
    expect((await hospital.send(...EXAMPLES)).map(({ code }) => code)).toEqual(['AA', 'AA', 'AA']);
    expect(await expectMainJobInvoiced(hospital)).toEqual(invoiced);
  });

  test('starts its database again if that dies', async () => {
    process.kill(postgresPid(folder), 'SIGQUIT');
    await eventually(async () => expect((await fetch(`${server.url}/readyz`)).status).toBe(503));
    await eventually(async () => expect((await fetch(`${server.url}/readyz`)).status).toBe(200));

    const another = await openHospital(server);
    await another.feed(['A01'], ['A03']);
    expect(documents(await another.invoiced())).toEqual([
      expect.stringMatching(/-0001 FINALIZED 1500.00$/),
    ]);
  });

  test('stops cleanly, with its database, and has logged no patient data', async () => {
    const { status, stderr } = await server.stop('SIGINT');
    expect(status).toBe(0);
    expect(existsSync(join(folder, 'postgres/postmaster.pid'))).toBe(false);
    expect(stderr + readFileSync(join(folder, 'postgres.log'), 'utf8')).not.toMatch(
      /SMITH|OKAFOR|MRN-67890|1985/,
    );
  });
});

test('serve --example prints the invoice and a token, and on a second start adds nothing', async () => {
  const folder = scratchFolder();
  for (let start = 0; start < 2; start++) {
    const server = await serve(folder, ['--example']);
    await eventually(() => expect(server.output.stdout).toMatch(/^ey\S+\n$/m));
    expect(server.output.stdout).toMatch(
      /Invoice INV-\d{4}-0001 +FINALIZED[^]*Total \(INR\) +9,575\.00/,
    );

    const token = server.output.stdout.trim().split('\n').at(-1);
    const demo = client(server, '', [], { authorization: `Bearer ${token}` });
    expect(await demo.graph('{ invoices { totalCount } }')).toEqual({ totalCount: 1 });
    expect(await demo.graph('{ inventoryItems { nodes { stock } } }')).toEqual({
      nodes: [{ stock: 97 }],
    });
    await server.stop();
  }
});
