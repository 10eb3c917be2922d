// Previews or posts the remittances of one file, whole or not at all. The transfer goes to the bank
// and to the payer's deposits in one entry. Its payments and its unmatched money then divide it up.
import { chunks, groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import type { RowProblem } from '@wardledger/platform/tables';
import { dayIn } from '@wardledger/platform/time';
import { postEntry } from '../../account/journal.js';
import { type Advice, type Place, problemAt, REVERSAL } from '../../rules/advice.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import type { Payer } from '../../tables/payers.js';
import { Remittances, type RemittedClaim, RemittedClaims } from '../../tables/remittances.js';
import type { Settings } from '../../tables/settings.js';
import { identify, type Transfer, warnOfKeyedPayments } from './identify.js';
import { arrivalsOf, mattersOf } from './plan.js';
import { postClaims } from './post-claims.js';
import { adjustmentsOf, saveUnmatched, unmatchedOf } from './unmatched.js';

const MAX_WARNINGS_KEPT = 1000;
const ROWS_IN_STATEMENT = 2000;

/** So that the plans keep up with the tables, and the time stays in proportion. */
const ANALYSED_AFTER_BATCHES = [3, 12];

/** What a remittance does, or would do. */
export interface Preview {
  transfer: Transfer;
  /** In the order of the file. Empty for one that is posted already. */
  claims: RemittedClaim[];
}

export interface Outcome {
  previews: Preview[];
  problems: RowProblem[];
  warnings: string[];
}

/** Posts nothing if any of them has a problem. */
export async function postRemittances(
  tx: Transaction,
  read: readonly Advice[],
  { dryRun }: { dryRun: boolean },
): Promise<Outcome> {
  // A transaction may be run again, and must not find what its first run added.
  const advices = read.map((it) => ({ ...it, errors: [...it.errors], warnings: [...it.warnings] }));
  // Locks on 20,000 accounts would not fit in PostgreSQL's table of locks.
  await lockTenant(tx, dryRun ? 'shared' : 'exclusive');
  const settings = await loadSettings(tx);
  requireOn(settings, 'paymentsEnabled');

  const all = await identify(tx, settings, advices);
  const fresh = all.filter(({ isRepeat }) => !isRepeat);
  await warnOfKeyedPayments(tx, fresh);
  const problems = advices.flatMap(({ errors }) => errors);
  const isPosting = !dryRun && problems.length === 0;

  const transfers = indexBy(fresh, ({ remittance }) => remittance.id);
  const arrivals = fresh.flatMap(arrivalsOf);
  const claims = new Map(arrivals.map(({ claim }) => [claim.id, claim]));
  let batches = 0;
  for await (const matters of mattersOf(tx, arrivals)) {
    if (isPosting && ANALYSED_AFTER_BATCHES.includes(batches++))
      await tx.sql('SELECT analyse_payments()');
    if (isPosting) await postClaims(tx, settings, matters, transfers);
    for (const claim of matters.flatMap(({ decided }) => decided)) claims.set(claim.id, claim);
  }

  const places = new Map(arrivals.map(({ claim, place }) => [claim.id, place]));
  const byRemittance = groupBy(claims.values(), ({ remittanceId }) => remittanceId);
  const previews = all.map((transfer) => ({
    transfer,
    claims: transfer.isRepeat ? [] : (byRemittance.get(transfer.remittance.id) ?? []),
  }));
  for (const preview of previews) {
    preview.transfer.advice.warnings.push(...warningsOf(preview, places));
    if (isPosting && !preview.transfer.isRepeat) await record(tx, settings, preview);
  }
  const warnings = advices.flatMap((it) => it.warnings).slice(0, MAX_WARNINGS_KEPT);
  return { previews, problems, warnings };
}

function warningsOf({ transfer, claims }: Preview, places: ReadonlyMap<string, Place>): string[] {
  const { payer, remittance, isRepeat } = transfer;
  if (isRepeat)
    return [`The remittance ${remittance.traceNumber} of ${payer.code} is posted already.`];
  return claims
    .flatMap((claim) => {
      if (claim.outcome !== 'UNMATCHED') return [];
      const message = `claim ${claim.number} ${whyUnmatched(claim, payer)}, so its ${formatMoney(claim.paid)} goes to the payer's deposits.`;
      return problemAt(required(places.get(claim.id)), null, message).message;
    })
    .slice(0, MAX_WARNINGS_KEPT);
}

function whyUnmatched({ payerClaimId, status, paid }: RemittedClaim, { code }: Payer): string {
  if (payerClaimId === null) return `is not one that was made to ${code}`;
  if (status === REVERSAL) return 'has no answer to take back';
  return paid < 0 ? 'has a negative payment that is no reversal' : 'is a void';
}

async function record(tx: Transaction, settings: Settings, preview: Preview): Promise<void> {
  const { advice, payer, remittance } = preview.transfer;
  const { id, traceNumber, amount, currency, paidOn } = remittance;
  tx.save(Remittances, { ...remittance, warnings: advice.warnings.slice(0, MAX_WARNINGS_KEPT) });
  postEntry(
    { writes: tx, settings, today: dayIn(tx.now, settings.timeZone) },
    'REMITTANCE',
    remittance,
    [
      ['BANK', amount],
      ['DEPOSITS', -amount],
    ],
    paidOn,
  );
  tx.emit('wardledger.remittance.posted', id, {
    payerId: payer.id,
    payerCode: payer.code,
    currency,
    remittanceId: id,
    traceNumber,
    paidOn,
    amount: formatMoney(amount),
    claimCount: preview.claims.length,
  });

  for (const some of chunks(preview.claims, ROWS_IN_STATEMENT)) {
    for (const claim of some) tx.save(RemittedClaims, claim);
    if (some.length === ROWS_IN_STATEMENT) await tx.flush();
  }
  for (const unmatched of [...preview.claims.flatMap(unmatchedOf), ...adjustmentsOf(advice)])
    saveUnmatched(tx, remittance, unmatched);
}
