// What a source's own settings and record say of its message, whatever that is about.
import type { Problem } from '../rules/adt-event.js';
import type { Source } from '../tables/sources.js';
import type { Doubt } from '../tables/stays.js';
import type { Item } from './item.js';

/** MSH-11 is T for training or D for debugging. */
function isTest({ processingId }: Item): boolean {
  return processingId === 'T' || processingId === 'D';
}

/** Why the source may not send this message at all. */
export function rejectionOf(item: Item, source: Source | undefined): Problem | undefined {
  if (source && !source.enabled) {
    const message = `The sender "${source.application}" at "${source.facility}" is disabled. Enable it with adtSourceSave.`;
    return { kind: 'UNKNOWN', field: item.origin.format === 'HL7' ? 'MSH-3' : undefined, message };
  }
  if (item.event.charges && !source?.takesCharges) {
    const message = 'This sender may not report charges. Set takesCharges with adtSourceSave.';
    return {
      kind: 'UNSUPPORTED',
      field: item.origin.format === 'HL7' ? 'MSH-9' : undefined,
      message,
    };
  }
  if (!source?.productionOnly || !isTest(item)) return undefined;
  const message = `MSH-11 is ${item.processingId}, and this sender may send only production messages.`;
  return { kind: 'NOT_PRODUCTION', field: 'MSH-11', message };
}

/** A feed that has only ever sent test messages is being tried out, and is left in peace. */
export function doubtsAboutMessage(
  item: Item,
  messageId: string,
  hasSentProduction: boolean,
): Doubt[] {
  const doubts: Doubt[] = [];
  if (hasSentProduction && isTest(item)) {
    const isAboutCancellation = item.event.trigger === 'A11' || undefined;
    const what = isAboutCancellation ? 'cancelled the stay' : 'was applied';
    const message = `A training or debugging message (MSH-11) ${what}, from a sender that is in production.`;
    doubts.push({ kind: 'TEST_MESSAGE', message, messageId, isAboutCancellation });
  }
  if (item.damage) doubts.push({ kind: 'MESSAGE_DAMAGED', message: item.damage, messageId });
  return doubts;
}
