import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Table, Transaction, Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { ChargeReport, StaySnapshot } from '@wardledger/schema/events';
import { Account, type AccountRecords, StayAccount } from '../account/account.js';
import { PatientAccount, type Wallet } from '../account/patient-account.js';
import { type Addition, reportsOf } from '../rules/additions.js';
import { required } from '../rules/records.js';
import { type AccountRow, AccountRows, newAccountRow } from '../tables/accounts.js';
import { BillableItems, Charges } from '../tables/charges.js';
import { Invoices, Lines } from '../tables/invoices.js';
import { type Patient, Patients } from '../tables/patients.js';
import { PayerClaims } from '../tables/payer-claims.js';
import { Allocations, Payments } from '../tables/payments.js';
import { ChargeReports } from '../tables/reported-charges.js';
import type { Settings } from '../tables/settings.js';
import { Closures, newStay, Stays } from '../tables/stays.js';
import { ableToTake, type Additions } from './additions.js';
import { lockPatients, lockTenant } from './locks.js';
import { survivorOf } from './merge.js';
import { loadSettings } from './settings.js';

const byId = ({ id }: { id: string }): string => id;
const byAccount = ({ accountId }: { accountId: string }): string => accountId;

async function loadWallets(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<Map<string, Wallet>> {
  const payments = await tx.findBy(Payments, 'patientId', patientIds);
  const allocations = groupBy(
    await tx.findBy(Allocations, 'paymentId', payments.map(byId)),
    ({ paymentId }) => paymentId,
  );
  const own = groupBy(payments, ({ patientId }) => patientId);
  return new Map(
    patientIds.map((id) => {
      const theirs = own.get(id) ?? [];
      const wallet = {
        patientId: id,
        payments: theirs,
        allocations: theirs.flatMap((it) => allocations.get(it.id) ?? []),
      };
      wallet.allocations.sort((left, right) => (left.id < right.id ? -1 : 1));
      return [id, wallet];
    }),
  );
}

/** Each patient's invoices and money, without the charges behind them. The caller holds the locks. */
export async function loadPatientAccounts(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<Map<string, PatientAccount>> {
  const settings = await loadSettings(tx);
  const invoices = groupBy(
    await tx.findBy(Invoices, 'patientId', patientIds),
    ({ patientId }) => patientId,
  );
  const wallets = await loadWallets(tx, patientIds);
  return new Map(
    [...wallets].map(([id, wallet]) => [
      id,
      new PatientAccount(tx, settings, wallet, invoices.get(id) ?? []),
    ]),
  );
}

/** Locks and loads a patient's account, for a change that touches no charge. */
export async function openPatientAccount(
  tx: Transaction,
  patientId: string,
): Promise<PatientAccount> {
  await lockTenant(tx, 'shared');
  const id = await survivorOf(tx, patientId);
  await lockPatients(tx, [id]);
  return required((await loadPatientAccounts(tx, [id])).get(id));
}

/** The same for the patient that an invoice or a payment belongs to. */
export async function openPatientAccountOf<Stored extends { id: string; patientId: string }>(
  tx: Transaction,
  table: Table<Stored>,
  id: string,
): Promise<PatientAccount> {
  const row = await tx.get(table, id);
  const noun = table.name.replace(/s$/, '');
  if (!row) throw notFound(noun, `${noun}Id`);
  return openPatientAccount(tx, row.patientId);
}

interface Loading {
  news?: ReadonlyMap<string, StaySnapshot>;
  /** Where they can, these accounts are loaded with their additions in place of their history. */
  additions?: Additions;
  toChange?: boolean;
  writes?: Writes;
}

/** The ids of all the accounts of those of the patients who have bought a package for later visits. */
export async function sharingAccountIds(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<string[]> {
  if (patientIds.length === 0) return [];
  const rows = await tx.prepared<{ id: string }>(
    `SELECT unnest(ids) AS id FROM unnest((SELECT $1::uuid[])) AS wanted, LATERAL (
       SELECT array_agg(id) AS ids FROM accounts WHERE patient_id = wanted
       HAVING bool_or(shares_packages)) AS found`,
    [patientIds],
  );
  return rows.map(byId);
}

/**
 * Loads accounts in a fixed number of reads, and opens one for each stay in `news` that has none.
 *
 * A patient who has bought a package for later visits has all their accounts loaded, since a change
 * to one may reprice another. Taking the others' locks now would break the order of locks, so the
 * patient's lock guards them all: every writer takes it, and then reads such accounts again.
 */
export function loadAccounts(
  tx: Transaction,
  settings: Settings,
  ids: readonly string[],
  loading: Loading = {},
): Promise<Account[]> {
  return readAccounts(tx, settings, ids, loading, true);
}

async function readWithOthers(
  tx: Transaction,
  settings: Settings,
  ids: readonly string[],
  sharingIds: readonly string[],
  loading: Loading,
): Promise<Account[]> {
  const all = await readAccounts(
    tx,
    settings,
    [...ids, ...sharingIds],
    { ...loading, additions: undefined },
    false,
  );
  for (const theirs of groupBy(all, ({ row }) => row.patientId).values()) {
    if (!theirs.some(({ row }) => row.sharesPackages)) continue;
    for (const account of theirs) account.otherAccounts = theirs.filter((it) => it !== account);
  }
  return all.filter(({ row }) => ids.includes(row.id));
}

async function readAccounts(
  tx: Transaction,
  settings: Settings,
  ids: readonly string[],
  loading: Loading,
  looksForOthers: boolean,
): Promise<Account[]> {
  const { news = new Map<string, StaySnapshot>(), toChange = false, writes = tx } = loading;
  const additions: Additions = (settings.enabled ? loading.additions : undefined) ?? new Map();
  const [known, stays, closures, histories] = await Promise.all([
    tx.findBy(AccountRows, 'id', ids).then((rows) => indexBy(rows, byId)),
    tx.findBy(Stays, 'id', ids).then((rows) => indexBy(rows, byId)),
    tx.findBy(Closures, 'id', ids).then((rows) => indexBy(rows, byId)),
    loadHistories(
      tx,
      ids.filter((id) => !additions.has(id)),
    ),
  ]);
  const arrivals = [...news.values()].filter(({ admissionId }) => !known.has(admissionId));
  const patients = await loadPatients(
    tx,
    [...known.values(), ...arrivals].map(({ patientId }) => patientId),
  );
  const survivor = (id: string): string => {
    const next = patients.get(id)?.snapshot.survivingPatientId;
    return next ? survivor(next) : id;
  };

  // A stay's event may be older than a merge that billing has already heard of.
  const opened = arrivals.map(({ admissionId: id, patientId }): AccountRow =>
    newAccountRow({
      id,
      admissionId: id,
      patientId: survivor(patientId),
      department: null,
    }),
  );
  const rows = [...known.values(), ...opened];
  const patientIds = [...new Set(rows.map(({ patientId }) => patientId))];
  if (toChange) await lockPatients(tx, patientIds);

  const [wallets, allInvoices, sharingIds] = await Promise.all([
    loadWallets(tx, patientIds),
    tx.findBy(Invoices, 'accountId', known.keys()),
    sharingAccountIds(tx, looksForOthers ? patientIds : []),
  ]);
  if (sharingIds.length > 0) return readWithOthers(tx, settings, ids, sharingIds, loading);
  const invoices = groupBy(allInvoices, byAccount);
  const outlines = [...known.values()].flatMap((row) => {
    const stay = additions.has(row.id) && stays.get(row.id);
    return stay ? { row, stay, invoices: invoices.get(row.id) ?? [] } : [];
  });
  const partial = await ableToTake(tx, outlines, additions);
  const unread = ids.filter((id) => additions.has(id) && !partial.has(id));
  for (const [id, history] of await loadHistories(tx, unread)) histories.set(id, history);

  const issued = allInvoices.filter((it) => it.number !== null && !partial.has(it.accountId));
  const lines = groupBy(
    await tx.findBy(Lines, 'invoiceId', issued.map(byId)),
    ({ invoiceId }) => invoiceId,
  );
  const payerClaims = groupBy(
    await tx.findBy(PayerClaims, 'accountId', issued.map(byAccount)),
    byAccount,
  );

  for (const row of opened) writes.save(AccountRows, row);
  for (const snapshot of arrivals)
    stays.set(snapshot.admissionId, writes.save(Stays, newStay(snapshot)));

  return rows.map((row) => {
    const own = invoices.get(row.id) ?? [];
    const history = histories.get(row.id) ?? historyOf(additions.get(row.id) ?? []);
    const records = {
      row,
      isPartial: partial.has(row.id),
      patientTariffId: patients.get(row.patientId)?.tariffId ?? null,
      items: history.items,
      charges: history.charges,
      invoices: own,
      lines: own.flatMap((invoice) => lines.get(invoice.id) ?? []),
      payerClaims: payerClaims.get(row.id) ?? [],
      wallet: required(wallets.get(row.patientId)),
    };
    const stay = stays.get(row.id);
    return stay
      ? new StayAccount(writes, settings, records, stay, closures.get(row.id), history.reports)
      : new Account(writes, settings, records);
  });
}

interface History extends Pick<AccountRecords, 'items' | 'charges'> {
  reports: ChargeReport[];
}

/** What a partial account has in place of its history. */
function historyOf(additions: readonly Addition[]): History {
  const items = additions.flatMap(({ item }) => item ?? []);
  return { items, charges: [], reports: reportsOf(additions) };
}

/** The part of each account that grows with the length of its stay. */
async function loadHistories(
  tx: Transaction,
  ids: readonly string[],
): Promise<Map<string, History>> {
  const [items, reports, charges] = await Promise.all([
    tx.findBy(BillableItems, 'accountId', ids).then((rows) => groupBy(rows, byAccount)),
    tx.findBy(ChargeReports, 'accountId', ids).then((rows) => groupBy(rows, byAccount)),
    tx.findBy(Charges, 'accountId', ids).then((rows) => groupBy(rows, byAccount)),
  ]);
  return new Map(
    ids.map((id) => [
      id,
      {
        items: items.get(id) ?? [],
        charges: charges.get(id) ?? [],
        reports: reports.get(id)?.map(({ report }) => report) ?? [],
      },
    ]),
  );
}

/** With the records that any of them were merged into. */
async function loadPatients(
  tx: Transaction,
  ids: readonly string[],
): Promise<Map<string, Patient>> {
  const named = await tx.findBy(Patients, 'id', ids);
  const survivorIds = named.flatMap(({ snapshot }) => snapshot.survivingPatientId ?? []);
  return new Map([
    ...indexBy(named, byId),
    ...(survivorIds.length > 0 ? await loadPatients(tx, survivorIds) : []),
  ]);
}
