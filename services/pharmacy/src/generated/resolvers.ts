import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Item as ItemRow, StockMovement as StockMovementRow } from '../tables/inventory.js';
import type { Activity as ActivityRow } from '../tables/psychotherapy.js';
import type { Order as OrderRow } from '../tables/orders.js';
import type { Dose as DoseRow } from '../tables/doses.js';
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

/** How a medication is given. */
export type AdministrationRoute =
  /** Into a muscle. */
  | 'IM'
  /** Breathed in. */
  | 'INHALED'
  /** Into a vein. */
  | 'IV'
  /** By mouth. */
  | 'ORAL'
  /** Another way. */
  | 'OTHER'
  /** By the rectum. */
  | 'RECTAL'
  /** Under the skin. */
  | 'SUBCUTANEOUS'
  /** Under the tongue. */
  | 'SUBLINGUAL'
  /** On the skin. */
  | 'TOPICAL';

/** What became of a dose. */
export type AdministrationStatus =
  /** The patient took it. */
  | 'GIVEN'
  /** Staff withheld it. */
  | 'HELD'
  /** It was not given in time. */
  | 'MISSED'
  /** The patient declined it. */
  | 'REFUSED'
  /** No dose: the entry strikes an earlier one. */
  | 'STRIKE';

export type Admission = {
  __typename?: 'Admission';
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** What has left the stock for the stay and come back, newest first. */
  inventoryMovements?: Maybe<InventoryMovementConnection>;
  /** The stay's orders, oldest first. */
  medicalOrders?: Maybe<Array<MedicalOrder>>;
  /** The stay's medication record, newest first. */
  medicationAdministrations?: Maybe<MedicationAdministrationConnection>;
  /** The stay's psychotherapy, newest first. */
  psychotherapyActivities?: Maybe<PsychotherapyActivityConnection>;
};


export type AdmissionInventoryMovementsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type AdmissionMedicationAdministrationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type AdmissionPsychotherapyActivitiesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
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

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** When an order's doses fall. */
export type DoseSchedule = {
  __typename?: 'DoseSchedule';
  /** Or at this interval from the order's start. */
  everyHours?: Maybe<Scalars['Int']['output']>;
  /** The zone of those times. */
  timeZone?: Maybe<Scalars['String']['output']>;
  /** At these times of day, such as "08:00". */
  times?: Maybe<Array<Scalars['String']['output']>>;
};

/** Give times with their zone, or an interval. */
export type DoseScheduleInput = {
  /** From 1 to 744. */
  everyHours?: InputMaybe<Scalars['Int']['input']>;
  /** Their IANA zone. */
  timeZone?: InputMaybe<Scalars['String']['input']>;
  /** Times of day, such as "08:00". */
  times?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** Something to confirm about a dose. */
export type DoseWarning = {
  __typename?: 'DoseWarning';
  /** What it is. */
  kind: DoseWarningKind;
  /** For `EARLY`, the dose that it is close to. */
  otherDose?: Maybe<MedicationAdministration>;
  /** For `LARGE`, the median of the last nine doses. Null for a first dose. */
  usualQuantity?: Maybe<Scalars['Int']['output']>;
};

/** Why a dose should be confirmed. */
export type DoseWarningKind =
  /** Another dose of the item is nearer than three quarters of the order's interval, or than an hour if it has none. */
  | 'EARLY'
  /** It is over twice the patient's usual quantity, or over 4 units if it is the first. */
  | 'LARGE';

/** A scheduled dose that nobody has charted. */
export type DueDose = {
  __typename?: 'DueDose';
  /** Its stay. */
  admission: Admission;
  /** When it falls. */
  dueAt: Scalars['DateTime']['output'];
  /** Whether a later one is now nearer, so that a dose given now would count as that one. */
  lapsed: Scalars['Boolean']['output'];
  /** Its order. */
  medicalOrder: MedicalOrder;
  /** Whether that has passed. */
  overdue: Scalars['Boolean']['output'];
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

/** A medicine, supply or service that the hospital charges for. */
export type InventoryItem = {
  __typename?: 'InventoryItem';
  /** When it was taken out of use. */
  archivedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The charge code that gives its tax rate, if it names one. */
  chargeCode?: Maybe<Scalars['String']['output']>;
  /** The pharmacy's own code for it, unique in the tenant. */
  code?: Maybe<Scalars['String']['output']>;
  /** What one unit costs the hospital. */
  cost?: Maybe<Scalars['Money']['output']>;
  /** The item's id. */
  id: Scalars['ID']['output'];
  /** A service holds no stock, and never runs out. */
  isService: Scalars['Boolean']['output'];
  /** Whether it is. */
  lowStock: Scalars['Boolean']['output'];
  /** Its movements, newest first. */
  movements: InventoryMovementConnection;
  /** Its name, as it appears on a bill. */
  name: Scalars['String']['output'];
  /** The price of one unit. */
  price: Scalars['Money']['output'];
  /** At or below this, its stock is low. */
  reorderLevel: Scalars['Int']['output'];
  /** Units in stock. Never below zero. */
  stock: Scalars['Int']['output'];
};


/** A medicine, supply or service that the hospital charges for. */
export type InventoryItemMovementsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of items. */
export type InventoryItemConnection = {
  __typename?: 'InventoryItemConnection';
  /** The items on this page. */
  nodes: Array<InventoryItem>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** An item to add. */
export type InventoryItemInput = {
  /** A charge code of billing's, for its tax rate. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** The pharmacy's own code for it. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** What one unit costs the hospital. */
  cost?: InputMaybe<Scalars['Money']['input']>;
  /** A service holds no stock. This cannot change later. */
  isService?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its name, as it will appear on a bill. */
  name: Scalars['String']['input'];
  /** The price of one unit. */
  price: Scalars['Money']['input'];
  /** At or below this, its stock is low. */
  reorderLevel?: InputMaybe<Scalars['Int']['input']>;
  /** The opening stock. */
  stock?: InputMaybe<Scalars['Int']['input']>;
};

/** Changes to an item. */
export type InventoryItemUpdateInput = {
  /** Null clears it. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  cost?: InputMaybe<Scalars['Money']['input']>;
  /** Its name on bills from now on. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Its price from now on. */
  price?: InputMaybe<Scalars['Money']['input']>;
  /** At or below this, its stock is low. */
  reorderLevel?: InputMaybe<Scalars['Int']['input']>;
};

/** A change of stock. It is never edited. */
export type InventoryMovement = {
  __typename?: 'InventoryMovement';
  /** The dose that an exit was for, which is then what is charged. */
  administration?: Maybe<MedicationAdministration>;
  /** The stay that it was charged to. */
  admission?: Maybe<Admission>;
  /** The movement's id. */
  id: Scalars['ID']['output'];
  /** What moved. */
  item: InventoryItem;
  /** What the person who recorded it wrote. */
  notes?: Maybe<Scalars['String']['output']>;
  /** When it happened. */
  occurredAt: Scalars['DateTime']['output'];
  /** How many units. */
  quantity: Scalars['Int']['output'];
  /** The exit that an entry returns some of. */
  returnOf?: Maybe<InventoryMovement>;
  /** How many units of an exit have not been returned. */
  returnable: Scalars['Int']['output'];
  /** Which way the stock moved. */
  type: MovementType;
  /** The item's price at the time, or on a return, at the time of the exit. */
  unitPrice: Scalars['Money']['output'];
};

/** A page of movements. */
export type InventoryMovementConnection = {
  __typename?: 'InventoryMovementConnection';
  /** The movements on this page. */
  nodes: Array<InventoryMovement>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A change of stock to record. */
export type InventoryMovementInput = {
  /** For an exit, the active stay to charge. For an entry, the stay whose newest exit it returns. */
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  /** What moves. */
  inventoryItemId: Scalars['ID']['input'];
  /** Up to 1,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** How many units. */
  quantity: Scalars['Int']['input'];
  /** Which way. */
  type: MovementType;
};

/** Units that have come back. */
export type InventoryReturnInput = {
  /** The exit that they left by. */
  movementId: Scalars['ID']['input'];
  /** Up to 1,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** How many. */
  quantity: Scalars['Int']['input'];
};

/** A dose to chart late. */
export type LateAdministrationInput = {
  /** Within the stay. */
  administeredAt: Scalars['DateTime']['input'];
  /** An active or a discharged stay. */
  admissionId: Scalars['ID']['input'];
  /** What the nurse has confirmed, of `doseWarnings`. With a list, even an empty one, a given dose with any other warning is refused. Left out, the dose is not checked. */
  confirmedWarnings?: InputMaybe<Array<DoseWarningKind>>;
  /** A `MEDICAMENTOS` order of that stay, which held at the time. */
  medicalOrderId: Scalars['ID']['input'];
  /** Up to 1,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** How many units of the order's item. */
  quantity?: InputMaybe<Scalars['Int']['input']>;
  /** Why it was not charted then. */
  reason: Scalars['String']['input'];
  /** What became of the dose. */
  status: AdministrationStatus;
};

/** The order of a list: by when each was recorded or, with `from` or `until`, by the date that those go by. */
export type ListOrder =
  /** The latest comes first. */
  | 'NEWEST_FIRST'
  /** The earliest comes first. */
  | 'OLDEST_FIRST';

/** A doctor's order. */
export type MedicalOrder = {
  __typename?: 'MedicalOrder';
  /** Its entries in the medication record, newest first. */
  administrations: MedicationAdministrationConnection;
  /** The stay that it belongs to. */
  admission: Admission;
  /** What it is for. */
  category: MedicalOrderCategory;
  /** When it was discontinued. */
  discontinuedAt?: Maybe<Scalars['DateTime']['output']>;
  /** By whom. */
  discontinuedByName?: Maybe<Scalars['String']['output']>;
  /** Why. */
  discontinuedReason?: Maybe<Scalars['String']['output']>;
  /** The dosage, as the doctor wrote it. */
  dosage?: Maybe<Scalars['String']['output']>;
  /** When it ends. */
  endsAt?: Maybe<Scalars['DateTime']['output']>;
  /** The order's id. */
  id: Scalars['ID']['output'];
  /** The item that it uses and is priced by. */
  inventoryItem?: Maybe<InventoryItem>;
  /** The latest dose of its item that was given in this stay, under any order, and not struck. */
  lastDose?: Maybe<MedicationAdministration>;
  /** The medication, as the doctor wrote it. */
  medication?: Maybe<Scalars['String']['output']>;
  /** The doctor's notes. */
  observations?: Maybe<Scalars['String']['output']>;
  /** When it was written. */
  orderedAt: Scalars['DateTime']['output'];
  /** The name of whoever wrote it. */
  orderedByName: Scalars['String']['output'];
  /** How it is given. */
  route?: Maybe<AdministrationRoute>;
  /** When it is given. Null when that is as needed, or once. */
  schedule?: Maybe<DoseSchedule>;
  /** When it starts, if not when it was written. */
  startsAt?: Maybe<Scalars['DateTime']['output']>;
  /** Whether it has been discontinued. */
  status: MedicalOrderStatus;
};


/** A doctor's order. */
export type MedicalOrderAdministrationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** What an order is for, which decides how it is charged. */
export type MedicalOrderCategory =
  /** Physical activity, charged as `SERVICE`. */
  | 'ACTIVIDAD_FISICA'
  /** Special care, charged as `PROCEDURE`. */
  | 'CUIDADOS_ESPECIALES'
  /** A laboratory test, charged as `LAB`. */
  | 'LABORATORIOS'
  /** Medication, charged for each dose given. */
  | 'MEDICAMENTOS'
  /** A psychometric test, charged as `SERVICE`. */
  | 'PRUEBAS_PSICOMETRICAS'
  /** A referral, charged as `SERVICE`. */
  | 'REFERENCIAS_MEDICAS';

/** An order to write. */
export type MedicalOrderInput = {
  /** An active stay. */
  admissionId: Scalars['ID']['input'];
  /** What it is for. */
  category: MedicalOrderCategory;
  /** The dosage. */
  dosage?: InputMaybe<Scalars['String']['input']>;
  /** A dose more than an hour after it is refused. */
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The item that it uses. Without one, nothing can be given or charged. */
  inventoryItemId?: InputMaybe<Scalars['ID']['input']>;
  /** The medication. */
  medication?: InputMaybe<Scalars['String']['input']>;
  /** Up to 1,000 characters. */
  observations?: InputMaybe<Scalars['String']['input']>;
  /** How it is given. */
  route?: InputMaybe<AdministrationRoute>;
  /** When it is given. Without one it never shows as due. */
  schedule?: InputMaybe<DoseScheduleInput>;
  /** The schedule runs from now unless this is given. If it is, a dose more than an hour before it is refused. */
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** Whether an order holds. */
export type MedicalOrderStatus =
  /** It does, within its dates. */
  | 'ACTIVE'
  /** A doctor has ended it. */
  | 'DISCONTINUED';

/** An entry in the medication record. It is never edited. */
export type MedicationAdministration = {
  __typename?: 'MedicationAdministration';
  /** When it was given, missed, refused or held. */
  administeredAt: Scalars['DateTime']['output'];
  /** The name of whoever recorded it. */
  administeredByName: Scalars['String']['output'];
  /** True when the dose was given and has not been struck, so that it makes a charge. */
  billable: Scalars['Boolean']['output'];
  /** What the nurse was warned of, and confirmed. */
  confirmedWarnings: Array<DoseWarningKind>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** True when it was entered as late. */
  late: Scalars['Boolean']['output'];
  /** The order that it follows. */
  medicalOrder: MedicalOrder;
  /** Its exit from stock. */
  movement?: Maybe<InventoryMovement>;
  /** What the nurse wrote. */
  notes?: Maybe<Scalars['String']['output']>;
  /** How many units of the order's item. */
  quantity: Scalars['Int']['output'];
  /** Why it is late, or why it strikes. */
  reason?: Maybe<Scalars['String']['output']>;
  /** When it was entered. */
  recordedAt: Scalars['DateTime']['output'];
  /** What became of the dose. */
  status: AdministrationStatus;
  /** The entry that this one strikes. */
  strikes?: Maybe<MedicationAdministration>;
  /** The entry that struck this one. */
  struckBy?: Maybe<MedicationAdministration>;
};

/** A page of the medication record. */
export type MedicationAdministrationConnection = {
  __typename?: 'MedicationAdministrationConnection';
  /** The entries on this page. */
  nodes: Array<MedicationAdministration>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A dose to record. */
export type MedicationAdministrationInput = {
  /** Between admission and now. Defaults to now. */
  administeredAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** An active stay. */
  admissionId: Scalars['ID']['input'];
  /** What the nurse has confirmed, of `doseWarnings`. With a list, even an empty one, a given dose with any other warning is refused. Left out, the dose is not checked. */
  confirmedWarnings?: InputMaybe<Array<DoseWarningKind>>;
  /** A `MEDICAMENTOS` order of that stay. */
  medicalOrderId: Scalars['ID']['input'];
  /** Up to 1,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** How many units of the order's item. */
  quantity?: InputMaybe<Scalars['Int']['input']>;
  /** What became of the dose. */
  status: AdministrationStatus;
};

/** Which way stock moved. */
export type MovementType =
  /** Into the pharmacy. */
  | 'ENTRY'
  /** Out of it. */
  | 'EXIT';

export type Mutation = {
  __typename?: 'Mutation';
  /** Adds and changes items from a file with the columns name and price, and optionally code, cost, stock, reorder_level, charge_code and service. */
  inventoryImport: ImportResult;
  /** Takes an item out of use. Its movements, orders and charges stay, and it can still be returned. */
  inventoryItemArchive: InventoryItem;
  /** Adds an item. Its opening stock is recorded as an entry. */
  inventoryItemCreate: InventoryItem;
  /** Puts an archived item back in use. */
  inventoryItemRestore: InventoryItem;
  /** Changes only the fields given. What has been dispensed keeps its price. */
  inventoryItemUpdate: InventoryItem;
  /** Takes stock in or out. An exit that names a stay is charged to it, and an entry that names one is a return. */
  inventoryMovementCreate: InventoryMovement;
  /** Restocks some of an exit, and credits its stay at the original price. Each unit returns once. */
  inventoryReturn: InventoryMovement;
  /** Writes an order on an active stay. With an item, any category but `MEDICAMENTOS` is charged once, now. */
  medicalOrderCreate: MedicalOrder;
  /** Ends an order. Nothing that it was charged is refunded. */
  medicalOrderDiscontinue: MedicalOrder;
  /** Gives an order its item, after discharge too. Any category but `MEDICAMENTOS` is charged then, once, for the day that it was written. */
  medicalOrderLinkItem: MedicalOrder;
  /** Records a dose. A `GIVEN` one leaves the stock and goes to billing, in the same transaction. */
  medicationAdminister: MedicationAdministration;
  /** Charts a dose of a stay or an order that has since ended. After issue it goes on a supplementary invoice. */
  medicationAdministerLate: MedicationAdministration;
  /** Adds an entry that strikes this one as an error, returns its stock and reverses its charge. */
  medicationAdministrationStrike: MedicationAdministration;
  /** Closes a parked event without handling it. It can still be retried. */
  pharmacyParkedEventResolve: ParkedEvent;
  /** Handles a parked event again. If that fails too, it stays parked and the answer is a `CONFLICT`. */
  pharmacyParkedEventRetry: ParkedEvent;
  /** Records a session, which is charged as `SERVICE` if its category has a price. Only a psychologist may. */
  psychotherapyActivityCreate: PsychotherapyActivity;
  /** Adds a kind of psychotherapy. */
  psychotherapyCategoryCreate: PsychotherapyCategory;
  /** Changes only the fields given. A new price never bills the past. */
  psychotherapyCategoryUpdate: PsychotherapyCategory;
};


export type MutationInventoryImportArgs = {
  input: ImportInput;
};


export type MutationInventoryItemArchiveArgs = {
  id: Scalars['ID']['input'];
};


export type MutationInventoryItemCreateArgs = {
  input: InventoryItemInput;
};


export type MutationInventoryItemRestoreArgs = {
  id: Scalars['ID']['input'];
};


export type MutationInventoryItemUpdateArgs = {
  id: Scalars['ID']['input'];
  input: InventoryItemUpdateInput;
};


export type MutationInventoryMovementCreateArgs = {
  input: InventoryMovementInput;
};


export type MutationInventoryReturnArgs = {
  input: InventoryReturnInput;
};


export type MutationMedicalOrderCreateArgs = {
  input: MedicalOrderInput;
};


export type MutationMedicalOrderDiscontinueArgs = {
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationMedicalOrderLinkItemArgs = {
  id: Scalars['ID']['input'];
  inventoryItemId: Scalars['ID']['input'];
};


export type MutationMedicationAdministerArgs = {
  input: MedicationAdministrationInput;
};


export type MutationMedicationAdministerLateArgs = {
  input: LateAdministrationInput;
};


export type MutationMedicationAdministrationStrikeArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationPharmacyParkedEventResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
};


export type MutationPharmacyParkedEventRetryArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPsychotherapyActivityCreateArgs = {
  input: PsychotherapyActivityInput;
};


export type MutationPsychotherapyCategoryCreateArgs = {
  input: PsychotherapyCategoryInput;
};


export type MutationPsychotherapyCategoryUpdateArgs = {
  id: Scalars['ID']['input'];
  input: PsychotherapyCategoryUpdateInput;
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

/** A session of psychotherapy. It is never edited. */
export type PsychotherapyActivity = {
  __typename?: 'PsychotherapyActivity';
  /** The stay that it belongs to. */
  admission: Admission;
  /** Whether it makes a charge. */
  billable: Scalars['Boolean']['output'];
  /** Its kind. */
  category: PsychotherapyCategory;
  /** The activity's id. */
  id: Scalars['ID']['output'];
  /** What the psychologist wrote. It reaches no bill and no topic. */
  notes?: Maybe<Scalars['String']['output']>;
  /** When it took place. */
  occurredAt: Scalars['DateTime']['output'];
  /** The category's price when it was recorded. */
  price?: Maybe<Scalars['Money']['output']>;
  /** Who recorded it. */
  recordedByName: Scalars['String']['output'];
};

/** A page of activities. */
export type PsychotherapyActivityConnection = {
  __typename?: 'PsychotherapyActivityConnection';
  /** The activities on this page. */
  nodes: Array<PsychotherapyActivity>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A session to record. */
export type PsychotherapyActivityInput = {
  /** An active stay. */
  admissionId: Scalars['ID']['input'];
  /** An active category. */
  categoryId: Scalars['ID']['input'];
  /** Up to 2,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** Between admission and now. Defaults to now. */
  occurredAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** A kind of psychotherapy. */
export type PsychotherapyCategory = {
  __typename?: 'PsychotherapyCategory';
  /** Only an active one can be recorded. */
  active: Scalars['Boolean']['output'];
  /** The neutral name that its sessions are billed under. Only those who may read psychotherapy then see `name`. */
  billedAs?: Maybe<Scalars['String']['output']>;
  /** The charge code that gives its tax rate, if it names one. */
  chargeCode?: Maybe<Scalars['String']['output']>;
  /** What a session costs the hospital. */
  cost?: Maybe<Scalars['Money']['output']>;
  /** More about it. */
  description?: Maybe<Scalars['String']['output']>;
  /** Its place in lists. */
  displayOrder: Scalars['Int']['output'];
  /** The category's id. */
  id: Scalars['ID']['output'];
  /** Its name. Without `billedAs`, it shows on the charge, which every ward role reads, on documents and on the topics. */
  name: Scalars['String']['output'];
  /** Null or zero means that it is not billed. */
  price?: Maybe<Scalars['Money']['output']>;
};

/** A kind of psychotherapy to add. */
export type PsychotherapyCategoryInput = {
  /** True unless given. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** For a sensitive category: a neutral name of up to 100 characters, such as Professional services, that shows in all those places instead. */
  billedAs?: InputMaybe<Scalars['String']['input']>;
  /** A charge code of billing's, for its tax rate. It shows on the charge, so give a sensitive category a neutral one. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** What a session costs the hospital. */
  cost?: InputMaybe<Scalars['Money']['input']>;
  /** Up to 255 characters. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Zero unless given. */
  displayOrder?: InputMaybe<Scalars['Int']['input']>;
  /** Up to 100 characters, and unique in the tenant. Without `billedAs`, it shows on the charge, which every ward role reads, on documents and on the topics. */
  name: Scalars['String']['input'];
  /** Without one it is not billed. */
  price?: InputMaybe<Scalars['Money']['input']>;
};

/** Changes to a kind of psychotherapy. */
export type PsychotherapyCategoryUpdateInput = {
  /** False retires it. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** The neutral name that shows there instead, for sessions recorded from now on. Null clears it. */
  billedAs?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  cost?: InputMaybe<Scalars['Money']['input']>;
  /** Null clears it. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Its place in lists. */
  displayOrder?: InputMaybe<Scalars['Int']['input']>;
  /** Without `billedAs`, it shows on charges, documents and the topics from now on. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  price?: InputMaybe<Scalars['Money']['input']>;
};

export type Query = {
  __typename?: 'Query';
  /** What has been published of these stays, and their orders with no item, for billing's audit. */
  careRecord?: Maybe<Scalars['JSON']['output']>;
  /** What a nurse should confirm before giving this dose. It catches slips, and knows nothing of what is safe. */
  doseWarnings: Array<DoseWarning>;
  /** The scheduled doses on a ward that have no entry, earliest first. By default from 12 hours ago to 2 ahead, and at most 48 hours. */
  dosesDue: Array<DueDose>;
  /** Null when there is none in the caller's tenant. */
  inventoryItem?: Maybe<InventoryItem>;
  /** Null if there is no such item. Billing asks before it links a manual charge to one. */
  inventoryItemName?: Maybe<Scalars['String']['output']>;
  /** The inventory, newest first. `search` looks in codes and names. */
  inventoryItems: InventoryItemConnection;
  /** Null when there is none in the caller's tenant. */
  medicalOrder?: Maybe<MedicalOrder>;
  /** Those of the events that its log has, for a service that has been restored. */
  pharmacyLoggedIds?: Maybe<Scalars['JSON']['output']>;
  /** Events that pharmacy has set aside, newest first. */
  pharmacyParkedEvents: ParkedEventConnection;
  /** The kinds of psychotherapy, in their display order. */
  psychotherapyCategories: Array<PsychotherapyCategory>;
};


export type QueryCareRecordArgs = {
  admissionIds: Array<Scalars['ID']['input']>;
};


export type QueryDoseWarningsArgs = {
  administeredAt?: InputMaybe<Scalars['DateTime']['input']>;
  medicalOrderId: Scalars['ID']['input'];
  quantity?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryDosesDueArgs = {
  from?: InputMaybe<Scalars['DateTime']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
  ward: Scalars['String']['input'];
};


export type QueryInventoryItemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryInventoryItemNameArgs = {
  id: Scalars['ID']['input'];
};


export type QueryInventoryItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  archived?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  lowStock?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryMedicalOrderArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPharmacyLoggedIdsArgs = {
  ids: Array<Scalars['String']['input']>;
  keys: Array<Scalars['String']['input']>;
};


export type QueryPharmacyParkedEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryPsychotherapyCategoriesArgs = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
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
  InventoryItem: InventoryItem;
  InventoryMovement: InventoryMovement;
  MedicalOrder: MedicalOrder;
  MedicationAdministration: MedicationAdministration;
  PsychotherapyActivity: PsychotherapyActivity;
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Admission:
    ( { __typename: 'Admission' }
    & GraphQLRecursivePick<FederationTypes['Admission'], {"id":true}> );
  InventoryItem:
    ( { __typename: 'InventoryItem' }
    & GraphQLRecursivePick<FederationTypes['InventoryItem'], {"id":true}> );
  InventoryMovement:
    ( { __typename: 'InventoryMovement' }
    & GraphQLRecursivePick<FederationTypes['InventoryMovement'], {"id":true}> );
  MedicalOrder:
    ( { __typename: 'MedicalOrder' }
    & GraphQLRecursivePick<FederationTypes['MedicalOrder'], {"id":true}> );
  MedicationAdministration:
    ( { __typename: 'MedicationAdministration' }
    & GraphQLRecursivePick<FederationTypes['MedicationAdministration'], {"id":true}> );
  PsychotherapyActivity:
    ( { __typename: 'PsychotherapyActivity' }
    & GraphQLRecursivePick<FederationTypes['PsychotherapyActivity'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  AdministrationRoute: AdministrationRoute;
  AdministrationStatus: AdministrationStatus;
  Admission: ResolverTypeWrapper<{ id: string }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AuditEntry: ResolverTypeWrapper<AuditEntry>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DoseSchedule: ResolverTypeWrapper<DoseSchedule>;
  DoseScheduleInput: DoseScheduleInput;
  DoseWarning: ResolverTypeWrapper<Omit<DoseWarning, 'otherDose'> & { otherDose?: Maybe<ResolversTypes['MedicationAdministration']> }>;
  DoseWarningKind: DoseWarningKind;
  DueDose: ResolverTypeWrapper<Omit<DueDose, 'admission' | 'medicalOrder'> & { admission: ResolversTypes['Admission'], medicalOrder: ResolversTypes['MedicalOrder'] }>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ImportInput: ImportInput;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  InventoryItem: ResolverTypeWrapper<ItemRow>;
  InventoryItemConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['InventoryItem']>>;
  InventoryItemInput: InventoryItemInput;
  InventoryItemUpdateInput: InventoryItemUpdateInput;
  InventoryMovement: ResolverTypeWrapper<StockMovementRow>;
  InventoryMovementConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['InventoryMovement']>>;
  InventoryMovementInput: InventoryMovementInput;
  InventoryReturnInput: InventoryReturnInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LateAdministrationInput: LateAdministrationInput;
  ListOrder: ListOrder;
  MedicalOrder: ResolverTypeWrapper<OrderRow>;
  MedicalOrderCategory: MedicalOrderCategory;
  MedicalOrderInput: MedicalOrderInput;
  MedicalOrderStatus: MedicalOrderStatus;
  MedicationAdministration: ResolverTypeWrapper<DoseRow>;
  MedicationAdministrationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['MedicationAdministration']>>;
  MedicationAdministrationInput: MedicationAdministrationInput;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  MovementType: MovementType;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Notification']>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>>;
  PsychotherapyActivity: ResolverTypeWrapper<ActivityRow>;
  PsychotherapyActivityConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PsychotherapyActivity']>>;
  PsychotherapyActivityInput: PsychotherapyActivityInput;
  PsychotherapyCategory: ResolverTypeWrapper<PsychotherapyCategory>;
  PsychotherapyCategoryInput: PsychotherapyCategoryInput;
  PsychotherapyCategoryUpdateInput: PsychotherapyCategoryUpdateInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  Admission: { id: string };
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Int: Scalars['Int']['output'];
  AuditEntry: AuditEntry;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  DoseSchedule: DoseSchedule;
  DoseScheduleInput: DoseScheduleInput;
  DoseWarning: Omit<DoseWarning, 'otherDose'> & { otherDose?: Maybe<ResolversParentTypes['MedicationAdministration']> };
  DueDose: Omit<DueDose, 'admission' | 'medicalOrder'> & { admission: ResolversParentTypes['Admission'], medicalOrder: ResolversParentTypes['MedicalOrder'] };
  Boolean: Scalars['Boolean']['output'];
  ImportInput: ImportInput;
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  InventoryItem: ItemRow;
  InventoryItemConnection: import('@wardledger/platform/database').Page<ResolversTypes['InventoryItem']>;
  InventoryItemInput: InventoryItemInput;
  InventoryItemUpdateInput: InventoryItemUpdateInput;
  InventoryMovement: StockMovementRow;
  InventoryMovementConnection: import('@wardledger/platform/database').Page<ResolversTypes['InventoryMovement']>;
  InventoryMovementInput: InventoryMovementInput;
  InventoryReturnInput: InventoryReturnInput;
  JSON: Scalars['JSON']['output'];
  LateAdministrationInput: LateAdministrationInput;
  MedicalOrder: OrderRow;
  MedicalOrderInput: MedicalOrderInput;
  MedicationAdministration: DoseRow;
  MedicationAdministrationConnection: import('@wardledger/platform/database').Page<ResolversTypes['MedicationAdministration']>;
  MedicationAdministrationInput: MedicationAdministrationInput;
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Notification']>;
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>;
  PsychotherapyActivity: ActivityRow;
  PsychotherapyActivityConnection: import('@wardledger/platform/database').Page<ResolversTypes['PsychotherapyActivity']>;
  PsychotherapyActivityInput: PsychotherapyActivityInput;
  PsychotherapyCategory: PsychotherapyCategory;
  PsychotherapyCategoryInput: PsychotherapyCategoryInput;
  PsychotherapyCategoryUpdateInput: PsychotherapyCategoryUpdateInput;
  Query: Record<PropertyKey, never>;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inventoryMovements?: Resolver<Maybe<ResolversTypes['InventoryMovementConnection']>, ParentType, ContextType, RequireFields<AdmissionInventoryMovementsArgs, 'first'>>;
  medicalOrders?: Resolver<Maybe<Array<ResolversTypes['MedicalOrder']>>, ParentType, ContextType>;
  medicationAdministrations?: Resolver<Maybe<ResolversTypes['MedicationAdministrationConnection']>, ParentType, ContextType, RequireFields<AdmissionMedicationAdministrationsArgs, 'first'>>;
  psychotherapyActivities?: Resolver<Maybe<ResolversTypes['PsychotherapyActivityConnection']>, ParentType, ContextType, RequireFields<AdmissionPsychotherapyActivitiesArgs, 'first'>>;
}>;

export type AuditEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = ResolversObject<{
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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

export type DoseScheduleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DoseSchedule'] = ResolversParentTypes['DoseSchedule']> = ResolversObject<{
  everyHours?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  timeZone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  times?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
}>;

export type DoseWarningResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DoseWarning'] = ResolversParentTypes['DoseWarning']> = ResolversObject<{
  kind?: Resolver<ResolversTypes['DoseWarningKind'], ParentType, ContextType>;
  otherDose?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  usualQuantity?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
}>;

export type DueDoseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DueDose'] = ResolversParentTypes['DueDose']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  dueAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  medicalOrder?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType>;
  overdue?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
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

export type InventoryItemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryItem'] = ResolversParentTypes['InventoryItem'], FederationReferenceType extends FederationReferenceTypes['InventoryItem'] = FederationReferenceTypes['InventoryItem']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['InventoryItem']> | FederationReferenceType, FederationReferenceType, ContextType>;
  archivedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  chargeCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isService?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lowStock?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  movements?: Resolver<ResolversTypes['InventoryMovementConnection'], ParentType, ContextType, RequireFields<InventoryItemMovementsArgs, 'first'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  reorderLevel?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  stock?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InventoryItemConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryItemConnection'] = ResolversParentTypes['InventoryItemConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['InventoryItem']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InventoryMovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryMovement'] = ResolversParentTypes['InventoryMovement'], FederationReferenceType extends FederationReferenceTypes['InventoryMovement'] = FederationReferenceTypes['InventoryMovement']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['InventoryMovement']> | FederationReferenceType, FederationReferenceType, ContextType>;
  administration?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  returnOf?: Resolver<Maybe<ResolversTypes['InventoryMovement']>, ParentType, ContextType>;
  returnable?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['MovementType'], ParentType, ContextType>;
  unitPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type InventoryMovementConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryMovementConnection'] = ResolversParentTypes['InventoryMovementConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['InventoryMovement']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MedicalOrderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicalOrder'] = ResolversParentTypes['MedicalOrder'], FederationReferenceType extends FederationReferenceTypes['MedicalOrder'] = FederationReferenceTypes['MedicalOrder']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['MedicalOrder']> | FederationReferenceType, FederationReferenceType, ContextType>;
  administrations?: Resolver<ResolversTypes['MedicationAdministrationConnection'], ParentType, ContextType, RequireFields<MedicalOrderAdministrationsArgs, 'first'>>;
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['MedicalOrderCategory'], ParentType, ContextType>;
  discontinuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  discontinuedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  discontinuedReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  dosage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  endsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inventoryItem?: Resolver<Maybe<ResolversTypes['InventoryItem']>, ParentType, ContextType>;
  lastDose?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  medication?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  observations?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  orderedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  orderedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  route?: Resolver<Maybe<ResolversTypes['AdministrationRoute']>, ParentType, ContextType>;
  schedule?: Resolver<Maybe<ResolversTypes['DoseSchedule']>, ParentType, ContextType>;
  startsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['MedicalOrderStatus'], ParentType, ContextType>;
}>;

export type MedicationAdministrationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicationAdministration'] = ResolversParentTypes['MedicationAdministration'], FederationReferenceType extends FederationReferenceTypes['MedicationAdministration'] = FederationReferenceTypes['MedicationAdministration']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['MedicationAdministration']> | FederationReferenceType, FederationReferenceType, ContextType>;
  administeredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  administeredByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  billable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  confirmedWarnings?: Resolver<Array<ResolversTypes['DoseWarningKind']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  late?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  medicalOrder?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType>;
  movement?: Resolver<Maybe<ResolversTypes['InventoryMovement']>, ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AdministrationStatus'], ParentType, ContextType>;
  strikes?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  struckBy?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
}>;

export type MedicationAdministrationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicationAdministrationConnection'] = ResolversParentTypes['MedicationAdministrationConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  inventoryImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationInventoryImportArgs, 'input'>>;
  inventoryItemArchive?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType, RequireFields<MutationInventoryItemArchiveArgs, 'id'>>;
  inventoryItemCreate?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType, RequireFields<MutationInventoryItemCreateArgs, 'input'>>;
  inventoryItemRestore?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType, RequireFields<MutationInventoryItemRestoreArgs, 'id'>>;
  inventoryItemUpdate?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType, RequireFields<MutationInventoryItemUpdateArgs, 'id' | 'input'>>;
  inventoryMovementCreate?: Resolver<ResolversTypes['InventoryMovement'], ParentType, ContextType, RequireFields<MutationInventoryMovementCreateArgs, 'input'>>;
  inventoryReturn?: Resolver<ResolversTypes['InventoryMovement'], ParentType, ContextType, RequireFields<MutationInventoryReturnArgs, 'input'>>;
  medicalOrderCreate?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType, RequireFields<MutationMedicalOrderCreateArgs, 'input'>>;
  medicalOrderDiscontinue?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType, RequireFields<MutationMedicalOrderDiscontinueArgs, 'id'>>;
  medicalOrderLinkItem?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType, RequireFields<MutationMedicalOrderLinkItemArgs, 'id' | 'inventoryItemId'>>;
  medicationAdminister?: Resolver<ResolversTypes['MedicationAdministration'], ParentType, ContextType, RequireFields<MutationMedicationAdministerArgs, 'input'>>;
  medicationAdministerLate?: Resolver<ResolversTypes['MedicationAdministration'], ParentType, ContextType, RequireFields<MutationMedicationAdministerLateArgs, 'input'>>;
  medicationAdministrationStrike?: Resolver<ResolversTypes['MedicationAdministration'], ParentType, ContextType, RequireFields<MutationMedicationAdministrationStrikeArgs, 'id' | 'reason'>>;
  pharmacyParkedEventResolve?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationPharmacyParkedEventResolveArgs, 'id' | 'notes'>>;
  pharmacyParkedEventRetry?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationPharmacyParkedEventRetryArgs, 'id'>>;
  psychotherapyActivityCreate?: Resolver<ResolversTypes['PsychotherapyActivity'], ParentType, ContextType, RequireFields<MutationPsychotherapyActivityCreateArgs, 'input'>>;
  psychotherapyCategoryCreate?: Resolver<ResolversTypes['PsychotherapyCategory'], ParentType, ContextType, RequireFields<MutationPsychotherapyCategoryCreateArgs, 'input'>>;
  psychotherapyCategoryUpdate?: Resolver<ResolversTypes['PsychotherapyCategory'], ParentType, ContextType, RequireFields<MutationPsychotherapyCategoryUpdateArgs, 'id' | 'input'>>;
}>;

export type NotificationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Notification'] = ResolversParentTypes['Notification']> = ResolversObject<{
  closedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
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

export type PsychotherapyActivityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PsychotherapyActivity'] = ResolversParentTypes['PsychotherapyActivity'], FederationReferenceType extends FederationReferenceTypes['PsychotherapyActivity'] = FederationReferenceTypes['PsychotherapyActivity']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['PsychotherapyActivity']> | FederationReferenceType, FederationReferenceType, ContextType>;
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  billable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['PsychotherapyCategory'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  recordedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PsychotherapyActivityConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PsychotherapyActivityConnection'] = ResolversParentTypes['PsychotherapyActivityConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PsychotherapyActivity']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PsychotherapyCategoryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PsychotherapyCategory'] = ResolversParentTypes['PsychotherapyCategory']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  billedAs?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  chargeCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  displayOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  careRecord?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryCareRecordArgs, 'admissionIds'>>;
  doseWarnings?: Resolver<Array<ResolversTypes['DoseWarning']>, ParentType, ContextType, RequireFields<QueryDoseWarningsArgs, 'medicalOrderId' | 'quantity'>>;
  dosesDue?: Resolver<Array<ResolversTypes['DueDose']>, ParentType, ContextType, RequireFields<QueryDosesDueArgs, 'ward'>>;
  inventoryItem?: Resolver<Maybe<ResolversTypes['InventoryItem']>, ParentType, ContextType, RequireFields<QueryInventoryItemArgs, 'id'>>;
  inventoryItemName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryInventoryItemNameArgs, 'id'>>;
  inventoryItems?: Resolver<ResolversTypes['InventoryItemConnection'], ParentType, ContextType, RequireFields<QueryInventoryItemsArgs, 'archived' | 'first'>>;
  medicalOrder?: Resolver<Maybe<ResolversTypes['MedicalOrder']>, ParentType, ContextType, RequireFields<QueryMedicalOrderArgs, 'id'>>;
  pharmacyLoggedIds?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryPharmacyLoggedIdsArgs, 'ids' | 'keys'>>;
  pharmacyParkedEvents?: Resolver<ResolversTypes['ParkedEventConnection'], ParentType, ContextType, RequireFields<QueryPharmacyParkedEventsArgs, 'first' | 'resolved'>>;
  psychotherapyCategories?: Resolver<Array<ResolversTypes['PsychotherapyCategory']>, ParentType, ContextType, Partial<QueryPsychotherapyCategoriesArgs>>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Admission?: AdmissionResolvers<ContextType>;
  AuditEntry?: AuditEntryResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  DoseSchedule?: DoseScheduleResolvers<ContextType>;
  DoseWarning?: DoseWarningResolvers<ContextType>;
  DueDose?: DueDoseResolvers<ContextType>;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  InventoryItem?: InventoryItemResolvers<ContextType>;
  InventoryItemConnection?: InventoryItemConnectionResolvers<ContextType>;
  InventoryMovement?: InventoryMovementResolvers<ContextType>;
  InventoryMovementConnection?: InventoryMovementConnectionResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  MedicalOrder?: MedicalOrderResolvers<ContextType>;
  MedicationAdministration?: MedicationAdministrationResolvers<ContextType>;
  MedicationAdministrationConnection?: MedicationAdministrationConnectionResolvers<ContextType>;
  Money?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  PsychotherapyActivity?: PsychotherapyActivityResolvers<ContextType>;
  PsychotherapyActivityConnection?: PsychotherapyActivityConnectionResolvers<ContextType>;
  PsychotherapyCategory?: PsychotherapyCategoryResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
}>;

