import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Settings as SettingsRow } from '../settings/entities.js';
import type { ChargeCode as ChargeCodeRow } from '../catalogue/entities.js';
import type { Charge as ChargeRow } from '../charges/entities.js';
import type { Invoice as InvoiceRow, DraftLine as DraftLineRow } from '../invoices/entities.js';
import type { Stay as StayRow } from '../stays/entities.js';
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

/** An amount to take off a bill. */
export type AdjustmentInput = {
  /** The stay to credit. */
  admissionId: Scalars['ID']['input'];
  /** Below zero. */
  amount: Scalars['Money']['input'];
  /** How it will read on the bill, in up to 500 characters. */
  description: Scalars['String']['input'];
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

export type Admission = {
  __typename?: 'Admission';
  /** The running bill, day by day. Zero for a stay that billing has not yet heard of. */
  balance?: Maybe<AdmissionBalance>;
  /** How far billing has got with the stay. Null until billing has heard of it. */
  billing?: Maybe<AdmissionBilling>;
  /** Every charge ever posted to the stay, oldest first, with reversals and what they reversed. */
  chargeHistory?: Maybe<Array<Charge>>;
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** Oldest first, drafts and credit notes included. */
  invoices?: Maybe<Array<Invoice>>;
};

/** What the stay has cost so far, net of reversals and adjustments, before discounts and tax. Payments do not change it. */
export type AdmissionBalance = {
  __typename?: 'AdmissionBalance';
  /** Each day that has a charge, oldest first. */
  days: Array<DailyBalance>;
  /** The sum of all days. */
  total: Scalars['Money']['output'];
};

/** How far billing has got with a stay. */
export type AdmissionBilling = {
  __typename?: 'AdmissionBilling';
  /** The stay. */
  admission: Admission;
  /** The last day that room and meals have been worked out for. Null until the stay has a bill. */
  billedThrough?: Maybe<Scalars['Date']['output']>;
  /** True when the stay closed while billing was off. Only a replay bills it. */
  closedUnbilled: Scalars['Boolean']['output'];
  /** True when the stay has not moved for so long that its discharge is probably missing. */
  stale: Scalars['Boolean']['output'];
  /** Room days that are waiting for a price. Each is posted once its code exists. */
  unpricedDays: Array<UnpricedDay>;
};

/** How a tenant bills. */
export type BillingSettings = {
  __typename?: 'BillingSettings';
  /** Whether discharge issues the invoice. If not, billing staff are notified. On by default. */
  autoFinalizeOnDischarge: Scalars['Boolean']['output'];
  /** Whether the day of discharge is billed. A stay always keeps one day. On by default. */
  billDischargeDay: Scalars['Boolean']['output'];
  /** ISO 4217 code. INR by default. */
  currency: Scalars['String']['output'];
  /** What a day's meals cost. Null or zero means that meals are not billed. */
  dailyMealRate?: Maybe<Scalars['Money']['output']>;
  /** The price of an electroshock admission. Null or zero means that it is not billed. */
  electroshockBasePrice?: Maybe<Scalars['Money']['output']>;
  /** Whether anything is charged. Off by default. */
  enabled: Scalars['Boolean']['output'];
  /** The price of a ketamine admission. Null or zero means that it is not billed. */
  ketamineBasePrice?: Maybe<Scalars['Money']['output']>;
  /** Days without a movement after which a stay is flagged and stops accruing. 365 by default. */
  staleStayDays: Scalars['Int']['output'];
  /** Whether the tax rates of charge codes apply. Off by default. */
  taxEnabled: Scalars['Boolean']['output'];
  /** The IANA zone whose calendar days are billed. UTC by default. */
  timeZone: Scalars['String']['output'];
};

/** Settings to change. Null clears a price, and leaves any other field as it is. */
export type BillingSettingsInput = {
  /** Whether discharge issues the invoice. */
  autoFinalizeOnDischarge?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether the day of discharge is billed. Stays that already have a bill keep their setting. */
  billDischargeDay?: InputMaybe<Scalars['Boolean']['input']>;
  /** An ISO 4217 currency with two decimals. It cannot change once a charge is posted. */
  currency?: InputMaybe<Scalars['String']['input']>;
  /** What a day's meals cost. Days that are already billed are left alone. */
  dailyMealRate?: InputMaybe<Scalars['Money']['input']>;
  /** The price of an electroshock admission. */
  electroshockBasePrice?: InputMaybe<Scalars['Money']['input']>;
  /** Whether anything is charged. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The price of a ketamine admission. */
  ketamineBasePrice?: InputMaybe<Scalars['Money']['input']>;
  /** From 1 to 3,650. */
  staleStayDays?: InputMaybe<Scalars['Int']['input']>;
  /** Whether tax applies, to drafts as well. */
  taxEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** An IANA zone. Stays that already have a bill keep theirs. */
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

/** An immutable fact on a bill. A mistake is undone by a reversal, never by an edit. */
export type Charge = {
  __typename?: 'Charge';
  /** Its own code, or the default for its type, such as `DEFAULT-MEDICATION`. */
  chargeCode: Scalars['String']['output'];
  /** The day of service, in the stay's zone. */
  date: Scalars['Date']['output'];
  /** How it reads on the bill. */
  description: Scalars['String']['output'];
  /** The charge's id. */
  id: Scalars['ID']['output'];
  /** When it was posted. */
  postedAt: Scalars['DateTime']['output'];
  /** The name of whoever posted it, or `system`. */
  postedByName: Scalars['String']['output'];
  /** How many units. Negative on a reversal. */
  quantity: Scalars['Decimal']['output'];
  /** Why it was posted, on an adjustment or a reversal. */
  reason?: Maybe<Scalars['String']['output']>;
  /** The charge that this one undoes, if it is a reversal. */
  reverses?: Maybe<Charge>;
  /** What kind of fact it came from. */
  sourceKind: ChargeSourceKind;
  /** Which fact of that kind. */
  sourceReference: Scalars['String']['output'];
  /** Quantity times unit price, before discounts and tax. */
  total: Scalars['Money']['output'];
  /** What it is for. */
  type: ChargeType;
  /** The price of one unit. Negative on an adjustment. */
  unitPrice: Scalars['Money']['output'];
};

/** The section of the price list that a code is in. */
export type ChargeCategory =
  /** A doctor's visit. */
  | 'CONSULTATION'
  /** Use of equipment. */
  | 'EQUIPMENT'
  /** A laboratory test. */
  | 'LAB'
  /** Medicines. */
  | 'PHARMACY'
  /** A procedure or operation. */
  | 'PROCEDURE'
  /** Imaging. */
  | 'RADIOLOGY'
  /** A day in a bed. */
  | 'ROOM'
  /** Consumables. */
  | 'SUPPLIES';

/** An entry in the price list. */
export type ChargeCode = {
  __typename?: 'ChargeCode';
  /** The price of one unit. */
  basePrice: Scalars['Money']['output'];
  /** Its section of the price list. */
  category: ChargeCategory;
  /** Its code, unique in the tenant, such as `ROOM-ICU`. */
  code: Scalars['String']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** What it is called. */
  name: Scalars['String']['output'];
  /** Percent. It applies only while tax is enabled. */
  taxRate: Scalars['Decimal']['output'];
};

/** A page of the price list. */
export type ChargeCodeConnection = {
  __typename?: 'ChargeCodeConnection';
  /** The codes on this page. */
  nodes: Array<ChargeCode>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A code to add. */
export type ChargeCodeInput = {
  /** The price of one unit. */
  basePrice: Scalars['Money']['input'];
  /** Its section of the price list. */
  category: ChargeCategory;
  /** Up to 50 characters. One that is already taken is a `CONFLICT`. */
  code: Scalars['String']['input'];
  /** What it is called. */
  name: Scalars['String']['input'];
  /** Percent; above zero makes the code taxable. */
  taxRate?: InputMaybe<Scalars['Decimal']['input']>;
};

/** Changes to a code. */
export type ChargeCodeUpdateInput = {
  /** The price of one unit, for charges posted from now on. */
  basePrice?: InputMaybe<Scalars['Money']['input']>;
  /** What it is called. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Percent, for charges posted from now on. */
  taxRate?: InputMaybe<Scalars['Decimal']['input']>;
};

/** A charge to post by hand. */
export type ChargeInput = {
  /** The stay to charge. */
  admissionId: Scalars['ID']['input'];
  /** A code from the price list, for its tax rate. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** How it will read on the bill, in up to 500 characters. */
  description: Scalars['String']['input'];
  /** Above zero. */
  quantity: Scalars['Decimal']['input'];
  /** Any type but `ADJUSTMENT`. */
  type: ChargeType;
  /** Zero or more. */
  unitPrice: Scalars['Money']['input'];
};

/** What kind of fact a charge came from. */
export type ChargeSourceKind =
  /** An electroshock or ketamine admission. The reference is the admission type. */
  | 'ADMISSION'
  /** A dose. The reference is the id of its `MedicationAdministration`. */
  | 'DOSE'
  /** A day's meals. The reference is the date. */
  | 'MEAL_DAY'
  /** A billable order. The reference is the id of its `MedicalOrder`. */
  | 'ORDER'
  /** A person posted it. The reference is the charge's own id. */
  | 'PERSON'
  /** A day in a bed. The reference is the date, with `/pm` for a second half billed apart. */
  | 'ROOM_DAY'
  /** An exit from stock that was not a dose. The reference is the id of its `InventoryMovement`. */
  | 'STOCK_EXIT';

/** A document's lines of one type. */
export type ChargeSummary = {
  __typename?: 'ChargeSummary';
  /** How many lines. */
  count: Scalars['Int']['output'];
  /** Their sum, before discount and tax. */
  subtotal: Scalars['Money']['output'];
  /** The type of charge. */
  type: ChargeType;
};

/** What a charge is for. */
export type ChargeType =
  /** An amount taken off by a manager. */
  | 'ADJUSTMENT'
  /** A day's meals. */
  | 'DIET'
  /** A laboratory test. */
  | 'LAB'
  /** A medicine or supply. */
  | 'MEDICATION'
  /** A procedure. */
  | 'PROCEDURE'
  /** A day, or half a day, in a bed. */
  | 'ROOM'
  /** Any other service. */
  | 'SERVICE';

/** One day of a running bill. */
export type DailyBalance = {
  __typename?: 'DailyBalance';
  /** Its charges. A charge and the reversal that cancels it are both left out. */
  charges: Array<Charge>;
  /** The sum of this day and all before it. */
  cumulativeTotal: Scalars['Money']['output'];
  /** The day, in the stay's zone. */
  date: Scalars['Date']['output'];
  /** The sum of its charges. */
  total: Scalars['Money']['output'];
};

/** An invoice or a credit note. */
export type Invoice = {
  __typename?: 'Invoice';
  /** The stay that it bills. */
  admission?: Maybe<Admission>;
  /** What is still due. Zero on a credit note, which lowers the original's balance instead. */
  balance: Scalars['Money']['output'];
  /** Its lines, summed by type of charge. */
  chargeSummary: Array<ChargeSummary>;
  /** What credit notes have taken off it. */
  credited: Scalars['Money']['output'];
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** The sum of its lines' discounts. */
  discount: Scalars['Money']['output'];
  /** The document's id. */
  id: Scalars['ID']['output'];
  /** When it was issued. */
  issuedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever issued it, or `system`. */
  issuedByName?: Maybe<Scalars['String']['output']>;
  /** What it is. */
  kind: InvoiceKind;
  /** Its lines, by day of service. */
  lines: Array<InvoiceLine>;
  /** Null until issued. Each series runs without gaps for a tenant and year: INV-2026-0001, CN-2026-0001. */
  number?: Maybe<Scalars['String']['output']>;
  /** The invoice that this one supplements or credits. */
  original?: Maybe<Invoice>;
  /** What has been paid against it. */
  paid: Scalars['Money']['output'];
  /** Who it is for. */
  patient?: Maybe<Patient>;
  /** Where it is in its life. */
  status: InvoiceStatus;
  /** The sum of its lines, before discount and tax. */
  subtotal: Scalars['Money']['output'];
  /** The sum of its lines' tax. */
  tax: Scalars['Money']['output'];
  /** Negative on a credit note. */
  total: Scalars['Money']['output'];
};

/** A page of documents. */
export type InvoiceConnection = {
  __typename?: 'InvoiceConnection';
  /** The documents on this page. */
  nodes: Array<Invoice>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a document is. */
export type InvoiceKind =
  /** What was taken back from an issued invoice. */
  | 'CREDIT_NOTE'
  /** The bill of a stay. */
  | 'STAY'
  /** Charges that came after the stay's bill was issued. */
  | 'SUPPLEMENTARY';

/** A charge as it stands on a document. */
export type InvoiceLine = {
  __typename?: 'InvoiceLine';
  /** The charge that it bills or credits. */
  charge: Charge;
  /** Its share of the discount. */
  discount: Scalars['Money']['output'];
  /** How many units. Negative when it credits an earlier line. */
  quantity: Scalars['Decimal']['output'];
  /** Quantity times unit price. */
  subtotal: Scalars['Money']['output'];
  /** Tax on the discounted amount. */
  tax: Scalars['Money']['output'];
  /** Subtotal, less discount, plus tax. */
  total: Scalars['Money']['output'];
};

/** Where a document is in its life. */
export type InvoiceStatus =
  /** A draft that was dropped, or an invoice credited in full. */
  | 'CANCELLED'
  /** Still collecting charges. */
  | 'DRAFT'
  /** Issued, and from now on unchanged. */
  | 'FINALIZED'
  /** Issued and paid. */
  | 'PAID'
  /** Issued and paid in part. */
  | 'PARTIALLY_PAID'
  /** Credited in full, with its money returned. */
  | 'REFUNDED';

export type Mutation = {
  __typename?: 'Mutation';
  /** Takes an amount off a stay's bill. After the invoice is issued, it goes on a credit note. */
  adjustmentCreate: Charge;
  /** Confirms that a stay flagged as stale is really still open, and bills it through today. */
  admissionBillingConfirm: AdmissionBilling;
  /** Posts whatever a stay is missing, even if it closed while billing was off. Safe to repeat. */
  admissionBillingReplay: AdmissionBilling;
  /** Marks one of billing's notifications as read, for everyone that it is addressed to. */
  billingNotificationMarkRead: Notification;
  /** Handles a parked event again. If that fails too, it stays parked and the answer is a `CONFLICT`. */
  billingParkedEventRetry: ParkedEvent;
  /** Changes only the fields given. Turning billing on bills open stays from their admission. */
  billingSettingsUpdate: BillingSettings;
  /** Adds a code to the price list, and posts any room days that were waiting for its price. */
  chargeCodeCreate: ChargeCode;
  /** Changes only the fields given. Charges that are already posted keep their price and tax rate. */
  chargeCodeUpdate: ChargeCode;
  /** Posts a charge by hand. After the invoice is issued, it goes on a supplementary invoice. */
  chargeCreate: Charge;
  /** Issues the running bill of a stay that is discharged or ready for discharge. */
  invoiceGenerate: Invoice;
};


export type MutationAdjustmentCreateArgs = {
  input: AdjustmentInput;
};


export type MutationAdmissionBillingConfirmArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationAdmissionBillingReplayArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationBillingNotificationMarkReadArgs = {
  id: Scalars['ID']['input'];
};


export type MutationBillingParkedEventRetryArgs = {
  id: Scalars['ID']['input'];
};


export type MutationBillingSettingsUpdateArgs = {
  input: BillingSettingsInput;
};


export type MutationChargeCodeCreateArgs = {
  input: ChargeCodeInput;
};


export type MutationChargeCodeUpdateArgs = {
  id: Scalars['ID']['input'];
  input: ChargeCodeUpdateInput;
};


export type MutationChargeCreateArgs = {
  input: ChargeInput;
};


export type MutationInvoiceGenerateArgs = {
  admissionId: Scalars['ID']['input'];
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

export type Patient = {
  __typename?: 'Patient';
  /** The patient's id. */
  id: Scalars['ID']['output'];
};

export type Query = {
  __typename?: 'Query';
  /** Billing's notifications to the caller's roles, newest first. An `ADMIN` sees them all. */
  billingNotifications: NotificationConnection;
  /** Events that billing has set aside, newest first. */
  billingParkedEvents: ParkedEventConnection;
  /** The tenant's billing settings, or the defaults if it has never changed them. */
  billingSettings: BillingSettings;
  /** The price list, newest first. */
  chargeCodes: ChargeCodeConnection;
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  invoice?: Maybe<Invoice>;
  /** Invoices, drafts and credit notes, newest first. */
  invoices: InvoiceConnection;
};


export type QueryBillingNotificationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  read?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryBillingParkedEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryChargeCodesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryInvoiceArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  number?: InputMaybe<Scalars['String']['input']>;
};


export type QueryInvoicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<InvoiceStatus>;
};

/** A room day that has no price yet. */
export type UnpricedDay = {
  __typename?: 'UnpricedDay';
  /** The code that the price list lacks. */
  chargeCode: Scalars['String']['output'];
  /** The day. */
  date: Scalars['Date']['output'];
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
  AdjustmentInput: AdjustmentInput;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Admission: ResolverTypeWrapper<{ id: string }>;
  AdmissionBalance: ResolverTypeWrapper<Omit<AdmissionBalance, 'days'> & { days: Array<ResolversTypes['DailyBalance']> }>;
  AdmissionBilling: ResolverTypeWrapper<StayRow>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  BillingSettings: ResolverTypeWrapper<SettingsRow>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  BillingSettingsInput: BillingSettingsInput;
  Charge: ResolverTypeWrapper<ChargeRow>;
  ChargeCategory: ChargeCategory;
  ChargeCode: ResolverTypeWrapper<ChargeCodeRow>;
  ChargeCodeConnection: ResolverTypeWrapper<Omit<ChargeCodeConnection, 'nodes'> & { nodes: Array<ResolversTypes['ChargeCode']> }>;
  ChargeCodeInput: ChargeCodeInput;
  ChargeCodeUpdateInput: ChargeCodeUpdateInput;
  ChargeInput: ChargeInput;
  ChargeSourceKind: ChargeSourceKind;
  ChargeSummary: ResolverTypeWrapper<ChargeSummary>;
  ChargeType: ChargeType;
  DailyBalance: ResolverTypeWrapper<Omit<DailyBalance, 'charges'> & { charges: Array<ResolversTypes['Charge']> }>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  Invoice: ResolverTypeWrapper<InvoiceRow>;
  InvoiceConnection: ResolverTypeWrapper<Omit<InvoiceConnection, 'nodes'> & { nodes: Array<ResolversTypes['Invoice']> }>;
  InvoiceKind: InvoiceKind;
  InvoiceLine: ResolverTypeWrapper<DraftLineRow>;
  InvoiceStatus: InvoiceStatus;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversTypes['Notification']> }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversTypes['ParkedEvent']> }>;
  Patient: ResolverTypeWrapper<{ id: string }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  UnpricedDay: ResolverTypeWrapper<UnpricedDay>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  AdjustmentInput: AdjustmentInput;
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Admission: { id: string };
  AdmissionBalance: Omit<AdmissionBalance, 'days'> & { days: Array<ResolversParentTypes['DailyBalance']> };
  AdmissionBilling: StayRow;
  Boolean: Scalars['Boolean']['output'];
  BillingSettings: SettingsRow;
  Int: Scalars['Int']['output'];
  BillingSettingsInput: BillingSettingsInput;
  Charge: ChargeRow;
  ChargeCode: ChargeCodeRow;
  ChargeCodeConnection: Omit<ChargeCodeConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ChargeCode']> };
  ChargeCodeInput: ChargeCodeInput;
  ChargeCodeUpdateInput: ChargeCodeUpdateInput;
  ChargeInput: ChargeInput;
  ChargeSummary: ChargeSummary;
  DailyBalance: Omit<DailyBalance, 'charges'> & { charges: Array<ResolversParentTypes['Charge']> };
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  Invoice: InvoiceRow;
  InvoiceConnection: Omit<InvoiceConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Invoice']> };
  InvoiceLine: DraftLineRow;
  JSON: Scalars['JSON']['output'];
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: Omit<NotificationConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Notification']> };
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: Omit<ParkedEventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ParkedEvent']> };
  Patient: { id: string };
  Query: Record<PropertyKey, never>;
  UnpricedDay: UnpricedDay;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  balance?: Resolver<Maybe<ResolversTypes['AdmissionBalance']>, ParentType, ContextType>;
  billing?: Resolver<Maybe<ResolversTypes['AdmissionBilling']>, ParentType, ContextType>;
  chargeHistory?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoices?: Resolver<Maybe<Array<ResolversTypes['Invoice']>>, ParentType, ContextType>;
}>;

export type AdmissionBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionBalance'] = ResolversParentTypes['AdmissionBalance']> = ResolversObject<{
  days?: Resolver<Array<ResolversTypes['DailyBalance']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type AdmissionBillingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionBilling'] = ResolversParentTypes['AdmissionBilling']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  billedThrough?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  closedUnbilled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  stale?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  unpricedDays?: Resolver<Array<ResolversTypes['UnpricedDay']>, ParentType, ContextType>;
}>;

export type BillingSettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingSettings'] = ResolversParentTypes['BillingSettings']> = ResolversObject<{
  autoFinalizeOnDischarge?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  billDischargeDay?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dailyMealRate?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  electroshockBasePrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  ketamineBasePrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  staleStayDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  taxEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ChargeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Charge'] = ResolversParentTypes['Charge']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  postedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  postedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reverses?: Resolver<Maybe<ResolversTypes['Charge']>, ParentType, ContextType>;
  sourceKind?: Resolver<ResolversTypes['ChargeSourceKind'], ParentType, ContextType>;
  sourceReference?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ChargeType'], ParentType, ContextType>;
  unitPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ChargeCodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCode'] = ResolversParentTypes['ChargeCode']> = ResolversObject<{
  basePrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['ChargeCategory'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  taxRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
}>;

export type ChargeCodeConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCodeConnection'] = ResolversParentTypes['ChargeCodeConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ChargeCode']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ChargeSummaryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeSummary'] = ResolversParentTypes['ChargeSummary']> = ResolversObject<{
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ChargeType'], ParentType, ContextType>;
}>;

export type DailyBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DailyBalance'] = ResolversParentTypes['DailyBalance']> = ResolversObject<{
  charges?: Resolver<Array<ResolversTypes['Charge']>, ParentType, ContextType>;
  cumulativeTotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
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

export type InvoiceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Invoice'] = ResolversParentTypes['Invoice']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  chargeSummary?: Resolver<Array<ResolversTypes['ChargeSummary']>, ParentType, ContextType>;
  credited?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  issuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  issuedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['InvoiceKind'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['InvoiceLine']>, ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['InvoiceStatus'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type InvoiceConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InvoiceConnection'] = ResolversParentTypes['InvoiceConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Invoice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InvoiceLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InvoiceLine'] = ResolversParentTypes['InvoiceLine']> = ResolversObject<{
  charge?: Resolver<ResolversTypes['Charge'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  adjustmentCreate?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationAdjustmentCreateArgs, 'input'>>;
  admissionBillingConfirm?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionBillingConfirmArgs, 'admissionId'>>;
  admissionBillingReplay?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionBillingReplayArgs, 'admissionId'>>;
  billingNotificationMarkRead?: Resolver<ResolversTypes['Notification'], ParentType, ContextType, RequireFields<MutationBillingNotificationMarkReadArgs, 'id'>>;
  billingParkedEventRetry?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationBillingParkedEventRetryArgs, 'id'>>;
  billingSettingsUpdate?: Resolver<ResolversTypes['BillingSettings'], ParentType, ContextType, RequireFields<MutationBillingSettingsUpdateArgs, 'input'>>;
  chargeCodeCreate?: Resolver<ResolversTypes['ChargeCode'], ParentType, ContextType, RequireFields<MutationChargeCodeCreateArgs, 'input'>>;
  chargeCodeUpdate?: Resolver<ResolversTypes['ChargeCode'], ParentType, ContextType, RequireFields<MutationChargeCodeUpdateArgs, 'id' | 'input'>>;
  chargeCreate?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationChargeCreateArgs, 'input'>>;
  invoiceGenerate?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceGenerateArgs, 'admissionId'>>;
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

export type PatientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Patient'] = ResolversParentTypes['Patient']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  billingNotifications?: Resolver<ResolversTypes['NotificationConnection'], ParentType, ContextType, RequireFields<QueryBillingNotificationsArgs, 'first'>>;
  billingParkedEvents?: Resolver<ResolversTypes['ParkedEventConnection'], ParentType, ContextType, RequireFields<QueryBillingParkedEventsArgs, 'first' | 'resolved'>>;
  billingSettings?: Resolver<ResolversTypes['BillingSettings'], ParentType, ContextType>;
  chargeCodes?: Resolver<ResolversTypes['ChargeCodeConnection'], ParentType, ContextType, RequireFields<QueryChargeCodesArgs, 'first'>>;
  invoice?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType, Partial<QueryInvoiceArgs>>;
  invoices?: Resolver<ResolversTypes['InvoiceConnection'], ParentType, ContextType, RequireFields<QueryInvoicesArgs, 'first'>>;
}>;

export type UnpricedDayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnpricedDay'] = ResolversParentTypes['UnpricedDay']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Admission?: AdmissionResolvers<ContextType>;
  AdmissionBalance?: AdmissionBalanceResolvers<ContextType>;
  AdmissionBilling?: AdmissionBillingResolvers<ContextType>;
  BillingSettings?: BillingSettingsResolvers<ContextType>;
  Charge?: ChargeResolvers<ContextType>;
  ChargeCode?: ChargeCodeResolvers<ContextType>;
  ChargeCodeConnection?: ChargeCodeConnectionResolvers<ContextType>;
  ChargeSummary?: ChargeSummaryResolvers<ContextType>;
  DailyBalance?: DailyBalanceResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  Invoice?: InvoiceResolvers<ContextType>;
  InvoiceConnection?: InvoiceConnectionResolvers<ContextType>;
  InvoiceLine?: InvoiceLineResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Money?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  Patient?: PatientResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  UnpricedDay?: UnpricedDayResolvers<ContextType>;
}>;

