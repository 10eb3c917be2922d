import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { StoredClaim as StoredClaimRow } from '../tables/claims.js';
import type { Finding as FindingRow } from '../ramq/finding.js';
import type { Choice as ChoiceRow } from '../rules/judge.js';
import type { Run as RunRow } from '../tables/runs.js';
import type { RequestContext } from '@wardledger/platform/graph';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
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

/** A line of an export or of an invoice. Its patient is stored only as a keyed hash. */
export type Claim = {
  __typename?: 'Claim';
  /** What was asked. */
  billed?: Maybe<Scalars['Money']['output']>;
  /** Its billing code, without leading zeros. */
  code: Scalars['String']['output'];
  /** Its elements of context. */
  contexts: Array<Scalars['String']['output']>;
  /** The day of service. */
  date: Scalars['Date']['output'];
  /** Its doctor, as the file names them. */
  doctor?: Maybe<Scalars['String']['output']>;
  /** The number of its facture or invoice. */
  facture?: Maybe<Scalars['String']['output']>;
  /** The same whenever it is uploaded again. */
  id: Scalars['ID']['output'];
  /** RAMQ's id for that. */
  idRamq?: Maybe<Scalars['String']['output']>;
  /** Its line in that run's file. */
  line?: Maybe<Scalars['Int']['output']>;
  /** What was paid. */
  paid: Scalars['Money']['output'];
  /** The run that it last came in. Null if only an invoice has had it. */
  runId?: Maybe<Scalars['ID']['output']>;
  /** The time that it began, as HH:MM. */
  start?: Maybe<Scalars['String']['output']>;
  /** Its units. */
  units?: Maybe<Scalars['Int']['output']>;
};

/** A row of RAMQ's code table. */
export type ClaimCode = {
  __typename?: 'ClaimCode';
  /** The billing code, without leading zeros. */
  code: Scalars['String']['output'];
  /** What it is for. */
  description?: Maybe<Scalars['String']['output']>;
  /** Its last heading in RAMQ's manual. */
  leaf?: Maybe<Scalars['String']['output']>;
  /** `cabinet`, `établissement` or `all`. */
  place: Scalars['String']['output'];
  /** What it pays there. */
  tariff?: Maybe<Scalars['Money']['output']>;
};

/** A page of rows. */
export type ClaimCodeConnection = {
  __typename?: 'ClaimCodeConnection';
  /** The rows on this page. */
  nodes: Array<ClaimCode>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A RAMQ billing export. */
export type ClaimFileInput = {
  /** Its bytes, as CSV or .xlsx. */
  contentBase64: Scalars['String']['input'];
  /** For dates such as 01/02/2026, if no other date in the file shows the order. */
  dateOrder?: InputMaybe<DateOrder>;
  /** Of a CSV that is not UTF-8, UTF-16 or Windows-1252, such as `macintosh` or `windows-1250`. */
  encoding?: InputMaybe<Scalars['String']['input']>;
  /** To know it by. */
  fileName: Scalars['String']['input'];
  /** The one sheet of a workbook to read. Without it, every sheet that has the header is read. */
  sheet?: InputMaybe<Scalars['String']['input']>;
};

/** What a rule says of some claims. It names no patient. */
export type ClaimFinding = {
  __typename?: 'ClaimFinding';
  /** The ids of its claims, or `line-N` for a row that could not be read. */
  affectedRecords: Array<Scalars['String']['output']>;
  /** The rule's category, such as `annual_limit`. */
  category: Scalars['String']['output'];
  /** The first 200 of those claims, as they now stand. */
  claims: Array<Claim>;
  /** The billing code that it is about. */
  code?: Maybe<Scalars['String']['output']>;
  /** How to lay it out. */
  display: FindingDisplay;
  /** What was found, in French. */
  message: Scalars['String']['output'];
  /** Positive for money to be gained, and negative for money at risk. */
  monetaryImpact: Scalars['Money']['output'];
  /** The figures behind it. */
  ruleData: Scalars['JSON']['output'];
  /** The rule, or `FILE_ROW` for a problem with a row. */
  ruleId: Scalars['String']['output'];
  /** Which of the rule's outcomes it is, such as `E1`. */
  scenario: Scalars['String']['output'];
  /** How much it matters. */
  severity: FindingSeverity;
  /** What to do, in French. */
  solution?: Maybe<Scalars['String']['output']>;
};

/** A page of findings. */
export type ClaimFindingConnection = {
  __typename?: 'ClaimFindingConnection';
  /** The findings on this page. */
  nodes: Array<ClaimFinding>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A run's findings of one rule, code and severity. */
export type ClaimFindingTotal = {
  __typename?: 'ClaimFindingTotal';
  /** The billing code. */
  code?: Maybe<Scalars['String']['output']>;
  /** How many. */
  count: Scalars['Int']['output'];
  /** Their sum. */
  monetaryImpact: Scalars['Money']['output'];
  /** The rule. */
  ruleId: Scalars['String']['output'];
  /** The severity. */
  severity: FindingSeverity;
};

/** A check that claims are put to. */
export type ClaimRule = {
  __typename?: 'ClaimRule';
  /** Such as `annual_limit`. */
  category: Scalars['String']['output'];
  /** Only the annual rule is on by default. */
  enabled: Scalars['Boolean']['output'];
  /** Its name, in French. */
  name: Scalars['String']['output'];
  /** All of them, defaults included. */
  parameters: Scalars['JSON']['output'];
  /** Such as `ANNUAL_BILLING_CODE`. */
  ruleId: Scalars['String']['output'];
};

/** Changes to a rule. */
export type ClaimRuleInput = {
  /** Its switch. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Only those named change. Null puts one back to its default. */
  parameters?: InputMaybe<Scalars['JSON']['input']>;
  /** The rule. */
  ruleId: Scalars['String']['input'];
};

/** The check of one file, beside the claims of all before it. */
export type ClaimRun = {
  __typename?: 'ClaimRun';
  /** Where to GET its findings as CSV, with the same token. */
  csvPath: Scalars['String']['output'];
  /** When it ended. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why it failed. */
  error?: Maybe<Scalars['String']['output']>;
  /** The name that the file was given. */
  fileName: Scalars['String']['output'];
  /** Problems with rows first, and then the rules' findings. */
  findings: ClaimFindingConnection;
  /** The run's id. */
  id: Scalars['ID']['output'];
  /** Percent. */
  progress: Scalars['Int']['output'];
  /** How many claims have been read. */
  rowCount: Scalars['Int']['output'];
  /** The ids of the rules that were off when it ran. Null until it begins, and on a run from before this was kept. */
  rulesOff?: Maybe<Array<Scalars['String']['output']>>;
  /** When the file came. */
  startedAt: Scalars['DateTime']['output'];
  /** Who sent it. */
  startedByName: Scalars['String']['output'];
  /** Where it stands. */
  status: ClaimRunStatus;
  /** Its findings, summed by rule, code and severity. */
  totals: Array<ClaimFindingTotal>;
  /** About the run as a whole, such as that it had only the sample code table. */
  warnings: Array<Scalars['String']['output']>;
};


/** The check of one file, beside the claims of all before it. */
export type ClaimRunFindingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  ruleId?: InputMaybe<Scalars['String']['input']>;
  scenario?: InputMaybe<Scalars['String']['input']>;
  severity?: InputMaybe<FindingSeverity>;
};

/** A page of runs. */
export type ClaimRunConnection = {
  __typename?: 'ClaimRunConnection';
  /** The runs on this page. */
  nodes: Array<ClaimRun>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Where a run stands. */
export type ClaimRunStatus =
  /** Its findings are all there. */
  | 'COMPLETED'
  /** The file could not be read. */
  | 'FAILED'
  /** Waiting or under way. It survives a restart. */
  | 'RUNNING';

/** A claim that a person took out of the store. */
export type ClaimWithdrawal = {
  __typename?: 'ClaimWithdrawal';
  /** The id that the claim had. */
  claimId: Scalars['ID']['output'];
  /** Its billing code. */
  code: Scalars['String']['output'];
  /** Its day of service. */
  date: Scalars['Date']['output'];
  /** The number of its facture. */
  facture?: Maybe<Scalars['String']['output']>;
  /** The withdrawal's id. */
  id: Scalars['ID']['output'];
  /** When it was withdrawn. */
  withdrawnAt: Scalars['DateTime']['output'];
  /** By whom. */
  withdrawnByName: Scalars['String']['output'];
};

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** How to lay a finding out. */
export type FindingDisplay = {
  __typename?: 'FindingDisplay';
  /** Whether to start with only its message showing. */
  collapsed: Scalars['Boolean']['output'];
  /** The keys of `ruleData` to show. */
  fields: Array<Scalars['String']['output']>;
  /** Of `message`, `solution`, `billingDetails` and `temporalInformation`. */
  sections: Array<Scalars['String']['output']>;
};

/** How much a finding matters. */
export type FindingSeverity =
  /** Likely to be refused. */
  | 'ERROR'
  /** A pass. */
  | 'INFO'
  /** Worth a look. */
  | 'WARNING';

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

export type Invoice = {
  __typename?: 'Invoice';
  /** What the rules now say of its lines that name a RAMQ code, beside all stored claims. */
  claimFindings?: Maybe<Array<ClaimFinding>>;
  /** The document's id. */
  id: Scalars['ID']['output'];
};

/** The order of a list: by when each was recorded or, with `from` or `until`, by the date that those go by. */
export type ListOrder =
  /** The latest comes first. */
  | 'NEWEST_FIRST'
  /** The earliest comes first. */
  | 'OLDEST_FIRST';

export type Mutation = {
  __typename?: 'Mutation';
  /** Replaces the code table, from the next run on. The columns are billing_code, tariff_value and leaf, and optionally place and description. */
  claimCodesImport: ImportResult;
  /** Closes a parked event without handling it. It can still be retried. */
  claimParkedEventResolve: ParkedEvent;
  /** Handles a parked event again. If that fails too, it stays parked and the answer is a `CONFLICT`. */
  claimParkedEventRetry: ParkedEvent;
  /** Switches a rule or changes its parameters, from the next run on. */
  claimRuleUpdate: ClaimRule;
  /** Starts a run; poll claimRun for its end. POST a file over 5 MB to /claims/runs instead. */
  claimRunStart: ClaimRun;
  /** Stops a claim that came in a file from counting, until a file has it again. */
  claimWithdraw: ClaimWithdrawal;
};


export type MutationClaimCodesImportArgs = {
  input: ImportInput;
};


export type MutationClaimParkedEventResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
};


export type MutationClaimParkedEventRetryArgs = {
  id: Scalars['ID']['input'];
};


export type MutationClaimRuleUpdateArgs = {
  input: ClaimRuleInput;
};


export type MutationClaimRunStartArgs = {
  input: ClaimFileInput;
};


export type MutationClaimWithdrawArgs = {
  id: Scalars['ID']['input'];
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

export type Query = {
  __typename?: 'Query';
  /** The tenant's code table. Empty while the sample is in use. */
  claimCodes: ClaimCodeConnection;
  /** Events that claims has set aside, newest first. */
  claimParkedEvents: ParkedEventConnection;
  /** Every rule, as the tenant has set it. */
  claimRules: Array<ClaimRule>;
  /** Null when there is none in the caller's tenant. */
  claimRun?: Maybe<ClaimRun>;
  /** Runs, newest first. */
  claimRuns: ClaimRunConnection;
};


export type QueryClaimCodesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryClaimParkedEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryClaimRunArgs = {
  id: Scalars['ID']['input'];
};


export type QueryClaimRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  order?: InputMaybe<ListOrder>;
  status?: InputMaybe<ClaimRunStatus>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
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
  Invoice: Invoice;
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Invoice:
    ( { __typename: 'Invoice' }
    & GraphQLRecursivePick<FederationTypes['Invoice'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  AuditEntry: ResolverTypeWrapper<AuditEntry>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Claim: ResolverTypeWrapper<StoredClaimRow>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ClaimCode: ResolverTypeWrapper<ClaimCode>;
  ClaimCodeConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ClaimCode']>>;
  ClaimFileInput: ClaimFileInput;
  ClaimFinding: ResolverTypeWrapper<FindingRow>;
  ClaimFindingConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ClaimFinding']>>;
  ClaimFindingTotal: ResolverTypeWrapper<ClaimFindingTotal>;
  ClaimRule: ResolverTypeWrapper<ChoiceRow>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ClaimRuleInput: ClaimRuleInput;
  ClaimRun: ResolverTypeWrapper<RunRow>;
  ClaimRunConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ClaimRun']>>;
  ClaimRunStatus: ClaimRunStatus;
  ClaimWithdrawal: ResolverTypeWrapper<ClaimWithdrawal>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  FindingDisplay: ResolverTypeWrapper<FindingDisplay>;
  FindingSeverity: FindingSeverity;
  ImportInput: ImportInput;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  Invoice: ResolverTypeWrapper<{ id: string }>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  ListOrder: ListOrder;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Notification']>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  AuditEntry: AuditEntry;
  String: Scalars['String']['output'];
  Claim: StoredClaimRow;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  ClaimCode: ClaimCode;
  ClaimCodeConnection: import('@wardledger/platform/database').Page<ResolversTypes['ClaimCode']>;
  ClaimFileInput: ClaimFileInput;
  ClaimFinding: FindingRow;
  ClaimFindingConnection: import('@wardledger/platform/database').Page<ResolversTypes['ClaimFinding']>;
  ClaimFindingTotal: ClaimFindingTotal;
  ClaimRule: ChoiceRow;
  Boolean: Scalars['Boolean']['output'];
  ClaimRuleInput: ClaimRuleInput;
  ClaimRun: RunRow;
  ClaimRunConnection: import('@wardledger/platform/database').Page<ResolversTypes['ClaimRun']>;
  ClaimWithdrawal: ClaimWithdrawal;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  FindingDisplay: FindingDisplay;
  ImportInput: ImportInput;
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  Invoice: { id: string };
  JSON: Scalars['JSON']['output'];
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Notification']>;
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>;
  Query: Record<PropertyKey, never>;
}>;

export type AuditEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = ResolversObject<{
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ClaimResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Claim'] = ResolversParentTypes['Claim']> = ResolversObject<{
  billed?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  contexts?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  doctor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  facture?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  idRamq?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  runId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  units?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
}>;

export type ClaimCodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimCode'] = ResolversParentTypes['ClaimCode']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  leaf?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  place?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
}>;

export type ClaimCodeConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimCodeConnection'] = ResolversParentTypes['ClaimCodeConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ClaimCode']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ClaimFindingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimFinding'] = ResolversParentTypes['ClaimFinding']> = ResolversObject<{
  affectedRecords?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  category?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  claims?: Resolver<Array<ResolversTypes['Claim']>, ParentType, ContextType>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  display?: Resolver<ResolversTypes['FindingDisplay'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  monetaryImpact?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  ruleData?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scenario?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  severity?: Resolver<ResolversTypes['FindingSeverity'], ParentType, ContextType>;
  solution?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ClaimFindingConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimFindingConnection'] = ResolversParentTypes['ClaimFindingConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ClaimFinding']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ClaimFindingTotalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimFindingTotal'] = ResolversParentTypes['ClaimFindingTotal']> = ResolversObject<{
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  monetaryImpact?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  severity?: Resolver<ResolversTypes['FindingSeverity'], ParentType, ContextType>;
}>;

export type ClaimRuleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimRule'] = ResolversParentTypes['ClaimRule']> = ResolversObject<{
  category?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ClaimRunResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimRun'] = ResolversParentTypes['ClaimRun']> = ResolversObject<{
  csvPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  findings?: Resolver<ResolversTypes['ClaimFindingConnection'], ParentType, ContextType, RequireFields<ClaimRunFindingsArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  progress?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rowCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rulesOff?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  startedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ClaimRunStatus'], ParentType, ContextType>;
  totals?: Resolver<Array<ResolversTypes['ClaimFindingTotal']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ClaimRunConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimRunConnection'] = ResolversParentTypes['ClaimRunConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ClaimRun']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ClaimWithdrawalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClaimWithdrawal'] = ResolversParentTypes['ClaimWithdrawal']> = ResolversObject<{
  claimId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  facture?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  withdrawnAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  withdrawnByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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

export type FindingDisplayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['FindingDisplay'] = ResolversParentTypes['FindingDisplay']> = ResolversObject<{
  collapsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  fields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  sections?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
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

export type InvoiceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Invoice'] = ResolversParentTypes['Invoice'], FederationReferenceType extends FederationReferenceTypes['Invoice'] = FederationReferenceTypes['Invoice']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Invoice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  claimFindings?: Resolver<Maybe<Array<ResolversTypes['ClaimFinding']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  claimCodesImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationClaimCodesImportArgs, 'input'>>;
  claimParkedEventResolve?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationClaimParkedEventResolveArgs, 'id' | 'notes'>>;
  claimParkedEventRetry?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationClaimParkedEventRetryArgs, 'id'>>;
  claimRuleUpdate?: Resolver<ResolversTypes['ClaimRule'], ParentType, ContextType, RequireFields<MutationClaimRuleUpdateArgs, 'input'>>;
  claimRunStart?: Resolver<ResolversTypes['ClaimRun'], ParentType, ContextType, RequireFields<MutationClaimRunStartArgs, 'input'>>;
  claimWithdraw?: Resolver<ResolversTypes['ClaimWithdrawal'], ParentType, ContextType, RequireFields<MutationClaimWithdrawArgs, 'id'>>;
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

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  claimCodes?: Resolver<ResolversTypes['ClaimCodeConnection'], ParentType, ContextType, RequireFields<QueryClaimCodesArgs, 'first'>>;
  claimParkedEvents?: Resolver<ResolversTypes['ParkedEventConnection'], ParentType, ContextType, RequireFields<QueryClaimParkedEventsArgs, 'first' | 'resolved'>>;
  claimRules?: Resolver<Array<ResolversTypes['ClaimRule']>, ParentType, ContextType>;
  claimRun?: Resolver<Maybe<ResolversTypes['ClaimRun']>, ParentType, ContextType, RequireFields<QueryClaimRunArgs, 'id'>>;
  claimRuns?: Resolver<ResolversTypes['ClaimRunConnection'], ParentType, ContextType, RequireFields<QueryClaimRunsArgs, 'first' | 'order'>>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  AuditEntry?: AuditEntryResolvers<ContextType>;
  Claim?: ClaimResolvers<ContextType>;
  ClaimCode?: ClaimCodeResolvers<ContextType>;
  ClaimCodeConnection?: ClaimCodeConnectionResolvers<ContextType>;
  ClaimFinding?: ClaimFindingResolvers<ContextType>;
  ClaimFindingConnection?: ClaimFindingConnectionResolvers<ContextType>;
  ClaimFindingTotal?: ClaimFindingTotalResolvers<ContextType>;
  ClaimRule?: ClaimRuleResolvers<ContextType>;
  ClaimRun?: ClaimRunResolvers<ContextType>;
  ClaimRunConnection?: ClaimRunConnectionResolvers<ContextType>;
  ClaimWithdrawal?: ClaimWithdrawalResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  FindingDisplay?: FindingDisplayResolvers<ContextType>;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  Invoice?: InvoiceResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Money?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
}>;

