// Turns the lines of issued invoices into claims, and applies the rules to them.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { dataOf } from '@wardledger/platform/graph';
import { forEachDespiteFailures, type Job } from '@wardledger/platform/jobs';
import { parseMoney, plus, sumOf } from '@wardledger/platform/money';
import type { Runtime } from '@wardledger/platform/service';
import { type PatientIdentity, patientIdentity } from '@wardledger/schema/events';
import { z } from 'zod';
import { type Claim, codeOf } from '../../ramq/claim.js';
import type { Finding } from '../../ramq/finding.js';
import { patientOf } from '../../ramq/nam.js';
import { findingsAbout } from '../../rules/judge.js';
import { claimIdentifier } from '../../store/claim-ids.js';
import { emitFinding } from '../../store/finding-events.js';
import { type FindSecret, Keys } from '../../store/keys.js';
import { loadJudge } from '../../store/load-judge.js';
import { lockClaims, lockInvoices } from '../../store/locks.js';
import { Claims } from '../../tables/claims.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';

const INVOICES_AT_ONCE = 200;
const IDENTITIES = 'query ($ids: [ID!]!) { patientIdentities(ids: $ids) }';

export function invoiceCheckJob(findSecret: FindSecret): Job {
  return {
    name: 'invoice-checks',
    everyMs: 1000,
    async run(runtime, stopping) {
      const tenants = await runtime.database.acrossTenants((tx) =>
        tx.sql<{ tenant: string }>('SELECT DISTINCT tenant FROM invoices WHERE is_pending'),
      );
      await forEachDespiteFailures(tenants, async ({ tenant }) => {
        while (
          !stopping?.aborted &&
          (await checkPendingInvoices(runtime, findSecret, tenant)) === INVOICES_AT_ONCE
        );
      });
    },
  };
}

/**
 * The lock is held during the call to ADT. So a change to a patient is either in ADT's answer, or
 * marks the invoice as pending again afterwards.
 */
function checkPendingInvoices(
  runtime: Runtime,
  findSecret: FindSecret,
  tenant: string,
): Promise<number> {
  return runtime.database.inTenant(tenant, async (tx) => {
    const keys = await Keys.registerAndOpen(tx, tenant, findSecret);
    await lockInvoices(tx);
    const pending = await tx.find(Invoices, { isPending: true }, { take: INVOICES_AT_ONCE });
    const identities = await fetchIdentities(
      runtime,
      tenant,
      pending.flatMap(({ patientId }) => patientId ?? []),
    );
    await lockClaims(tx);

    const invoices: Invoice[] = [];
    for (const invoice of pending)
      invoices.push(await storeClaims(tx, keys, invoice, identities.get(invoice.patientId ?? '')));
    (await findingsOnInvoices(tx, invoices)).forEach((findings, index) =>
      emitNewFindings(tx, keys, invoices[index], findings),
    );
    return pending.length;
  });
}

async function fetchIdentities(
  runtime: Runtime,
  tenant: string,
  ids: string[],
): Promise<Map<string, PatientIdentity>> {
  const credentials = { authorization: await runtime.authorizationFor(tenant) };
  const answer = dataOf<{ patientIdentities: unknown }>(
    await runtime
      .subgraph('adt')
      .call({ query: IDENTITIES, variables: { ids } }, credentials, 5000),
  );
  return indexBy(
    z.array(patientIdentity).parse(answer.patientIdentities),
    ({ askedId }) => askedId,
  );
}

/** A line that is credited in full is not a claim. A claim is paid once its whole invoice is. */
function claimsOf({ lines, number, owed, paid }: Invoice, patient: string | null): Claim[] {
  return [...groupBy(lines, ({ chargeId }) => chargeId).values()].flatMap((own, index) => {
    const [line, quantity] = [own[0], own.reduce((sum, it) => plus(sum, it.quantity), '0')];
    if (!line || Number(quantity) <= 0) return [];
    const billed = sumOf(own, ({ total }) => parseMoney(total));
    return {
      id: '',
      line: index + 1,
      facture: number,
      idRamq: null,
      date: line.date,
      code: codeOf(line.ramqCode),
      units: Math.round(Number(quantity)),
      start: null,
      contexts: [],
      place: null,
      doctor: null,
      patient,
      billed,
      paid: paid > 0 && paid >= owed ? billed : 0,
    };
  });
}

/**
 * Replaces the invoice's claims, except those that also came in a RAMQ export: the export's version
 * wins.
 */
async function storeClaims(
  tx: Transaction,
  keys: Keys,
  invoice: Invoice,
  identity: PatientIdentity | undefined,
): Promise<Invoice> {
  const patientId = identity?.patientId ?? invoice.patientId;
  const claims = claimsOf(invoice, patientOf(identity?.healthNumber ?? undefined) ?? patientId).map(
    claimIdentifier(keys, null),
  );
  await tx.sql('DELETE FROM claims WHERE id = ANY ($1) AND run_id IS NULL', [invoice.claimIds]);
  const claimIds = claims.map(({ id }) => id);
  const exported = new Set((await tx.findBy(Claims, 'id', claimIds)).map(({ id }) => id));
  for (const claim of claims) if (!exported.has(claim.id)) tx.save(Claims, claim);
  return { ...invoice, patientId, claimIds, isPending: false };
}

/**
 * Judges against the claims stored now, so a later claim can add a finding to an earlier invoice.
 */
export async function findingsOnInvoices(
  tx: Transaction,
  invoices: readonly (Invoice | undefined)[],
): Promise<Finding[][]> {
  const own = indexBy(
    await tx.findBy(
      Claims,
      'id',
      invoices.flatMap((invoice) => invoice?.claimIds ?? []),
    ),
    ({ id }) => id,
  );
  if (own.size === 0) return invoices.map(() => []);
  const all = await tx.findBy(
    Claims,
    'patient',
    [...own.values()].flatMap(({ patient }) => patient ?? []),
  );
  const byPatient = groupBy(all, ({ patient }) => patient);
  const judge = await loadJudge(
    tx,
    all.map(({ code }) => code),
  );

  return invoices.map((invoice) => {
    const ids = invoice?.claimIds ?? [];
    const subjects = ids.flatMap((id) => own.get(id) ?? []);
    const history = byPatient.get(subjects[0]?.patient ?? null) ?? [];
    // An invoice names no doctor or place, so of the rules about a day only the deadline applies to it.
    const alone = subjects.map((claim) => ({ ...claim, place: null, doctor: null }));
    return [
      ...findingsAbout(judge, history, ({ id }) => ids.includes(id), 'PATIENT'),
      ...judge.findingsOn(alone, 'DAY'),
    ];
  });
}

function emitNewFindings(
  tx: Transaction,
  keys: Keys,
  invoice: Invoice | undefined,
  findings: Finding[],
): void {
  if (!invoice) return;
  const marked = findings.map((finding) => ({
    finding,
    mark: keys.hash(`${finding.ruleId}/${finding.scenario}/${finding.affectedRecords.join()}`),
  }));
  for (const { finding, mark } of marked)
    if (!invoice.raised.includes(mark))
      emitFinding(tx, { runId: null, invoiceId: invoice.id }, finding);
  tx.save(Invoices, { ...invoice, raised: marked.map(({ mark }) => mark) });
}
