import { Refusal } from '@wardledger/platform/errors';
import type { Stay } from '../stays/entities.js';
import * as rules from '../stays/stay.js';
import { opening } from './openings.js';
import { CORRECTED, datedAt, type Decision, outOfDate, type Report } from './report.js';
import { opensStay, type Trigger } from './requirements.js';
import { cancelTransfer, transfer } from './transfers.js';

export const UNKNOWN_VISIT = 'UNKNOWN_VISIT';

export type StayTrigger = Exclude<Trigger, 'A28' | 'A31' | 'A34' | 'A40'>;

/** What a message does to its stay. A hospital system may restate what we know; that is no fault. */
export function decide(trigger: StayTrigger, report: Report, known: Stay | undefined): Decision {
  if (opensStay(trigger))
    return opening({ ...report, kind: trigger === 'A01' ? 'ADMISSION' : 'REGISTRATION' }, known);
  if (!known) {
    const message = `Visit ${report.visitNumber} has not been admitted. This message will be applied when it is.`;
    throw new Refusal('NOT_FOUND', UNKNOWN_VISIT, message);
  }

  const stay = rules.withDetails(known, report);
  const { at, type, location } = report;
  switch (trigger) {
    case 'A02':
      return transfer(stay, report);
    case 'A03':
      return discharge(stay, report);
    case 'A06':
    case 'A07': {
      const usual = trigger === 'A06' ? 'HOSPITALIZATION' : 'AMBULATORY';
      return [
        'wardledger.admission.class-changed',
        rules.changeClass(
          { ...stay, visitNumber: report.visitNumber },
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
      return ['wardledger.admission.cancelled', rules.cancel(stay, datedAt(report))];
    case 'A12':
      return cancelTransfer(stay, report);
    case 'A13':
      return cancelDischarge(stay, report);
  }
}

function discharge(stay: Stay, report: Report): Decision {
  const { at: stated, dayEndsAt = stated, receivedAt } = report;
  // A day with no hour begins before an admission on that day.
  const at = stated < stay.admittedAt && stay.admittedAt < dayEndsAt ? stay.admittedAt : stated;
  if (stay.dischargedAt?.getTime() === at.getTime()) return [CORRECTED, stay];
  // A discharge that is mistyped into the future must not outrank its own cancellation.
  const recordedAt = datedAt(report) < receivedAt ? datedAt(report) : receivedAt;
  return ['wardledger.discharge.discharged', rules.discharge(stay, at, recordedAt)];
}

function cancelDischarge(stay: Stay, report: Report): Decision {
  const { dischargedAt, dischargeRecordedAt } = stay;
  // With no EVN-2 to date it, its time may be that of the discharge that it cancels.
  const namesIt = !report.recordedAt && report.at.getTime() === dischargedAt?.getTime();
  if (dischargeRecordedAt && datedAt(report) < dischargeRecordedAt && !namesIt) {
    return outOfDate(
      stay,
      `The cancellation of ${datedAt(report).toISOString()} was recorded before the discharge, which stands.`,
    );
  }
  return ['wardledger.discharge.cancelled', rules.cancelDischarge(stay)];
}
