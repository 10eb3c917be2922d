import { Database, databaseOn, migrate, newId, table } from '@wardledger/platform/database';
import {
  Inbox,
  LocalTransport,
  markResolved,
  ParkedEvents,
  startRelay,
} from '@wardledger/platform/events';
import { dailyJob } from '@wardledger/platform/jobs';
import { createLog, Metrics } from '@wardledger/platform/telemetry';
import { systemClock } from '@wardledger/platform/time';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  atEnd,
  eventually,
  scratchDatabaseUrl,
  scratchFolder,
  SERVER_URL,
  sql,
  unique,
} from '../support/servers.js';

const NOTES_SQL = `
  CREATE TABLE notes (tenant tenant NOT NULL, id uuid, amount numeric(12, 2), day date, PRIMARY KEY (tenant, id));
  CALL isolate_tenants('notes');`;
const Notes = table('notes', { id: 'id', amount: 'money', day: 'day' });
const log = createLog('silent');

function migrations(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  return pathToFileURL(`${folder}/`);
}

async function openDatabase(serverUrl = scratchDatabaseUrl()) {
  const address = databaseOn(serverUrl, 'notes');
  await migrate(address, 'notes', migrations({ '0001.sql': NOTES_SQL }));
  const database = await Database.open(address, [Notes, ParkedEvents], { clock: systemClock, log });
  atEnd(() => database.close());
  return {
    url: address.url,
    database,
    home: { service: 'notes', database, log, metrics: new Metrics() },
  };
}

const closing = (admissionId = newId()) => ({ admissionId, dischargeNumber: 1, eventCount: 0 });
const emit = (tx, key: string) => tx.emit('wardledger.clinical.stay-closed', key, closing());

test('the server is told to notice a client whose machine has gone', async () => {
  const { database } = await openDatabase();
  expect(await database.inTenant('t', (tx) => tx.sql('SHOW tcp_keepalives_idle'))).toEqual([
    { tcp_keepalives_idle: '30' },
  ]);
});

test('a row is held back until a read could see it, and so is written once', async () => {
  const { database } = await openDatabase();
  const note = { id: newId(), amount: 100, day: '2026-01-05' };
  await database.inTenant('t', async (tx) => {
    tx.save(Notes, note);
    await tx.get(ParkedEvents, newId());
    tx.save(Notes, { ...note, amount: 200 });
    expect(await tx.get(Notes, note.id)).toEqual({ ...note, amount: 200 });
    expect(
      await tx.sql(
        `SELECT n_tup_ins, n_tup_upd FROM pg_stat_xact_user_tables WHERE relname = 'notes'`,
      ),
    ).toEqual([{ n_tup_ins: '1', n_tup_upd: '0' }]);
  });
});

describe('migrations', () => {
  test('are applied by `verify` only to a database that nobody is using', async () => {
    const serverUrl = scratchDatabaseUrl();
    const address = databaseOn(serverUrl, 'notes');
    const upgrade = () =>
      migrate(address, 'notes', migrations({ '0001.sql': NOTES_SQL, '0002.sql': 'SELECT' }), {
        besideServer: true,
      });
    await migrate(address, 'notes', migrations({ '0001.sql': NOTES_SQL }));
    const running = await Database.open(address, [], { clock: systemClock, log });
    await expect(upgrade()).rejects.toThrow('An older release is running');
    await running.close();
    expect(await eventually(upgrade)).toEqual(['notes/0002.sql']);
  });

  test('are applied once when processes start together, and a failed one leaves nothing', async () => {
    const address = databaseOn(scratchDatabaseUrl(), 'notes');
    const folder = migrations({ '0001.sql': NOTES_SQL });
    const applied = await Promise.all([1, 2, 3].map(() => migrate(address, 'notes', folder)));
    expect(applied.flat().filter((name) => name.startsWith('notes/'))).toEqual(['notes/0001.sql']);

    const broken = migrations({
      '0001.sql': NOTES_SQL,
      '0002.sql': 'ALTER TABLE notes ADD half int; SELECT 1 / 0',
    });
    await expect(migrate(address, 'notes', broken)).rejects.toThrow('division by zero');
    await expect(sql(address.url, 'SELECT half FROM notes')).rejects.toThrow('does not exist');

    await expect(
      migrate(address, 'notes', migrations({ '0001.sql': `${NOTES_SQL} ` })),
    ).rejects.toThrow('has changed since it was applied');
    await expect(migrate(address, 'notes', migrations({}))).rejects.toThrow('Upgrade Wardledger');
  });
});

describe.each(['a superuser', 'an ordinary owner'])(
  'row-level security, connected as %s',
  (who) => {
    test("shows a tenant its own rows, and lets it write no other's", async () => {
      const role = unique('owner_');
      atEnd(() => sql(SERVER_URL, `DROP ROLE IF EXISTS ${role}`));
      const url = new URL(scratchDatabaseUrl());
      if (who === 'an ordinary owner') {
        await openDatabase();
        await sql(
          SERVER_URL,
          `CREATE ROLE ${role} LOGIN CREATEDB PASSWORD 'p' IN ROLE wardledger_tenant, wardledger_all_tenants`,
        );
        Object.assign(url, { username: role, password: 'p' });
      }
      const { database } = await openDatabase(url.href);
      const note = { id: newId(), amount: 999_999_999_999, day: '2026-01-05' };
      await database.inTenant('a', async (tx) => tx.save(Notes, note));

      expect(await database.inTenant('a', (tx) => tx.find(Notes))).toEqual([note]);
      expect(await database.inTenant('b', (tx) => tx.sql('SELECT * FROM notes'))).toEqual([]);
      expect(await database.acrossTenants((tx) => tx.sql('SELECT tenant FROM notes'))).toEqual([
        { tenant: 'a' },
      ]);
      await expect(
        database.inTenant('b', (tx) => tx.sql(`INSERT INTO notes VALUES ('a', '${newId()}')`)),
      ).rejects.toThrow('row-level security');
      await expect(database.acrossTenants((tx) => tx.sql('DELETE FROM notes'))).rejects.toThrow(
        'permission denied',
      );
    });
  },
);

describe('the relay', () => {
  test('sends an event that commits after a later one, and none that was rolled back', async () => {
    const { database, home } = await openDatabase();
    const transport = new LocalTransport();
    const keys = [];
    await transport.subscribe(
      'billing',
      ['clinical'],
      async (messages) => void keys.push(...messages.map(({ key }) => key)),
    );
    const relay = startRelay({ ...home, transport });
    atEnd(() => relay.stop());

    await database.inTenant('a', async (slow) => {
      emit(slow, 'slow');
      await slow.flush();
      const undone = database.inTenant(
        'a',
        async (tx) => (emit(tx, 'undone'), tx.sql('SELECT 1 / 0')),
      );
      await expect(undone).rejects.toThrow('division by zero');
      await database.inTenant(
        'b',
        async (tx) => (tx.audit('noted', 'private', {}), emit(tx, 'quick')),
      );
      await eventually(() => expect(keys).toEqual(['quick']));
    });
    await eventually(() => expect(keys).toEqual(['quick', 'slow']));
  });
});

describe('the inbox', () => {
  function message(data, changes = {}) {
    const envelope = {
      specversion: '1.0',
      id: newId(),
      source: '/test',
      type: 'wardledger.clinical.stay-closed',
      subject: 'k',
      time: new Date().toISOString(),
      datacontenttype: 'application/json',
      tenant: 'a',
      correlationid: 'c',
      actor: 'u',
    };
    return {
      topic: 'clinical',
      key: 'k',
      value: JSON.stringify({ ...envelope, data, ...changes }),
    };
  }

  async function given(isPoison = () => false) {
    const { url, database, home } = await openDatabase();
    const handle = async (tx, events) => {
      for (const { data } of events) {
        tx.save(Notes, { id: newId(), amount: data.eventCount, day: null });
        if (isPoison(data)) throw new TypeError('poison');
      }
    };
    return {
      url,
      database,
      inbox: new Inbox({ topics: ['clinical'], handle }, home),
      effects: async () =>
        (await database.inTenant('a', (tx) => tx.find(Notes))).map(({ amount }) => amount),
      parked: (tenant) => database.inTenant(tenant, (tx) => tx.find(ParkedEvents)),
    };
  }
  const numbered = (eventCount: number) => message({ ...closing(), eventCount });

  test('gives an event one effect, however often and however concurrently it is delivered', async () => {
    const { inbox, effects } = await given();
    const [first, second] = [numbered(1), numbered(2)];
    await Promise.all([inbox.deliver([first, first, second]), inbox.deliver([second, first])]);
    await inbox.deliver([first]);
    expect((await effects()).sort()).toEqual([1, 2]);
  });

  test('parks what keeps failing or cannot be read, once, and takes the rest of the batch', async () => {
    const { inbox, effects, parked } = await given(({ eventCount }) => eventCount === 2);
    const unknownType = message({}, { type: 'wardledger.clinical.not-invented-yet' });
    const batch = [
      numbered(1),
      numbered(2),
      message({ eventCount: 'x' }),
      { ...numbered(0), value: '{\0' },
      unknownType,
      numbered(3),
    ];
    await inbox.deliver(batch);
    await inbox.deliver(batch);

    expect(await effects()).toEqual([1, 3]);
    expect(await parked('a')).toMatchObject([
      { error: 'poison', payload: batch[1].value },
      { error: expect.stringContaining('admissionId') },
    ]);
    expect(await parked('_unattributed')).toHaveLength(1);
  });

  test('keeps the words of the database out of what it parks', async () => {
    const { url, inbox, parked } = await given();
    await sql(url, 'ALTER TABLE notes ADD CHECK (amount IS NULL) NOT VALID');
    await inbox.deliver([numbered(2)]);
    expect(await parked('a')).toMatchObject([
      { error: "The database refused it, with SQLSTATE 23514. The service's log has more." },
    ]);
  });

  test('leaves resolved what a person has resolved, when it is delivered and fails again', async () => {
    const { database, inbox, parked } = await given(() => true);
    const batch = [numbered(1)];
    await inbox.deliver(batch);
    const [event] = await parked('a');
    const resolved = await database.inTenant('a', async (tx) => markResolved(tx, event, 'A test'));
    await inbox.deliver(batch);
    expect(await parked('a')).toEqual([resolved]);
  });
});

test('find keeps its order and its limit when it has no condition', async () => {
  const { database } = await openDatabase();
  const found = await database.inTenant('t', (tx) => {
    for (const amount of [200, 300, 100]) tx.save(Notes, { id: newId(), amount, day: null });
    return tx.find(Notes, undefined, { order: { amount: 'DESC' }, take: 2 });
  });
  expect(found.map(({ amount }) => amount)).toEqual([300, 200]);
});

test('a transaction fails even if its work has caught the failure of a query', async () => {
  const { database } = await openDatabase();
  const working = database.inTenant('t', async (tx) => {
    emit(tx, 'lost');
    await (
      await tx.select(Notes)
    )
      .where('1 / 0 = 1')
      .getMany()
      .catch(() => []);
  });
  await expect(working).rejects.toThrow('rolled back');
});

describe('a prepared statement', () => {
  test('still runs after it was sent twice in a transaction that failed in between', async () => {
    const { database } = await openDatabase();
    const failing = database.inTenant('t', async (tx) => {
      const first = Promise.allSettled([tx.prepared('SELECT 1 AS one'), tx.sql('SELECT 1 / 0')]);
      // The second round trip leaves before the first is answered.
      await new Promise((resolve) => process.nextTick(resolve));
      await Promise.all([first, tx.prepared('SELECT 1 AS one')]);
    });
    await expect(failing).rejects.toMatchObject({ code: '22012' });
    expect(await database.inTenant('t', (tx) => tx.prepared('SELECT 1 AS one'))).toEqual([
      { one: 1 },
    ]);
  });

  test('is prepared anew once a migration has changed what it gives', async () => {
    const { database, url } = await openDatabase();
    const read = () => database.inTenant('t', (tx) => tx.prepared('SELECT amount FROM notes'));
    await read();
    await sql(url, 'ALTER TABLE notes ALTER amount TYPE numeric(14, 2)');
    await expect(read()).rejects.toMatchObject({ code: '0A000' });
    expect(await read()).toEqual([]);
  });
});

test('a daily job that has killed the process five times is left until the next day', async () => {
  const { database, home } = await openDatabase();
  let runs = 0;
  let isFatal = true;
  let died = () => undefined;
  const job = dailyJob({
    name: 'nightly',
    hour: 1,
    tenants: async () => [{ tenant: 't', timeZone: 'UTC', since: new Date(0) }],
    async run() {
      runs++;
      if (isFatal) await new Promise(() => died());
    },
  });
  const turn = () => job.run({ ...home, clock: systemClock });
  for (let deaths = 0; deaths < 5; deaths++)
    await new Promise((resolve) => ((died = resolve), void turn()));

  isFatal = false;
  await expect(turn()).rejects.toThrow("Today's nightly was given up");
  await turn();
  expect(runs).toBe(5);

  await database.inTenant('t', (tx) =>
    tx.sql(`UPDATE job_runs SET last_run_at = last_run_at - interval '1 day'`),
  );
  await turn();
  expect(runs).toBe(6);
});
