// A laboratory's random day, delivered in any order, with repeats, among the stay's own messages. The
// model is the laboratory's own ledger, kept as it works. It shares no code with the product.
import { seeded } from '../chaos/model.js';
import { openWithLaboratory } from '../support/charges.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const PRICES = { CBC: 120, XRAY: 400 };
const DAYS = ['20260105', '20260106'];
const ROOM = 1500 + 1500 + 5000;

/** Gives the messages in the order that they were written, and the units that they should leave. */
function randomWork(random) {
  const pick = (items) => items[random(items.length)];
  const messages = [];
  /** The tests that have an id. `held` is what is left of one after its credit. */
  const tests = [];
  /** For each code and day: the units charged without an id, and those credited without one. */
  const loose = {};
  const looseOf = ({ code, date }) =>
    (loose[`${code} ${date}`] ??= { code, date, plus: 0, minus: 0 });
  const anyLine = () => ({
    code: pick(Object.keys(PRICES)),
    date: pick(DAYS),
    quantity: 1 + random(3),
  });
  const asCredit = (line) =>
    pick([
      { ...line, type: 'CD' },
      { ...line, type: 'CR', quantity: -line.quantity },
      { ...line, quantity: -line.quantity },
    ]);
  // Once a credit with no id may have reached a test, the laboratory could not say what a resend means.
  const clear = (wanted) => pick(tests.filter((it) => wanted(it) && looseOf(it.line).minus === 0));

  const steps = [
    function order(id) {
      const lines = Object.keys(PRICES)
        .slice(random(2))
        .map((code) => ({ ...anyLine(), code, id }));
      tests.push(...lines.map((line) => ({ line, held: line.quantity })));
      return lines;
    },
    function chargeWithoutId() {
      const line = anyLine();
      looseOf(line).plus += 2 * line.quantity;
      return [line, { ...line, type: 'CG' }];
    },
    function correctOrSendAgain() {
      const test = clear((it) => !it.isCredited);
      if (!test) return [];
      test.held = random(4);
      return [{ ...test.line, quantity: test.held }];
    },
    function credit() {
      const test = pick(tests.filter((it) => !it.isCredited && it.held > 0));
      if (!test) return [];
      // A second credit under one id would reach back to what the first left.
      if (test.isRedone && test.leftOver > 0) return [];
      const quantity = 1 + random(4);
      Object.assign(test, { isCredited: true, held: Math.max(0, test.held - quantity) });
      return [asCredit({ ...test.line, quantity })];
    },
    function redo() {
      const test = clear((it) => it.isCredited && !it.isSuperseded);
      if (!test) return [];
      test.isSuperseded = true;
      const line = { ...test.line, quantity: 1 + random(3) };
      tests.push({
        line,
        held: line.quantity,
        isRedone: true,
        leftOver: test.held + (test.leftOver ?? 0),
      });
      return [line];
    },
    function creditWithoutId() {
      const line = anyLine();
      looseOf(line).minus += line.quantity;
      return [asCredit(line)];
    },
    () => [{ ...anyLine(), type: 'PY' }],
  ];
  for (let minute = 10; minute < 26; minute++) {
    const lines = steps[pick([0, 0, 1, 2, 2, 3, 3, 4, 4, 5, 6])](`T${minute}`);
    if (lines.length > 0) messages.push({ lines, at: `2026010622${minute}00` });
  }

  for (const { line, held } of tests) looseOf(line).plus += held;
  const totals = {};
  for (const { code, plus, minus } of Object.values(loose))
    if (plus > minus) totals[code] = (totals[code] ?? 0) + (plus - minus) * PRICES[code];
  return { messages, totals };
}

test.each([1, 2, 3])(
  'seed %i: any order and any repeats give the bill of the model',
  async (seed) => {
    const random = seeded(seed);
    const hospital = await openWithLaboratory(system);
    const stays = Array.from({ length: 8 }, (_, number) => {
      const who = { visit: `V${number}`, mrn: `M${number}` };
      const { messages, totals } = randomWork(random);
      const sent = [
        hospital.message('A01', who),
        hospital.message('A02', { ...who, at: '20260106080000', location: 'ICU^R1^B1^^^^^ICU' }),
        hospital.message('A03', { ...who, at: '20260107100000' }),
        ...messages.flatMap(({ lines, at }) => {
          const fields = { ...who, at, controlId: at, ...(random(4) === 0 && { visit: '' }) };
          const copies = [fields, { ...fields, sentAt: '20260107000000' }];
          // Under another control id, a line is known again only if it has an id.
          if (lines[0].id) copies.push({ ...fields, controlId: `${at}-AGAIN` });
          return copies
            .filter((_, index) => index === 0 || random(3) === 0)
            .map((it) => hospital.charges(lines, it));
        }),
      ];
      const shuffled = Array.from(sent.slice(), () => sent.splice(random(sent.length), 1)[0]);
      return { ...who, totals, shuffled };
    });

    await Promise.all(stays.map(({ shuffled }) => hospital.send(...shuffled)));
    for (const { visit, totals } of stays) {
      const { invoices } = await hospital.read('invoices { number total }', visit);
      const invoiced = invoices.reduce((sum, it) => sum + (it.number ? Number(it.total) : 0), 0);
      expect({ visit, totals: await hospital.reported(visit), invoiced }).toEqual({
        visit,
        totals,
        invoiced: Object.values(totals).reduce((sum, total) => sum + total, ROOM),
      });
    }
    expect(await hospital.deadLetters('(resolved: false)')).toEqual([]);
    const discrepancies = (await system.service('billing').verify()).get(hospital.tenant);
    expect(discrepancies.filter(({ isNote }) => !isNote)).toEqual([]);
  },
);
