// Whether a transaction id that is already in the books is the same payment, sent again.
import { isDeepStrictEqual } from 'node:util';
import type { Allocation, Payment } from '../tables/payments.js';

export type Resent = Pick<
  Payment,
  'patientId' | 'amount' | 'payerId' | 'method' | 'admissionId'
> & {
  namedInvoiceIds: readonly string[];
};

/** For a payment of release 0.1.0, those that it was put against as it was received. */
function invoicesNamedBy(payment: Payment, allocations: readonly Allocation[]): string[] {
  const { id, namedInvoiceIds, importedFor, receivedAt } = payment;
  if (importedFor !== null) return [importedFor];
  return (
    namedInvoiceIds ??
    allocations
      .filter((it) => it.paymentId === id && it.allocatedAt.getTime() === receivedAt.getTime())
      .map(({ invoiceId }) => invoiceId)
  );
}

/** How the earlier payment differs, as the end of a sentence. Null when this is a repeat of it. */
export function whyNotARepeat(
  resent: Resent,
  earlier: Payment,
  allocations: readonly Allocation[],
): string | null {
  if (earlier.status === 'REFUNDED') return 'which has been refunded in full';
  if (
    earlier.amount !== resent.amount ||
    earlier.method !== resent.method ||
    earlier.patientId !== resent.patientId
  )
    return 'with another amount, method or patient';
  if (
    !isDeepStrictEqual(
      new Set(invoicesNamedBy(earlier, allocations)),
      new Set(resent.namedInvoiceIds),
    )
  )
    return 'which did not name the same invoices';
  if (resent.payerId && resent.payerId !== earlier.payerId) return "which is not that payer's";
  if (resent.admissionId !== null && resent.admissionId !== earlier.admissionId)
    return 'which did not name that stay';
  return null;
}
