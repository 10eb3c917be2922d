// How messages of charges are taken in. What they come to is in billing/reported-charges.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dft, openWithLaboratory } from '../support/charges.js';
import { eventually } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ environment: { ADT_DROP_QUIET_SECONDS: '0' } });

const codes = (acks) => acks.map(({ code }) => code);

test('only a source with takesCharges may send a DFT, and only P03 or P11', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(['A01']);
  const acks = await hospital.send(
    dft([{}], { application: hospital.sender.application }),
    hospital.charges([{}], { trigger: 'P01' }),
    hospital.charges([{}], { trigger: 'P11' }),
  );
  expect(codes(acks)).toEqual(['AR', 'AR', 'AA']);
  expect(acks[0].error).toContain('takesCharges');
  expect(acks[2].msh[8]).toBe('ACK^P11^ACK');
  expect(await hospital.reported()).toEqual({ CBC: 120 });
  expect(await hospital.deadLetters()).toEqual([]);
});

test('a bad line gets AE with its number, and none of its message is billed', async () => {
  const hospital = await openWithLaboratory(system, { settings: { currency: 'USD' } });
  await hospital.feed(['A01']);
  const bad = [{ code: '' }, { quantity: 'two' }, { total: '100&EUR' }];
  const acks = await hospital.send(...bad.map((it) => hospital.charges([{ total: '1&USD' }, it])));
  expect(acks.map(({ code, raw }) => [code, /\rERR\|\|(.*?)\|/.exec(raw)[1]])).toEqual([
    ['AE', 'FT1^2^7'],
    ['AE', 'FT1^2^10'],
    ['AE', 'FT1^2^11'],
  ]);
  expect(acks[2].error).toBe('FT1 2: its currency is EUR, and the hospital bills in USD.');
  expect(await hospital.reported()).toEqual({});

  const [letter] = await hospital.deadLetters();
  const retry = () => hospital.call('adtDeadLetterRetry', { id: letter.id }, 'resolved');
  expect(await retry()).toEqual({ resolved: false });
});

test('a change of currency holds for the very next message', async () => {
  const hospital = await openWithLaboratory(system, { settings: { currency: 'USD' } });
  await hospital.feed(['A04', { patientClass: 'O' }]);
  const message = hospital.charges([{ unitPrice: '9^EUR' }]);
  expect(codes(await hospital.send(message))).toEqual(['AE']);
  await hospital.configure({ currency: 'EUR' });
  expect(codes(await hospital.send(message))).toEqual(['AA']);
  expect(await hospital.reported()).toEqual({ CBC: 120 });
});

test('a DFT changes no patient and no stay, and reaches no other patient', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(['A01']);
  const others = () =>
    system.sql('adt', `SELECT id FROM events WHERE tenant = $1 AND topic <> 'charge'`, [
      hospital.tenant,
    ]);
  const before = await others();
  await hospital.report([{}], { pid: { 5: 'OKAFOR^N', 8: 'M' } });
  const [stranger] = await hospital.send(hospital.charges([{}], { mrn: 'M2' }));
  expect(stranger).toMatchObject({ code: 'AE', error: 'Visit V1 belongs to another patient.' });
  expect(await others()).toEqual(before);
  expect(await hospital.reported()).toEqual({ CBC: 120 });
});

test('charges wait for an unknown visit, and never take another stay', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(['A01']);
  const early = hospital.charges([{ quantity: 2, code: 'CBC^Count' }], { visit: 'V2' });
  expect(codes(await hospital.send(early, early))).toEqual(['AE', 'AE']);
  const period = { from: '2026-01-05', until: '2026-01-05' };
  const waiting = async () =>
    (
      await hospital.call(
        'missedCharges',
        period,
        'waitingLines { visitNumber code description quantity }',
      )
    ).waitingLines;
  expect(await waiting()).toEqual([
    { visitNumber: 'V2', code: 'CBC', description: 'Count', quantity: '2' },
  ]);
  expect((await system.service('billing').verify()).get(hospital.tenant)).toContainEqual(
    expect.objectContaining({ subject: 'WAITING_FOR_STAY', isNote: true }),
  );

  await hospital.feed(['A04', { visit: 'V2', patientClass: 'O' }]);
  expect([await hospital.reported('V1'), await hospital.reported('V2')]).toEqual([
    {},
    { CBC: 240 },
  ]);
  expect(await waiting()).toEqual([]);
});

test("a message with no visit takes its patient's only stay on each line's day, once there is one", async () => {
  const hospital = await openWithLaboratory(system);
  const message = hospital.charges([{}, { code: 'XRAY', date: '20260120' }], { visit: '' });
  const [ack] = await hospital.send(message);
  expect(ack).toMatchObject({
    code: 'AE',
    error: expect.stringContaining('no stay on 2026-01-05'),
  });
  await hospital.feed(['A04', { visit: 'V2', patientClass: 'O', at: '20260120080000' }]);
  await hospital.feed(['A04', { patientClass: 'O', pid: { 18: 'ACCOUNT-1' } }]);
  expect(await hospital.deadLetters()).toMatchObject([
    { error: expect.stringContaining('2 stays on 2026-01-20') },
  ]);

  await hospital.feed(['A03', { at: '20260105180000', patientClass: 'O' }]);
  await hospital.report([{}], { visit: '', pid: { 18: 'ACCOUNT-1' } });
  expect([await hospital.reported('V1'), await hospital.reported('V2')]).toEqual([
    { CBC: 240 },
    { XRAY: 400 },
  ]);
});

test('a message of 1,000 lines with the longest texts is billed whole', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(['A01']);
  const line = {
    id: '血'.repeat(100),
    code: `CBC^${'血'.repeat(200)}`,
    department: '血'.repeat(100),
  };
  await hospital.report(Array(1000).fill(line));
  expect((await hospital.read('balance { total }')).balance.total).toBe('121500.00');
  const [{ bytes }] = await system.sql(
    'adt',
    'SELECT max(octet_length(data::text)) AS bytes FROM events',
  );
  expect(bytes).toBeLessThan(900_000);
});

test('JSON events carry the same lines', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(['A01']);
  const post = (charges, source_system = hospital.lab.application) =>
    hospital.as('INTEGRATION').post('/integrations/adt/events', {
      event_type: 'charge',
      event_timestamp: '2026-01-05T13:00:00Z',
      source_system,
      patient: { mrn: 'M1' },
      admission: { admission_id: 'V1' },
      charges,
    });
  await hospital.report([{ id: 'T1', quantity: 3 }]);
  const lines = [
    { id: 'T1', date: '2026-01-05', code: 'CBC', quantity: 3 },
    { id: 'T1', type: 'credit', code: 'CBC' },
    { code: 'XRAY' },
  ];
  expect(await post(lines)).toMatchObject({ http: 200, status: 'APPLIED' });
  expect(await post(lines)).toMatchObject({ http: 200, status: 'REPEATED' });
  expect(await post(lines, 'STRANGER')).toMatchObject({ http: 400, status: 'REJECTED' });
  expect(await post([{ code: 'CBC' }, { code: 'CBC', quantity: true }])).toMatchObject({
    errors: [{ message: expect.stringContaining('Charge 2: quantity holds "true"') }],
  });
  expect(await hospital.reported()).toEqual({ CBC: 240, XRAY: 400 });
});

test('dropped files carry them as HL7 and as CSV, and a file dropped twice has one effect', async () => {
  const hospital = await openWithLaboratory(system, { laboratory: { fileDrop: true } });
  await hospital.feed(['A01']);
  const csv = [
    'event_type,event_id,event_timestamp,mrn,admission_id,charge_code,quantity',
    ...[',CBC,1', ',CBC,1', 'E1,XRAY,1', 'E1,XRAY,"1,0"', 'E2,XRAY,5', 'E2,XRAY,many'].map(
      (row) => `charge,${row.replace(',', ',2026-01-05 13:00,M1,V1,')}`,
    ),
  ].join('\r\n');
  const inbox = join(system.dataDirectory, 'drop', hospital.lab.id, 'inbox');
  mkdirSync(inbox, { recursive: true });
  const files = { 'a.csv': csv, 'b.csv': csv, 'c.hl7': hospital.charges([{}]) };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(inbox, name), text);

  await eventually(async () => {
    await system.runJobs('adt');
    const { nodes } = await hospital.graph(
      '{ adtFiles { nodes { name accepted repeated refused } } }',
    );
    expect(nodes.map(Object.values)).toEqual([
      ['c.hl7', 1, 0, 0],
      ['b.csv', 0, 3, 1],
      ['a.csv', 3, 0, 1],
    ]);
  });
  expect(await hospital.reported()).toEqual({ CBC: 360, XRAY: 800 });
  expect(await hospital.deadLetters()).toMatchObject([
    { error: expect.stringContaining('line 6: Charge 2: quantity holds "many"') },
  ]);
});
