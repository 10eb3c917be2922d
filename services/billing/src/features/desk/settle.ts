// A visit's lines, invoice and payments in one transaction.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict, Refusal } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { dueAtCheckout } from '../../account/checkout.js';
import { addLine, type CatalogueLine } from '../../account/manual-items.js';
import type { Authority } from '../../rules/authority.js';
import { runningBill } from '../../rules/bill-review.js';
import { runningLines } from '../../rules/drafts.js';
import { isCreditNote, isRunningDraft, isStanding } from '../../rules/invoice.js';
import { takeTenders, type Tender } from '../../rules/tenders.js';
import { type Change, reviseStay } from '../../store/revise.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type Payment, Payments } from '../../tables/payments.js';
import { finalizeInvoice } from '../invoices/finalize.js';
import { recordPayment } from '../payments/receive.js';

export interface AtTheDesk {
  admissionId: string;
  lines: CatalogueLine[];
  tenders: (Tender & Pick<Payment, 'transactionId' | 'cardLast4'>)[];
}

export interface Settlement {
  invoice: Invoice;
  total: Cents;
  insurerDue: Cents;
  due: Cents;
  tendered: Cents;
  change: Cents;
  remaining: Cents;
}

/** Makes a refusal name the row that it is about. */
function refuseRow(row: string, error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const fields = error.fields.map((field) => `${row}.${field}`);
  throw new Refusal(error.code, error.reason, error.message, fields);
}

async function addAndIssue(
  tx: Transaction,
  { admissionId, lines }: AtTheDesk,
  authority: Authority,
): Promise<Invoice[]> {
  const addLines: Change = (account, prices) => {
    for (const [index, line] of lines.entries()) {
      try {
        addLine(account, prices, line, authority);
      } catch (error) {
        refuseRow(`lines.${index}`, error);
      }
    }
    // Or the patient would be asked to pay for what has been taken off the bill.
    return { issue: isCreditNote };
  };
  const codes = lines.map(({ chargeCode }) => chargeCode);
  const account = await reviseStay(tx, admissionId, addLines, codes);
  const draft = account.invoices.find(isRunningDraft);
  if (draft && runningLines(account.bill).length > 0) await finalizeInvoice(tx, draft.id);
  return tx.findBy(Invoices, 'accountId', [admissionId]);
}

export async function settle(
  tx: Transaction,
  atTheDesk: AtTheDesk,
  authority: Authority,
  expectedDue?: Cents | null,
): Promise<Settlement> {
  const { admissionId, tenders } = atTheDesk;
  const invoices = await addAndIssue(tx, atTheDesk, authority);
  const invoice = invoices.findLast(isStanding);
  if (!invoice) throw badInput('NOTHING_TO_INVOICE', 'The bill has no lines yet.', 'lines');

  const due = dueAtCheckout(invoices);
  if (due !== (expectedDue ?? due)) {
    throw conflict(
      'DUE_CHANGED',
      `The bill has changed, and ${formatMoney(due)} is now due. Nothing was done.`,
      'expectedDue',
    );
  }

  const { kept, tendered, change } = takeTenders(due, tenders);
  const { patientId } = invoice;
  const known = new Set((await tx.findBy(Payments, 'patientId', [patientId])).map(({ id }) => id));
  // Cash goes last: it writes off a small balance, which another tender may be there to pay.
  const cashLast = kept.toSorted(
    (a, b) => Number(a.method === 'CASH') - Number(b.method === 'CASH'),
  );
  for (const { index, ...tender } of cashLast) {
    const row = `tenders.${index}`;
    const { id, number } = await recordPayment(tx, { ...tender, patientId, admissionId }, []).catch(
      (error: unknown) => refuseRow(row, error),
    );
    // Alone, a transaction that is sent again is a harmless repeat. Here it would count as new money.
    if (known.has(id)) {
      throw conflict(
        'DUPLICATE_TRANSACTION',
        `That transaction is already posted as ${number}.`,
        `${row}.transactionId`,
      );
    }
    known.add(id);
  }

  const { total, insurerDue } = runningBill(admissionId, invoices, []);
  // Less than the tenders leave, if a small balance has been written off.
  const remaining = dueAtCheckout(await tx.findBy(Invoices, 'accountId', [admissionId]));
  const sums = { total, insurerDue, due, tendered, change, remaining };
  return { invoice: await tx.linked(Invoices, invoice.id), ...sums };
}
