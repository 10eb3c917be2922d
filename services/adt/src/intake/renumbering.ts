// Applies the events that give a stay another visit number or account number.
import { conflict, Refusal } from '@wardledger/platform/errors';
import type { AdtEvent } from '../rules/adt-event.js';
import { sameStayDoubt } from '../rules/assessment.js';
import type { Match } from '../rules/identity.js';
import { isLatest, rankOf, withLatest } from '../rules/ranks.js';
import { UNKNOWN_VISIT } from '../rules/replay.js';
import { belongedTo } from '../rules/stay.js';
import type { Rank } from '../tables/ranks.js';
import type { Stay } from '../tables/stays.js';
import { applied, type Context, type Effect } from './context.js';
import { findPatient, identityDoubts, savePatient } from './patients.js';
import { openingOf } from './waiting.js';

/** The stay under a number that no other has. If a later message has renumbered it, the number only leads to it. */
export function renumbered(
  { workingSet, writes }: Context,
  stay: Stay,
  visitNumber: string,
  rank: Rank,
): Stay {
  const after = withLatest(stay, { visitNumber }, rank);
  if (after.visitNumber !== visitNumber) workingSet.addFormerNumber(writes, stay, visitNumber);
  return after;
}

/** Raises a doubt on both stays. Only a person can tell which of them to bill. */
export function markAsOne(
  { workingSet, writes, messageId }: Context,
  ...ids: [string, string]
): string[] {
  return [ids, ids.toReversed()].flatMap((pair) => {
    const [stay, other] = pair.map((id) => workingSet.stayById(id));
    if (!stay || !other) return [];
    return workingSet.saveStay(writes, stay, { doubts: [sameStayDoubt(other, messageId)] })
      .warnings;
  });
}

export function notKnown(what: string): Refusal {
  return new Refusal(
    'NOT_FOUND',
    UNKNOWN_VISIT,
    `${what} is not known. The message will be applied when it is.`,
  );
}

function requireOwner(stay: Stay, { patient, record }: Match, rank: Rank): void {
  if (stay.patientId !== patient.id && !belongedTo(stay, [patient.mrn, record.mrn], rank))
    throw conflict(
      'VISIT_OF_ANOTHER_PATIENT',
      `Visit ${stay.visitNumber} belongs to another patient.`,
    );
}

/** The stay that already has the number, if that is another one. */
function rivalFor({ workingSet }: Context, stay: Stay, visitNumber: string): Stay | undefined {
  const holder = workingSet.stay(visitNumber);
  if (!holder || holder.id === stay.id) return undefined;
  if (holder.status === 'CANCELLED' && stay.status !== 'CANCELLED')
    throw conflict(
      'VISIT_NUMBER_TAKEN',
      `The visit number ${visitNumber} is that of a cancelled stay.`,
    );
  return holder;
}

/** An A50 or A42. */
export function renumberVisit(context: Context, event: AdtEvent): Effect {
  const { workingSet, writes } = context;
  const { visitNumber = '', priorVisitNumber = '' } = event;
  // The stay may have been opened under its new number.
  const stay = workingSet.stay(priorVisitNumber) ?? workingSet.stay(visitNumber);
  if (!stay) throw notKnown(`Visit ${priorVisitNumber}`);
  const rival = rivalFor(context, stay, visitNumber);
  if (rival) return applied(stay.id, markAsOne(context, stay.id, rival.id));

  const rank = rankOf(event, context.receivedAt);
  const match = findPatient(context, event, { visit: stay });
  requireOwner(stay, match, rank);
  savePatient(context, event, match);
  if (!workingSet.stay(priorVisitNumber))
    workingSet.addFormerNumber(writes, stay, priorVisitNumber);
  const after = withLatest(
    renumbered(context, stay, visitNumber, rank),
    { accountNumber: event.accountNumber },
    rank,
  );
  const doubts = [...context.doubts, ...identityDoubts(context, match)];
  return applied(stay.id, workingSet.saveStay(writes, after, { doubts }).warnings);
}

/** An A35, A41 or A49, and the second half of an A36. */
export function changeAccount(context: Context, event: AdtEvent): Effect {
  const { workingSet, writes } = context;
  const [from, to] = [event.priorAccountNumber ?? '', event.accountNumber ?? ''];
  const rank = rankOf(event, context.receivedAt);
  const candidates = staysOfAccount(context, event, rank);
  const [first] = candidates;
  if (!first) throw notKnown(`The account ${from}`);

  // Two facilities may use one account number, so only this patient's stays are meant.
  const match = findPatient(context, event, { visit: workingSet.stay(event.visitNumber) ?? first });
  const own = candidates.filter(({ patientId }) => patientId === match.patient.id);
  const stays = own.length > 0 ? own : [first];
  const rivals = stays.map((stay) =>
    stay.visitNumber === from ? rivalFor(context, stay, to) : undefined,
  );
  if (!rivals[0]) requireOwner(stays[0] ?? first, match, rank);
  if (own.length > 0) savePatient(context, event, match);

  const doubts = [...context.doubts, ...identityDoubts(context, match)];
  const warnings = stays.flatMap(({ id }, index) => {
    const [stay = first, rival] = [workingSet.stayById(id), rivals[index]];
    const changed = withLatest(stay, { accountNumber: to }, rank);
    const after =
      stay.visitNumber === from && !rival ? renumbered(context, changed, to, rank) : changed;
    // Where the account number is the visit number, the stay may have been opened under the new one.
    if (stay.visitNumber === to && !workingSet.stay(from))
      workingSet.addFormerNumber(writes, stay, from);
    const saved = workingSet.saveStay(writes, after, { doubts });
    return [...saved.warnings, ...(rival ? markAsOne(context, id, rival.id) : [])];
  });
  // Another stay of the account may still be on its way.
  return { ...applied(stays[0]?.id, warnings), awaits: [openingOf(from)] };
}

/** Those with the prior account, and the visit that is named if it has the new one already, or none. */
function staysOfAccount({ workingSet }: Context, event: AdtEvent, rank: Rank): Stay[] {
  const stays = workingSet.staysOfAccount(event.priorAccountNumber ?? '');
  const named = workingSet.stay(event.visitNumber);
  const isMeant =
    named &&
    (!named.accountNumber ||
      named.accountNumber === event.accountNumber ||
      !isLatest(rank, named.ranks.accountNumber));
  if (stays.length > 0)
    return isMeant && !named.accountNumber && !stays.includes(named) ? [...stays, named] : stays;
  return isMeant ? [named] : workingSet.staysOfAccount(event.accountNumber ?? '');
}
