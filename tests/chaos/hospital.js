// A hospital system and its staff. Each sends a thing again only until it has had an answer.
import { localKey } from '@wardledger/platform/auth';
import { sleep } from '@wardledger/platform/lifecycle';
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { checkExport } from './claims.js';
import { agreeTerms, correct, PAYER_LIMIT } from './corrections.js';
import { until } from './deployment.js';
import { openLaboratory } from './laboratory.js';
import { PRICES } from './model.js';

export const TENANT = 'chaos';
export const STOCK = 1_000_000;
const ANSWER_MS = 30_000;
const FIRST_DAY = Date.now() - 10 * 86_400_000;

const moment = (day, hour) =>
  `${new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 11)}${String(hour).padStart(2, '0')}:00:00Z`;

/** The acknowledgement's code, or nothing if the connection failed. */
function sendOnce(port, message) {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1').setTimeout(ANSWER_MS);
    socket.on('data', (text) => resolve(/\rMSA\|(\w+)/.exec(text)?.[1]));
    for (const event of ['data', 'error', 'timeout']) socket.on(event, () => socket.destroy());
    socket.on('close', () => resolve(undefined));
    socket.write(`\v${message}\x1c\r`);
  });
}

export async function openHospital({ url, mllpPorts }, folder, roomDayRule) {
  const key = await localKey(folder);
  const token = await key.sign({ userId: 'u', name: 'U', tenant: TENANT, roles: ['ADMIN'] });
  const counts = { answered: 0, resent: 0 };

  const isAlone = new AsyncLocalStorage();
  const underWay = new Set();
  let pause;

  async function insist(what, attempt) {
    while (pause && !isAlone.getStore()) await pause;
    const asking = until(what, async () => (await attempt()) || void counts.resent++, 300);
    underWay.add(asking);
    const answer = await asking.finally(() => underWay.delete(asking));
    counts.answered++;
    return answer;
  }

  /** Everybody else waits between two requests until the work is done. */
  function alone(work) {
    const done = Promise.allSettled(underWay).then(() => isAlone.run(true, work));
    pause = Promise.allSettled([done]).then(() => (pause = undefined));
    return done;
  }

  async function graph(query) {
    const headers = {
      'content-type': 'application/json',
      authorization: `Bearer ${token}`,
      'idempotency-key': randomUUID(),
    };
    const data = await insist(query, async () => {
      const request = {
        method: 'POST',
        headers,
        body: JSON.stringify({ query }),
        signal: AbortSignal.timeout(ANSWER_MS),
      };
      const answer = await fetch(`${url}/graphql`, request)
        .then((response) => response.json())
        .catch(() => undefined);
      const refusal = answer?.errors?.find(({ extensions }) => extensions.code !== 'UNAVAILABLE');
      if (refusal) throw new Error(`${query} was refused: ${refusal.message}`);
      return !answer?.errors && answer?.data;
    });
    return Object.values(data)[0];
  }
  const create = async (name, fields) =>
    (await graph(`mutation { ${name}(input: { ${fields} }) { id } }`)).id;

  let turn = 0;
  const sent = [];
  const deliver = (what, message) =>
    insist(what, async () => {
      const code = await sendOnce(mllpPorts[turn++ % mllpPorts.length], message);
      if (code === 'AE') throw new Error(`${what} was refused`);
      if (code === 'AA') sent.push([what, message]);
      return code === 'AA';
    });

  async function send(trigger, number, time, bed, given = {}) {
    const { mrn = `M${number}`, visit = `V${number}`, admittedAt = '', mrg } = given;
    const at = time.replace(/\D/g, '');
    const message = [
      `MSH|^~\\&|HIS|WARDS|WARDLEDGER|BILLING|${at}||ADT^${trigger}|${trigger}-${number}|P|2.5`,
      `EVN|${trigger}|||||${at}`,
      `PID|1||${mrn}^^^H^MR||OKAFOR^NGOZI`,
      ...(mrg ? [`MRG|${mrg}`] : []),
      `PV1|1|I|${bed}^R${number}^B1^^^^^${bed}${'|'.repeat(16)}${visit}${'|'.repeat(25)}${admittedAt.replace(/\D/g, '')}`,
    ].join('\r');
    await deliver(`${trigger} of stay ${number}`, message);
  }

  await graph(
    `mutation { billingSettingsUpdate(input: { enabled: true, timeZone: "UTC", roomDayRule: ${roomDayRule}, dailyMealRate: ${PRICES.meals} }) { enabled } }`,
  );
  await create('adtSourceSave', 'application: "HIS", facility: "WARDS", timeZone: "UTC"');
  for (const bed of ['GENERAL', 'ICU'])
    await create(
      'chargeCodeCreate',
      `code: "ROOM-${bed}", name: "Room", category: ROOM, basePrice: ${PRICES[bed]}`,
    );
  const itemId = await create(
    'inventoryItemCreate',
    `name: "Tablet", price: ${PRICES.dose}, stock: ${STOCK}`,
  );

  await create('payerSave', `code: "ACME", name: "Acme Health", terms: { limit: ${PAYER_LIMIT} }`);
  const reportTests = await openLaboratory({ create, deliver, moment });

  const clientId = await create('clientCreate', 'name: "Scierie", tauxHonoraires: 30');
  const partnerId = await create('apporteurAffaireCreate', 'name: "Cabinet"');
  const siteId = await create(
    'siteCreate',
    `clientId: "${clientId}", name: "Depot", apporteurs: [{ apporteurAffaireId: "${partnerId}", tauxCommission: 10 }]`,
  );

  async function reclaim(number, relief) {
    const id = await create(
      'reclamationCreate',
      `siteId: "${siteId}", reference: "R${number}", type: TF, montantAttendu: ${relief}, degrevement: { details: [{ year: 2024, montant: ${relief} }] }`,
    );
    await graph(`mutation { reclamationTransition(id: "${id}", to: DEPOSEE) { id } }`);
    await graph(`mutation { reclamationApprove(id: "${id}") { id } }`);
    await graph(`mutation { reclamationTransition(id: "${id}", to: FACTURATION) { id } }`);
  }

  async function admit({ number, bed, mendedBy }) {
    const wrong = `WRONG${number}`;
    const [mistake, correction] =
      {
        A08: [{ admittedAt: moment(-1, 8) }, { admittedAt: moment(0, 8) }],
        A45: [{ mrn: wrong }, { mrg: `${wrong}^^^H^MR||||V${number}` }],
        A47: [{ mrn: wrong }, { mrg: `${wrong}^^^H^MR` }],
        A50: [{ visit: wrong }, { mrg: `||||${wrong}` }],
      }[mendedBy] ?? [];
    await send('A01', number, moment(0, 8), bed, mistake);
    if (mendedBy) await send(mendedBy, number, moment(0, 9), bed, correction);
  }

  /** Plays a stay up to its discharge, and gives the way to settle it afterwards. */
  async function play(stay) {
    const { number, bed, lastDay, hasLeave, transfer, doses, deposit, payment, relief } = stay;
    if (relief) await reclaim(number, relief);
    if (stay.hasExport) await checkExport({ create }, stay);
    await admit(stay);
    const { id, patient } = await graph(
      `{ admission(visitNumber: "V${number}") { id patient { id } } }`,
    );
    const pay = (amount, towards) =>
      create(
        'paymentRecord',
        `patientId: "${patient.id}", amount: ${amount}, method: CASH, ${towards}`,
      );
    if (deposit) await pay(deposit, `admissionId: "${id}"`);
    if (hasLeave) {
      await send('A21', number, moment(0, 20), bed);
      await send('A22', number, moment(2, 7), bed);
    }
    const documents = async () =>
      (await graph(`{ admission(id: "${id}") { invoices { id number } } }`)).invoices;
    const draftId = async () =>
      (await until(`the draft of stay ${number}`, async () => (await documents())[0], 2000)).id;
    const desk = { graph, create, pay };
    await agreeTerms(desk, stay, { patientId: patient.id, admissionId: id, draftId });
    const move = () =>
      transfer && send('A02', number, moment(transfer.day, transfer.hour), transfer.bed);
    if (!stay.isTransferLate) await move();
    const order = await create(
      'medicalOrderCreate',
      `admissionId: "${id}", category: MEDICAMENTOS, inventoryItemId: "${itemId}"`,
    );
    for (const { day, quantity, status } of doses) {
      await create(
        'medicationAdminister',
        `admissionId: "${id}", medicalOrderId: "${order}", status: ${status}, quantity: ${quantity}, administeredAt: "${moment(day, 9)}", confirmedWarnings: [EARLY, LARGE]`,
      );
    }
    await reportTests(stay, { late: false });
    await send('A03', number, moment(lastDay, 18), transfer?.bed ?? bed);
    await reportTests(stay, { late: true });

    return async () => {
      await sleep(500);
      const issued = async () => (await documents()).find((it) => it.number);
      const invoice = await until(`the invoice of stay ${number}`, issued, 2000);
      if (payment) {
        const { due } = await graph(
          `{ admissionSettlePreview(input: { admissionId: "${id}" }) { due } }`,
        );
        // The desk would hand back what is over, which the model expects as a deposit.
        if (payment > Number(due)) await pay(payment, `invoiceId: "${invoice.id}"`);
        else
          await create(
            'admissionSettle',
            `admissionId: "${id}", tenders: [{ method: CASH, amount: ${payment} }]`,
          );
      }
      if (stay.isTransferLate) await move();
      await correct(desk, stay, { admissionId: id, invoiceId: invoice.id });
    };
  }

  /** A stay's messages, with nothing from its staff. */
  async function feedOnly(stay) {
    await admit(stay);
    await reportTests(stay, { late: false });
    await send('A03', stay.number, moment(stay.lastDay, 18), stay.bed);
  }

  async function resend(from) {
    for (const [what, message] of sent.slice(from)) await deliver(what, message);
  }

  return { graph, play, feedOnly, alone, sentCount: () => sent.length, resend, counts, itemId };
}
