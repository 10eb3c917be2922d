// What a person can do about a refused message: try it again as it is, or mend it first.
import { type Transaction, UNATTRIBUTED_TENANT } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import type { Runtime } from '@wardledger/platform/service';
import { DEFAULT_DIALECT } from '../../dialects/dialect.js';
import { readDelivery } from '../../formats/delivery.js';
import { takeIn } from '../../intake/pipeline.js';
import { OVERSIZED } from '../../rules/adt-event.js';
import { loadSetup } from '../../store/setup.js';
import { type DeadLetter, DeadLetters, Messages } from '../../tables/messages.js';
import { resolvedNow } from '../../tables/review.js';
import { asSent } from './as-sent.js';
import { textOf } from './reading.js';

function requireOpen(letter: DeadLetter | undefined): DeadLetter {
  if (!letter) throw notFound('dead letter', 'id');
  if (letter.droppedAt) {
    throw conflict(
      'BODY_DROPPED',
      'The dead letter is resolved, and its body was dropped under the retention setting. The message has to be sent again.',
    );
  }
  if (letter.resolvedAt) throw conflict('ALREADY_RESOLVED', 'The dead letter is already resolved.');
  return letter;
}

export async function retry(tx: Transaction, id: string, runtime: Runtime): Promise<DeadLetter> {
  const letter = requireOpen(await tx.get(DeadLetters, id));
  if (!letter.retryable)
    throw conflict(
      'NOT_RETRYABLE',
      'What was kept is not a whole message. It has to be sent again.',
    );

  const [outcome] = await takeIn(tx, [{ ...letter, isRetry: true }], runtime);
  const after = (await tx.get(DeadLetters, id)) ?? letter;
  // Under new settings a CSV row can have another fingerprint, which leaves this letter open.
  const isPassedBy =
    !after.resolvedAt && (outcome?.status !== 'REFUSED' || outcome.deadLetterId !== id);
  if (!isPassedBy) return after;
  const notes =
    outcome?.status === 'REFUSED'
      ? 'Refused again, as a new dead letter.'
      : 'The message was applied.';
  return tx.save(DeadLetters, { ...after, ...resolvedNow(tx, notes) });
}

/** Only the start of an oversized message was kept, and an unattributed one has no hospital to go to. */
export function isMendable({ error }: DeadLetter, tenant: string): boolean {
  return !error.includes(OVERSIZED.message) && tenant !== UNATTRIBUTED_TENANT;
}

const withPlainLines = (text: string): string => text.replace(/[\r\n]+/g, '\n').trim();

/** Takes the new text in as the letter's source's. If that is refused too, nothing changes. */
export async function mend(
  tx: Transaction,
  { id, payload: text, notes }: { id: string; payload: string; notes: string },
  runtime: Runtime,
): Promise<DeadLetter> {
  const letter = requireOpen(await tx.getForUpdate(DeadLetters, id));
  if (!isMendable(letter, tx.tenant))
    throw conflict('NOT_RETRYABLE', 'This message cannot be mended. It has to be sent again.');
  const { sourceId, origin, receivedAt } = letter;
  const dialect = (await loadSetup(tx)).sources.get(sourceId ?? '') ?? DEFAULT_DIALECT;
  const payload = asSent(text, origin.format, dialect, 'payload');
  // A row that was cut off may read well, and must not go in for want of a look.
  if (!letter.retryable && withPlainLines(text) === withPlainLines(textOf(letter, dialect)))
    throw badInput('STILL_REFUSED', letter.error, 'payload');

  // Closed first, so that what the new message changes cannot wake the old one.
  const closed = tx.save(DeadLetters, {
    ...letter,
    awaitedVisit: null,
    awaitedPriorVisit: null,
    ...resolvedNow(tx, notes),
  });
  const delivery = { sourceId, origin, payload, receivedAt, isRetry: true };
  const [outcome] = await takeIn(tx, [delivery], runtime);
  if (outcome && 'problems' in outcome)
    throw badInput('STILL_REFUSED', outcome.problems.map((it) => it.message).join(' '), 'payload');

  const { fingerprint } = readDelivery(delivery, dialect);
  const [message] = await tx.findBy(Messages, 'fingerprint', [fingerprint]);
  if (!message)
    throw badInput('STILL_REFUSED', 'That is another dead letter, since mended.', 'payload');
  tx.audit('dead-letter-mended', id, { messageId: message.id });
  return tx.save(DeadLetters, { ...closed, mendedAsId: message.id });
}
