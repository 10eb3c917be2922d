import { dayIn } from '@wardledger/platform/time';
import { parse } from 'csv-parse/sync';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { base64, openDesk, refused } from '../support/desk.js';
import { client } from '../support/hospital.js';
import { wardledger } from '../support/processes.js';
import { exportOf, HEADER, manyRows, nam, row } from '../support/ramq.js';
import { eventually, scratchFolder } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const RUN =
  'id status error rowCount progress warnings csvPath findings { nodes { scenario monetaryImpact claims { facture paid } } }';

async function ended(hospital, id: string, selection = RUN) {
  await system.runJobs('claims');
  return hospital.as('BILLING_CLERK').call('claimRun', { id }, selection);
}

async function check(hospital, rows, selection?) {
  const content = typeof rows === 'string' ? rows : exportOf(rows);
  const { id } = await hospital
    .as('BILLING_CLERK')
    .mutate('claimRunStart', { fileName: 'export.csv', contentBase64: base64(content) });
  return ended(hospital, id, selection);
}

const scenarios = ({ findings }) => findings.nodes.map(({ scenario }) => scenario);
const published = async ({ tenant }) =>
  system.sql(
    'claims',
    `SELECT type, data FROM events WHERE tenant = $1 AND topic = 'claim' ORDER BY position`,
    [tenant],
  );

describe('stored claims', () => {
  const [january, june] = [{ facture: 'JAN' }, { facture: 'JUN', date: '2025-06-15', paid: '0' }];

  test('of January and of June together reveal a duplicate, in their own tenant', async () => {
    const [hospital, other] = [await system.hospital(), await system.hospital()];
    expect(await check(hospital, [january])).toMatchObject({
      status: 'COMPLETED',
      progress: 100,
      rowCount: 1,
      warnings: [expect.stringContaining('sample')],
    });
    const second = await check(hospital, [june]);
    expect(second.findings.nodes).toEqual([
      {
        scenario: 'E2',
        monetaryImpact: '0.00',
        claims: [
          { facture: 'JAN', paid: '49.15' },
          { facture: 'JUN', paid: '0.00' },
        ],
      },
    ]);
    expect([
      scenarios(await check(other, [june])),
      await other.call('claimRun', { id: second.id }),
    ]).toEqual([['P1'], null]);

    expect(
      (await published(hospital)).map(
        ({ type, data }) => `${type} ${data.scenario ?? data.errorCount}`,
      ),
    ).toEqual([
      'wardledger.claim.run-completed 0',
      'wardledger.claim.finding-raised E2',
      'wardledger.claim.run-completed 1',
    ]);
  });

  test('that come again, now paid, are updated; two alike in one file are two', async () => {
    const hospital = await system.hospital();
    await check(hospital, [{ ...june, idRamq: '' }]);
    expect((await check(hospital, [{ ...june, paid: '49,15' }])).findings.nodes).toMatchObject([
      { scenario: 'P1', claims: [{ paid: '49.15' }] },
    ]);
    for (let time = 0; time < 2; time++)
      expect((await check(hospital, [june, june])).findings.nodes).toMatchObject([
        { scenario: 'E3', claims: [{}, {}] },
      ]);
  });

  test('are the same after a spreadsheet has dropped the zeros of their facture', async () => {
    const hospital = await system.hospital();
    await check(hospital, [{ facture: '001234', paid: '0' }]);
    expect(scenarios(await check(hospital, [{ facture: '1234' }]))).toEqual(['P1']);
  });

  test.each([
    ['a code is replaced', [january, june], [january, { ...june, code: '15803' }]],
    ['a repeated line is removed', [january, january], [january]],
    [
      'a patient is filled in',
      [{ code: '8859', units: 100, patient: '' }],
      [{ code: '8859', units: 100 }, january],
    ],
  ])('no longer count once %s and the facture comes again', async (_, before, after) => {
    const hospital = await system.hospital();
    await hospital.mutate(
      'claimRuleUpdate',
      { ruleId: 'INTERVENTION_MINUTES', enabled: true },
      'enabled',
    );
    expect(scenarios(await check(hospital, before))).not.toEqual(['P1']);
    expect(scenarios(await check(hospital, after))).toEqual(['P1']);
  });

  test("stay when their facture's number comes again for another day or patient", async () => {
    const hospital = await system.hospital();
    await check(hospital, [january]);
    await check(hospital, [
      { ...january, date: '2025-02-01', code: '15803' },
      { ...january, patient: nam(2) },
    ]);
    expect(scenarios(await check(hospital, [june]))).toEqual(['E2']);
  });

  test('that a manager withdraws no longer count, until a file has them again', async () => {
    const [hospital, other] = [await system.hospital(), await system.hospital()];
    const { findings } = await check(hospital, [january], 'findings { nodes { claims { id } } }');
    const { id } = findings.nodes[0].claims[0];
    const withdraw = ({ call }) => call('claimWithdraw', { id }, 'claimId facture withdrawnByName');
    await expect(withdraw(hospital.as('BILLING_CLERK'))).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    await expect(withdraw(other)).rejects.toMatchObject({ code: 'NOT_FOUND' });

    const manager = client(system, hospital.tenant, ['BILLING_MANAGER'], {
      'idempotency-key': 'k',
    });
    const withdrawal = { claimId: id, facture: 'JAN', withdrawnByName: 'Test User' };
    expect([await withdraw(manager), await withdraw(manager)]).toEqual([withdrawal, withdrawal]);
    await expect(withdraw(hospital)).rejects.toMatchObject({ reason: 'CLAIM_NOT_FOUND' });
    expect(
      await system.sql('claims', 'SELECT type, actor, data FROM events WHERE key = $1', [id]),
    ).toMatchObject([
      { type: 'wardledger.audit.claim-withdrawn', actor: 'u1', data: { facture: 'JAN' } },
    ]);

    expect(scenarios(await check(hospital, [june]))).toEqual(['P1']);
    expect(scenarios(await check(hospital, [january]))).toEqual(['E2']);
  });

  test('leave no NAM or name in the database or the log, even while their file waits', async () => {
    const hospital = await system.hospital();
    const everything = async () => {
      const tables = await system.sql(
        'claims',
        `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
      );
      const rows = await Promise.all(
        tables.map(({ tablename }) => system.sql('claims', `SELECT * FROM ${tablename}`)),
      );
      return (
        JSON.stringify(rows, (_, value) =>
          value?.type === 'Buffer' ? Buffer.from(value.data).toString() : value,
        ) + system.logLines
      );
    };
    await system.service('claims').deactivate();
    const { id } = await hospital.mutate('claimRunStart', {
      fileName: 'export.csv',
      contentBase64: base64(exportOf([january, june])),
    });
    expect(await everything()).not.toMatch(/TEST ?0|LANGER/);

    await system.restart();
    expect(scenarios(await ended(hospital, id))).toEqual(['E2']);
    expect([await everything(), await system.sql('claims', 'SELECT FROM uploads')]).toEqual([
      expect.not.stringMatching(/TEST ?0|LANGER/),
      [],
    ]);
  });

  test('are not silently forgotten when the key changes', async () => {
    const hospital = await system.hospital();
    await check(hospital, [january]);
    await system.sql('claims', `UPDATE key_marks SET mark = 'of another key' WHERE tenant = $1`, [
      hospital.tenant,
    ]);
    await expect(check(hospital, [june])).rejects.toMatchObject(
      refused('CONFLICT', 'CLAIMS_KEY_CHANGED'),
    );
  });
});

test('a large upload is streamed, shows its progress, and survives a restart in mid-run', async () => {
  const [steady, restarted] = [await system.hospital(), await system.hospital()];
  const content = [HEADER, ...manyRows(20_000)].join('\n');
  const SUMMARY = 'status rowCount totals { ruleId code severity count monetaryImpact }';
  const expected = await ended(
    steady,
    (await steady.post('/claims/runs?fileName=year.csv', content)).id,
    SUMMARY,
  );
  expect(expected).toMatchObject({
    status: 'COMPLETED',
    rowCount: 20_000,
    totals: [{ severity: 'ERROR' }, { severity: 'INFO' }],
  });

  const { http, id } = await restarted.post('/claims/runs', content);
  expect(http).toBe(202);
  await eventually(async () =>
    expect((await restarted.call('claimRun', { id }, 'progress')).progress).toBeGreaterThan(0),
  );
  await system.restart();
  expect(await ended(restarted, id, SUMMARY)).toEqual(expected);
  expect(await published(restarted)).toHaveLength(expected.totals[0].count + 1);
});

test('with every rule on, a stored run finds what the command does', async () => {
  const hospital = await system.hospital();
  for (const { ruleId } of await hospital.call('claimRules', {}, 'ruleId'))
    await hospital.mutate('claimRuleUpdate', { ruleId, enabled: true }, 'enabled');
  // Crowded into a few days, so that the rules about a day have something to find.
  const rows = [...manyRows(1500)].map((line) => line.replace(/2025-\d\d/, '2025-01'));
  const content = [
    HEADER,
    ...rows,
    rows[0],
    row(0, { date: 'soon' }),
    row(0, { patient: '' }),
  ].join('\n');
  const file = join(scratchFolder(), 'export.csv');
  writeFileSync(file, content);

  const stored = await hospital.get((await check(hospital, content, 'csvPath')).csvPath);
  const today = dayIn(
    new Date((await hospital.call('claimRuns', {}, 'nodes { startedAt }')).nodes[0].startedAt),
    'America/Toronto',
  );
  const { stdout } = await wardledger([
    'claims',
    'check',
    file,
    '--all-rules',
    '--format',
    'csv',
    '--today',
    today,
  ]);
  const comparable = (csv) =>
    parse(csv, { bom: true, columns: true })
      .map((finding) =>
        JSON.stringify({
          ...finding,
          affected_records: finding.affected_records.split(' ').length,
          rule_data: Object.entries(JSON.parse(finding.rule_data)).sort(),
        }),
      )
      .sort();
  expect(comparable(stored.body)).toEqual(comparable(stdout));
  expect(new Set(stdout.match(/^[A-Z_]+(?=,)/gm)).size).toBe(7);
});

test('findings are paged, filtered and exported', async () => {
  const hospital = await system.hospital();
  const rows = [{ date: 'soon' }, {}, { idRamq: '=1+1', paid: '0' }, { code: '15819' }];
  const { id, csvPath } = await check(hospital, rows);
  const page = async (args) =>
    (
      await hospital.call(
        'claimRun',
        { id },
        `findings(${args}) { totalCount nodes { scenario } pageInfo { endCursor } }`,
      )
    ).findings;

  const first = await page('first: 2');
  expect([
    first.totalCount,
    first.nodes,
    (await page(`after: "${first.pageInfo.endCursor}"`)).nodes,
  ]).toEqual([3, [{ scenario: 'UNREADABLE' }, { scenario: 'E2' }], [{ scenario: 'P1' }]]);
  expect([
    (await page('severity: ERROR')).totalCount,
    (await page('code: "15819"')).totalCount,
  ]).toEqual([2, 1]);
  expect((await hospital.get(csvPath)).body.toString().split('\r\n')).toEqual([
    expect.stringMatching(/^\uFEFFrule_id,scenario/),
    expect.stringMatching(/^FILE_ROW,UNREADABLE,error,,Ligne 2/),
    expect.stringMatching(/^ANNUAL_BILLING_CODE,E2,error,15815,"Code annuel.*,"F2, F3"$/),
    expect.stringMatching(/^ANNUAL_BILLING_CODE,P1,info/),
    '',
  ]);
  expect([
    (await hospital.as('NURSE').get(csvPath)).status,
    (await hospital.as('NURSE').post('/claims/runs', 'x')).http,
  ]).toEqual([403, 403]);
});

test('a file that cannot be read fails its run with the cause', async () => {
  expect(await check(await system.hospital(), 'Facture,Code\n1,2')).toMatchObject({
    status: 'FAILED',
    error: expect.stringContaining('ID RAMQ, Date de Service, Patient'),
  });
});

test('a new code table and a changed rule take effect on the next run', async () => {
  const hospital = await system.hospital();
  const manager = hospital.as('BILLING_MANAGER');
  const unpaid = [
    { code: '15803', paid: '0' },
    { code: '15803', paid: '0' },
  ];
  const load = (tariff) =>
    manager.mutate(
      'claimCodesImport',
      {
        contentBase64: base64(
          `billing_code,place,tariff_value,description,leaf\n15803,all,${tariff},x,Visite de suivi`,
        ),
      },
      'applied',
    );
  const update = (input) => manager.mutate('claimRuleUpdate', input, 'enabled parameters');

  await load('30.00');
  expect(await check(hospital, unpaid)).toMatchObject({
    warnings: [expect.stringContaining('prise en charge'), expect.stringContaining('périodique')],
    findings: { nodes: [] },
  });
  await update({
    ruleId: 'ANNUAL_BILLING_CODE',
    parameters: { leafPatterns: ['Visite de suivi'] },
  });
  await load('31.00');
  expect(await check(hospital, unpaid)).toMatchObject({
    warnings: [],
    findings: { nodes: [{ scenario: 'E3', monetaryImpact: '31.00' }] },
  });

  await update({ ruleId: 'ANNUAL_BILLING_CODE', enabled: false });
  expect(
    await update({ ruleId: 'OFFICE_FEES', enabled: true, parameters: { dailyCap: 70 } }),
  ).toMatchObject({ parameters: { dailyCap: '70.00', walkInContexts: ['G160', 'AR'] } });
  expect(scenarios(await check(hospital, [{ code: '19928' }]))).toEqual(['NOT_EARNED']);
  await expect(
    update({ ruleId: 'OFFICE_FEES', parameters: { dailyCap: 'lots' } }),
  ).rejects.toMatchObject({ fields: ['parameters.dailyCap'] });
  await expect(update({ ruleId: 'OFFICE_FEES', parameters: { cap: 1 } })).rejects.toMatchObject(
    refused('BAD_USER_INPUT'),
  );
});

describe('an issued invoice', () => {
  async function clinic() {
    const desk = await openDesk(system);
    await desk.addCode('ANNUAL', '49.15', { category: 'CONSULTATION', ramqCode: '15815' });
    const on = async ({ id }) => {
      await system.settle();
      await system.runJobs('claims');
      return (await desk.invoice(id, 'claimFindings { scenario }')).claimFindings.map(
        ({ scenario }) => scenario,
      );
    };
    return { desk, on };
  }

  test('shows findings on its mapped lines, which follow its payments and credits', async () => {
    const { desk, on } = await clinic();
    const [plain, first] = [await desk.issue(['CBC']), await desk.issue(['ANNUAL', 'CBC'])];
    expect([await on(plain), await on(first)]).toEqual([[], ['P1']]);
    const second = await desk.issue(['ANNUAL']);
    expect([await on(first), await on(second)]).toEqual([['E3'], ['E3']]);
    await desk.pay('49.15', { invoiceId: second.id });
    expect(await on(first)).toEqual(['E2']);
    await desk.credit(first.id, { lines: [{ chargeId: first.lines[0].charge.id }] });
    expect([await on(first), await on(second)]).toEqual([[], ['P1']]);
    expect((await published(desk)).map(({ data }) => [data.scenario, data.invoiceId])).toEqual([
      ['E3', second.id],
      ['E2', second.id],
    ]);
  });

  test("meets a file's claims by the patient's health number, even one that is set later", async () => {
    const { desk, on } = await clinic();
    await check(desk, [{ date: '2026-01-10' }]);
    const invoice = await desk.issue(['ANNUAL']);
    expect(await on(invoice)).toEqual(['P1']);
    await desk.call('patientUpdate', {
      id: desk.patientId,
      input: { healthNumber: 'TEST00000001' },
    });
    expect(await on(invoice)).toEqual(['E2']);

    // RAMQ's export of that invoice is the same claim.
    await check(desk, [{ facture: invoice.number, date: '2026-03-02' }]);
    expect(await on(invoice)).toEqual(['E1']);

    // Once what the export said is withdrawn, the unpaid line is left, and only a credit removes it.
    const { claimFindings } = await desk.invoice(
      invoice.id,
      'claimFindings { claims { id facture } }',
    );
    const { id } = claimFindings[0].claims.find(({ facture }) => facture === invoice.number);
    await desk.call('claimWithdraw', { id });
    expect(await on(invoice)).toEqual(['E2']);
    await expect(desk.call('claimWithdraw', { id })).rejects.toMatchObject({
      code: 'CONFLICT',
      reason: 'CLAIM_ON_INVOICE',
    });
  });
});
