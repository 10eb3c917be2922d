import { groupOf, TRIGGERS } from '@wardledger/adt/formats';
import fc from 'fast-check';
import { framed, openLine } from '../support/hl7.js';
import { unique } from '../support/servers.js';
import { useSystem } from '../support/system.js';
import { GENERAL, ICU, jan, mrg, on, swappedWith } from './story.js';

const system = useSystem();

const STAY = `visitNumber status type admittedAt dischargedAt accountNumber financialClass
  patient { mrn familyName } leaves { from until } doubts { kind }
  movements { kind at type outsideStay location { ward } }`;

/**
 * A hospital system that keeps one stay, and a neighbour to swap beds with. Each step gives the message
 * for what it does, or nothing where that makes no sense. `tag` keeps the numbers of one run apart.
 */
function hospitalSystem(tag: string) {
  let serial = 0;
  const fresh = (prefix: string) => `${prefix}${++serial}-${tag}`;
  const now = {
    mrn: fresh('M'),
    visit: fresh('V'),
    account: fresh('A'),
    name: 'EZE^ADA',
    location: GENERAL,
  };
  const neighbour = { mrn: fresh('N'), visit: fresh('W'), location: ICU };
  const stay = {
    status: 'NONE',
    admittedAt: '',
    transfers: [],
    leftAt: '',
    returnedAt: '',
    dischargedAt: '',
  };
  const say = (trigger, at, { pv1, ...more } = {}) =>
    on(trigger, at, {
      ...now,
      pid: { 18: now.account },
      pv1: { 44: stay.admittedAt, ...pv1 },
      ...more,
    });
  const change = (field: string, prefix: string) => {
    const prior = now[field];
    now[field] = fresh(prefix);
    return prior;
  };
  const isIn = () => stay.status === 'ACTIVE';
  const isOver = () => stay.status === 'DISCHARGED';
  const exists = () => isIn() || isOver();

  function open(trigger, at) {
    Object.assign(stay, {
      status: 'ACTIVE',
      admittedAt: at,
      transfers: [],
      leftAt: '',
      returnedAt: '',
    });
    return say(trigger, at, { patientClass: trigger === 'A04' ? 'E' : 'I' });
  }
  const changeMrn = (trigger) => (at) =>
    exists() && say(trigger, at, mrg({ mrn: change('mrn', 'M') }));
  const changeAccount = (trigger) => (at) =>
    exists() && say(trigger, at, mrg({ account: change('account', 'A') }));
  const renumber = (trigger) => (at) =>
    exists() && say(trigger, at, mrg({ visit: change('visit', 'V') }));
  const rename = (trigger) => (at) =>
    exists() && (now.name = `${fresh('NAME')}^ADA`) && say(trigger, at);

  const steps = {
    A01: (at) => (exists() ? say('A01', at, { pv1: { 20: fresh('CLASS') } }) : open('A01', at)),
    A04: (at) => !exists() && open('A04', at),
    A02(at) {
      if (!isIn()) return false;
      stay.transfers.push({ at, from: now.location });
      now.location = now.location === ICU ? GENERAL : ICU;
      return say('A02', at);
    },
    A17(at) {
      if (!isIn()) return false;
      stay.transfers.push({ at, from: now.location });
      [now.location, neighbour.location] = [neighbour.location, now.location];
      return say('A17', at, swappedWith(neighbour.mrn, neighbour.visit, neighbour.location));
    },
    A12(recordedAt) {
      const last = isIn() && stay.transfers.pop();
      return last && (now.location = last.from) && say('A12', last.at, { recordedAt });
    },
    A03: (at) =>
      exists() && (stay.status = 'DISCHARGED') && (stay.dischargedAt = at) && say('A03', at),
    A13: (at) => isOver() && (stay.status = 'ACTIVE') && say('A13', at),
    A06: (at) => isIn() && say('A06', at),
    A07: (at) => isIn() && say('A07', at, { patientClass: 'O' }),
    A08(at) {
      if (!exists()) return false;
      stay.admittedAt = `${stay.admittedAt.slice(0, 8)}0${serial++ % 9}0000`;
      return say('A08', at, {
        pv1: { 45: isOver() ? stay.dischargedAt.replace(/..0000$/, '180000') : '' },
      });
    },
    A11: (at) => exists() && (stay.status = 'CANCELLED') && say('A11', at),
    A21: (at) =>
      isIn() && !stay.leftAt && (stay.leftAt = at) && !(stay.returnedAt = '') && say('A21', at),
    A22: (at) =>
      isIn() && stay.leftAt && !(stay.leftAt = '') && (stay.returnedAt = at) && say('A22', at),
    A52(recordedAt) {
      const { leftAt } = stay;
      return isIn() && leftAt && !(stay.leftAt = '') && say('A52', leftAt, { recordedAt });
    },
    A53(recordedAt) {
      const { returnedAt } = stay;
      return (
        isIn() &&
        returnedAt &&
        (stay.leftAt = returnedAt) &&
        !(stay.returnedAt = '') &&
        say('A53', returnedAt, { recordedAt })
      );
    },
    ...Object.fromEntries(['A28', 'A31'].map((it) => [it, rename(it)])),
    ...Object.fromEntries(
      ['A18', 'A30', 'A34', 'A39', 'A40', 'A46', 'A47'].map((it) => [it, changeMrn(it)]),
    ),
    ...Object.fromEntries(['A35', 'A41', 'A49'].map((it) => [it, changeAccount(it)])),
    ...Object.fromEntries(['A42', 'A50'].map((it) => [it, renumber(it)])),
    A36: (at) =>
      exists() && say('A36', at, mrg({ mrn: change('mrn', 'M'), account: change('account', 'A') })),
    A44: (at) => exists() && say('A44', at, mrg({ mrn: change('mrn', 'M'), account: now.account })),
    A45: (at) => exists() && say('A45', at, mrg({ mrn: change('mrn', 'M'), visit: now.visit })),
  };
  return { steps, now, neighbour };
}

const STEPS = Object.keys(hospitalSystem('').steps);
const CHANGES_OF_NUMBER = ['A42', 'A50'];

function tell(choices: string[], tag: string) {
  const { steps, now, neighbour } = hospitalSystem(tag);
  const events = [on('A01', jan(1), neighbour)];
  let isRenumbered = false;
  for (const trigger of choices) {
    // An opening under a new number that overtook the renumbering would make a second stay, which is a doubt.
    if (isRenumbered && ['A01', 'A04'].includes(trigger)) continue;
    const event = steps[trigger](jan(events.length + 1));
    if (event) events.push(event);
    isRenumbered ||= Boolean(event) && CHANGES_OF_NUMBER.includes(trigger);
  }
  return { events, visits: [now.visit, neighbour.visit] };
}

async function play(hospital, choices: string[], orderOf: (count: number) => number[]) {
  const tag = unique('');
  const { events, visits } = tell(choices, tag);
  const messages = events.map(([trigger, fields], index) =>
    hospital.message(trigger, { ...fields, controlId: `${index}` }),
  );
  const order = orderOf(messages.length);
  const line = await openLine(system.mllpPort);
  // Some go together and some alone, so that what waits is met both in a batch and in the database.
  const acks = [];
  for (let sent = 0; sent < order.length;) {
    const together = order.slice(sent, (sent += 1 + (order[sent] % 3)));
    line.socket.write(Buffer.concat(together.map((index) => framed(messages[index]))));
    while (acks.length < Math.min(sent, order.length)) acks.push(await line.next());
  }
  line.socket.destroy();
  const found = await Promise.all(visits.map((visit) => hospital.stay(visit, STAY)));
  // A cancelled stay refuses a late movement, and nothing of it is billed either way.
  const stays = found.map((it) =>
    it.status === 'CANCELLED' ? [it.visitNumber, it.patient.mrn] : it,
  );
  return {
    triggers: events.map(([trigger]) => trigger),
    refusals: acks.flatMap(({ error }) => error ?? []),
    stays: JSON.parse(JSON.stringify(stays).replaceAll(tag, '')),
  };
}

test('every trigger that is applied gives one stay, in any order and with any repeats', async () => {
  expect(STEPS.toSorted()).toEqual(
    Object.keys(TRIGGERS)
      .filter((it) => groupOf(it) === 'APPLIED')
      .sort(),
  );
  const hospital = await system.hospital({ settings: null, rates: {} });
  const common = ['A02', 'A03', 'A08', 'A12', 'A13', 'A21', 'A22', 'A52', 'A53'];
  const story = fc.tuple(
    fc.constantFrom('A01', 'A04'),
    fc.array(fc.oneof(fc.constantFrom(...STEPS), fc.constantFrom(...common)), {
      minLength: 12,
      maxLength: 20,
    }),
  );
  const told = new Set();

  await fc.assert(
    fc.asyncProperty(
      story,
      fc.array(fc.nat(999), { minLength: 30, maxLength: 30 }),
      async ([first, rest], keys) => {
        const all = (count) => [...Array(count).keys()];
        const tidy = await play(hospital, [first, ...rest], all);
        // Every message comes once and a few twice, so that a repeat cannot make up for one that was lost.
        const jumbled = await play(hospital, [first, ...rest], (count) =>
          [...all(count), ...keys.slice(-3).map((key) => key % count)]
            .map((index, place) => ({ index, key: keys[place] }))
            .sort((left, right) => left.key - right.key)
            .map(({ index }) => index),
        );
        for (const trigger of tidy.triggers) told.add(trigger);
        expect(tidy.refusals).toEqual([]);
        expect({ story: tidy.triggers, ...jumbled.stays }).toEqual({
          story: tidy.triggers,
          ...tidy.stays,
        });
      },
    ),
    { seed: 15, numRuns: 30 },
  );
  expect([...told].sort()).toEqual(STEPS.toSorted());
});
