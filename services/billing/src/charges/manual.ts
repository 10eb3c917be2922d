// What people put on a bill. Each is kept as an entry, and priced and posted like any other.
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, forbidden, notFound } from '@wardledger/platform/errors';
import {
  type Cents,
  type Decimal,
  formatMoney,
  MAX_CENTS,
  sumOf,
  times,
} from '@wardledger/platform/money';
import { type Day, dayIn, HOUR_MS, instantOf } from '@wardledger/platform/time';
import type { ChargeType } from '@wardledger/schema/events';
import { type Account, StayAccount } from '../accounts/account.js';
import { reviseDraft, reviseStay } from '../accounts/revise.js';
import type { ChargeCategory, ChargeCode } from '../catalogue/entities.js';
import type { Invoice } from '../invoices/entities.js';
import { isRunningDraft } from '../invoices/invoice.js';
import { codeOn, type Prices } from '../pricing/prices.js';
import { isBilledHere } from '../settings/toggles.js';
import { requireBillable } from '../stays/accrue.js';
import type { Charge, Entry } from './entities.js';
import type { Clearance } from './remove.js';

const TYPES: Partial<Record<ChargeCategory, ChargeType>> = {
  PROCEDURE: 'PROCEDURE',
  LAB: 'LAB',
  PHARMACY: 'MEDICATION',
  ROOM: 'ROOM',
};

export interface CatalogueLine {
  chargeCode: string;
  quantity: Decimal;
  unitPrice?: Cents | null;
  reason?: string | null;
  date?: Day | null;
}

export interface ManualCharge extends Pick<
  Entry,
  'type' | 'description' | 'quantity' | 'chargeCode'
> {
  unitPrice: Cents;
}

export interface Adjustment {
  description: string;
  amount: Cents;
  reason: string;
  invoiceId?: string;
}

export function addLineToInvoice(
  tx: Transaction,
  invoiceId: string,
  line: CatalogueLine,
  clearance: Clearance,
): Promise<Invoice> {
  return reviseDraft(
    tx,
    invoiceId,
    (account, _, prices) => void addLine(account, prices, line, clearance),
    [line.chargeCode],
  );
}

export function addLineToStay(
  tx: Transaction,
  admissionId: string,
  line: CatalogueLine,
  clearance: Clearance,
): Promise<Charge> {
  return postOnStay(
    tx,
    admissionId,
    (account, prices) => addLine(account, prices, line, clearance),
    line.chargeCode,
  );
}

export function createCharge(
  tx: Transaction,
  admissionId: string,
  { unitPrice, ...charge }: ManualCharge,
): Promise<Charge> {
  const add = (account: Account, prices: Prices): Entry => {
    const code =
      charge.chargeCode === null
        ? null
        : requireCode(prices, charge.chargeCode, dayIn(tx.now, account.timeZone));
    // A manager has chosen this price, so it is no concession for a manager to approve.
    return addEntry(account, { ...charge, listPrice: null, manualPrice: unitPrice }, code);
  };
  return postOnStay(tx, admissionId, add, charge.chargeCode);
}

export function createAdjustment(
  tx: Transaction,
  admissionId: string,
  adjustment: Adjustment,
): Promise<Charge> {
  return postOnStay(tx, admissionId, (account) => addAdjustment(account, adjustment), null);
}

export function addAdjustment(account: Account, { amount, ...rest }: Adjustment): Entry {
  return addEntry(
    account,
    { ...rest, type: 'ADJUSTMENT', quantity: '1', manualPrice: amount },
    null,
  );
}

export function addLine(
  account: Account,
  prices: Prices,
  line: CatalogueLine,
  clearance: Clearance,
  sourceKind: Entry['sourceKind'] = 'PERSON',
): Entry {
  const { chargeCode, quantity, unitPrice: manualPrice = null, reason = null } = line;
  const today = dayIn(account.writes.now, account.timeZone);
  const date = line.date ?? today;
  if (date > today)
    throw badInput('DATE_IN_FUTURE', 'The day of service must not be after today.', 'date');

  if (
    line.date &&
    account instanceof StayAccount &&
    date < dayIn(account.stay.snapshot.admittedAt, account.timeZone)
  ) {
    throw badInput(
      'DATE_BEFORE_ADMISSION',
      'The day of service must not be before the admission.',
      'date',
    );
  }

  const code = requireCode(prices, chargeCode, date);
  if (code.serviceType === (account.isOutpatient ? 'IPD' : 'OPD')) {
    throw badInput(
      'WRONG_SERVICE_TYPE',
      `${chargeCode} is only for ${account.isOutpatient ? 'inpatients' : 'outpatients'}.`,
      'chargeCode',
    );
  }
  if (manualPrice !== null) notePriceChange(account, clearance);

  const occurredAt =
    date === today
      ? account.writes.now
      : instantOf({ day: date, sinceMidnightMs: 12 * HOUR_MS }, account.timeZone);
  const service = {
    sourceKind,
    type: TYPES[code.category] ?? 'SERVICE',
    description: code.name,
    chargeCode,
    quantity,
    occurredAt,
  };
  // As in `createCharge`, a manager's own price is measured against nothing.
  const listPrice = manualPrice !== null && clearance.isManager ? null : code.basePrice;
  return addEntry(account, { ...service, listPrice, manualPrice, reason }, code);
}

export function requireCode(
  prices: Pick<Prices, 'codes'>,
  chargeCode: string,
  date: Day,
  field = 'chargeCode',
): ChargeCode {
  const code = codeOn(prices, chargeCode, date);
  if (code) return code;
  if (!prices.codes.has(chargeCode)) throw notFound('charge code', field);
  throw badInput('CHARGE_CODE_NOT_IN_FORCE', `${chargeCode} is not in force on ${date}.`, field);
}

/** Refuses a credit that has taken more off an invoice than it was for. */
export function requireBearable({ invoices }: Account, invoiceId: string, field: string): void {
  const documents = invoices.filter(
    (it) => it.id === invoiceId || (it.kind === 'CREDIT_NOTE' && it.originalId === invoiceId),
  );
  const excess = -sumOf(documents, ({ total }) => total);
  if (excess > 0)
    throw badInput(
      'CREDIT_TOO_LARGE',
      `That is ${formatMoney(excess)} more than is left of the invoice.`,
      field,
    );
}

/** An approval covers the prices that the manager saw, and no others. */
function notePriceChange(account: Account, { isManager, isDesk }: Clearance): void {
  if (!isDesk)
    throw forbidden(
      'MANUAL_PRICE_FORBIDDEN',
      'Ward staff add lines at the price that the price list gives.',
    );
  const draft = account.invoices.find(isRunningDraft);
  if (draft && !isManager) account.saveInvoice({ ...draft, approvedByName: null });
}

function addEntry(
  account: Account,
  fields: Pick<Entry, 'type' | 'description' | 'quantity'> & Partial<Entry>,
  code: ChargeCode | null,
): Entry {
  requireBillable(account);
  const department = code?.department ?? account.department;
  if (fields.type !== 'ADJUSTMENT' && !isBilledHere(account.settings, department)) {
    throw badInput(
      'BILLED_ELSEWHERE',
      `${department ?? 'A charge with no department'} is billed in the hospital system.`,
      'chargeCode',
    );
  }
  if (Math.abs(times(fields.manualPrice ?? fields.listPrice ?? 0, fields.quantity)) > MAX_CENTS) {
    throw badInput(
      'AMOUNT_TOO_LARGE',
      `A charge cannot pass ${formatMoney(MAX_CENTS)}.`,
      'quantity',
      'unitPrice',
    );
  }
  return account.saveEntry({
    ...{
      id: newId(),
      accountId: account.head.id,
      sourceKind: 'PERSON',
      occurredAt: account.writes.now,
    },
    ...{
      chargeCode: null,
      listPrice: null,
      manualPrice: null,
      reason: null,
      invoiceId: null,
      returnsId: null,
    },
    ...fields,
  });
}

/** Where a package splits the line, gives the last part. */
async function postOnStay(
  tx: Transaction,
  admissionId: string,
  add: (account: Account, prices: Prices) => Entry,
  code: string | null,
): Promise<Charge> {
  let entryId: string | undefined;
  const account = await reviseStay(
    tx,
    admissionId,
    (account, prices) => void (entryId = add(account, prices).id),
    code === null ? [] : [code],
  );
  const charge = account.charges.findLast(({ sourceReference }) => sourceReference === entryId);
  if (!charge)
    throw badInput(
      'BILLED_ELSEWHERE',
      "The charge's department is billed in the hospital system.",
      'chargeCode',
    );

  const notes = account.invoices.filter(
    ({ id, kind, status }) =>
      kind === 'CREDIT_NOTE' && (status === 'DRAFT' || account.justIssued.includes(id)),
  );
  if (charge.type === 'ADJUSTMENT')
    for (const { originalId } of notes) requireBearable(account, originalId ?? '', 'amount');
  return charge;
}
