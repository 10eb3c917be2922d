import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { InvoiceKind } from '@wardledger/schema/events';

export type InvoiceStatus =
  'DRAFT' | 'FINALIZED' | 'PARTIALLY_PAID' | 'PAID' | 'CANCELLED' | 'REFUNDED';

export interface Amounts {
  subtotal: Cents;
  discount: Cents;
  tax: Cents;
  total: Cents;
}

const AMOUNTS = { subtotal: 'money', discount: 'money', tax: 'money', total: 'money' } as const;

/** One of `amount` and `percent` is set. */
export interface DiscountTerms {
  amount: Cents | null;
  percent: Decimal | null;
  reason: string;
  requestedByName: string;
}

/** What an insurer has agreed to pay. */
export interface Coverage {
  insurer: string;
  authorisation: string | null;
  amount: Cents;
}

/** What one payer owes of an invoice, net of its credit notes. The patient owes the rest. */
export interface PayerShare {
  payerId: string;
  amount: Cents;
  paid: Cents;
  /** The contractual allowance that is booked against it. */
  allowed: Cents;
  writtenOff: Cents;
}

export interface Dispute {
  reason: string;
  raisedAt: string;
  raisedByName: string;
  status: 'OPEN' | 'ESCALATED' | 'RESOLVED';
  resolution: string | null;
}

export interface Instalment {
  dueOn: Day;
  amount: Cents;
}

export interface Invoice extends Amounts {
  id: string;
  kind: InvoiceKind;
  status: InvoiceStatus;
  number: string | null;
  accountId: string;
  admissionId: string | null;
  patientId: string;
  /** The invoice that this one supplements, continues or credits. */
  originalId: string | null;
  currency: string;
  /** This, the approval and the coverage show the account's terms. They decide nothing. */
  discountTerms: DiscountTerms | null;
  approvedByName: string | null;
  awaitingApproval: boolean;
  coverage: Coverage | null;
  dispute: Dispute | null;
  instalments: Instalment[];
  emergencyDischarge: boolean;
  dueOn: Day | null;
  reminderCount: number;
  remindedOn: Day | null;
  exportedAt: Date | null;
  hisInvoiceId: string | null;
  paid: Cents;
  credited: Cents;
  writtenOff: Cents;
  /** The part of `writtenOff` that a cash payment left. It goes when that money does. */
  smallBalance: Cents;
  /** In order of priority. */
  shares: PayerShare[];
  /** The sum of its shares' contractual allowances. */
  allowed: Cents;
  /** Whether tax was on when it was issued. Its lines keep that. */
  isTaxed: boolean;
  /** The recalled invoices whose charges it bills again, and those that they reissued. */
  reissues: string[];
  /** A rebilled draft, which is never issued automatically. */
  waitsForPerson: boolean;
  /** Issued since the stay's latest discharge, so that cancelling that discharge can recall it. */
  followsDischarge: boolean;
  notes: string | null;
  issuedAt: Date | null;
  issuedBy: string | null;
  issuedByName: string | null;
}

export const Invoices = table<Invoice>('invoices', {
  id: 'id',
  kind: 'text',
  status: 'text',
  number: 'text',
  accountId: 'id',
  admissionId: 'id',
  patientId: 'id',
  originalId: 'id',
  currency: 'text',
  ...AMOUNTS,
  discountTerms: 'json',
  approvedByName: 'text',
  awaitingApproval: 'boolean',
  coverage: 'json',
  dispute: 'json',
  instalments: 'json',
  emergencyDischarge: 'boolean',
  dueOn: 'day',
  reminderCount: 'integer',
  remindedOn: 'day',
  exportedAt: 'instant',
  hisInvoiceId: 'text',
  paid: 'money',
  credited: 'money',
  writtenOff: 'money',
  smallBalance: 'money',
  shares: 'json',
  allowed: 'money',
  isTaxed: 'boolean',
  reissues: 'json',
  waitsForPerson: 'boolean',
  followsDischarge: 'boolean',
  notes: 'text',
  issuedAt: 'instant',
  issuedBy: 'text',
  issuedByName: 'text',
});

/** A draft to which nothing has happened yet. */
export const UNTOUCHED = {
  status: 'DRAFT',
  number: null,
  discountTerms: null,
  approvedByName: null,
  coverage: null,
  dispute: null,
  instalments: [],
  emergencyDischarge: false,
  dueOn: null,
  reminderCount: 0,
  remindedOn: null,
  exportedAt: null,
  hisInvoiceId: null,
  paid: 0,
  credited: 0,
  writtenOff: 0,
  smallBalance: 0,
  shares: [],
  allowed: 0,
  isTaxed: false,
  reissues: [],
  waitsForPerson: false,
  followsDischarge: false,
  notes: null,
  issuedAt: null,
  issuedBy: null,
  issuedByName: null,
} satisfies Partial<Invoice>;

/** A charge as it stands on a document. With no units, it restates the discount and tax of one. */
export interface DraftLine extends Amounts {
  chargeId: string;
  /** The earlier line that this one takes back, or a part of. */
  creditsLineId: string | null;
  quantity: Decimal;
}

export interface Line extends DraftLine {
  id: string;
  invoiceId: string;
}

export const Lines = table<Line>(
  'invoice_lines',
  {
    id: 'id',
    invoiceId: 'id',
    chargeId: 'id',
    creditsLineId: 'id',
    quantity: 'decimal',
    ...AMOUNTS,
  },
  { appendOnly: true },
);
