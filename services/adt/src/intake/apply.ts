// Hands each event of a message to the code for its trigger. An event that is accepted and cannot be
// applied never passes in silence: it raises a doubt on each stay that it names, or a notification.
import { Refusal } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import type { AdtEvent } from '../rules/adt-event.js';
import { holdsInvoice, openDoubts } from '../rules/doubts.js';
import { mrnAmong } from '../rules/identifiers.js';
import { identify } from '../rules/identity.js';
import { UNKNOWN_VISIT } from '../rules/replay.js';
import { actionOf, groupOf, mayBeRefused } from '../rules/triggers.js';
import { anyStayOf } from '../store/working-set.js';
import type { Stay } from '../tables/stays.js';
import { applyCharges } from './charges.js';
import { applied, type Context, type Effect } from './context.js';
import { applyMerges, changeMrn, MRN_IN_USE } from './merges.js';
import { moveAccount, moveVisit } from './moves.js';
import {
  descriptionOf,
  findPatient,
  notifyIfUncertain,
  savePerson,
  warningsAbout,
} from './patients.js';
import { changeAccount, renumberVisit } from './renumbering.js';
import { applyStayEvent } from './stay-events.js';

/** One effect for each event. Throws if the message is refused, and has then written nothing. */
export function applyMessage(context: Context, events: readonly AdtEvent[]): Effect[] {
  const [first] = events;
  if (first?.charges) return [applyCharges(context, first, first.charges)];
  const trigger = first?.trigger ?? '';
  if (actionOf(trigger) === 'MERGE') return [applyMerges(context, events)];
  if (mayBeRefused(trigger)) return events.map((event) => applyEvent(context, event));

  const effects = events.map((event) => applyAccepted(context, event));
  const isUnseen = ({ isApplied, admissionId }: Effect): boolean =>
    !isApplied && admissionId === null;
  // One doubt tells of a whole message that is not applied, but not of the other half of a swap.
  const isUntold =
    groupOf(trigger) === 'APPLIED' ? effects.some(isUnseen) : effects.every(isUnseen);
  if (actionOf(trigger) !== 'HARMLESS' && actionOf(trigger) !== 'PURGE' && isUntold) {
    const isWaiting =
      groupOf(trigger) === 'APPLIED' && effects.some(({ awaits }) => awaits?.length);
    const awaited =
      actionOf(trigger) === 'CHANGE_MRN'
        ? 'an MRN that another patient still has'
        : 'a visit that is not known';
    const fate = isWaiting ? `waits for ${awaited}` : 'was not applied, and names no known stay';
    notify(context.writes, {
      kind: 'ADT_MESSAGE_NOT_APPLIED',
      parameters: {
        trigger,
        sender: context.source?.application ?? '',
        awaits: !isWaiting ? '' : actionOf(trigger) === 'CHANGE_MRN' ? 'MRN' : 'VISIT',
      },
      roles: ['INTEGRATION', 'BILLING_MANAGER'],
      subjectId: context.messageId,
      message: `An ${trigger} from ${context.source?.application ?? 'an unregistered sender'} ${fate}. See adtMessages.`,
    });
  }
  return effects;
}

/** For an event whose message gets AA, or has had it. */
export function applyAccepted(context: Context, event: AdtEvent): Effect {
  const action = actionOf(event.trigger);
  if (action === 'HARMLESS')
    return {
      admissionId: context.workingSet.stay(event.visitNumber)?.id ?? null,
      warnings: [],
      isApplied: false,
    };
  if (action === 'PURGE') return purge(context, event);
  if (action === 'NOT_APPLIED')
    return setAside(context, event, 'Wardledger does not act on it.', false);
  if (event.fault) return setAside(context, event, event.fault, false);
  try {
    const doubted = context.wasAccepted ? staysNamedBy(context, event) : [];
    const effect = applyEvent(context, event);
    if (effect.isApplied) withdrawDoubts(context, doubted);
    return effect;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const mayClear =
      error.reason === 'VISIT_OF_ANOTHER_PATIENT' || error.reason === 'PATIENT_NOT_FOUND';
    const effect = setAside(context, event, error.message, mayClear);
    if (error.reason === MRN_IN_USE)
      return { ...effect, awaits: [anyStayOf(mrnAmong(event.identifiers)?.number ?? '')] };
    return error.reason === UNKNOWN_VISIT ? { ...effect, awaits: awaitedBy(event) } : effect;
  }
}

/** For an event about an account, when another stay of that account is opened. It may have nothing to do. */
export function applyAgain(context: Context, event: AdtEvent): void {
  try {
    applyEvent(context, event);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

function applyEvent(context: Context, event: AdtEvent): Effect {
  switch (actionOf(event.trigger)) {
    case 'UPDATE_PERSON':
      return updatePerson(context, event);
    case 'CHANGE_MRN':
      return changeMrn(context, event);
    case 'CHANGE_MRN_AND_ACCOUNT':
      return changeMrnAndAccount(context, event);
    case 'CHANGE_ACCOUNT':
      return changeAccount(context, event);
    case 'RENUMBER_VISIT':
      return renumberVisit(context, event);
    case 'MOVE_ACCOUNT':
      return moveAccount(context, event);
    case 'MOVE_VISIT':
      return moveVisit(context, event);
    default:
      return applyStayEvent(context, event);
  }
}

function updatePerson(context: Context, event: AdtEvent): Effect {
  const visit = context.workingSet.stay(event.visitNumber);
  const match = findPatient(context, event, { visit, mayCreate: event.trigger === 'A28' });
  savePerson(context, event, match);
  return applied(null, [...warningsAbout(match, event), ...notifyIfUncertain(context, match)]);
}

/** An A36 changes whichever of the two it gives, and its account even if its MRG-1 is no MRN. */
function changeMrnAndAccount(context: Context, event: AdtEvent): Effect {
  if (!event.priorAccountNumber || !event.accountNumber) return changeMrn(context, event);
  if (!mrnAmong(event.priorIdentifiers)) return changeAccount(context, event);
  let warnings: string[];
  try {
    ({ warnings } = changeMrn(context, event));
  } catch (error) {
    if (error instanceof Refusal) changeAccount(context, event);
    throw error;
  }
  const effect = changeAccount(context, event);
  return { ...effect, warnings: [...warnings, ...effect.warnings] };
}

function awaitedBy({
  priorAccountNumber,
  priorVisitNumber,
  visitNumber,
  trigger,
}: AdtEvent): string[] {
  const isAboutAccount = actionOf(trigger).includes('ACCOUNT');
  const prior = isAboutAccount ? priorAccountNumber : priorVisitNumber;
  return [prior ?? [], visitNumber ?? []].flat();
}

function staysNamedBy({ workingSet }: Context, event: AdtEvent): Stay[] {
  const byVisit = [event.visitNumber, event.priorVisitNumber].flatMap(
    (it) => workingSet.stay(it) ?? [],
  );
  const byAccount = event.priorAccountNumber
    ? workingSet.staysOfAccount(event.priorAccountNumber)
    : [];
  return [...new Set([...byVisit, ...byAccount])];
}

function raise(
  { workingSet, writes, messageId }: Context,
  stays: readonly Stay[],
  message: string,
): void {
  for (const { id } of stays) {
    const stay = workingSet.stayById(id);
    if (stay)
      workingSet.saveStay(writes, stay, {
        doubts: [{ kind: 'MESSAGE_NOT_APPLIED', message, messageId }],
      });
  }
}

/** `mayClear` says that a later message may remove the reason, so that the event is worth trying again. */
function setAside(context: Context, event: AdtEvent, reason: string, mayClear: boolean): Effect {
  const stays = staysNamedBy(context, event);
  const message = `An ${event.trigger} was not applied. ${reason}`;
  raise(context, stays, message);
  // A stay that is yet to come gets its doubt when it does.
  const awaited =
    stays.length === 0
      ? awaitedBy(event)
      : mayClear
        ? stays.slice(0, 2).map((it) => it.visitNumber)
        : [];
  return {
    admissionId: stays[0]?.id ?? null,
    warnings: [message],
    isApplied: false,
    awaits: awaited,
  };
}

function withdrawDoubts({ workingSet, writes, messageId }: Context, stays: readonly Stay[]): void {
  for (const { id } of stays) {
    const stay = workingSet.stayById(id);
    const doubts = stay?.doubts.filter(
      (it) => it.kind !== 'MESSAGE_NOT_APPLIED' || it.messageId !== messageId,
    );
    if (stay && doubts && doubts.length < stay.doubts.length)
      workingSet.saveStay(writes, { ...stay, doubts });
  }
}

/** An A23 or A29 purges an old record and cancels nothing. That is odd only for a stay that is yet to be invoiced. */
function purge(context: Context, event: AdtEvent): Effect {
  const { workingSet } = context;
  const named = staysNamedBy(context, event);
  const person =
    event.trigger === 'A29' ? identify(workingSet, descriptionOf(context, event)) : undefined;
  const stays = new Set([...named, ...(person ? workingSet.staysOf(person.patient) : [])]);
  const unbilled = [...stays].filter(
    (it) => it.status === 'ACTIVE' || openDoubts(it).some(({ kind }) => holdsInvoice(kind)),
  );
  const message = `An ${event.trigger} deletes the hospital system's record of a stay that has not been invoiced. Nothing was cancelled.`;
  raise(context, unbilled, message);
  return {
    admissionId: named[0]?.id ?? null,
    warnings: unbilled.length > 0 ? [message] : [],
    isApplied: false,
  };
}
