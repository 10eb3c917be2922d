import { Refusal } from '@wardledger/platform/errors';
import type { Bed } from '@wardledger/schema/events';
import type { Stay } from '../stays/entities.js';
import type { StayEvent } from '../stays/record.js';
import * as rules from '../stays/stay.js';
import type { Notice } from './notice.js';
import { opensStay, type Trigger } from './requirements.js';

export const UNKNOWN_VISIT = 'UNKNOWN_VISIT';

export type StayTrigger = Exclude<Trigger, 'A28' | 'A31' | 'A34' | 'A40'>;

/** A notice with its place looked up, and with the parts that its trigger requires. */
export interface Report extends Omit<Notice, 'location' | 'at' | 'datedAt' | 'visitNumber'> {
  visitNumber: string;
  patientId: string;
  location: Bed | null | undefined;
  at: Date;
  datedAt: Date;
}

export type Decision = [event: StayEvent, stay: Stay, warning?: string];

const CORRECTED = 'wardledger.admission.corrected';

/** What a message does to its stay. A hospital system may restate what we know; that is no fault. */
export function decide(trigger: StayTrigger, report: Report, known: Stay | undefined): Decision {
  if (opensStay(trigger))
    return opening(trigger === 'A01' ? 'ADMISSION' : 'REGISTRATION', report, known);
  if (!known) {
    const message = `Visit ${report.visitNumber} has not been admitted. This message will be applied when it is.`;
    throw new Refusal('NOT_FOUND', UNKNOWN_VISIT, message);
  }

  const stay = rules.withDetails(known, report);
  const { at, type, location } = report;
  switch (trigger) {
    case 'A02':
      return [
        'wardledger.admission.transferred',
        location ? rules.transfer(stay, at, location, type ?? null) : stay,
      ];
    case 'A03':
      if (stay.dischargedAt?.getTime() === at.getTime()) return [CORRECTED, stay];
      return ['wardledger.discharge.discharged', rules.discharge(stay, at)];
    case 'A06':
    case 'A07': {
      const usual = trigger === 'A06' ? 'HOSPITALIZATION' : 'AMBULATORY';
      return [
        'wardledger.admission.class-changed',
        rules.changeClass(stay, at, type ?? usual, location ?? null),
      ];
    }
    case 'A08':
      return [CORRECTED, stay];
    case 'A11':
      if (stay.status === 'CANCELLED') return [CORRECTED, known];
      return ['wardledger.admission.cancelled', rules.cancel(stay, report.datedAt)];
    case 'A12':
      return [CORRECTED, rules.cancelTransfer(stay, report.isTimeStated ? at : undefined)];
    case 'A13':
      return ['wardledger.discharge.cancelled', rules.cancelDischarge(stay)];
  }
}

function opening(kind: rules.Opening['kind'], report: Report, stay: Stay | undefined): Decision {
  const admitted = 'wardledger.admission.admitted';
  if (!stay)
    return [admitted, rules.open(report.patientId, report.visitNumber, { ...report, kind })];

  if (stay.cancelledAt) {
    if (report.at > stay.cancelledAt || report.datedAt > stay.cancelledAt)
      return [admitted, rules.reopen(stay, { ...report, kind })];
    return [
      CORRECTED,
      stay,
      'The message is dated before the admission was cancelled, so the stay remains cancelled.',
    ];
  }
  const [{ kind: was }] = stay.movements;
  // A registration that arrives after the admission does not undo it.
  if (kind === 'REGISTRATION' && was === 'ADMISSION')
    return [CORRECTED, rules.withDetails(stay, report)];
  // The time at which a correction was written is not a new time of admission.
  const at = report.isTimeStated || kind !== was ? report.at : stay.admittedAt;
  return [kind === was ? CORRECTED : admitted, rules.correctOpening(stay, { ...report, kind, at })];
}
