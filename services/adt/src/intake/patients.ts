// Finds the patient that an event is about, and takes what it says of them.
import { badInput, Refusal } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import type { AdtEvent } from '../rules/adt-event.js';
import { type Description, identify, type Match, withAuthorityNoted } from '../rules/identity.js';
import { type DemographicChanges, withDemographics, withGapsFilled } from '../rules/patient.js';
import { rankOf } from '../rules/ranks.js';
import { opensStay } from '../rules/triggers.js';
import { differencesFrom } from '../store/conflicts.js';
import { announcePatientPolicies } from '../store/policies.js';
import type { Patient } from '../tables/patients.js';
import type { Doubt, Stay } from '../tables/stays.js';
import type { Context } from './context.js';

export function descriptionOf(
  { source }: Context,
  { identifiers, patient, trigger }: AdtEvent,
): Description {
  return {
    identifiers,
    details: patient,
    sender: source?.id ?? 'unregistered',
    isOpening: opensStay(trigger),
  };
}

/** Null unless the event names somebody who has a record. */
export function knownPatientId(context: Context, event: AdtEvent): string | null {
  const patient = identify(context.workingSet, descriptionOf(context, event))?.patient;
  return patient && patient.version > 0 ? patient.id : null;
}

/** Writes nothing, so that a refusal leaves no trace, not even a new patient. */
export function findPatient(
  context: Context,
  event: AdtEvent,
  { visit, mayCreate = false }: { visit?: Stay; mayCreate?: boolean } = {},
): Match {
  const { workingSet } = context;
  const match = identify(
    workingSet,
    descriptionOf(context, event),
    visit && workingSet.ownerOf(visit),
  );
  if (!match) throw badInput('PLACEHOLDER_MRN', 'The patient identifier is a placeholder.');
  if (match.patient.version > 0 || mayCreate || workingSet.setup.settings.autoCreatePatients)
    return match;
  throw new Refusal(
    'NOT_FOUND',
    'PATIENT_NOT_FOUND',
    `There is no patient with the MRN ${match.patient.mrn}, and autoCreatePatients is off.`,
  );
}

/** Saves the patient with the event's details, and the number with its authority. */
export function savePatient(context: Context, event: AdtEvent, match: Match): Patient {
  const { workingSet, writes } = context;
  const { details, sender } = descriptionOf(context, event);
  const [record, firstHolder] = withAuthorityNoted(workingSet, match, sender);
  const isOwnRecord = record.id === match.patient.id;
  const theirs = match.mayBeStranger ? {} : details;

  const patient = workingSet.savePatient(
    writes,
    isDiscarded(match)
      ? withGapsFilled(match.patient, theirs)
      : updated(context, isOwnRecord ? record : match.patient, theirs, event),
  );
  if (!isOwnRecord) workingSet.savePatient(writes, record);
  if (!isOwnRecord && record.version === 0) workingSet.touchStaysOf(patient);
  const current = firstHolder && workingSet.patient(firstHolder.mrn);
  if (current) workingSet.savePatient(writes, { ...current, numbering: firstHolder.numbering });
  return workingSet.patient(patient.mrn) ?? patient;
}

/** For a message that reaches no stay. Its IN1 segments still make or update the patient's policies. */
export function savePerson(context: Context, event: AdtEvent, match: Match): void {
  const { id } = savePatient(context, event, match);
  if (event.policies?.length && !match.mayBeStranger)
    announcePatientPolicies(context.writes, id, event.policies, rankOf(event, context.receivedAt));
}

/** Details sent under an MRN that has been merged away are those of the duplicate record. */
function isDiscarded({ record }: Match): boolean {
  return record.mergedIntoId !== null && !record.numbering?.isAlias;
}

function updated(
  context: Context,
  patient: Patient,
  theirs: DemographicChanges,
  event: AdtEvent,
): Patient {
  if (context.workingSet.setup.settings.patientSourceOfTruth === 'HOSPITAL_SYSTEM')
    return withDemographics(patient, theirs, rankOf(event, context.receivedAt));

  const differences = differencesFrom(patient, theirs);
  if (differences.length > 0)
    context.disagreements.push({
      kind: 'DEMOGRAPHIC_MISMATCH',
      patientId: patient.id,
      admissionId: null,
      differences,
    });
  return withGapsFilled(patient, theirs);
}

export function warningsAbout(match: Match, { trigger }: AdtEvent): string[] {
  if (match.patient.version === 0 && trigger !== 'A28')
    return ['The patient was not known, and has been registered.'];
  const isOnlyAboutPerson = ['A08', 'A28', 'A31'].includes(trigger);
  return isOnlyAboutPerson && isDiscarded(match)
    ? ['The MRN has been merged into another, so its details only filled gaps.']
    : [];
}

const UNCERTAIN =
  'The MRN came under a new assigning authority, with another family name or birth date. It was taken for the same patient.';

export function identityDoubts({ messageId }: Context, { isUncertain }: Match): Doubt[] {
  return isUncertain ? [{ kind: 'IDENTITY_UNCERTAIN', message: UNCERTAIN, messageId }] : [];
}

/** For an event that reaches no stay to carry the doubt. */
export function notifyIfUncertain({ writes }: Context, { isUncertain, patient }: Match): string[] {
  if (!isUncertain) return [];
  notify(writes, {
    kind: 'IDENTITY_UNCERTAIN',
    roles: ['WARD_CLERK', 'INTEGRATION'],
    subjectId: patient.id,
    message: UNCERTAIN,
  });
  return [UNCERTAIN];
}
