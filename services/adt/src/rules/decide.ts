import { Refusal } from '@wardledger/platform/errors';
import type { Stay } from '../tables/stays.js';
import { opening } from './openings.js';
import { CORRECTED, datedAt, type Decision, outOfDate, type StayEvent } from './stay-event.js';
import * as rules from './stay.js';
import { cancelTransfer, transfer } from './transfers.js';
import { opensStay, type Trigger } from './triggers.js';

export const UNKNOWN_VISIT = 'UNKNOWN_VISIT';

export type StayTrigger = Exclude<Trigger, 'A28' | 'A31' | 'A34' | 'A40'>;

/** What a message does to its stay. A hospital system may restate what we know; that is no fault. */
export function decide(trigger: StayTrigger, event: StayEvent, known: Stay | undefined): Decision {
  if (opensStay(trigger))
    return opening({ ...event, kind: trigger === 'A01' ? 'ADMISSION' : 'REGISTRATION' }, known);
  if (!known) {
    const message = `Visit ${event.visitNumber} has not been admitted. This message will be applied when it is.`;
    throw new Refusal('NOT_FOUND', UNKNOWN_VISIT, message);
  }

  const stay = rules.withDetails(known, event);
  const { at, type, location } = event;
  switch (trigger) {
    case 'A02':
      return transfer(stay, event);
    case 'A03':
      return discharge(stay, event);
    case 'A06':
    case 'A07': {
      const usual = trigger === 'A06' ? 'HOSPITALIZATION' : 'AMBULATORY';
      return [
        'wardledger.admission.class-changed',
        rules.changeClass(
          { ...stay, visitNumber: event.visitNumber },
          at,
          type ?? usual,
          location ?? null,
        ),
      ];
    }
    case 'A08':
      return [CORRECTED, stay];
    case 'A11':
      if (stay.status === 'CANCELLED') return [CORRECTED, known];
      return ['wardledger.admission.cancelled', rules.cancel(stay, datedAt(event))];
    case 'A12':
      return cancelTransfer(stay, event);
    case 'A13':
      return cancelDischarge(stay, event);
  }
}

function discharge(stay: Stay, event: StayEvent): Decision {
  const { at: stated, dayEndsAt = stated, receivedAt } = event;
  // A day with no hour begins before an admission on that day.
  const at = stated < stay.admittedAt && stay.admittedAt < dayEndsAt ? stay.admittedAt : stated;
  if (stay.dischargedAt?.getTime() === at.getTime()) return [CORRECTED, stay];
  // A discharge that is mistyped into the future must not outrank its own cancellation.
  const recordedAt = datedAt(event) < receivedAt ? datedAt(event) : receivedAt;
  return ['wardledger.discharge.discharged', rules.discharge(stay, at, recordedAt)];
}

function cancelDischarge(stay: Stay, event: StayEvent): Decision {
  const { dischargedAt, dischargeRecordedAt } = stay;
  // With no EVN-2 to date it, its time may be that of the discharge that it cancels.
  const namesIt = !event.recordedAt && event.at.getTime() === dischargedAt?.getTime();
  if (dischargeRecordedAt && datedAt(event) < dischargeRecordedAt && !namesIt) {
    return outOfDate(
      stay,
      `The cancellation of ${datedAt(event).toISOString()} was recorded before the discharge, which stands.`,
    );
  }
  return ['wardledger.discharge.cancelled', rules.cancelDischarge(stay)];
}
