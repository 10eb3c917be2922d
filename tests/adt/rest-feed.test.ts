import { readFileSync } from 'node:fs';
import { documents } from '../support/hospital.js';
import { standInApi } from '../support/stand-in.js';
import { startTestSystem, useSystem } from '../support/system.js';

const system = useSystem();
const ROUTE = '/integrations/adt/events';
const EXAMPLE = JSON.parse(
  readFileSync(new URL('../../examples/adt-event.json', import.meta.url), 'utf8'),
);

const admission = (visit: string, event_timestamp = '2026-01-05T12:00:00Z') => ({
  event_type: 'admission',
  event_timestamp,
  patient: { mrn: visit },
  admission: { admission_id: visit },
});

describe(`POST ${ROUTE}`, () => {
  test('takes a stay from admission to invoice, and a repeat has no effect', async () => {
    const hospital = await system.hospital();
    const { post } = hospital.as('INTEGRATION');
    const { admissionId, ...first } = await post(ROUTE, EXAMPLE);
    expect(first).toMatchObject({ http: 200, status: 'APPLIED' });
    expect(await post(ROUTE, Object.fromEntries(Object.entries(EXAMPLE).reverse()))).toMatchObject({
      http: 200,
      status: 'REPEATED',
      admissionId,
    });

    const visit = { patient_mrn: 'MRN-67890', visit_number: 'PA-2026-0045' };
    const transfer = {
      ...visit,
      message_type: 'ADT^A02',
      new_location: { ward: 'ICU1', bed_type: 'ICU' },
      transfer_datetime: '2026-01-07T10:00:00Z',
    };
    const discharge = {
      ...visit,
      event_type: 'discharge',
      event_timestamp: '2026-01-08T16:00:00Z',
    };
    expect(await post(ROUTE, [transfer, discharge])).toMatchObject({
      http: 200,
      results: [{ status: 'APPLIED' }, { status: 'APPLIED' }],
    });

    expect(documents(await hospital.bill('PA-2026-0045'))).toEqual([
      'INV-2026-0001 FINALIZED 9500.00',
    ]);
    expect(
      await hospital.stay(
        'PA-2026-0045',
        'admittedAt financialClass patient { familyName birthDate }',
      ),
    ).toEqual({
      admittedAt: '2026-01-05T12:00:00.000Z',
      financialClass: 'insurance',
      patient: { familyName: 'Smith', birthDate: '1985-03-15' },
    });
  });

  test('reads a time with no offset in the zone of the source that it names', async () => {
    const hospital = await system.hospital({ source: { timeZone: 'Asia/Kolkata' } });
    await hospital.post(ROUTE, {
      ...admission('V1', '2026-01-05T12:00:00'),
      source_system: hospital.sender.application,
    });
    expect(await hospital.stay('V1', 'admittedAt')).toEqual({
      admittedAt: '2026-01-05T06:30:00.000Z',
    });
  });

  test.each([
    ['{ "event_type": ', 'The event is not valid JSON in UTF-8.'],
    [
      { ...EXAMPLE, event_type: 'teleport' },
      'event_type must be an HL7 trigger such as A01, or one of admission, transfer',
    ],
    [{ ...EXAMPLE, admission: {} }, 'There is no visit number in admission.admission_id.'],
    [
      admission('V1', '2026-02-31T12:00:00Z'),
      'event_timestamp holds "2026-02-31T12:00:00Z", which is not a real date.',
    ],
    [
      JSON.stringify(admission('V1')).replace('"V1"', '12345678901234567890'),
      'patient.mrn is too long for a JSON number',
    ],
  ])('refuses and keeps a bad event (%#)', async (event, message) => {
    const hospital = await system.hospital();
    const error = expect.stringContaining(message);
    expect(await hospital.post(ROUTE, event)).toMatchObject({
      http: 400,
      errors: [{ message: error, extensions: { code: 'BAD_USER_INPUT' } }],
    });
    expect(await hospital.deadLetters()).toMatchObject([{ error }]);
  });

  test('takes the rest of a list that has a bad event', async () => {
    const hospital = await system.hospital();
    expect(await hospital.post(ROUTE, { events: [7, admission('V1')] })).toMatchObject({
      http: 400,
      results: [{ status: 'REFUSED' }, { status: 'APPLIED' }],
      errors: [{ path: [0] }],
    });
  });

  test('needs a token with the permission, and a body within the limit', async () => {
    const hospital = await system.hospital();
    expect((await fetch(system.url + ROUTE, { method: 'POST', body: '{}' })).status).toBe(401);
    expect(await hospital.as('NURSE').post(ROUTE, EXAMPLE)).toMatchObject({ http: 403 });
    expect(await hospital.post(ROUTE, 'x'.repeat(4 * 1024 * 1024 + 1))).toMatchObject({
      http: 413,
    });
    expect(await hospital.deadLetters()).toEqual([]);
  });
});

describe('the poller', () => {
  /** Serves `events` by time, as a hospital system would. */
  const byTime =
    (events, { inclusive = false, maxLimit = Infinity } = {}) =>
    ({ since, limit }) => {
      const later = events.filter(
        ({ event_timestamp }) =>
          Date.parse(event_timestamp) + Number(inclusive) > Date.parse(since),
      );
      const page = later.slice(0, Math.min(limit, maxLimit));
      return { events: page, pagination: { has_more: page.length < later.length } };
    };

  async function polled(answer, server = system) {
    const api = await standInApi(answer);
    const hospital = await server.hospital({ source: { apiUrl: api.url, apiKey: 'sesame' } });
    const stopPolling = () =>
      hospital.mutate('adtSourceSave', { ...hospital.sender, apiUrl: null });
    toStop.push(stopPolling);

    async function at(time: string) {
      server.setTime(`2026-03-02T${time}Z`);
      await server.runJobs('adt');
      const [{ poll }] = await hospital.graph('{ adtSources { poll { cursor failures error } } }');
      return { ...poll, stays: (await hospital.graph('{ admissions { totalCount } }')).totalCount };
    }
    return { hospital, api, at };
  }
  const toStop = [];
  afterEach(() => Promise.all(toStop.splice(0).map((stop) => stop())));

  const many = (count, timeOf) =>
    Array.from({ length: count }, (_, index) => admission(`V${index}`, timeOf(index)));

  test.each([false, true])(
    'follows has_more through 250 events with one timestamp (since is inclusive: %s)',
    async (inclusive) => {
      const events = many(400, (index) =>
        new Date(
          Date.parse('2026-01-05T12:00:00Z') + Math.max(0, index - 249) * 1000,
        ).toISOString(),
      );
      const { api, at } = await polled(byTime(events, { inclusive }));

      expect(await at('09:00:00')).toEqual({
        stays: 400,
        cursor: '2026-01-05T12:02:30.000Z',
        failures: 0,
        error: null,
      });
      expect(api.requests[0]).toMatchObject({
        path: '/api/v1/adt/events',
        limit: '100',
        headers: { authorization: 'Bearer sesame' },
      });
    },
  );

  test('goes on from its cursor after a restart, takes a latecomer within the overlap, and tries a bad event once', async () => {
    const events = [admission('V1'), { ...admission('V2'), patient: {} }];
    const { hospital, api, at } = await polled(byTime(events));
    await at('09:00:00');
    await system.restart();
    events.unshift(
      admission('TOO-LATE', '2026-01-05T11:44:00Z'),
      admission('V3', '2026-01-05T11:45:00Z'),
    );

    expect(await at('09:04:59')).toMatchObject({ stays: 1 });
    expect(await at('09:05:00')).toMatchObject({ stays: 2 });
    expect(api.requests.map(({ since }) => since)).toEqual([
      '1970-01-01T00:00:00.000Z',
      '2026-01-05T11:44:59.999Z',
    ]);
    expect(await hospital.deadLetters()).toMatchObject([{ attempts: 1 }]);
  });

  test('gets through an overlap of many pages, and takes none of it twice', async () => {
    const events = many(250, (index) =>
      new Date(Date.parse('2026-01-05T12:00:00Z') + index * 1000).toISOString(),
    );
    const { hospital, at } = await polled(byTime(events));
    await at('09:00:00');
    events.push(admission('NEXT', '2026-01-05T13:00:00Z'));
    expect(await at('09:05:00')).toMatchObject({ stays: 251, cursor: '2026-01-05T13:00:00.000Z' });
    await at('09:10:00');
    expect(await hospital.graph('{ adtSources { lastReceivedAt } }')).toEqual([
      { lastReceivedAt: '2026-03-02T09:05:00.000Z' },
    ]);
  });

  test('overlaps as far as its source says, and leaves a disabled source alone', async () => {
    const { hospital, api, at } = await polled(byTime([admission('V1')]));
    const save = (input) => hospital.mutate('adtSourceSave', { ...hospital.sender, ...input });
    await at('09:00:00');
    await save({ pollOverlapSeconds: 3600, enabled: false });
    await at('09:05:00');
    await save({ enabled: true });
    await at('09:05:01');
    expect(api.requests.slice(1).map(({ since }) => since)).toEqual(['2026-01-05T10:59:59.999Z']);
  });

  test.each(['2062-01-05T12:00:00Z', '2026-03-02T09:30:00Z'])(
    'is not carried past real events by one dated %s',
    async (ahead) => {
      const events = [admission('V1'), admission('V2', ahead)];
      const { at } = await polled(byTime(events));
      await at('09:00:00');
      events.splice(1, 0, admission('V3', '2026-03-02T09:01:00Z'));
      expect(await at('09:05:00')).toMatchObject({ stays: 3, cursor: '2026-03-02T09:01:00.000Z' });
    },
  );

  test('backs off on 429 and 5xx, tells someone, and recovers', async () => {
    const answers = [{ http: 429, headers: { 'retry-after': '60' } }, { http: 503 }, { http: 500 }];
    const { hospital, at } = await polled(
      (call) => answers.shift() ?? byTime([admission('V1')])(call),
    );

    const failuresAt = [];
    for (const time of ['09:00:00', '09:00:59', '09:01:00', '09:01:09', '09:01:10'])
      failuresAt.push((await at(time)).failures);
    expect(failuresAt).toEqual([1, 1, 2, 2, 3]);
    expect(await hospital.notifications('adt')).toMatchObject([
      { kind: 'ADT_POLLING_FAILED', message: expect.stringContaining('HTTP 500') },
    ]);
    expect(await hospital.openNotifications('adt')).toEqual(['ADT_POLLING_FAILED']);
    expect(await at('09:01:30')).toMatchObject({ stays: 1, failures: 0, error: null });
    expect(await hospital.openNotifications('adt')).toEqual([]);
  });

  test('stops and says so when events cannot be reached, until the cursor is moved by hand', async () => {
    const events = [
      ...many(120, () => '2026-01-05T12:00:00Z'),
      admission('LATER', '2026-01-06T12:00:00Z'),
    ];
    const { hospital, at } = await polled(byTime(events, { maxLimit: 100 }));
    expect(await at('09:00:00')).toMatchObject({
      stays: 100,
      error: expect.stringContaining('Raise its page limit'),
    });

    await hospital.graph(
      `mutation { adtSourcePoll(sourceId: "${hospital.sourceId}", since: "2026-01-05T12:00:01Z") { id } }`,
    );
    expect(await at('09:00:01')).toMatchObject({ stays: 101, error: null });
  });

  test('stops and says so once it has killed the process five times, until it is asked to poll', async () => {
    const events = [];
    const { hospital, at } = await polled(byTime(events));
    await at('09:00:00');
    events.push(admission('V1', '2026-01-05T12:00:00Z'));
    // As the deaths would have left it.
    await system.sql('adt', 'INSERT INTO attempts VALUES ($1, $2, 5)', [
      hospital.tenant,
      hospital.sourceId,
    ]);

    for (const time of ['10:00:00', '13:00:00'])
      expect(await at(time)).toMatchObject({
        stays: 0,
        error: expect.stringContaining('given up'),
      });
    expect(await hospital.notifications('adt')).toContainEqual(
      expect.objectContaining({ kind: 'ADT_POLLING_FAILED' }),
    );
    await hospital.call('adtSourcePoll', { sourceId: hospital.sourceId });
    expect(await at('13:00:01')).toMatchObject({ stays: 1, error: null });
  });

  test("calls only the hosts on the operator's list", async () => {
    const guarded = await startTestSystem({ environment: { OUTBOUND_ALLOWED_HOSTS: 'localhost' } });
    const { api, at } = await polled(byTime([admission('V1')]), guarded);
    expect(await at('09:00:00')).toMatchObject({
      stays: 0,
      error: 'This server is not allowed to call that host.',
    });
    expect(api.requests).toEqual([]);
  });

  test('never shows its key, or sends it to a new address', async () => {
    const { hospital, api } = await polled(byTime([]));
    const saved = await hospital.mutate(
      'adtSourceSave',
      { ...hospital.sender, apiKey: undefined, apiUrl: `${api.url}/other` },
      'hasApiKey',
    );
    expect(saved).toEqual({ hasApiKey: false });
    expect(JSON.stringify(await system.sql('adt', 'SELECT data FROM events'))).not.toContain(
      'sesame',
    );
  });
});

describe('reconciliation', () => {
  const theirs = (admission_id, changes = {}) => ({
    admission_id,
    patient_mrn: 'M1',
    admission_datetime: '2026-03-02T08:00:30Z',
    location: { bed: 'B1' },
    ...changes,
  });
  const REPORT =
    'date error theirs ours matched missingHere missingThere mismatches discrepancies { kind visitNumber fields }';

  test("compares yesterday's admissions at 02:00, once, and stores the report", async () => {
    const pages = [
      [
        theirs('SAME'),
        theirs('OTHER', {
          patient_mrn: 'M2',
          location: { bed: 'B9' },
          admission_datetime: '2026-03-02T08:02:00Z',
        }),
      ],
      [theirs('ONLY-THEIRS')],
    ];
    const api = await standInApi(({ offset }) => ({
      admissions: pages[offset ? 1 : 0],
      pagination: { has_more: !offset },
    }));
    const hospital = await system.hospital({
      source: { apiUrl: api.url, pollIntervalSeconds: null },
    });
    await hospital.feed(
      ...['SAME', 'OTHER', 'ONLY-OURS'].map((visit) => ['A01', { visit, at: '20260302080000' }]),
      ['A01', { visit: 'EARLIER' }],
    );

    for (const time of ['01:59', '02:00', '12:00']) {
      system.setTime(`2026-03-03T${time}:00Z`);
      await system.runJobs('adt');
    }
    expect(api.requests).toMatchObject([
      { path: '/api/v1/admissions', date: '2026-03-02' },
      { offset: '2' },
    ]);
    expect((await hospital.graph(`{ adtReconciliations { nodes { ${REPORT} } } }`)).nodes).toEqual([
      {
        ...{
          date: '2026-03-02',
          error: null,
          theirs: 3,
          ours: 3,
          matched: 1,
          missingHere: 1,
          missingThere: 1,
          mismatches: 1,
        },
        discrepancies: [
          { kind: 'MISMATCH', visitNumber: 'OTHER', fields: ['mrn', 'bed', 'admittedAt'] },
          { kind: 'MISSING_HERE', visitNumber: 'ONLY-THEIRS', fields: [] },
          { kind: 'MISSING_THERE', visitNumber: 'ONLY-OURS', fields: [] },
        ],
      },
    ]);
    expect(await hospital.notifications('adt')).toMatchObject([
      { kind: 'FEED_SILENT' },
      { kind: 'HL7_DISCONNECTED' },
    ]);
  });

  test.each([
    [{ admissions: [...'ABCDEF'].map((visit) => theirs(visit)) }, '6 admissions are missing here'],
    [{ http: 503 }, 'The answer was HTTP 503.'],
  ])(
    'tells someone when much is missing, or the list cannot be had (%#)',
    async (answer, message) => {
      const api = await standInApi(() => answer);
      const hospital = await system.hospital({
        source: { apiUrl: api.url, pollIntervalSeconds: null },
      });
      await hospital.graph(
        `mutation { adtReconciliationRun(sourceId: "${hospital.sourceId}", date: "2026-03-02") { id } }`,
      );
      expect(await hospital.notifications('adt')).toMatchObject([
        { message: expect.stringContaining(message) },
      ]);
    },
  );
});
