import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Source as SourceRow } from '../sources/entities.js';
import type { DeadLetter as DeadLetterRow } from '../intake/entities.js';
import type { Patient as PatientRow } from '../patients/entities.js';
import type { Stay as StayRow } from '../stays/entities.js';
import type { PlacedMovement as PlacedMovementRow } from '../stays/timeline.js';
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
  /** When it began. */
  admittedAt: Scalars['DateTime']['output'];
  /** The hospital system's code for the attending doctor. */
  attendingDoctorCode?: Maybe<Scalars['String']['output']>;
  /** When it ended. */
  dischargedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The hospital system's code for who pays. */
  financialClass?: Maybe<Scalars['String']['output']>;
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** The latest bed, if it has had one. */
  location?: Maybe<Location>;
  /** The admission and every later movement, oldest first. */
  movements: Array<Movement>;
  /** Whose stay it is. */
  patient: Patient;
  /** Where the stay is in its life. */
  status: AdmissionStatus;
  /** Its latest class. */
  type: AdmissionType;
  /** The hospital system's number for the visit, unique in the tenant. */
  visitNumber: Scalars['String']['output'];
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

/** A stay to open. */
export type AdmissionInput = {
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

/** A refused message, kept so that nothing is lost. */
export type AdtDeadLetter = {
  __typename?: 'AdtDeadLetter';
  /** How many times it has been tried. */
  attempts: Scalars['Int']['output'];
  /** MSH-10, when it could be read. */
  controlId?: Maybe<Scalars['String']['output']>;
  /** Why it was last refused. */
  error: Scalars['String']['output'];
  /** The dead letter's id. */
  id: Scalars['ID']['output'];
  /** The message, decoded as text. */
  payload: Scalars['String']['output'];
  /** When it first arrived. */
  receivedAt: Scalars['DateTime']['output'];
  /** True once the message has been applied, or someone has closed the matter. */
  resolved: Scalars['Boolean']['output'];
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

/** A hospital system that sends ADT messages. It belongs to one tenant. */
export type AdtSource = {
  __typename?: 'AdtSource';
  /** MSH-3.1 of its messages. */
  application: Scalars['String']['output'];
  /** The character set of messages that name none in MSH-18. */
  characterSet: Scalars['String']['output'];
  /** MSH-4.1 of its messages. */
  facility: Scalars['String']['output'];
  /** The source's id. */
  id: Scalars['ID']['output'];
  /** The built-in field map that its messages are read with. */
  profile: Scalars['String']['output'];
  /** IANA zone of times that carry no offset. */
  timeZone: Scalars['String']['output'];
};

/** A source to create or update. On an update, what is left out stays as it is. */
export type AdtSourceInput = {
  /** MSH-3.1 */
  application: Scalars['String']['input'];
  /** For messages that name none in MSH-18: "UTF-8" (the default), "8859/1", "windows-1252" and so on. */
  characterSet?: InputMaybe<Scalars['String']['input']>;
  /** MSH-4.1 */
  facility: Scalars['String']['input'];
  /** A built-in field map: "standard" (the default) or "shifted-pv1". */
  profile?: InputMaybe<Scalars['String']['input']>;
  /** IANA zone of times that carry no offset. */
  timeZone: Scalars['String']['input'];
};

/** A place in the hospital. */
export type Location = {
  __typename?: 'Location';
  /** The bed. */
  bed?: Maybe<Scalars['String']['output']>;
  /** GENERAL, SEMI_PRIVATE, PRIVATE, ICU or NICU. Null when unknown, which is billed as general. */
  bedType?: Maybe<Scalars['String']['output']>;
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
  /** Admits a patient, as ADT^A01 does. */
  admissionCreate: Admission;
  /** Discharges a patient, as ADT^A03 does. `at` defaults to now. */
  admissionDischarge: Admission;
  /** Moves a patient to another bed, as ADT^A02 does. `at` defaults to now. */
  admissionTransfer: Admission;
  /** Creates or updates the source with this application and facility. */
  adtSourceSave: AdtSource;
  /** Registers a patient. An MRN that is already taken is a `CONFLICT`. */
  patientCreate: Patient;
};


export type MutationAdmissionCreateArgs = {
  input: AdmissionInput;
};


export type MutationAdmissionDischargeArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationAdmissionTransferArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
  location: LocationInput;
};


export type MutationAdtSourceSaveArgs = {
  input: AdtSourceInput;
};


export type MutationPatientCreateArgs = {
  input: PatientInput;
};

/** Something that the people in a role should look at. */
export type Notification = {
  __typename?: 'Notification';
  /** When it was raised. */
  createdAt: Scalars['DateTime']['output'];
  /** The notification's id. */
  id: Scalars['ID']['output'];
  /** A stable name for what happened, such as `UNPRICED_ROOM`. */
  kind: Scalars['String']['output'];
  /** What happened and what to do. It names no patient. */
  message: Scalars['String']['output'];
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
  /** Why the last attempt failed. */
  error: Scalars['String']['output'];
  /** The id to retry it by. */
  id: Scalars['ID']['output'];
  /** Its key: the id of the stay, or else of the aggregate. */
  key: Scalars['String']['output'];
  /** When it was set aside. */
  parkedAt: Scalars['DateTime']['output'];
  /** The event, as it arrived. */
  payload: Scalars['String']['output'];
  /** When a retry succeeded. Null while it is still parked. */
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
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
  /** Date of birth. */
  birthDate?: Maybe<Scalars['Date']['output']>;
  /** Family name. Empty when the hospital system sent none. */
  familyName: Scalars['String']['output'];
  /** First given name. */
  givenName?: Maybe<Scalars['String']['output']>;
  /** Health insurance number, such as a Quebec NAM. */
  healthNumber?: Maybe<Scalars['String']['output']>;
  /** The patient's id. */
  id: Scalars['ID']['output'];
  /** The medical record number, unique in the tenant. */
  mrn: Scalars['String']['output'];
  /** Home telephone number. */
  phone?: Maybe<Scalars['String']['output']>;
  /** Administrative sex, as the hospital system codes it. */
  sex?: Maybe<Scalars['String']['output']>;
};

/** A patient to register. */
export type PatientInput = {
  /** Date of birth. */
  birthDate?: InputMaybe<Scalars['Date']['input']>;
  /** Family name. */
  familyName: Scalars['String']['input'];
  /** First given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
  /** Health insurance number. */
  healthNumber?: InputMaybe<Scalars['String']['input']>;
  /** The medical record number. */
  mrn: Scalars['String']['input'];
  /** Home telephone number. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Administrative sex. */
  sex?: InputMaybe<Scalars['String']['input']>;
};

export type Query = {
  __typename?: 'Query';
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  admission?: Maybe<Admission>;
  /** Stays, the most recently recorded first. */
  admissions: AdmissionConnection;
  /** Messages that were refused for their content, newest first. */
  adtDeadLetters: AdtDeadLetterConnection;
  /** The systems that may send ADT messages for this tenant. */
  adtSources: Array<AdtSource>;
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  patient?: Maybe<Patient>;
  /** A stay as its latest event carries it, for other subgraphs to refresh their copy. */
  staySnapshot?: Maybe<Scalars['JSON']['output']>;
};


export type QueryAdmissionArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  visitNumber?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAdmissionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<AdmissionStatus>;
};


export type QueryAdtDeadLettersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryPatientArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  mrn?: InputMaybe<Scalars['String']['input']>;
};


export type QueryStaySnapshotArgs = {
  id: Scalars['ID']['input'];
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
  Patient: Patient;
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Admission:
    ( { __typename: 'Admission' }
    & GraphQLRecursivePick<FederationTypes['Admission'], {"id":true}> );
  Patient:
    ( { __typename: 'Patient' }
    & GraphQLRecursivePick<FederationTypes['Patient'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  Admission: ResolverTypeWrapper<StayRow>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AdmissionConnection: ResolverTypeWrapper<Omit<AdmissionConnection, 'nodes'> & { nodes: Array<ResolversTypes['Admission']> }>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AdmissionInput: AdmissionInput;
  AdmissionStatus: AdmissionStatus;
  AdmissionType: AdmissionType;
  AdtDeadLetter: ResolverTypeWrapper<DeadLetterRow>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AdtDeadLetterConnection: ResolverTypeWrapper<Omit<AdtDeadLetterConnection, 'nodes'> & { nodes: Array<ResolversTypes['AdtDeadLetter']> }>;
  AdtSource: ResolverTypeWrapper<SourceRow>;
  AdtSourceInput: AdtSourceInput;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Location: ResolverTypeWrapper<Location>;
  LocationInput: LocationInput;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Movement: ResolverTypeWrapper<PlacedMovementRow>;
  MovementKind: MovementKind;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversTypes['Notification']> }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversTypes['ParkedEvent']> }>;
  Patient: ResolverTypeWrapper<PatientRow>;
  PatientInput: PatientInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  Admission: StayRow;
  String: Scalars['String']['output'];
  ID: Scalars['ID']['output'];
  AdmissionConnection: Omit<AdmissionConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Admission']> };
  Int: Scalars['Int']['output'];
  AdmissionInput: AdmissionInput;
  AdtDeadLetter: DeadLetterRow;
  Boolean: Scalars['Boolean']['output'];
  AdtDeadLetterConnection: Omit<AdtDeadLetterConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['AdtDeadLetter']> };
  AdtSource: SourceRow;
  AdtSourceInput: AdtSourceInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  JSON: Scalars['JSON']['output'];
  Location: Location;
  LocationInput: LocationInput;
  Money: Scalars['Money']['output'];
  Movement: PlacedMovementRow;
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Notification']> };
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ParkedEvent']> };
  Patient: PatientRow;
  PatientInput: PatientInput;
  Query: Record<PropertyKey, never>;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  admittedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  attendingDoctorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  dischargedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  financialClass?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  location?: Resolver<Maybe<ResolversTypes['Location']>, ParentType, ContextType>;
  movements?: Resolver<Array<ResolversTypes['Movement']>, ParentType, ContextType>;
  patient?: Resolver<ResolversTypes['Patient'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AdmissionStatus'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['AdmissionType'], ParentType, ContextType>;
  visitNumber?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdmissionConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionConnection'] = ResolversParentTypes['AdmissionConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Admission']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtDeadLetterResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDeadLetter'] = ResolversParentTypes['AdtDeadLetter']> = ResolversObject<{
  attempts?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  controlId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  error?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  payload?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resolved?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type AdtDeadLetterConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtDeadLetterConnection'] = ResolversParentTypes['AdtDeadLetterConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['AdtDeadLetter']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AdtSourceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtSource'] = ResolversParentTypes['AdtSource']> = ResolversObject<{
  application?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  characterSet?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  facility?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  profile?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LocationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Location'] = ResolversParentTypes['Location']> = ResolversObject<{
  bed?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bedType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  admissionCreate?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionCreateArgs, 'input'>>;
  admissionDischarge?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionDischargeArgs, 'id'>>;
  admissionTransfer?: Resolver<ResolversTypes['Admission'], ParentType, ContextType, RequireFields<MutationAdmissionTransferArgs, 'id' | 'location'>>;
  adtSourceSave?: Resolver<ResolversTypes['AdtSource'], ParentType, ContextType, RequireFields<MutationAdtSourceSaveArgs, 'input'>>;
  patientCreate?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPatientCreateArgs, 'input'>>;
}>;

export type NotificationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Notification'] = ResolversParentTypes['Notification']> = ResolversObject<{
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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
  error?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parkedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  payload?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  topic?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ParkedEventConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ParkedEventConnection'] = ResolversParentTypes['ParkedEventConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ParkedEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PatientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Patient'] = ResolversParentTypes['Patient'], FederationReferenceType extends FederationReferenceTypes['Patient'] = FederationReferenceTypes['Patient']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Patient']> | FederationReferenceType, FederationReferenceType, ContextType>;
  birthDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  familyName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  healthNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mrn?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sex?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType, Partial<QueryAdmissionArgs>>;
  admissions?: Resolver<ResolversTypes['AdmissionConnection'], ParentType, ContextType, RequireFields<QueryAdmissionsArgs, 'first'>>;
  adtDeadLetters?: Resolver<ResolversTypes['AdtDeadLetterConnection'], ParentType, ContextType, RequireFields<QueryAdtDeadLettersArgs, 'first'>>;
  adtSources?: Resolver<Array<ResolversTypes['AdtSource']>, ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType, Partial<QueryPatientArgs>>;
  staySnapshot?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryStaySnapshotArgs, 'id'>>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Admission?: AdmissionResolvers<ContextType>;
  AdmissionConnection?: AdmissionConnectionResolvers<ContextType>;
  AdtDeadLetter?: AdtDeadLetterResolvers<ContextType>;
  AdtDeadLetterConnection?: AdtDeadLetterConnectionResolvers<ContextType>;
  AdtSource?: AdtSourceResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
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
  Query?: QueryResolvers<ContextType>;
}>;

