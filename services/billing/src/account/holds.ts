// Whether a discharged stay's documents are issued without a person, and who is told when they are not.
import { notify } from '@wardledger/platform/notifications';
import { isReduction, unbilled } from '../rules/bill.js';
import { kindOfDraft } from '../rules/drafts.js';
import { type Hold, holdOn } from '../rules/holds.js';
import { isCreditNote, isRunningDraft } from '../rules/invoice.js';
import { allDoubts } from '../rules/line-findings.js';
import type { Invoice } from '../tables/invoices.js';
import type { StayAccount } from './account.js';

/** Credit notes never wait: a hold is against billing the patient too much, or too often. */
export function automaticIssue(account: StayAccount): (draft: Invoice) => boolean {
  if (!account.stay.settlement?.automatic) return () => false;
  const isHeld = account.awaitsPolicy || currentHold(account) !== undefined;
  return (draft) => isCreditNote(draft) || !(isHeld || draft.waitsForPerson);
}

/** Notes when the job must look at the stay again. */
export function noteHold(account: StayAccount): void {
  const waits = account.stay.settlement?.automatic && account.invoices.some(isRunningDraft);
  account.update({ heldUntil: (waits ? currentHold(account)?.until : null) ?? null });
}

function currentHold({ stay, settings, writes, bill }: StayAccount): Hold | undefined {
  const { billHoldHours } = settings;
  if (billHoldHours === 0 || kindOfDraft(bill) !== 'SUPPLEMENTARY')
    return holdOn(stay.snapshot, undefined, billHoldHours, writes.now);
  const [firstLateChargeAt] = unbilled(bill)
    .filter(({ charge }) => !isReduction(charge))
    .map(({ charge }) => charge.postedAt)
    .sort((left, right) => left.getTime() - right.getTime());
  return holdOn(stay.snapshot, firstLateChargeAt, billHoldHours, writes.now);
}

/** Tells billing staff of each doubt that a stay is discharged with, or gains afterwards, once. */
export function notifyDoubts(account: StayAccount): void {
  const { id, snapshot, notifiedDoubts } = account.stay;
  const doubts =
    snapshot.status === 'DISCHARGED' ? allDoubts(account.stay, account.writes.now) : [];
  account.update({ notifiedDoubts: doubts.map(({ message }) => message) });
  const fresh = doubts.filter(({ message }) => !notifiedDoubts.includes(message));
  if (fresh.length === 0) return;
  const effect = fresh.some(({ holdsInvoice }) => holdsInvoice)
    ? 'No invoice is issued automatically until that is corrected or dismissed.'
    : 'Its bill may be wrong.';
  const detail = [...fresh.map(({ message }) => message), effect].join(' ');
  notify(account.writes, {
    kind: 'STAY_IN_DOUBT',
    parameters: { detail },
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: `A discharged stay is in doubt. ${detail}`,
  });
}
