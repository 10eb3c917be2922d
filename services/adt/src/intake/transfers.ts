// What an A02 and an A12 do. A transfer has no name but its time.
import type { Stay } from '../stays/entities.js';
import * as rules from '../stays/stay.js';
import { CORRECTED, type Decision, outOfDate, type Report } from './report.js';

export function transfer(stay: Stay, report: Report): Decision {
  const at = report.at.toISOString();
  const { awaited } = stay.cancelledTransfers.find((it) => it.at === at) ?? {};
  if (awaited && writtenAt(report) <= awaited.cancelledAt) {
    return outOfDate(
      rules.move(rules.rememberCancelled(stay, { at }), awaited.standIn),
      `The transfer at ${at} came after its cancellation. The one at ${awaited.standIn.at} has been put back.`,
    );
  }
  const { location, type = null } = report;
  return [
    'wardledger.admission.transferred',
    location ? rules.transfer(stay, report.at, location, type) : stay,
  ];
}

/** Takes back the transfer made at that time. Failing that, the last one before it is assumed. */
export function cancelTransfer(stay: Stay, report: Report): Decision {
  rules.requireNotCancelled(stay);
  const at = report.at.toISOString();
  const last = rules.lastTransfer(stay, report.at);
  const isRestated = last?.at !== at && stay.cancelledTransfers.some((it) => it.at === at);
  if (isRestated) return [CORRECTED, stay];

  const cancelled = rules.cancelTransfer(stay, last);
  if (!last || last.at === at) return [CORRECTED, cancelled];

  // Some senders give the time of the cancellation itself. An earlier time is a transfer's.
  const cancelledAt = writtenAt(report);
  const mayArrive = report.isTimeStated && at < cancelledAt;
  return [
    CORRECTED,
    rules.rememberCancelled(
      cancelled,
      mayArrive ? { at, awaited: { cancelledAt, standIn: last } } : { at },
    ),
    [
      'CANCELLED_TRANSFER_ASSUMED',
      `No transfer was made at ${at}, so the one at ${last.at} has been cancelled.`,
    ],
  ];
}

function writtenAt({ recordedAt, sentAt, at }: Report): string {
  return (recordedAt ?? sentAt ?? at).toISOString();
}
