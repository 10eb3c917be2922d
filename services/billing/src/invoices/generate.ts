import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { accrue, requireBillable } from '../stays/accrue.js';
import { settle } from '../stays/handshake.js';
import { reviseStay } from '../stays/revise.js';
import { draftsFor } from './drafts.js';
import type { Invoice } from './entities.js';
import { isCreditNote } from './invoice.js';

/** Issues whatever a stay has pending, at a person's word. Gives the invoice, or else the credit note. */
export async function generateInvoice(tx: Transaction, admissionId: string): Promise<Invoice> {
  const alreadyIssued = new Set<string>();

  const { invoices } = await reviseStay(tx, admissionId, (account, prices) => {
    const { snapshot, settlement, originalInvoiceId } = account.stay;
    requireBillable(account, prices.settings);
    if (snapshot.status !== 'DISCHARGED' && !snapshot.readyForDischarge) {
      throw badInput(
        'ADMISSION_NOT_DISCHARGED',
        'An invoice needs a stay that is discharged or ready for discharge.',
        'admissionId',
      );
    }
    accrue(account, prices);
    if (draftsFor(account, prices.settings.taxEnabled).every(({ lines }) => lines.length === 0)) {
      throw originalInvoiceId === null
        ? badInput('NOTHING_TO_INVOICE', 'The stay has no unbilled charges.', 'admissionId')
        : conflict(
            'ALREADY_INVOICED',
            'The stay is already invoiced, and has no unbilled charges.',
            'admissionId',
          );
    }

    // A person has stopped the wait for pharmacy, and needs no notice to review what they issued.
    if (snapshot.status === 'DISCHARGED' && !settlement)
      settle(account, prices.settings, { quietly: true });
    for (const { id, number } of account.invoices) if (number !== null) alreadyIssued.add(id);
    return { issueNow: true };
  });

  const issued = invoices.filter(({ id, number }) => number !== null && !alreadyIssued.has(id));
  const result = issued.find((invoice) => !isCreditNote(invoice)) ?? issued[0];
  if (!result) throw new Error('Pending lines led to no document');
  return result;
}
