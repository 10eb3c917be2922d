// Reading what is on documents, many at a time.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { PatientSnapshot } from '@wardledger/schema/events';
import { takeBaseline } from '../account/baseline.js';
import { draftsFor, isSameDraft } from '../rules/drafts.js';
import { required } from '../rules/records.js';
import type { FullLine } from '../rules/summary.js';
import { Charges } from '../tables/charges.js';
import { type DraftLine, type Invoice, Invoices, Lines } from '../tables/invoices.js';
import { Patients } from '../tables/patients.js';
import { Stays } from '../tables/stays.js';
import { loadAccounts } from './load.js';
import { loadSettings } from './settings.js';

/** A document with all that another system, or a sheet of paper, needs of it. */
export interface Contents {
  invoice: Invoice;
  lines: FullLine[];
  /** Undefined for the moment between a stay's event and its patient's. */
  patient: PatientSnapshot | undefined;
  visitNumber: string | null;
  originalNumber: string | null;
}

/** An issued document's lines are stored, and a draft's are worked out. */
export async function linesOf(
  tx: Transaction,
  invoiceIds: readonly string[],
): Promise<FullLine[][]> {
  const drafts = (await tx.findBy(Invoices, 'id', invoiceIds)).filter(
    ({ status }) => status === 'DRAFT',
  );
  const accounts =
    drafts.length === 0
      ? []
      : await loadAccounts(
          tx,
          await loadSettings(tx),
          drafts.map(({ accountId }) => accountId),
          { writes: tx.unsaved() },
        );
  // Read last, in case a draft has just been issued.
  const lines: Map<string, DraftLine[]> = groupBy(
    await tx.findBy(Lines, 'invoiceId', invoiceIds),
    ({ invoiceId }) => invoiceId,
  );
  const issuedCharges = await tx.findBy(
    Charges,
    'id',
    [...lines.values()].flat().map(({ chargeId }) => chargeId),
  );
  const charges = indexBy(
    [...issuedCharges, ...accounts.flatMap((it) => it.charges)],
    ({ id }) => id,
  );

  for (const account of accounts) {
    takeBaseline(account);
    for (const draft of draftsFor(account.bill)) {
      const id = account.invoices.find((invoice) => isSameDraft(draft, invoice))?.id;
      if (id && !lines.has(id)) lines.set(id, draft.lines);
    }
  }
  return invoiceIds.map((id) =>
    (lines.get(id) ?? []).map((line) => ({
      ...line,
      charge: required(charges.get(line.chargeId)),
    })),
  );
}

export async function contentsOf(
  tx: Transaction,
  invoices: readonly Invoice[],
): Promise<Contents[]> {
  const byId = ({ id }: { id: string }): string => id;
  const lines = await linesOf(tx, invoices.map(byId));
  const patients = indexBy(
    await tx.findBy(
      Patients,
      'id',
      invoices.map((it) => it.patientId),
    ),
    byId,
  );
  const stays = indexBy(
    await tx.findBy(
      Stays,
      'id',
      invoices.map((it) => it.accountId),
    ),
    byId,
  );
  const originals = indexBy(
    await tx.findBy(
      Invoices,
      'id',
      invoices.flatMap((it) => it.originalId ?? []),
    ),
    byId,
  );
  return invoices.map((invoice, index) => ({
    invoice,
    lines: lines[index] ?? [],
    patient: patients.get(invoice.patientId)?.snapshot,
    visitNumber: stays.get(invoice.accountId)?.snapshot.visitNumber ?? null,
    originalNumber: originals.get(invoice.originalId ?? '')?.number ?? null,
  }));
}
