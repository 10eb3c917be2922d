// A hospital with one day of settled business, which can be copied as each of the days before it,
// and with some business that is still open.
import { sleep } from '@wardledger/platform/lifecycle';
import {
  admitAndPrescribe,
  feed,
  numbered,
  openHospital,
  sql,
  stay,
  untilInvoiced,
} from './stays.js';

const COPIED = {
  adt: 'patients stays messages patient_reads',
  pharmacy: 'stays orders doses stock_movements',
  billing: `patients accounts stays entries charges invoices invoice_lines issue_days journal payments
    allocations events policies stated_policies payer_claims remittances remitted_claims`,
  reclamation: 'reclamations factures factures_partenaires',
};

/** What every copy shares. */
const SHARED_IDS = /^(payer|item|inventory_item|source|client|site|apporteur_affaire)_id$/;
const NUMBERS = /^(mrn|visit_number|number|numero|numero_dossier|fingerprint|trace_number)$/;

const insured = (message, number) => `${message}\rIN1|1||NORTH${'|'.repeat(33)}MEMBER-${number}`;

async function playReclamations({ graph }, count) {
  const create = async (name, fields) =>
    (await graph(`mutation { ${name}(input: { ${fields} }) { id } }`)).id;
  const clientId = await create('clientCreate', 'name: "C", tauxHonoraires: 30');
  const apporteurAffaireId = await create('apporteurAffaireCreate', 'name: "A"');
  const siteId = await create(
    'siteCreate',
    `clientId: "${clientId}", name: "S",
    apporteurs: [{ apporteurAffaireId: "${apporteurAffaireId}", tauxCommission: 10 }]`,
  );
  for (let made = 0; made < count; made++) {
    const id = await create(
      'reclamationCreate',
      `siteId: "${siteId}", type: TF, montantAttendu: 2500, degrevement: 2500`,
    );
    await graph(`mutation {
      a: reclamationTransition(id: "${id}", to: DEPOSEE) { id }
      b: reclamationApprove(id: "${id}") { id }
      c: reclamationTransition(id: "${id}", to: FACTURATION) { id } }`);
  }
  return { clientId, siteId, apporteurAffaireId };
}

/** A quarter of the stays are insured, claimed and remitted. The patients pay the others. */
async function playSettled(server, count) {
  const { graph, mllpPort } = server;
  for (const give of await admitAndPrescribe(server, 0, count)) await give();
  const rest = (number) =>
    stay(number)
      .slice(1)
      .map((it) => (number % 4 ? it : insured(it, number)));
  await feed(mllpPort, numbered(0, count).map(rest), 4);
  await untilInvoiced(server, count);

  const { nodes } = await graph(
    '{ invoices(first: 200) { nodes { id total insurerDue patient { id } } } }',
  );
  for (const { id, total, insurerDue, patient } of nodes) {
    if (insurerDue === '0.00') {
      await graph(`mutation { paymentRecord(input: {
        patientId: "${patient.id}", invoiceId: "${id}", amount: ${total}, method: CARD }) { id } }`);
      continue;
    }
    const { number } = await graph(`mutation { payerClaimCreate(invoiceId: "${id}") { number } }`);
    await graph(`mutation { remittanceRecord(input: { payerCode: "NORTH", traceNumber: "T${number}",
      amount: ${total}, claims: [{ number: "${number}", paid: ${total} }] }) { id } }`);
  }
}

/** Ten patients in beds, and Marie Côté, who has left and has paid a part. */
async function playOpen(server, from) {
  const { graph, mllpPort } = server;
  for (const give of await admitAndPrescribe(server, from, 10)) await give();
  const hers = stay(77_412).map((it) => it.replace('OKAFOR^NGOZI', 'COTE^MARIE'));
  await feed(mllpPort, [hers], 1);
  await untilInvoiced(server, from + 1);
  const { id, patient, invoices } = await graph(
    '{ admission(visitNumber: "V77412") { id patient { id } invoices { id } } }',
  );
  await graph(`mutation { paymentRecord(input: { patientId: "${patient.id}", invoiceId: "${invoices[0].id}",
    amount: 432.10, method: CASH, transactionId: "TILL-93" }) { id } }`);
  return { admissionId: id, patientId: patient.id, invoiceId: invoices[0].id };
}

/** The same column of the copy that is `copy` days older. Its ids are older too. */
function older({ name, type }) {
  const column = `"${name}"`;
  const id = `overlay(${column}::text PLACING lpad(to_hex(65535 - copy), 6, '0') FROM 1)`;
  if (type === 'uuid') return SHARED_IDS.test(name) ? column : `${id}::uuid`;
  if (name === 'key') return id;
  if (type === 'date' || type.startsWith('timestamp')) return `${column} - copy * interval '1 day'`;
  return NUMBERS.test(name) ? `copy || '/' || ${column}` : column;
}

async function copyTable(database, table, [from, until], playedBefore) {
  const columns = await sql(
    database,
    `SELECT column_name AS name, data_type AS type FROM information_schema.columns
     WHERE table_name = $1 AND is_generated = 'NEVER' AND is_identity = 'NO'`,
    [table],
  );
  await sql(
    database,
    `SET session_replication_role = replica; SET synchronous_commit = off;
     WITH played AS MATERIALIZED (
       SELECT * FROM ${table} WHERE id > '01${'0'.repeat(30)}' AND id < '${playedBefore}')
     INSERT INTO ${table} (${columns.map(({ name }) => `"${name}"`)})
     SELECT ${columns.map(older)} FROM generate_series(${until}, ${from}, -1) AS copy, played;
     ANALYZE ${table}`,
  );
}

/** Gives the ids of some of what is there, and a way to lengthen the history to a number of stays. */
export async function openWithHistory(server, staysPerDay) {
  const { graph, databaseOf } = server;
  await openHospital(graph);
  await graph('mutation { payerSave(input: { code: "NORTH", name: "North Health" }) { id } }');
  await playSettled(server, staysPerDay);
  const parties = await playReclamations(server, staysPerDay / 4);
  await sleep(100);
  const playedBefore = Date.now().toString(16).padStart(12, '0').padEnd(32, '0');
  const open = await playOpen(server, staysPerDay);
  const [{ id: sourceId }] = await graph('{ adtSources { id } }');

  let days = 1;
  return {
    ids: { ...parties, ...open, sourceId },
    async growTo(stays) {
      const copies = [days, (days = stays / staysPerDay) - 1];
      for (const [service, tables] of Object.entries(COPIED)) {
        for (const table of tables.split(/\s+/))
          await copyTable(databaseOf(service), table, copies, playedBefore);
      }
      // The copies went past the trigger that would have done this.
      await sql(databaseOf('billing'), 'DELETE FROM daily_balances');
      await server.runBillingJobs();
      await sql(databaseOf('billing'), 'VACUUM ANALYZE daily_balances');
    },
  };
}
