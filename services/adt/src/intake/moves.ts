// Applies an A44 or A45: stays that were put under the wrong patient go to the right one.
import type { AdtEvent } from '../rules/adt-event.js';
import { mrnAmong } from '../rules/identifiers.js';
import { matchNumber } from '../rules/identity.js';
import { rankOf } from '../rules/ranks.js';
import { moveTo } from '../rules/stay.js';
import type { Doubt, Stay } from '../tables/stays.js';
import { applied, type Context, type Effect } from './context.js';
import {
  descriptionOf,
  findPatient,
  identityDoubts,
  savePatient,
  warningsAbout,
} from './patients.js';
import { notKnown } from './renumbering.js';
import { openingOf } from './waiting.js';

export function moveVisit(context: Context, event: AdtEvent): Effect {
  const stay = context.workingSet.stay(event.priorVisitNumber);
  if (!stay) throw notKnown(`Visit ${event.priorVisitNumber}`);
  return moveStays(context, event, [stay]);
}

export function moveAccount(context: Context, event: AdtEvent): Effect {
  const { workingSet } = context;
  const account = event.priorAccountNumber ?? '';
  // A stay of release 0.1.0 has no account number, so it is found by the visit that the message names.
  const named = workingSet.stay(event.visitNumber);
  const all = new Set([
    ...workingSet.staysOfAccount(account),
    ...(named && !named.accountNumber ? [named] : []),
  ]);
  if (all.size === 0) throw notKnown(`The account ${account}`);

  // Two facilities may use one account number. MRG-1 then says whose is meant.
  const formerMrn = formerMrnIn(context, event);
  const theirs = [...all].filter(
    (it) =>
      workingSet.ownerOf(it).mrn === formerMrn ||
      it.formerPatients.some(({ mrn }) => mrn === formerMrn),
  );
  // Another stay of the account may still be on its way.
  return {
    ...moveStays(context, event, theirs.length > 0 ? theirs : [...all]),
    awaits: [openingOf(account)],
  };
}

/** The MRN of the patient in MRG-1, as we have it. */
function formerMrnIn(context: Context, event: AdtEvent): string | undefined {
  const identifier = mrnAmong(event.priorIdentifiers);
  // PID describes the other patient, so its details cannot help.
  const { sender } = descriptionOf(context, event);
  return (
    identifier && matchNumber(context.workingSet, identifier, { details: {}, sender }).patient.mrn
  );
}

function moveStays(context: Context, event: AdtEvent, stays: readonly Stay[]): Effect {
  const { workingSet, writes, messageId } = context;
  const rank = rankOf(event, context.receivedAt);
  // The two patients may be alike, and PID-3 may list both, so only the MRN itself says who is meant.
  const formerMrn = formerMrnIn(context, event);
  const mrn = mrnAmong(event.identifiers);
  const identifiers = event.identifiers.filter(
    (it) =>
      it === mrn ||
      (it.number !== formerMrn &&
        stays.every((stay) => workingSet.ownerOf(stay).mrn !== it.number)),
  );
  const match = findPatient(context, { ...event, identifiers });
  const patient = savePatient(context, event, match);

  const warnings = stays.flatMap(({ id }) => {
    const stay = workingSet.stayById(id);
    if (!stay) return [];
    const owner = workingSet.ownerOf(stay);
    const moved = moveTo(stay, patient.id, [], rank);
    const isOvertaken = moved.patientId !== patient.id;
    const formerMrns = [formerMrn ?? [], isOvertaken ? [] : owner.mrn]
      .flat()
      .filter((it) => it !== patient.mrn);
    const after = moveTo(stay, patient.id, formerMrns, rank);

    const doubts: Doubt[] = [...context.doubts, ...identityDoubts(context, match)];
    // A move that a later move has overtaken is no fault, and nor is a stay that was opened on the account since.
    const isExplained =
      stay.formerPatients.length > 0 || (context.wasAccepted && event.trigger === 'A44');
    if (isOvertaken && !isExplained) {
      const message = `An ${event.trigger} gives the stay to another patient, but was recorded before the admission, which stands.`;
      doubts.push({ kind: 'MESSAGE_OUT_OF_DATE', message, messageId });
    }
    return workingSet.saveStay(writes, after, { doubts }).warnings;
  });
  return applied(stays[0]?.id, [...warningsAbout(match, event), ...warnings]);
}
