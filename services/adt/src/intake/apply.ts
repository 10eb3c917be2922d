import type { Writes } from '@wardledger/platform/database';
import { conflict, Refusal } from '@wardledger/platform/errors';
import type { AdtEvent, PatientDetails } from '../rules/adt-event.js';
import { decide, type StayTrigger } from '../rules/decide.js';
import { DEMOGRAPHIC_FIELDS, newPatient, withDemographics } from '../rules/patient.js';
import type { Decision } from '../rules/stay-event.js';
import { isMerge, type Trigger } from '../rules/triggers.js';
import { differencesFrom, type Disagreement } from '../store/conflicts.js';
import { checkMerge, merge } from '../store/merge.js';
import type { WorkingSet } from '../store/working-set.js';
import type { Patient } from '../tables/patients.js';

export interface Applied {
  admissionId: string | null;
  warnings: string[];
}

/** Carries out events that have passed their requirements. */
export class Applier {
  /** Found on the way, and logged whether or not the event was then refused. */
  readonly disagreements: Disagreement[] = [];

  constructor(private readonly workingSet: WorkingSet) {}

  /** All is decided before anything is written, so a refusal leaves no trace, not even a new patient. */
  apply(writes: Writes, trigger: Trigger, event: AdtEvent): Applied {
    if (isMerge(trigger)) return this.#merge(writes, event);

    const patient = this.#identify(
      event.patient,
      this.workingSet.setup.settings.autoCreatePatients || trigger === 'A28',
    );
    const isAboutPerson = trigger === 'A28' || trigger === 'A31';
    const decision = isAboutPerson ? undefined : this.#decide(writes, trigger, event, patient);

    const warnings =
      patient.version === 0 && trigger !== 'A28'
        ? ['The patient was not known, and has been registered.']
        : [];
    this.workingSet.savePatient(writes, this.#updated(patient, event.patient));
    if (!decision) return { admissionId: null, warnings };

    const [eventType, after, finding] = decision;
    const saved = this.workingSet.saveStay(writes, eventType, after, finding);
    return {
      admissionId: saved.stay.id,
      warnings: [...warnings, ...saved.warnings],
    };
  }

  #identify({ mrn = '' }: PatientDetails, mayCreate: boolean): Patient {
    const known = this.workingSet.patient(mrn);
    if (known) return this.workingSet.survivorOf(known);
    if (mayCreate) return newPatient(mrn);
    throw new Refusal(
      'NOT_FOUND',
      'PATIENT_NOT_FOUND',
      `There is no patient with the MRN ${mrn}, and autoCreatePatients is off.`,
    );
  }

  #decide(
    { now }: Writes,
    trigger: StayTrigger,
    event: AdtEvent,
    patient: Patient,
  ): Decision | undefined {
    const { visitNumber: given = '', priorVisitNumber = '', at = now } = event;
    const named = this.workingSet.stay(given);
    const stay = named ?? this.workingSet.stay(priorVisitNumber);
    // A stay that is found by its prior number takes the new one. A former number is not new.
    const visitNumber = named?.visitNumber ?? given;
    // An update is about the patient first, and may name a visit that we were never told of.
    if (!stay && trigger === 'A08') return undefined;

    if (stay && stay.patientId !== patient.id) {
      const differences = [{ field: 'mrn', ours: null, theirs: patient.mrn }];
      this.disagreements.push({
        kind: 'DUPLICATE_VISIT',
        patientId: stay.patientId,
        admissionId: stay.id,
        differences,
      });
      throw conflict(
        'VISIT_OF_ANOTHER_PATIENT',
        `Visit ${named ? given : priorVisitNumber} belongs to another patient.`,
      );
    }
    const location = event.location && this.workingSet.setup.registers.bedAt(event.location);
    return decide(
      trigger,
      { ...event, visitNumber, patientId: patient.id, location, at, receivedAt: now },
      stay,
    );
  }

  #updated(patient: Patient, { mrn, ...theirs }: PatientDetails): Patient {
    // Details sent under an MRN that has been merged away are those of the discarded record.
    if (mrn !== patient.mrn) return patient;
    if (this.workingSet.setup.settings.patientSourceOfTruth === 'HOSPITAL_SYSTEM')
      return withDemographics(patient, theirs);

    const differences = differencesFrom(patient, theirs);
    if (differences.length > 0) {
      this.disagreements.push({
        kind: 'DEMOGRAPHIC_MISMATCH',
        patientId: patient.id,
        admissionId: null,
        differences,
      });
    }
    const gaps = DEMOGRAPHIC_FIELDS.filter((field) => !patient[field]);
    return withDemographics(
      patient,
      Object.fromEntries(gaps.map((field) => [field, theirs[field]])),
    );
  }

  /** Either record may be new to us: a merge is also how an MRN is changed. */
  #merge(writes: Writes, { merges }: AdtEvent): Applied {
    const pairOf = ({ kept, priorMrn = '' }: AdtEvent['merges'][number]): [Patient, Patient] => [
      this.#identify(kept, true),
      this.workingSet.patient(priorMrn) ?? newPatient(priorMrn),
    ];
    const priors = merges.map(({ priorMrn }) => priorMrn);
    for (const [kept, duplicate] of merges.map(pairOf)) {
      checkMerge(kept, duplicate);
      if (
        priors.includes(kept.mrn) ||
        priors.indexOf(duplicate.mrn) !== priors.lastIndexOf(duplicate.mrn)
      ) {
        throw conflict(
          'TANGLED_MERGES',
          'The merges in this message depend on each other. Send them one at a time.',
        );
      }
    }
    for (const pair of merges) {
      const [kept, duplicate] = pairOf(pair);
      merge(writes, this.workingSet, this.#updated(kept, pair.kept), duplicate);
    }
    return { admissionId: null, warnings: [] };
  }
}
