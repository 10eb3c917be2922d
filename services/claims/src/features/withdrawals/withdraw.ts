// An export never says that a facture was dropped, or moved to another day or patient, so a person
// withdraws the old claim.
import { newId, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { lockClaims, lockInvoices } from '../../store/locks.js';
import { Claims } from '../../tables/claims.js';
import { type Withdrawal, Withdrawals } from '../../tables/withdrawals.js';

export async function withdrawClaim(tx: Transaction, { id }: { id: string }): Promise<Withdrawal> {
  // The invoice check takes these locks in the same order.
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
  // If an invoice has the same line, its next check stores that line as a claim again.
  await tx.sql('UPDATE invoices SET is_pending = true WHERE claim_ids ? $1', [id]);
  tx.audit('claim-withdrawn', id, { runId, facture, date, code });
  return tx.save(Withdrawals, {
    id: newId(),
    claimId: id,
    facture,
    date,
    code,
    withdrawnAt: tx.now,
    withdrawnByName: tx.cause.actor.name,
  });
}
