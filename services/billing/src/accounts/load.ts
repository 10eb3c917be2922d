import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Table, Transaction, Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { StaySnapshot } from '@wardledger/schema/events';
import { Charges, Entries } from '../charges/entities.js';
import { Invoices, Lines } from '../invoices/entities.js';
import { survivorOf } from '../patients/copy.js';
import { type Patient, Patients } from '../patients/entities.js';
import { Allocations, Payments } from '../payments/entities.js';
import { loadSettings, type Settings } from '../settings/entities.js';
import { Closures, newStay, Stays } from '../stays/entities.js';
import { Account, StayAccount } from './account.js';
import { Books, required, type Wallet } from './books.js';
import { type Head, Heads, newHead } from './entities.js';
import { lockPatients, lockTenant } from './locks.js';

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
export async function loadBooks(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<Map<string, Books>> {
  const settings = await loadSettings(tx);
  const invoices = groupBy(
    await tx.findBy(Invoices, 'patientId', patientIds),
    ({ patientId }) => patientId,
  );
  const wallets = await loadWallets(tx, patientIds);
  return new Map(
    [...wallets].map(([id, wallet]) => [
      id,
      new Books(tx, settings, wallet, invoices.get(id) ?? []),
    ]),
  );
}

/** Locks and loads a patient's books, for a change that touches no charge. */
export async function openBooks(tx: Transaction, patientId: string): Promise<Books> {
  await lockTenant(tx, 'shared');
  const id = await survivorOf(tx, patientId);
  await lockPatients(tx, [id]);
  return required((await loadBooks(tx, [id])).get(id));
}

/** The same for the patient that an invoice or a payment belongs to. */
export async function openBooksOf<Stored extends { id: string; patientId: string }>(
  tx: Transaction,
  table: Table<Stored>,
  id: string,
): Promise<Books> {
  const row = await tx.get(table, id);
  const noun = table.name.replace(/s$/, '');
  if (!row) throw notFound(noun, `${noun}Id`);
  return openBooks(tx, row.patientId);
}

/** The accounts that are known, and those that `news` makes known, in a fixed number of reads. */
export async function loadAccounts(
  tx: Transaction,
  settings: Settings,
  ids: readonly string[],
  {
    news = new Map(),
    toChange = false,
    writes = tx,
  }: { news?: ReadonlyMap<string, StaySnapshot>; toChange?: boolean; writes?: Writes } = {},
): Promise<Account[]> {
  const [known, stays, entries, closures, charges] = await Promise.all([
    tx.findBy(Heads, 'id', ids).then((rows) => indexBy(rows, byId)),
    tx.findBy(Stays, 'id', ids).then((rows) => indexBy(rows, byId)),
    tx.findBy(Entries, 'accountId', ids).then((rows) => groupBy(rows, byAccount)),
    tx.findBy(Closures, 'id', ids).then((rows) => indexBy(rows, byId)),
    tx.findBy(Charges, 'accountId', ids).then((rows) => groupBy(rows, byAccount)),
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
  const opened = arrivals.map(({ admissionId: id, patientId }): Head =>
    newHead({
      id,
      admissionId: id,
      patientId: survivor(patientId),
      department: null,
    }),
  );
  const heads = [...known.values(), ...opened];
  const patientIds = [...new Set(heads.map(({ patientId }) => patientId))];
  if (toChange) await lockPatients(tx, patientIds);

  const [wallets, allInvoices] = await Promise.all([
    loadWallets(tx, patientIds),
    tx.findBy(Invoices, 'accountId', known.keys()),
  ]);
  const issuedIds = allInvoices.filter(({ number }) => number !== null).map(byId);
  const lines = groupBy(
    await tx.findBy(Lines, 'invoiceId', issuedIds),
    ({ invoiceId }) => invoiceId,
  );
  const invoices = groupBy(allInvoices, byAccount);

  for (const head of opened) writes.save(Heads, head);
  for (const snapshot of arrivals)
    stays.set(snapshot.admissionId, writes.save(Stays, newStay(snapshot)));

  return heads.map((head) => {
    const own = invoices.get(head.id) ?? [];
    const records = {
      head,
      patientTariffId: patients.get(head.patientId)?.tariffId ?? null,
      entries: entries.get(head.id) ?? [],
      charges: charges.get(head.id) ?? [],
      invoices: own,
      lines: own.flatMap((invoice) => lines.get(invoice.id) ?? []),
      wallet: required(wallets.get(head.patientId)),
    };
    const stay = stays.get(head.id);
    return stay
      ? new StayAccount(writes, settings, records, stay, closures.get(head.id))
      : new Account(writes, settings, records);
  });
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
