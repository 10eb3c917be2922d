// The documents that take an account from what has been issued to its single invoice. Admission,
// late charge, late transfer, adjustment, cancelled discharge and rebill are all this one step.
import { indexBy } from '@wardledger/platform/collections';
import { negated, sumOf } from '@wardledger/platform/money';
import type { InvoiceKind } from '@wardledger/schema/events';
import type { Amounts, DraftLine, Invoice } from '../tables/invoices.js';
import type { UnusedReduction } from '../tables/terms.js';
import { placeAdjustments, type Wanted } from './adjustments.js';
import { baselineOffsets, overuseOf, withoutOveruse } from './baseline.js';
import { type Bill, invoiceIdsByCharge, isReduction } from './bill.js';
import { needsManager } from './discount-limit.js';
import { isCreditNote, isRunningDraft } from './invoice.js';
import { goneFrom, isLiveCharge, type Position, positionsOf } from './issued.js';
import { opposite, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { required } from './records.js';
import { restate } from './restatement.js';
import { type SingleInvoice, singleInvoice, taxRateFinder } from './single-invoice.js';
import { draftDiscounts } from './terms.js';
import { Worksheet } from './worksheet.js';

export interface Draft extends Pick<Invoice, 'kind' | 'originalId' | 'awaitingApproval'> {
  lines: DraftLine[];
}

export interface Plan {
  /** A credit note for each invoice that has too much, then the running draft. The two are never netted. */
  drafts: Draft[];
  unusedReductions: UnusedReduction[];
  /** What the account comes to once they are issued, to within rounding. */
  goal: Amounts;
}

export function planFor(bill: Bill): Plan {
  const charges = netCharges(bill.charges);
  const awaitingApproval = needsManager(bill);
  const waiting = awaitingApproval ? draftDiscounts(bill) : [];
  const discounts = bill.terms.discounts.filter((it) => !waiting.includes(it));
  const single = singleInvoice(bill, withoutOveruse(charges, bill.row.baseline), discounts);

  const kept = indexBy(charges, ({ charge }) => charge.id);
  const sheets = [...positionsOf(bill)].map(([id, positions]) =>
    creditsFor(bill, id, positions, kept),
  );
  const issued = sheets.filter(({ invoiceId }) => !bill.recalled.has(invoiceId ?? ''));

  const draft = new Worksheet(null);
  const invoiceIds = invoiceIdsByCharge(bill);
  const care = charges.filter(({ charge }) => !isReduction(charge));
  for (const { charge, quantity } of care)
    if (!invoiceIds.has(charge.id))
      draft.add(charge, required(single.lines.get(charge.id)), quantity);

  const prefersDraft = bill.isRunning || bill.row.continued || bill.recalled.size > 0;
  placeAdjustments(wantedReductions(bill, single, kept, invoiceIds), issued, draft, {
    prefersDraft,
  });

  const goal = totalsOf([single, ...baselineOffsets(bill.row.baseline, issued)]);
  restate(issued, draft, {
    amounts: goal,
    issuedCount: bill.invoices.filter(({ number }) => number !== null).length,
    care: care.toSorted((left, right) => right.total - left.total).map(({ charge }) => charge),
    taxRateOf: taxRateFinder(bill),
  });

  const notes = sheets
    .filter(({ isBlank }) => !isBlank)
    .map((sheet): Draft => ({
      kind: 'CREDIT_NOTE',
      originalId: sheet.invoiceId,
      awaitingApproval: false,
      lines: sheet.toLines(),
    }));
  return {
    drafts: [...notes, ...runningDraft(bill, draft.toLines(), awaitingApproval)],
    unusedReductions: unusedOf(charges, [...issued, draft]),
    goal,
  };
}

export function draftsFor(bill: Bill): Draft[] {
  return planFor(bill).drafts;
}

export function runningLines(bill: Bill): DraftLine[] {
  return draftsFor(bill).find((it) => !isCreditNote(it))?.lines ?? [];
}

/** Credits what is left of each charge that has been reversed, or everything if the invoice is recalled. */
function creditsFor(
  { recalled }: Bill,
  invoiceId: string,
  positions: readonly Position[],
  kept: ReadonlyMap<string, NetCharge>,
): Worksheet {
  const sheet = new Worksheet(invoiceId, positions);
  for (const position of recalled.has(invoiceId) ? positions : positions.filter(isLiveCharge)) {
    const gone = recalled.has(invoiceId)
      ? position
      : goneFrom(position, kept.get(position.charge.id));
    sheet.add(
      position.charge,
      opposite(gone),
      isReduction(position.charge) ? '0' : negated(gone.quantity),
    );
  }
  return sheet;
}

/** Withdrawn ones too, since they may still be on an invoice. */
function wantedReductions(
  bill: Bill,
  single: SingleInvoice,
  kept: ReadonlyMap<string, NetCharge>,
  invoiceIds: ReadonlyMap<string, string>,
): Wanted[] {
  return bill.charges
    .filter((charge) => isReduction(charge) && charge.reversesId === null)
    .map((charge) => {
      const item = bill.items.find(({ id }) => id === charge.sourceReference);
      const rates = single.lines.get(charge.id);
      return {
        charge,
        subtotal: (rates?.subtotal ?? 0) + overuseOf(kept.get(charge.id), bill.row.baseline),
        rates,
        invoiceId: item?.invoiceId ?? invoiceIds.get(item?.adjustsChargeId ?? ''),
      };
    });
}

function unusedOf(charges: readonly NetCharge[], sheets: readonly Worksheet[]): UnusedReduction[] {
  return charges
    .filter(({ charge }) => isReduction(charge))
    .map(({ charge: { id }, total }) => ({
      chargeId: id,
      amount: sumOf(sheets, (sheet) => sheet.afterFor(id).subtotal) - total,
    }))
    .filter(({ amount }) => amount !== 0);
}

export function kindOfDraft({ row, isOutpatient }: Bill): InvoiceKind {
  if (row.originalInvoiceId === null) return isOutpatient ? 'OUTPATIENT' : 'STAY';
  return row.continued ? 'CONTINUATION' : 'SUPPLEMENTARY';
}

function runningDraft(bill: Bill, lines: DraftLine[], awaitingApproval: boolean): Draft[] {
  const kind = kindOfDraft(bill);
  // A walk-in's bill is reached only through its draft, so a rebilled one stays while its lines are replaced.
  const isBeingMended =
    bill.row.admissionId === null &&
    bill.invoices.some((it) => isRunningDraft(it) && it.waitsForPerson);
  const mayBeEmpty = isBeingMended || (kind !== 'SUPPLEMENTARY' && bill.keepsEmptyDraft);
  if (lines.length === 0 && !mayBeEmpty) return [];
  return [{ kind, originalId: bill.row.originalInvoiceId, awaitingApproval, lines }];
}

/** An account has one running draft, and at most one draft credit note for each invoice. */
export function isSameDraft(draft: Draft, invoice: Invoice): boolean {
  if (invoice.status !== 'DRAFT' || isCreditNote(draft) !== isCreditNote(invoice)) return false;
  return !isCreditNote(draft) || draft.originalId === invoice.originalId;
}
