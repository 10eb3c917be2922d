// What an A02 and an A12 do. HL7 gives a transfer no id, so it is identified by its time.
import type { Stay } from '../tables/stays.js';
import { CORRECTED, type Decision, outOfDate, type StayEvent } from './stay-event.js';
import * as rules from './stay.js';

export function transfer(stay: Stay, event: StayEvent): Decision {
  const at = event.at.toISOString();
  const { awaited } = stay.cancelledTransfers.find((it) => it.at === at) ?? {};
  if (awaited && writtenAt(event) <= awaited.cancelledAt) {
    return outOfDate(
      rules.move(rules.rememberCancelled(stay, { at }), awaited.standIn),
      `The transfer at ${at} came after its cancellation. The one at ${awaited.standIn.at} has been put back.`,
    );
  }
  const { location, type = null } = event;
  return [
    'wardledger.admission.transferred',
    location ? rules.transfer(stay, event.at, location, type) : stay,
  ];
}

/** Takes back the transfer made at that time. Failing that, the last one before it is assumed. */
export function cancelTransfer(stay: Stay, event: StayEvent): Decision {
  rules.requireNotCancelled(stay);
  const at = event.at.toISOString();
  const last = rules.lastTransfer(stay, event.at);
  const isRestated = last?.at !== at && stay.cancelledTransfers.some((it) => it.at === at);
  if (isRestated) return [CORRECTED, stay];

  const cancelled = rules.cancelTransfer(stay, last);
  if (!last || last.at === at) return [CORRECTED, cancelled];

  // Some senders give the time of the cancellation itself. An earlier time is a transfer's.
  const cancelledAt = writtenAt(event);
  const mayArrive = event.isTimeStated && at < cancelledAt;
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

function writtenAt({ recordedAt, sentAt, at }: StayEvent): string {
  return (recordedAt ?? sentAt ?? at).toISOString();
}
