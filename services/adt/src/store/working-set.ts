import { indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction, type Writes } from '@wardledger/platform/database';
import { notifyOnce } from '@wardledger/platform/notifications';
import { affects, assess } from '../rules/assessment.js';
import { guessedWardMessage, guessedWards } from '../rules/doubts.js';
import { type Finding, findingsAbout } from '../rules/findings.js';
import type { PatientIndex } from '../rules/identity.js';
import { CORRECTED, type StayEventType } from '../rules/stay.js';
import { timeline, withInpatientStatus } from '../rules/timeline.js';
import type { Patient } from '../tables/patients.js';
import { type Doubt, FormerVisits, type Stay, Stays } from '../tables/stays.js';
import { flagDoubts, flagFinding } from './flags.js';
import { recordPatient } from './patients.js';
import { announcePolicies } from './policies.js';
import { loadSetup, type Setup } from './setup.js';
import { recordStay } from './stays.js';
import { type Loaded, loadSubjects, lockSubjects, type Subjects, widened } from './subjects.js';

export interface SaveOptions {
  eventType?: StayEventType;
  /** What the message itself gives reason to doubt, or to flag. */
  doubts?: readonly Doubt[];
  findings?: readonly Finding[];
  /** In a swap, the bed is being left by the other patient. */
  isSwap?: boolean;
}

export interface Saved {
  stay: Stay;
  /** The messages of the flags that the change has raised. */
  warnings: string[];
}

/** Stands for a change to any stay of this patient, among the numbers that a message may wait for. */
export function anyStayOf(mrn: string): string {
  return `\tpatient\t${mrn}`;
}

export const guessedSubject = (ward = ''): string => `guessed/${ward}`;

/** The patients and stays that a transaction is about: locked, loaded in bulk, and kept current. */
export class WorkingSet implements PatientIndex {
  /** The visit and account numbers of the stays saved since it was last emptied. Messages may wait for them. */
  readonly touched = new Set<string>();
  readonly #patients: Map<string, Patient>;
  readonly #patientIds: Map<string, string>;
  readonly #stays: Map<string, Stay>;
  readonly #stayIds: Map<string, string>;
  readonly #formerNumbers: Map<string, string>;
  readonly #occupants: Map<string, Set<string>>;
  /** Each ward whose bed type has been guessed, with a stay in it. */
  readonly #guessedWards = new Map<string, string>();

  constructor(
    readonly setup: Setup,
    { patients, stays, formerNumbers, occupants }: Loaded,
  ) {
    this.#patients = indexBy(patients, ({ id }) => id);
    this.#patientIds = new Map(patients.map(({ mrn, id }) => [mrn, id]));
    this.#stays = indexBy(stays, ({ id }) => id);
    this.#stayIds = new Map(stays.map(({ visitNumber, id }) => [visitNumber, id]));
    this.#formerNumbers = formerNumbers;
    this.#occupants = occupants;
  }

  static async open(tx: Transaction, subjects: Subjects): Promise<WorkingSet> {
    await lockSubjects(tx, subjects);
    const setup = await loadSetup(tx);
    const loaded = await loadSubjects(tx, subjects, setup);
    const wider = widened(subjects, loaded.implied);
    return wider ? WorkingSet.open(tx, wider) : new WorkingSet(setup, loaded);
  }

  patient(mrn: string): Patient | undefined {
    return this.#patients.get(this.#patientIds.get(mrn) ?? '');
  }

  undoneId(mrn: string): string | undefined {
    return this.setup.undone.patientId(mrn);
  }

  survivorOf(record: Patient): Patient {
    return this.#patients.get(record.mergedIntoId ?? '') ?? record;
  }

  mergedInto({ id }: Patient): Patient[] {
    return [...this.#patients.values()].filter(({ mergedIntoId }) => mergedIntoId === id);
  }

  ownerOf({ patientId }: Stay): Patient {
    const owner = this.#patients.get(patientId);
    if (!owner) throw new Error("A stay's patient was not loaded");
    return owner;
  }

  /** By its visit number, or by a former one. */
  stay(visitNumber: string | undefined): Stay | undefined {
    const number = visitNumber ?? '';
    return this.#stays.get(this.#stayIds.get(number) ?? this.#formerNumbers.get(number) ?? '');
  }

  stayById(id: string): Stay | undefined {
    return this.#stays.get(id);
  }

  staysOf({ id }: Patient): Stay[] {
    return [...this.#stays.values()].filter(({ patientId }) => patientId === id);
  }

  /** Those with this account number, and the one that has it as its visit number. */
  staysOfAccount(number: string): Stay[] {
    const named = this.stay(number);
    return [...this.#stays.values()].filter((it) => it.accountNumber === number || it === named);
  }

  savePatient(writes: Writes, after: Patient): Patient {
    const patient = recordPatient(writes, this.#patients.get(after.id), after, this.setup.undone);
    this.#patients.set(patient.id, patient);
    this.#patientIds.set(patient.mrn, patient.id);
    if (patient.mergedIntoId) this.touched.add(anyStayOf(patient.mrn));
    return patient;
  }

  /** Saves the stay with the doubts that it has now, and then each other stay whose doubts that changes. */
  saveStay(writes: Writes, after: Stay, options: SaveOptions = {}): Saved {
    const before = this.#stays.get(after.id);
    const saved = this.#save(writes, after, options);
    for (const other of this.#relatedTo(saved.stay, before))
      if (affects(saved.stay, other, writes.now)) this.#save(writes, other, {});
    this.#touch(saved.stay);
    if (before) this.#touch(before);
    return saved;
  }

  /** Gives the number of the stay's next report of charges. That is no change that others see. */
  countReport(writes: Writes, id: string): number {
    const stay = this.#stays.get(id);
    if (!stay) throw new Error('The stay of a report was not loaded');
    const reportCount = stay.reportCount + 1;
    this.#stays.set(id, writes.save(Stays, { ...stay, reportCount }));
    return reportCount;
  }

  /** Makes one more number lead to the stay. */
  addFormerNumber(writes: Writes, { id: admissionId }: Stay, visitNumber: string): void {
    if (this.#formerNumbers.has(visitNumber)) return;
    writes.save(FormerVisits, { id: newId(), visitNumber, admissionId });
    this.#formerNumbers.set(visitNumber, admissionId);
    this.touched.add(visitNumber);
  }

  /** For when a patient gains a number: a message that was refused under it may now be theirs. */
  touchStaysOf(patient: Patient): void {
    for (const stay of this.staysOf(patient)) this.#touch(stay);
  }

  /** Ends the work. It asks the database nothing, unless a bed type has been guessed. */
  async notifyGuessedWards(tx: Transaction): Promise<void> {
    for (const ward of [...this.#guessedWards.keys()].sort()) {
      await notifyOnce(tx, guessedSubject(ward), {
        kind: 'BED_TYPE_GUESSED',
        parameters: { ward },
        roles: ['BILLING_MANAGER', 'INTEGRATION'],
        subjectId: this.#guessedWards.get(ward) ?? null,
        message: `${guessedWardMessage(ward)} Give it one with wardSave.`,
      });
    }
  }

  #touch({ visitNumber, accountNumber, patientId }: Stay): void {
    const owner = this.#patients.get(patientId);
    if (owner) this.touched.add(anyStayOf(owner.mrn));
    this.touched.add(visitNumber);
    if (accountNumber) this.touched.add(accountNumber);
  }

  #relatedTo(stay: Stay, before?: Stay): Stay[] {
    const related: Stay[] = [];
    for (const other of this.#stays.values()) {
      const isSamePatient =
        other.patientId === stay.patientId || other.patientId === before?.patientId;
      const isLinked =
        other.doubts.some(({ otherStayId }) => otherStayId === stay.id) ||
        stay.doubts.some(({ otherStayId }) => otherStayId === other.id);
      if (other.id !== stay.id && (isSamePatient || isLinked)) related.push(other);
    }
    return related;
  }

  #save(writes: Writes, after: Stay, options: SaveOptions): Saved {
    const { eventType = CORRECTED, doubts: raised = [] } = options;
    const before = this.#stays.get(after.id);
    const assessed = assess(after, this.#relatedTo(after), raised, this.setup, writes.now);
    const doubts = flagDoubts(writes, after, before?.doubts ?? [], assessed.doubts);
    const stay = recordStay(
      writes,
      eventType,
      before,
      { ...announcePolicies(writes, before, after), doubts, reassessAt: assessed.reassessAt },
      this.setup.undone,
    );

    this.#stays.set(stay.id, stay);
    this.#stayIds.set(stay.visitNumber, stay.id);
    if (before && before.visitNumber !== stay.visitNumber)
      this.addFormerNumber(writes, stay, before.visitNumber);

    const findings = this.#freshFindings(before, stay, options);
    for (const finding of findings) flagFinding(writes, stay.id, finding);
    const fresh = doubts.filter(({ flagId }) => !before?.doubts.some((it) => it.flagId === flagId));
    if (fresh.some(({ kind }) => kind === 'BED_TYPE_GUESSED')) {
      const asInpatient = withInpatientStatus(timeline(stay)).filter(
        ({ isInpatient }) => isInpatient,
      );
      for (const ward of guessedWards(asInpatient, this.setup.registers))
        this.#guessedWards.set(ward, stay.id);
    }
    return {
      stay,
      warnings: [...fresh.map(({ message }) => message), ...findings.map(([, message]) => message)],
    };
  }

  /** What was so before has been flagged already. */
  #freshFindings(
    before: Stay | undefined,
    stay: Stay,
    { findings = [], isSwap }: SaveOptions,
  ): Finding[] {
    this.#occupants.get(before?.bedKey ?? '')?.delete(stay.id);
    const sharers = this.#occupants.get(stay.bedKey ?? '');
    const isBedTaken = stay.bedKey !== before?.bedKey && (sharers?.size ?? 0) > (isSwap ? 1 : 0);
    sharers?.add(stay.id);

    const all = [...findingsAbout(stay, this.setup.registers), ...findings];
    if (isBedTaken) all.push(['BED_OCCUPIED', 'The bed is already occupied.']);
    if (all.length === 0) return all;
    const known = new Set(
      before && findingsAbout(before, this.setup.registers).map(([, message]) => message),
    );
    return all.filter(([, message]) => !known.has(message) && known.add(message));
  }
}
