// Feeds stays while one part after another is killed, then checks every bill.
import { poll, sleep, Teardown } from '@wardledger/platform/lifecycle';
import kafkajs from 'kafkajs';
import { randomUUID } from 'node:crypto';
import { inScratchFolder } from '../bench/measure.js';
import { until } from './deployment.js';
import { openHospital, TENANT } from './hospital.js';
import { differences } from './judge.js';
import { randomStay, seeded } from './model.js';

const WARDS = 4;

/** Every kind of part is killed once, in a random order, before any is killed again. */
function* victims(parts, random) {
  for (;;) {
    const kinds = [...new Set(parts.map(({ name }) => name))];
    while (kinds.length > 0) {
      const [kind] = kinds.splice(random(kinds.length), 1);
      const copies = parts.filter(({ name }) => name === kind);
      yield copies[random(copies.length)];
    }
  }
}

/** Puts an event that billing cannot read ahead of the doses, on every partition. */
async function poison(address) {
  const kafka = new kafkajs.Kafka({ brokers: [address], logLevel: kafkajs.logLevel.NOTHING });
  const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  const messages = [0, 1].map((partition) => ({
    partition,
    key: randomUUID(),
    value: JSON.stringify({ tenant: TENANT, id: partition }),
  }));
  await producer.connect();
  await producer.send({ topic: 'wardledger.dispense', messages });
  await producer.disconnect();
  return messages.length;
}

async function shake(deployment, hospital, { faults, seed, report }) {
  const [forStays, forFaults] = [seeded(seed), seeded(seed + 1)];
  const stays = [];
  const settlements = [];
  const failures = [];
  const fail = (error) => void failures.push(error.message);
  let isFeeding = true;

  async function ward() {
    while (isFeeding && failures.length === 0) {
      const stay = randomStay(forStays, stays.length + 1);
      stays.push(stay);
      const settle = await hospital.play(stay);
      settlements.push(settle().catch(fail));
      await sleep(400);
    }
  }
  const wards = Array.from({ length: WARDS }, () => ward().catch(fail));

  try {
    const next = victims(deployment.parts, forFaults);
    for (let fault = 1; fault <= faults && failures.length === 0; fault++) {
      const goal = hospital.counts.answered + 10 + forFaults(30);
      await until(
        'the feed to move',
        async () => hospital.counts.answered >= goal || failures.length > 0,
        5,
      );
      const victim = next.next().value;
      await victim.kill();
      await victim.ready();
      report(`fault ${fault}: killed ${victim.name}, after ${stays.length} stays`);
    }
  } finally {
    isFeeding = false;
    await Promise.all(wards);
    await Promise.all(settlements);
  }
  return { stays, failures };
}

export function chaos(deploy, options) {
  return inScratchFolder(async (folder) => {
    const teardown = new Teardown();
    const problems = [];
    const interrupt = () => teardown.run().finally(() => process.exit(130));
    process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
    try {
      const deployment = await deploy(folder, { teardown, complain: (it) => problems.push(it) });
      const allReady = () => Promise.all(deployment.parts.map((part) => part.ready()));
      await allReady();
      const hospital = await openHospital(deployment, folder);
      const poisoned = deployment.kafkaAddress ? await poison(deployment.kafkaAddress) : 0;

      const { stays, failures } = await shake(deployment, hospital, options);
      await allReady();
      // What is still on its way gets a minute to arrive.
      const judge = () => differences(hospital, stays, { poisoned });
      await poll(async () => (await judge()).length === 0, { timeoutMs: 60_000, everyMs: 2000 });
      problems.push(...failures, ...(await judge()));
      const { status, output } = await deployment.verify();
      if (status !== 0) problems.push(`verify: ${output}`);
      return { stays: stays.length, ...hospital.counts, problems };
    } finally {
      await teardown.run();
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    }
  });
}
