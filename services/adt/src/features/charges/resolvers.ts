// What billing asks about reported charges, for its audit and for a sender's check of its day.
import { Any, IsNull, Not, type Transaction } from '@wardledger/platform/database';
import { loggedEvents } from '@wardledger/platform/events';
import { allow } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { Day } from '@wardledger/platform/time';
import type { ChargeReport, WaitingCharges } from '@wardledger/schema/events';
import { z } from 'zod';
import { readDelivery } from '../../formats/delivery.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { loadSetup } from '../../store/setup.js';
import { DeadLetters } from '../../tables/messages.js';
import { Sources } from '../../tables/sources.js';
import { Stays } from '../../tables/stays.js';

/** Each is read again from its bytes. Long before this many, the backlog alert has been raised. */
const MAX_LETTERS_READ = 5000;

const sourceDay = z.object({ sourceId: input.id, date: input.day });
const waitingFilter = z.object({
  sourceId: input.id.nullish(),
  admissionId: input.id.nullish(),
  from: input.day.nullish(),
  until: input.day.nullish(),
});

/** The source's reports that may have a line of that day. */
async function reportsOn(tx: Transaction, sourceId: string, date: Day): Promise<ChargeReport[]> {
  if (!(await tx.get(Sources, sourceId))) return [];
  const found = await tx.sql<{ id: string; stay: string }>(
    `SELECT id, admission_id AS stay FROM report_days
     WHERE source_id = $1 AND last_day >= $2 AND first_day <= $2`,
    [sourceId, date],
  );
  const ids = new Set(found.map(({ id }) => id));
  const events = await loggedEvents(tx, [...new Set(found.map(({ stay }) => stay))], ['charge']);
  return events.map(({ data }) => data as ChargeReport).filter(({ reportId }) => ids.has(reportId));
}

/** With a stay, the letters that name it and could not be applied to it. */
async function waitingCharges(
  tx: Transaction,
  { sourceId, admissionId, from, until }: z.infer<typeof waitingFilter>,
): Promise<WaitingCharges[]> {
  const { sources } = await loadSetup(tx);
  const senders = [...sources.values()].filter(({ id, takesCharges }) =>
    sourceId ? id === sourceId : takesCharges,
  );
  const stay = admissionId ? await tx.get(Stays, admissionId) : undefined;
  if (senders.length === 0 || (admissionId && !stay)) return [];

  const where = {
    resolvedAt: IsNull(),
    sourceId: Any(senders.map(({ id }) => id)),
    awaitedVisit: stay?.visitNumber ?? Not(IsNull()),
  };
  return (await tx.find(DeadLetters, where, { take: MAX_LETTERS_READ })).flatMap((letter) => {
    const source = sources.get(letter.sourceId ?? '');
    if (!source) return [];
    const { charges = [], visitNumber = null } = readDelivery(letter, source).event;
    // Under settings that have changed since, a line may no longer be readable.
    const lines = charges
      .map(({ line }) => line)
      .filter(({ date, quantity }) => date !== '' && quantity !== '')
      .filter(({ date }) => date >= (from ?? date) && date <= (until ?? date));
    const sender = source.application;
    return lines.length > 0 ? { deadLetterId: letter.id, sender, visitNumber, lines } : [];
  });
}

export const chargeResolvers: Resolvers = {
  Query: {
    isSource: allow(
      'service:call',
      async (_, { sourceId }, { one }) => (await one(Sources, 'id', sourceId)) !== null,
    ),
    chargeReports: allow('service:call', (_, args, { read }) => {
      const { sourceId, date } = input.parse(sourceDay, args);
      return read((tx) => reportsOn(tx, sourceId, date));
    }),
    waitingCharges: allow('service:call', (_, args, { read }) =>
      read((tx) => waitingCharges(tx, input.parse(waitingFilter, args))),
    ),
  },
};
