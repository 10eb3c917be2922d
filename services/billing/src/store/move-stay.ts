import type { Transaction } from '@wardledger/platform/database';
import { notify } from '@wardledger/platform/notifications';
import type { StaySnapshot } from '@wardledger/schema/events';
import type { Account } from '../account/account.js';
import { stopKeeping } from '../account/deposits.js';
import { rebill, recallAll } from '../account/recall.js';
import { isRunningDraft, isStanding } from '../rules/invoice.js';
import { required } from '../rules/records.js';
import { AccountRows } from '../tables/accounts.js';
import { Stays } from '../tables/stays.js';
import { survivorOf } from './merge.js';
import { reviseLocked, sharePackages } from './revise.js';

/**
 * When ADT moves a stay to another patient, its charges go with it. Its issued invoices are
 * rebilled, and payments stay with whoever made them. Call it before the snapshots are taken in,
 * with the accounts' locks held.
 */
export async function moveStays(tx: Transaction, snapshots: Iterable<StaySnapshot>): Promise<void> {
  for (const { admissionId: id, moveNumber = 0, patientId } of snapshots) {
    if (moveNumber === 0) continue;
    const [row, stay] = await Promise.all([tx.get(AccountRows, id), tx.get(Stays, id)]);
    if (!row || !stay || moveNumber <= (stay.snapshot.moveNumber ?? 0)) continue;
    const newPatientId = await survivorOf(tx, patientId);
    if (newPatientId === row.patientId) continue;

    const [left] = await reviseLocked(tx, [id], { change: leavePatient });
    const account = required(left);
    // The accounts that it leaves must still be loaded together, to give back what they had of it.
    for (const other of account.otherAccounts) other.updateRow({ sharesPackages: true });
    // What the first patient's payers answered stays on record in their remittances.
    account.updateRow({ patientId: newPatientId, answers: [] });
    account.updateTerms({ policies: null });
    for (const draft of account.invoices.filter(isRunningDraft))
      account.saveInvoice({ ...draft, patientId: newPatientId });
    // The new patient may have another tariff.
    await reviseLocked(tx, [id], { change: () => ({ reprice: true }) });
    for (const patient of [row.patientId, newPatientId]) await sharePackages(tx, patient);
  }
}

function leavePatient(account: Account): void {
  const standing = account.invoices.filter(isStanding);
  for (const invoice of standing) rebill(account, invoice, 'The stay was moved to another patient');
  if (standing.length > 0) recallAll(account, 'REBILLED');
  const hadMoney = account.wallet.payments.some(
    ({ admissionId }) => admissionId === account.row.id,
  );
  stopKeeping(account);
  if (standing.length === 0 && !hadMoney && !account.invoices.some(({ total }) => total !== 0))
    return;
  const numbers = standing.map(({ number }) => number).join(', ');
  notify(account.writes, {
    kind: 'STAY_MOVED',
    parameters: { credited: numbers },
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: account.row.id,
    message: [
      'A stay has moved to another patient, with its charges, discount and cover. Payments stay with whoever made them.',
      ...(numbers
        ? [`Credited in full: ${numbers}. The new draft waits for a person to issue it.`]
        : []),
    ].join(' '),
  });
}
