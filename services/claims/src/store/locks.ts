import type { Transaction } from '@wardledger/platform/database';

export function lockInvoices(tx: Transaction): Promise<void> {
  return tx.lock(['invoices']);
}

/**
 * A run and an invoice check may write the same claims in different orders, which could deadlock.
 */
export function lockClaims(tx: Transaction): Promise<void> {
  return tx.lock(['claims']);
}
