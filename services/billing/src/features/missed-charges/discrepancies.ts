// The audit as one of the checks of the books.
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { Discrepancy, Runtime } from '@wardledger/platform/service';
import type { MissedCause } from '../../rules/missed-charge.js';
import { audit } from './audit.js';
import type { Selection } from './evidence.js';
import { linesIn, waitingMessages } from './waiting-lines.js';

const CHECK = 'missed-charges';
const MAX_LISTED = 1000;

/** Only an event that is lost or parked is a fault. The rest is someone's decision, or a matter of time. */
export async function missedChargeDiscrepancies(
  runtime: Runtime,
  tenant: string,
  selection: Selection,
): Promise<Discrepancy[]> {
  const faults: Discrepancy[] = [];
  const others = new Map<MissedCause, { count: number; amount: Cents }>();
  for await (const { missed } of audit(runtime, tenant, selection)) {
    for (const { admissionId, cause, sourceKind, sourceReference, amount } of missed) {
      if (cause === 'LOST' || cause === 'PARKED') {
        const what = sourceKind
          ? `${sourceKind} ${sourceReference}, worth ${formatMoney(amount ?? 0)},`
          : 'News of the stay';
        if (faults.length < MAX_LISTED)
          faults.push({
            check: CHECK,
            subject: admissionId,
            message: `${what} is ${cause.toLowerCase()}. admissionBillingReplay bills it.`,
          });
      } else {
        const sum = others.get(cause) ?? { count: 0, amount: 0 };
        others.set(cause, { count: sum.count + 1, amount: sum.amount + (amount ?? 0) });
      }
    }
  }
  const notes: Discrepancy[] = [...others].map(([cause, { count, amount }]) => ({
    check: CHECK,
    subject: cause,
    isNote: true,
    message: `${count} ${cause === 'DOUBT' ? 'in doubt' : 'not billed'}${amount === 0 ? '' : `, worth ${formatMoney(amount)}`}. missedCharges lists them.`,
  }));
  const waiting = linesIn(await waitingMessages(runtime, tenant, {})).length;
  if (waiting > 0)
    notes.push({
      check: CHECK,
      subject: 'WAITING_FOR_STAY',
      isNote: true,
      message: `${waiting} not billed. missedCharges lists them as waitingLines.`,
    });
  return [...faults, ...notes];
}
