// No file says that a facture was dropped, or moved to another day or patient. A person must.
import { newId, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { lockInvoices } from '../invoices/subscription.js';
import { lockClaims } from '../runs/process.js';
import { Claims } from '../store/claims.js';
import { type Withdrawal, Withdrawals } from './entities.js';

export async function withdrawClaim(tx: Transaction, { id }: { id: string }): Promise<Withdrawal> {
  // In the order that the invoice checks take them.
  await lockInvoices(tx);
  await lockClaims(tx);
  const claim = await tx.get(Claims, id);
  if (!claim) throw notFound('claim', 'id');
  const { runId, facture, date, code } = claim;
  if (runId === null) {
    throw conflict(
      'CLAIM_ON_INVOICE',
      `This claim is a line of invoice ${facture}. Credit the line to withdraw it.`,
      'id',
    );
  }

  await tx.sql('DELETE FROM claims WHERE id = $1', [id]);
  // An invoice that has the same line still claims it.
  await tx.sql('UPDATE invoices SET is_pending = true WHERE claim_ids ? $1', [id]);
  tx.audit('claim-withdrawn', id, { runId, facture, date, code });
  return tx.save(Withdrawals, {
    ...{ id: newId(), claimId: id, facture, date, code },
    ...{ withdrawnAt: tx.now, withdrawnByName: tx.cause.actor.name },
  });
}
