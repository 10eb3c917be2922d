import pg from 'pg';
import { openLine } from '../support/hl7.js';
import { eventually } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

async function alertsAt(time: string, hospital) {
  system.setTime(time);
  await system.runJobs('adt');
  return (await hospital.graph('{ adtAlerts { kind } }')).map(({ kind }) => kind);
}

const metrics = async () => (await fetch(`${system.url}/metrics`)).text();

test('the metrics count what came and what became of it', async () => {
  const hospital = await system.hospital();
  const line = await openLine(system.mllpPort);
  for (const [trigger, fields] of [['A01'], ['A01', { visit: '' }], ['A60']])
    await line.send(hospital.message(trigger, fields));

  expect((await metrics()).split('\n')).toEqual(
    expect.arrayContaining([
      'adt_events_received_total{event_type="A01"} 2',
      'adt_events_processed_total{event_type="A01",status="failed"} 1',
      'adt_events_processed_total{event_type="other",status="success"} 1',
      'adt_processing_duration_seconds_count 3',
      'adt_events_in_dead_letter_queue 1',
      'adt_hl7_connections 1',
      `adt_last_event_received_timestamp_seconds ${Date.parse('2026-03-02T09:00:00Z') / 1000}`,
    ]),
  );
  line.socket.destroy();
});

test('a feed that is silent for a day raises an alert once, across a restart, and its next message clears it', async () => {
  const hospital = await system.hospital();
  await hospital.post('/integrations/adt/events', {
    event_type: 'A28',
    source_system: hospital.sender.application,
    patient: { mrn: 'M1' },
  });
  expect(await alertsAt('2026-03-03T09:00:00Z', hospital)).toEqual([]);
  await system.restart();
  expect(await alertsAt('2026-03-03T09:01:00Z', hospital)).toEqual(['FEED_SILENT']);
  expect(await alertsAt('2026-03-03T09:02:00Z', hospital)).toEqual(['FEED_SILENT']);
  expect(await hospital.notifications('adt')).toHaveLength(1);

  await hospital.feed(['A01']);
  expect(await alertsAt('2026-03-03T09:03:00Z', hospital)).toEqual([]);
});

test('more than ten dead letters raise an alert', async () => {
  const hospital = await system.hospital();
  const bad = () => hospital.message('A01', { visit: '' });
  await hospital.send(...Array.from({ length: 10 }, bad));
  expect(await alertsAt('2026-03-02T09:00:00Z', hospital)).toEqual([]);
  await hospital.send(bad());
  expect(await alertsAt('2026-03-02T09:00:00Z', hospital)).toEqual(['DEAD_LETTER_BACKLOG']);
});

test('a connection that drops and stays down raises an alert', async () => {
  const hospital = await system.hospital();
  const line = await openLine(system.mllpPort);
  await line.send(hospital.message('A01'));
  expect(await alertsAt('2026-03-02T10:00:00Z', hospital)).toEqual([]);
  expect(await hospital.graph('{ adtSources { connected lastReceivedAt } }')).toEqual([
    { connected: true, lastReceivedAt: '2026-03-02T09:00:00.000Z' },
  ]);

  line.socket.destroy();
  await eventually(async () => expect(await metrics()).toContain('adt_hl7_connections 0'));
  expect(await alertsAt('2026-03-02T10:05:00Z', hospital)).toEqual([]);
  expect(await alertsAt('2026-03-02T10:06:00Z', hospital)).toEqual(['HL7_DISCONNECTED']);
});

test('so does a sender that hangs up after its message, unless it has been disabled', async () => {
  const hospital = await system.hospital();
  await hospital.feed(['A01']);
  await eventually(async () => expect(await metrics()).toContain('adt_hl7_connections 0'));
  expect(await alertsAt('2026-03-02T09:06:00Z', hospital)).toEqual(['HL7_DISCONNECTED']);
  await hospital.mutate('adtSourceSave', { ...hospital.sender, enabled: false });
  expect(await alertsAt('2026-03-02T09:07:00Z', hospital)).toEqual([]);
});

test('a message that takes more than five seconds raises an alert', async () => {
  const hospital = await system.hospital();
  const blocker = new pg.Client(system.urlOf('adt'));
  await blocker.connect();
  await blocker.query('BEGIN; LOCK patients');
  const sending = hospital.feed(['A01']);
  await eventually(async () =>
    expect(
      await system.sql(
        'adt',
        `SELECT FROM pg_locks WHERE relation = 'patients'::regclass AND NOT granted`,
      ),
    ).toHaveLength(1),
  );
  system.setTime('2026-03-02T09:00:06Z');
  await blocker.end();
  await sending;

  expect(await alertsAt('2026-03-02T09:00:06Z', hospital)).toEqual(['PROCESSING_SLOW']);
  expect(await alertsAt('2026-03-02T09:06:00Z', hospital)).not.toContain('PROCESSING_SLOW');
});
