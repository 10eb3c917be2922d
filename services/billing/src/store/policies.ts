// A change of policy reaches the accounts that have no issued invoice, and the stay whose IN1 it
// came in. Others change only when a person applies it: a renewal must not reopen paid bills.
import { chunks, indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import type { StatedPolicy } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import { releaseBaselineShares } from '../account/baseline.js';
import { payerStatedAs } from '../rules/policies.js';
import { required } from '../rules/records.js';
import { AccountRows } from '../tables/accounts.js';
import {
  type Payer,
  Payers,
  Policies,
  StatedPolicies,
  type StayPolicies,
} from '../tables/payers.js';
import { lockAccounts, lockPatients, lockTenant } from './locks.js';
import { survivorOf } from './merge.js';
import { policyCopiesFor } from './policy-copies.js';
import { BATCH_SIZE, reviseLocked } from './revise.js';

const UNISSUED = `SELECT id FROM accounts a WHERE patient_id = ANY ($1)
  AND NOT EXISTS (SELECT FROM invoices WHERE account_id = a.id AND status IN ('FINALIZED', 'PARTIALLY_PAID', 'PAID'))
  AND (EXISTS (SELECT FROM invoices WHERE account_id = a.id AND status = 'DRAFT')
    OR EXISTS (SELECT FROM stays WHERE id = a.id AND status = 'ACTIVE')) ORDER BY id`;

/** Locks what a change to these patients' policies will reach, and gives those accounts' ids. */
export async function lockForPolicies(
  tx: Transaction,
  patientIds: readonly string[],
  alsoIds: readonly string[] = [],
): Promise<string[]> {
  const list = async (): Promise<string[]> => [
    ...new Set([
      ...alsoIds,
      ...(await tx.sql<{ id: string }>(UNISSUED, [patientIds])).map(({ id }) => id),
    ]),
  ];
  await lockAccounts(tx, await list());
  await lockPatients(tx, patientIds);
  // An account opens under its patient's lock, so the list is complete only now.
  const ids = await list();
  await lockAccounts(tx, ids);
  return ids;
}

/** Has these accounts copy their patients' policies anew. The caller holds their locks, or is alone. */
export async function applyPolicies(
  tx: Transaction,
  ids: readonly string[],
  { isAlone = false } = {},
): Promise<void> {
  for (const batch of chunks(ids, BATCH_SIZE)) {
    const rows = await tx.findBy(AccountRows, 'id', batch);
    const copies = await policyCopiesFor(tx, rows);
    const outdated = rows.filter(
      ({ id, terms }) => !isDeepStrictEqual(terms?.policies ?? [], copies.get(id)),
    );
    if (outdated.length === 0) continue;
    await reviseLocked(
      tx,
      outdated.map(({ id }) => id),
      {
        isAlone,
        change(account) {
          account.updateTerms({ policies: copies.get(account.row.id) ?? [] });
          releaseBaselineShares(account);
        },
      },
    );
  }
}

/** After a merge, or a change to a payer. The caller has the whole tenant. */
export async function applyPoliciesOf(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<void> {
  const accounts = await tx.sql<{ id: string }>(UNISSUED, [patientIds]);
  await applyPolicies(
    tx,
    accounts.map(({ id }) => id),
    { isAlone: true },
  );
}

export interface Statement {
  /** Null if its message was only about the patient. It then has version 0, and goes by its time. */
  admissionId: string | null;
  patientId: string;
  /** It rises with each later statement about the stay. The highest wins, in any order of arrival. */
  version: number;
  /** The time of its message, which decides between statements about two stays of one patient. */
  statedAt: Date;
  policies: StatedPolicy[];
}

/**
 * Takes in what the IN1 segments of messages said: each makes or updates its patient's policies,
 * and says which hold for its stay. The stay need not be known yet, and a repeat changes nothing.
 * Call it after `takePatients`, and before the same batch's news of stays.
 */
export async function takeStatedPolicies(
  tx: Transaction,
  statements: readonly Statement[],
): Promise<void> {
  if (statements.length === 0) return;
  await lockTenant(tx, 'shared');
  const survivors = new Map<string, string>();
  for (const { patientId } of statements) survivors.set(patientId, await survivorOf(tx, patientId));
  const stayIds = statements.flatMap(({ admissionId }) => admissionId ?? []);
  const ids = await lockForPolicies(tx, [...survivors.values()], stayIds);

  const payers = await tx.find(Payers);
  const passedOver = new Set(stayIds);
  for (const { admissionId, patientId, ...statement } of statements) {
    const id = admissionId ?? patientId;
    const known = await tx.get(StatedPolicies, id);
    const isOvertaken =
      known &&
      (admissionId ? statement.version <= known.version : statement.statedAt < known.statedAt);
    if (isOvertaken) continue;
    passedOver.delete(id);
    await saveStatement(
      tx,
      { ...statement, id, patientId: required(survivors.get(patientId)), receivedAt: tx.now },
      payers,
    );
  }
  await applyPolicies(
    tx,
    ids.filter((id) => !passedOver.has(id)),
  );
}

/** An IN1 that named no registered payer counts once its payer is registered. The caller has the whole tenant. */
export async function matchStatedPolicies(tx: Transaction, payer: Payer): Promise<void> {
  const payers = await tx.find(Payers);
  const waiting = await (await tx.select(StatedPolicies)).where(`unregistered <> '[]'`).getMany();
  const matched = waiting.filter(({ unregistered }) =>
    unregistered.some((text) => payerStatedAs(text, [payer])),
  );
  for (const stated of matched)
    await saveStatement(
      tx,
      { ...stated, patientId: await survivorOf(tx, stated.patientId) },
      payers,
    );
  await applyPolicies(
    tx,
    matched.map(({ id }) => id),
    { isAlone: true },
  );
}

async function saveStatement(
  tx: Transaction,
  stated: Omit<StayPolicies, 'payerIds' | 'unregistered'>,
  payers: readonly Payer[],
): Promise<void> {
  const { patientId, statedAt } = stated;
  const known = indexBy(
    await tx.findBy(Policies, 'patientId', [patientId]),
    ({ payerId }) => payerId,
  );
  const [payerIds, unregistered]: [string[], string[]] = [[], []];
  for (const { payer: text, ...membership } of stated.policies.toSorted(
    (left, right) => left.priority - right.priority,
  )) {
    const payerId = payerStatedAs(text, payers)?.id;
    if (!payerId) unregistered.push(text);
    if (!payerId || payerIds.includes(payerId)) continue;
    payerIds.push(payerId);
    const before = known.get(payerId);
    if (before?.isInForce && before.changedAt > (before.isFromFeed ? statedAt : stated.receivedAt))
      continue;
    tx.save(Policies, {
      id: newId(),
      terms: null,
      request: null,
      ...before,
      ...membership,
      // A segment with no member id leaves the one that is known.
      memberId: membership.memberId || (before?.memberId ?? ''),
      patientId,
      payerId,
      isInForce: true,
      isFromFeed: true,
      changedAt: statedAt,
    });
  }
  tx.save(StatedPolicies, { ...stated, payerIds, unregistered });
}
