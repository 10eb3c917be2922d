// From asking to record a dose until its charge is in billing's database, through a real broker.
import { startBroker } from '@wardledger/local-kafka';
import { poll, sleep } from '@wardledger/platform/lifecycle';
import pg from 'pg';
import { inScratchFolder, median, percentile, print, timed } from './measure.js';
import { withServer } from './serve.js';
import { admitAndPrescribe, openHospital } from './stays.js';

const [WARM_UP, DOSES] = [30, 200];

async function measure(server) {
  await openHospital(server.graph);
  const doses = await admitAndPrescribe(server, 0, 20);
  const billing = new pg.Client(server.databaseOf('billing'));
  await billing.connect();
  const charged = async () =>
    (await billing.query(`SELECT count(*)::int FROM charges WHERE type = 'MEDICATION'`)).rows[0]
      .count;

  const times = [];
  for (let given = 0; given < WARM_UP + DOSES; given++) {
    const ms = await timed(async () => {
      await doses[given % doses.length]();
      if (!(await poll(async () => (await charged()) > given, { timeoutMs: 30_000, everyMs: 2 })))
        throw new Error('A dose was not charged');
    });
    if (given >= WARM_UP) times.push(ms);
    await sleep(given % 40);
  }
  await billing.end();
  print(
    'dose to charge on Kafka (reach: p95 under 250 ms)',
    `median ${median(times).toFixed(0)} ms, p95 ${percentile(times, 0.95).toFixed(0)} ms`,
  );
}

await inScratchFolder(async (folder) => {
  const broker = await startBroker(folder);
  await withServer(measure, { KAFKA_BROKERS: broker.address }).finally(() =>
    broker.stop('SIGKILL'),
  );
});
