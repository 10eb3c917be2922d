import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Item as ItemRow, StockMovement as StockMovementRow } from '../inventory/entities.js';
import type { Order as OrderRow } from '../orders/entities.js';
import type { Dose as DoseRow } from '../doses/entities.js';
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

/** What became of a dose. */
export type AdministrationStatus =
  /** The patient took it. */
  | 'GIVEN'
  /** Staff withheld it. */
  | 'HELD'
  /** It was not given in time. */
  | 'MISSED'
  /** The patient declined it. */
  | 'REFUSED';

export type Admission = {
  __typename?: 'Admission';
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** The stay's orders, oldest first. */
  medicalOrders?: Maybe<Array<MedicalOrder>>;
  /** The stay's medication record, newest first. */
  medicationAdministrations?: Maybe<MedicationAdministrationConnection>;
};


export type AdmissionMedicationAdministrationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** A CSV file to import. It is applied whole, or not at all. */
export type ImportInput = {
  /** The file's bytes, in base64. It may be as a spreadsheet saved it, with up to 20,000 rows. */
  contentBase64: Scalars['String']['input'];
  /** For dates such as 01/02/2026, if no other date in the file shows the order. */
  dateOrder?: InputMaybe<DateOrder>;
  /** Checks and counts, and changes nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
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
};

/** A medicine, supply or service that the hospital charges for. */
export type InventoryItem = {
  __typename?: 'InventoryItem';
  /** The charge code that gives its tax rate, if it names one. */
  chargeCode?: Maybe<Scalars['String']['output']>;
  /** The item's id. */
  id: Scalars['ID']['output'];
  /** Its name, as it appears on a bill. */
  name: Scalars['String']['output'];
  /** The price of one unit. */
  price: Scalars['Money']['output'];
  /** Units in stock. Never below zero. */
  stock: Scalars['Int']['output'];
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
  /** Its name, as it will appear on a bill. */
  name: Scalars['String']['input'];
  /** The price of one unit. */
  price: Scalars['Money']['input'];
  /** The opening stock. */
  stock?: InputMaybe<Scalars['Int']['input']>;
};

/** A change of stock. It is never edited. */
export type InventoryMovement = {
  __typename?: 'InventoryMovement';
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
  /** Which way the stock moved. */
  type: MovementType;
};

/** A change of stock to record. */
export type InventoryMovementInput = {
  /** For an exit: the active stay to charge. */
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

/** A doctor's order. */
export type MedicalOrder = {
  __typename?: 'MedicalOrder';
  /** The stay that it belongs to. */
  admission: Admission;
  /** What it is for. */
  category: MedicalOrderCategory;
  /** The dosage, as the doctor wrote it. */
  dosage?: Maybe<Scalars['String']['output']>;
  /** The order's id. */
  id: Scalars['ID']['output'];
  /** The item that it uses and is priced by. */
  inventoryItem?: Maybe<InventoryItem>;
  /** The medication, as the doctor wrote it. */
  medication?: Maybe<Scalars['String']['output']>;
  /** When it was written. */
  orderedAt: Scalars['DateTime']['output'];
  /** The name of whoever wrote it. */
  orderedByName: Scalars['String']['output'];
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
  /** The item that it uses. Without one, nothing can be given or charged. */
  inventoryItemId?: InputMaybe<Scalars['ID']['input']>;
  /** The medication. */
  medication?: InputMaybe<Scalars['String']['input']>;
};

/** An entry in the medication record. It is never edited. */
export type MedicationAdministration = {
  __typename?: 'MedicationAdministration';
  /** When it was given, missed, refused or held. */
  administeredAt: Scalars['DateTime']['output'];
  /** The name of whoever recorded it. */
  administeredByName: Scalars['String']['output'];
  /** True when the dose was given and left the stock, so that it makes a charge. */
  billable: Scalars['Boolean']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** The order that it follows. */
  medicalOrder: MedicalOrder;
  /** What the nurse wrote. */
  notes?: Maybe<Scalars['String']['output']>;
  /** How many units of the order's item. */
  quantity: Scalars['Int']['output'];
  /** What became of the dose. */
  status: AdministrationStatus;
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
  /** Adds an item. Its opening stock is recorded as an entry. */
  inventoryItemCreate: InventoryItem;
  /** Takes stock in or out. An exit that names a stay is charged to it. */
  inventoryMovementCreate: InventoryMovement;
  /** Writes an order on an active stay. With an item, any category but `MEDICAMENTOS` is charged once, now. */
  medicalOrderCreate: MedicalOrder;
  /** Records a dose. A `GIVEN` one leaves the stock and goes to billing, in the same transaction. */
  medicationAdminister: MedicationAdministration;
  /** Handles a parked event again. If that fails too, it stays parked and the answer is a `CONFLICT`. */
  pharmacyParkedEventRetry: ParkedEvent;
};


export type MutationInventoryItemCreateArgs = {
  input: InventoryItemInput;
};


export type MutationInventoryMovementCreateArgs = {
  input: InventoryMovementInput;
};


export type MutationMedicalOrderCreateArgs = {
  input: MedicalOrderInput;
};


export type MutationMedicationAdministerArgs = {
  input: MedicationAdministrationInput;
};


export type MutationPharmacyParkedEventRetryArgs = {
  id: Scalars['ID']['input'];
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

export type Query = {
  __typename?: 'Query';
  /** Null when there is none in the caller's tenant. */
  inventoryItem?: Maybe<InventoryItem>;
  /** The inventory, newest first. */
  inventoryItems: InventoryItemConnection;
  /** Events that pharmacy has set aside, newest first. */
  pharmacyParkedEvents: ParkedEventConnection;
};


export type QueryInventoryItemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryInventoryItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPharmacyParkedEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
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
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Admission:
    ( { __typename: 'Admission' }
    & GraphQLRecursivePick<FederationTypes['Admission'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  AdministrationStatus: AdministrationStatus;
  Admission: ResolverTypeWrapper<{ id: string }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  ImportInput: ImportInput;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  InventoryItem: ResolverTypeWrapper<ItemRow>;
  InventoryItemConnection: ResolverTypeWrapper<Omit<InventoryItemConnection, 'nodes'> & { nodes: Array<ResolversTypes['InventoryItem']> }>;
  InventoryItemInput: InventoryItemInput;
  InventoryMovement: ResolverTypeWrapper<StockMovementRow>;
  InventoryMovementInput: InventoryMovementInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  MedicalOrder: ResolverTypeWrapper<OrderRow>;
  MedicalOrderCategory: MedicalOrderCategory;
  MedicalOrderInput: MedicalOrderInput;
  MedicationAdministration: ResolverTypeWrapper<DoseRow>;
  MedicationAdministrationConnection: ResolverTypeWrapper<Omit<MedicationAdministrationConnection, 'nodes'> & { nodes: Array<ResolversTypes['MedicationAdministration']> }>;
  MedicationAdministrationInput: MedicationAdministrationInput;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  MovementType: MovementType;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversTypes['Notification']> }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversTypes['ParkedEvent']> }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  Admission: { id: string };
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Int: Scalars['Int']['output'];
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  ImportInput: ImportInput;
  Boolean: Scalars['Boolean']['output'];
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  InventoryItem: ItemRow;
  InventoryItemConnection: Omit<InventoryItemConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['InventoryItem']> };
  InventoryItemInput: InventoryItemInput;
  InventoryMovement: StockMovementRow;
  InventoryMovementInput: InventoryMovementInput;
  JSON: Scalars['JSON']['output'];
  MedicalOrder: OrderRow;
  MedicalOrderInput: MedicalOrderInput;
  MedicationAdministration: DoseRow;
  MedicationAdministrationConnection: Omit<MedicationAdministrationConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['MedicationAdministration']> };
  MedicationAdministrationInput: MedicationAdministrationInput;
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Notification']> };
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ParkedEvent']> };
  Query: Record<PropertyKey, never>;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  medicalOrders?: Resolver<Maybe<Array<ResolversTypes['MedicalOrder']>>, ParentType, ContextType>;
  medicationAdministrations?: Resolver<Maybe<ResolversTypes['MedicationAdministrationConnection']>, ParentType, ContextType, RequireFields<AdmissionMedicationAdministrationsArgs, 'first'>>;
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
}>;

export type InventoryItemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryItem'] = ResolversParentTypes['InventoryItem']> = ResolversObject<{
  chargeCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  stock?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InventoryItemConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryItemConnection'] = ResolversParentTypes['InventoryItemConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['InventoryItem']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InventoryMovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryMovement'] = ResolversParentTypes['InventoryMovement']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['MovementType'], ParentType, ContextType>;
}>;

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MedicalOrderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicalOrder'] = ResolversParentTypes['MedicalOrder']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['MedicalOrderCategory'], ParentType, ContextType>;
  dosage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inventoryItem?: Resolver<Maybe<ResolversTypes['InventoryItem']>, ParentType, ContextType>;
  medication?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  orderedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  orderedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type MedicationAdministrationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicationAdministration'] = ResolversParentTypes['MedicationAdministration']> = ResolversObject<{
  administeredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  administeredByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  billable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  medicalOrder?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AdministrationStatus'], ParentType, ContextType>;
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
  inventoryItemCreate?: Resolver<ResolversTypes['InventoryItem'], ParentType, ContextType, RequireFields<MutationInventoryItemCreateArgs, 'input'>>;
  inventoryMovementCreate?: Resolver<ResolversTypes['InventoryMovement'], ParentType, ContextType, RequireFields<MutationInventoryMovementCreateArgs, 'input'>>;
  medicalOrderCreate?: Resolver<ResolversTypes['MedicalOrder'], ParentType, ContextType, RequireFields<MutationMedicalOrderCreateArgs, 'input'>>;
  medicationAdminister?: Resolver<ResolversTypes['MedicationAdministration'], ParentType, ContextType, RequireFields<MutationMedicationAdministerArgs, 'input'>>;
  pharmacyParkedEventRetry?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationPharmacyParkedEventRetryArgs, 'id'>>;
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

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  inventoryItem?: Resolver<Maybe<ResolversTypes['InventoryItem']>, ParentType, ContextType, RequireFields<QueryInventoryItemArgs, 'id'>>;
  inventoryItems?: Resolver<ResolversTypes['InventoryItemConnection'], ParentType, ContextType, RequireFields<QueryInventoryItemsArgs, 'first'>>;
  pharmacyParkedEvents?: Resolver<ResolversTypes['ParkedEventConnection'], ParentType, ContextType, RequireFields<QueryPharmacyParkedEventsArgs, 'first' | 'resolved'>>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Admission?: AdmissionResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  InventoryItem?: InventoryItemResolvers<ContextType>;
  InventoryItemConnection?: InventoryItemConnectionResolvers<ContextType>;
  InventoryMovement?: InventoryMovementResolvers<ContextType>;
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
  Query?: QueryResolvers<ContextType>;
}>;

