// One more dose, charge and reported line, on a stay with 3,000 charges against one with 300.
import { poll } from '@wardledger/platform/lifecycle';
import pg from 'pg';
import { median, print, timed } from './measure.js';
import { withServer } from './serve.js';
import {
  admitAndPrescribe,
  dft,
  feed,
  numbered,
  openHospital,
  openLaboratory,
  untilBilling,
} from './stays.js';

const SIZES = [300, 3000];
const [WARM_UP, ROUNDS] = [5, 25];

await withServer(async (server) => {
  const { graph } = server;
  await openHospital(graph);
  await graph('mutation { payerSave(input: { code: "NORTH", name: "North Health" }) { id } }');
  await openLaboratory(graph);
  await graph(
    'mutation { chargeCodeCreate(input: { code: "CBC", name: "CBC", category: LAB, basePrice: 9 }) { id } }',
  );
  const doses = await admitAndPrescribe(server, 0, SIZES.length);
  const stays = [];
  for (const [at, size] of SIZES.entries()) {
    for (let given = 0; given < size / 2; given += 10)
      await Promise.all(numbered(0, 10).map(doses[at]));
    const reports = numbered(0, size / 2).map((it) => [dft(at, it, ['CBC'])]);
    await feed(server.mllpPort, reports, 8);
    const found = await graph(`{ admission(visitNumber: "V${at}") { id patient { id } } }`);
    stays.push({ ...found, number: at, give: doses[at] });
  }
  await untilBilling(
    server,
    `SELECT count(*) FROM charges WHERE type <> 'ROOM'`,
    SIZES[0] + SIZES[1],
  );

  const billing = new pg.Client(server.databaseOf('billing'));
  await billing.connect();
  /** Until the stay's draft has grown. */
  const untilCharged = (send) => async (stay) => {
    const query = `SELECT total FROM invoices WHERE tenant = 'bench' AND account_id = $1`;
    const total = async () => (await billing.query(query, [stay.id])).rows[0].total;
    const before = await total();
    await send(stay);
    if (!(await poll(async () => (await total()) !== before, { timeoutMs: 30_000, everyMs: 1 })))
      throw new Error('It was not charged');
  };
  const dose = untilCharged(({ give }) => give());
  let reported = Math.max(...SIZES);
  const line = untilCharged(({ number }) =>
    feed(server.mllpPort, [[dft(number, reported++, ['CBC'])]], 1),
  );
  const charge = ({ id }) =>
    graph(`mutation { chargeCreate(input: {
      admissionId: "${id}", type: SERVICE, description: "Dressing", quantity: 1, unitPrice: 12 }) { id } }`);

  /** The two stays take turns, so that other load falls on both alike. */
  async function compare(what, add) {
    const times = stays.map(() => []);
    for (let round = 0; round < WARM_UP + ROUNDS; round++)
      for (const [at, stay] of stays.entries()) times[at].push(await timed(() => add(stay)));
    const [short, long] = times.map((own) => median(own.slice(WARM_UP)));
    print(what, `${(long / short).toFixed(2)}x, ${long.toFixed(1)} against ${short.toFixed(1)} ms`);
  }
  await compare('a dose, 3,000 charges against 300 (reach: 1.5)', dose);
  await compare('a charge, 3,000 against 300 (reach: 1.5)', charge);
  await compare('a reported line, 3,000 against 300 (reach: 1.5)', line);

  for (const { patient } of stays)
    await graph(`mutation { policySave(input: { patientId: "${patient.id}", payerCode: "NORTH",
      memberId: "1", from: "2020-01-01", terms: { deductible: 500, coinsurancePercent: 20 } }) { id } }`);
  await compare('  a charge, with a policy', charge);

  for (const { id } of stays) {
    const { invoices } = await graph(`{ admission(id: "${id}") { invoices { id } } }`);
    await graph(`mutation { invoiceDiscountApply(input: {
      invoiceId: "${invoices[0].id}", percent: 5, reason: "Staff" }) { id } }`);
  }
  await compare('  and with a discount, which is spread over every line', charge);
  await billing.end();
});
