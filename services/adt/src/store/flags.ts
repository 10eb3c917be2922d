import { newId, type Writes } from '@wardledger/platform/database';
import { type Finding, findingsAbout } from '../rules/findings.js';
import { Flags, UNRESOLVED } from '../tables/review.js';
import type { Stay } from '../tables/stays.js';
import type { Setup } from './setup.js';

/** Raises a flag for each finding that the stay did not have before, and returns their messages. */
export function flagStay(
  writes: Writes,
  before: Stay | undefined,
  stay: Stay,
  context: Setup & { isBedTaken: boolean; finding?: Finding },
): string[] {
  if (before === stay && !context.finding) return [];
  const known = new Set(
    before ? findingsAbout(before, context, writes.now).map(([, message]) => message) : [],
  );
  const findings = new Map(
    findingsAbout(stay, context, writes.now).map(([kind, message]) => [message, kind]),
  );
  if (context.isBedTaken && stay.bedKey !== before?.bedKey)
    findings.set('The bed is already occupied.', 'BED_OCCUPIED');
  if (context.finding) findings.set(context.finding[1], context.finding[0]);

  const fresh = [...findings].filter(([message]) => !known.has(message));
  for (const [message, kind] of fresh) {
    writes.save(Flags, {
      id: newId(),
      admissionId: stay.id,
      kind,
      message,
      raisedAt: writes.now,
      ...UNRESOLVED,
    });
  }
  return fresh.map(([message]) => message);
}
