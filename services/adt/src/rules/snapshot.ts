import type { Doubt, StaySnapshot } from '@wardledger/schema/events';
import type { Stay } from '../tables/stays.js';
import { holdsInvoice, openDoubts } from './doubts.js';
import { leavesOf } from './leaves.js';
import { timeline } from './timeline.js';

/** A stay as its events carry it. The optional fields are left out while they are empty. */
export function snapshotOf(stay: Stay): StaySnapshot {
  const snapshot: StaySnapshot = {
    admissionId: stay.id,
    version: stay.version,
    visitNumber: stay.visitNumber,
    patientId: stay.patientId,
    status: stay.status,
    financialClass: stay.financialClass,
    readyForDischarge: stay.readyForDischarge,
    admittedAt: stay.admittedAt.toISOString(),
    dischargedAt: stay.dischargedAt?.toISOString() ?? null,
    dischargeNumber: stay.dischargeNumber,
    cancellationNumber: stay.cancellationNumber,
    movements: timeline(stay),
  };
  const leaves = leavesOf(stay);
  const doubts = openDoubts(stay).map(({ kind, message, until = null }): Doubt => ({
    kind,
    message,
    holdsInvoice: holdsInvoice(kind),
    until,
  }));
  if (leaves.length > 0) snapshot.leaves = leaves;
  if (doubts.length > 0) snapshot.doubts = doubts;
  if (stay.moveNumber > 0) snapshot.moveNumber = stay.moveNumber;
  if (stay.status === 'DISCHARGED' && stay.reportCountAtDischarge > 0)
    snapshot.chargeReportCount = stay.reportCountAtDischarge;
  return snapshot;
}
