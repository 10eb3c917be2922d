// What an interface engineer does through the graph: try a sample, search the log and mend a letter.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openWithLaboratory } from '../support/charges.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ environment: { ADT_DROP_QUIET_SECONDS: '0' } });

describe('a trial', () => {
  const TRIAL =
    'outcome trigger problems warnings values { field place value } lines { code quantity }';
  const trial = (hospital, sample: string, settings = {}) =>
    hospital
      .as('INTERFACE_ENGINEER')
      .call('adtTrial', { source: { ...hospital.sender, ...settings }, sample }, TRIAL);
  const found = ({ values }, name: string) => {
    const { place, value } = values.find(({ field }) => field === name);
    return `${place} ${value}`;
  };

  async function everything({ tenant }) {
    const tables = ['settings', 'sources', 'patients', 'stays', 'messages', 'dead_letters'];
    const rows = [...tables, 'events', 'notifications', 'review_flags'].map(
      (it) => `SELECT it::text FROM ${it} AS it WHERE tenant = $1`,
    );
    return system.sql('adt', `${rows.join(' UNION ALL ')} ORDER BY 1`, [tenant]);
  }

  test('reads under settings that are not saved, in order, and leaves nothing behind', async () => {
    const hospital = await system.hospital();
    await hospital.mutate('wardSave', { code: 'W1', name: 'North', bedType: 'ICU' });
    const before = await everything(hospital);
    const odd = { visit: '', pv1: { 50: 'V7' }, name: 'CÔTÉ^MARIE' };
    const sample = [
      hospital.message('A01', odd),
      hospital.message('A02', { ...odd, at: '20260106120000', location: 'W9' }),
    ]
      .join('\r')
      .replaceAll('\r', '\n');

    expect((await trial(hospital, sample))[0]).toMatchObject({
      outcome: 'REFUSED',
      problems: [expect.stringContaining('PV1-19 or PID-18')],
    });
    const [admission, transfer] = await trial(hospital, sample, {
      fieldMap: [{ field: 'visitNumber', places: ['PV1-19', 'PV1-50'] }],
      timeZone: 'America/Chicago',
      characterSet: '8859/1',
    });
    expect([admission.outcome, transfer.outcome]).toEqual(['APPLIED', 'APPLIED']);
    expect(
      ['visitNumber', 'name', 'bedType', 'admittedAt'].map((it) => found(admission, it)),
    ).toEqual(['PV1-50 V7', 'PID-5 CÔTÉ, MARIE', 'PV1-3.8 ICU', 'PV1-44 2026-01-05T18:00:00.000Z']);
    expect(transfer.warnings).toContainEqual(expect.stringContaining('W9'));

    const [stranger] = await trial(hospital, hospital.message('A01'), { application: 'NEW' });
    expect(stranger.warnings).toContainEqual(
      expect.stringContaining('would not reach this source'),
    );
    expect(await everything(hospital)).toEqual(before);

    // The feed itself is still read under the settings that were saved.
    expect((await hospital.send(hospital.message('A01', odd)))[0].code).toBe('AE');
  });

  test('knows the stays that there are, and logs a read of their patients', async () => {
    const hospital = await openWithLaboratory(system);
    const admission = hospital.message('A01');
    await hospital.send(admission);
    const credit = hospital.charges([{ type: 'CD', quantity: 2 }]);
    const json = readFileSync(new URL('../../examples/adt-event.json', import.meta.url), 'utf8');
    const csv = 'event_type,mrn,admission_id,ward,event_timestamp\nA02,M1,V1,W2,2026-01-06T12:00Z';
    const outcomes = [];
    for (const sample of [admission, hospital.message('A02', { visit: 'V2' }), credit, json, csv])
      outcomes.push((await trial(hospital, sample))[0].outcome);
    expect(outcomes).toEqual(['REPEATED', 'REFUSED', 'REFUSED', 'APPLIED', 'APPLIED']);
    expect(await trial(hospital, credit, { takesCharges: true })).toMatchObject([
      { outcome: 'APPLIED', lines: [{ code: 'CBC', quantity: '-2' }] },
    ]);
    expect(await hospital.graph('{ patientReaders { name } }')).toEqual([{ name: 'Test User' }]);
  });

  test.each([
    ['words', 'MISSING_COLUMN', {}],
    ['MSH|^~\\&|A\n'.repeat(21), 'TOO_MANY_EVENTS', {}],
    ['MSH|^~\\&|A\nPID|||||李', 'NOT_IN_CHARACTER_SET', { characterSet: '8859/1' }],
  ])('refuses the sample %#', async (sample, reason, settings) => {
    await expect(trial(await system.hospital(), sample, settings)).rejects.toMatchObject({
      reason,
      fields: ['sample'],
    });
  });
});

test('an engineer registers a sender, but cannot have its prices billed', async () => {
  const hospital = await system.hospital();
  const save = (more) =>
    hospital.as('INTERFACE_ENGINEER').mutate('adtSourceSave', { ...hospital.sender, ...more });
  await save({ takesCharges: true, trustsPrices: false });
  await expect(save({ trustsPrices: true })).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('the log is searched by patient, control id, trigger, sender and outcome', async () => {
  const hospital = await openWithLaboratory(system);
  await hospital.feed(
    ['A01', { controlId: 'a' }],
    ['A31', { controlId: 'b', visit: '' }],
    ['A01', { controlId: 'c', mrn: 'M2', visit: 'V2' }],
    ['A21', { controlId: 'd', mrn: 'M3', visit: 'V3' }],
  );
  await hospital.report([{}], { controlId: 'e' });
  await hospital.send(hospital.message('A02', { controlId: 'f', visit: 'V9' }));
  const { patient } = await hospital.stay('V1', 'patient { id }');

  const ids = async (filter, list = 'adtMessages') =>
    (await hospital.call(list, filter, 'nodes { controlId }')).nodes
      .map((it) => it.controlId)
      .join('');
  expect(await ids({ patientId: patient.id })).toBe('eba');
  expect(await ids({ patientId: patient.id, trigger: 'a01' })).toBe('a');
  expect(await ids({ controlId: 'c' })).toBe('c');
  expect(await ids({ sourceId: hospital.lab.id })).toBe('e');
  expect(await ids({ applied: false })).toBe('d');
  expect(await ids({ controlId: 'f', sourceId: hospital.sourceId }, 'adtDeadLetters')).toBe('f');
  expect(await ids({ sourceId: hospital.lab.id }, 'adtDeadLetters')).toBe('');
});

describe('mending a dead letter', () => {
  const LETTER = 'resolved payload resolvedByName mendedAs { payload original { id } }';

  async function withLetter() {
    const hospital = await openWithLaboratory(system);
    await hospital.feed(['A01']);
    const original = hospital.charges([{}], { visit: 'V7' });
    await hospital.send(original);
    const [{ id }] = await hospital.deadLetters();
    const mend = (payload: string) =>
      hospital
        .as('INTERFACE_ENGINEER')
        .call('adtDeadLetterMend', { id, payload, notes: 'Wrong visit' }, LETTER);
    return { ...hospital, original, id, mend };
  }

  test('bills it once, whichever text comes again, and keeps both', async () => {
    const { original, id, mend, ...hospital } = await withLetter();
    const mended = original.replace('|V7', '|V1');
    expect(await mend(mended.replaceAll('\r', '\n'))).toEqual({
      resolved: true,
      payload: original,
      resolvedByName: 'Test User',
      mendedAs: { payload: mended, original: { id } },
    });
    await expect(mend(mended)).rejects.toMatchObject({ reason: 'ALREADY_RESOLVED' });

    await hospital.feed(['A01', { visit: 'V7' }]);
    expect((await hospital.send(original, mended)).map(({ code }) => code)).toEqual(['AA', 'AA']);
    expect([await hospital.reported('V1'), await hospital.reported('V7')]).toEqual([
      { CBC: 120 },
      {},
    ]);
  });

  test('bills it once if the sender tries again while it is being mended for another patient', async () => {
    const hospital = await openWithLaboratory(system);
    await hospital.feed(['A01']);
    async function resend(message: string) {
      for (let count = 0; count < 15; count++) await hospital.send(message);
    }
    for (const visit of ['V2', 'V3', 'V4']) {
      const original = hospital.charges([{ id: `L${visit}` }], { visit, mrn: 'M2' });
      await hospital.send(original);
      const [{ id }] = await hospital.deadLetters();
      const payload = original.replace(`|${visit}`, '|V1').replace('|M2', '|M1');
      await Promise.all([
        hospital.call('adtDeadLetterMend', { id, payload, notes: 'Wrong patient' }),
        resend(original),
      ]);
    }
    expect((await hospital.deadLetters()).filter(({ resolved }) => !resolved)).toEqual([]);
    expect(await hospital.reported('V1')).toEqual({ CBC: 360 });
  });

  test('changes nothing if the text is refused too, and the letter still waits', async () => {
    const { original, mend, ...hospital } = await withLetter();
    await expect(mend(original.replace('|V7', '|V8'))).rejects.toMatchObject({
      reason: 'STILL_REFUSED',
      fields: ['payload'],
      message: expect.stringContaining('V8'),
    });
    expect(await hospital.deadLetters()).toMatchObject([{ resolved: false, attempts: 1 }]);
    expect(await hospital.graph('{ waitingLines { visitNumber code } }')).toEqual([
      { visitNumber: 'V7', code: 'CBC' },
    ]);
    await hospital.feed(['A01', { visit: 'V7' }]);
    expect(await hospital.reported('V7')).toEqual({ CBC: 120 });
  });

  test('takes a JSON event or a row too, but not a cut-off row as it stands, or a part of a message', async () => {
    const hospital = await system.hospital({ source: { fileDrop: true } });
    const mendLatest = async (change: (text: string) => string) => {
      const [{ id, payload }] = await hospital.deadLetters();
      return hospital.call('adtDeadLetterMend', { id, payload: change(payload), notes: 'Mended' });
    };
    const event = { event_type: 'admission', event_timestamp: 'soon', patient: { mrn: 'M1' } };
    await hospital.post('/integrations/adt/events', {
      ...event,
      admission: { admission_id: 'V1', location: { ward: 'W1' } },
    });
    await mendLatest((text) => text.replace('soon', '2026-01-05T12:00:00Z'));

    await system.runJobs('adt');
    writeFileSync(
      join(system.dataDirectory, 'drop', hospital.sourceId, 'inbox', 'night.csv'),
      'event_type,mrn,admission_id,event_timestamp,ward\ntransfer,M1,V1,2026-01-06T09:00Z,W2\ndischarge,M1,V1,2026-01-07',
    );
    await system.runJobs('adt');
    await expect(mendLatest((text) => text)).rejects.toMatchObject({ reason: 'STILL_REFUSED' });
    await mendLatest((text) => `${text.trim()}T10:00Z,W2`);
    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 4500.00']);

    await hospital.send(hospital.message('A08', { more: [`NTE|${'x'.repeat(4 * 1024 * 1024)}`] }));
    await expect(mendLatest((text) => text.slice(0, 300))).rejects.toMatchObject({
      reason: 'NOT_RETRYABLE',
    });
  });

  test('is told to the engineer, as to the feed’s own program', async () => {
    const { as, id } = await withLetter();
    const engineer = as('INTERFACE_ENGINEER');
    const { nodes } = await engineer.graph('{ adtNotifications { nodes { id subjectId } } }');
    expect(nodes).toMatchObject([{ subjectId: id }]);
    await engineer.call('adtNotificationMarkRead', { id: nodes[0].id });
  });
});
