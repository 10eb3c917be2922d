import type { Row, Transaction } from '@wardledger/platform/database';
import type { KeptBodies } from '@wardledger/platform/retention';
import { withAuthoritiesOf } from '../../intake/old-authorities.js';
import { loadSetup } from '../../store/setup.js';
import { lockSubjects } from '../../store/subjects.js';
import { Patients } from '../../tables/patients.js';

/** Errors and warnings put what they quote of a message in double quotes. */
const withoutQuotations = (text: string): string => `regexp_replace(${text}, '".*"', '"…"')`;

const STILL_WAITS = `EXISTS (
  SELECT FROM waiting_events WHERE message_id = it.id AND awaited IS NOT NULL)`;

const OLD_MRNS = `
  WITH owners AS (
    SELECT stays.patient_id AS id FROM messages JOIN stays ON stays.id = admission_id
    WHERE messages.id = ANY ($1))
  SELECT mrn FROM owners JOIN patients USING (id) WHERE numbering IS NULL
  UNION SELECT mrn FROM owners JOIN patients ON merged_into_id = owners.id WHERE numbering IS NULL`;

/** Only their messages hold the assigning authorities of release 0.1.0's patients. */
async function keepOldAuthorities(tx: Transaction, messages: readonly Row[]): Promise<void> {
  const found = await tx.sql<{ mrn: string }>(OLD_MRNS, [messages.map(({ id }) => id)]);
  if (found.length === 0) return;
  const mrns = found.map(({ mrn }) => mrn);
  await lockSubjects(tx, { mrns });
  const old = (await tx.findBy(Patients, 'mrn', mrns)).filter((it) => it.numbering === null);
  await withAuthoritiesOf(tx, old, old, await loadSetup(tx));
}

export const messageBodies: KeptBodies[] = [
  {
    table: 'messages',
    kind: 'messages',
    since: 'received_at',
    neededWhile: STILL_WAITS,
    before: keepOldAuthorities,
    blank: `payload = '', warnings = to_jsonb(ARRAY (
      SELECT ${withoutQuotations('warning')} FROM jsonb_array_elements_text(warnings) AS warning))`,
  },
  {
    table: 'dead_letters',
    kind: 'messages',
    since: 'resolved_at',
    blank: `payload = '', retryable = false, error = ${withoutQuotations('error')}`,
  },
];
