/** Every ADT trigger of HL7 table 0003, by what is done with it. One that is not here is not applied. */
export const TRIGGERS = {
  // Applied
  A01: 'ADMIT',
  A02: 'TRANSFER',
  A03: 'DISCHARGE',
  A04: 'REGISTER',
  A06: 'CHANGE_CLASS',
  A07: 'CHANGE_CLASS',
  A08: 'UPDATE',
  A11: 'CANCEL',
  A12: 'CANCEL',
  A13: 'CANCEL',
  A17: 'TRANSFER', // a swap, which is two
  A18: 'CHANGE_MRN',
  A21: 'LEAVE',
  A22: 'LEAVE', // the return
  A28: 'UPDATE_PERSON',
  A30: 'CHANGE_MRN',
  A31: 'UPDATE_PERSON',
  A34: 'MERGE',
  A35: 'CHANGE_ACCOUNT',
  A36: 'CHANGE_MRN_AND_ACCOUNT',
  A39: 'CHANGE_MRN',
  A40: 'MERGE',
  A41: 'CHANGE_ACCOUNT',
  A42: 'RENUMBER_VISIT',
  A44: 'MOVE_ACCOUNT',
  A45: 'MOVE_VISIT',
  A46: 'CHANGE_MRN',
  A47: 'CHANGE_MRN',
  A49: 'CHANGE_ACCOUNT',
  A50: 'RENUMBER_VISIT',
  A52: 'CANCEL', // a leave
  A53: 'CANCEL', // a return

  // Harmless: no bill depends on them, so they are only stored
  A05: 'HARMLESS', // pre-admit
  A09: 'HARMLESS', // departing, for tracking
  A10: 'HARMLESS', // arriving, for tracking
  A14: 'HARMLESS', // pending admit
  A15: 'HARMLESS', // pending transfer
  A16: 'HARMLESS', // pending discharge
  A19: 'HARMLESS', // query
  A20: 'HARMLESS', // bed status
  A25: 'HARMLESS', // cancel pending discharge
  A26: 'HARMLESS', // cancel pending transfer
  A27: 'HARMLESS', // cancel pending admit
  A32: 'HARMLESS', // cancel arriving
  A33: 'HARMLESS', // cancel departing
  A38: 'HARMLESS', // cancel pre-admit
  A54: 'HARMLESS', // change attending doctor
  A55: 'HARMLESS', // cancel that
  A60: 'HARMLESS', // allergies
  A61: 'HARMLESS', // change consulting doctor
  A62: 'HARMLESS', // cancel that

  // Not applied: a person is asked to look
  A23: 'PURGE', // delete a visit's record
  A24: 'NOT_APPLIED', // link patients
  A29: 'PURGE', // delete a person's record
  A37: 'NOT_APPLIED', // unlink patients
  A43: 'NOT_APPLIED', // move an identifier to another person
  A48: 'NOT_APPLIED', // change the alternate patient id
  A51: 'NOT_APPLIED', // change the alternate visit id
} as const;

export type Action = (typeof TRIGGERS)[keyof typeof TRIGGERS];

export function actionOf(trigger: string): Action {
  return Object.hasOwn(TRIGGERS, trigger)
    ? TRIGGERS[trigger as keyof typeof TRIGGERS]
    : 'NOT_APPLIED';
}

export function groupOf(trigger: string): 'APPLIED' | 'HARMLESS' | 'NOT_APPLIED' {
  const action = actionOf(trigger);
  if (action === 'PURGE') return 'NOT_APPLIED';
  return action === 'HARMLESS' || action === 'NOT_APPLIED' ? action : 'APPLIED';
}

const REFUSABLE = new Set('A01 A02 A03 A04 A06 A07 A08 A11 A12 A13 A28 A31 A34 A40'.split(' '));

/**
 * Only these can get AE for what they say. Senders have always had AA for the others, and many stall
 * on AE, so one of those that cannot be applied waits or raises a doubt instead.
 */
export function mayBeRefused(trigger: string): boolean {
  return REFUSABLE.has(trigger);
}

export function opensStay(trigger: string): trigger is 'A01' | 'A04' {
  return trigger === 'A01' || trigger === 'A04';
}

const CHANGES_OF_IDENTIFIER: readonly Action[] = [
  'MERGE',
  'CHANGE_MRN',
  'CHANGE_MRN_AND_ACCOUNT',
  'CHANGE_ACCOUNT',
  'RENUMBER_VISIT',
  'MOVE_ACCOUNT',
  'MOVE_VISIT',
];

/** Whether it changes which patient or stay a number leads to. */
export function changesIdentifier(trigger: string): boolean {
  return CHANGES_OF_IDENTIFIER.includes(actionOf(trigger));
}
