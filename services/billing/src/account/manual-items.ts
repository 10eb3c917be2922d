// What people put on a bill. Each is kept as a billable item, and priced and posted like any other.
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import {
  type Cents,
  type Decimal,
  formatMoney,
  MAX_CENTS,
  times,
} from '@wardledger/platform/money';
import { type Day, dayIn, HOUR_MS, instantOf } from '@wardledger/platform/time';
import { chargeTypeOf, type Prices, requireCode } from '../pricing/prices.js';
import { type Authority, requireMaySetPrice } from '../rules/authority.js';
import { PLAIN_ITEM } from '../rules/sources.js';
import { isBilledHere } from '../rules/toggles.js';
import type { ChargeCode } from '../tables/charge-codes.js';
import type { BillableItem } from '../tables/charges.js';
import { type Account, StayAccount } from './account.js';
import { lapseApprovalOfPrices } from './approval-lapse.js';
import { requireBillable } from './stay.js';

export interface CatalogueLine {
  chargeCode: string;
  quantity: Decimal;
  unitPrice?: Cents | null;
  reason?: string | null;
  date?: Day | null;
  performedBy?: string | null;
}

export function addLine(
  account: Account,
  prices: Prices,
  line: CatalogueLine,
  authority: Authority,
  sourceKind: BillableItem['sourceKind'] = 'PERSON',
): BillableItem {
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
  if (manualPrice !== null) {
    requireMaySetPrice(authority);
    lapseApprovalOfPrices(account, authority);
  }

  const occurredAt =
    date === today
      ? account.writes.now
      : instantOf({ day: date, sinceMidnightMs: 12 * HOUR_MS }, account.timeZone);
  const service = {
    sourceKind,
    type: chargeTypeOf(code.category),
    description: code.name,
    chargeCode,
    quantity,
    occurredAt,
    performedBy: line.performedBy ?? null,
  };
  // As in `createCharge`, a manager's own price is measured against nothing.
  const listed =
    manualPrice !== null && authority.isManager
      ? {}
      : { listPrice: code.basePrice, departmentPrices: code.departmentPrices };
  return addItem(account, { ...service, ...listed, manualPrice, reason }, code);
}

export function addItem(
  account: Account,
  fields: Pick<BillableItem, 'type' | 'description' | 'quantity'> & Partial<BillableItem>,
  code: ChargeCode | null,
): BillableItem {
  requireBillable(account);
  const department = code?.department ?? account.department;
  if (fields.type !== 'ADJUSTMENT' && !isBilledHere(account.settings, department)) {
    throw badInput(
      'BILLED_ELSEWHERE',
      `${department ?? 'A charge with no department'} is billed in the hospital system.`,
      'chargeCode',
    );
  }
  const dearest = Math.max(
    fields.listPrice ?? 0,
    ...(fields.departmentPrices ?? []).map(({ price }) => price),
  );
  if (Math.abs(times(fields.manualPrice ?? dearest, fields.quantity)) > MAX_CENTS) {
    throw badInput(
      'AMOUNT_TOO_LARGE',
      `A charge cannot pass ${formatMoney(MAX_CENTS)}.`,
      'quantity',
      'unitPrice',
    );
  }
  return account.saveItem({
    ...PLAIN_ITEM,
    id: newId(),
    accountId: account.row.id,
    sourceKind: 'PERSON',
    occurredAt: account.writes.now,
    ...fields,
  });
}
