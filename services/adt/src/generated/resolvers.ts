import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Caller as CallerRow } from '@wardledger/platform/auth';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Source as SourceRow } from '../tables/sources.js';
import type { DeadLetter as DeadLetterRow, AcceptedMessage as AcceptedMessageRow } from '../tables/messages.js';
import type { Settings as SettingsRow } from '../tables/settings.js';
import type { Poll as PollRow } from '../tables/polls.js';
import type { DroppedFile as DroppedFileRow } from '../tables/dropped-files.js';
import type { Alert as AlertRow } from '../tables/monitoring.js';
import type { Report as ReportRow } from '../tables/reconciliations.js';
import type { Flag as FlagRow, Conflict as ConflictRow } from '../tables/review.js';
import type { Department as DepartmentRow, Doctor as DoctorRow, Ward as WardRow, Room as RoomRow, RegisteredBed as RegisteredBedRow } from '../tables/registers.js';
import type { Patient as PatientRow } from '../tables/patients.js';
import type { Stay as StayRow } from '../tables/stays.js';
import type { PlacedMovement as PlacedMovementRow } from '../rules/timeline.js';
import type { RequestContext } from '@wardledger/platform/graph';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A calendar day, as YYYY-MM-DD. */
  Date: { input: unknown; output: string; }
  /** ISO 8601 with an offset. Output is UTC. */
  DateTime: { input: unknown; output: Date | string; }
  /** A decimal string, such as "0.5". Input also takes a number; a fifth decimal is refused. */
  Decimal: { input: unknown; output: string; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
  /** A decimal string with two places, such as "1500.00". Input also takes a number; a third decimal is refused. */
  Money: { input: unknown; output: number; }
  _FieldSet: { input: unknown; output: unknown; }
};

/** A stay or visit. */
export type Admission = {
  __typename?: 'Admission';
  /** The hospital system's account number, PID-18. Several stays may share one. */
  accountNumber?: Maybe<Scalars['String']['output']>;
  /** When it began. */
  admittedAt: Scalars['DateTime']['output'];
  /** Null when the code is not in the register. */
  attendingDoctor?: Maybe<Doctor>;
  /** The hospital system's code for the attending doctor. */
  attendingDoctorCode?: Maybe<Scalars['String']['output']>;
  /** The before and after of each correction, oldest first. */
  changes: Array<AdtChange>;
  /** From the latest message that had any. For clinical and billing roles. */
  diagnoses?: Maybe<Array<Diagnosis>>;
  /** When it ended. */
  dischargedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Where the patient went on discharge, as the hospital system codes it. */
  disposition?: Maybe<Scalars['String']['output']>;
  /** The open flags that can change its bill, oldest first. */
  doubts: Array<AdtReviewFlag>;
  /** The hospital system's code for who pays. */
  financialClass?: Maybe<Scalars['String']['output']>;
  /** The other visit numbers that lead to it. */
  formerVisitNumbers: Array<Scalars['String']['output']>;
  /** Who answers for the bill, from the first GT1. */
  guarantor?: Maybe<Guarantor>;
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** The spells on leave, oldest first. */
  leaves: Array<AdmissionLeave>;
  /** The latest bed, if it has had one. */
  location?: Maybe<Location>;
  /** The accepted messages about the stay, newest first. */
  messages?: Maybe<AdtMessageConnection>;
  /** The admission and every later movement, oldest first. */
  movements: Array<Movement>;
  /** Whose stay it is. */
  patient: Patient;
  /** Whether a doctor has said that the patient can leave. */
  readyForDischarge: Scalars['Boolean']['output'];
  /** What looked wrong about the stay, oldest first. */
  reviewFlags: Array<AdtReviewFlag>;
  /** Where the stay is in its life. */
  status: AdmissionStatus;
  /** Its latest class. */
  type: AdmissionType;
  /** The hospital system's number for the visit, unique in the tenant. */
  visitNumber: Scalars['String']['output'];
};


/** A stay or visit. */
export type AdmissionMessagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of stays. */
export type AdmissionConnection = {
  __typename?: 'AdmissionConnection';
  /** The stays on this page. */
  nodes: Array<Admission>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Corrections to how a stay began or ended. */
export type AdmissionCorrectionInput = {
  /** The hospital system's account number. Null clears it. */
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  /** When it began. */
  admittedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The code of the attending doctor. Null clears it. */
  attendingDoctorCode?: InputMaybe<Scalars['String']['input']>;
  /** When it ended. Only for a stay that is discharged. */
  dischargedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Where the patient went on discharge. Null clears it. */
  disposition?: InputMaybe<Scalars['String']['input']>;
  /** The code for who pays. Null clears it. */
  financialClass?: InputMaybe<Scalars['String']['input']>;
  /** Its first bed. Null means that it had none. */
  location?: InputMaybe<LocationInput>;
  /** Its first class. */
  type?: InputMaybe<AdmissionType>;
};

/** A stay to open. */
export type AdmissionInput = {
  /** The hospital system's account number. */
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  /** Defaults to now. */
  admittedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The code of the attending doctor. */
  attendingDoctorCode?: InputMaybe<Scalars['String']['input']>;
  /** The code for who pays. */
  financialClass?: InputMaybe<Scalars['String']['input']>;
  /** The bed. A stay without one earns no room days. */
  location?: InputMaybe<LocationInput>;
  /** Who is admitted. */
  patientId: Scalars['ID']['input'];
  /** The class of the stay. */
  type?: InputMaybe<AdmissionType>;
  /** Defaults to the next of the series ADM-2026-0001. */
  visitNumber?: InputMaybe<Scalars['String']['input']>;
};

/** A spell that the patient spent away, with the bed kept. */
export type AdmissionLeave = {
  __typename?: 'AdmissionLeave';
  /** When they left. */
  from: Scalars['DateTime']['output'];
  /** When they returned. Null until they do. */
  until?: Maybe<Scalars['DateTime']['output']>;
};

/** Where a stay is in its life. */
export type AdmissionStatus =
  /** The patient is in the hospital's care. */
  | 'ACTIVE'
  /** The admission was made in error. */
  | 'CANCELLED'
  /** The patient has left. */
  | 'DISCHARGED';

/** The class of a stay, which decides what its days earn. */
export type AdmissionType =
  /** An outpatient visit: no room days. */
  | 'AMBULATORY'
  /** Charged the electroshock base price once, and room days if it has a bed. */
  | 'ELECTROSHOCK_THERAPY'
  /** An emergency stay: room days, no meals. */
  | 'EMERGENCY'
  /** An inpatient stay: room days and meals. */
  | 'HOSPITALIZATION'
  /** Charged the ketamine base price once, and room days if it has a bed. */
  | 'KETAMINE_INFUSION';

/** Trouble with a feed. It clears by itself when its cause has gone. */
export type AdtAlert = {
  __typename?: 'AdtAlert';
  /** The alert's id. */
  id: Scalars['ID']['output'];
  /** What is wrong. */
  kind: AdtAlertKind;
  /** The same, in a sentence. */
  message: Scalars['String']['output'];
  /** When it was raised. */
  raisedAt: Scalars['DateTime']['output'];
  /** The source that it is about, if it is about one. */
  source?: Maybe<AdtSource>;
};

/** What is wrong with a feed. */
export type AdtAlertKind =
  /** More than ten dead letters are unresolved. */
  | 'DEAD_LETTER_BACKLOG'
  /** A source has sent nothing for 24 hours. */
  | 'FEED_SILENT'
  /** A source's HL7 connection has been down for five minutes. */
  | 'HL7_DISCONNECTED'
  /** A message took more than five seconds, within the last five minutes. */
  | 'PROCESSING_SLOW';

/** A value that was overwritten. */
export type AdtChange = {
  __typename?: 'AdtChange';
  /** What it became. */
  after?: Maybe<Scalars['String']['output']>;
  /** When it was changed. */
  at: Scalars['DateTime']['output'];
  /** What it was. An address is given as JSON. */
  before?: Maybe<Scalars['String']['output']>;
  /** The id of the message or the request. */
  correlationId: Scalars['String']['output'];
  /** Which value, such as `familyName` or `admittedAt`. */
  field: Scalars['String']['output'];
  /** The `sub` of whoever changed it, or `source:` and the id of the source. */
  userId: Scalars['String']['output'];
};

/** A disagreement with the hospital system. */
export type AdtConflict = {
  __typename?: 'AdtConflict';
  /** The stay, when its visit number is disputed. */
  admission?: Maybe<Admission>;
  /** What differs. */
  differences: Array<AdtDifference>;
  /** The conflict's id. */
  id: Scalars['ID']['output'];
  /** What it is about. */
  kind: AdtConflictKind;
  /** The patient, as we have them. */
  patient: Patient;
  /** When it was first seen. */
  raisedAt: Scalars['DateTime']['output'];
  /** What they wrote. */
  resolutionNotes?: Maybe<Scalars['String']['output']>;
  /** When it was closed. Null while it is open. */
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever closed it, or `system`. */
  resolvedByName?: Maybe<Scalars['String']['output']>;
};

/** A page of conflicts. */
export type AdtConflictConnection = {
  __typename?: 'AdtConflictConnection';
  /** The conflicts on this page. */
  nodes: Array<AdtConflict>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a disagreement is about. */
export type AdtConflictKind =
  /** A patient's details, while Wardledger is the source of truth. */
  | 'DEMOGRAPHIC_MISMATCH'
  /** Whose a visit number is. The message is among the dead letters. */
  | 'DUPLICATE_VISIT';

/** A refused message, kept so that nothing is lost. */
export type AdtDeadLetter = {
  __typename?: 'AdtDeadLetter';
  /** How many times it has been tried. */
  attempts: Scalars['Int']['output'];
  /** MSH-10 or the event's id, when it could be read. */
  controlId?: Maybe<Scalars['String']['output']>;
  /** When retention dropped its payload. */
  droppedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why it was last refused. */
  error: Scalars['String']['output'];
  /** The dead letter's id. */
  id: Scalars['ID']['output'];
  /** Whether `adtDeadLetterMend` would take it. False once it is closed, and for a message that was over the size limit or has no tenant. */
  mendable: Scalars['Boolean']['output'];
  /** The message that a person sent in its place. If the original comes again, it is a repeat of that one. */
  mendedAs?: Maybe<AdtMessage>;
  /** How it came. */
  origin: AdtOrigin;
  /** The message, decoded as text, or a notice that it was dropped. */
  payload: Scalars['String']['output'];
  /** When it first arrived. */
  receivedAt: Scalars['DateTime']['output'];
  /** What they wrote. */
  resolutionNotes?: Maybe<Scalars['String']['output']>;
  /** True once the message has been applied, or someone has closed the matter. */
  resolved: Scalars['Boolean']['output'];
  /** When it was closed. Null while it is open. */
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever closed it, or `system`. */
  resolvedByName?: Maybe<Scalars['String']['output']>;
  /** False when what was kept is not a whole message, which then has to be sent again. */
  retryable: Scalars['Boolean']['output'];
  /** Who sent it, if that is a registered source. */
  source?: Maybe<AdtSource>;
};

/** A page of dead letters. */
export type AdtDeadLetterConnection = {
  __typename?: 'AdtDeadLetterConnection';
  /** The dead letters on this page. */
  nodes: Array<AdtDeadLetter>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** One value that is disputed. */
export type AdtDifference = {
  __typename?: 'AdtDifference';
  /** Which value. */
  field: Scalars['String']['output'];
  /** What we held. */
  ours?: Maybe<Scalars['String']['output']>;
  /** What the hospital system said. */
  theirs?: Maybe<Scalars['String']['output']>;
};

/** An admission on which the two systems differ. */
export type AdtDiscrepancy = {
  __typename?: 'AdtDiscrepancy';
  /** On a mismatch: which of `mrn`, `bed`, `admittedAt` and `status` differ. */
  fields: Array<Scalars['String']['output']>;
  /** How it differs. */
  kind: AdtDiscrepancyKind;
  /** Its visit number. */
  visitNumber: Scalars['String']['output'];
};

/** How an admission differs. */
export type AdtDiscrepancyKind =
  /** Both have it, with other details. */
  | 'MISMATCH'
  /** The hospital system has it and we do not. */
  | 'MISSING_HERE'
  /** We have it and the hospital system does not. */
  | 'MISSING_THERE';

/** Where one value of an HL7 message is looked for. */
export type AdtFieldMapping = {
  __typename?: 'AdtFieldMapping';
  /** The value, such as `visitNumber`. */
  field: Scalars['String']['output'];
  /** Places such as `PV1-19` or `PV1-3.2`. The first that is filled in wins. */
  places: Array<Scalars['String']['output']>;
};

/** Where to look for one value of an HL7 message. */
export type AdtFieldMappingInput = {
  /** The value, as `AdtSource.fieldMap` names it. */
  field: Scalars['String']['input'];
  /** Places such as `PV1-19` or `PV1-3.2`, in order. With none, the value is not read. */
  places: Array<Scalars['String']['input']>;
};

/** A dropped file that has been read. */
export type AdtFile = {
  __typename?: 'AdtFile';
  /** How many messages or rows went in. */
  accepted: Scalars['Int']['output'];
  /** Its name in the source's archive folder. */
  archivedAs: Scalars['String']['output'];
  /** When retention removed it from the archive folder. */
  droppedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The record's id. */
  id: Scalars['ID']['output'];
  /** The name that it was dropped under. */
  name: Scalars['String']['output'];
  /** When reading ended. */
  readAt: Scalars['DateTime']['output'];
  /** How many became dead letters. */
  refused: Scalars['Int']['output'];
  /** How many had gone in before. */
  repeated: Scalars['Int']['output'];
  /** Whose it is. */
  source: AdtSource;
  /** The columns, keys and lines that were not read. */
  warnings: Array<Scalars['String']['output']>;
};

/** A page of files. */
export type AdtFileConnection = {
  __typename?: 'AdtFileConnection';
  /** The files on this page. */
  nodes: Array<AdtFile>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a message was written in. */
export type AdtFormat =
  /** A row of a table, kept with its header. */
  | 'CSV'
  /** HL7 version 2. */
  | 'HL7'
  /** A JSON event. */
  | 'JSON';

/** A message that was accepted. */
export type AdtMessage = {
  __typename?: 'AdtMessage';
  /** The stay that it was about. */
  admission?: Maybe<Admission>;
  /** False for a message that was only stored, or that had to wait for its visit. */
  applied: Scalars['Boolean']['output'];
  /** MSH-10, or the event's id. */
  controlId?: Maybe<Scalars['String']['output']>;
  /** When retention dropped its payload. */
  droppedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The message's id, which is also the correlation id of the events that it set off. */
  id: Scalars['ID']['output'];
  /** How it came. */
  origin: AdtOrigin;
  /** The dead letter that a person mended into this message. */
  original?: Maybe<AdtDeadLetter>;
  /** That stay's patient, else the one that it names, if they had a record by then. */
  patient?: Maybe<Patient>;
  /** The message, decoded as text, or a notice that it was dropped. */
  payload: Scalars['String']['output'];
  /** When it was accepted. */
  receivedAt: Scalars['DateTime']['output'];
  /** Who sent it, if that is a registered source. */
  source?: Maybe<AdtSource>;
  /** Its HL7 trigger, such as A01. */
  trigger: Scalars['String']['output'];
  /** What was odd about it. */
  warnings: Array<Scalars['String']['output']>;
};

/** A page of messages. */
export type AdtMessageConnection = {
  __typename?: 'AdtMessageConnection';
  /** The messages on this page. */
  nodes: Array<AdtMessage>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Where a message came from. */
export type AdtOrigin = {
  __typename?: 'AdtOrigin';
  /** The name of its file. */
  file?: Maybe<Scalars['String']['output']>;
  /** What it was written in. */
  format: AdtFormat;
  /** Where it begins in that file. */
  line?: Maybe<Scalars['Int']['output']>;
  /** The way in. */
  transport: AdtTransport;
};

/** What would become of a message. */
export type AdtOutcome =
  /** It would be accepted, and applied. */
  | 'APPLIED'
  /** It would be refused. */
  | 'REFUSED'
  /** It has been accepted before, and would have no effect. */
  | 'REPEATED'
  /** It would be accepted and kept, but change nothing yet. */
  | 'STORED';

/** How far a source's API has been read. */
export type AdtPoll = {
  __typename?: 'AdtPoll';
  /** The latest timestamp among the events taken. */
  cursor?: Maybe<Scalars['DateTime']['output']>;
  /** Why it last failed. Null after a success. */
  error?: Maybe<Scalars['String']['output']>;
  /** How many times in a row it has failed. */
  failures: Scalars['Int']['output'];
  /** When it will be asked next. */
  nextAt: Scalars['DateTime']['output'];
};

/** A built-in field map. */
export type AdtProfile = {
  __typename?: 'AdtProfile';
  /** Where it looks for each value. */
  fieldMap: Array<AdtFieldMapping>;
  /** Its name, for a source's `profile`. */
  name: Scalars['String']['output'];
};

/** One day's admissions, as the hospital system has them against how we do. */
export type AdtReconciliation = {
  __typename?: 'AdtReconciliation';
  /** The day, in the source's zone. */
  date: Scalars['Date']['output'];
  /** Each admission that does not agree. */
  discrepancies: Array<AdtDiscrepancy>;
  /** Why its list could not be had, in which case nothing was compared. */
  error?: Maybe<Scalars['String']['output']>;
  /** The report's id. */
  id: Scalars['ID']['output'];
  /** How many agree. */
  matched: Scalars['Int']['output'];
  /** How many differ in their details. */
  mismatches: Scalars['Int']['output'];
  /** How many only it has. */
  missingHere: Scalars['Int']['output'];
  /** How many only we have. */
  missingThere: Scalars['Int']['output'];
  /** How many we have for the day. */
  ours: Scalars['Int']['output'];
  /** When the comparison was made. */
  ranAt: Scalars['DateTime']['output'];
  /** The system compared with. */
  source: AdtSource;
  /** How many admissions it lists. */
  theirs: Scalars['Int']['output'];
};

/** A page of reports. */
export type AdtReconciliationConnection = {
  __typename?: 'AdtReconciliationConnection';
  /** The reports on this page. */
  nodes: Array<AdtReconciliation>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Something about a stay that a person should look at. */
export type AdtReviewFlag = {
  __typename?: 'AdtReviewFlag';
  /** The stay. */
  admission: Admission;
  /** Whether the automatic invoice is waiting for it. */
  holdsInvoice: Scalars['Boolean']['output'];
  /** The flag's id. */
  id: Scalars['ID']['output'];
  /** Whether it can change the bill. Billing is told of a doubt, and it closes itself when the facts change. */
  isDoubt: Scalars['Boolean']['output'];
  /** What looks wrong. */
  kind: AdtReviewKind;
  /** The same, in a sentence. */
  message: Scalars['String']['output'];
  /** When it was raised. */
  raisedAt: Scalars['DateTime']['output'];
  /** What they wrote. */
  resolutionNotes?: Maybe<Scalars['String']['output']>;
  /** When it was closed. Null while it is open. */
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever closed it, or `system`. */
  resolvedByName?: Maybe<Scalars['String']['output']>;
};

/** A page of flags. */
export type AdtReviewFlagConnection = {
  __typename?: 'AdtReviewFlagConnection';
  /** The flags on this page. */
  nodes: Array<AdtReviewFlag>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What looks wrong. */
export type AdtReviewKind =
  /** Another active stay is in the bed. */
  | 'BED_OCCUPIED'
  /** A bed has no known type, and is billed as general. */
  | 'BED_TYPE_GUESSED'
  /** A cancellation matched no transfer, so the latest one before it was taken back. */
  | 'CANCELLED_TRANSFER_ASSUMED'
  /** Transfers at one time go to different bed types. */
  | 'CONFLICTING_TRANSFERS'
  /** A movement or the discharge is dated more than a day ahead. */
  | 'DATED_IN_FUTURE'
  /** The message may be about another person than its MRN's. */
  | 'IDENTITY_UNCERTAIN'
  /** A visit that is only registered is said to be an inpatient's, and earns no room days. */
  | 'INPATIENT_NOT_ADMITTED'
  /** A leave or a return fits no spell away. */
  | 'LEAVE_UNCLEAR'
  /** Part of a message could not be read as it was meant. */
  | 'MESSAGE_DAMAGED'
  /** A message that names the stay was accepted, and not applied. */
  | 'MESSAGE_NOT_APPLIED'
  /** A message was recorded before what it would undo, and was ignored. */
  | 'MESSAGE_OUT_OF_DATE'
  /** A movement is dated before admission or after discharge. */
  | 'MOVEMENT_OUTSIDE_STAY'
  /** Two inpatient stays of one patient overlap by more than a day, leave aside. */
  | 'OVERLAPPING_STAYS'
  /** A message says that two stays are one. */
  | 'SAME_STAY'
  /** A training or debugging message came from a sender that is in production. */
  | 'TEST_MESSAGE'
  /** The attending doctor is not in the register. */
  | 'UNKNOWN_DOCTOR'
  /** The financial class is not among those in the settings. */
  | 'UNKNOWN_FINANCIAL_CLASS'
  /** The ward, room or bed is not in the register. */
  | 'UNKNOWN_LOCATION'
  /** An A08 states a time or a bed that the stay does not show. */
  | 'UPDATE_DISAGREES';

/** How a tenant's feeds are treated. */
export type AdtSettings = {
  __typename?: 'AdtSettings';
  /** Whether a message about an unknown MRN registers the patient, or is refused. On by default. */
  autoCreatePatients: Scalars['Boolean']['output'];
  /** The valid financial classes; any other is accepted and flagged. Empty means that all are valid. */
  financialClasses: Array<Scalars['String']['output']>;
  /** `HOSPITAL_SYSTEM` by default. */
  patientSourceOfTruth: SourceOfTruth;
};

/** Settings to change. */
export type AdtSettingsInput = {
  /** Whether a message about an unknown MRN registers the patient. */
  autoCreatePatients?: InputMaybe<Scalars['Boolean']['input']>;
  /** It replaces the earlier list. */
  financialClasses?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whose details of a patient stand when they differ. */
  patientSourceOfTruth?: InputMaybe<SourceOfTruth>;
};

/** A hospital system that sends ADT messages. It belongs to one tenant. */
export type AdtSource = {
  __typename?: 'AdtSource';
  /** The base address of its REST API, for polling and reconciliation. */
  apiUrl?: Maybe<Scalars['String']['output']>;
  /** MSH-3.1 of its messages. */
  application: Scalars['String']['output'];
  /** The character set of messages that name none in MSH-18. */
  characterSet: Scalars['String']['output'];
  /** Whether it has an HL7 connection open, or had within the last minute. */
  connected: Scalars['Boolean']['output'];
  /** How dates such as 01/02/2026 are read. Null leaves it to each file's other dates. */
  dateOrder?: Maybe<DateOrder>;
  /** When false, its messages get AR, and its API and its files are left alone. */
  enabled: Scalars['Boolean']['output'];
  /** MSH-4.1 of its messages. */
  facility: Scalars['String']['output'];
  /** Where each value of an HL7 message is looked for: the profile, with this source's changes. */
  fieldMap: Array<AdtFieldMapping>;
  /** Whether files put in its folder, `ID/inbox` under the drop folder, are read. */
  fileDrop: Scalars['Boolean']['output'];
  /** Whether a key for that API is stored. It is never shown. */
  hasApiKey: Scalars['Boolean']['output'];
  /** The source's id. */
  id: Scalars['ID']['output'];
  /** When it last sent anything. */
  lastReceivedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Only those changes, as `adtSourceSave` was given them. */
  ownFieldMap: Array<AdtFieldMapping>;
  /** How polling stands. Null until it has begun. */
  poll?: Maybe<AdtPoll>;
  /** How often that API is asked for events. Null means never. */
  pollIntervalSeconds?: Maybe<Scalars['Int']['output']>;
  /** How far before its cursor each poll starts, to catch an event that appears late. */
  pollOverlapSeconds: Scalars['Int']['output'];
  /** Whether a message with T or D in MSH-11 gets AR. */
  productionOnly: Scalars['Boolean']['output'];
  /** The built-in field map that its messages are read with. */
  profile: Scalars['String']['output'];
  /** The keys that may upload files by SFTP, with the source's id as the user name. */
  sftpPublicKeys: Array<Scalars['String']['output']>;
  /** Whether it may report charges, as DFT^P03 or P11 or their like in JSON and CSV. */
  takesCharges: Scalars['Boolean']['output'];
  /** IANA zone of times that carry no offset. */
  timeZone: Scalars['String']['output'];
  /** Whether the prices on its charges are their base prices, in place of the price list's. */
  trustsPrices: Scalars['Boolean']['output'];
  /** Whether its A08s correct the times of admission and discharge. When false, they only raise doubts. */
  updatesCorrectTimes: Scalars['Boolean']['output'];
};

/** A source to create or update. On an update, what is left out stays as it is. */
export type AdtSourceInput = {
  /** Sent as a bearer token. Null clears it. */
  apiKey?: InputMaybe<Scalars['String']['input']>;
  /** Such as https://his.example.org/api/v1. Null clears it, and any change clears the key. */
  apiUrl?: InputMaybe<Scalars['String']['input']>;
  /** MSH-3.1 */
  application: Scalars['String']['input'];
  /** For messages that name none in MSH-18: "UTF-8" (the default), "8859/1", "windows-1252" and so on. */
  characterSet?: InputMaybe<Scalars['String']['input']>;
  /** Null leaves it to each file's other dates. */
  dateOrder?: InputMaybe<DateOrder>;
  /** True by default. When false, its messages get AR, and its API and its files are left alone. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** MSH-4.1 */
  facility: Scalars['String']['input'];
  /** Every way in which the source departs from its profile. It replaces the earlier list. */
  fieldMap?: InputMaybe<Array<AdtFieldMappingInput>>;
  /** Whether to read files put in its folder. */
  fileDrop?: InputMaybe<Scalars['Boolean']['input']>;
  /** From 5 to 86,400; 300 by default. Null stops polling, and keeps reconciliation. */
  pollIntervalSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** From 0 to 86,400; 900 by default. */
  pollOverlapSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** Whether a message with T or D in MSH-11 gets AR. False by default. */
  productionOnly?: InputMaybe<Scalars['Boolean']['input']>;
  /** A built-in field map: "standard" (the default) or "shifted-pv1". */
  profile?: InputMaybe<Scalars['String']['input']>;
  /** Lines such as the one in id_ed25519.pub. It replaces the earlier list. */
  sftpPublicKeys?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether it may report charges. False by default, and a DFT then gets AR. */
  takesCharges?: InputMaybe<Scalars['Boolean']['input']>;
  /** IANA zone of times that carry no offset. */
  timeZone: Scalars['String']['input'];
  /** Whether the prices on its charges are their base prices. False by default. It holds for the messages that come afterwards, and only an `ADMIN` may change it. */
  trustsPrices?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether its A08s correct times, or only raise doubts. True by default, and false for a source saved by release 0.1.0. */
  updatesCorrectTimes?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What a source is called. */
export type AdtSourceName = {
  __typename?: 'AdtSourceName';
  /** MSH-3.1 of its messages. */
  application: Scalars['String']['output'];
  /** MSH-4.1 of its messages. */
  facility: Scalars['String']['output'];
  /** The source's id. */
  id: Scalars['ID']['output'];
  /** Whether it may report charges. */
  takesCharges: Scalars['Boolean']['output'];
};

/** The way that a message came in. */
export type AdtTransport =
  /** In a file, put in a folder or uploaded by SFTP. */
  | 'FILE'
  /** Posted to /integrations/adt/events. */
  | 'HTTP'
  /** HL7 over MLLP. */
  | 'MLLP'
  /** Fetched from the source's API. */
  | 'POLL';

/** One message of a sample. */
export type AdtTrial = {
  __typename?: 'AdtTrial';
  /** MSH-10, or the event's id. */
  controlId?: Maybe<Scalars['String']['output']>;
  /** Its lines, if it reports charges. */
  lines: Array<AdtTrialLine>;
  /** What would become of it. */
  outcome: AdtOutcome;
  /** Why it would be refused. */
  problems: Array<Scalars['String']['output']>;
  /** Its HL7 trigger, such as A01, if one could be read. */
  trigger?: Maybe<Scalars['String']['output']>;
  /** Each value of the field map, as it was understood. Of a message with several events, those of the first. */
  values: Array<AdtTrialValue>;
  /** What is odd about it, and the flags that it would raise. */
  warnings: Array<Scalars['String']['output']>;
};

/** One line of charges. What could not be read is null. */
export type AdtTrialLine = {
  __typename?: 'AdtTrialLine';
  /** The sender's code. */
  code?: Maybe<Scalars['String']['output']>;
  /** The day of service. */
  date?: Maybe<Scalars['Date']['output']>;
  /** Negative on a credit. */
  quantity?: Maybe<Scalars['Decimal']['output']>;
};

/** One value of a message. */
export type AdtTrialValue = {
  __typename?: 'AdtTrialValue';
  /** Its name, as in `AdtSource.fieldMap`. */
  field: Scalars['String']['output'];
  /** The place of the field map that had something for it. Null in JSON and CSV. */
  place?: Maybe<Scalars['String']['output']>;
  /** The same as an instant, if it is a time. */
  time?: Maybe<Scalars['DateTime']['output']>;
  /** What it was taken to be. Null if it was not found, was unreadable or is not used by this trigger. */
  value?: Maybe<Scalars['String']['output']>;
};

/** An entry of the event log. */
export type AuditEntry = {
  __typename?: 'AuditEntry';
  /** What happened, such as `invoice.finalized` or `audit.discount-set`. */
  action: Scalars['String']['output'];
  /** When. */
  at: Scalars['DateTime']['output'];
  /** The id of the request or message that set it off. */
  correlationId: Scalars['String']['output'];
  /** The event's data. */
  data: Scalars['JSON']['output'];
  /** Who did it, or `system`. */
  userId: Scalars['String']['output'];
};

/** A bed on a ward. */
export type Bed = {
  __typename?: 'Bed';
  /** False once it is no longer used. */
  active: Scalars['Boolean']['output'];
  /** Its type, which comes before the ward's and before what a message says. */
  bedType?: Maybe<BedType>;
  /** The hospital system's code. */
  code: Scalars['String']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** The code of its room. */
  roomCode?: Maybe<Scalars['String']['output']>;
  /** The code of its ward. */
  wardCode: Scalars['String']['output'];
};

/** A bed and who is in it. */
export type BedBoardEntry = {
  __typename?: 'BedBoardEntry';
  /** The bed. */
  location: Location;
  /** Empty when it is free. More than one means that a movement is missing or wrong. */
  occupants: Array<Admission>;
  /** False for a bed that only a stay has named. */
  registered: Scalars['Boolean']['output'];
};

/** A bed to create or update. Ward, room and code together name it. */
export type BedInput = {
  /** True when it is new. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** Left out, it stays as it is. Null clears it. */
  bedType?: InputMaybe<BedType>;
  /** The hospital system's code. */
  code: Scalars['String']['input'];
  /** A room of that ward. */
  roomCode?: InputMaybe<Scalars['String']['input']>;
  /** A ward in the register. */
  wardCode: Scalars['String']['input'];
};

/** The kind of bed, which picks its charge code. */
export type BedType =
  /** ROOM-GENERAL */
  | 'GENERAL'
  /** ROOM-ICU */
  | 'ICU'
  /** ROOM-NICU */
  | 'NICU'
  /** ROOM-PRIVATE */
  | 'PRIVATE'
  /** ROOM-SEMI-PRIVATE */
  | 'SEMI_PRIVATE';

/** A part of the product that a hospital may have no use for. */
export type ConsoleModule =
  /** Checks of claims to RAMQ. */
  | 'CLAIMS'
  /** Senders, and their messages. */
  | 'FEEDS'
  /** Payers, their claims and their remittances. */
  | 'INSURANCE'
  /** The outpatient desk. */
  | 'OUTPATIENTS'
  /** Orders, doses and inventory. */
  | 'PHARMACY'
  /** Psychotherapy and its prices. */
  | 'PSYCHOTHERAPY'
  /** French tax claims, and their factures. */
  | 'RECLAMATIONS';

/** How the staff console looks in a tenant. */
export type ConsoleSettings = {
  __typename?: 'ConsoleSettings';
  /** The modules that it does not show. None at first. */
  hiddenModules: Array<ConsoleModule>;
};

/** The console's settings. */
export type ConsoleSettingsInput = {
  /** It replaces the earlier list. */
  hiddenModules: Array<ConsoleModule>;
};

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** A part of the hospital that earns revenue. */
export type Department = {
  __typename?: 'Department';
  /** False once it is no longer used. */
  active: Scalars['Boolean']['output'];
  /** Its code. */
  code: Scalars['String']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** Its name. */
  name: Scalars['String']['output'];
};

/** A department to create or update. */
export type DepartmentInput = {
  /** True when it is new. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its code. */
  code: Scalars['String']['input'];
  /** Its name. */
  name: Scalars['String']['input'];
};

/** A diagnosis, as a DG1 segment gives it. */
export type Diagnosis = {
  __typename?: 'Diagnosis';
  /** Such as J18.9. */
  code?: Maybe<Scalars['String']['output']>;
  /** Such as I10. */
  codingSystem?: Maybe<Scalars['String']['output']>;
  /** The same, in words. */
  description?: Maybe<Scalars['String']['output']>;
  /** A for admitting, W for working, F for final. */
  type?: Maybe<Scalars['String']['output']>;
};

/** A doctor who may attend a stay. */
export type Doctor = {
  __typename?: 'Doctor';
  /** False once they have left. */
  active: Scalars['Boolean']['output'];
  /** The hospital system's code, as in PV1-7.1. */
  code: Scalars['String']['output'];
  /** Where they work. */
  department?: Maybe<Department>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** Their name. */
  name: Scalars['String']['output'];
};

/** A doctor to create or update. What is left out stays as it is, and null clears. */
export type DoctorInput = {
  /** True when they are new. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** The hospital system's code. */
  code: Scalars['String']['input'];
  /** A department in the register. */
  departmentCode?: InputMaybe<Scalars['String']['input']>;
  /** Their name. */
  name: Scalars['String']['input'];
};

/** The person or organisation that answers for a bill. */
export type Guarantor = {
  __typename?: 'Guarantor';
  /** Postal address. */
  address?: Maybe<PatientAddress>;
  /** Family name, or the name of an organisation. */
  familyName?: Maybe<Scalars['String']['output']>;
  /** First given name. */
  givenName?: Maybe<Scalars['String']['output']>;
  /** Home telephone number. */
  phone?: Maybe<Scalars['String']['output']>;
  /** Their relationship to the patient, as the hospital system codes it. */
  relationship?: Maybe<Scalars['String']['output']>;
};

/** A CSV or .xlsx file to import. It is applied whole, or not at all. */
export type ImportInput = {
  /** The file's bytes, in base64. It may be as a spreadsheet saved it, with up to 20,000 rows. */
  contentBase64: Scalars['String']['input'];
  /** For dates such as 01/02/2026, if no other date in the file shows the order. */
  dateOrder?: InputMaybe<DateOrder>;
  /** Checks and counts, and changes nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Of a CSV that is not UTF-8, UTF-16 or Windows-1252, such as `macintosh` or `windows-1250`. */
  encoding?: InputMaybe<Scalars['String']['input']>;
  /** The one sheet of a workbook to read. A list of prices, items or codes needs it if several sheets have the header. */
  sheet?: InputMaybe<Scalars['String']['input']>;
};

/** Something wrong with a row. */
export type ImportProblem = {
  __typename?: 'ImportProblem';
  /** The column, if the fault is in one. */
  column?: Maybe<Scalars['String']['output']>;
  /** Its line in the file. */
  line: Scalars['Int']['output'];
  /** What is wrong. */
  message: Scalars['String']['output'];
};

/** What an import did, or would do. */
export type ImportResult = {
  __typename?: 'ImportResult';
  /** False for a dry run, and when any row has a problem. */
  applied: Scalars['Boolean']['output'];
  /** How many rows are new. */
  created: Scalars['Int']['output'];
  /** The import's id. */
  id: Scalars['ID']['output'];
  /** How many problems there are. */
  problemCount: Scalars['Int']['output'];
  /** The first thousand of them, in the order of the file. */
  problems: Array<ImportProblem>;
  /** How many say what was already so. */
  unchanged: Scalars['Int']['output'];
  /** How many change something. */
  updated: Scalars['Int']['output'];
  /** What was not read, or is odd but stops nothing. The first thousand. */
  warnings: Array<Scalars['String']['output']>;
};

/** A patient who may be the person that was asked about. */
export type LikelyDuplicate = {
  __typename?: 'LikelyDuplicate';
  /** Their record. */
  patient: Patient;
  /** What the two have in common. */
  reasons: Array<Resemblance>;
};

/** The order of a list: by when each was recorded or, with `from` or `until`, by the date that those go by. */
export type ListOrder =
  /** The latest comes first. */
  | 'NEWEST_FIRST'
  /** The earliest comes first. */
  | 'OLDEST_FIRST';

/** A place in the hospital. */
export type Location = {
  __typename?: 'Location';
  /** The bed. */
  bed?: Maybe<Scalars['String']['output']>;
  /** GENERAL, SEMI_PRIVATE, PRIVATE, ICU or NICU. Null when unknown, which is billed as general. */
  bedType?: Maybe<Scalars['String']['output']>;
  /** That ward in the register, with its name and department. Null if it is not there. */
  registeredWard?: Maybe<Ward>;
  /** The room. */
  room?: Maybe<Scalars['String']['output']>;
  /** The ward or unit. */
  ward?: Maybe<Scalars['String']['output']>;
};

/** A place to put a patient. */
export type LocationInput = {
  /** The bed. */
  bed?: InputMaybe<Scalars['String']['input']>;
  /** GENERAL, SEMI_PRIVATE, PRIVATE, ICU or NICU. Any other is billed as general. */
  bedType?: InputMaybe<Scalars['String']['input']>;
  /** The room. */
  room?: InputMaybe<Scalars['String']['input']>;
  /** The ward or unit. */
  ward: Scalars['String']['input'];
};

/** A step in a stay. */
export type Movement = {
  __typename?: 'Movement';
  /** When it happened. */
  at: Scalars['DateTime']['output'];
  /** What it did. */
  kind: MovementKind;
  /** The bed held from then on. */
  location?: Maybe<Location>;
  /** True when it is dated before admission or after discharge. It is kept, but not billed. */
  outsideStay: Scalars['Boolean']['output'];
  /** The class of the stay from then on. */
  type: AdmissionType;
};

/** What a movement did. */
export type MovementKind =
  /** Opened the stay. */
  | 'ADMISSION'
  /** Changed the class of the stay. */
  | 'CLASS_CHANGE'
  /** Opened a visit without admitting the patient. */
  | 'REGISTRATION'
  /** Moved the patient to another bed. */
  | 'TRANSFER';

export type Mutation = {
  __typename?: 'Mutation';
  /** Gives each of the stay's beds that has no type the one that the register now has. The bill follows. */
  admissionApplyRegister: Admission;
  /** Cancels an admission made in error, as ADT^A11 does. All its charges are reversed. */
  admissionCancel: Admission;
  /** Reopens a stay, as ADT^A13 does. An unpaid invoice is credited, and its charges return to a draft. */
  admissionCancelDischarge: Admission;
  /** Takes back the latest leave and its return, as ADT^A52 does. */
  admissionCancelLeave: Admission;
  /** Takes back the latest return from leave, as ADT^A53 does. */
  admissionCancelReturn: Admission;
  /** Takes back the latest transfer, as ADT^A12 does. */
  admissionCancelTransfer: Admission;
  /** Changes the class from that day on, as ADT^A06 and A07 do. `at` defaults to now. */
  admissionChangeClass: Admission;
  /** Corrects how a stay began or ended, as a second ADT^A01 or an A08 does. Changes only the fields given. */
  admissionCorrect: Admission;
  /** Admits a patient, as ADT^A01 does. */
  admissionCreate: Admission;
  /** Discharges a patient, as ADT^A03 does. `at` defaults to now. */
  admissionDischarge: Admission;
  /** Sends the patient on leave, as ADT^A21 does. `at` defaults to now. */
  admissionLeave: Admission;
  /** Tells billing to review the bill, and lets it be issued before the patient leaves. */
  admissionMarkReadyForDischarge: Admission;
  /** Moves a stay that is under the wrong patient, with its doses and bills, as ADT^A45 does. */
  admissionMove: Admission;
  /** Gives the stay another visit number, as ADT^A50 does. The old one still reaches it. */
  admissionRenumber: Admission;
  /** Records the return from leave, as ADT^A22 does. `at` defaults to now. */
  admissionReturn: Admission;
  /** Moves a patient to another bed, as ADT^A02 does. `at` defaults to now. */
  admissionTransfer: Admission;
  /** Closes a conflict. With `takeTheirs`, the patient gets the hospital system's details. */
  adtConflictResolve: AdtConflict;
  /** Takes in a mended text in the letter's place, and closes the letter, which keeps the original. If the text is refused too, nothing changes. */
  adtDeadLetterMend: AdtDeadLetter;
  /** Closes a dead letter without applying it. */
  adtDeadLetterResolve: AdtDeadLetter;
  /** Tries the message again, with today's settings. See `resolved` and `error` for how it went. */
  adtDeadLetterRetry: AdtDeadLetter;
  /** Marks one of ADT's notifications as read, for everyone that it is addressed to. */
  adtNotificationMarkRead: Notification;
  /** Compares a day's admissions with the source's API now, as the daily job does for yesterday. */
  adtReconciliationRun: AdtReconciliation;
  /** Records that someone has looked into a flag. If it is a doubt, that dismisses it, and an invoice that it held is issued. */
  adtReviewFlagResolve: AdtReviewFlag;
  /** Changes only the fields given. */
  adtSettingsUpdate: AdtSettings;
  /** Has the source's API polled now. With `since`, the cursor is first moved there. */
  adtSourcePoll: AdtSource;
  /** Creates or updates the source with this application and facility. */
  adtSourceSave: AdtSource;
  /** Creates or updates a bed. A patient already in it keeps their bed type. */
  bedSave: Bed;
  /** Creates or updates wards, rooms and beds from a table with the columns `ward` and `bed`, and optionally `ward_name`, `department`, `room`, `room_price`, `charge_code`, `bed_type` and `active`. */
  bedsImport: ImportResult;
  /** Hides modules from everyone's console. Their data, their jobs and their operations stay as they are. */
  consoleSettingsUpdate: ConsoleSettings;
  /** Creates or updates the department with this code. */
  departmentSave: Department;
  /** Creates or updates the doctor with this code. */
  doctorSave: Doctor;
  /** Registers a patient. An MRN that is already taken is a `CONFLICT`. */
  patientCreate: Patient;
  /** Folds a duplicate into the survivor, as ADT^A40 does. Its stays and bills follow. */
  patientMerge: Patient;
  /** Logs that another subgraph is showing these patients' details to this person, from its copy. */
  patientReadsLog?: Maybe<Scalars['Boolean']['output']>;
  /** Changes only the fields given, as ADT^A08 and A31 do. Null clears one. */
  patientUpdate: Patient;
  /** Creates or updates a room. A new price holds for the days of open stays that are not yet posted. */
  roomSave: Room;
  /** Registers a visit without admitting the patient, as ADT^A04 does. It earns no room days. */
  visitRegister: Admission;
  /** Creates or updates the ward with this code. Patients already in it keep their bed type. */
  wardSave: Ward;
};


export type MutationAdmissionApplyRegisterArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdmissionCancelArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionCancelDischargeArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionCancelLeaveArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdmissionCancelReturnArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdmissionCancelTransferArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdmissionChangeClassArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
  location?: InputMaybe<LocationInput>;
  type: AdmissionType;
};


export type MutationAdmissionCorrectArgs = {
  id: Scalars['ID']['input'];
  input: AdmissionCorrectionInput;
};


export type MutationAdmissionCreateArgs = {
  input: AdmissionInput;
};


export type MutationAdmissionDischargeArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  disposition?: InputMaybe<Scalars['String']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationAdmissionLeaveArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationAdmissionMarkReadyForDischargeArgs = {
  id: Scalars['ID']['input'];
  ready?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationAdmissionMoveArgs = {
  id: Scalars['ID']['input'];
  patientId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionRenumberArgs = {
  id: Scalars['ID']['input'];
  visitNumber: Scalars['String']['input'];
};


export type MutationAdmissionReturnArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationAdmissionTransferArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
  location: LocationInput;
};


export type MutationAdtConflictResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
  takeTheirs?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationAdtDeadLetterMendArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
  payload: Scalars['String']['input'];
};


export type MutationAdtDeadLetterResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
};


export type MutationAdtDeadLetterRetryArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdtNotificationMarkReadArgs = {
  id: Scalars['ID']['input'];
};


export type MutationAdtReconciliationRunArgs = {
  date: Scalars['Date']['input'];
  sourceId: Scalars['ID']['input'];
};


export type MutationAdtReviewFlagResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
};


export type MutationAdtSettingsUpdateArgs = {
  input: AdtSettingsInput;
};


export type MutationAdtSourcePollArgs = {
  since?: InputMaybe<Scalars['DateTime']['input']>;
  sourceId: Scalars['ID']['input'];
};


export type MutationAdtSourceSaveArgs = {
  input: AdtSourceInput;
};


export type MutationBedSaveArgs = {
  input: BedInput;
};


export type MutationBedsImportArgs = {
  input: ImportInput;
};


export type MutationConsoleSettingsUpdateArgs = {
  input: ConsoleSettingsInput;
};


export type MutationDepartmentSaveArgs = {
  input: DepartmentInput;
};


export type MutationDoctorSaveArgs = {
  input: DoctorInput;
};


export type MutationPatientCreateArgs = {
  input: PatientInput;
};


export type MutationPatientMergeArgs = {
  duplicateId: Scalars['ID']['input'];
  survivorId: Scalars['ID']['input'];
};


export type MutationPatientReadsLogArgs = {
  ids: Array<Scalars['ID']['input']>;
  messageId?: InputMaybe<Scalars['String']['input']>;
  userId: Scalars['String']['input'];
  userName: Scalars['String']['input'];
};


export type MutationPatientUpdateArgs = {
  id: Scalars['ID']['input'];
  input: PatientUpdateInput;
};


export type MutationRoomSaveArgs = {
  input: RoomInput;
};


export type MutationVisitRegisterArgs = {
  input: VisitInput;
};


export type MutationWardSaveArgs = {
  input: WardInput;
};

/** Something that the people in a role should look at. */
export type Notification = {
  __typename?: 'Notification';
  /** When its work was found to be done, which closes it. Some kinds stay until they are read. */
  closedAt?: Maybe<Scalars['DateTime']['output']>;
  /** When it was raised. */
  createdAt: Scalars['DateTime']['output'];
  /** The notification's id. */
  id: Scalars['ID']['output'];
  /** A stable name for what happened, such as `UNPRICED_ROOM`. */
  kind: Scalars['String']['output'];
  /** What happened and what to do. It names no patient. */
  message: Scalars['String']['output'];
  /** The values in its message, as strings by name, to word it in another language. Empty if it was raised before they were kept. */
  parameters: Scalars['JSON']['output'];
  /** The patient that it is about, as of now. Reading their details is logged. */
  patient?: Maybe<Patient>;
  /** When someone marked it as read. */
  readAt?: Maybe<Scalars['DateTime']['output']>;
  /** The roles that it is for. */
  roles: Array<Scalars['String']['output']>;
  /** The id of the stay or other object that it is about. */
  subjectId?: Maybe<Scalars['ID']['output']>;
};

/** A page of notifications. */
export type NotificationConnection = {
  __typename?: 'NotificationConnection';
  /** The notifications on this page. */
  nodes: Array<Notification>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Where a page ends. */
export type PageInfo = {
  __typename?: 'PageInfo';
  /** Pass this as `after` to get the next page. Null on an empty page. */
  endCursor?: Maybe<Scalars['String']['output']>;
  /** Whether more nodes follow this page. */
  hasNextPage: Scalars['Boolean']['output'];
};

/** An event that a service set aside because handling it kept failing. It holds up no other. */
export type ParkedEvent = {
  __typename?: 'ParkedEvent';
  /** When retention dropped its payload. */
  droppedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why the last attempt failed. */
  error: Scalars['String']['output'];
  /** When a retry or a replay gave it its effect. Closing it by hand leaves this null. */
  handledAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id to retry or resolve it by. */
  id: Scalars['ID']['output'];
  /** Its key: the id of the stay, or else of the aggregate. */
  key: Scalars['String']['output'];
  /** When it was set aside. */
  parkedAt: Scalars['DateTime']['output'];
  /** The event, as it arrived, or a notice that it was dropped. */
  payload: Scalars['String']['output'];
  /** What they wrote, if they closed it by hand. */
  resolutionNotes?: Maybe<Scalars['String']['output']>;
  /** When it was first handled or closed by hand. Null while it waits for someone. */
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever did that. */
  resolvedByName?: Maybe<Scalars['String']['output']>;
  /** The topic that it came on, without the prefix. */
  topic: Scalars['String']['output'];
};

/** A page of parked events. */
export type ParkedEventConnection = {
  __typename?: 'ParkedEventConnection';
  /** The events on this page. */
  nodes: Array<ParkedEvent>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A person in the hospital's care. */
export type Patient = {
  __typename?: 'Patient';
  /** Home address. */
  address?: Maybe<PatientAddress>;
  /** The patient's stays and visits, oldest first. */
  admissions: Array<Admission>;
  /** Date of birth. */
  birthDate?: Maybe<Scalars['Date']['output']>;
  /** Year of birth, which may be known when the date is not. */
  birthYear?: Maybe<Scalars['Int']['output']>;
  /** The before and after of each detail that was changed, oldest first. */
  changes: Array<AdtChange>;
  /** Where invoices and receipts may be sent. */
  email?: Maybe<Scalars['String']['output']>;
  /** Family name. Empty when the hospital system sent none. */
  familyName: Scalars['String']['output'];
  /** The other MRNs that lead to this patient: earlier ones, and those of the records merged into this one. */
  formerMrns: Array<Scalars['String']['output']>;
  /** First given name. */
  givenName?: Maybe<Scalars['String']['output']>;
  /** Health insurance number, such as a Quebec NAM. */
  healthNumber?: Maybe<Scalars['String']['output']>;
  /** The patient's id. */
  id: Scalars['ID']['output'];
  /** Preferred language, as a tag such as `fr` or `es-MX`. A code from the feed that names no language is kept as sent. */
  language?: Maybe<Scalars['String']['output']>;
  /** Middle names or initials. */
  middleName?: Maybe<Scalars['String']['output']>;
  /** The medical record number, unique in the tenant. It is NUMBER@AUTHORITY if somebody else had the number first, under another assigning authority. */
  mrn: Scalars['String']['output'];
  /** Home telephone number. */
  phone?: Maybe<Scalars['String']['output']>;
  /** Administrative sex, as the hospital system codes it. */
  sex?: Maybe<Scalars['String']['output']>;
};

/** Where a patient or a guarantor lives. */
export type PatientAddress = {
  __typename?: 'PatientAddress';
  /** City or town. */
  city?: Maybe<Scalars['String']['output']>;
  /** Country, as the hospital system codes it. */
  country?: Maybe<Scalars['String']['output']>;
  /** Street and number. */
  line?: Maybe<Scalars['String']['output']>;
  /** Postal code. */
  postalCode?: Maybe<Scalars['String']['output']>;
  /** State or province. */
  state?: Maybe<Scalars['String']['output']>;
};

/** Where a patient lives. */
export type PatientAddressInput = {
  /** City or town. */
  city?: InputMaybe<Scalars['String']['input']>;
  /** Country, as the hospital system codes it. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** Street and number. */
  line?: InputMaybe<Scalars['String']['input']>;
  /** Postal code. */
  postalCode?: InputMaybe<Scalars['String']['input']>;
  /** State or province. */
  state?: InputMaybe<Scalars['String']['input']>;
};

/** A page of patients. */
export type PatientConnection = {
  __typename?: 'PatientConnection';
  /** The patients on this page. */
  nodes: Array<Patient>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A patient to register. */
export type PatientInput = {
  /** Home address. It replaces the whole of the earlier one. */
  address?: InputMaybe<PatientAddressInput>;
  /** Date of birth. */
  birthDate?: InputMaybe<Scalars['Date']['input']>;
  /** Where invoices and receipts may be sent. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Family name. */
  familyName: Scalars['String']['input'];
  /** First given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
  /** Health insurance number. */
  healthNumber?: InputMaybe<Scalars['String']['input']>;
  /** Preferred language, such as `fr`, `es-MX` or `Hindi`. Documents and mail follow it if it is English, French or Spanish. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Middle names or initials. */
  middleName?: InputMaybe<Scalars['String']['input']>;
  /** The medical record number. Left out, it is the next free one of the series MRN-0001. */
  mrn?: InputMaybe<Scalars['String']['input']>;
  /** Home telephone number. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Administrative sex. */
  sex?: InputMaybe<Scalars['String']['input']>;
};

/** One time that someone was shown a patient's record. */
export type PatientRead = {
  __typename?: 'PatientRead';
  /** The id of the request, which its other reads and its events share. */
  correlationId: Scalars['String']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** In that case: the message, dead letter or parked event that was read. */
  messageId?: Maybe<Scalars['ID']['output']>;
  /** The record that was read. It is an id, so that reading the log is not itself a read of patients. It is all zeros for a message about somebody who had no record. */
  patientId: Scalars['ID']['output'];
  /** When. */
  readAt: Scalars['DateTime']['output'];
  /** The `sub` of the reader's token. */
  userId: Scalars['String']['output'];
  /** The `name` of the reader's token. */
  userName: Scalars['String']['output'];
};

/** A page of reads. */
export type PatientReadConnection = {
  __typename?: 'PatientReadConnection';
  /** The reads on this page. */
  nodes: Array<PatientRead>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Someone who has read a patient's record. */
export type PatientReader = {
  __typename?: 'PatientReader';
  /** The `name` of their token, at their latest read. */
  name: Scalars['String']['output'];
  /** The `sub` of their token. */
  userId: Scalars['String']['output'];
};

/** Changes to a patient. */
export type PatientUpdateInput = {
  /** Home address. It replaces the whole of the earlier one. */
  address?: InputMaybe<PatientAddressInput>;
  /** Date of birth. */
  birthDate?: InputMaybe<Scalars['Date']['input']>;
  /** Where invoices and receipts may be sent. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Family name. It cannot be cleared. */
  familyName?: InputMaybe<Scalars['String']['input']>;
  /** First given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
  /** Health insurance number. */
  healthNumber?: InputMaybe<Scalars['String']['input']>;
  /** Preferred language, such as `fr`, `es-MX` or `Hindi`. Documents and mail follow it if it is English, French or Spanish. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Middle names or initials. */
  middleName?: InputMaybe<Scalars['String']['input']>;
  /** Home telephone number. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Administrative sex. */
  sex?: InputMaybe<Scalars['String']['input']>;
};

/** Somebody who may already have a record. */
export type PersonInput = {
  /** Date of birth. */
  birthDate?: InputMaybe<Scalars['Date']['input']>;
  /** Family name. */
  familyName: Scalars['String']['input'];
  /** First given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
  /** Health insurance or national number. */
  healthNumber?: InputMaybe<Scalars['String']['input']>;
};

export type Query = {
  __typename?: 'Query';
  /** Whom a bill goes to, and in which language, for billing. */
  addressee?: Maybe<Scalars['JSON']['output']>;
  /** Give exactly one argument. A former visit number finds the stay too. Null when there is none in the caller's tenant. */
  admission?: Maybe<Admission>;
  /** Stays, the most recently recorded first. */
  admissions: AdmissionConnection;
  /** The latest 200 stays that were billed as general for want of a bed type which the register now has. */
  admissionsWithGuessedBeds: Array<Admission>;
  /** The alerts that hold now. */
  adtAlerts: Array<AdtAlert>;
  /** Where the hospital system and our record disagree and ours was kept, newest first. */
  adtConflicts: AdtConflictConnection;
  /** One dead letter. Null when there is none in the caller's tenant. */
  adtDeadLetter?: Maybe<AdtDeadLetter>;
  /** Messages that were refused for their content, newest first. */
  adtDeadLetters: AdtDeadLetterConnection;
  /** Dropped files that have been read and archived, newest first. */
  adtFiles: AdtFileConnection;
  /** Those of the events that its log has, for a service that has been restored. */
  adtLoggedIds?: Maybe<Scalars['JSON']['output']>;
  /** One accepted message. Null when there is none in the caller's tenant. */
  adtMessage?: Maybe<AdtMessage>;
  /** Messages that were accepted, newest first. */
  adtMessages: AdtMessageConnection;
  /** ADT's notifications to the caller's roles, newest first. An `ADMIN` sees them all. */
  adtNotifications: NotificationConnection;
  /** The built-in field maps. */
  adtProfiles: Array<AdtProfile>;
  /** Reconciliation reports, newest first. */
  adtReconciliations: AdtReconciliationConnection;
  /** What was accepted but looks wrong, newest first. */
  adtReviewFlags: AdtReviewFlagConnection;
  /** The tenant's ADT settings, or the defaults if it has never changed them. */
  adtSettings: AdtSettings;
  /** The same, with none of their settings, for whoever works on reported charges. */
  adtSourceNames: Array<AdtSourceName>;
  /** The systems that may send ADT messages for this tenant. */
  adtSources: Array<AdtSource>;
  /** Tries messages as if this source, with these settings, had sent them now. Neither they nor the settings are kept. */
  adtTrial: Array<AdtTrial>;
  /** Every active bed in the register, and any other bed that has somebody in it. */
  bedBoard: Array<BedBoardEntry>;
  /** A source's reports of charges that may have a line of that day, as their events carry them. */
  chargeReports?: Maybe<Scalars['JSON']['output']>;
  /** What the tenant's staff console leaves out. Every role may read it. */
  consoleSettings: ConsoleSettings;
  /** The register of departments. */
  departments: Array<Department>;
  /** The register of doctors. */
  doctors: Array<Doctor>;
  /** Whether the tenant has this source, for billing's code mappings. */
  isSource: Scalars['Boolean']['output'];
  /** Up to ten patients who may be this person, the likeliest first. Ask before `patientCreate`, which does not check. */
  likelyDuplicates: Array<LikelyDuplicate>;
  /** The MRN that `patientCreate` would now give. It is not reserved: to be sure of a free one, leave `mrn` out. */
  nextMrn: Scalars['String']['output'];
  /** Give exactly one argument. A record that has been merged gives its survivor. Null when there is none in the caller's tenant. */
  patient?: Maybe<Patient>;
  /** The surviving record and the health number of each of these patients, for claims. */
  patientIdentities?: Maybe<Scalars['JSON']['output']>;
  /** Everyone who is in the log of reads, by name. */
  patientReaders: Array<PatientReader>;
  /** Who has read patients' records, newest first. A patient's include those of the records merged into it. `from` is in the period, and `until` is not. */
  patientReads: PatientReadConnection;
  /** All the records of one person as their events carry them, for other subgraphs to refresh their copy. */
  patientSnapshots?: Maybe<Scalars['JSON']['output']>;
  /** Patients, the most recently registered first. A record that has been merged is found as its survivor. */
  patients: PatientConnection;
  /** What a payer claim says of a patient and a stay, for billing. */
  payerClaimFacts?: Maybe<Scalars['JSON']['output']>;
  /** Each active bed, and each room or ward that has none, as a stay's event would give it, for billing's rates. */
  registeredPlaces?: Maybe<Scalars['JSON']['output']>;
  /** Stays as their latest events carry them, for billing's audit. */
  stayRecords?: Maybe<Scalars['JSON']['output']>;
  /** A stay as an `AdmissionChangeInput` would leave it, for billing's preview. It takes that mutation's permission. */
  stayRehearsal?: Maybe<Scalars['JSON']['output']>;
  /** A stay as its latest event carries it, for other subgraphs to refresh their copy. */
  staySnapshot?: Maybe<Scalars['JSON']['output']>;
  /** The caller, so that a front end can offer only what their roles allow. */
  viewer: Viewer;
  /** The messages of charges that wait as dead letters for their stay, for billing's audit. */
  waitingCharges?: Maybe<Scalars['JSON']['output']>;
  /** The register of wards, with their rooms and beds. */
  wards: Array<Ward>;
};


export type QueryAddresseeArgs = {
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  patientId: Scalars['ID']['input'];
};


export type QueryAdmissionArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  visitNumber?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAdmissionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  inBed?: InputMaybe<Scalars['Boolean']['input']>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<AdmissionStatus>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryAdtConflictsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryAdtDeadLetterArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAdtDeadLettersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  controlId?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  order?: InputMaybe<ListOrder>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
  sourceId?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryAdtFilesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<ListOrder>;
};


export type QueryAdtLoggedIdsArgs = {
  ids: Array<Scalars['String']['input']>;
  keys: Array<Scalars['String']['input']>;
};


export type QueryAdtMessageArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAdtMessagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  applied?: InputMaybe<Scalars['Boolean']['input']>;
  controlId?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  sourceId?: InputMaybe<Scalars['ID']['input']>;
  trigger?: InputMaybe<Scalars['String']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryAdtNotificationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  open?: InputMaybe<Scalars['Boolean']['input']>;
  read?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryAdtReconciliationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAdtReviewFlagsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  isDoubt?: InputMaybe<Scalars['Boolean']['input']>;
  order?: InputMaybe<ListOrder>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryAdtTrialArgs = {
  sample: Scalars['String']['input'];
  source: AdtSourceInput;
};


export type QueryBedBoardArgs = {
  wardCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryChargeReportsArgs = {
  date: Scalars['Date']['input'];
  sourceId: Scalars['ID']['input'];
};


export type QueryIsSourceArgs = {
  sourceId: Scalars['ID']['input'];
};


export type QueryLikelyDuplicatesArgs = {
  input: PersonInput;
};


export type QueryPatientArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  mrn?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPatientIdentitiesArgs = {
  ids: Array<Scalars['ID']['input']>;
};


export type QueryPatientReadsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
  userId?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPatientSnapshotsArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPatientsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<ListOrder>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPayerClaimFactsArgs = {
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  patientId: Scalars['ID']['input'];
};


export type QueryStayRecordsArgs = {
  after?: InputMaybe<Scalars['ID']['input']>;
  first: Scalars['Int']['input'];
  from?: InputMaybe<Scalars['DateTime']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryStayRehearsalArgs = {
  change: Scalars['JSON']['input'];
  id: Scalars['ID']['input'];
};


export type QueryStaySnapshotArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWaitingChargesArgs = {
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  sourceId?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};

/** Something that two records have in common. */
export type Resemblance =
  /** The date of birth. */
  | 'SAME_BIRTH_DATE'
  /** Only the family name, or one like it. */
  | 'SAME_FAMILY_NAME'
  /** The health number, spaces and hyphens aside. */
  | 'SAME_HEALTH_NUMBER'
  /** Both names, whatever their case, accents and punctuation. */
  | 'SAME_NAME'
  /** The date of birth, but for one slip, or with day and month exchanged. */
  | 'SIMILAR_BIRTH_DATE'
  /** Both names, but for a slip of spelling or half of a double name. */
  | 'SIMILAR_NAME'
  /** The family name of one is the given name of the other. */
  | 'SWAPPED_NAMES';

/** A room on a ward. */
export type Room = {
  __typename?: 'Room';
  /** False once it is no longer used. */
  active: Scalars['Boolean']['output'];
  /** The code that its days are charged under, instead of the bed type's. */
  chargeCode?: Maybe<Scalars['String']['output']>;
  /** The hospital system's code. */
  code: Scalars['String']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** Its own daily rate, which comes before that of any charge code. */
  price?: Maybe<Scalars['Money']['output']>;
  /** The code of its ward. */
  wardCode: Scalars['String']['output'];
};

/** A room to create or update. What is left out stays as it is, and null clears. */
export type RoomInput = {
  /** True when it is new. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** A code in billing's price list. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** The hospital system's code. */
  code: Scalars['String']['input'];
  /** Its own daily rate. */
  price?: InputMaybe<Scalars['Money']['input']>;
  /** A ward in the register. */
  wardCode: Scalars['String']['input'];
};

/** Whose details of a patient stand when they differ. */
export type SourceOfTruth =
  /** A message overwrites ours. The old values stay in the audit trail. */
  | 'HOSPITAL_SYSTEM'
  /** A message only fills gaps. Differences go to `adtConflicts`. */
  | 'WARDLEDGER';

/** Whom a token names. */
export type Viewer = {
  __typename?: 'Viewer';
  /** The token's `name`, else its `sub`. */
  name: Scalars['String']['output'];
  /** Those of the permissions named, such as `invoice:read`, that their roles grant. */
  permissions: Array<Scalars['String']['output']>;
  /** Those of the token's roles that this product knows. */
  roles: Array<Scalars['String']['output']>;
  /** The tenant that they work in. */
  tenant: Scalars['String']['output'];
  /** The id that the token gives them, which the event log and the read log record. */
  userId: Scalars['String']['output'];
};


/** Whom a token names. */
export type ViewerPermissionsArgs = {
  among: Array<Scalars['String']['input']>;
};

/** A visit to register. */
export type VisitInput = {
  /** The hospital system's account number. */
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  /** When they arrived. Defaults to now. */
  admittedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The code of the attending doctor. */
  attendingDoctorCode?: InputMaybe<Scalars['String']['input']>;
  /** The code for who pays. */
  financialClass?: InputMaybe<Scalars['String']['input']>;
  /** Where they are seen. */
  location?: InputMaybe<LocationInput>;
  /** Who is visiting. */
  patientId: Scalars['ID']['input'];
  /** The class of the visit. */
  type?: InputMaybe<AdmissionType>;
  /** Defaults to the next of the series ADM-2026-0001. */
  visitNumber?: InputMaybe<Scalars['String']['input']>;
};

/** A ward or unit. */
export type Ward = {
  __typename?: 'Ward';
  /** False once it is no longer used. */
  active: Scalars['Boolean']['output'];
  /** The type of those of its beds that have none of their own. */
  bedType?: Maybe<BedType>;
  /** Its beds. */
  beds: Array<Bed>;
  /** The hospital system's code, as in PV1-3.1. */
  code: Scalars['String']['output'];
  /** Who earns its room days. */
  department?: Maybe<Department>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** Its name. */
  name: Scalars['String']['output'];
  /** Its rooms. */
  rooms: Array<Room>;
};

/** A ward to create or update. What is left out stays as it is, and null clears. */
export type WardInput = {
  /** True when it is new. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** The type of those of its beds that have none of their own. */
  bedType?: InputMaybe<BedType>;
  /** The hospital system's code. */
  code: Scalars['String']['input'];
  /** A department in the register. */
  departmentCode?: InputMaybe<Scalars['String']['input']>;
  /** Its name. */
  name: Scalars['String']['input'];
};

export type WithIndex<TObject> = TObject & Record<string, any>;
export type ResolversObject<TObject> = WithIndex<TObject>;

export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = ResolversObject<{
  Admission: Admission;
  AdtMessage: AdtMessage;
  Patient: Patient;
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Admission:
    ( { __typename: 'Admission' }
    & GraphQLRecursivePick<FederationTypes['Admission'], {"id":true}> );
  AdtMessage:
    ( { __typename: 'AdtMessage' }
    & GraphQLRecursivePick<FederationTypes['AdtMessage'], {"id":true}> );
  Patient:
    ( { __typename: 'Patient' }
    & GraphQLRecursivePick<FederationTypes['Patient'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  Admission: ResolverTypeWrapper<StayRow>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AdmissionConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Admission']>>;
  AdmissionCorrectionInput: AdmissionCorrectionInput;
  AdmissionInput: AdmissionInput;
  AdmissionLeave: ResolverTypeWrapper<AdmissionLeave>;
  AdmissionStatus: AdmissionStatus;
  AdmissionType: AdmissionType;
  AdtAlert: ResolverTypeWrapper<AlertRow>;
  AdtAlertKind: AdtAlertKind;
  AdtChange: ResolverTypeWrapper<AdtChange>;
  AdtConflict: ResolverTypeWrapper<ConflictRow>;
  AdtConflictConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtConflict']>>;
  AdtConflictKind: AdtConflictKind;
  AdtDeadLetter: ResolverTypeWrapper<DeadLetterRow>;
  AdtDeadLetterConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtDeadLetter']>>;
  AdtDifference: ResolverTypeWrapper<AdtDifference>;
  AdtDiscrepancy: ResolverTypeWrapper<AdtDiscrepancy>;
  AdtDiscrepancyKind: AdtDiscrepancyKind;
  AdtFieldMapping: ResolverTypeWrapper<AdtFieldMapping>;
  AdtFieldMappingInput: AdtFieldMappingInput;
  AdtFile: ResolverTypeWrapper<DroppedFileRow>;
  AdtFileConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtFile']>>;
  AdtFormat: AdtFormat;
  AdtMessage: ResolverTypeWrapper<AcceptedMessageRow>;
  AdtMessageConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtMessage']>>;
  AdtOrigin: ResolverTypeWrapper<AdtOrigin>;
  AdtOutcome: AdtOutcome;
  AdtPoll: ResolverTypeWrapper<PollRow>;
  AdtProfile: ResolverTypeWrapper<AdtProfile>;
  AdtReconciliation: ResolverTypeWrapper<ReportRow>;
  AdtReconciliationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtReconciliation']>>;
  AdtReviewFlag: ResolverTypeWrapper<FlagRow>;
  AdtReviewFlagConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['AdtReviewFlag']>>;
  AdtReviewKind: AdtReviewKind;
  AdtSettings: ResolverTypeWrapper<SettingsRow>;
  AdtSettingsInput: AdtSettingsInput;
  AdtSource: ResolverTypeWrapper<SourceRow>;
  AdtSourceInput: AdtSourceInput;
  AdtSourceName: ResolverTypeWrapper<AdtSourceName>;
  AdtTransport: AdtTransport;
  AdtTrial: ResolverTypeWrapper<AdtTrial>;
  AdtTrialLine: ResolverTypeWrapper<AdtTrialLine>;
  AdtTrialValue: ResolverTypeWrapper<AdtTrialValue>;
  AuditEntry: ResolverTypeWrapper<AuditEntry>;
  Bed: ResolverTypeWrapper<RegisteredBedRow>;
  BedBoardEntry: ResolverTypeWrapper<Omit<BedBoardEntry, 'location' | 'occupants'> & { location: ResolversTypes['Location'], occupants: Array<ResolversTypes['Admission']> }>;
  BedInput: BedInput;
  BedType: BedType;
  ConsoleModule: ConsoleModule;
  ConsoleSettings: ResolverTypeWrapper<SettingsRow>;
  ConsoleSettingsInput: ConsoleSettingsInput;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  Department: ResolverTypeWrapper<DepartmentRow>;
  DepartmentInput: DepartmentInput;
  Diagnosis: ResolverTypeWrapper<Diagnosis>;
  Doctor: ResolverTypeWrapper<DoctorRow>;
  DoctorInput: DoctorInput;
  Guarantor: ResolverTypeWrapper<Guarantor>;
  ImportInput: ImportInput;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LikelyDuplicate: ResolverTypeWrapper<Omit<LikelyDuplicate, 'patient'> & { patient: ResolversTypes['Patient'] }>;
  ListOrder: ListOrder;
  Location: ResolverTypeWrapper<Omit<Location, 'registeredWard'> & { registeredWard?: Maybe<ResolversTypes['Ward']> }>;
  LocationInput: LocationInput;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Movement: ResolverTypeWrapper<PlacedMovementRow>;
  MovementKind: MovementKind;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Notification']>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>>;
  Patient: ResolverTypeWrapper<PatientRow>;
  PatientAddress: ResolverTypeWrapper<PatientAddress>;
  PatientAddressInput: PatientAddressInput;
  PatientConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Patient']>>;
  PatientInput: PatientInput;
  PatientRead: ResolverTypeWrapper<PatientRead>;
  PatientReadConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PatientRead']>>;
  PatientReader: ResolverTypeWrapper<PatientReader>;
  PatientUpdateInput: PatientUpdateInput;
  PersonInput: PersonInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Resemblance: Resemblance;
  Room: ResolverTypeWrapper<RoomRow>;
  RoomInput: RoomInput;
  SourceOfTruth: SourceOfTruth;
  Viewer: ResolverTypeWrapper<CallerRow>;
  VisitInput: VisitInput;
  Ward: ResolverTypeWrapper<WardRow>;
  WardInput: WardInput;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  Admission: StayRow;
  String: Scalars['String']['output'];
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Boolean: Scalars['Boolean']['output'];
  AdmissionConnection: import('@wardledger/platform/database').Page<ResolversTypes['Admission']>;
  AdmissionCorrectionInput: AdmissionCorrectionInput;
  AdmissionInput: AdmissionInput;
  AdmissionLeave: AdmissionLeave;
  AdtAlert: AlertRow;
  AdtChange: AdtChange;
  AdtConflict: ConflictRow;
  AdtConflictConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtConflict']>;
  AdtDeadLetter: DeadLetterRow;
  AdtDeadLetterConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtDeadLetter']>;
  AdtDifference: AdtDifference;
  AdtDiscrepancy: AdtDiscrepancy;
  AdtFieldMapping: AdtFieldMapping;
  AdtFieldMappingInput: AdtFieldMappingInput;
  AdtFile: DroppedFileRow;
  AdtFileConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtFile']>;
  AdtMessage: AcceptedMessageRow;
  AdtMessageConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtMessage']>;
  AdtOrigin: AdtOrigin;
  AdtPoll: PollRow;
  AdtProfile: AdtProfile;
  AdtReconciliation: ReportRow;
  AdtReconciliationConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtReconciliation']>;
  AdtReviewFlag: FlagRow;
  AdtReviewFlagConnection: import('@wardledger/platform/database').Page<ResolversTypes['AdtReviewFlag']>;
  AdtSettings: SettingsRow;
  AdtSettingsInput: AdtSettingsInput;
  AdtSource: SourceRow;
  AdtSourceInput: AdtSourceInput;
  AdtSourceName: AdtSourceName;
  AdtTrial: AdtTrial;
  AdtTrialLine: AdtTrialLine;
  AdtTrialValue: AdtTrialValue;
  AuditEntry: AuditEntry;
  Bed: RegisteredBedRow;
  BedBoardEntry: Omit<BedBoardEntry, 'location' | 'occupants'> & { location: ResolversParentTypes['Location'], occupants: Array<ResolversParentTypes['Admission']> };
  BedInput: BedInput;
  ConsoleSettings: SettingsRow;
  ConsoleSettingsInput: ConsoleSettingsInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  Department: DepartmentRow;
  DepartmentInput: DepartmentInput;
  Diagnosis: Diagnosis;
  Doctor: DoctorRow;
  DoctorInput: DoctorInput;
  Guarantor: Guarantor;
  ImportInput: ImportInput;
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  JSON: Scalars['JSON']['output'];
  LikelyDuplicate: Omit<LikelyDuplicate, 'patient'> & { patient: ResolversParentTypes['Patient'] };
  Location: Omit<Location, 'registeredWard'> & { registeredWard?: Maybe<ResolversParentTypes['Ward']> };
  LocationInput: LocationInput;
  Money: Scalars['Money']['output'];
  Movement: PlacedMovementRow;
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Notification']>;
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>;
  Patient: PatientRow;
  PatientAddress: PatientAddress;
  PatientAddressInput: PatientAddressInput;
  PatientConnection: import('@wardledger/platform/database').Page<ResolversTypes['Patient']>;
  PatientInput: PatientInput;
  PatientRead: PatientRead;
  PatientReadConnection: import('@wardledger/platform/database').Page<ResolversTypes['PatientRead']>;
  PatientReader: PatientReader;
  PatientUpdateInput: PatientUpdateInput;
  PersonInput: PersonInput;
  Query: Record<PropertyKey, never>;
  Room: RoomRow;
  RoomInput: RoomInput;
  Viewer: CallerRow;
  VisitInput: VisitInput;
  Ward: WardRow;
  WardInput: WardInput;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  admittedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  attendingDoctor?: Resolver<Maybe<ResolversTypes['Doctor']>, ParentType, ContextType>;
  attendingDoctorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['AdtChange']>, ParentType, ContextType>;
  diagnoses?: Resolver<Maybe<Array<ResolversTypes['Diagnosis']>>, ParentType, ContextType>;
  dischargedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  disposition?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  doubts?: Resolver<Array<ResolversTypes['AdtReviewFlag']>, ParentType, ContextType>;
  financialClass?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  formerVisitNumbers?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  guarantor?: Resolver<Maybe<ResolversTypes['Guarantor']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  leaves?: Resolver<Array<ResolversTypes['AdmissionLeave']>, ParentType, ContextType>;
  location?: Resolver<Maybe<ResolversTypes['Location']>, ParentType, ContextType>;
  messages?: Resolver<Maybe<ResolversTypes['AdtMessageConnection']>, ParentType, ContextType, RequireFields<AdmissionMessagesArgs, 'first'>>;
  movements?: Resolver<Array<ResolversTypes['Movement']>, ParentType, ContextType>;
  patient?: Resolver<ResolversTypes['Patient'], ParentType, ContextType>;
  readyForDischarge?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reviewFlags?: Resolver<Array<ResolversTypes['AdtReviewFlag']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AdmissionStatus'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['AdmissionType'], ParentType, ContextType>;
  visitNumber?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdmissionConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionConnection'] = ResolversParentTypes['AdmissionConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Admission']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdmissionLeaveResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionLeave'] = ResolversParentTypes['AdmissionLeave']> = ResolversObject<{
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
}>;

export type AdtAlertResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtAlert'] = ResolversParentTypes['AdtAlert']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AdtAlertKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  raisedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  source?: Resolver<Maybe<ResolversTypes['AdtSource']>, ParentType, ContextType>;
}>;

export type AdtChangeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtChange'] = ResolversParentTypes['AdtChange']> = ResolversObject<{
  after?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdtConflictResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtConflict'] = ResolversParentTypes['AdtConflict']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  differences?: Resolver<Array<ResolversTypes['AdtDifference']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AdtConflictKind'], ParentType, ContextType>;
  patient?: Resolver<ResolversTypes['Patient'], ParentType, ContextType>;
  raisedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resolutionNotes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  resolvedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtConflictConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtConflictConnection'] = ResolversParentTypes['AdtConflictConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtConflict']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtDeadLetterResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDeadLetter'] = ResolversParentTypes['AdtDeadLetter']> = ResolversObject<{
  attempts?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  controlId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  droppedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  error?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mendable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  mendedAs?: Resolver<Maybe<ResolversTypes['AdtMessage']>, ParentType, ContextType>;
  origin?: Resolver<ResolversTypes['AdtOrigin'], ParentType, ContextType>;
  payload?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resolutionNotes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resolved?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  resolvedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  retryable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  source?: Resolver<Maybe<ResolversTypes['AdtSource']>, ParentType, ContextType>;
}>;

export type AdtDeadLetterConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDeadLetterConnection'] = ResolversParentTypes['AdtDeadLetterConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtDeadLetter']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtDifferenceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDifference'] = ResolversParentTypes['AdtDifference']> = ResolversObject<{
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ours?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  theirs?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtDiscrepancyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDiscrepancy'] = ResolversParentTypes['AdtDiscrepancy']> = ResolversObject<{
  fields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AdtDiscrepancyKind'], ParentType, ContextType>;
  visitNumber?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdtFieldMappingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtFieldMapping'] = ResolversParentTypes['AdtFieldMapping']> = ResolversObject<{
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  places?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtFileResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtFile'] = ResolversParentTypes['AdtFile']> = ResolversObject<{
  accepted?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  archivedAs?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  droppedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  refused?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  repeated?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  source?: Resolver<ResolversTypes['AdtSource'], ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtFileConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtFileConnection'] = ResolversParentTypes['AdtFileConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtFile']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtMessageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtMessage'] = ResolversParentTypes['AdtMessage'], FederationReferenceType extends FederationReferenceTypes['AdtMessage'] = FederationReferenceTypes['AdtMessage']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AdtMessage']> | FederationReferenceType, FederationReferenceType, ContextType>;
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  applied?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  controlId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  droppedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  origin?: Resolver<ResolversTypes['AdtOrigin'], ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['AdtDeadLetter']>, ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  payload?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  source?: Resolver<Maybe<ResolversTypes['AdtSource']>, ParentType, ContextType>;
  trigger?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtMessageConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtMessageConnection'] = ResolversParentTypes['AdtMessageConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtMessage']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtOriginResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtOrigin'] = ResolversParentTypes['AdtOrigin']> = ResolversObject<{
  file?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  format?: Resolver<ResolversTypes['AdtFormat'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  transport?: Resolver<ResolversTypes['AdtTransport'], ParentType, ContextType>;
}>;

export type AdtPollResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtPoll'] = ResolversParentTypes['AdtPoll']> = ResolversObject<{
  cursor?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  failures?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  nextAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
}>;

export type AdtProfileResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtProfile'] = ResolversParentTypes['AdtProfile']> = ResolversObject<{
  fieldMap?: Resolver<Array<ResolversTypes['AdtFieldMapping']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdtReconciliationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtReconciliation'] = ResolversParentTypes['AdtReconciliation']> = ResolversObject<{
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  discrepancies?: Resolver<Array<ResolversTypes['AdtDiscrepancy']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  matched?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  mismatches?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  missingHere?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  missingThere?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  ours?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  ranAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  source?: Resolver<ResolversTypes['AdtSource'], ParentType, ContextType>;
  theirs?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtReconciliationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtReconciliationConnection'] = ResolversParentTypes['AdtReconciliationConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtReconciliation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtReviewFlagResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtReviewFlag'] = ResolversParentTypes['AdtReviewFlag']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  holdsInvoice?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDoubt?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AdtReviewKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  raisedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resolutionNotes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  resolvedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtReviewFlagConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtReviewFlagConnection'] = ResolversParentTypes['AdtReviewFlagConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtReviewFlag']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtSettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtSettings'] = ResolversParentTypes['AdtSettings']> = ResolversObject<{
  autoCreatePatients?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  financialClasses?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  patientSourceOfTruth?: Resolver<ResolversTypes['SourceOfTruth'], ParentType, ContextType>;
}>;

export type AdtSourceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtSource'] = ResolversParentTypes['AdtSource']> = ResolversObject<{
  apiUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  application?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  characterSet?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  connected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  dateOrder?: Resolver<Maybe<ResolversTypes['DateOrder']>, ParentType, ContextType>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  facility?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fieldMap?: Resolver<Array<ResolversTypes['AdtFieldMapping']>, ParentType, ContextType>;
  fileDrop?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasApiKey?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastReceivedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  ownFieldMap?: Resolver<Array<ResolversTypes['AdtFieldMapping']>, ParentType, ContextType>;
  poll?: Resolver<Maybe<ResolversTypes['AdtPoll']>, ParentType, ContextType>;
  pollIntervalSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  pollOverlapSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  productionOnly?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  profile?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sftpPublicKeys?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  takesCharges?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  trustsPrices?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  updatesCorrectTimes?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type AdtSourceNameResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtSourceName'] = ResolversParentTypes['AdtSourceName']> = ResolversObject<{
  application?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  facility?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  takesCharges?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type AdtTrialResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtTrial'] = ResolversParentTypes['AdtTrial']> = ResolversObject<{
  controlId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['AdtTrialLine']>, ParentType, ContextType>;
  outcome?: Resolver<ResolversTypes['AdtOutcome'], ParentType, ContextType>;
  problems?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  trigger?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  values?: Resolver<Array<ResolversTypes['AdtTrialValue']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AdtTrialLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtTrialLine'] = ResolversParentTypes['AdtTrialLine']> = ResolversObject<{
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  date?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
}>;

export type AdtTrialValueResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtTrialValue'] = ResolversParentTypes['AdtTrialValue']> = ResolversObject<{
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  time?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type AuditEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = ResolversObject<{
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BedResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Bed'] = ResolversParentTypes['Bed']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  bedType?: Resolver<Maybe<ResolversTypes['BedType']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  wardCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BedBoardEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BedBoardEntry'] = ResolversParentTypes['BedBoardEntry']> = ResolversObject<{
  location?: Resolver<ResolversTypes['Location'], ParentType, ContextType>;
  occupants?: Resolver<Array<ResolversTypes['Admission']>, ParentType, ContextType>;
  registered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type ConsoleSettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ConsoleSettings'] = ResolversParentTypes['ConsoleSettings']> = ResolversObject<{
  hiddenModules?: Resolver<Array<ResolversTypes['ConsoleModule']>, ParentType, ContextType>;
}>;

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export type DepartmentResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Department'] = ResolversParentTypes['Department']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type DiagnosisResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Diagnosis'] = ResolversParentTypes['Diagnosis']> = ResolversObject<{
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  codingSystem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type DoctorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Doctor'] = ResolversParentTypes['Doctor']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['Department']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type GuarantorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Guarantor'] = ResolversParentTypes['Guarantor']> = ResolversObject<{
  address?: Resolver<Maybe<ResolversTypes['PatientAddress']>, ParentType, ContextType>;
  familyName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  relationship?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ImportProblemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ImportProblem'] = ResolversParentTypes['ImportProblem']> = ResolversObject<{
  column?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  line?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ImportResultResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ImportResult'] = ResolversParentTypes['ImportResult']> = ResolversObject<{
  applied?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  created?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  problemCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  problems?: Resolver<Array<ResolversTypes['ImportProblem']>, ParentType, ContextType>;
  unchanged?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  updated?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LikelyDuplicateResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LikelyDuplicate'] = ResolversParentTypes['LikelyDuplicate']> = ResolversObject<{
  patient?: Resolver<ResolversTypes['Patient'], ParentType, ContextType>;
  reasons?: Resolver<Array<ResolversTypes['Resemblance']>, ParentType, ContextType>;
}>;

export type LocationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Location'] = ResolversParentTypes['Location']> = ResolversObject<{
  bed?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bedType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  registeredWard?: Resolver<Maybe<ResolversTypes['Ward']>, ParentType, ContextType>;
  room?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ward?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Movement'] = ResolversParentTypes['Movement']> = ResolversObject<{
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['MovementKind'], ParentType, ContextType>;
  location?: Resolver<Maybe<ResolversTypes['Location']>, ParentType, ContextType>;
  outsideStay?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['AdmissionType'], ParentType, ContextType>;
}>;

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  admissionApplyRegister?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionApplyRegisterArgs, 'id'>>;
  admissionCancel?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCancelArgs, 'id' | 'reason'>>;
  admissionCancelDischarge?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCancelDischargeArgs, 'id' | 'reason'>>;
  admissionCancelLeave?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCancelLeaveArgs, 'id'>>;
  admissionCancelReturn?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCancelReturnArgs, 'id'>>;
  admissionCancelTransfer?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCancelTransferArgs, 'id'>>;
  admissionChangeClass?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionChangeClassArgs, 'id' | 'type'>>;
  admissionCorrect?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCorrectArgs, 'id' | 'input'>>;
  admissionCreate?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCreateArgs, 'input'>>;
  admissionDischarge?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionDischargeArgs, 'id'>>;
  admissionLeave?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionLeaveArgs, 'id'>>;
  admissionMarkReadyForDischarge?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionMarkReadyForDischargeArgs, 'id' | 'ready'>>;
  admissionMove?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionMoveArgs, 'id' | 'patientId' | 'reason'>>;
  admissionRenumber?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionRenumberArgs, 'id' | 'visitNumber'>>;
  admissionReturn?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionReturnArgs, 'id'>>;
  admissionTransfer?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionTransferArgs, 'id' | 'location'>>;
  adtConflictResolve?: Resolver<ResolversTypes['AdtConflict'], ParentType, ContextType, RequireFields<MutationAdtConflictResolveArgs, 'id' | 'notes' | 'takeTheirs'>>;
  adtDeadLetterMend?: Resolver<ResolversTypes['AdtDeadLetter'], ParentType, ContextType, RequireFields<MutationAdtDeadLetterMendArgs, 'id' | 'notes' | 'payload'>>;
  adtDeadLetterResolve?: Resolver<ResolversTypes['AdtDeadLetter'], ParentType, ContextType, RequireFields<MutationAdtDeadLetterResolveArgs, 'id' | 'notes'>>;
  adtDeadLetterRetry?: Resolver<ResolversTypes['AdtDeadLetter'], ParentType, ContextType, RequireFields<MutationAdtDeadLetterRetryArgs, 'id'>>;
  adtNotificationMarkRead?: Resolver<ResolversTypes['Notification'], ParentType, ContextType, RequireFields<MutationAdtNotificationMarkReadArgs, 'id'>>;
  adtReconciliationRun?: Resolver<ResolversTypes['AdtReconciliation'], ParentType, ContextType, RequireFields<MutationAdtReconciliationRunArgs, 'date' | 'sourceId'>>;
  adtReviewFlagResolve?: Resolver<ResolversTypes['AdtReviewFlag'], ParentType, ContextType, RequireFields<MutationAdtReviewFlagResolveArgs, 'id' | 'notes'>>;
  adtSettingsUpdate?: Resolver<ResolversTypes['AdtSettings'], ParentType, ContextType, RequireFields<MutationAdtSettingsUpdateArgs, 'input'>>;
  adtSourcePoll?: Resolver<ResolversTypes['AdtSource'], ParentType, ContextType, RequireFields<MutationAdtSourcePollArgs, 'sourceId'>>;
  adtSourceSave?: Resolver<ResolversTypes['AdtSource'], ParentType, ContextType, RequireFields<MutationAdtSourceSaveArgs, 'input'>>;
  bedSave?: Resolver<ResolversTypes['Bed'], ParentType, ContextType, RequireFields<MutationBedSaveArgs, 'input'>>;
  bedsImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationBedsImportArgs, 'input'>>;
  consoleSettingsUpdate?: Resolver<ResolversTypes['ConsoleSettings'], ParentType, ContextType, RequireFields<MutationConsoleSettingsUpdateArgs, 'input'>>;
  departmentSave?: Resolver<ResolversTypes['Department'], ParentType, ContextType, RequireFields<MutationDepartmentSaveArgs, 'input'>>;
  doctorSave?: Resolver<ResolversTypes['Doctor'], ParentType, ContextType, RequireFields<MutationDoctorSaveArgs, 'input'>>;
  patientCreate?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPatientCreateArgs, 'input'>>;
  patientMerge?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPatientMergeArgs, 'duplicateId' | 'survivorId'>>;
  patientReadsLog?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationPatientReadsLogArgs, 'ids' | 'userId' | 'userName'>>;
  patientUpdate?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPatientUpdateArgs, 'id' | 'input'>>;
  roomSave?: Resolver<ResolversTypes['Room'], ParentType, ContextType, RequireFields<MutationRoomSaveArgs, 'input'>>;
  visitRegister?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationVisitRegisterArgs, 'input'>>;
  wardSave?: Resolver<ResolversTypes['Ward'], ParentType, ContextType, RequireFields<MutationWardSaveArgs, 'input'>>;
}>;

export type NotificationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Notification'] = ResolversParentTypes['Notification']> = ResolversObject<{
  closedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  readAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  roles?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  subjectId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
}>;

export type NotificationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NotificationConnection'] = ResolversParentTypes['NotificationConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Notification']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PageInfoResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = ResolversObject<{
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type ParkedEventResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ParkedEvent'] = ResolversParentTypes['ParkedEvent']> = ResolversObject<{
  droppedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  error?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  handledAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parkedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  payload?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resolutionNotes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  resolvedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  topic?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ParkedEventConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ParkedEventConnection'] = ResolversParentTypes['ParkedEventConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ParkedEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PatientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Patient'] = ResolversParentTypes['Patient'], FederationReferenceType extends FederationReferenceTypes['Patient'] = FederationReferenceTypes['Patient']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Patient']> | FederationReferenceType, FederationReferenceType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['PatientAddress']>, ParentType, ContextType>;
  admissions?: Resolver<Array<ResolversTypes['Admission']>, ParentType, ContextType>;
  birthDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  birthYear?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['AdtChange']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  familyName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  formerMrns?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  healthNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  language?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  middleName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mrn?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sex?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PatientAddressResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientAddress'] = ResolversParentTypes['PatientAddress']> = ResolversObject<{
  city?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PatientConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientConnection'] = ResolversParentTypes['PatientConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Patient']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PatientReadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientRead'] = ResolversParentTypes['PatientRead']> = ResolversObject<{
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  messageId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  patientId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  readAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PatientReadConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientReadConnection'] = ResolversParentTypes['PatientReadConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PatientRead']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PatientReaderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientReader'] = ResolversParentTypes['PatientReader']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  addressee?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryAddresseeArgs, 'patientId'>>;
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType, Partial<QueryAdmissionArgs>>;
  admissions?: Resolver<ResolversTypes['AdmissionConnection'], ParentType, ContextType, RequireFields<QueryAdmissionsArgs, 'first' | 'order'>>;
  admissionsWithGuessedBeds?: Resolver<Array<ResolversTypes['Admission']>, ParentType, ContextType>;
  adtAlerts?: Resolver<Array<ResolversTypes['AdtAlert']>, ParentType, ContextType>;
  adtConflicts?: Resolver<ResolversTypes['AdtConflictConnection'], ParentType, ContextType, RequireFields<QueryAdtConflictsArgs, 'first' | 'order'>>;
  adtDeadLetter?: Resolver<Maybe<ResolversTypes['AdtDeadLetter']>, ParentType, ContextType, RequireFields<QueryAdtDeadLetterArgs, 'id'>>;
  adtDeadLetters?: Resolver<ResolversTypes['AdtDeadLetterConnection'], ParentType, ContextType, RequireFields<QueryAdtDeadLettersArgs, 'first' | 'order'>>;
  adtFiles?: Resolver<ResolversTypes['AdtFileConnection'], ParentType, ContextType, RequireFields<QueryAdtFilesArgs, 'first' | 'order'>>;
  adtLoggedIds?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryAdtLoggedIdsArgs, 'ids' | 'keys'>>;
  adtMessage?: Resolver<Maybe<ResolversTypes['AdtMessage']>, ParentType, ContextType, RequireFields<QueryAdtMessageArgs, 'id'>>;
  adtMessages?: Resolver<ResolversTypes['AdtMessageConnection'], ParentType, ContextType, RequireFields<QueryAdtMessagesArgs, 'first' | 'order'>>;
  adtNotifications?: Resolver<ResolversTypes['NotificationConnection'], ParentType, ContextType, RequireFields<QueryAdtNotificationsArgs, 'first'>>;
  adtProfiles?: Resolver<Array<ResolversTypes['AdtProfile']>, ParentType, ContextType>;
  adtReconciliations?: Resolver<ResolversTypes['AdtReconciliationConnection'], ParentType, ContextType, RequireFields<QueryAdtReconciliationsArgs, 'first'>>;
  adtReviewFlags?: Resolver<ResolversTypes['AdtReviewFlagConnection'], ParentType, ContextType, RequireFields<QueryAdtReviewFlagsArgs, 'first' | 'order'>>;
  adtSettings?: Resolver<ResolversTypes['AdtSettings'], ParentType, ContextType>;
  adtSourceNames?: Resolver<Array<ResolversTypes['AdtSourceName']>, ParentType, ContextType>;
  adtSources?: Resolver<Array<ResolversTypes['AdtSource']>, ParentType, ContextType>;
  adtTrial?: Resolver<Array<ResolversTypes['AdtTrial']>, ParentType, ContextType, RequireFields<QueryAdtTrialArgs, 'sample' | 'source'>>;
  bedBoard?: Resolver<Array<ResolversTypes['BedBoardEntry']>, ParentType, ContextType, Partial<QueryBedBoardArgs>>;
  chargeReports?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryChargeReportsArgs, 'date' | 'sourceId'>>;
  consoleSettings?: Resolver<ResolversTypes['ConsoleSettings'], ParentType, ContextType>;
  departments?: Resolver<Array<ResolversTypes['Department']>, ParentType, ContextType>;
  doctors?: Resolver<Array<ResolversTypes['Doctor']>, ParentType, ContextType>;
  isSource?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<QueryIsSourceArgs, 'sourceId'>>;
  likelyDuplicates?: Resolver<Array<ResolversTypes['LikelyDuplicate']>, ParentType, ContextType, RequireFields<QueryLikelyDuplicatesArgs, 'input'>>;
  nextMrn?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType, Partial<QueryPatientArgs>>;
  patientIdentities?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryPatientIdentitiesArgs, 'ids'>>;
  patientReaders?: Resolver<Array<ResolversTypes['PatientReader']>, ParentType, ContextType>;
  patientReads?: Resolver<ResolversTypes['PatientReadConnection'], ParentType, ContextType, RequireFields<QueryPatientReadsArgs, 'first' | 'order'>>;
  patientSnapshots?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryPatientSnapshotsArgs, 'id'>>;
  patients?: Resolver<ResolversTypes['PatientConnection'], ParentType, ContextType, RequireFields<QueryPatientsArgs, 'first' | 'order'>>;
  payerClaimFacts?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryPayerClaimFactsArgs, 'patientId'>>;
  registeredPlaces?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  stayRecords?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryStayRecordsArgs, 'first'>>;
  stayRehearsal?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryStayRehearsalArgs, 'change' | 'id'>>;
  staySnapshot?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryStaySnapshotArgs, 'id'>>;
  viewer?: Resolver<ResolversTypes['Viewer'], ParentType, ContextType>;
  waitingCharges?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, Partial<QueryWaitingChargesArgs>>;
  wards?: Resolver<Array<ResolversTypes['Ward']>, ParentType, ContextType>;
}>;

export type RoomResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Room'] = ResolversParentTypes['Room']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  chargeCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  wardCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ViewerResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ViewerPermissionsArgs, 'among'>>;
  roles?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type WardResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Ward'] = ResolversParentTypes['Ward']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  bedType?: Resolver<Maybe<ResolversTypes['BedType']>, ParentType, ContextType>;
  beds?: Resolver<Array<ResolversTypes['Bed']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['Department']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rooms?: Resolver<Array<ResolversTypes['Room']>, ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Admission?: AdmissionResolvers<ContextType>;
  AdmissionConnection?: AdmissionConnectionResolvers<ContextType>;
  AdmissionLeave?: AdmissionLeaveResolvers<ContextType>;
  AdtAlert?: AdtAlertResolvers<ContextType>;
  AdtChange?: AdtChangeResolvers<ContextType>;
  AdtConflict?: AdtConflictResolvers<ContextType>;
  AdtConflictConnection?: AdtConflictConnectionResolvers<ContextType>;
  AdtDeadLetter?: AdtDeadLetterResolvers<ContextType>;
  AdtDeadLetterConnection?: AdtDeadLetterConnectionResolvers<ContextType>;
  AdtDifference?: AdtDifferenceResolvers<ContextType>;
  AdtDiscrepancy?: AdtDiscrepancyResolvers<ContextType>;
  AdtFieldMapping?: AdtFieldMappingResolvers<ContextType>;
  AdtFile?: AdtFileResolvers<ContextType>;
  AdtFileConnection?: AdtFileConnectionResolvers<ContextType>;
  AdtMessage?: AdtMessageResolvers<ContextType>;
  AdtMessageConnection?: AdtMessageConnectionResolvers<ContextType>;
  AdtOrigin?: AdtOriginResolvers<ContextType>;
  AdtPoll?: AdtPollResolvers<ContextType>;
  AdtProfile?: AdtProfileResolvers<ContextType>;
  AdtReconciliation?: AdtReconciliationResolvers<ContextType>;
  AdtReconciliationConnection?: AdtReconciliationConnectionResolvers<ContextType>;
  AdtReviewFlag?: AdtReviewFlagResolvers<ContextType>;
  AdtReviewFlagConnection?: AdtReviewFlagConnectionResolvers<ContextType>;
  AdtSettings?: AdtSettingsResolvers<ContextType>;
  AdtSource?: AdtSourceResolvers<ContextType>;
  AdtSourceName?: AdtSourceNameResolvers<ContextType>;
  AdtTrial?: AdtTrialResolvers<ContextType>;
  AdtTrialLine?: AdtTrialLineResolvers<ContextType>;
  AdtTrialValue?: AdtTrialValueResolvers<ContextType>;
  AuditEntry?: AuditEntryResolvers<ContextType>;
  Bed?: BedResolvers<ContextType>;
  BedBoardEntry?: BedBoardEntryResolvers<ContextType>;
  ConsoleSettings?: ConsoleSettingsResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  Department?: DepartmentResolvers<ContextType>;
  Diagnosis?: DiagnosisResolvers<ContextType>;
  Doctor?: DoctorResolvers<ContextType>;
  Guarantor?: GuarantorResolvers<ContextType>;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LikelyDuplicate?: LikelyDuplicateResolvers<ContextType>;
  Location?: LocationResolvers<ContextType>;
  Money?: GraphQLScalarType;
  Movement?: MovementResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  Patient?: PatientResolvers<ContextType>;
  PatientAddress?: PatientAddressResolvers<ContextType>;
  PatientConnection?: PatientConnectionResolvers<ContextType>;
  PatientRead?: PatientReadResolvers<ContextType>;
  PatientReadConnection?: PatientReadConnectionResolvers<ContextType>;
  PatientReader?: PatientReaderResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Room?: RoomResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Ward?: WardResolvers<ContextType>;
}>;

