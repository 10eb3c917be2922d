import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { OutboundTask as OutboundTaskRow } from '@wardledger/platform/outbound-tasks';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Settings as SettingsRow } from '../tables/settings.js';
import type { ChargeCode as ChargeCodeRow } from '../tables/charge-codes.js';
import type { Charge as ChargeRow } from '../tables/charges.js';
import type { Invoice as InvoiceRow } from '../tables/invoices.js';
import type { FullLine as FullLineRow } from '../rules/summary.js';
import type { Export as ExportRow } from '../tables/exports.js';
import type { CodeMapping as CodeMappingRow, DoubtfulLine as DoubtfulLineRow } from '../tables/reported-charges.js';
import type { Missed as MissedRow } from '../rules/missed-charge.js';
import type { Review as ReviewRow } from '../rules/bill-review.js';
import type { BookCheck as BookCheckRow, Posting as PostingRow } from '../tables/journal.js';
import type { CashierClose as CashierCloseRow } from '../tables/cashier-closes.js';
import type { Remittance as RemittanceRow, RemittedClaim as RemittedClaimRow, UnmatchedMoney as UnmatchedMoneyRow, PayerCreditUse as PayerCreditUseRow } from '../tables/remittances.js';
import type { Listed as ListedRow } from '../rules/held-bills.js';
import type { Denial as DenialRow, Underpayment as UnderpaymentRow, DenialCount as DenialCountRow, DaysToPay as DaysToPayRow, PayerStatement as PayerStatementRow, StatementLine as StatementLineRow } from '../rules/payer-reports.js';
import type { Tariff as TariffRow } from '../tables/tariffs.js';
import type { Package as PackageRow } from '../tables/packages.js';
import type { Policy as PolicyRow, StayPolicies as StayPoliciesRow, Payer as PayerRow } from '../tables/payers.js';
import type { ShownShare as ShownShareRow } from '../rules/parties.js';
import type { WriteOff as WriteOffRow } from '../tables/write-offs.js';
import type { Payment as PaymentRow, Allocation as AllocationRow, Refund as RefundRow } from '../tables/payments.js';
import type { Outstanding as OutstandingRow } from '../rules/overdue.js';
import type { PayerClaim as PayerClaimRow, PayerClaimBatch as PayerClaimBatchRow } from '../tables/payer-claims.js';
import type { Unclaimed as UnclaimedRow } from '../rules/payer-claims.js';
import type { Stay as StayRow } from '../tables/stays.js';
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

/** An account, summed. */
export type AccountBalance = {
  __typename?: 'AccountBalance';
  /** The account. */
  account: LedgerAccount;
  /** The opening balance, and debits less credits. */
  balance: Scalars['Money']['output'];
  /** Its credits. */
  credit: Scalars['Money']['output'];
  /** Its debits. */
  debit: Scalars['Money']['output'];
  /** Its balance before `from`. */
  opening: Scalars['Money']['output'];
};

/** What the hospital's general ledger calls one of the journal's accounts. */
export type AccountNumber = {
  __typename?: 'AccountNumber';
  /** Our account. */
  account: LedgerAccount;
  /** Its number there. */
  number: Scalars['String']['output'];
};

/** A number for one of the journal's accounts. */
export type AccountNumberInput = {
  /** Our account. */
  account: LedgerAccount;
  /** Up to 50 characters. Several accounts may share one. */
  number: Scalars['String']['input'];
};

/** Who bears an adjustment. */
export type AdjustmentGroup =
  /** The hospital, by contract. */
  | 'CO'
  /** Other. It stays with the payer, for a person to decide. */
  | 'OA'
  /** The payer's own reduction. It stays with the payer too. */
  | 'PI'
  /** The next payer, or the patient. */
  | 'PR';

/** An amount to take off a bill. */
export type AdjustmentInput = {
  /** The stay to credit. */
  admissionId: Scalars['ID']['input'];
  /** Below zero. */
  amount: Scalars['Money']['input'];
  /** The charge whose discount and tax rates it takes. Without one, it takes those of all lines in proportion. */
  chargeId?: InputMaybe<Scalars['ID']['input']>;
  /** How it will read on the bill, in up to 500 characters. */
  description: Scalars['String']['input'];
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

export type Admission = {
  __typename?: 'Admission';
  /** The running bill, day by day. Zero for a stay that billing has not yet heard of. `type` keeps only those charges. */
  balance?: Maybe<AdmissionBalance>;
  /** What to look at before the bill is issued. */
  billReview?: Maybe<BillReview>;
  /** How far billing has got with the stay. Null until billing has heard of it. */
  billing?: Maybe<AdmissionBilling>;
  /** Every charge ever posted to the stay, oldest first, with reversals and what they reversed. `type` keeps only those. */
  chargeHistory?: Maybe<Array<Charge>>;
  /** The stay's id, which is also the key of its events. */
  id: Scalars['ID']['output'];
  /** Oldest first, drafts and credit notes included. */
  invoices?: Maybe<Array<Invoice>>;
  /** What the stay comes to so far, against what has been paid and deposited. */
  runningBill?: Maybe<RunningBill>;
};


export type AdmissionBalanceArgs = {
  type?: InputMaybe<ChargeType>;
};


export type AdmissionChargeHistoryArgs = {
  type?: InputMaybe<ChargeType>;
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
  /** Whether the patient may leave. */
  checkout: Checkout;
  /** True when the stay closed while billing was off. Only a replay bills it. */
  closedUnbilled: Scalars['Boolean']['output'];
  /** When its automatic invoice will be issued, if `billHoldHours` or a date in the future holds it. */
  heldUntil?: Maybe<Scalars['DateTime']['output']>;
  /** True when the stay has not moved for so long that its discharge is probably missing. */
  stale: Scalars['Boolean']['output'];
  /** Room days that are waiting for a price. Each is posted once its code exists. */
  unpricedDays: Array<UnpricedDay>;
};

/** A mutation of a stay, with those of its arguments that can change the bill. */
export type AdmissionChangeInput = {
  /** When the stay began, for `CORRECT`. */
  admittedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** When a movement happened. Now, if left out. */
  at?: InputMaybe<Scalars['DateTime']['input']>;
  /** When it ended, for `CORRECT`. */
  dischargedAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The code for who pays, for `CORRECT`. */
  financialClass?: InputMaybe<Scalars['String']['input']>;
  /** Which mutation. */
  kind: AdmissionChangeKind;
  /** The bed, for those two and `TRANSFER`. */
  location?: InputMaybe<LocationInput>;
  /** The class, for `CORRECT` and `CHANGE_CLASS`. */
  type?: InputMaybe<AdmissionType>;
};

/** A mutation of a stay that can change its bill. */
export type AdmissionChangeKind =
  /** `admissionApplyRegister` */
  | 'APPLY_REGISTER'
  /** `admissionCancel` */
  | 'CANCEL'
  /** `admissionCancelDischarge` */
  | 'CANCEL_DISCHARGE'
  /** `admissionCancelLeave` */
  | 'CANCEL_LEAVE'
  /** `admissionCancelReturn` */
  | 'CANCEL_RETURN'
  /** `admissionCancelTransfer` */
  | 'CANCEL_TRANSFER'
  /** `admissionChangeClass` */
  | 'CHANGE_CLASS'
  /** `admissionCorrect` */
  | 'CORRECT'
  /** `admissionDischarge` */
  | 'DISCHARGE'
  /** `admissionLeave` */
  | 'LEAVE'
  /** `admissionReturn` */
  | 'RETURN'
  /** `admissionTransfer` */
  | 'TRANSFER';

/** What a change to a stay would do to its bill. */
export type AdmissionChangePreview = {
  __typename?: 'AdmissionChangePreview';
  /** The second less the first. */
  difference: Scalars['Money']['output'];
  /** Whether an invoice has been issued, so that a difference goes on a credit note or a further invoice. */
  isInvoiced: Scalars['Boolean']['output'];
  /** The same after the change. */
  totalAfter: Scalars['Money']['output'];
  /** `RunningBill.total` now. */
  totalBefore: Scalars['Money']['output'];
};

/** A line for a stay or a visit. */
export type AdmissionLineInput = {
  /** The stay. */
  admissionId: Scalars['ID']['input'];
  /** A code from the price list. */
  chargeCode: Scalars['String']['input'];
  /** The day of service. Today unless given. */
  date?: InputMaybe<Scalars['Date']['input']>;
  /** Who gave the service, in up to 200 characters. */
  performedBy?: InputMaybe<Scalars['String']['input']>;
  /** Above zero. */
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
  /** Why the price is manual. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** A manual price, which ward staff cannot set. What it takes off counts as a discount. */
  unitPrice?: InputMaybe<Scalars['Money']['input']>;
};

/** Names a stay. */
export type AdmissionReference = {
  /** The id of the stay. */
  admissionId: Scalars['ID']['input'];
};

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

export type AdtMessage = {
  __typename?: 'AdtMessage';
  /** The charges, with any reversals, of the lines that it was the first to report. */
  charges?: Maybe<Array<Charge>>;
  /** The message's id, which is also the correlation id of the events that it set off. */
  id: Scalars['ID']['output'];
};

/** The unpaid invoices of one age. */
export type AgeingBand = {
  __typename?: 'AgeingBand';
  /** At least this many days old. */
  fromDays: Scalars['Int']['output'];
  /** How many there are. */
  invoiceCount: Scalars['Int']['output'];
  /** And at most this many. Null on the oldest band. */
  toDays?: Maybe<Scalars['Int']['output']>;
  /** Their balances. */
  total: Scalars['Money']['output'];
};

/** An invoice to pay. */
export type AllocationInput = {
  /** Unless given, as much as both allow, and of a patient's money only the patient's part. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An issued invoice of the same patient. */
  invoiceId: Scalars['ID']['input'];
};

/** A package as it was sold. */
export type AppliedPackage = {
  __typename?: 'AppliedPackage';
  /** Its code. */
  code: Scalars['String']['output'];
  /** Whether it also covers the patient's later visits. */
  coversLaterVisits: Scalars['Boolean']['output'];
  /** The first day that it covers. */
  from: Scalars['Date']['output'];
  /** What it covers. */
  items: Array<PackageUse>;
  /** Its name. */
  name: Scalars['String']['output'];
  /** What it cost. */
  price: Scalars['Money']['output'];
  /** The last. */
  until: Scalars['Date']['output'];
};

/** Names a package on a draft. */
export type AppliedPackageReference = {
  /** The id of the draft. */
  invoiceId: Scalars['ID']['input'];
  /** The code of the package. */
  packageCode: Scalars['String']['input'];
};

/** Something that waits for a manager. It has one of its three fields. */
export type Approval = {
  __typename?: 'Approval';
  /** A stay whose patient is to leave before paying. */
  checkoutOverride?: Maybe<AdmissionBilling>;
  /** An invoice whose discount, lowered prices, tariff or cover wait. */
  invoice?: Maybe<Invoice>;
  /** A policy that has a `request`. */
  policy?: Maybe<Policy>;
};

/** A page of approvals. */
export type ApprovalConnection = {
  __typename?: 'ApprovalConnection';
  /** Those on this page. */
  nodes: Array<Approval>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a manager was shown of the whole bill, as it would be once approved. */
export type ApprovedAmounts = {
  /** What the patient has yet to pay. */
  patientDue: Scalars['Money']['input'];
  /** What it comes to. */
  total: Scalars['Money']['input'];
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

/** Some of a service. */
export type BasketLineInput = {
  /** A code from the price list. */
  chargeCode: Scalars['String']['input'];
  /** Above zero. */
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
};

/** Something about a stay that may make its bill wrong. */
export type BillDoubt = {
  __typename?: 'BillDoubt';
  /** True if no invoice is issued automatically while it is open. */
  holdsInvoice: Scalars['Boolean']['output'];
  /** A stable name, such as `OVERLAPPING_STAYS`. */
  kind: Scalars['String']['output'];
  /** A sentence for a person. */
  message: Scalars['String']['output'];
};

/** What a change would do. */
export type BillEffect = {
  __typename?: 'BillEffect';
  /** As they would be. */
  after: BillStanding;
  /** As things are. */
  before: BillStanding;
};

/** One thing that holds a bill. */
export type BillHold = {
  __typename?: 'BillHold';
  /** With `NO_PRICE`, the codes that the price list lacks. */
  codes: Array<Scalars['String']['output']>;
  /** With `DOUBT`, the doubt. */
  doubt?: Maybe<BillDoubt>;
  /** What it is. */
  reason: BillHoldReason;
  /** When it ends by itself, if it does. */
  until?: Maybe<Scalars['DateTime']['output']>;
};

/** Why a bill is held. */
export type BillHoldReason =
  /** A manager has to approve or reject something on it. */
  | 'APPROVAL'
  /** The stay closed while billing was off. Use `admissionBillingReplay`. */
  | 'BILLING_WAS_OFF'
  /** ADT doubts the stay. Correct the stay, or dismiss the doubt. */
  | 'DOUBT'
  /** `invoicingEnabled` is off. */
  | 'INVOICING_OFF'
  /** Pharmacy or another system has yet to send charges from before the discharge. */
  | 'LAST_CHARGES'
  /** `billHoldHours` have not passed. */
  | 'LATE_CHARGES'
  /** Room days or reported lines have no price, and are not on it. */
  | 'NO_PRICE'
  /** A policy of the patient's waits for `policyApprove` or `policyReject`. */
  | 'POLICY'
  /** It was rebilled, and waits for a person to issue it. */
  | 'REBILLED'
  /** It is not issued automatically, and waits for a person. */
  | 'REVIEW'
  /** The stay has not moved for so long that it has stopped accruing. Discharge it, or use `admissionBillingConfirm`. */
  | 'STALE';

/** What to look at before a bill is issued. */
export type BillReview = {
  __typename?: 'BillReview';
  /** Its lines, summed by section of the price list. */
  categories: Array<CategorySummary>;
  /** What ADT doubts about the stay. */
  doubts: Array<BillDoubt>;
  /** The running draft. */
  draft?: Maybe<Invoice>;
  /** What ADT and pharmacy have of the stay, and the bill lacks. */
  missedCharges?: Maybe<Array<MissedCharge>>;
  /** Its adjustments and allowances that have not been withdrawn. */
  reductions: Array<Charge>;
  /** The part of its adjustments and allowances that waits for later charges. */
  unusedReductions: Scalars['Money']['output'];
  /** The reversals by which people have waived charges. A manager can lift each. */
  waivers: Array<Charge>;
  /** What stands in the way of a right bill. */
  warnings: Array<Scalars['String']['output']>;
};

/** Where a stay's or a walk-in's bill stands, with its drafts. For a payment, all the bills that it went to. */
export type BillStanding = {
  __typename?: 'BillStanding';
  /** What payers' contracts have taken off. */
  allowed: Scalars['Money']['output'];
  /** All the patient's own money that is against no invoice. */
  deposit: Scalars['Money']['output'];
  /** The part that is on drafts. */
  drafted: Scalars['Money']['output'];
  /** What payers have yet to pay. */
  insurerDue: Scalars['Money']['output'];
  /** The part that is issued, net of credit notes. */
  issued: Scalars['Money']['output'];
  /** What has been put against them. */
  paid: Scalars['Money']['output'];
  /** What the patient has yet to pay. */
  patientDue: Scalars['Money']['output'];
  /** Payers' money for this patient that is against no invoice. */
  payerCredit: Scalars['Money']['output'];
  /** What they come to, after discounts and tax. */
  total: Scalars['Money']['output'];
  /** What has been given up. */
  writtenOff: Scalars['Money']['output'];
};

/** How work is shared with a hospital's own billing system. */
export type BillingMode =
  /** Some departments are billed here, and the rest there. */
  | 'COEXIST'
  /** Invoices are issued here and collected there. */
  | 'EXPORT_ONLY'
  /** Everything is done here. */
  | 'FULL';

/** How a tenant bills. */
export type BillingSettings = {
  __typename?: 'BillingSettings';
  /** The hospital's own numbers for the journal's accounts. */
  accountNumbers: Array<AccountNumber>;
  /** Whether a tariff, cover or a policy that the desk enters waits for a manager. */
  approveDeskTerms: Scalars['Boolean']['output'];
  /** Whether discharge issues the invoice. If not, billing staff are notified. On by default. */
  autoFinalizeOnDischarge: Scalars['Boolean']['output'];
  /** Whether a visit has a draft from its registration, and not just from its first charge. On by default. */
  autoGenerateInvoice: Scalars['Boolean']['output'];
  /** Whether the day of discharge is billed. A stay always keeps one day. On by default. */
  billDischargeDay: Scalars['Boolean']['output'];
  /** How long an automatic invoice waits for late charges, after discharge and after the first late charge. At most 2,160. */
  billHoldHours: Scalars['Int']['output'];
  /** Whom to ask about a bill. Documents print it with the provider's phone and tax id. */
  billingContact?: Maybe<Scalars['String']['output']>;
  /** The last day that `periodClose` has locked. Null until a period is closed. */
  closedThrough?: Maybe<Scalars['Date']['output']>;
  /** The code of that fee. `CONS-GP` by default. */
  consultationChargeCode: Scalars['String']['output'];
  /** ISO 4217 code. INR by default. */
  currency: Scalars['String']['output'];
  /** What a day's meals cost. Null or zero means that meals are not billed. */
  dailyMealRate?: Maybe<Scalars['Money']['output']>;
  /** The language of documents and mail, for a patient whose own is not one of these. English by default. */
  documentLanguage: DocumentLanguage;
  /** The country whose way of writing dates and numbers documents follow, such as IN for 1,23,456.00. */
  documentRegion?: Maybe<Scalars['String']['output']>;
  /** The price of an electroshock admission. Null or zero means that it is not billed. */
  electroshockBasePrice?: Maybe<Scalars['Money']['output']>;
  /** Whether anything is charged. Off by default. */
  enabled: Scalars['Boolean']['output'];
  /** Whether each issued document is sent to `hisApiEndpoint`, if the format is JSON or FHIR. Off by default. */
  exportToHis: Scalars['Boolean']['output'];
  /** Whether a key is stored for that address. It is never shown. */
  hasHisApiKey: Scalars['Boolean']['output'];
  /** The address that documents are posted to. */
  hisApiEndpoint?: Maybe<Scalars['String']['output']>;
  /** The hospital system's name, for MSH-5. */
  hisBillingSystem?: Maybe<Scalars['String']['output']>;
  /** The format of exports. `CSV` by default. */
  hisExportFormat: ExportFormat;
  /** Whether `visitComplete` adds the consultation fee. On by default. */
  invoiceOnVisitComplete: Scalars['Boolean']['output'];
  /** Whether documents are issued. Charges gather on drafts meanwhile. On by default. */
  invoicingEnabled: Scalars['Boolean']['output'];
  /** The price of a ketamine admission. Null or zero means that it is not billed. */
  ketamineBasePrice?: Maybe<Scalars['Money']['output']>;
  /** The percent of the room's rate for a calendar day wholly on leave. */
  leaveRoomPercent: Scalars['Decimal']['output'];
  /** Whether patients are mailed their documents, receipts and reminders unasked. Off by default. */
  mailDocuments: Scalars['Boolean']['output'];
  /** What is done here, and what in the hospital's own system. `FULL` by default. */
  mode: BillingMode;
  /** The address under it, in up to eight lines. */
  organisationAddress?: Maybe<Scalars['String']['output']>;
  /** The name at the head of documents. */
  organisationName?: Maybe<Scalars['String']['output']>;
  /** In `COEXIST`, the codes of the departments that are billed here. */
  ownDepartments: Array<Scalars['String']['output']>;
  /** Whether packages can be saved and applied. Off by default. */
  packagesEnabled: Scalars['Boolean']['output'];
  /** The same, for documents in other languages. */
  paymentInstructionTranslations: Array<Translation>;
  /** How to pay. It is printed and mailed beside each amount that is due. */
  paymentInstructions?: Maybe<Scalars['String']['output']>;
  /** Days from issue until an invoice is due, up to 365. 30 by default. */
  paymentTermDays: Scalars['Int']['output'];
  /** Whether payments are taken. On by default. */
  paymentsEnabled: Scalars['Boolean']['output'];
  /** The hospital as payers know it. Its name is `organisationName`. */
  provider?: Maybe<Provider>;
  /** Days between reminders of what is overdue. 7 by default. */
  reminderIntervalDays: Scalars['Int']['output'];
  /** Whether checkout waits for payment. Off by default. */
  requireSettlementBeforeCheckout: Scalars['Boolean']['output'];
  /** Which bed a day goes to. A stay keeps the rule that it opened under. */
  roomDayRule: RoomDayRule;
  /** Under `TWENTY_FOUR_HOURS`, how old the last period must be before it counts. From 0 to 1,439. */
  roomGraceMinutes: Scalars['Int']['output'];
  /** What a cash payment leaves due below this is written off. Null writes nothing off. */
  smallBalanceLimit?: Maybe<Scalars['Money']['output']>;
  /** Days without a movement after which a stay is flagged and stops accruing. 365 by default. */
  staleStayDays: Scalars['Int']['output'];
  /** Whether tariffs can be saved, and price new charges. Off by default. */
  tariffsEnabled: Scalars['Boolean']['output'];
  /** Whether the tax rates of charge codes apply. Off by default. */
  taxEnabled: Scalars['Boolean']['output'];
  /** The IANA zone whose calendar days are billed. UTC by default. */
  timeZone: Scalars['String']['output'];
};

/** Settings to change. Null clears a price, a name, an address or a key, and leaves any other field as it is. */
export type BillingSettingsInput = {
  /** The hospital's own numbers for the journal's accounts. The list replaces the last one. */
  accountNumbers?: InputMaybe<Array<AccountNumberInput>>;
  /** Whether a tariff, cover or a policy that the desk enters waits for a manager. */
  approveDeskTerms?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether discharge issues the invoice. */
  autoFinalizeOnDischarge?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether a visit has a draft from its registration, and not just from its first charge. */
  autoGenerateInvoice?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether the day of discharge is billed. Stays that already have a bill keep their setting. */
  billDischargeDay?: InputMaybe<Scalars['Boolean']['input']>;
  /** How long an automatic invoice waits for late charges, after discharge and after the first late charge. At most 2,160. */
  billHoldHours?: InputMaybe<Scalars['Int']['input']>;
  /** Whom to ask about a bill, in up to four lines and 200 characters. Null clears it. */
  billingContact?: InputMaybe<Scalars['String']['input']>;
  /** The code of that fee. */
  consultationChargeCode?: InputMaybe<Scalars['String']['input']>;
  /** An ISO 4217 currency with two decimals. It cannot change once a charge or a payment is posted. */
  currency?: InputMaybe<Scalars['String']['input']>;
  /** What a day's meals cost. Days that are already billed are left alone. */
  dailyMealRate?: InputMaybe<Scalars['Money']['input']>;
  /** The language of documents and mail, for a patient whose own is not one of these. */
  documentLanguage?: InputMaybe<DocumentLanguage>;
  /** An ISO 3166 country code, for dates and numbers. Null clears it. */
  documentRegion?: InputMaybe<Scalars['String']['input']>;
  /** The price of an electroshock admission. */
  electroshockBasePrice?: InputMaybe<Scalars['Money']['input']>;
  /** Whether anything is charged. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether each issued document is sent to `hisApiEndpoint`, if the format is JSON or FHIR. */
  exportToHis?: InputMaybe<Scalars['Boolean']['input']>;
  /** The address that documents are posted to. */
  hisApiEndpoint?: InputMaybe<Scalars['String']['input']>;
  /** Its bearer token. Moving the address to another host clears it. */
  hisApiKey?: InputMaybe<Scalars['String']['input']>;
  /** The hospital system's name, for MSH-5. */
  hisBillingSystem?: InputMaybe<Scalars['String']['input']>;
  /** The format of exports. */
  hisExportFormat?: InputMaybe<ExportFormat>;
  /** Whether `visitComplete` adds the consultation fee. */
  invoiceOnVisitComplete?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether documents are issued. Charges gather on drafts meanwhile. */
  invoicingEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The price of a ketamine admission. */
  ketamineBasePrice?: InputMaybe<Scalars['Money']['input']>;
  /** The percent of the room's rate for a calendar day wholly on leave. */
  leaveRoomPercent?: InputMaybe<Scalars['Decimal']['input']>;
  /** Whether patients are mailed their documents, receipts and reminders unasked. */
  mailDocuments?: InputMaybe<Scalars['Boolean']['input']>;
  /** What is done here, and what in the hospital's own system. */
  mode?: InputMaybe<BillingMode>;
  /** The address under it, in up to eight lines. */
  organisationAddress?: InputMaybe<Scalars['String']['input']>;
  /** The name at the head of documents. */
  organisationName?: InputMaybe<Scalars['String']['input']>;
  /** In `COEXIST`, the codes of the departments that are billed here. */
  ownDepartments?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether packages can be saved and applied. */
  packagesEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The same, for documents in other languages. The list replaces the last one. */
  paymentInstructionTranslations?: InputMaybe<Array<TranslationInput>>;
  /** How to pay, in up to eight lines and 600 characters. Null clears it. */
  paymentInstructions?: InputMaybe<Scalars['String']['input']>;
  /** Days from issue until an invoice is due, up to 365. */
  paymentTermDays?: InputMaybe<Scalars['Int']['input']>;
  /** Whether payments are taken. */
  paymentsEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Changes only the parts given. Null clears a part, or the whole. */
  provider?: InputMaybe<ProviderInput>;
  /** Days between reminders of what is overdue. */
  reminderIntervalDays?: InputMaybe<Scalars['Int']['input']>;
  /** Whether checkout waits for payment. */
  requireSettlementBeforeCheckout?: InputMaybe<Scalars['Boolean']['input']>;
  /** Which bed a day goes to. A stay keeps the rule that it opened under. */
  roomDayRule?: InputMaybe<RoomDayRule>;
  /** Under `TWENTY_FOUR_HOURS`, how old the last period must be before it counts. From 0 to 1,439. */
  roomGraceMinutes?: InputMaybe<Scalars['Int']['input']>;
  /** What a cash payment leaves due below this is written off. Null writes nothing off. */
  smallBalanceLimit?: InputMaybe<Scalars['Money']['input']>;
  /** From 1 to 3,650. */
  staleStayDays?: InputMaybe<Scalars['Int']['input']>;
  /** Whether tariffs can be saved, and price new charges. */
  tariffsEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether tax applies, to drafts as well. */
  taxEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** An IANA zone. Stays that already have a bill keep theirs. */
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

/** One check of the books. */
export type BookCheck = {
  __typename?: 'BookCheck';
  /** Empty when the books add up. */
  discrepancies: Array<Discrepancy>;
  /** The check's id. */
  id: Scalars['ID']['output'];
  /** What is worth knowing and is no fault, such as orders with no item, or what release 0.1.0 billed wrongly. */
  notes: Array<Discrepancy>;
  /** When it ran. */
  ranAt: Scalars['DateTime']['output'];
};

/** A page of checks. */
export type BookCheckConnection = {
  __typename?: 'BookCheckConnection';
  /** The checks on this page. */
  nodes: Array<BookCheck>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** The count of a till. */
export type CashierClose = {
  __typename?: 'CashierClose';
  /** Above zero when the cash was over. It is in the journal, under `CASH_OVER_AND_SHORT`. */
  cashDifference: Scalars['Money']['output'];
  /** When it was closed. */
  closedAt: Scalars['DateTime']['output'];
  /** Who closed it: the cashier, or a manager. */
  closedByName: Scalars['String']['output'];
  /** Cash first. */
  counts: Array<CashierCount>;
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** The day that was closed. */
  date: Scalars['Date']['output'];
  /** The close's id. */
  id: Scalars['ID']['output'];
  /** Their name. */
  name: Scalars['String']['output'];
  /** The change that was in the drawer before any takings. */
  openingFloat: Scalars['Money']['output'];
  /** Why a count differed. */
  reason?: Maybe<Scalars['String']['output']>;
  /** The cashier. */
  userId: Scalars['ID']['output'];
};

/** A page of closes. */
export type CashierCloseConnection = {
  __typename?: 'CashierCloseConnection';
  /** The closes on this page. */
  nodes: Array<CashierClose>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** The count of a till. */
export type CashierCloseInput = {
  /** Cash, and every other method by which something is expected. */
  counts: Array<CashierCountInput>;
  /** The day. Today, if left out. */
  date?: InputMaybe<Scalars['Date']['input']>;
  /** The change that was in the drawer before any takings. */
  openingFloat?: InputMaybe<Scalars['Money']['input']>;
  /** Why a count differs. It is required when one does. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The cashier. The caller, if left out. Only a billing manager closes another's day. */
  userId?: InputMaybe<Scalars['ID']['input']>;
};

/** What was expected and found by one method. */
export type CashierCount = {
  __typename?: 'CashierCount';
  /** What was found, without the float. Null if it was not checked. */
  counted?: Maybe<Scalars['Money']['output']>;
  /** Counted less expected. */
  difference: Scalars['Money']['output'];
  /** What the books had. */
  expected: Scalars['Money']['output'];
  /** The method. */
  method: PaymentMethod;
};

/** What was found by one method. */
export type CashierCountInput = {
  /** For cash, all that is in the drawer, with the float. Another method may be left unchecked. */
  counted?: InputMaybe<Scalars['Money']['input']>;
  /** What `cashierTill` said. If that has changed since, the close is refused. */
  expected: Scalars['Money']['input'];
  /** The method. */
  method: PaymentMethod;
};

/** What one person handled by one method in a day. */
export type CashierTakings = {
  __typename?: 'CashierTakings';
  /** How many payments they took, apart from those in `failed`. */
  count: Scalars['Int']['output'];
  /** What they took on a closed day that failed or was voided on this one. That day still shows it as received. */
  earlierPeriods: Scalars['Money']['output'];
  /** What they took that day that has failed or been voided. It is not in `received`. */
  failed: Scalars['Money']['output'];
  /** The method. */
  method: PaymentMethod;
  /** Their name. */
  name: Scalars['String']['output'];
  /** Received less refunded. */
  net: Scalars['Money']['output'];
  /** Their sum, pending ones included. */
  received: Scalars['Money']['output'];
  /** What they returned. */
  refunded: Scalars['Money']['output'];
  /** The cashier. */
  userId: Scalars['ID']['output'];
};

/** One cashier's day, as it stands. */
export type CashierTill = {
  __typename?: 'CashierTill';
  /** Whether there are takings or corrections that no close covers. */
  canClose: Scalars['Boolean']['output'];
  /** The closes of this day, oldest first. */
  closes: Array<CashierClose>;
  /** The day. */
  date: Scalars['Date']['output'];
  /** The float of their last close. */
  lastFloat: Scalars['Money']['output'];
  /** Cash, and each other method that was used. */
  lines: Array<TillLine>;
  /** Their name, if they have taken money lately or ever closed a day. */
  name?: Maybe<Scalars['String']['output']>;
  /** The cashier. */
  userId: Scalars['ID']['output'];
};

/** A document's lines in one section of the price list. */
export type CategorySummary = {
  __typename?: 'CategorySummary';
  /** Null for lines that are in none. */
  category?: Maybe<ChargeCategory>;
  /** How many lines. */
  count: Scalars['Int']['output'];
  /** Their sum, before discount and tax. */
  subtotal: Scalars['Money']['output'];
};

/** An immutable fact on a bill. A mistake is undone by a reversal, never by an edit. */
export type Charge = {
  __typename?: 'Charge';
  /** The psychotherapy activity behind it. */
  activity?: Maybe<PsychotherapyActivity>;
  /** The dose behind it. */
  administration?: Maybe<MedicationAdministration>;
  /** The stay or visit that it is on. */
  admission?: Maybe<Admission>;
  /** The section of the price list that it belongs to. */
  category?: Maybe<ChargeCategory>;
  /** Its own code, or the default for its type, such as `DEFAULT-MEDICATION`. */
  chargeCode: Scalars['String']['output'];
  /** The day of service, in the stay's zone. */
  date: Scalars['Date']['output'];
  /** Its day on the running bill, which is the fact behind a room or a meal charge. */
  day?: Maybe<DailyBalance>;
  /** The code of the department that earns it. */
  department?: Maybe<Scalars['String']['output']>;
  /** How it reads on the bill. */
  description: Scalars['String']['output'];
  /** The charge's id. */
  id: Scalars['ID']['output'];
  /** The medicine or supply that it is for. Its stock moves only by a dose or an exit. */
  inventoryItem?: Maybe<InventoryItem>;
  /** The draft that it is on, else the last invoice that it was on. Null for a reversal. */
  invoice?: Maybe<Invoice>;
  /** Whether it is on an issued invoice that has not been credited for it. */
  invoiced: Scalars['Boolean']['output'];
  /** Its base price when it was first posted, if it had one. */
  listPrice?: Maybe<Scalars['Money']['output']>;
  /** The exit from stock behind it, if that was not a dose. */
  movement?: Maybe<InventoryMovement>;
  /** The billable order behind it. */
  order?: Maybe<MedicalOrder>;
  /** The package that covers it. */
  package?: Maybe<Package>;
  /** Who gave the service, as entered with a charge that a person posted, or the id that another system reported. A dose's nurse is on its `administration`. */
  performedBy?: Maybe<Scalars['String']['output']>;
  /** When it was posted. */
  postedAt: Scalars['DateTime']['output'];
  /** The name of whoever posted it, or `system`. */
  postedByName: Scalars['String']['output'];
  /** Where its price came from. */
  priceSource: PriceSource;
  /** How many units. Negative on a reversal. */
  quantity: Scalars['Decimal']['output'];
  /** Why it was posted, on an adjustment or a reversal. */
  reason?: Maybe<Scalars['String']['output']>;
  /** The line behind it, as another system last reported it. */
  reportedLine?: Maybe<ReportedLine>;
  /** The charge that this one undoes, if it is a reversal. */
  reverses?: Maybe<Charge>;
  /** What kind of fact it came from. */
  sourceKind: ChargeSourceKind;
  /** Which fact of that kind. */
  sourceReference: Scalars['String']['output'];
  /** The tariff that priced it. */
  tariff?: Maybe<Tariff>;
  /** The percent that the tariff takes off. It shows as a discount on the invoice. */
  tariffPercent: Scalars['Decimal']['output'];
  /** Quantity times unit price, before discounts and tax. */
  total: Scalars['Money']['output'];
  /** What it is for. */
  type: ChargeType;
  /** The price of one unit. Negative on an adjustment. */
  unitPrice: Scalars['Money']['output'];
  /** Of an adjustment or an allowance, the part that waits for later charges. It is on no document, and not in the balance. */
  unused: Scalars['Money']['output'];
  /** True on a reversal that a person decided. That much of the source is not posted again, unless a manager lifts the waiver. */
  waived: Scalars['Boolean']['output'];
  /** True on a waived reversal once a manager has lifted the waiver. */
  waiverLifted: Scalars['Boolean']['output'];
  /** Why it may be wrong, as when a room day is added by hand beside the automatic one. */
  warnings: Array<Scalars['String']['output']>;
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
  /** An inactive code has no price. */
  active: Scalars['Boolean']['output'];
  /** The price of one unit. */
  basePrice: Scalars['Money']['output'];
  /** Its section of the price list. */
  category: ChargeCategory;
  /** Such as `ROOM-ICU`. A code has one entry for each period in which it has had a price. */
  code: Scalars['String']['output'];
  /** The code of the department that earns it. Without one, that is the patient's. */
  department?: Maybe<Scalars['String']['output']>;
  /** What it costs instead for a patient in one of these departments. */
  departmentPrices: Array<DepartmentPrice>;
  /** More about it. */
  description?: Maybe<Scalars['String']['output']>;
  /** The first day of this price, if it has one. */
  effectiveFrom?: Maybe<Scalars['Date']['output']>;
  /** The last day of this price, if it has one. */
  effectiveUntil?: Maybe<Scalars['Date']['output']>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** What it is called. */
  name: Scalars['String']['output'];
  /** The RAMQ code that its invoice lines are checked under, as claims. */
  ramqCode?: Maybe<Scalars['String']['output']>;
  /** The revenue code that its lines go under on a payer claim. */
  revenueCode?: Maybe<Scalars['String']['output']>;
  /** Who it can be added for. */
  serviceType: ServiceType;
  /** Percent. It applies only while tax is enabled. */
  taxRate: Scalars['Decimal']['output'];
  /** What one unit is. */
  unit: ChargeUnit;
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
  /** True unless given. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** The price of one unit. */
  basePrice: Scalars['Money']['input'];
  /** Its section of the price list. */
  category: ChargeCategory;
  /** Up to 50 characters. One that already has a price on those days is a `CONFLICT`. */
  code: Scalars['String']['input'];
  /** The code of the department that earns it. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** What it costs instead for a patient in one of these departments. Up to 200. */
  departmentPrices?: InputMaybe<Array<DepartmentPriceInput>>;
  /** More about it. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** The first day of this price. An earlier price of the code with no end then ends the day before. */
  effectiveFrom?: InputMaybe<Scalars['Date']['input']>;
  /** The last day of this price. */
  effectiveUntil?: InputMaybe<Scalars['Date']['input']>;
  /** What it is called. */
  name: Scalars['String']['input'];
  /** A RAMQ code, to have its invoice lines checked as claims. */
  ramqCode?: InputMaybe<Scalars['String']['input']>;
  /** Its revenue code on a payer claim, such as 0120. It is checked against no list. */
  revenueCode?: InputMaybe<Scalars['String']['input']>;
  /** `BOTH` unless given. */
  serviceType?: InputMaybe<ServiceType>;
  /** Percent; above zero makes the code taxable. */
  taxRate?: InputMaybe<Scalars['Decimal']['input']>;
  /** `PER_SERVICE` unless given. */
  unit?: InputMaybe<ChargeUnit>;
};

/** What one source's code stands for. */
export type ChargeCodeMapping = {
  __typename?: 'ChargeCodeMapping';
  /** The code of the price list. Null once the mapping has been taken away. */
  chargeCode?: Maybe<Scalars['String']['output']>;
  /** The code as it is sent. */
  code: Scalars['String']['output'];
  /** The mapping's id. */
  id: Scalars['ID']['output'];
  /** The source's id. */
  sourceId: Scalars['ID']['output'];
};

/** A page of mappings. */
export type ChargeCodeMappingConnection = {
  __typename?: 'ChargeCodeMappingConnection';
  /** The mappings on this page. */
  nodes: Array<ChargeCodeMapping>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A mapping to create or change. */
export type ChargeCodeMappingInput = {
  /** A code of the price list. Null takes the mapping away. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** The code as it is sent. */
  code: Scalars['String']['input'];
  /** The source. */
  sourceId: Scalars['ID']['input'];
};

/** Changes to a code. */
export type ChargeCodeUpdateInput = {
  /** False retires it. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** The price of one unit, for charges posted from now on. */
  basePrice?: InputMaybe<Scalars['Money']['input']>;
  /** Its section of the price list. */
  category?: InputMaybe<ChargeCategory>;
  /** Null clears it. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** In place of all that it has. An empty list takes them away. */
  departmentPrices?: InputMaybe<Array<DepartmentPriceInput>>;
  /** Null clears it. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  effectiveFrom?: InputMaybe<Scalars['Date']['input']>;
  /** Null clears it. */
  effectiveUntil?: InputMaybe<Scalars['Date']['input']>;
  /** What it is called. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  ramqCode?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  revenueCode?: InputMaybe<Scalars['String']['input']>;
  /** Who it can be added for. */
  serviceType?: InputMaybe<ServiceType>;
  /** Percent, for charges posted from now on. */
  taxRate?: InputMaybe<Scalars['Decimal']['input']>;
  /** What one unit is. */
  unit?: InputMaybe<ChargeUnit>;
};

/** A charge to post by hand. */
export type ChargeInput = {
  /** The stay to charge. */
  admissionId: Scalars['ID']['input'];
  /** A code from the price list, for its tax rate. */
  chargeCode?: InputMaybe<Scalars['String']['input']>;
  /** How it will read on the bill, in up to 500 characters. */
  description: Scalars['String']['input'];
  /** The medicine or supply that it is for. No stock is moved. */
  inventoryItemId?: InputMaybe<Scalars['ID']['input']>;
  /** Who gave the service, in up to 200 characters. */
  performedBy?: InputMaybe<Scalars['String']['input']>;
  /** Above zero. */
  quantity: Scalars['Decimal']['input'];
  /** Any type but `ADJUSTMENT`. */
  type: ChargeType;
  /** Zero or more. */
  unitPrice: Scalars['Money']['input'];
};

/** Names a charge. */
export type ChargeReference = {
  /** The id of the charge. */
  chargeId: Scalars['ID']['input'];
};

/** A line to take off a draft. */
export type ChargeRemoveInput = {
  /** Its charge. */
  chargeId: Scalars['ID']['input'];
  /** All of it unless given. */
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

/** A source's day of service. */
export type ChargeSourceDay = {
  __typename?: 'ChargeSourceDay';
  /** The same for each of the sender's codes, in their order. */
  codes: Array<CodeTally>;
  /** The day. */
  date: Scalars['Date']['output'];
  /** All its lines. */
  total: LineTally;
};

/** What kind of fact a charge came from. */
export type ChargeSourceKind =
  /** A psychotherapy activity. The reference is the id of its `PsychotherapyActivity`. */
  | 'ACTIVITY'
  /** An electroshock or ketamine admission. The reference is the admission type. */
  | 'ADMISSION'
  /** The fee of a visit that was completed. */
  | 'CONSULTATION'
  /** A dose. The reference is the id of its `MedicationAdministration`. */
  | 'DOSE'
  /** A day's meals. The reference is the date. */
  | 'MEAL_DAY'
  /** A billable order. The reference is the id of its `MedicalOrder`. */
  | 'ORDER'
  /** The price of a package. The reference tells one sale of it from another. */
  | 'PACKAGE'
  /** A person posted it. The parts of a line that a package splits share a reference. */
  | 'PERSON'
  /** A line that another system reported. The reference is the id of its first `AdtMessage`, a slash, and its place in that. */
  | 'REPORTED'
  /** A day in a bed. The reference is the date, with `/pm` for a second half billed apart, or `/h1` for the day's first spell in an hourly bed. */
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
  /** A day, half a day or some hours in a bed. */
  | 'ROOM'
  /** Any other service. */
  | 'SERVICE';

/** What one unit of a code is. */
export type ChargeUnit =
  /** A day. */
  | 'PER_DAY'
  /** An hour. A bed with such a code is billed by the hour begun, and not by the day. */
  | 'PER_HOUR'
  /** One time that it is done. */
  | 'PER_SERVICE'
  /** An item. */
  | 'PER_UNIT';

/** Whether a patient is cleared to leave. It can wait for payment, which a discharge never does. */
export type Checkout = {
  __typename?: 'Checkout';
  /** When the patient was cleared to leave. */
  clearedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Who cleared them. */
  clearedByName?: Maybe<Scalars['String']['output']>;
  /** What the patient still owes on issued invoices, an insurer's part aside. */
  due: Scalars['Money']['output'];
  /** True once a manager has let the patient leave unpaid. */
  overridden: Scalars['Boolean']['output'];
  /** Why. */
  overrideReason?: Maybe<Scalars['String']['output']>;
  /** Who asked for an override. */
  overrideRequestedByName?: Maybe<Scalars['String']['output']>;
  /** What is on the running draft, and so is not yet in `due`. */
  unissued: Scalars['Money']['output'];
};

/** Why the books cannot be closed through a day. */
export type ClosingObstacle =
  /** The day is not over. */
  | 'DATE_NOT_PAST'
  /** They already are. */
  | 'PERIOD_CLOSED';

/** The lines of one code. */
export type CodeTally = {
  __typename?: 'CodeTally';
  /** The sender's code. */
  code: Scalars['String']['output'];
  /** What has become of them. */
  tally: LineTally;
};

/** A correction to try. Each field is named after its mutation. */
export type CorrectionInput = {
  /** An adjustment or allowance to take back. */
  adjustmentWithdraw?: InputMaybe<ChargeReference>;
  /** What to credit. */
  creditNoteIssue?: InputMaybe<CreditNoteInput>;
  /** A draft to void. */
  invoiceCancel?: InputMaybe<InvoiceReference>;
  /** An open stay to invoice so far. */
  invoiceInterimIssue?: InputMaybe<AdmissionReference>;
  /** A package to take off a draft. */
  invoicePackageRemove?: InputMaybe<AppliedPackageReference>;
  /** An invoice to rebill. */
  invoiceRebill?: InputMaybe<InvoiceReference>;
  /** A paid invoice to refund. */
  invoiceRefund?: InputMaybe<InvoiceReference>;
  /** A share to pass on. */
  invoiceSharePassOn?: InputMaybe<SharePassInput>;
  /** An invoice whose credits are to be billed after all. */
  invoiceWaiversLift?: InputMaybe<InvoiceReference>;
  /** What to write off. */
  invoiceWriteOff?: InputMaybe<WriteOffInput>;
  /** A write-off to withdraw. */
  invoiceWriteOffWithdraw?: InputMaybe<WriteOffInput>;
  /** A payer's credit to put against an invoice. */
  payerCreditApply?: InputMaybe<PayerCreditApplyInput>;
  /** A pending payment that has bounced. */
  paymentFail?: InputMaybe<PaymentReference>;
  /** Money to return. */
  paymentRefund?: InputMaybe<PaymentRefundInput>;
  /** Money to take off an invoice. */
  paymentUnallocate?: InputMaybe<PaymentAllocateInput>;
  /** A payment to void. */
  paymentVoid?: InputMaybe<PaymentReference>;
  /** A payer's answer to put to a claim. */
  unmatchedMoneyMatch?: InputMaybe<UnmatchedMoneyMatchInput>;
  /** A waived charge to bill after all. */
  waiverLift?: InputMaybe<ChargeReference>;
};

/** What an insurer has agreed to pay. */
export type Coverage = {
  __typename?: 'Coverage';
  /** The most that they will pay. */
  amount: Scalars['Money']['output'];
  /** Their reference. */
  authorisation?: Maybe<Scalars['String']['output']>;
  /** The insurer or its administrator. */
  insurer: Scalars['String']['output'];
};

/** A line to credit. */
export type CreditLineInput = {
  /** Its charge. */
  chargeId: Scalars['ID']['input'];
  /** All that is left of it unless given. */
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
};

/** What to take back. With neither lines nor an amount, all of it. */
export type CreditNoteInput = {
  /** Or an allowance: an amount to take off after the discount, with its share of the tax. What is too large waits for later charges. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An issued invoice. */
  invoiceId: Scalars['ID']['input'];
  /** The lines to credit, each with its share of discount and tax. */
  lines?: InputMaybe<Array<CreditLineInput>>;
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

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

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** The days from sending a claim, or else from making it, to the payer's first payment. */
export type DaysToPay = {
  __typename?: 'DaysToPay';
  /** The mean, to a tenth of a day. */
  average: Scalars['Float']['output'];
  /** How many claims. */
  claimCount: Scalars['Int']['output'];
  /** The slowest. */
  longest: Scalars['Int']['output'];
  /** Half took no longer than this. */
  median: Scalars['Float']['output'];
  /** Who paid. */
  payer: Payer;
};

/** A mail, or a call to the hospital system. It is tried for about two days. */
export type Delivery = {
  __typename?: 'Delivery';
  /** How often it has been tried. */
  attempts: Scalars['Int']['output'];
  /** When it succeeded. */
  doneAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why the last attempt did not. */
  error?: Maybe<Scalars['String']['output']>;
  /** The delivery's id. */
  id: Scalars['ID']['output'];
  /** `MAIL_INVOICE`, `MAIL_RECEIPT`, `MAIL_REMINDER` or `EXPORT`. */
  kind: Scalars['String']['output'];
  /** When it will be tried next. Null once it is done or given up. */
  nextAt?: Maybe<Scalars['DateTime']['output']>;
  /** The address that was asked for. */
  recipient?: Maybe<Scalars['String']['output']>;
};

/** A denied payer claim that waits for a person. */
export type Denial = {
  __typename?: 'Denial';
  /** What the payer still owes of its invoices. */
  due: Scalars['Money']['output'];
  /** What was denied. */
  payerClaim: PayerClaim;
  /** Why, as the payer coded it. */
  reasons: Array<RemittedAdjustment>;
};

/** A page of denials. */
export type DenialConnection = {
  __typename?: 'DenialConnection';
  /** Those on this page. */
  nodes: Array<Denial>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** One payer's denials for one reason. */
export type DenialCount = {
  __typename?: 'DenialCount';
  /** What was denied for it. */
  amount: Scalars['Money']['output'];
  /** How many denials have it. One with two reasons counts under both. */
  count: Scalars['Int']['output'];
  /** Null for denials that gave no reason. */
  group?: Maybe<AdjustmentGroup>;
  /** Who denied them. */
  payer: Payer;
  /** The payer's reason code. */
  reason?: Maybe<Scalars['String']['output']>;
};

/** What a code costs for a patient in one department. */
export type DepartmentPrice = {
  __typename?: 'DepartmentPrice';
  /** The department's code. */
  department: Scalars['String']['output'];
  /** In place of the base price. */
  price: Scalars['Money']['output'];
};

/** A price for one department. */
export type DepartmentPriceInput = {
  /** The department's code. */
  department: Scalars['String']['input'];
  /** In place of the base price. */
  price: Scalars['Money']['input'];
};

/** What a department earned. */
export type DepartmentRevenue = {
  __typename?: 'DepartmentRevenue';
  /** ISO 4217 code. */
  currency: Scalars['String']['output'];
  /** Null for charges that have none. */
  department?: Maybe<Scalars['String']['output']>;
  /** What was taken off. */
  discounts: Scalars['Money']['output'];
  /** The part of `net` that is for days which were closed before it was known. */
  earlierPeriods: Scalars['Money']['output'];
  /** Before discounts. */
  gross: Scalars['Money']['output'];
  /** After discounts. */
  net: Scalars['Money']['output'];
};

/** A discount as it was given. */
export type DiscountTerms = {
  __typename?: 'DiscountTerms';
  /** A fixed amount. */
  amount?: Maybe<Scalars['Money']['output']>;
  /** Or a percent of the bill after its tariff, lines still to come included. */
  percent?: Maybe<Scalars['Decimal']['output']>;
  /** Why. */
  reason: Scalars['String']['output'];
  /** Who gave it. */
  requestedByName: Scalars['String']['output'];
};

/** Something in the books that does not add up. */
export type Discrepancy = {
  __typename?: 'Discrepancy';
  /** The check that found it, such as `invoice-totals`. */
  check: Scalars['String']['output'];
  /** What was found, and what was expected. */
  message: Scalars['String']['output'];
  /** The number or the id of what is at fault. */
  subject: Scalars['String']['output'];
};

/** A patient's objection to an invoice. */
export type Dispute = {
  __typename?: 'Dispute';
  /** When it was recorded. */
  raisedAt: Scalars['DateTime']['output'];
  /** By whom. */
  raisedByName: Scalars['String']['output'];
  /** What the objection is. */
  reason: Scalars['String']['output'];
  /** How it ended. */
  resolution?: Maybe<Scalars['String']['output']>;
  /** Where it stands. */
  status: DisputeStatus;
};

/** Where a dispute stands. */
export type DisputeStatus =
  /** With administrators. */
  | 'ESCALATED'
  /** With billing managers. */
  | 'OPEN'
  /** Closed. */
  | 'RESOLVED';

/** A language that documents and mail are written in. */
export type DocumentLanguage =
  /** English. */
  | 'EN'
  /** Spanish. */
  | 'ES'
  /** French. */
  | 'FR';

/** A reported line that a person should look at. */
export type DoubtfulLine = {
  __typename?: 'DoubtfulLine';
  /** Its stay. */
  admission: Admission;
  /** The sender's code. */
  code: Scalars['String']['output'];
  /** The day of service. */
  date: Scalars['Date']['output'];
  /** The sender's description. */
  description?: Maybe<Scalars['String']['output']>;
  /** What is doubtful. */
  kind: LineDoubt;
  /** How many units are in doubt. */
  quantity: Scalars['Decimal']['output'];
  /** The application of its source. */
  sender: Scalars['String']['output'];
  /** What `reportedLineDismiss` knows it by. */
  sourceReference: Scalars['String']['output'];
};

/** How documents are written for a hospital system. */
export type ExportFormat =
  /** A row for each line. */
  | 'CSV'
  /** R4 Invoice resources, in a Bundle. */
  | 'FHIR'
  /** A DFT^P03 message of version 2.5 for each document. */
  | 'HL7'
  /** An object for each document. */
  | 'JSON';

/** The bill of a stay or of a walk-in that something holds up. */
export type HeldBill = {
  __typename?: 'HeldBill';
  /** The stay. Null on a walk-in's. */
  admission?: Maybe<Admission>;
  /** What its drafts come to. */
  amount: Scalars['Money']['output'];
  /** Its draft invoice, or else a draft credit note. */
  draft?: Maybe<Invoice>;
  /** Everything that holds it. */
  holds: Array<BillHold>;
  /** Whose it is. */
  patient?: Maybe<Patient>;
};

/** A page of held bills. */
export type HeldBillConnection = {
  __typename?: 'HeldBillConnection';
  /** Those on this page. */
  nodes: Array<HeldBill>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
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

/** A part of a payment plan. */
export type Instalment = {
  __typename?: 'Instalment';
  /** How much. */
  amount: Scalars['Money']['output'];
  /** The last day to pay it. */
  dueOn: Scalars['Date']['output'];
};

/** The holder of a policy. */
export type Insured = {
  __typename?: 'Insured';
  /** Their family name. */
  familyName: Scalars['String']['output'];
  /** Their given name. */
  givenName?: Maybe<Scalars['String']['output']>;
  /** How the patient is related to them, such as `SPO` for a spouse. */
  relationship?: Maybe<Scalars['String']['output']>;
};

/** The holder of a policy. */
export type InsuredInput = {
  /** Their family name. */
  familyName: Scalars['String']['input'];
  /** Their given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
  /** How the patient is related to them, such as `SPO` for a spouse. */
  relationship?: InputMaybe<Scalars['String']['input']>;
};

/** A medicine, supply or service that the hospital charges for. */
export type InventoryItem = {
  __typename?: 'InventoryItem';
  /** The item's id. */
  id: Scalars['ID']['output'];
};

export type InventoryMovement = {
  __typename?: 'InventoryMovement';
  /** The charge of an exit that was no dose, with any reversals. A return has those of what it returns. */
  charges?: Maybe<Array<Charge>>;
  /** The movement's id. */
  id: Scalars['ID']['output'];
};

/** An invoice or a credit note. */
export type Invoice = {
  __typename?: 'Invoice';
  /** The stay or visit that it bills. Null on a walk-in's. */
  admission?: Maybe<Admission>;
  /** The money put against it and taken back, oldest first. */
  allocations?: Maybe<Array<PaymentAllocation>>;
  /** What payers' contracts have taken off it. */
  allowed: Scalars['Money']['output'];
  /** The manager who agreed to its discount and manual prices. */
  approvedByName?: Maybe<Scalars['String']['output']>;
  /** All that has happened to it, oldest first. */
  auditTrail?: Maybe<Array<AuditEntry>>;
  /** True while more than 10% off, or `requestedTerms`, wait for a manager. Until then they are not in the amounts. */
  awaitingApproval: Scalars['Boolean']['output'];
  /** What is still due, net of write-offs and contractual allowances. Zero on a credit note, which lowers the original's balance instead. */
  balance: Scalars['Money']['output'];
  /** Its lines, summed by section of the price list. */
  categorySummary: Array<CategorySummary>;
  /** Its lines, summed by type of charge. */
  chargeSummary: Array<ChargeSummary>;
  /** What an insurer has agreed to pay of all the account's invoices together. */
  coverage?: Maybe<Coverage>;
  /** What credit notes have taken off it. */
  credited: Scalars['Money']['output'];
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** Its mails, and its calls to the hospital system. */
  deliveries?: Maybe<Array<Delivery>>;
  /** The sum of its lines' discounts. */
  discount: Scalars['Money']['output'];
  /** The discount that staff gave through it, or the percent that it inherits. A tariff's is apart. */
  discountTerms?: Maybe<DiscountTerms>;
  /** Its latest dispute. */
  dispute?: Maybe<Dispute>;
  /** The last day to pay it. */
  dueOn?: Maybe<Scalars['Date']['output']>;
  /** The patient left before paying, by a manager's override. */
  emergencyDischarge: Scalars['Boolean']['output'];
  /** When it last went to the hospital system. */
  exportedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id that the hospital system's API answered with. */
  hisInvoiceId?: Maybe<Scalars['String']['output']>;
  /** The document's id. */
  id: Scalars['ID']['output'];
  /** Its payment plan, if it has one. */
  instalments: Array<Instalment>;
  /** The part of the balance that payers have yet to pay. */
  insurerDue: Scalars['Money']['output'];
  /** When it was issued. */
  issuedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The name of whoever issued it, or `system`. */
  issuedByName?: Maybe<Scalars['String']['output']>;
  /** What it is. */
  kind: InvoiceKind;
  /** Its lines, by day of service. */
  lines: Array<InvoiceLine>;
  /** Notes for the patient, which are printed on it. */
  notes?: Maybe<Scalars['String']['output']>;
  /** Null until issued. Each series runs without gaps for a tenant and year: INV-2026-0001, CN-2026-0001. */
  number?: Maybe<Scalars['String']['output']>;
  /** The invoice that this one supplements, continues or credits. */
  original?: Maybe<Invoice>;
  /** What should have been paid by today. */
  overdue: Scalars['Money']['output'];
  /** The packages on this bill, with what is used of each. */
  packages: Array<AppliedPackage>;
  /** What has been paid against it. */
  paid: Scalars['Money']['output'];
  /** Who it is for. */
  patient?: Maybe<Patient>;
  /** The rest of the balance: the co-pay. */
  patientDue: Scalars['Money']['output'];
  /** What has been typed in for its account's payer claims. The read is logged. */
  payerClaimDetails?: Maybe<PayerClaimDetails>;
  /** The payer claims that cover it, oldest first. A rebilled invoice has those of the one that it reissues. */
  payerClaims: Array<PayerClaim>;
  /** Where to GET it as a PDF, with the same token. */
  pdfPath: Scalars['String']['output'];
  /** What approving would do, against rejecting. Null unless it is `awaitingApproval`. */
  pendingApproval?: Maybe<PendingApproval>;
  /** The invoices whose charges it bills again, after a rebill or a cancelled discharge. */
  reissues?: Maybe<Array<Invoice>>;
  /** How many reminders there have been. */
  reminderCount: Scalars['Int']['output'];
  /** With `approveDeskTerms`, the tariff and the cover that the desk has entered. */
  requestedTerms?: Maybe<Array<RequestedTerms>>;
  /** Payers in order of priority, then the patient. Empty on a credit note, which changes its invoice's. */
  shares: Array<Share>;
  /** Where it is in its life. */
  status: InvoiceStatus;
  /** The sum of its lines, before discount and tax. */
  subtotal: Scalars['Money']['output'];
  /** The tariff applied to this bill. Without one, the patient's, the financial class's or the default holds. */
  tariff?: Maybe<Tariff>;
  /** The sum of its lines' tax. */
  tax: Scalars['Money']['output'];
  /** Negative on a credit note. */
  total: Scalars['Money']['output'];
  /** What was written off and taken back, oldest first. */
  writeOffs: Array<WriteOff>;
  /** What has been given up as bad debt. */
  writtenOff: Scalars['Money']['output'];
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

/** An insurer's pre-authorisation. */
export type InvoiceCoverageInput = {
  /** Zero takes the coverage away. */
  amount: Scalars['Money']['input'];
  /** Their reference. */
  authorisation?: InputMaybe<Scalars['String']['input']>;
  /** The insurer or its administrator. */
  insurer: Scalars['String']['input'];
  /** A draft or an issued invoice. */
  invoiceId: Scalars['ID']['input'];
};

/** Give an amount or a percent. */
export type InvoiceDiscountInput = {
  /** Above zero, and no more than is on the bill. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** The draft. */
  invoiceId: Scalars['ID']['input'];
  /** Above zero, up to 100. */
  percent?: InputMaybe<Scalars['Decimal']['input']>;
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

/** A file of issued documents. */
export type InvoiceExport = {
  __typename?: 'InvoiceExport';
  /** Its text. Save it as UTF-8. */
  content: Scalars['String']['output'];
  /** Its media type. */
  contentType: Scalars['String']['output'];
  /** How many documents it holds. */
  count: Scalars['Int']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** A name to save it under. */
  fileName: Scalars['String']['output'];
  /** How it is written. */
  format: ExportFormat;
  /** The export's id. */
  id: Scalars['ID']['output'];
  /** Which. */
  invoiceIds: Array<Scalars['ID']['output']>;
  /** How many more were waiting when it was made. */
  remaining: Scalars['Int']['output'];
};

/** A page of exports. */
export type InvoiceExportConnection = {
  __typename?: 'InvoiceExportConnection';
  /** The exports on this page. */
  nodes: Array<InvoiceExport>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A walk-in's bill to open. */
export type InvoiceInput = {
  /** The department that earns the lines whose code names none. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** Notes to print on it, in up to 2,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** Who it is for. */
  patientId: Scalars['ID']['input'];
};

/** What a document is. */
export type InvoiceKind =
  /** The rest of a stay, after an interim invoice or a cancelled discharge whose invoice stands. */
  | 'CONTINUATION'
  /** What was taken back from an issued invoice. */
  | 'CREDIT_NOTE'
  /** The bill of an ambulatory visit, or of a walk-in. */
  | 'OUTPATIENT'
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
  /** How many units. Negative when it credits an earlier line, and zero when it only restates the discount and tax of one. */
  quantity: Scalars['Decimal']['output'];
  /** Quantity times unit price. */
  subtotal: Scalars['Money']['output'];
  /** Tax on the discounted amount. */
  tax: Scalars['Money']['output'];
  /** Subtotal, less discount, plus tax. */
  total: Scalars['Money']['output'];
};

/** A line for a draft. */
export type InvoiceLineInput = {
  /** A code from the price list. */
  chargeCode: Scalars['String']['input'];
  /** The day of service. Today unless given. */
  date?: InputMaybe<Scalars['Date']['input']>;
  /** The draft. */
  invoiceId: Scalars['ID']['input'];
  /** Who gave the service, in up to 200 characters. */
  performedBy?: InputMaybe<Scalars['String']['input']>;
  /** Above zero. */
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
  /** Why the price is manual. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** A manual price, which ward staff cannot set. What it takes off counts as a discount. */
  unitPrice?: InputMaybe<Scalars['Money']['input']>;
};

/** Names an invoice. */
export type InvoiceReference = {
  /** The id of the invoice. */
  invoiceId: Scalars['ID']['input'];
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

/** What a journal entry records. */
export type JournalEntryKind =
  /** Money was put against an invoice, or taken back. */
  | 'ALLOCATION'
  /** An avoir took one back. */
  | 'AVOIR'
  /** A cashier counted more or less cash than was expected. */
  | 'CASH_COUNT'
  /** A pending payment cleared. */
  | 'CLEARING'
  /** A partner's commission was made, changed or cancelled. */
  | 'COMMISSION'
  /** A payer's contractual allowance was booked, or taken back. */
  | 'CONTRACTUAL_ALLOWANCE'
  /** A credit note was issued. */
  | 'CREDIT_NOTE'
  /** A réclamation's facture was made or changed. */
  | 'FACTURE'
  /** A payment failed or was voided. */
  | 'FAILURE'
  /** An invoice was issued. */
  | 'INVOICE'
  /** Money came in. */
  | 'PAYMENT'
  /** Money was returned. */
  | 'REFUND'
  /** A payer's transfer came in. */
  | 'REMITTANCE'
  /** One of those three was paid. */
  | 'SETTLEMENT'
  /** What a patient owed was written off, or a write-off was taken back. */
  | 'WRITE_OFF';

/** How the journal is written for an accountant. */
export type JournalFormat =
  /** A row for each posting, under the hospital's own account numbers. */
  | 'CSV'
  /** An hledger journal, with opening balances and a balance assertion for each account. */
  | 'HLEDGER';

/** One side of a journal entry. */
export type JournalPosting = {
  __typename?: 'JournalPosting';
  /** The account. */
  account: LedgerAccount;
  /** Zero on a debit. */
  credit: Scalars['Money']['output'];
  /** ISO 4217 code of its amount. */
  currency: Scalars['String']['output'];
  /** The day it was posted, in the tenant's zone. */
  date: Scalars['Date']['output'];
  /** Zero on a credit. */
  debit: Scalars['Money']['output'];
  /** On revenue and discounts, the department. */
  department?: Maybe<Scalars['String']['output']>;
  /** Shared by the postings of an entry, which balance. */
  entryId: Scalars['ID']['output'];
  /** The posting's id. */
  id: Scalars['ID']['output'];
  /** What the entry records. */
  kind: JournalEntryKind;
  /** The day that it belongs to, if that day was closed when it was posted. */
  lateFor?: Maybe<Scalars['Date']['output']>;
  /** What that is. Null for a use of a payer's credit. */
  subject?: Maybe<JournalSubject>;
  /** The document or the payment. */
  subjectId: Scalars['ID']['output'];
};

/** A page of postings. */
export type JournalPostingConnection = {
  __typename?: 'JournalPostingConnection';
  /** The postings on this page. */
  nodes: Array<JournalPosting>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a journal entry is about. */
export type JournalSubject = {
  __typename?: 'JournalSubject';
  /** Which query finds it by the posting's `subjectId`. */
  kind: JournalSubjectKind;
  /** Its number, or a transfer's trace number. */
  number?: Maybe<Scalars['String']['output']>;
};

/** What kind of record a journal entry is about. */
export type JournalSubjectKind =
  /** A cashier's close. */
  | 'CASHIER_CLOSE'
  /** A partner's commission. */
  | 'COMMISSION'
  /** A réclamation's facture or avoir. */
  | 'FACTURE'
  /** An invoice or a credit note. */
  | 'INVOICE'
  /** A payment. */
  | 'PAYMENT'
  /** A payer's transfer. */
  | 'REMITTANCE';

/** An account of the journal. */
export type LedgerAccount =
  /** What patients owed and was written off. */
  | 'BAD_DEBT'
  /** Money that has cleared, other than cash. */
  | 'BANK'
  /** Cash in hand. */
  | 'CASH'
  /** What tills were short, less what they were over. */
  | 'CASH_OVER_AND_SHORT'
  /** What clients owe on the factures of réclamations. */
  | 'CLIENTS_RECEIVABLE'
  /** What those partners earned. */
  | 'COMMISSIONS'
  /** What payers' contracts take off their shares. */
  | 'CONTRACTUAL_ALLOWANCES'
  /** Money that is against no invoice. */
  | 'DEPOSITS'
  /** What was taken off. */
  | 'DISCOUNTS'
  /** Money that the hospital system collected. */
  | 'HELD_BY_HOSPITAL_SYSTEM'
  /** What is owed to the partners who bring in réclamations. */
  | 'PARTNERS_PAYABLE'
  /** What is owed on issued invoices. */
  | 'RECEIVABLE'
  /** What was billed, before discounts. */
  | 'REVENUE'
  /** Tax that was charged. */
  | 'TAX'
  /** Pending cheques and transfers. */
  | 'UNCLEARED';

/** A number of lines, and of their units. */
export type LineCount = {
  __typename?: 'LineCount';
  /** How many lines. */
  lines: Scalars['Int']['output'];
  /** How many units. Never negative. */
  quantity: Scalars['Decimal']['output'];
};

/** What is doubtful about a reported line. */
export type LineDoubt =
  /** Its stay was cancelled, and it is not billed. */
  | 'ADMISSION_CANCELLED'
  /** It is a credit that has nothing to take back. */
  | 'CREDIT_WITHOUT_CHARGE'
  /** Its message has another currency, and it is not billed. */
  | 'OTHER_CURRENCY'
  /** It is neither a charge nor a credit, and is not billed. */
  | 'OTHER_TYPE'
  /** It is dated outside its stay, and is billed. */
  | 'OUTSIDE_STAY'
  /** It is for a room on a stay that earns room days, and is not billed. */
  | 'ROOM_CODE'
  /** It came again under another EVN-2, and counts once. */
  | 'SENT_AGAIN'
  /** It comes to more than a charge can hold, and is not billed. */
  | 'TOO_LARGE';

/** What has become of some lines. One whose units fared differently counts under each. */
export type LineTally = {
  __typename?: 'LineTally';
  /** Charges on a bill, net of credits. */
  billed: LineCount;
  /** Credits, and the units that they took back. */
  credited: LineCount;
  /** Lines that will not be billed: of another type, for a room, on a cancelled stay, waived, or billed in the hospital system. */
  notBilled: LineCount;
  /** Every line, credits included, of the messages that were accepted or wait for a stay. A message that is only a repeat counts once. */
  received: LineCount;
  /** Lines that another message repeats or corrects, and that count only once. */
  repeated: LineCount;
  /** Lines that wait for a stay, a price, their charge, or for billing to take them. */
  waiting: LineCount;
};

/** The order of a list: by when each was recorded or, with `from` or `until`, by the date that those go by. */
export type ListOrder =
  /** The latest comes first. */
  | 'NEWEST_FIRST'
  /** The earliest comes first. */
  | 'OLDEST_FIRST';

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

export type MedicalOrder = {
  __typename?: 'MedicalOrder';
  /** A billable order's charge, with any reversals. Medication is charged by its doses. */
  charges?: Maybe<Array<Charge>>;
  /** The order's id. */
  id: Scalars['ID']['output'];
};

export type MedicationAdministration = {
  __typename?: 'MedicationAdministration';
  /** Its charge, with any reversals. */
  charges?: Maybe<Array<Charge>>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
};

/** A difference between what happened and what is billed. */
export type MissedCharge = {
  __typename?: 'MissedCharge';
  /** The stay. */
  admission: Admission;
  /** What a replay would post, before discounts and tax. Negative for a credit, and null with no price. */
  amount?: Maybe<Scalars['Money']['output']>;
  /** Why it is not on the bill. */
  cause: MissedChargeCause;
  /** Its day. */
  date: Scalars['Date']['output'];
  /** How it would read on the bill. */
  description: Scalars['String']['output'];
  /** What kind of fact it is. Null for news of the stay that changes no charge. */
  sourceKind?: Maybe<ChargeSourceKind>;
  /** Which fact of that kind. */
  sourceReference?: Maybe<Scalars['String']['output']>;
};

/** Why something is not on the bill. */
export type MissedChargeCause =
  /** Another system reported it for a stay whose admission is cancelled. */
  | 'ADMISSION_CANCELLED'
  /** It is a day that the 01:00 job has yet to reach. */
  | 'AWAITING_NIGHTLY_JOB'
  /** Billing is off, or was when the stay closed. */
  | 'BILLING_OFF'
  /** Another system reported a credit, and no charge for it to take back. */
  | 'CREDIT_WITHOUT_CHARGE'
  /** There is a doubt about the stay or a reported line, so the bill may be wrong by an amount that is not known. */
  | 'DOUBT'
  /** Its event is on its way. */
  | 'IN_TRANSIT'
  /** Its event was sent, billing has taken all that was sent, and still lacks it. */
  | 'LOST'
  /** The order has no item to be priced by. */
  | 'ORDER_NOT_LINKED'
  /** Billing could not handle its event, and set it aside. */
  | 'PARKED'
  /** The room, or a code that another system reported, has no price. */
  | 'UNPRICED';

/** What an audit found. It stops after about 5,000 stays or 1,000 findings. */
export type MissedChargeReport = {
  __typename?: 'MissedChargeReport';
  /** The differences, stay by stay. */
  nodes: Array<MissedCharge>;
  /** Where to go on from. */
  pageInfo: PageInfo;
  /** How many stays were compared. */
  staysChecked: Scalars['Int']['output'];
  /** The sum of their amounts. */
  total: Scalars['Money']['output'];
  /** Reported lines that wait in a dead letter for their stay, at most 1,000. They are on the first page only, and not in `total`. */
  waitingLines: Array<WaitingLine>;
};

export type Mutation = {
  __typename?: 'Mutation';
  /** Takes an amount off a stay's bill. It corrects the gross amount, so discount and tax fall with it. What is too large waits for later charges. */
  adjustmentCreate: Charge;
  /** Takes an adjustment or an allowance back, and gives the reversal. What it took off an issued invoice is billed again. */
  adjustmentWithdraw: Charge;
  /** Confirms that a stay flagged as stale is really still open, and bills it through today. */
  admissionBillingConfirm: AdmissionBilling;
  /** Posts whatever ADT and pharmacy have of a stay and its bill lacks, even if it closed while billing was off. Safe to repeat. */
  admissionBillingReplay: AdmissionBilling;
  /** Clears a patient to leave. With `requireSettlementBeforeCheckout`, their own part must be paid. */
  admissionCheckout: AdmissionBilling;
  /** Clears a patient to leave unpaid, and marks their invoices as an emergency discharge. */
  admissionCheckoutOverride: AdmissionBilling;
  /** Asks billing managers to let a patient leave before paying. */
  admissionCheckoutOverrideRequest: AdmissionBilling;
  /** The same by the stay, for ward staff, and after issue too. Of a line that a package splits, gives the last part. */
  admissionLineAdd: Charge;
  /** Adds lines to a visit, issues its drafts and takes the patient's money, all or nothing. Gives its latest invoice. An inpatient must be discharged or ready for discharge. */
  admissionSettle: Invoice;
  /** Marks one of billing's notifications as read, for everyone that it is addressed to. */
  billingNotificationMarkRead: Notification;
  /** Closes a parked event without handling it. It can still be retried. What the bill lacks stays in `missedCharges`. */
  billingParkedEventResolve: ParkedEvent;
  /** Handles a parked event again. If that fails too, it stays parked and the answer is a `CONFLICT`. */
  billingParkedEventRetry: ParkedEvent;
  /** Changes only the fields given. Turning billing on bills open stays from their admission. */
  billingSettingsUpdate: BillingSettings;
  /** Checks the books now, as `wardledger verify` does. */
  bookCheckRun: BookCheck;
  /** Records the count of a till, and posts what its cash is over or short. It cannot be changed. */
  cashierDayClose: CashierClose;
  /** Adds a code to the price list, and posts any room days that were waiting for its price. */
  chargeCodeCreate: ChargeCode;
  /** Bills a source's code as one of the price list, and posts the lines that waited for a price. Posted charges stay as they are. */
  chargeCodeMap: ChargeCodeMapping;
  /** Changes only the fields given. Charges that are already posted keep their price and tax rate. */
  chargeCodeUpdate: ChargeCode;
  /** Adds and changes codes from a file with the columns code, name, category and base_price, and any others of `chargeCodesCsv`. */
  chargeCodesImport: ImportResult;
  /** Posts a charge by hand. After the invoice is issued, it goes on a supplementary invoice. */
  chargeCreate: Charge;
  /** Takes a line off a draft for good, and gives the reversal. What was posted automatically takes a manager. */
  chargeRemove: Charge;
  /** Gives an issued invoice away, or a part of it, and gives the credit note. To mend one, use `invoiceRebill`. */
  creditNoteIssue: Invoice;
  /** Voids a draft and waives its lines. */
  invoiceCancel: Invoice;
  /** Records what an insurer has pre-authorised, for all invoices of the account. It replaces what was set through this invoice, or one that it reissues. */
  invoiceCoverageSet: Invoice;
  /** Opens an outpatient draft. */
  invoiceCreate: Invoice;
  /** Gives the account a discount, in place of any that was set through this draft or an invoice that it reissues. Above 10% it waits for a manager. */
  invoiceDiscountApply: Invoice;
  /** Agrees to the discount, manual prices, tariff and cover that are waiting. */
  invoiceDiscountApprove: Invoice;
  /** Drops the discount, tariff and cover that are waiting, and puts lowered prices back. */
  invoiceDiscountReject: Invoice;
  /** Takes away the discount that was set through this draft, or an invoice that it reissues. */
  invoiceDiscountRemove: Invoice;
  /** Marks an issued invoice as disputed, tells billing managers, and stops its reminders. */
  invoiceDispute: Invoice;
  /** Passes a dispute to administrators. */
  invoiceDisputeEscalate: Invoice;
  /** Closes a dispute. To settle it for less, issue a credit note as well. */
  invoiceDisputeResolve: Invoice;
  /** Makes a file of the oldest 200 documents not yet exported, or of those named, and marks them as exported. */
  invoiceExportCreate: InvoiceExport;
  /** Issues a draft that has lines. A stay must be discharged or ready for it; a visit need not be. */
  invoiceFinalize: Invoice;
  /** Issues the running bill of a stay that is discharged or ready for discharge. */
  invoiceGenerate: Invoice;
  /** Issues what an open stay has so far. The stay goes on in a continuation draft. */
  invoiceInterimIssue: Invoice;
  /** Adds a code from the price list to a draft. */
  invoiceLineAdd: Invoice;
  /** Mails a document as a PDF, to the patient unless another address is given. */
  invoiceMail: Delivery;
  /** Sets the notes that a draft will be printed with, in up to 2,000 characters. Null removes them. */
  invoiceNotesSet: Invoice;
  /** Charges a package once, and covers what it includes, on issued invoices too. It is valid from the bill's first day unless `from` is given. */
  invoicePackageApply: Invoice;
  /** Takes a package off a draft, and reprices it. */
  invoicePackageRemove: Invoice;
  /** Has an issued invoice's account take the patient's policies as they now are. */
  invoicePoliciesApply: Invoice;
  /** Credits an invoice in full and waives nothing. Gives the new draft, which waits for a person and then takes the invoice's payments. */
  invoiceRebill: Invoice;
  /** Credits a paid invoice in full, returns its money, and leaves it `REFUNDED`. */
  invoiceRefund: Invoice;
  /** Passes what is open with a payer to the next policy, or to the patient. It covers all the invoices of one payer claim. */
  invoiceSharePassOn: Invoice;
  /** Prices the whole account by this tariff: the draft, later charges, and those already issued. Null takes it away. */
  invoiceTariffApply: Invoice;
  /** The same for all that was credited on an invoice. Gives the invoice or draft that bills it again. */
  invoiceWaiversLift: Invoice;
  /** Gives up what the patient owes on an invoice, as bad debt. Revenue and tax stay as they are. */
  invoiceWriteOff: Invoice;
  /** Makes what was written off due again, all of it unless an amount is given. */
  invoiceWriteOffWithdraw: Invoice;
  /** Posts what `missedCharges` finds and can price. Safe to repeat. Stays that closed while billing was off are left unless asked for. */
  missedChargesReplay: Replay;
  /** Creates or changes the package with this code. Those already sold keep their terms. */
  packageSave: Package;
  /** Prices the patient's charges by this tariff from now on. Null takes it away. */
  patientTariffAssign: Patient;
  /** Puts up to 500 of a payer's claims that are ready to send in one 837I, and marks them as sent. */
  payerClaimBatchCreate: PayerClaimBatch;
  /** Gives the payer claim for the first payer that has not answered the invoice as it now is, and makes it if need be: an original, a replacement, a void, or a denied one again. */
  payerClaimCreate: PayerClaim;
  /** Types in what the payer claims of an invoice's account will say, in place of what ADT and the price list have. */
  payerClaimDetailsSet: Invoice;
  /** Records that it has gone to the payer. */
  payerClaimMarkSent: PayerClaim;
  /** Records the payer's own number for it, which a replacement or a void must quote. */
  payerClaimPayerNumberSet: PayerClaim;
  /** Makes a payer's latest claim again as things now stand, to correct it or to resubmit a denial. */
  payerClaimReplace: PayerClaim;
  /** Makes the void of a payer claim that has been sent. */
  payerClaimVoid: PayerClaim;
  /** Puts a payer's credit against its share of an invoice. */
  payerCreditApply: PayerCreditUse;
  /** Pays a payer's credit back from the bank. */
  payerRefund: PayerCreditUse;
  /** Creates or updates the payer with this code. A field that is left out stays as it is. */
  payerSave: Payer;
  /** Puts a deposit against an issued invoice. */
  paymentAllocate: Payment;
  /** A pending payment has arrived. */
  paymentClear: Payment;
  /** A pending payment has bounced. Whatever it paid is due again. */
  paymentFail: Payment;
  /** Splits what the patient owes into equal monthly instalments, in place of any earlier plan. */
  paymentPlanCreate: Invoice;
  /** Mails a receipt as a PDF, to the patient unless another address is given. */
  paymentReceiptMail: Delivery;
  /** Takes money in. The same transaction for the same invoices gives the payment that it already is. */
  paymentRecord: Payment;
  /** Returns money: first what is unallocated, then the newest allocation, which is due again. */
  paymentRefund: Payment;
  /** Posts what the hospital system collected, from the columns invoice_number, reference and amount, and optionally status, method and paid_on. Safe to repeat. */
  paymentStatusImport: ImportResult;
  /** Takes a payment off an invoice, all of it unless an amount is given. That is due again, and a deposit. */
  paymentUnallocate: Payment;
  /** Strikes out money that never came. The payment becomes `FAILED`, what it paid is due again, and its `transactionId` is free. */
  paymentVoid: Payment;
  /** Locks the journal through a past day. It cannot be undone. */
  periodClose: BillingSettings;
  /** Puts in force what the desk has entered of a policy. */
  policyApprove: Patient;
  /** Drops what the desk has entered of a policy. One that was never in force goes with it. */
  policyReject: Patient;
  /** Removes a policy that was recorded by mistake. */
  policyRemove: Patient;
  /** Creates or replaces this patient's policy with this payer. It reaches their accounts that have no issued invoice. With `approveDeskTerms`, one from the desk waits as its `request`. */
  policySave: Policy;
  /** Posts an 835 or a CSV, gzipped or not, whole or not at all. An 835's payer is that of its claims, else the one with its id or name. */
  remittanceImport: ImportResult;
  /** Posts a remittance that is typed in. The same one again gives the remittance that it already is. */
  remittanceRecord: Remittance;
  /** Takes a reported line's doubts, or a credit that has no charge, off the audit and the bill review. The bill does not change. */
  reportedLineDismiss: AdmissionBilling;
  /** Creates or replaces a tariff's entry for a code and a first day. */
  tariffPriceSave: TariffPrice;
  /** Creates the tariff of this name, or changes the fields given. Posted charges are left alone. */
  tariffSave: Tariff;
  /** Finds a payment below the estimate right, which takes it off the worklist. It moves no money. */
  underpaymentAccept: PayerClaim;
  /** Takes it off the worklist. The money stays in the payer's deposits. */
  unmatchedMoneyDismiss: UnmatchedMoney;
  /** Posts an unmatched claim of a remittance as the answer to this payer claim, with its adjustments. */
  unmatchedMoneyMatch: UnmatchedMoney;
  /** Sets what a payer withheld against its credit, as far as that goes. */
  unmatchedMoneyOffset: UnmatchedMoney;
  /** Ends a visit's consultation and adds its fee, once. The code is a setting unless given. */
  visitComplete: AdmissionBilling;
  /** Bills a removed or credited charge after all. Takes the charge or its waived reversal, and gives the reversal. */
  waiverLift: Charge;
};


export type MutationAdjustmentCreateArgs = {
  input: AdjustmentInput;
};


export type MutationAdjustmentWithdrawArgs = {
  chargeId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionBillingConfirmArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationAdmissionBillingReplayArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationAdmissionCheckoutArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationAdmissionCheckoutOverrideArgs = {
  admissionId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionCheckoutOverrideRequestArgs = {
  admissionId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationAdmissionLineAddArgs = {
  input: AdmissionLineInput;
};


export type MutationAdmissionSettleArgs = {
  expectedDue?: InputMaybe<Scalars['Money']['input']>;
  input: SettlementInput;
};


export type MutationBillingNotificationMarkReadArgs = {
  id: Scalars['ID']['input'];
};


export type MutationBillingParkedEventResolveArgs = {
  id: Scalars['ID']['input'];
  notes: Scalars['String']['input'];
};


export type MutationBillingParkedEventRetryArgs = {
  id: Scalars['ID']['input'];
};


export type MutationBillingSettingsUpdateArgs = {
  input: BillingSettingsInput;
};


export type MutationCashierDayCloseArgs = {
  input: CashierCloseInput;
};


export type MutationChargeCodeCreateArgs = {
  input: ChargeCodeInput;
};


export type MutationChargeCodeMapArgs = {
  input: ChargeCodeMappingInput;
};


export type MutationChargeCodeUpdateArgs = {
  id: Scalars['ID']['input'];
  input: ChargeCodeUpdateInput;
};


export type MutationChargeCodesImportArgs = {
  input: ImportInput;
};


export type MutationChargeCreateArgs = {
  input: ChargeInput;
};


export type MutationChargeRemoveArgs = {
  input: ChargeRemoveInput;
};


export type MutationCreditNoteIssueArgs = {
  input: CreditNoteInput;
};


export type MutationInvoiceCancelArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceCoverageSetArgs = {
  input: InvoiceCoverageInput;
};


export type MutationInvoiceCreateArgs = {
  input: InvoiceInput;
};


export type MutationInvoiceDiscountApplyArgs = {
  input: InvoiceDiscountInput;
};


export type MutationInvoiceDiscountApproveArgs = {
  expected?: InputMaybe<ApprovedAmounts>;
  id: Scalars['ID']['input'];
};


export type MutationInvoiceDiscountRejectArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceDiscountRemoveArgs = {
  id: Scalars['ID']['input'];
};


export type MutationInvoiceDisputeArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceDisputeEscalateArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceDisputeResolveArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceExportCreateArgs = {
  format?: InputMaybe<ExportFormat>;
  invoiceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
};


export type MutationInvoiceFinalizeArgs = {
  id: Scalars['ID']['input'];
};


export type MutationInvoiceGenerateArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationInvoiceInterimIssueArgs = {
  admissionId: Scalars['ID']['input'];
};


export type MutationInvoiceLineAddArgs = {
  input: InvoiceLineInput;
};


export type MutationInvoiceMailArgs = {
  id: Scalars['ID']['input'];
  to?: InputMaybe<Scalars['String']['input']>;
};


export type MutationInvoiceNotesSetArgs = {
  id: Scalars['ID']['input'];
  notes?: InputMaybe<Scalars['String']['input']>;
};


export type MutationInvoicePackageApplyArgs = {
  from?: InputMaybe<Scalars['Date']['input']>;
  invoiceId: Scalars['ID']['input'];
  packageCode: Scalars['String']['input'];
};


export type MutationInvoicePackageRemoveArgs = {
  invoiceId: Scalars['ID']['input'];
  packageCode: Scalars['String']['input'];
};


export type MutationInvoicePoliciesApplyArgs = {
  id: Scalars['ID']['input'];
};


export type MutationInvoiceRebillArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceRefundArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceSharePassOnArgs = {
  input: SharePassInput;
};


export type MutationInvoiceTariffApplyArgs = {
  invoiceId: Scalars['ID']['input'];
  tariffId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationInvoiceWaiversLiftArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationInvoiceWriteOffArgs = {
  input: WriteOffInput;
};


export type MutationInvoiceWriteOffWithdrawArgs = {
  input: WriteOffInput;
};


export type MutationMissedChargesReplayArgs = {
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  includeBillingOff?: InputMaybe<Scalars['Boolean']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type MutationPackageSaveArgs = {
  input: PackageInput;
};


export type MutationPatientTariffAssignArgs = {
  patientId: Scalars['ID']['input'];
  tariffId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationPayerClaimBatchCreateArgs = {
  payerCode: Scalars['String']['input'];
};


export type MutationPayerClaimCreateArgs = {
  invoiceId: Scalars['ID']['input'];
};


export type MutationPayerClaimDetailsSetArgs = {
  input: PayerClaimDetailsInput;
};


export type MutationPayerClaimMarkSentArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPayerClaimPayerNumberSetArgs = {
  id: Scalars['ID']['input'];
  payerNumber: Scalars['String']['input'];
};


export type MutationPayerClaimReplaceArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPayerClaimVoidArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPayerCreditApplyArgs = {
  input: PayerCreditApplyInput;
};


export type MutationPayerRefundArgs = {
  input: PayerRefundInput;
};


export type MutationPayerSaveArgs = {
  input: PayerInput;
};


export type MutationPaymentAllocateArgs = {
  input: PaymentAllocateInput;
};


export type MutationPaymentClearArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPaymentFailArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationPaymentPlanCreateArgs = {
  input: PaymentPlanInput;
};


export type MutationPaymentReceiptMailArgs = {
  id: Scalars['ID']['input'];
  to?: InputMaybe<Scalars['String']['input']>;
};


export type MutationPaymentRecordArgs = {
  input: PaymentInput;
};


export type MutationPaymentRefundArgs = {
  input: PaymentRefundInput;
};


export type MutationPaymentStatusImportArgs = {
  input: ImportInput;
};


export type MutationPaymentUnallocateArgs = {
  input: PaymentAllocateInput;
};


export type MutationPaymentVoidArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationPeriodCloseArgs = {
  through: Scalars['Date']['input'];
};


export type MutationPolicyApproveArgs = {
  id: Scalars['ID']['input'];
  requestId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationPolicyRejectArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationPolicyRemoveArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationPolicySaveArgs = {
  input: PolicyInput;
};


export type MutationRemittanceImportArgs = {
  input: ImportInput;
};


export type MutationRemittanceRecordArgs = {
  input: RemittanceInput;
};


export type MutationReportedLineDismissArgs = {
  admissionId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
  sourceReference: Scalars['String']['input'];
};


export type MutationTariffPriceSaveArgs = {
  input: TariffPriceInput;
};


export type MutationTariffSaveArgs = {
  input: TariffInput;
};


export type MutationUnderpaymentAcceptArgs = {
  payerClaimId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationUnmatchedMoneyDismissArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationUnmatchedMoneyMatchArgs = {
  input: UnmatchedMoneyMatchInput;
};


export type MutationUnmatchedMoneyOffsetArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationVisitCompleteArgs = {
  admissionId: Scalars['ID']['input'];
  chargeCode?: InputMaybe<Scalars['String']['input']>;
};


export type MutationWaiverLiftArgs = {
  chargeId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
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

/** What a patient owes. */
export type OutstandingBalance = {
  __typename?: 'OutstandingBalance';
  /** How many there are. */
  invoiceCount: Scalars['Int']['output'];
  /** When the latest was. */
  latestIssuedAt: Scalars['DateTime']['output'];
  /** When the oldest was issued. */
  oldestIssuedAt: Scalars['DateTime']['output'];
  /** The patient. */
  patient?: Maybe<Patient>;
  /** The balances of their unpaid invoices. */
  total: Scalars['Money']['output'];
};

/** A page of balances. */
export type OutstandingBalanceConnection = {
  __typename?: 'OutstandingBalanceConnection';
  /** The balances on this page. */
  nodes: Array<OutstandingBalance>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Services sold together for one price. */
export type Package = {
  __typename?: 'Package';
  /** Only an active package can be applied. */
  active: Scalars['Boolean']['output'];
  /** Unique in the tenant. A charge code of the same name gives its tax rate. */
  code: Scalars['String']['output'];
  /** Whether it also covers the patient's later visits while it is valid. */
  coversLaterVisits: Scalars['Boolean']['output'];
  /** More about it. */
  description?: Maybe<Scalars['String']['output']>;
  /** The package's id. */
  id: Scalars['ID']['output'];
  /** What it covers. */
  items: Array<PackageItem>;
  /** How it reads on the bill. */
  name: Scalars['String']['output'];
  /** What it costs. */
  price: Scalars['Money']['output'];
  /** What it is for. */
  type: PackageType;
  /** For how many days it covers services. */
  validityDays: Scalars['Int']['output'];
};

/** A page of packages. */
export type PackageConnection = {
  __typename?: 'PackageConnection';
  /** The packages on this page. */
  nodes: Array<Package>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A package to create or change. */
export type PackageInput = {
  /** True at first. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** Up to 50 characters. */
  code: Scalars['String']['input'];
  /** False at first. True also covers the patient's later visits while it is valid. */
  coversLaterVisits?: InputMaybe<Scalars['Boolean']['input']>;
  /** More about it. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** What it covers. */
  items: Array<BasketLineInput>;
  /** The codes of those of its items that must be given. None at first. */
  mandatoryItems?: InputMaybe<Array<Scalars['String']['input']>>;
  /** How it will read on the bill. */
  name: Scalars['String']['input'];
  /** Zero or more. */
  price: Scalars['Money']['input'];
  /** `OTHER` at first. */
  type?: InputMaybe<PackageType>;
  /** 365 at first. */
  validityDays?: InputMaybe<Scalars['Int']['input']>;
};

/** A service in a package. */
export type PackageItem = {
  __typename?: 'PackageItem';
  /** Its code. */
  chargeCode: Scalars['String']['output'];
  /** Whether the bill review warns while it has not been used. */
  mandatory: Scalars['Boolean']['output'];
  /** How much is included. */
  quantity: Scalars['Decimal']['output'];
};

/** What a package is for. */
export type PackageType =
  /** A lasting condition. */
  | 'CHRONIC_CARE'
  /** A check-up. */
  | 'HEALTH_CHECKUP'
  /** Childbirth. */
  | 'MATERNITY'
  /** Anything else. */
  | 'OTHER'
  /** An operation. */
  | 'SURGERY';

/** A service in a package that was sold. */
export type PackageUse = {
  __typename?: 'PackageUse';
  /** Its code. */
  chargeCode: Scalars['String']['output'];
  /** Whether the bill review warns while it has not been used. */
  mandatory: Scalars['Boolean']['output'];
  /** How much is included. */
  quantity: Scalars['Decimal']['output'];
  /** How much has been used, across the whole stay and any later visits that it covers. */
  used: Scalars['Decimal']['output'];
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

/** What one party owes. */
export type PartyAgeing = {
  __typename?: 'PartyAgeing';
  /** Its shares, by days since their invoices were issued. */
  bands: Array<AgeingBand>;
  /** What it has in deposits. A payer's is negative when it has withheld more than that. */
  credit: Scalars['Money']['output'];
  /** The sum of the bands. */
  due: Scalars['Money']['output'];
  /** Null for all patients together. */
  payer?: Maybe<Payer>;
};

export type Patient = {
  __typename?: 'Patient';
  /** What they owe and have deposited. */
  account?: Maybe<PatientAccount>;
  /** The patient's id. */
  id: Scalars['ID']['output'];
  /** Their documents, newest first. */
  invoices?: Maybe<InvoiceConnection>;
  /** An invoice of each account that was issued under other policies than today's. `invoicePoliciesApply` changes it. */
  invoicesWithOldPolicies?: Maybe<Array<Invoice>>;
  /** Their payments, newest first. */
  payments?: Maybe<PaymentConnection>;
  /** Their policies, in order of priority. */
  policies?: Maybe<Array<Policy>>;
  /** The tariff that they have been given. */
  tariff?: Maybe<Tariff>;
};


export type PatientInvoicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type PatientPaymentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** Where a patient stands. */
export type PatientAccount = {
  __typename?: 'PatientAccount';
  /** What is due, less the deposit. */
  balance: Scalars['Money']['output'];
  /** Their own money that is against no invoice. Payers' is left out. */
  deposit: Scalars['Money']['output'];
  /** The balances of their issued invoices. */
  due: Scalars['Money']['output'];
};

/** What was billed to a patient's account and what settled it. Drafts are not on it. */
export type PatientStatement = {
  __typename?: 'PatientStatement';
  /** The same at the end of the last day. */
  closingBalance: Scalars['Money']['output'];
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** Oldest first. They add up to the closing balance, less the opening one. */
  entries: Array<StatementEntry>;
  /** The first day. */
  from: Scalars['Date']['output'];
  /** What the patient and their payers owed before the first day, less the patient's deposits. */
  openingBalance: Scalars['Money']['output'];
  /** What the patient has to pay today, after their free deposit, whatever the period. */
  patientDue: Scalars['Money']['output'];
  /** Where to GET it as a PDF, with the same token. The read is logged. */
  pdfPath: Scalars['String']['output'];
  /** The last day. */
  until: Scalars['Date']['output'];
};

/** An insurer, a third-party administrator, a state scheme or an employer. */
export type Payer = {
  __typename?: 'Payer';
  /** Where its claims are posted. */
  address?: Maybe<PostalAddress>;
  /** What the hospital and its feeds call it. */
  code: Scalars['String']['output'];
  /** Its id in electronic claims and remittances. */
  electronicId?: Maybe<Scalars['String']['output']>;
  /** How many days after the care a claim may be filed. */
  filingDays?: Maybe<Scalars['Int']['output']>;
  /** The payer's id. */
  id: Scalars['ID']['output'];
  /** Its name. */
  name: Scalars['String']['output'];
  /** It prices a stay whose first policy is this payer's, unless the bill or the patient has a tariff. */
  tariff?: Maybe<Tariff>;
  /** The terms of its policies that have none of their own. */
  terms: PolicyTerms;
};

/** Asks a payer for its share of an invoice, with its supplementary invoices and net of its credit notes. */
export type PayerClaim = {
  __typename?: 'PayerClaim';
  /** ISO 4217 code. */
  currency: Scalars['String']['output'];
  /** What its payer still owes of them. */
  due: Scalars['Money']['output'];
  /** The payer's estimated share of that. */
  estimate: Scalars['Money']['output'];
  /** As a FHIR R4 Claim. The read is logged. */
  fhir: Scalars['JSON']['output'];
  /** The last day to file it, if the payer sets one. */
  fileBy?: Maybe<Scalars['Date']['output']>;
  /** CLM05-3: 1 for a whole stay, 2 to 4 for its parts, 7 for a replacement and 8 for a void. */
  frequency: Scalars['String']['output'];
  /** The same, each with its field, for a screen that leads to the mending. */
  gaps: Array<PayerClaimGap>;
  /** The payer claim's id. */
  id: Scalars['ID']['output'];
  /** The first of the invoices that it covers. */
  invoice: Invoice;
  /** Those of them that stand today, oldest first. After a rebill, the invoice that took the first one's place. */
  invoices: Array<Invoice>;
  /** What it asks of the payer. */
  kind: PayerClaimKind;
  /** When it was made. */
  madeAt: Scalars['DateTime']['output'];
  /** Who made it. */
  madeByName: Scalars['String']['output'];
  /** CLM01, and CLP01 in the answer, such as PC-2026-0001. */
  number: Scalars['String']['output'];
  /** Whether its invoices, or an earlier payer's answer, have changed since it was made. */
  outOfDate: Scalars['Boolean']['output'];
  /** Who it is for. */
  payer: Payer;
  /** The payer's own number for it. */
  payerNumber?: Maybe<Scalars['String']['output']>;
  /** Where to GET it as a PDF, with the same token. The read is logged. */
  pdfPath: Scalars['String']['output'];
  /** The payer claim that this payer had before it. */
  previous?: Maybe<PayerClaim>;
  /** What its 837I would lack. Mend them and make it again. */
  problems: Array<Scalars['String']['output']>;
  /** What remittances have said of it, oldest first. */
  remitted: Array<RemittedClaim>;
  /** When it was marked as sent. */
  sentAt?: Maybe<Scalars['DateTime']['output']>;
  /** What has become of it. */
  status: PayerClaimStatus;
  /** What its invoices came to when it was made. */
  total: Scalars['Money']['output'];
  /** As an X12 837I. Null while it has problems. The read is logged. */
  x12?: Maybe<Scalars['String']['output']>;
};

/** Payer claims that went to one payer in one file. */
export type PayerClaimBatch = {
  __typename?: 'PayerClaimBatch';
  /** The batch's id. */
  id: Scalars['ID']['output'];
  /** When it was made. */
  madeAt: Scalars['DateTime']['output'];
  /** Such as PCB-2026-0001. */
  number: Scalars['String']['output'];
  /** Who it is for. */
  payer: Payer;
  /** What is in it, oldest first. */
  payerClaims: Array<PayerClaim>;
  /** How many more were ready, and did not fit. */
  remaining: Scalars['Int']['output'];
  /** The file, which is the same each time. The reads are logged. */
  x12?: Maybe<Scalars['String']['output']>;
};

/** A page of batches. */
export type PayerClaimBatchConnection = {
  __typename?: 'PayerClaimBatchConnection';
  /** The batches on this page. */
  nodes: Array<PayerClaimBatch>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A page of payer claims. */
export type PayerClaimConnection = {
  __typename?: 'PayerClaimConnection';
  /** The payer claims on this page. */
  nodes: Array<PayerClaim>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What has been typed in for an account's payer claims. Where it is null, ADT or the price list decides. */
export type PayerClaimDetails = {
  __typename?: 'PayerClaimDetails';
  /** The point of origin, as on a UB-04. */
  admissionSource?: Maybe<Scalars['String']['output']>;
  /** The priority of the admission, as on a UB-04. */
  admissionType?: Maybe<Scalars['String']['output']>;
  /** The attending doctor. */
  attendingDoctor?: Maybe<PayerClaimDoctor>;
  /** The principal one first. */
  diagnoses?: Maybe<Array<PayerClaimDiagnosis>>;
  /** The discharge status, as on a UB-04. */
  disposition?: Maybe<Scalars['String']['output']>;
  /** Revenue codes for this account alone. */
  revenueCodes?: Maybe<Array<PayerClaimRevenueCode>>;
};

/** A field that is left out stays as it is, and null clears it. */
export type PayerClaimDetailsInput = {
  /** The point of origin, as on a UB-04: 1 to 9, or A to G. */
  admissionSource?: InputMaybe<Scalars['String']['input']>;
  /** The priority of the admission, as on a UB-04: 1 to 5, or 9. */
  admissionType?: InputMaybe<Scalars['String']['input']>;
  /** The attending doctor. */
  attendingDoctor?: InputMaybe<PayerClaimDoctorInput>;
  /** Up to 25, the principal one first. */
  diagnoses?: InputMaybe<Array<PayerClaimDiagnosisInput>>;
  /** The discharge status, as on a UB-04: two digits. */
  disposition?: InputMaybe<Scalars['String']['input']>;
  /** Any invoice or draft of the account. */
  invoiceId: Scalars['ID']['input'];
  /** Revenue codes for this account alone, as for a charge whose code is not in the price list. */
  revenueCodes?: InputMaybe<Array<PayerClaimRevenueCodeInput>>;
};

/** A diagnosis on a payer claim. */
export type PayerClaimDiagnosis = {
  __typename?: 'PayerClaimDiagnosis';
  /** Such as J18.9. */
  code: Scalars['String']['output'];
  /** I9 for ICD-9. Anything else is taken for ICD-10. */
  codingSystem?: Maybe<Scalars['String']['output']>;
  /** The same, in words. */
  description?: Maybe<Scalars['String']['output']>;
};

/** A diagnosis on a payer claim. */
export type PayerClaimDiagnosisInput = {
  /** Such as J18.9. It is checked against no list. */
  code: Scalars['String']['input'];
  /** I9 for ICD-9. Anything else is taken for ICD-10. */
  codingSystem?: InputMaybe<Scalars['String']['input']>;
  /** The same, in words. */
  description?: InputMaybe<Scalars['String']['input']>;
};

/** A doctor on a payer claim. */
export type PayerClaimDoctor = {
  __typename?: 'PayerClaimDoctor';
  /** Their NPI, or another code. */
  code?: Maybe<Scalars['String']['output']>;
  /** Family name. */
  familyName: Scalars['String']['output'];
  /** Given name. */
  givenName?: Maybe<Scalars['String']['output']>;
};

/** A doctor on a payer claim. */
export type PayerClaimDoctorInput = {
  /** Their NPI, or another code. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** Family name. */
  familyName: Scalars['String']['input'];
  /** Given name. */
  givenName?: InputMaybe<Scalars['String']['input']>;
};

/** A part of a payer claim. */
export type PayerClaimField =
  /** From ADT, or `payerClaimDetailsSet`. */
  | 'DIAGNOSIS'
  /** From ADT, or `payerClaimDetailsSet`. */
  | 'DISPOSITION'
  /** On the policy. */
  | 'INSURED_NAME'
  /** There are more service lines than an 837I holds. */
  | 'LINE_COUNT'
  /** On the policy. */
  | 'MEMBER_ID'
  /** In the patient's record. */
  | 'PATIENT_ADDRESS'
  /** In the patient's record. */
  | 'PATIENT_BIRTH_DATE'
  /** In the patient's record. */
  | 'PATIENT_NAME'
  /** There are more earlier payers than an 837I holds. */
  | 'PAYER_COUNT'
  /** Set by `payerSave`. */
  | 'PAYER_ELECTRONIC_ID'
  /** Set by `payerSave`. */
  | 'PAYER_NAME'
  /** From a remittance, or `payerClaimPayerNumberSet`. */
  | 'PAYER_NUMBER'
  /** In the setting `provider`. */
  | 'PROVIDER_ADDRESS'
  /** The setting `organisationName`. */
  | 'PROVIDER_NAME'
  /** In the setting `provider`. */
  | 'PROVIDER_NPI'
  /** In the setting `provider`. */
  | 'PROVIDER_TAX_ID'
  /** From the price list, or `payerClaimDetailsSet`. */
  | 'REVENUE_CODE';

/** Something that a payer claim's 837I would lack. */
export type PayerClaimGap = {
  __typename?: 'PayerClaimGap';
  /** Where it is. */
  field: PayerClaimField;
  /** False when there is a value, and X12 cannot take it. */
  isMissing: Scalars['Boolean']['output'];
  /** The sentence that is in `problems`. */
  message: Scalars['String']['output'];
  /** The payer's code, the charge code or the earlier claim's number that the field belongs to. */
  of?: Maybe<Scalars['String']['output']>;
};

/** What a payer claim asks of the payer. */
export type PayerClaimKind =
  /** To pay for care that it has no claim for. */
  | 'ORIGINAL'
  /** To take this in place of an earlier one. */
  | 'REPLACEMENT'
  /** To strike an earlier one out. */
  | 'VOID';

/** The revenue code of a charge code. */
export type PayerClaimRevenueCode = {
  __typename?: 'PayerClaimRevenueCode';
  /** As on the charge. */
  chargeCode: Scalars['String']['output'];
  /** Such as 0120. */
  revenueCode: Scalars['String']['output'];
};

/** The revenue code of a charge code. */
export type PayerClaimRevenueCodeInput = {
  /** As on the charge. */
  chargeCode: Scalars['String']['input'];
  /** Such as 0120. */
  revenueCode: Scalars['String']['input'];
};

/** What has become of a payer claim. */
export type PayerClaimStatus =
  /** The payer has answered it. */
  | 'ANSWERED'
  /** The payer paid nothing, and left nothing to the patient. */
  | 'DENIED'
  /** It has gone to the payer. */
  | 'SENT'
  /** A later one took its place before it was answered, or nothing was left to claim. */
  | 'SUPERSEDED'
  /** It has been made. */
  | 'UNSENT';

/** Payer claims that wait for something. */
export type PayerClaimWorklist =
  /** Their invoices have changed, and no later payer claim has been made. */
  | 'OUT_OF_DATE'
  /** Not sent, up to date and with no problems. */
  | 'READY_TO_SEND'
  /** Sent, with no reply yet. Voids are left out. */
  | 'UNANSWERED'
  /** Not sent, and lacking something that the 837I needs. */
  | 'WITH_PROBLEMS';

/** A page of payers. */
export type PayerConnection = {
  __typename?: 'PayerConnection';
  /** The payers on this page. */
  nodes: Array<Payer>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Credit to put against an invoice. */
export type PayerCreditApplyInput = {
  /** As much as is owed and there is, if it is left out. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An invoice on which that payer owes something. */
  invoiceId: Scalars['ID']['input'];
  /** Whose it is. */
  payerCode: Scalars['String']['input'];
  /** Why. */
  reason: Scalars['String']['input'];
  /** Takes it from this alone. Otherwise unmatched money goes first, and then overpayments, oldest first. */
  unmatchedMoneyId?: InputMaybe<Scalars['ID']['input']>;
};

/** Some of a payer's credit, and what a person did with it. */
export type PayerCreditUse = {
  __typename?: 'PayerCreditUse';
  /** How much. */
  amount: Scalars['Money']['output'];
  /** Its day in the books. */
  bookedOn: Scalars['Date']['output'];
  /** Its id. */
  id: Scalars['ID']['output'];
  /** What was done. */
  kind: PayerCreditUseKind;
  /** The payment that it became, if it was applied. */
  payment?: Maybe<Payment>;
  /** Why. */
  reason: Scalars['String']['output'];
  /** Who did it. */
  usedByName: Scalars['String']['output'];
};

/** A page of uses of a payer's credit. */
export type PayerCreditUseConnection = {
  __typename?: 'PayerCreditUseConnection';
  /** Those on this page. */
  nodes: Array<PayerCreditUse>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What was done with a payer's credit. */
export type PayerCreditUseKind =
  /** It was put against an invoice. */
  | 'APPLIED'
  /** It was set against what the payer withheld. */
  | 'OFFSET'
  /** It was paid back. */
  | 'REFUNDED';

/** A payer to create or update. */
export type PayerInput = {
  /** Where its claims are posted. */
  address?: InputMaybe<PostalAddressInput>;
  /** What the hospital and its feeds call it. */
  code: Scalars['String']['input'];
  /** Its id in electronic claims and remittances. */
  electronicId?: InputMaybe<Scalars['String']['input']>;
  /** How many days after the care a claim may be filed. */
  filingDays?: InputMaybe<Scalars['Int']['input']>;
  /** Its name. */
  name: Scalars['String']['input'];
  /** The tariff that it has agreed. */
  tariffId?: InputMaybe<Scalars['ID']['input']>;
  /** The terms of its policies that have none of their own. */
  terms?: InputMaybe<PolicyTermsInput>;
};

/** Credit to pay back. */
export type PayerRefundInput = {
  /** All that there is, if it is left out. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** Whose it is. */
  payerCode: Scalars['String']['input'];
  /** Why. */
  reason: Scalars['String']['input'];
  /** Takes it from this alone. Otherwise unmatched money goes first, and then overpayments, oldest first. */
  unmatchedMoneyId?: InputMaybe<Scalars['ID']['input']>;
};

/** A payer's open items, and what it has sent. */
export type PayerStatement = {
  __typename?: 'PayerStatement';
  /** What is due, less the credit. */
  balance: Scalars['Money']['output'];
  /** Its unmatched money and overpayments, less what it has withheld. */
  credit: Scalars['Money']['output'];
  /** What was refunded, applied or offset, newest first. */
  creditUses: PayerCreditUseConnection;
  /** What it owes on issued invoices. */
  due: Scalars['Money']['output'];
  /** Its shares of issued invoices, oldest first. */
  invoices: PayerStatementLineConnection;
  /** Whose statement it is. */
  payer: Payer;
  /** Its remittances, newest first. */
  remittances: RemittanceConnection;
  /** The period's invoices and remittances, summed. */
  totals: PayerStatementTotals;
};


/** A payer's open items, and what it has sent. */
export type PayerStatementCreditUsesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A payer's open items, and what it has sent. */
export type PayerStatementInvoicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  onlyDue?: InputMaybe<Scalars['Boolean']['input']>;
};


/** A payer's open items, and what it has sent. */
export type PayerStatementRemittancesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A payer's share of one invoice. */
export type PayerStatementLine = {
  __typename?: 'PayerStatementLine';
  /** The contractual allowance. */
  allowed: Scalars['Money']['output'];
  /** Its share, net of credit notes. */
  amount: Scalars['Money']['output'];
  /** What it still owes. */
  due: Scalars['Money']['output'];
  /** The invoice. */
  invoice: Invoice;
  /** What it has paid. */
  paid: Scalars['Money']['output'];
  /** What was written off. */
  writtenOff: Scalars['Money']['output'];
};

/** A page of a statement's lines. */
export type PayerStatementLineConnection = {
  __typename?: 'PayerStatementLineConnection';
  /** Those on this page. */
  nodes: Array<PayerStatementLine>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A payer's shares of the invoices that were issued in a period, as they stand today, and what it sent in that period. */
export type PayerStatementTotals = {
  __typename?: 'PayerStatementTotals';
  /** The contractual allowances. */
  allowed: Scalars['Money']['output'];
  /** Its shares, net of credit notes. */
  amount: Scalars['Money']['output'];
  /** What it still owes of them. */
  due: Scalars['Money']['output'];
  /** What it has paid of them. */
  paid: Scalars['Money']['output'];
  /** The remittances that it paid in the period, for whichever invoices. */
  remitted: Scalars['Money']['output'];
  /** What was written off. */
  writtenOff: Scalars['Money']['output'];
};

/** Money received. */
export type Payment = {
  __typename?: 'Payment';
  /** The stay that it names. Its deposit is kept for that stay until it is discharged and invoiced. */
  admission?: Maybe<Admission>;
  /** What of it is against invoices. */
  allocated: Scalars['Money']['output'];
  /** Where it went, oldest first. */
  allocations: Array<PaymentAllocation>;
  /** What was received. */
  amount: Scalars['Money']['output'];
  /** The payer's bank. */
  bankName?: Maybe<Scalars['String']['output']>;
  /** The payer whose money it is. Null when it is the patient's. */
  belongsTo?: Maybe<Payer>;
  /** The last four digits of the card. */
  cardLast4?: Maybe<Scalars['String']['output']>;
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** The mails of its receipt. */
  deliveries: Array<Delivery>;
  /** The payment's id. */
  id: Scalars['ID']['output'];
  /** True when the hospital system took it. */
  imported: Scalars['Boolean']['output'];
  /** How it came. */
  method: PaymentMethod;
  /** The cashier's notes. */
  notes?: Maybe<Scalars['String']['output']>;
  /** Its receipt's number, such as PAY-2026-0001. */
  number: Scalars['String']['output'];
  /** Whose bills it is for. */
  patient?: Maybe<Patient>;
  /** Who paid, if not the patient. */
  payer?: Maybe<Scalars['String']['output']>;
  /** Where to GET its receipt as a PDF, with the same token. */
  pdfPath: Scalars['String']['output'];
  /** When it was taken. */
  receivedAt: Scalars['DateTime']['output'];
  /** Who took it. */
  receivedByName: Scalars['String']['output'];
  /** What of it has been returned. */
  refunded: Scalars['Money']['output'];
  /** What was returned, oldest first. */
  refunds: Array<Refund>;
  /** Where it is in its life. */
  status: PaymentStatus;
  /** The bank's id for it, or the cheque's number. */
  transactionId?: Maybe<Scalars['String']['output']>;
  /** The rest, which is a deposit. */
  unallocated: Scalars['Money']['output'];
  /** Null unless it was voided. */
  voiding?: Maybe<PaymentVoiding>;
};

/** Money to put against an invoice, or to take off it. */
export type PaymentAllocateInput = {
  /** Unless given, as much as can be moved. A patient's money then goes only to the patient's part. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An issued invoice of the same patient. */
  invoiceId: Scalars['ID']['input'];
  /** The payment that it is part of. */
  paymentId: Scalars['ID']['input'];
};

/** Money put against an invoice. */
export type PaymentAllocation = {
  __typename?: 'PaymentAllocation';
  /** When. */
  allocatedAt: Scalars['DateTime']['output'];
  /** By whom, or `system`. */
  allocatedByName: Scalars['String']['output'];
  /** Negative when it takes an earlier allocation back. */
  amount: Scalars['Money']['output'];
  /** Where it went. */
  invoice: Invoice;
  /** Where it came from. */
  payment: Payment;
};

/** A page of payments. */
export type PaymentConnection = {
  __typename?: 'PaymentConnection';
  /** The payments on this page. */
  nodes: Array<Payment>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Money to take in. */
export type PaymentInput = {
  /** Settles this stay's open invoices, and keeps the rest for it. Any other deposit goes to the patient's next invoice. */
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  /** Or several invoices, in this order. */
  allocations?: InputMaybe<Array<AllocationInput>>;
  /** Above zero. */
  amount: Scalars['Money']['input'];
  /** The payer's bank. */
  bankName?: InputMaybe<Scalars['String']['input']>;
  /** Exactly four digits. A whole card number is refused. */
  cardLast4?: InputMaybe<Scalars['String']['input']>;
  /** Settles its party's share of this invoice. Whatever is left stays as a deposit. */
  invoiceId?: InputMaybe<Scalars['ID']['input']>;
  /** How it came. */
  method: PaymentMethod;
  /** Up to 1,000 characters. */
  notes?: InputMaybe<Scalars['String']['input']>;
  /** Whose bills it is for. */
  patientId: Scalars['ID']['input'];
  /** Who pays, if not the patient. */
  payer?: InputMaybe<Scalars['String']['input']>;
  /** The payer whose money it is, whatever the method. Without one, `INSURANCE` is the first payer's that has something due, and the rest is the patient's. */
  payerCode?: InputMaybe<Scalars['String']['input']>;
  /** The day that it came, if that was before today. It must be in an open period. */
  receivedOn?: InputMaybe<Scalars['Date']['input']>;
  /** The bank's id for it, or the cheque's number. */
  transactionId?: InputMaybe<Scalars['String']['input']>;
};

/** How money came. */
export type PaymentMethod =
  /** It starts pending. */
  | 'BANK_TRANSFER'
  /** A debit or credit card. */
  | 'CARD'
  /** Notes and coins. */
  | 'CASH'
  /** It starts pending. */
  | 'CHEQUE'
  /** From an insurer. It counts towards their share. */
  | 'INSURANCE'
  /** India's Unified Payments Interface. */
  | 'UPI';

/** A payment plan. */
export type PaymentPlanInput = {
  /** Today or later. */
  firstDueOn: Scalars['Date']['input'];
  /** From 1 to 60. */
  instalments: Scalars['Int']['input'];
  /** An issued invoice. */
  invoiceId: Scalars['ID']['input'];
};

/** Names a payment. */
export type PaymentReference = {
  /** The id of the payment. */
  paymentId: Scalars['ID']['input'];
};

/** Money to return. */
export type PaymentRefundInput = {
  /** Above zero, and no more than is left of it. */
  amount: Scalars['Money']['input'];
  /** How it goes out, if not by the way that it came. */
  method?: InputMaybe<PaymentMethod>;
  /** A payment that has cleared. */
  paymentId: Scalars['ID']['input'];
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

/** Where a payment is in its life. */
export type PaymentStatus =
  /** Received. */
  | 'CLEARED'
  /** It never arrived: it bounced, or was voided. */
  | 'FAILED'
  /** Not yet in the bank. It already counts against its invoices. */
  | 'PENDING'
  /** All of it has been returned. */
  | 'REFUNDED';

/** How a payment was voided. */
export type PaymentVoiding = {
  __typename?: 'PaymentVoiding';
  /** Why. */
  reason: Scalars['String']['output'];
  /** When. */
  voidedAt: Scalars['DateTime']['output'];
  /** By whom. */
  voidedByName: Scalars['String']['output'];
};

/** What waits for a manager on an invoice, in figures. */
export type PendingApproval = {
  __typename?: 'PendingApproval';
  /** This document's discount, once approved. */
  discount: Scalars['Money']['output'];
  /** The whole bill, if it is approved. */
  ifApproved: BillStanding;
  /** The whole bill, if it is rejected. */
  ifRejected: BillStanding;
  /** What lowered prices have taken off the draft already, which a rejection puts back. */
  loweredPrices: Scalars['Money']['output'];
  /** How much less the whole bill comes to if it is approved than if it is rejected, tax included. Negative for a dearer tariff, and zero for cover. */
  takenOff: Scalars['Money']['output'];
  /** This document's total, once approved. */
  total: Scalars['Money']['output'];
};

/** What to look at before closing a period. */
export type PeriodReview = {
  __typename?: 'PeriodReview';
  /** How far the books are closed now. */
  closedThrough?: Maybe<Scalars['Date']['output']>;
  /** The day after that. If none is closed, or `through` is, the first of its month. */
  from: Scalars['Date']['output'];
  /** Why `periodClose` would refuse it, if it would. */
  obstacle?: Maybe<ClosingObstacle>;
  /** Their sum. */
  pendingAmount: Scalars['Money']['output'];
  /** How many cheques and transfers of that day or before have not cleared. */
  pendingCount: Scalars['Int']['output'];
  /** The last day to lock. */
  through: Scalars['Date']['output'];
  /** The care given by that day and not invoiced by then, which is the accrual. */
  uninvoiced: Scalars['Money']['output'];
};

/** What one payer promises one patient. */
export type Policy = {
  __typename?: 'Policy';
  /** The payer's reference for its approval of the care. */
  authorisation?: Maybe<Scalars['String']['output']>;
  /** The first day of care that it covers. */
  from?: Maybe<Scalars['Date']['output']>;
  /** The policy's id. */
  id: Scalars['ID']['output'];
  /** What approving its request would do to the patient's bills that have no issued invoice. Null when it has no request. */
  ifApproved?: Maybe<BillEffect>;
  /** False for a new one that waits for approval, and so covers nothing. */
  inForce: Scalars['Boolean']['output'];
  /** Who holds it, if not the patient. Reading it is logged. */
  insured?: Maybe<Insured>;
  /** The patient's number with the payer. Reading it is logged. */
  memberId: Scalars['String']['output'];
  /** Whom it covers. */
  patient?: Maybe<Patient>;
  /** Who pays. */
  payer: Payer;
  /** The lowest pays first. */
  priority: Scalars['Int']['output'];
  /** With `approveDeskTerms`, what the desk has entered and a manager has yet to approve. Reading it is logged. */
  request?: Maybe<PolicyRequest>;
  /** Its own terms. Without any, the payer's hold. */
  terms?: Maybe<PolicyTerms>;
  /** The last. */
  until?: Maybe<Scalars['Date']['output']>;
};

/** A policy to create or replace. */
export type PolicyInput = {
  /** The payer's reference for its approval of the care. */
  authorisation?: InputMaybe<Scalars['String']['input']>;
  /** The first day of care that it covers. */
  from?: InputMaybe<Scalars['Date']['input']>;
  /** Who holds it, if not the patient. */
  insured?: InputMaybe<InsuredInput>;
  /** The patient's number with the payer. */
  memberId: Scalars['String']['input'];
  /** Whom it covers. */
  patientId: Scalars['ID']['input'];
  /** A registered payer. */
  payerCode: Scalars['String']['input'];
  /** From 1 to 99. The lowest pays first. */
  priority?: InputMaybe<Scalars['Int']['input']>;
  /** Without terms, the payer's hold. */
  terms?: InputMaybe<PolicyTermsInput>;
  /** The last. */
  until?: InputMaybe<Scalars['Date']['input']>;
};

/** A policy as it will be if a manager approves it. */
export type PolicyRequest = {
  __typename?: 'PolicyRequest';
  /** The payer's reference for its approval of the care. */
  authorisation?: Maybe<Scalars['String']['output']>;
  /** The first day of care that it covers. */
  from?: Maybe<Scalars['Date']['output']>;
  /** It is new each time that the desk saves the policy. */
  id: Scalars['ID']['output'];
  /** Who holds it, if not the patient. */
  insured?: Maybe<Insured>;
  /** The patient's number with the payer. */
  memberId: Scalars['String']['output'];
  /** The lowest pays first. */
  priority: Scalars['Int']['output'];
  /** Who entered it. */
  requestedByName: Scalars['String']['output'];
  /** Its own terms. Without any, the payer's hold. */
  terms?: Maybe<PolicyTerms>;
  /** The last. */
  until?: Maybe<Scalars['Date']['output']>;
};

/** What a policy leaves to the patient. They are for each stay: no yearly totals are kept. */
export type PolicyTerms = {
  __typename?: 'PolicyTerms';
  /** The percent of the rest that the patient bears. */
  coinsurancePercent?: Maybe<Scalars['Decimal']['output']>;
  /** Taken off first. */
  copay?: Maybe<Scalars['Money']['output']>;
  /** Taken off next. */
  deductible?: Maybe<Scalars['Money']['output']>;
  /** The sections of the price list that it does not cover. */
  excludedCategories?: Maybe<Array<ChargeCategory>>;
  /** The most that the payer pays. */
  limit?: Maybe<Scalars['Money']['output']>;
  /** The most that one room day counts for. */
  roomLimitPerDay?: Maybe<Scalars['Money']['output']>;
};

/** What a policy leaves to the patient. They are for each stay: no yearly totals are kept. */
export type PolicyTermsInput = {
  /** The percent of the rest that the patient bears. */
  coinsurancePercent?: InputMaybe<Scalars['Decimal']['input']>;
  /** Taken off first. */
  copay?: InputMaybe<Scalars['Money']['input']>;
  /** Taken off next. */
  deductible?: InputMaybe<Scalars['Money']['input']>;
  /** The sections of the price list that it does not cover. */
  excludedCategories?: InputMaybe<Array<ChargeCategory>>;
  /** The most that the payer pays. */
  limit?: InputMaybe<Scalars['Money']['input']>;
  /** The most that one room day counts for. */
  roomLimitPerDay?: InputMaybe<Scalars['Money']['input']>;
};

/** A postal address. */
export type PostalAddress = {
  __typename?: 'PostalAddress';
  /** The city. */
  city: Scalars['String']['output'];
  /** The country. */
  country?: Maybe<Scalars['String']['output']>;
  /** The street and number. */
  line: Scalars['String']['output'];
  /** The postal code. */
  postalCode?: Maybe<Scalars['String']['output']>;
  /** The state or province. */
  state?: Maybe<Scalars['String']['output']>;
};

/** A postal address. */
export type PostalAddressInput = {
  /** The city. */
  city: Scalars['String']['input'];
  /** The country. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** The street and number. */
  line: Scalars['String']['input'];
  /** The postal code. */
  postalCode?: InputMaybe<Scalars['String']['input']>;
  /** The state or province. */
  state?: InputMaybe<Scalars['String']['input']>;
};

/** What one remittance would do. */
export type PreviewedRemittance = {
  __typename?: 'PreviewedRemittance';
  /** What the bank would receive. */
  amount: Scalars['Money']['output'];
  /** The first thousand of them. */
  claims: Array<RemittedClaim>;
  /** It is posted already, so it would do nothing, and lists no claims. */
  isPosted: Scalars['Boolean']['output'];
  /** Who sent it. */
  payer: Payer;
  /** All its claims, by outcome. */
  totals: Array<RemittedTotal>;
  /** The number of the cheque or the transfer. */
  traceNumber: Scalars['String']['output'];
};

/** Where a price came from. */
export type PriceSource =
  /** The price list, or the item's or the room's own price. */
  | 'BASE'
  /** A person set it. */
  | 'MANUAL'
  /** A package covers it, so it costs nothing more. */
  | 'PACKAGE'
  /** A tariff's price or percent. */
  | 'TARIFF';

/** The hospital as payers know it. */
export type Provider = {
  __typename?: 'Provider';
  /** Its street address. */
  address?: Maybe<PostalAddress>;
  /** Its National Provider Identifier. */
  npi?: Maybe<Scalars['String']['output']>;
  /** The billing office's telephone number. */
  phone?: Maybe<Scalars['String']['output']>;
  /** Its tax id, such as an EIN. */
  taxId?: Maybe<Scalars['String']['output']>;
};

/** An amount that belongs to no claim, such as interest or a recovery. */
export type ProviderAdjustmentInput = {
  /** As in a PLB: positive when it is withheld, negative when it is added. */
  amount: Scalars['Money']['input'];
  /** The payer's reason code, or a few words. */
  reason: Scalars['String']['input'];
  /** What it refers to. */
  reference?: InputMaybe<Scalars['String']['input']>;
};

/** The hospital as payers know it. */
export type ProviderInput = {
  /** Its street address. */
  address?: InputMaybe<PostalAddressInput>;
  /** Its National Provider Identifier: ten digits. */
  npi?: InputMaybe<Scalars['String']['input']>;
  /** The billing office's telephone number. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Its tax id, such as an EIN. */
  taxId?: InputMaybe<Scalars['String']['input']>;
};

export type PsychotherapyActivity = {
  __typename?: 'PsychotherapyActivity';
  /** Its charge, with any reversals. */
  charges?: Maybe<Array<Charge>>;
  /** The activity's id. */
  id: Scalars['ID']['output'];
};

export type Query = {
  __typename?: 'Query';
  /** What a change to a stay would do to its bill. Nothing is changed. It needs the permission of that mutation, and is refused if that would be. */
  admissionChangePreview: AdmissionChangePreview;
  /** What `admissionSettle` would come to. Nothing is changed, and it is refused if that would be. */
  admissionSettlePreview: Settlement;
  /** What each payer owes, by days since issue, and last what patients owe. */
  ageingByPayer: Array<PartyAgeing>;
  /** All that waits for a billing manager's yes or no, oldest record first. */
  approvals: ApprovalConnection;
  /** A page of what billing holds of other services' records, for one that has been restored. */
  billingCopies?: Maybe<Scalars['JSON']['output']>;
  /** Those of the events that its log has, for a service that has been restored. */
  billingLoggedIds?: Maybe<Scalars['JSON']['output']>;
  /** Billing's notifications to the caller's roles, newest first. An `ADMIN` sees them all. */
  billingNotifications: NotificationConnection;
  /** Events that billing has set aside, newest first. */
  billingParkedEvents: ParkedEventConnection;
  /** The tenant's billing settings, or the defaults if it has never changed them. */
  billingSettings: BillingSettings;
  /** The checks of the books, which run daily at 02:00. Newest first. */
  bookChecks: BookCheckConnection;
  /** The closes of tills, newest first. Cashiers see only their own. */
  cashierCloses: CashierCloseConnection;
  /** A day's takings by cashier and method. Cashiers see only their own. */
  cashierDay: Array<CashierTakings>;
  /** What one cashier's next close of a day expects. */
  cashierTill: CashierTill;
  /** The codes of other systems that stand for one of the price list. */
  chargeCodeMappings: ChargeCodeMappingConnection;
  /** The price list, newest first. `search` looks in codes and names. */
  chargeCodes: ChargeCodeConnection;
  /** The whole price list, as the CSV that `chargeCodesImport` takes. */
  chargeCodesCsv: Scalars['String']['output'];
  /** What has become of a source's lines for one day of service, in its own zone. */
  chargeSourceDay: ChargeSourceDay;
  /** What a correction would do to the bill. Its mutation is run and undone, so it needs that mutation's permission and gives its refusals. */
  correctionPreview: BillEffect;
  /** How long each payer took over the claims that it first paid in these days. */
  daysToPay: Array<DaysToPay>;
  /** Denied payer claims that nobody has resubmitted, passed on or written off, oldest first. */
  denials: DenialConnection;
  /** The denials of these days that no payer has reversed, the largest amount first. */
  denialsByReason: Array<DenialCount>;
  /** The reported lines that are in doubt and that nobody has dismissed: at most 1,000, of the latest 200 stays that have any. */
  doubtfulLines: Array<DoubtfulLine>;
  /** Bills that are not issued though their care is over, or that lack charges, oldest first. */
  heldBills: HeldBillConnection;
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  invoice?: Maybe<Invoice>;
  /** An earlier export, to fetch it again. */
  invoiceExport?: Maybe<InvoiceExport>;
  /** Exports, newest first. */
  invoiceExports: InvoiceExportConnection;
  /** Invoices, drafts and credit notes, newest first. */
  invoices: InvoiceConnection;
  /** Invoices whose next payer has not been sent a claim, and whose last day to file is this near or has passed. Oldest first. */
  invoicesNearFilingLimit: UnclaimedShareConnection;
  /** Invoices whose next payer owes something and has no payer claim, oldest first. */
  invoicesReadyToClaim: UnclaimedShareConnection;
  /** The journal, newest first. */
  journal: JournalPostingConnection;
  /** The journal of those days as a file, of at most 200,000 postings. */
  journalExport: Scalars['String']['output'];
  /** Compares ADT and pharmacy with the bill, for one stay or for all that were open on those days (366 at most). */
  missedCharges: MissedChargeReport;
  /** The patients who have a balance on issued invoices. Together they come to `RECEIVABLE`. */
  outstandingBalances: OutstandingBalanceConnection;
  /** Packages, newest first. */
  packages: PackageConnection;
  /** A patient's account over a period, with both days in it. A merged record gives its survivor's. */
  patientStatement: PatientStatement;
  /** The payer with this code, in any case. */
  payer?: Maybe<Payer>;
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  payerClaim?: Maybe<PayerClaim>;
  /** One batch, to fetch its file again. */
  payerClaimBatch?: Maybe<PayerClaimBatch>;
  /** Batches of payer claims, newest first. */
  payerClaimBatches: PayerClaimBatchConnection;
  /** Payer claims, newest first, or a worklist of them, oldest first. Give a worklist or a status, not both. */
  payerClaims: PayerClaimConnection;
  /** Where things stand with one payer. */
  payerStatement: PayerStatement;
  /** Payers, newest first. */
  payers: PayerConnection;
  /** Give exactly one argument. Null when there is none in the caller's tenant. */
  payment?: Maybe<Payment>;
  /** Payments, newest first. */
  payments: PaymentConnection;
  /** What closing the books through a day would lock, and what stands in its way. It changes nothing. */
  periodReview: PeriodReview;
  /** The version of each of these factures that the journal holds, for the réclamations' own check. */
  postedFactures?: Maybe<Scalars['JSON']['output']>;
  /** Prices a basket as a bill would, and posts nothing. */
  priceQuote: Quote;
  /** What is owed, by days since issue. The bands add up to `RECEIVABLE`. */
  receivablesAgeing: Array<AgeingBand>;
  /** One remittance. */
  remittance?: Maybe<Remittance>;
  /** What a file or a typed remittance would do. Give one of the two. */
  remittancePreview: RemittancePreview;
  /** Those that have been posted, newest first. */
  remittances: RemittanceConnection;
  /** The same revenue, grouped as you choose. By currency, and then by `key`. */
  revenue: Array<Revenue>;
  /** What was invoiced for those days, net of credit notes and before tax. */
  revenueByDepartment: Array<DepartmentRevenue>;
  /** What a day in each ward of the register is billed at today, before any tariff. A ward has one entry for each rate that its beds have. */
  roomRates: Array<RoomRate>;
  /** One tariff. */
  tariff?: Maybe<Tariff>;
  /** Tariffs, newest first. */
  tariffs: TariffConnection;
  /** How to write the tenant's amounts and times. Every role may read it. */
  tenantLocale: TenantLocale;
  /** The journal summed by account, for each currency, through a day or to date. */
  trialBalances: Array<TrialBalance>;
  /** The days with takings that no close covers, oldest first. Cashiers see only their own. */
  unclosedCashierDays: Array<UnclosedCashierDay>;
  /** Answers that paid less than the estimate, or left OA or PI open with the payer, oldest first. */
  underpayments: UnderpaymentConnection;
  /** The bills behind `uninvoicedCare`, oldest first. */
  uninvoicedBills: UninvoicedBillConnection;
  /** The care that was given by the end of that day, and not invoiced by then. */
  uninvoicedCare: Array<UninvoicedCare>;
  /** What remittances brought or withheld that is on no patient's account, oldest first. */
  unmatchedMoney: UnmatchedMoneyConnection;
  /** The codes that other systems have reported and that have no price, the most frequent first, and at most 1,000. `chargeCodeCreate` or `chargeCodeMap` posts all that waits for one. */
  unpricedCodes: Array<UnpricedCode>;
  /** The stays whose IN1 segments name a payer that is not registered. Those cover nothing until it is. */
  unregisteredPayers: UnregisteredPayersConnection;
  /** The reported lines whose messages wait, as dead letters, for their stay. At most 1,000. */
  waitingLines: Array<WaitingLine>;
};


export type QueryAdmissionChangePreviewArgs = {
  admissionId: Scalars['ID']['input'];
  change: AdmissionChangeInput;
};


export type QueryAdmissionSettlePreviewArgs = {
  input: SettlementInput;
};


export type QueryApprovalsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryBillingCopiesArgs = {
  after?: InputMaybe<Scalars['ID']['input']>;
  kind: Scalars['String']['input'];
  since: Scalars['DateTime']['input'];
};


export type QueryBillingLoggedIdsArgs = {
  ids: Array<Scalars['String']['input']>;
  keys: Array<Scalars['String']['input']>;
};


export type QueryBillingNotificationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  open?: InputMaybe<Scalars['Boolean']['input']>;
  read?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryBillingParkedEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resolved?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryBookChecksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryCashierClosesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryCashierDayArgs = {
  date?: InputMaybe<Scalars['Date']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryCashierTillArgs = {
  date?: InputMaybe<Scalars['Date']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryChargeCodeMappingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sourceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryChargeCodesArgs = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  category?: InputMaybe<ChargeCategory>;
  code?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryChargeSourceDayArgs = {
  date: Scalars['Date']['input'];
  sourceId: Scalars['ID']['input'];
};


export type QueryCorrectionPreviewArgs = {
  input: CorrectionInput;
};


export type QueryDaysToPayArgs = {
  from: Scalars['Date']['input'];
  until: Scalars['Date']['input'];
};


export type QueryDenialsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryDenialsByReasonArgs = {
  from: Scalars['Date']['input'];
  payerCode?: InputMaybe<Scalars['String']['input']>;
  until: Scalars['Date']['input'];
};


export type QueryHeldBillsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryInvoiceArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  number?: InputMaybe<Scalars['String']['input']>;
};


export type QueryInvoiceExportArgs = {
  id: Scalars['ID']['input'];
};


export type QueryInvoiceExportsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<ListOrder>;
};


export type QueryInvoicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  awaitingApproval?: InputMaybe<Scalars['Boolean']['input']>;
  disputed?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  kind?: InputMaybe<InvoiceKind>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<InvoiceStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryInvoicesNearFilingLimitArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
  withinDays?: Scalars['Int']['input'];
};


export type QueryInvoicesReadyToClaimArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryJournalArgs = {
  account?: InputMaybe<LedgerAccount>;
  after?: InputMaybe<Scalars['String']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  order?: InputMaybe<ListOrder>;
  subjectId?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryJournalExportArgs = {
  format: JournalFormat;
  from: Scalars['Date']['input'];
  until: Scalars['Date']['input'];
};


export type QueryMissedChargesArgs = {
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryOutstandingBalancesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPackagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPatientStatementArgs = {
  from: Scalars['Date']['input'];
  patientId: Scalars['ID']['input'];
  until: Scalars['Date']['input'];
};


export type QueryPayerArgs = {
  code: Scalars['String']['input'];
};


export type QueryPayerClaimArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  number?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPayerClaimBatchArgs = {
  number: Scalars['String']['input'];
};


export type QueryPayerClaimBatchesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPayerClaimsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<PayerClaimStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
  worklist?: InputMaybe<PayerClaimWorklist>;
};


export type QueryPayerStatementArgs = {
  from?: InputMaybe<Scalars['Date']['input']>;
  payerCode: Scalars['String']['input'];
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryPayersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPaymentArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  number?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPaymentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  method?: InputMaybe<PaymentMethod>;
  order?: InputMaybe<ListOrder>;
  patientId?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<PaymentStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryPeriodReviewArgs = {
  through?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryPostedFacturesArgs = {
  ids: Array<Scalars['ID']['input']>;
};


export type QueryPriceQuoteArgs = {
  input: QuoteInput;
};


export type QueryRemittanceArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRemittancePreviewArgs = {
  file?: InputMaybe<ImportInput>;
  typed?: InputMaybe<RemittanceInput>;
};


export type QueryRemittancesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  order?: InputMaybe<ListOrder>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
  traceNumber?: InputMaybe<Scalars['String']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryRevenueArgs = {
  by?: InputMaybe<RevenueBasis>;
  category?: InputMaybe<RevenueCategory>;
  department?: InputMaybe<Scalars['String']['input']>;
  from: Scalars['Date']['input'];
  groupBy: RevenueGrouping;
  until: Scalars['Date']['input'];
};


export type QueryRevenueByDepartmentArgs = {
  by?: InputMaybe<RevenueBasis>;
  from: Scalars['Date']['input'];
  until: Scalars['Date']['input'];
};


export type QueryTariffArgs = {
  id: Scalars['ID']['input'];
};


export type QueryTariffsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTrialBalancesArgs = {
  from?: InputMaybe<Scalars['Date']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryUnclosedCashierDaysArgs = {
  from: Scalars['Date']['input'];
  until: Scalars['Date']['input'];
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryUnderpaymentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryUninvoicedBillsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  on: Scalars['Date']['input'];
};


export type QueryUninvoicedCareArgs = {
  on: Scalars['Date']['input'];
};


export type QueryUnmatchedMoneyArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  isOpen?: InputMaybe<Scalars['Boolean']['input']>;
  payerCode?: InputMaybe<Scalars['String']['input']>;
};


export type QueryUnregisteredPayersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** What a basket would cost. */
export type Quote = {
  __typename?: 'Quote';
  /** ISO 4217 code of its amounts. */
  currency: Scalars['String']['output'];
  /** What a tariff's percent takes off. */
  discount: Scalars['Money']['output'];
  /** A line that crosses a package's limit is split. */
  lines: Array<QuoteLine>;
  /** Where to GET it as a printed estimate, with the same token. It is priced again then, and a patient's read is logged. Null if its codes pass 12,000 characters. */
  pdfPath?: Maybe<Scalars['String']['output']>;
  /** An estimate of who would pay, by the policies of the stay or the patient: payers first, then the patient. */
  shares?: Maybe<Array<Share>>;
  /** Before discount and tax. */
  subtotal: Scalars['Money']['output'];
  /** Tax on the discounted amount. */
  tax: Scalars['Money']['output'];
  /** What would be owed. */
  total: Scalars['Money']['output'];
};

/** A basket, and whose prices to use. */
export type QuoteInput = {
  /** Use this stay's tariff, and what is left of its packages. */
  admissionId?: InputMaybe<Scalars['ID']['input']>;
  /** The day of service. Today unless given. */
  date?: InputMaybe<Scalars['Date']['input']>;
  /** Use the prices for a patient in this department. The stay's unless given. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** Up to 500. */
  lines: Array<BasketLineInput>;
  /** Add this package. */
  packageCode?: InputMaybe<Scalars['String']['input']>;
  /** Use this patient's tariff, and what is left of their packages for later visits. */
  patientId?: InputMaybe<Scalars['ID']['input']>;
  /** Use this tariff before any other. */
  tariffId?: InputMaybe<Scalars['ID']['input']>;
};

/** A line of a quote. */
export type QuoteLine = {
  __typename?: 'QuoteLine';
  /** Its code. */
  chargeCode: Scalars['String']['output'];
  /** Its name. */
  description: Scalars['String']['output'];
  /** What a tariff's percent takes off. */
  discount: Scalars['Money']['output'];
  /** Where that came from. */
  priceSource: PriceSource;
  /** How many units. */
  quantity: Scalars['Decimal']['output'];
  /** Quantity times unit price. */
  subtotal: Scalars['Money']['output'];
  /** Tax on the discounted amount. */
  tax: Scalars['Money']['output'];
  /** Subtotal, less discount, plus tax. */
  total: Scalars['Money']['output'];
  /** The price of one. */
  unitPrice: Scalars['Money']['output'];
};

/** Money returned. */
export type Refund = {
  __typename?: 'Refund';
  /** How much. */
  amount: Scalars['Money']['output'];
  /** How it went out. */
  method: PaymentMethod;
  /** Why. */
  reason: Scalars['String']['output'];
  /** When. */
  refundedAt: Scalars['DateTime']['output'];
  /** By whom. */
  refundedByName: Scalars['String']['output'];
};

/** One transfer from a payer, with what it is for. */
export type Remittance = {
  __typename?: 'Remittance';
  /** What the bank received: BPR02. */
  amount: Scalars['Money']['output'];
  /** What it says of each claim, in the payer's order. */
  claims: RemittedClaimConnection;
  /** Its currency. */
  currency: Scalars['String']['output'];
  /** The remittance's id. */
  id: Scalars['ID']['output'];
  /** The payer's date, or the day of posting if that came first. */
  paidOn: Scalars['Date']['output'];
  /** Who sent it. */
  payer: Payer;
  /** When it was posted. */
  postedAt: Scalars['DateTime']['output'];
  /** Who posted it. */
  postedByName: Scalars['String']['output'];
  /** The number of the cheque or the transfer: TRN02. */
  traceNumber: Scalars['String']['output'];
  /** What of it went to no patient's account. */
  unmatchedMoney: UnmatchedMoneyConnection;
  /** What was odd about it. */
  warnings: Array<Scalars['String']['output']>;
};


/** One transfer from a payer, with what it is for. */
export type RemittanceClaimsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  outcome?: InputMaybe<RemittedOutcome>;
};


/** One transfer from a payer, with what it is for. */
export type RemittanceUnmatchedMoneyArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of remittances. */
export type RemittanceConnection = {
  __typename?: 'RemittanceConnection';
  /** Those on this page. */
  nodes: Array<Remittance>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A remittance, typed in from paper. */
export type RemittanceInput = {
  /** What the bank received: the claims' payments less the provider adjustments. */
  amount: Scalars['Money']['input'];
  /** Up to 1,000. */
  claims?: InputMaybe<Array<RemittedClaimInput>>;
  /** Today, if it is left out. */
  paidOn?: InputMaybe<Scalars['Date']['input']>;
  /** Who sent it. */
  payerCode: Scalars['String']['input'];
  /** Amounts that belong to no claim. */
  providerAdjustments?: InputMaybe<Array<ProviderAdjustmentInput>>;
  /** The number of the cheque or the transfer. */
  traceNumber: Scalars['String']['input'];
};

/** What posting would do. */
export type RemittancePreview = {
  __typename?: 'RemittancePreview';
  /** The first thousand. With any, nothing would be posted. */
  problems: Array<ImportProblem>;
  /** Those that have no problem. */
  remittances: Array<PreviewedRemittance>;
  /** The first thousand. */
  warnings: Array<Scalars['String']['output']>;
};

/** Why a payer paid less than was charged. */
export type RemittedAdjustment = {
  __typename?: 'RemittedAdjustment';
  /** How much. */
  amount: Scalars['Money']['output'];
  /** Who bears it. */
  group: AdjustmentGroup;
  /** The payer's reason code. */
  reason: Scalars['String']['output'];
};

/** Why a payer paid less than was charged. */
export type RemittedAdjustmentInput = {
  /** How much. */
  amount: Scalars['Money']['input'];
  /** Who bears it. */
  group: AdjustmentGroup;
  /** The payer's reason code, or a few words. */
  reason: Scalars['String']['input'];
};

/** What a remittance says of one claim. */
export type RemittedClaim = {
  __typename?: 'RemittedClaim';
  /** Those of the claim and of its lines together. */
  adjustments: Array<RemittedAdjustment>;
  /** What the payer says was charged: CLP03. */
  charged: Scalars['Money']['output'];
  /** Its id. */
  id: Scalars['ID']['output'];
  /** The payer's lines, which are not matched to ours. */
  lines: Array<RemittedLine>;
  /** Whether it was unmatched until `unmatchedMoneyMatch`. */
  matchedByHand: Scalars['Boolean']['output'];
  /** Our number, as the payer sent it back: CLP01. */
  number: Scalars['String']['output'];
  /** What was made of it. */
  outcome: RemittedOutcome;
  /** What it paid: CLP04. */
  paid: Scalars['Money']['output'];
  /** The payer claim that has that number, or that a person has matched it to. */
  payerClaim?: Maybe<PayerClaim>;
  /** The payer's own number: CLP07. */
  payerClaimNumber?: Maybe<Scalars['String']['output']>;
  /** The payment that it became. */
  payment?: Maybe<Payment>;
  /** The payer's remark codes. */
  remarks: Array<Scalars['String']['output']>;
  /** The remittance. Null in a preview. */
  remittance?: Maybe<Remittance>;
  /** The payer's status code: CLP02. */
  status: Scalars['String']['output'];
};

/** A page of remitted claims. */
export type RemittedClaimConnection = {
  __typename?: 'RemittedClaimConnection';
  /** Those on this page. */
  nodes: Array<RemittedClaim>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** What a typed remittance says of one claim. */
export type RemittedClaimInput = {
  /** Why the rest was not paid. */
  adjustments?: InputMaybe<Array<RemittedAdjustmentInput>>;
  /** If it is given, the payment and the adjustments must add up to it. */
  charged?: InputMaybe<Scalars['Money']['input']>;
  /** It takes back the earlier answer, whose amounts it has with the other sign. */
  isReversal?: InputMaybe<Scalars['Boolean']['input']>;
  /** The payer claim's number. */
  number: Scalars['String']['input'];
  /** What was paid. */
  paid: Scalars['Money']['input'];
  /** The payer's own number, which a replacement needs. */
  payerClaimNumber?: InputMaybe<Scalars['String']['input']>;
};

/** A line of a claim, as the payer saw it. */
export type RemittedLine = {
  __typename?: 'RemittedLine';
  /** Why they differ. */
  adjustments: Array<RemittedAdjustment>;
  /** What was charged. */
  charged: Scalars['Money']['output'];
  /** The procedure or revenue code, with its modifiers. */
  code: Scalars['String']['output'];
  /** What was paid. */
  paid: Scalars['Money']['output'];
};

/** What was made of a claim in a remittance. */
export type RemittedOutcome =
  /** Something was paid or passed on, and that replaces the estimate. */
  | 'ANSWERED'
  /** Nothing was paid or passed on, so nothing was posted. */
  | 'DENIED'
  /** It takes back an earlier answer or denial. */
  | 'REVERSED'
  /** It fits no payer claim, so its money is in the payer's deposits. */
  | 'UNMATCHED';

/** The claims of one outcome. */
export type RemittedTotal = {
  __typename?: 'RemittedTotal';
  /** How many there are. */
  count: Scalars['Int']['output'];
  /** What would be made of them. */
  outcome: RemittedOutcome;
  /** What they bring. */
  paid: Scalars['Money']['output'];
};

/** What a replay did. */
export type Replay = {
  __typename?: 'Replay';
  /** What was posted, net of credits. */
  amount: Scalars['Money']['output'];
  /** The stays that could not be billed. The log says why. */
  failedAdmissionIds: Array<Scalars['ID']['output']>;
  /** The replay's id. */
  id: Scalars['ID']['output'];
  /** When it ran. */
  ranAt: Scalars['DateTime']['output'];
  /** How many stays lacked something, and were given it. */
  stayCount: Scalars['Int']['output'];
};

/** A line of a DFT message, or its like in JSON or CSV. */
export type ReportedLine = {
  __typename?: 'ReportedLine';
  /** The sender's code. */
  code: Scalars['String']['output'];
  /** MSH-10 of that message, or the event's id. */
  controlId?: Maybe<Scalars['String']['output']>;
  /** The sender's description. */
  description?: Maybe<Scalars['String']['output']>;
  /** The message. Reading more than its id takes the `INTEGRATION` or `INTERFACE_ENGINEER` role. */
  message?: Maybe<AdtMessage>;
  /** Its place in the message, counting from 1. */
  position: Scalars['Int']['output'];
  /** How many units were reported, before any credit. */
  quantity: Scalars['Decimal']['output'];
  /** The application of its source. */
  sender: Scalars['String']['output'];
  /** The sender's id for it, from FT1-2. */
  transactionId?: Maybe<Scalars['String']['output']>;
};

/** A tariff or cover that waits for a manager. */
export type RequestedTerms = {
  __typename?: 'RequestedTerms';
  /** The cover to record. */
  coverage?: Maybe<Coverage>;
  /** Which it is. */
  kind: RequestedTermsKind;
  /** Who entered it. */
  requestedByName: Scalars['String']['output'];
  /** The tariff to apply. */
  tariff?: Maybe<Tariff>;
};

/** Which of an account's terms the desk has entered. */
export type RequestedTermsKind =
  /** An insurer's cover. An amount of zero removes it. */
  | 'COVER'
  /** A tariff, or the removal of one. */
  | 'TARIFF';

/** What was earned by one department, category or code, or in one month or day. */
export type Revenue = {
  __typename?: 'Revenue';
  /** ISO 4217 code. */
  currency: Scalars['String']['output'];
  /** What was taken off. */
  discounts: Scalars['Money']['output'];
  /** The part of `net` that is for days which were closed before it was known. */
  earlierPeriods: Scalars['Money']['output'];
  /** Before discounts. */
  gross: Scalars['Money']['output'];
  /** Which one. Null for the revenue that has none, as réclamations have no category. */
  key?: Maybe<Scalars['String']['output']>;
  /** A charge code's name in the price list. */
  name?: Maybe<Scalars['String']['output']>;
  /** After discounts. */
  net: Scalars['Money']['output'];
};

/** Which day revenue counts on. */
export type RevenueBasis =
  /** The day that its document was issued, as in the journal. */
  | 'ISSUE'
  /** The day that the care was given. If that was closed before the document was issued, the first day then open. */
  | 'SERVICE';

/** The category of a charge's code, or else the charge's type. */
export type RevenueCategory =
  /** Adjustments and allowances. */
  | 'ADJUSTMENT'
  /** Consultations. */
  | 'CONSULTATION'
  /** Meals. */
  | 'DIET'
  /** The use of equipment. */
  | 'EQUIPMENT'
  /** Laboratory tests. */
  | 'LAB'
  /** Medicines. */
  | 'PHARMACY'
  /** Procedures. */
  | 'PROCEDURE'
  /** Imaging. */
  | 'RADIOLOGY'
  /** Days and hours in a bed. */
  | 'ROOM'
  /** Other services. */
  | 'SERVICE'
  /** Supplies. */
  | 'SUPPLIES';

/** What revenue is summed by. */
export type RevenueGrouping =
  /** A `RevenueCategory`. */
  | 'CATEGORY'
  /** The charge code. */
  | 'CHARGE_CODE'
  /** The day, as `2026-03-02`. */
  | 'DAY'
  /** The department that earned it. */
  | 'DEPARTMENT'
  /** The month, as `2026-03`. */
  | 'MONTH';

/** Which bed a day is billed at. */
export type RoomDayRule =
  /** The first half goes to the bed held at the start of the day, and the second to that of the last transfer from 12:00 on. */
  | 'HALF_DAYS'
  /** The whole day goes to the dearest bed held in it. */
  | 'HIGHEST'
  /** The whole day goes to the bed held at its end, or at discharge. */
  | 'MIDNIGHT'
  /** One day for each 24 hours begun since admission, at the dearest bed held in them. */
  | 'TWENTY_FOUR_HOURS';

/** The beds of one ward that are billed alike. */
export type RoomRate = {
  __typename?: 'RoomRate';
  /** How many they are. Zero for a ward or a room that has no beds in the register. */
  bedCount: Scalars['Int']['output'];
  /** Their type, such as `ICU`. Null if the register gives none. */
  bedType?: Maybe<Scalars['String']['output']>;
  /** The code that their days are charged under. */
  chargeCode: Scalars['String']['output'];
  /** Whether they are billed as general only for want of a type, which makes a doubt of each stay in them. */
  isGuessed: Scalars['Boolean']['output'];
  /** Whether that price is for an hour, and not for a day. */
  isHourly: Scalars['Boolean']['output'];
  /** Whether that price is their room's own. */
  isOwnPrice: Scalars['Boolean']['output'];
  /** The room's own rate, else the code's in the ward's department. Null means that their days wait, unbilled, for a price. */
  price?: Maybe<Scalars['Money']['output']>;
  /** The code of the ward. */
  wardCode: Scalars['String']['output'];
};

/** A stay's bill against its money, after discounts and tax. */
export type RunningBill = {
  __typename?: 'RunningBill';
  /** The patient's deposits that are kept for this stay, or for none. */
  deposit: Scalars['Money']['output'];
  /** What an insurer has agreed to, and not yet paid. */
  insurerDue: Scalars['Money']['output'];
  /** What has been put against its invoices. */
  paid: Scalars['Money']['output'];
  /** The payers' shares in order of priority, then the patient's, with the draft's. */
  shares?: Maybe<Array<Share>>;
  /** What the patient has yet to pay, less the deposit. Below zero, the deposit is more than enough. */
  toCollect: Scalars['Money']['output'];
  /** Its documents and drafts together. */
  total: Scalars['Money']['output'];
};

/** Who a code can be added for. */
export type ServiceType =
  /** Anyone. */
  | 'BOTH'
  /** Inpatients. */
  | 'IPD'
  /** Outpatients. */
  | 'OPD';

/** What a visit comes to at the desk. */
export type Settlement = {
  __typename?: 'Settlement';
  /** The cash to hand back. */
  change: Scalars['Money']['output'];
  /** What the patient owes before these tenders, once their deposits are used. */
  due: Scalars['Money']['output'];
  /** What of that insurers have yet to pay. */
  insurerDue: Scalars['Money']['output'];
  /** What the tenders leave unpaid. */
  remaining: Scalars['Money']['output'];
  /** The sum of the tenders. */
  tendered: Scalars['Money']['output'];
  /** Its whole bill, with the new lines, after discounts and tax. */
  total: Scalars['Money']['output'];
};

/** What happens at the desk. */
export type SettlementInput = {
  /** The visit or stay. */
  admissionId: Scalars['ID']['input'];
  /** Up to 50, at the prices of its bill. */
  lines?: InputMaybe<Array<BasketLineInput>>;
  /** Up to 10, of which one may be cash. Each becomes a payment. With none, the invoice is only issued. */
  tenders?: InputMaybe<Array<TenderInput>>;
};

/** What one party owes. */
export type Share = {
  __typename?: 'Share';
  /** What the payer's contract has taken off it. */
  allowed: Scalars['Money']['output'];
  /** The whole share, net of credit notes. A payer's is an estimate until it has answered. */
  amount: Scalars['Money']['output'];
  /** The rest. */
  due: Scalars['Money']['output'];
  /** What has been paid of it. */
  paid: Scalars['Money']['output'];
  /** Null for the patient. */
  payer?: Maybe<Payer>;
  /** What has been given up of it. */
  writtenOff: Scalars['Money']['output'];
};

/** A share to pass on. */
export type SharePassInput = {
  /** All that is open with the payer, unless given. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An issued invoice. */
  invoiceId: Scalars['ID']['input'];
  /** The payer that will not pay it. */
  payerCode: Scalars['String']['input'];
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

/** A change to what is owed on a patient's account. */
export type StatementEntry = {
  __typename?: 'StatementEntry';
  /** Above zero when more is owed. */
  amount: Scalars['Money']['output'];
  /** The balance after it. */
  balance: Scalars['Money']['output'];
  /** Its day in the journal. */
  date: Scalars['Date']['output'];
  /** What happened. */
  kind: StatementEntryKind;
  /** The number of the document or the payment. */
  number: Scalars['String']['output'];
};

/** What can change a patient's account. */
export type StatementEntryKind =
  /** A payer's agreed reduction was booked, or taken back. */
  | 'CONTRACTUAL_ALLOWANCE'
  /** A credit note was issued. */
  | 'CREDIT_NOTE'
  /** That payment failed or was voided. */
  | 'FAILURE'
  /** An invoice was issued. */
  | 'INVOICE'
  /** A payer's money was put against invoices, or taken off them. */
  | 'PAYER_PAYMENT'
  /** The patient paid, or made a deposit. */
  | 'PAYMENT'
  /** Money went back to the patient. */
  | 'REFUND'
  /** A debt was written off, or a write-off taken back. */
  | 'WRITE_OFF';

/** Prices that differ from the price list. The bill's own wins, then the patient's, the financial class's, and the default. */
export type Tariff = {
  __typename?: 'Tariff';
  /** An inactive tariff prices nothing. */
  active: Scalars['Boolean']['output'];
  /** More about it. */
  description?: Maybe<Scalars['String']['output']>;
  /** Its first day, if it has one. */
  effectiveFrom?: Maybe<Scalars['Date']['output']>;
  /** Its last day, if it has one. */
  effectiveUntil?: Maybe<Scalars['Date']['output']>;
  /** The financial classes of the stays that it prices. */
  financialClasses: Array<Scalars['String']['output']>;
  /** The tariff's id. */
  id: Scalars['ID']['output'];
  /** Whether it holds where no other does. */
  isDefault: Scalars['Boolean']['output'];
  /** Unique in the tenant. */
  name: Scalars['String']['output'];
  /** Off every code that has no entry of its own. */
  percentOff: Scalars['Decimal']['output'];
  /** Its entries, newest first. */
  prices: TariffPriceConnection;
  /** Who it is for. */
  type: TariffType;
};


/** Prices that differ from the price list. The bill's own wins, then the patient's, the financial class's, and the default. */
export type TariffPricesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of tariffs. */
export type TariffConnection = {
  __typename?: 'TariffConnection';
  /** The tariffs on this page. */
  nodes: Array<Tariff>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A tariff to create or change. */
export type TariffInput = {
  /** True at first. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** More about it. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. */
  effectiveFrom?: InputMaybe<Scalars['Date']['input']>;
  /** Null clears it. */
  effectiveUntil?: InputMaybe<Scalars['Date']['input']>;
  /** A class has one tariff on any day. */
  financialClasses?: InputMaybe<Array<Scalars['String']['input']>>;
  /** True takes the place of the present default. */
  isDefault?: InputMaybe<Scalars['Boolean']['input']>;
  /** Up to 100 characters. */
  name: Scalars['String']['input'];
  /** Zero at first. */
  percentOff?: InputMaybe<Scalars['Decimal']['input']>;
  /** `GENERAL` at first. */
  type?: InputMaybe<TariffType>;
};

/** What a tariff says of one code. */
export type TariffPrice = {
  __typename?: 'TariffPrice';
  /** An inactive entry counts as absent. */
  active: Scalars['Boolean']['output'];
  /** The code. */
  chargeCode: Scalars['String']['output'];
  /** Its first day, if it has one. */
  effectiveFrom?: Maybe<Scalars['Date']['output']>;
  /** Its last day, if it has one. */
  effectiveUntil?: Maybe<Scalars['Date']['output']>;
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** Its name in the price list. */
  name?: Maybe<Scalars['String']['output']>;
  /** In place of the tariff's own percent. */
  percentOff: Scalars['Decimal']['output'];
  /** In place of the base price. */
  price?: Maybe<Scalars['Money']['output']>;
};

/** A page of entries. */
export type TariffPriceConnection = {
  __typename?: 'TariffPriceConnection';
  /** The entries on this page. */
  nodes: Array<TariffPrice>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A tariff's entry for a code. */
export type TariffPriceInput = {
  /** True unless given. */
  active?: InputMaybe<Scalars['Boolean']['input']>;
  /** A code from the price list. */
  chargeCode: Scalars['String']['input'];
  /** An earlier entry with no end then ends the day before. */
  effectiveFrom?: InputMaybe<Scalars['Date']['input']>;
  /** Its last day. */
  effectiveUntil?: InputMaybe<Scalars['Date']['input']>;
  /** Zero unless given. */
  percentOff?: InputMaybe<Scalars['Decimal']['input']>;
  /** The base price stands unless this is given. */
  price?: InputMaybe<Scalars['Money']['input']>;
  /** The tariff. */
  tariffId: Scalars['ID']['input'];
};

/** Who a tariff is for. */
export type TariffType =
  /** A company's staff. */
  | 'CORPORATE'
  /** The hospital's own staff. */
  | 'EMPLOYEE'
  /** Anyone. */
  | 'GENERAL'
  /** An insurer's members. */
  | 'INSURANCE'
  /** Those in a study. */
  | 'RESEARCH';

/** The part of the billing settings that every screen needs. */
export type TenantLocale = {
  __typename?: 'TenantLocale';
  /** An ISO 4217 code. */
  currency: Scalars['String']['output'];
  /** An IANA zone. */
  timeZone: Scalars['String']['output'];
};

/** Money that the patient hands over. */
export type TenderInput = {
  /** Only cash may be more than is due. Its payment is for what is left once the change is given. Left out, it is whatever the other tenders leave. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** Exactly four digits. A whole card number is refused. */
  cardLast4?: InputMaybe<Scalars['String']['input']>;
  /** Any but `INSURANCE`. */
  method: PaymentMethod;
  /** The bank's id for it, or the cheque's number. */
  transactionId?: InputMaybe<Scalars['String']['input']>;
};

/** What a close expects by one method. */
export type TillLine = {
  __typename?: 'TillLine';
  /** What earlier closes covered of that. */
  alreadyClosed: Scalars['Money']['output'];
  /** What has changed in the 31 days before, since they were closed. */
  corrections: Scalars['Money']['output'];
  /** The takings that are not yet closed, and the corrections. */
  expected: Scalars['Money']['output'];
  /** The method. */
  method: PaymentMethod;
  /** What they took that day, less refunds and voids. */
  takings: Scalars['Money']['output'];
};

/** A text of the hospital's in one language. */
export type Translation = {
  __typename?: 'Translation';
  /** Its language. */
  language: DocumentLanguage;
  /** The text. */
  text: Scalars['String']['output'];
};

/** A text for one language. */
export type TranslationInput = {
  /** Its language. */
  language: DocumentLanguage;
  /** The text. */
  text: Scalars['String']['input'];
};

/** The journal of one currency, summed. */
export type TrialBalance = {
  __typename?: 'TrialBalance';
  /** Each account that has a posting. */
  accounts: Array<AccountBalance>;
  /** All credits, which are as much. */
  credit: Scalars['Money']['output'];
  /** ISO 4217 code. */
  currency: Scalars['String']['output'];
  /** All debits. */
  debit: Scalars['Money']['output'];
};

/** A payer's share that it has not been asked for. */
export type UnclaimedShare = {
  __typename?: 'UnclaimedShare';
  /** What that payer is expected to pay. */
  due: Scalars['Money']['output'];
  /** The last day of care plus the payer's days to file, if it has any. */
  fileBy?: Maybe<Scalars['Date']['output']>;
  /** The invoice to claim. */
  invoice: Invoice;
  /** The first payer that owes something of it and has not answered. */
  payer: Payer;
  /** The payer claim, if it has been made. */
  payerClaim?: Maybe<PayerClaim>;
};

/** A page of unclaimed shares. */
export type UnclaimedShareConnection = {
  __typename?: 'UnclaimedShareConnection';
  /** The shares on this page. */
  nodes: Array<UnclaimedShare>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A cashier's day that has yet to be closed. */
export type UnclosedCashierDay = {
  __typename?: 'UnclosedCashierDay';
  /** What no close covers, by all methods. */
  amount: Scalars['Money']['output'];
  /** The day. */
  date: Scalars['Date']['output'];
  /** Their name. */
  name: Scalars['String']['output'];
  /** The cashier. */
  userId: Scalars['ID']['output'];
  /** True if it was closed, and has changed since. */
  wasClosed: Scalars['Boolean']['output'];
};

/** An answer that a person should look at. */
export type Underpayment = {
  __typename?: 'Underpayment';
  /** The payer's estimated share when the claim was made. */
  estimate: Scalars['Money']['output'];
  /** What it paid. */
  paid: Scalars['Money']['output'];
  /** What was claimed. */
  payerClaim: PayerClaim;
  /** How much less that is. */
  shortfall: Scalars['Money']['output'];
};

/** A page of underpayments. */
export type UnderpaymentConnection = {
  __typename?: 'UnderpaymentConnection';
  /** Those on this page. */
  nodes: Array<Underpayment>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** One stay's or one walk-in's care that was not yet invoiced, before discounts, adjustments and tax. */
export type UninvoicedBill = {
  __typename?: 'UninvoicedBill';
  /** Null for a walk-in. */
  admission?: Maybe<Admission>;
  /** What was given and not invoiced. */
  amount: Scalars['Money']['output'];
  /** The part of `amount` that was charged after its day was closed. */
  earlierPeriods: Scalars['Money']['output'];
  /** The patient. */
  patient?: Maybe<Patient>;
  /** What was invoiced, is known to have been reversed, and was not yet credited. */
  toCredit: Scalars['Money']['output'];
};

/** A page of bills. */
export type UninvoicedBillConnection = {
  __typename?: 'UninvoicedBillConnection';
  /** The bills on this page. */
  nodes: Array<UninvoicedBill>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A department's care that is not yet invoiced, before discounts, adjustments and tax. */
export type UninvoicedCare = {
  __typename?: 'UninvoicedCare';
  /** What was given and not invoiced. */
  amount: Scalars['Money']['output'];
  /** Null for charges that have none. */
  department?: Maybe<Scalars['String']['output']>;
  /** The part of `amount` that was charged after its day was closed. */
  earlierPeriods: Scalars['Money']['output'];
  /** What was invoiced, is known to have been reversed, and was not yet credited. */
  toCredit: Scalars['Money']['output'];
};

/** Why money is on no patient's account. */
export type UnmatchedKind =
  /** It came for a claim that fits none of ours. */
  | 'CLAIM'
  /** It belongs to no claim: a PLB. */
  | 'PROVIDER_ADJUSTMENT'
  /** A reversal took back another amount than we held of the payment. */
  | 'REVERSAL_DIFFERENCE';

/** A part of a transfer that is in the payer's deposits. */
export type UnmatchedMoney = {
  __typename?: 'UnmatchedMoney';
  /** Negative when the payer has kept money back. */
  amount: Scalars['Money']['output'];
  /** Its id. */
  id: Scalars['ID']['output'];
  /** It waits for a person. */
  isOpen: Scalars['Boolean']['output'];
  /** Why it is here. */
  kind: UnmatchedKind;
  /** Why it was matched, offset or dismissed. */
  note?: Maybe<Scalars['String']['output']>;
  /** Whose it is. */
  payer: Payer;
  /** The payer's reason code. */
  reason?: Maybe<Scalars['String']['output']>;
  /** The claim number or other reference that came with it. */
  reference?: Maybe<Scalars['String']['output']>;
  /** What has not been refunded, applied or offset. */
  remaining: Scalars['Money']['output'];
  /** What it came with. */
  remittance: Remittance;
};

/** A page of unmatched money. */
export type UnmatchedMoneyConnection = {
  __typename?: 'UnmatchedMoneyConnection';
  /** Those on this page. */
  nodes: Array<UnmatchedMoney>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Unmatched money, and the claim that it was meant for. */
export type UnmatchedMoneyMatchInput = {
  /** A payer claim to the same payer. */
  payerClaimId: Scalars['ID']['input'];
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
  /** Money of the kind `CLAIM`, of which nothing has been used. */
  unmatchedMoneyId: Scalars['ID']['input'];
};

/** A code that a source reports, and that has no price on its day. */
export type UnpricedCode = {
  __typename?: 'UnpricedCode';
  /** The code that needs a price: the same, or the one that it is mapped to. */
  chargeCode: Scalars['String']['output'];
  /** The code as it was sent. */
  code: Scalars['String']['output'];
  /** Up to five descriptions that it came with. */
  descriptions: Array<Scalars['String']['output']>;
  /** The earliest day of service among them. */
  firstDate: Scalars['Date']['output'];
  /** The latest. */
  lastDate: Scalars['Date']['output'];
  /** How many lines wait for it. */
  lineCount: Scalars['Int']['output'];
  /** How many units they have. */
  quantity: Scalars['Decimal']['output'];
  /** The source's application. */
  sender: Scalars['String']['output'];
  /** The source's id. */
  sourceId: Scalars['ID']['output'];
  /** How many stays they are on. */
  stayCount: Scalars['Int']['output'];
};

/** A room day that has no price yet. */
export type UnpricedDay = {
  __typename?: 'UnpricedDay';
  /** The code that the price list lacks. */
  chargeCode: Scalars['String']['output'];
  /** The day. */
  date: Scalars['Date']['output'];
};

/** A stay whose IN1 segments name payers that are not registered. */
export type UnregisteredPayers = {
  __typename?: 'UnregisteredPayers';
  /** The stay. Null if the message was only about the patient, as an A31 is. */
  admission?: Maybe<Admission>;
  /** The payers, as IN1-3 named them. */
  names: Array<Scalars['String']['output']>;
  /** Whose policies they are. */
  patient: Patient;
};

/** A page of stays. */
export type UnregisteredPayersConnection = {
  __typename?: 'UnregisteredPayersConnection';
  /** The stays on this page. */
  nodes: Array<UnregisteredPayers>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many there are on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A reported line that has reached no stay. */
export type WaitingLine = {
  __typename?: 'WaitingLine';
  /** The sender's code. */
  code: Scalars['String']['output'];
  /** The day of service. */
  date: Scalars['Date']['output'];
  /** The dead letter that holds its message. */
  deadLetterId: Scalars['ID']['output'];
  /** The sender's description. */
  description?: Maybe<Scalars['String']['output']>;
  /** Negative on a credit. */
  quantity: Scalars['Decimal']['output'];
  /** The application of its source. */
  sender: Scalars['String']['output'];
  /** The visit that it names, if it names one. */
  visitNumber?: Maybe<Scalars['String']['output']>;
};

/** A change to what is written off an invoice. */
export type WriteOff = {
  __typename?: 'WriteOff';
  /** Negative when it takes an earlier write-off back. */
  amount: Scalars['Money']['output'];
  /** What brought it about. */
  kind: WriteOffKind;
  /** Whose share it is of. Null for the patient's. */
  payer?: Maybe<Payer>;
  /** Why, if a manager made or withdrew it. */
  reason?: Maybe<Scalars['String']['output']>;
  /** When. */
  recordedAt: Scalars['DateTime']['output'];
  /** By whom, or `system`. */
  recordedByName: Scalars['String']['output'];
};

/** A write-off to make or to withdraw. */
export type WriteOffInput = {
  /** Unless given, all that the party owes on it, or for a withdrawal all that is written off. */
  amount?: InputMaybe<Scalars['Money']['input']>;
  /** An issued invoice. */
  invoiceId: Scalars['ID']['input'];
  /** The payer whose share it is. Without one, it is the patient's. */
  payerCode?: InputMaybe<Scalars['String']['input']>;
  /** Why, for the audit trail. */
  reason: Scalars['String']['input'];
};

/** Why something was written off, or taken back. */
export type WriteOffKind =
  /** A manager gave it up. */
  | 'BAD_DEBT'
  /** A credit note, or an insurer's share, left the patient owing less. */
  | 'CREDITED'
  /** It was paid after all. */
  | 'PAID'
  /** A cash payment left less than `smallBalanceLimit`. */
  | 'SMALL_BALANCE'
  /** A manager withdrew it, or money came off an invoice that had a small balance. */
  | 'WITHDRAWN';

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
  InventoryItem: InventoryItem;
  InventoryMovement: InventoryMovement;
  Invoice: Invoice;
  MedicalOrder: MedicalOrder;
  MedicationAdministration: MedicationAdministration;
  Patient: Patient;
  PsychotherapyActivity: PsychotherapyActivity;
}>;

/** Mapping of federation reference types */
export type FederationReferenceTypes = ResolversObject<{
  Admission:
    ( { __typename: 'Admission' }
    & GraphQLRecursivePick<FederationTypes['Admission'], {"id":true}> );
  AdtMessage:
    ( { __typename: 'AdtMessage' }
    & GraphQLRecursivePick<FederationTypes['AdtMessage'], {"id":true}> );
  InventoryItem:
    ( { __typename: 'InventoryItem' }
    & GraphQLRecursivePick<FederationTypes['InventoryItem'], {"id":true}> );
  InventoryMovement:
    ( { __typename: 'InventoryMovement' }
    & GraphQLRecursivePick<FederationTypes['InventoryMovement'], {"id":true}> );
  Invoice:
    ( { __typename: 'Invoice' }
    & GraphQLRecursivePick<FederationTypes['Invoice'], {"id":true}> );
  MedicalOrder:
    ( { __typename: 'MedicalOrder' }
    & GraphQLRecursivePick<FederationTypes['MedicalOrder'], {"id":true}> );
  MedicationAdministration:
    ( { __typename: 'MedicationAdministration' }
    & GraphQLRecursivePick<FederationTypes['MedicationAdministration'], {"id":true}> );
  Patient:
    ( { __typename: 'Patient' }
    & GraphQLRecursivePick<FederationTypes['Patient'], {"id":true}> );
  PsychotherapyActivity:
    ( { __typename: 'PsychotherapyActivity' }
    & GraphQLRecursivePick<FederationTypes['PsychotherapyActivity'], {"id":true}> );
}>;



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  AccountBalance: ResolverTypeWrapper<AccountBalance>;
  AccountNumber: ResolverTypeWrapper<AccountNumber>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  AccountNumberInput: AccountNumberInput;
  AdjustmentGroup: AdjustmentGroup;
  AdjustmentInput: AdjustmentInput;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Admission: ResolverTypeWrapper<{ id: string }>;
  AdmissionBalance: ResolverTypeWrapper<Omit<AdmissionBalance, 'days'> & { days: Array<ResolversTypes['DailyBalance']> }>;
  AdmissionBilling: ResolverTypeWrapper<StayRow>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AdmissionChangeInput: AdmissionChangeInput;
  AdmissionChangeKind: AdmissionChangeKind;
  AdmissionChangePreview: ResolverTypeWrapper<AdmissionChangePreview>;
  AdmissionLineInput: AdmissionLineInput;
  AdmissionReference: AdmissionReference;
  AdmissionType: AdmissionType;
  AdtMessage: ResolverTypeWrapper<{ id: string }>;
  AgeingBand: ResolverTypeWrapper<AgeingBand>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AllocationInput: AllocationInput;
  AppliedPackage: ResolverTypeWrapper<AppliedPackage>;
  AppliedPackageReference: AppliedPackageReference;
  Approval: ResolverTypeWrapper<ListedRow>;
  ApprovalConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Approval']>>;
  ApprovedAmounts: ApprovedAmounts;
  AuditEntry: ResolverTypeWrapper<AuditEntry>;
  BasketLineInput: BasketLineInput;
  BillDoubt: ResolverTypeWrapper<BillDoubt>;
  BillEffect: ResolverTypeWrapper<BillEffect>;
  BillHold: ResolverTypeWrapper<BillHold>;
  BillHoldReason: BillHoldReason;
  BillReview: ResolverTypeWrapper<ReviewRow>;
  BillStanding: ResolverTypeWrapper<BillStanding>;
  BillingMode: BillingMode;
  BillingSettings: ResolverTypeWrapper<SettingsRow>;
  BillingSettingsInput: BillingSettingsInput;
  BookCheck: ResolverTypeWrapper<BookCheckRow>;
  BookCheckConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['BookCheck']>>;
  CashierClose: ResolverTypeWrapper<CashierCloseRow>;
  CashierCloseConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['CashierClose']>>;
  CashierCloseInput: CashierCloseInput;
  CashierCount: ResolverTypeWrapper<CashierCount>;
  CashierCountInput: CashierCountInput;
  CashierTakings: ResolverTypeWrapper<CashierTakings>;
  CashierTill: ResolverTypeWrapper<Omit<CashierTill, 'closes'> & { closes: Array<ResolversTypes['CashierClose']> }>;
  CategorySummary: ResolverTypeWrapper<CategorySummary>;
  Charge: ResolverTypeWrapper<ChargeRow>;
  ChargeCategory: ChargeCategory;
  ChargeCode: ResolverTypeWrapper<ChargeCodeRow>;
  ChargeCodeConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ChargeCode']>>;
  ChargeCodeInput: ChargeCodeInput;
  ChargeCodeMapping: ResolverTypeWrapper<CodeMappingRow>;
  ChargeCodeMappingConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ChargeCodeMapping']>>;
  ChargeCodeMappingInput: ChargeCodeMappingInput;
  ChargeCodeUpdateInput: ChargeCodeUpdateInput;
  ChargeInput: ChargeInput;
  ChargeReference: ChargeReference;
  ChargeRemoveInput: ChargeRemoveInput;
  ChargeSourceDay: ResolverTypeWrapper<ChargeSourceDay>;
  ChargeSourceKind: ChargeSourceKind;
  ChargeSummary: ResolverTypeWrapper<ChargeSummary>;
  ChargeType: ChargeType;
  ChargeUnit: ChargeUnit;
  Checkout: ResolverTypeWrapper<Checkout>;
  ClosingObstacle: ClosingObstacle;
  CodeTally: ResolverTypeWrapper<CodeTally>;
  CorrectionInput: CorrectionInput;
  Coverage: ResolverTypeWrapper<Coverage>;
  CreditLineInput: CreditLineInput;
  CreditNoteInput: CreditNoteInput;
  DailyBalance: ResolverTypeWrapper<Omit<DailyBalance, 'charges'> & { charges: Array<ResolversTypes['Charge']> }>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DaysToPay: ResolverTypeWrapper<DaysToPayRow>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  Delivery: ResolverTypeWrapper<OutboundTaskRow>;
  Denial: ResolverTypeWrapper<DenialRow>;
  DenialConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Denial']>>;
  DenialCount: ResolverTypeWrapper<DenialCountRow>;
  DepartmentPrice: ResolverTypeWrapper<DepartmentPrice>;
  DepartmentPriceInput: DepartmentPriceInput;
  DepartmentRevenue: ResolverTypeWrapper<DepartmentRevenue>;
  DiscountTerms: ResolverTypeWrapper<DiscountTerms>;
  Discrepancy: ResolverTypeWrapper<Discrepancy>;
  Dispute: ResolverTypeWrapper<Dispute>;
  DisputeStatus: DisputeStatus;
  DocumentLanguage: DocumentLanguage;
  DoubtfulLine: ResolverTypeWrapper<DoubtfulLineRow>;
  ExportFormat: ExportFormat;
  HeldBill: ResolverTypeWrapper<ListedRow>;
  HeldBillConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['HeldBill']>>;
  ImportInput: ImportInput;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  Instalment: ResolverTypeWrapper<Instalment>;
  Insured: ResolverTypeWrapper<Insured>;
  InsuredInput: InsuredInput;
  InventoryItem: ResolverTypeWrapper<{ id: string }>;
  InventoryMovement: ResolverTypeWrapper<{ id: string }>;
  Invoice: ResolverTypeWrapper<InvoiceRow>;
  InvoiceConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Invoice']>>;
  InvoiceCoverageInput: InvoiceCoverageInput;
  InvoiceDiscountInput: InvoiceDiscountInput;
  InvoiceExport: ResolverTypeWrapper<ExportRow>;
  InvoiceExportConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['InvoiceExport']>>;
  InvoiceInput: InvoiceInput;
  InvoiceKind: InvoiceKind;
  InvoiceLine: ResolverTypeWrapper<FullLineRow>;
  InvoiceLineInput: InvoiceLineInput;
  InvoiceReference: InvoiceReference;
  InvoiceStatus: InvoiceStatus;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  JournalEntryKind: JournalEntryKind;
  JournalFormat: JournalFormat;
  JournalPosting: ResolverTypeWrapper<PostingRow>;
  JournalPostingConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['JournalPosting']>>;
  JournalSubject: ResolverTypeWrapper<JournalSubject>;
  JournalSubjectKind: JournalSubjectKind;
  LedgerAccount: LedgerAccount;
  LineCount: ResolverTypeWrapper<LineCount>;
  LineDoubt: LineDoubt;
  LineTally: ResolverTypeWrapper<LineTally>;
  ListOrder: ListOrder;
  LocationInput: LocationInput;
  MedicalOrder: ResolverTypeWrapper<{ id: string }>;
  MedicationAdministration: ResolverTypeWrapper<{ id: string }>;
  MissedCharge: ResolverTypeWrapper<MissedRow>;
  MissedChargeCause: MissedChargeCause;
  MissedChargeReport: ResolverTypeWrapper<Omit<MissedChargeReport, 'nodes'> & { nodes: Array<ResolversTypes['MissedCharge']> }>;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Notification']>>;
  OutstandingBalance: ResolverTypeWrapper<OutstandingRow>;
  OutstandingBalanceConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['OutstandingBalance']>>;
  Package: ResolverTypeWrapper<PackageRow>;
  PackageConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Package']>>;
  PackageInput: PackageInput;
  PackageItem: ResolverTypeWrapper<PackageItem>;
  PackageType: PackageType;
  PackageUse: ResolverTypeWrapper<PackageUse>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>>;
  PartyAgeing: ResolverTypeWrapper<Omit<PartyAgeing, 'payer'> & { payer?: Maybe<ResolversTypes['Payer']> }>;
  Patient: ResolverTypeWrapper<{ id: string }>;
  PatientAccount: ResolverTypeWrapper<PatientAccount>;
  PatientStatement: ResolverTypeWrapper<PatientStatement>;
  Payer: ResolverTypeWrapper<PayerRow>;
  PayerClaim: ResolverTypeWrapper<PayerClaimRow>;
  PayerClaimBatch: ResolverTypeWrapper<PayerClaimBatchRow>;
  PayerClaimBatchConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PayerClaimBatch']>>;
  PayerClaimConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PayerClaim']>>;
  PayerClaimDetails: ResolverTypeWrapper<PayerClaimDetails>;
  PayerClaimDetailsInput: PayerClaimDetailsInput;
  PayerClaimDiagnosis: ResolverTypeWrapper<PayerClaimDiagnosis>;
  PayerClaimDiagnosisInput: PayerClaimDiagnosisInput;
  PayerClaimDoctor: ResolverTypeWrapper<PayerClaimDoctor>;
  PayerClaimDoctorInput: PayerClaimDoctorInput;
  PayerClaimField: PayerClaimField;
  PayerClaimGap: ResolverTypeWrapper<PayerClaimGap>;
  PayerClaimKind: PayerClaimKind;
  PayerClaimRevenueCode: ResolverTypeWrapper<PayerClaimRevenueCode>;
  PayerClaimRevenueCodeInput: PayerClaimRevenueCodeInput;
  PayerClaimStatus: PayerClaimStatus;
  PayerClaimWorklist: PayerClaimWorklist;
  PayerConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Payer']>>;
  PayerCreditApplyInput: PayerCreditApplyInput;
  PayerCreditUse: ResolverTypeWrapper<PayerCreditUseRow>;
  PayerCreditUseConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PayerCreditUse']>>;
  PayerCreditUseKind: PayerCreditUseKind;
  PayerInput: PayerInput;
  PayerRefundInput: PayerRefundInput;
  PayerStatement: ResolverTypeWrapper<PayerStatementRow>;
  PayerStatementLine: ResolverTypeWrapper<StatementLineRow>;
  PayerStatementLineConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['PayerStatementLine']>>;
  PayerStatementTotals: ResolverTypeWrapper<PayerStatementTotals>;
  Payment: ResolverTypeWrapper<PaymentRow>;
  PaymentAllocateInput: PaymentAllocateInput;
  PaymentAllocation: ResolverTypeWrapper<AllocationRow>;
  PaymentConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Payment']>>;
  PaymentInput: PaymentInput;
  PaymentMethod: PaymentMethod;
  PaymentPlanInput: PaymentPlanInput;
  PaymentReference: PaymentReference;
  PaymentRefundInput: PaymentRefundInput;
  PaymentStatus: PaymentStatus;
  PaymentVoiding: ResolverTypeWrapper<PaymentVoiding>;
  PendingApproval: ResolverTypeWrapper<PendingApproval>;
  PeriodReview: ResolverTypeWrapper<PeriodReview>;
  Policy: ResolverTypeWrapper<PolicyRow>;
  PolicyInput: PolicyInput;
  PolicyRequest: ResolverTypeWrapper<PolicyRequest>;
  PolicyTerms: ResolverTypeWrapper<PolicyTerms>;
  PolicyTermsInput: PolicyTermsInput;
  PostalAddress: ResolverTypeWrapper<PostalAddress>;
  PostalAddressInput: PostalAddressInput;
  PreviewedRemittance: ResolverTypeWrapper<Omit<PreviewedRemittance, 'claims' | 'payer'> & { claims: Array<ResolversTypes['RemittedClaim']>, payer: ResolversTypes['Payer'] }>;
  PriceSource: PriceSource;
  Provider: ResolverTypeWrapper<Provider>;
  ProviderAdjustmentInput: ProviderAdjustmentInput;
  ProviderInput: ProviderInput;
  PsychotherapyActivity: ResolverTypeWrapper<{ id: string }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Quote: ResolverTypeWrapper<Omit<Quote, 'shares'> & { shares?: Maybe<Array<ResolversTypes['Share']>> }>;
  QuoteInput: QuoteInput;
  QuoteLine: ResolverTypeWrapper<QuoteLine>;
  Refund: ResolverTypeWrapper<RefundRow>;
  Remittance: ResolverTypeWrapper<RemittanceRow>;
  RemittanceConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Remittance']>>;
  RemittanceInput: RemittanceInput;
  RemittancePreview: ResolverTypeWrapper<Omit<RemittancePreview, 'remittances'> & { remittances: Array<ResolversTypes['PreviewedRemittance']> }>;
  RemittedAdjustment: ResolverTypeWrapper<RemittedAdjustment>;
  RemittedAdjustmentInput: RemittedAdjustmentInput;
  RemittedClaim: ResolverTypeWrapper<RemittedClaimRow>;
  RemittedClaimConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['RemittedClaim']>>;
  RemittedClaimInput: RemittedClaimInput;
  RemittedLine: ResolverTypeWrapper<RemittedLine>;
  RemittedOutcome: RemittedOutcome;
  RemittedTotal: ResolverTypeWrapper<RemittedTotal>;
  Replay: ResolverTypeWrapper<Replay>;
  ReportedLine: ResolverTypeWrapper<Omit<ReportedLine, 'message'> & { message?: Maybe<ResolversTypes['AdtMessage']> }>;
  RequestedTerms: ResolverTypeWrapper<Omit<RequestedTerms, 'tariff'> & { tariff?: Maybe<ResolversTypes['Tariff']> }>;
  RequestedTermsKind: RequestedTermsKind;
  Revenue: ResolverTypeWrapper<Revenue>;
  RevenueBasis: RevenueBasis;
  RevenueCategory: RevenueCategory;
  RevenueGrouping: RevenueGrouping;
  RoomDayRule: RoomDayRule;
  RoomRate: ResolverTypeWrapper<RoomRate>;
  RunningBill: ResolverTypeWrapper<Omit<RunningBill, 'shares'> & { shares?: Maybe<Array<ResolversTypes['Share']>> }>;
  ServiceType: ServiceType;
  Settlement: ResolverTypeWrapper<Settlement>;
  SettlementInput: SettlementInput;
  Share: ResolverTypeWrapper<ShownShareRow>;
  SharePassInput: SharePassInput;
  StatementEntry: ResolverTypeWrapper<StatementEntry>;
  StatementEntryKind: StatementEntryKind;
  Tariff: ResolverTypeWrapper<TariffRow>;
  TariffConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Tariff']>>;
  TariffInput: TariffInput;
  TariffPrice: ResolverTypeWrapper<TariffPrice>;
  TariffPriceConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['TariffPrice']>>;
  TariffPriceInput: TariffPriceInput;
  TariffType: TariffType;
  TenantLocale: ResolverTypeWrapper<TenantLocale>;
  TenderInput: TenderInput;
  TillLine: ResolverTypeWrapper<TillLine>;
  Translation: ResolverTypeWrapper<Translation>;
  TranslationInput: TranslationInput;
  TrialBalance: ResolverTypeWrapper<TrialBalance>;
  UnclaimedShare: ResolverTypeWrapper<UnclaimedRow>;
  UnclaimedShareConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['UnclaimedShare']>>;
  UnclosedCashierDay: ResolverTypeWrapper<UnclosedCashierDay>;
  Underpayment: ResolverTypeWrapper<UnderpaymentRow>;
  UnderpaymentConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Underpayment']>>;
  UninvoicedBill: ResolverTypeWrapper<Omit<UninvoicedBill, 'admission' | 'patient'> & { admission?: Maybe<ResolversTypes['Admission']>, patient?: Maybe<ResolversTypes['Patient']> }>;
  UninvoicedBillConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['UninvoicedBill']>>;
  UninvoicedCare: ResolverTypeWrapper<UninvoicedCare>;
  UnmatchedKind: UnmatchedKind;
  UnmatchedMoney: ResolverTypeWrapper<UnmatchedMoneyRow>;
  UnmatchedMoneyConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['UnmatchedMoney']>>;
  UnmatchedMoneyMatchInput: UnmatchedMoneyMatchInput;
  UnpricedCode: ResolverTypeWrapper<UnpricedCode>;
  UnpricedDay: ResolverTypeWrapper<UnpricedDay>;
  UnregisteredPayers: ResolverTypeWrapper<StayPoliciesRow>;
  UnregisteredPayersConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['UnregisteredPayers']>>;
  WaitingLine: ResolverTypeWrapper<WaitingLine>;
  WriteOff: ResolverTypeWrapper<WriteOffRow>;
  WriteOffInput: WriteOffInput;
  WriteOffKind: WriteOffKind;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  AccountBalance: AccountBalance;
  AccountNumber: AccountNumber;
  String: Scalars['String']['output'];
  AccountNumberInput: AccountNumberInput;
  AdjustmentInput: AdjustmentInput;
  ID: Scalars['ID']['output'];
  Admission: { id: string };
  AdmissionBalance: Omit<AdmissionBalance, 'days'> & { days: Array<ResolversParentTypes['DailyBalance']> };
  AdmissionBilling: StayRow;
  Boolean: Scalars['Boolean']['output'];
  AdmissionChangeInput: AdmissionChangeInput;
  AdmissionChangePreview: AdmissionChangePreview;
  AdmissionLineInput: AdmissionLineInput;
  AdmissionReference: AdmissionReference;
  AdtMessage: { id: string };
  AgeingBand: AgeingBand;
  Int: Scalars['Int']['output'];
  AllocationInput: AllocationInput;
  AppliedPackage: AppliedPackage;
  AppliedPackageReference: AppliedPackageReference;
  Approval: ListedRow;
  ApprovalConnection: import('@wardledger/platform/database').Page<ResolversTypes['Approval']>;
  ApprovedAmounts: ApprovedAmounts;
  AuditEntry: AuditEntry;
  BasketLineInput: BasketLineInput;
  BillDoubt: BillDoubt;
  BillEffect: BillEffect;
  BillHold: BillHold;
  BillReview: ReviewRow;
  BillStanding: BillStanding;
  BillingSettings: SettingsRow;
  BillingSettingsInput: BillingSettingsInput;
  BookCheck: BookCheckRow;
  BookCheckConnection: import('@wardledger/platform/database').Page<ResolversTypes['BookCheck']>;
  CashierClose: CashierCloseRow;
  CashierCloseConnection: import('@wardledger/platform/database').Page<ResolversTypes['CashierClose']>;
  CashierCloseInput: CashierCloseInput;
  CashierCount: CashierCount;
  CashierCountInput: CashierCountInput;
  CashierTakings: CashierTakings;
  CashierTill: Omit<CashierTill, 'closes'> & { closes: Array<ResolversParentTypes['CashierClose']> };
  CategorySummary: CategorySummary;
  Charge: ChargeRow;
  ChargeCode: ChargeCodeRow;
  ChargeCodeConnection: import('@wardledger/platform/database').Page<ResolversTypes['ChargeCode']>;
  ChargeCodeInput: ChargeCodeInput;
  ChargeCodeMapping: CodeMappingRow;
  ChargeCodeMappingConnection: import('@wardledger/platform/database').Page<ResolversTypes['ChargeCodeMapping']>;
  ChargeCodeMappingInput: ChargeCodeMappingInput;
  ChargeCodeUpdateInput: ChargeCodeUpdateInput;
  ChargeInput: ChargeInput;
  ChargeReference: ChargeReference;
  ChargeRemoveInput: ChargeRemoveInput;
  ChargeSourceDay: ChargeSourceDay;
  ChargeSummary: ChargeSummary;
  Checkout: Checkout;
  CodeTally: CodeTally;
  CorrectionInput: CorrectionInput;
  Coverage: Coverage;
  CreditLineInput: CreditLineInput;
  CreditNoteInput: CreditNoteInput;
  DailyBalance: Omit<DailyBalance, 'charges'> & { charges: Array<ResolversParentTypes['Charge']> };
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  DaysToPay: DaysToPayRow;
  Float: Scalars['Float']['output'];
  Decimal: Scalars['Decimal']['output'];
  Delivery: OutboundTaskRow;
  Denial: DenialRow;
  DenialConnection: import('@wardledger/platform/database').Page<ResolversTypes['Denial']>;
  DenialCount: DenialCountRow;
  DepartmentPrice: DepartmentPrice;
  DepartmentPriceInput: DepartmentPriceInput;
  DepartmentRevenue: DepartmentRevenue;
  DiscountTerms: DiscountTerms;
  Discrepancy: Discrepancy;
  Dispute: Dispute;
  DoubtfulLine: DoubtfulLineRow;
  HeldBill: ListedRow;
  HeldBillConnection: import('@wardledger/platform/database').Page<ResolversTypes['HeldBill']>;
  ImportInput: ImportInput;
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  Instalment: Instalment;
  Insured: Insured;
  InsuredInput: InsuredInput;
  InventoryItem: { id: string };
  InventoryMovement: { id: string };
  Invoice: InvoiceRow;
  InvoiceConnection: import('@wardledger/platform/database').Page<ResolversTypes['Invoice']>;
  InvoiceCoverageInput: InvoiceCoverageInput;
  InvoiceDiscountInput: InvoiceDiscountInput;
  InvoiceExport: ExportRow;
  InvoiceExportConnection: import('@wardledger/platform/database').Page<ResolversTypes['InvoiceExport']>;
  InvoiceInput: InvoiceInput;
  InvoiceLine: FullLineRow;
  InvoiceLineInput: InvoiceLineInput;
  InvoiceReference: InvoiceReference;
  JSON: Scalars['JSON']['output'];
  JournalPosting: PostingRow;
  JournalPostingConnection: import('@wardledger/platform/database').Page<ResolversTypes['JournalPosting']>;
  JournalSubject: JournalSubject;
  LineCount: LineCount;
  LineTally: LineTally;
  LocationInput: LocationInput;
  MedicalOrder: { id: string };
  MedicationAdministration: { id: string };
  MissedCharge: MissedRow;
  MissedChargeReport: Omit<MissedChargeReport, 'nodes'> & { nodes: Array<ResolversParentTypes['MissedCharge']> };
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Notification']>;
  OutstandingBalance: OutstandingRow;
  OutstandingBalanceConnection: import('@wardledger/platform/database').Page<ResolversTypes['OutstandingBalance']>;
  Package: PackageRow;
  PackageConnection: import('@wardledger/platform/database').Page<ResolversTypes['Package']>;
  PackageInput: PackageInput;
  PackageItem: PackageItem;
  PackageUse: PackageUse;
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>;
  PartyAgeing: Omit<PartyAgeing, 'payer'> & { payer?: Maybe<ResolversParentTypes['Payer']> };
  Patient: { id: string };
  PatientAccount: PatientAccount;
  PatientStatement: PatientStatement;
  Payer: PayerRow;
  PayerClaim: PayerClaimRow;
  PayerClaimBatch: PayerClaimBatchRow;
  PayerClaimBatchConnection: import('@wardledger/platform/database').Page<ResolversTypes['PayerClaimBatch']>;
  PayerClaimConnection: import('@wardledger/platform/database').Page<ResolversTypes['PayerClaim']>;
  PayerClaimDetails: PayerClaimDetails;
  PayerClaimDetailsInput: PayerClaimDetailsInput;
  PayerClaimDiagnosis: PayerClaimDiagnosis;
  PayerClaimDiagnosisInput: PayerClaimDiagnosisInput;
  PayerClaimDoctor: PayerClaimDoctor;
  PayerClaimDoctorInput: PayerClaimDoctorInput;
  PayerClaimGap: PayerClaimGap;
  PayerClaimRevenueCode: PayerClaimRevenueCode;
  PayerClaimRevenueCodeInput: PayerClaimRevenueCodeInput;
  PayerConnection: import('@wardledger/platform/database').Page<ResolversTypes['Payer']>;
  PayerCreditApplyInput: PayerCreditApplyInput;
  PayerCreditUse: PayerCreditUseRow;
  PayerCreditUseConnection: import('@wardledger/platform/database').Page<ResolversTypes['PayerCreditUse']>;
  PayerInput: PayerInput;
  PayerRefundInput: PayerRefundInput;
  PayerStatement: PayerStatementRow;
  PayerStatementLine: StatementLineRow;
  PayerStatementLineConnection: import('@wardledger/platform/database').Page<ResolversTypes['PayerStatementLine']>;
  PayerStatementTotals: PayerStatementTotals;
  Payment: PaymentRow;
  PaymentAllocateInput: PaymentAllocateInput;
  PaymentAllocation: AllocationRow;
  PaymentConnection: import('@wardledger/platform/database').Page<ResolversTypes['Payment']>;
  PaymentInput: PaymentInput;
  PaymentPlanInput: PaymentPlanInput;
  PaymentReference: PaymentReference;
  PaymentRefundInput: PaymentRefundInput;
  PaymentVoiding: PaymentVoiding;
  PendingApproval: PendingApproval;
  PeriodReview: PeriodReview;
  Policy: PolicyRow;
  PolicyInput: PolicyInput;
  PolicyRequest: PolicyRequest;
  PolicyTerms: PolicyTerms;
  PolicyTermsInput: PolicyTermsInput;
  PostalAddress: PostalAddress;
  PostalAddressInput: PostalAddressInput;
  PreviewedRemittance: Omit<PreviewedRemittance, 'claims' | 'payer'> & { claims: Array<ResolversParentTypes['RemittedClaim']>, payer: ResolversParentTypes['Payer'] };
  Provider: Provider;
  ProviderAdjustmentInput: ProviderAdjustmentInput;
  ProviderInput: ProviderInput;
  PsychotherapyActivity: { id: string };
  Query: Record<PropertyKey, never>;
  Quote: Omit<Quote, 'shares'> & { shares?: Maybe<Array<ResolversParentTypes['Share']>> };
  QuoteInput: QuoteInput;
  QuoteLine: QuoteLine;
  Refund: RefundRow;
  Remittance: RemittanceRow;
  RemittanceConnection: import('@wardledger/platform/database').Page<ResolversTypes['Remittance']>;
  RemittanceInput: RemittanceInput;
  RemittancePreview: Omit<RemittancePreview, 'remittances'> & { remittances: Array<ResolversParentTypes['PreviewedRemittance']> };
  RemittedAdjustment: RemittedAdjustment;
  RemittedAdjustmentInput: RemittedAdjustmentInput;
  RemittedClaim: RemittedClaimRow;
  RemittedClaimConnection: import('@wardledger/platform/database').Page<ResolversTypes['RemittedClaim']>;
  RemittedClaimInput: RemittedClaimInput;
  RemittedLine: RemittedLine;
  RemittedTotal: RemittedTotal;
  Replay: Replay;
  ReportedLine: Omit<ReportedLine, 'message'> & { message?: Maybe<ResolversParentTypes['AdtMessage']> };
  RequestedTerms: Omit<RequestedTerms, 'tariff'> & { tariff?: Maybe<ResolversParentTypes['Tariff']> };
  Revenue: Revenue;
  RoomRate: RoomRate;
  RunningBill: Omit<RunningBill, 'shares'> & { shares?: Maybe<Array<ResolversParentTypes['Share']>> };
  Settlement: Settlement;
  SettlementInput: SettlementInput;
  Share: ShownShareRow;
  SharePassInput: SharePassInput;
  StatementEntry: StatementEntry;
  Tariff: TariffRow;
  TariffConnection: import('@wardledger/platform/database').Page<ResolversTypes['Tariff']>;
  TariffInput: TariffInput;
  TariffPrice: TariffPrice;
  TariffPriceConnection: import('@wardledger/platform/database').Page<ResolversTypes['TariffPrice']>;
  TariffPriceInput: TariffPriceInput;
  TenantLocale: TenantLocale;
  TenderInput: TenderInput;
  TillLine: TillLine;
  Translation: Translation;
  TranslationInput: TranslationInput;
  TrialBalance: TrialBalance;
  UnclaimedShare: UnclaimedRow;
  UnclaimedShareConnection: import('@wardledger/platform/database').Page<ResolversTypes['UnclaimedShare']>;
  UnclosedCashierDay: UnclosedCashierDay;
  Underpayment: UnderpaymentRow;
  UnderpaymentConnection: import('@wardledger/platform/database').Page<ResolversTypes['Underpayment']>;
  UninvoicedBill: Omit<UninvoicedBill, 'admission' | 'patient'> & { admission?: Maybe<ResolversParentTypes['Admission']>, patient?: Maybe<ResolversParentTypes['Patient']> };
  UninvoicedBillConnection: import('@wardledger/platform/database').Page<ResolversTypes['UninvoicedBill']>;
  UninvoicedCare: UninvoicedCare;
  UnmatchedMoney: UnmatchedMoneyRow;
  UnmatchedMoneyConnection: import('@wardledger/platform/database').Page<ResolversTypes['UnmatchedMoney']>;
  UnmatchedMoneyMatchInput: UnmatchedMoneyMatchInput;
  UnpricedCode: UnpricedCode;
  UnpricedDay: UnpricedDay;
  UnregisteredPayers: StayPoliciesRow;
  UnregisteredPayersConnection: import('@wardledger/platform/database').Page<ResolversTypes['UnregisteredPayers']>;
  WaitingLine: WaitingLine;
  WriteOff: WriteOffRow;
  WriteOffInput: WriteOffInput;
}>;

export type AccountBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AccountBalance'] = ResolversParentTypes['AccountBalance']> = ResolversObject<{
  account?: Resolver<ResolversTypes['LedgerAccount'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  debit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  opening?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type AccountNumberResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AccountNumber'] = ResolversParentTypes['AccountNumber']> = ResolversObject<{
  account?: Resolver<ResolversTypes['LedgerAccount'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AdmissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Admission'] = ResolversParentTypes['Admission'], FederationReferenceType extends FederationReferenceTypes['Admission'] = FederationReferenceTypes['Admission']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Admission']> | FederationReferenceType, FederationReferenceType, ContextType>;
  balance?: Resolver<Maybe<ResolversTypes['AdmissionBalance']>, ParentType, ContextType, Partial<AdmissionBalanceArgs>>;
  billReview?: Resolver<Maybe<ResolversTypes['BillReview']>, ParentType, ContextType>;
  billing?: Resolver<Maybe<ResolversTypes['AdmissionBilling']>, ParentType, ContextType>;
  chargeHistory?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType, Partial<AdmissionChargeHistoryArgs>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoices?: Resolver<Maybe<Array<ResolversTypes['Invoice']>>, ParentType, ContextType>;
  runningBill?: Resolver<Maybe<ResolversTypes['RunningBill']>, ParentType, ContextType>;
}>;

export type AdmissionBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionBalance'] = ResolversParentTypes['AdmissionBalance']> = ResolversObject<{
  days?: Resolver<Array<ResolversTypes['DailyBalance']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type AdmissionBillingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionBilling'] = ResolversParentTypes['AdmissionBilling']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  billedThrough?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  checkout?: Resolver<ResolversTypes['Checkout'], ParentType, ContextType>;
  closedUnbilled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  heldUntil?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  stale?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  unpricedDays?: Resolver<Array<ResolversTypes['UnpricedDay']>, ParentType, ContextType>;
}>;

export type AdmissionChangePreviewResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdmissionChangePreview'] = ResolversParentTypes['AdmissionChangePreview']> = ResolversObject<{
  difference?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  isInvoiced?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  totalAfter?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalBefore?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type AdtMessageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AdtMessage'] = ResolversParentTypes['AdtMessage'], FederationReferenceType extends FederationReferenceTypes['AdtMessage'] = FederationReferenceTypes['AdtMessage']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AdtMessage']> | FederationReferenceType, FederationReferenceType, ContextType>;
  charges?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type AgeingBandResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AgeingBand'] = ResolversParentTypes['AgeingBand']> = ResolversObject<{
  fromDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  invoiceCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type AppliedPackageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AppliedPackage'] = ResolversParentTypes['AppliedPackage']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  coversLaterVisits?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PackageUse']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  until?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
}>;

export type ApprovalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Approval'] = ResolversParentTypes['Approval']> = ResolversObject<{
  checkoutOverride?: Resolver<Maybe<ResolversTypes['AdmissionBilling']>, ParentType, ContextType>;
  invoice?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  policy?: Resolver<Maybe<ResolversTypes['Policy']>, ParentType, ContextType>;
}>;

export type ApprovalConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ApprovalConnection'] = ResolversParentTypes['ApprovalConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Approval']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type AuditEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = ResolversObject<{
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BillDoubtResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillDoubt'] = ResolversParentTypes['BillDoubt']> = ResolversObject<{
  holdsInvoice?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BillEffectResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillEffect'] = ResolversParentTypes['BillEffect']> = ResolversObject<{
  after?: Resolver<ResolversTypes['BillStanding'], ParentType, ContextType>;
  before?: Resolver<ResolversTypes['BillStanding'], ParentType, ContextType>;
}>;

export type BillHoldResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillHold'] = ResolversParentTypes['BillHold']> = ResolversObject<{
  codes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  doubt?: Resolver<Maybe<ResolversTypes['BillDoubt']>, ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['BillHoldReason'], ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
}>;

export type BillReviewResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillReview'] = ResolversParentTypes['BillReview']> = ResolversObject<{
  categories?: Resolver<Array<ResolversTypes['CategorySummary']>, ParentType, ContextType>;
  doubts?: Resolver<Array<ResolversTypes['BillDoubt']>, ParentType, ContextType>;
  draft?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  missedCharges?: Resolver<Maybe<Array<ResolversTypes['MissedCharge']>>, ParentType, ContextType>;
  reductions?: Resolver<Array<ResolversTypes['Charge']>, ParentType, ContextType>;
  unusedReductions?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  waivers?: Resolver<Array<ResolversTypes['Charge']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type BillStandingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillStanding'] = ResolversParentTypes['BillStanding']> = ResolversObject<{
  allowed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  deposit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  drafted?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  insurerDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  issued?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  patientDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payerCredit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  writtenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type BillingSettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingSettings'] = ResolversParentTypes['BillingSettings']> = ResolversObject<{
  accountNumbers?: Resolver<Array<ResolversTypes['AccountNumber']>, ParentType, ContextType>;
  approveDeskTerms?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  autoFinalizeOnDischarge?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  autoGenerateInvoice?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  billDischargeDay?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  billHoldHours?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  billingContact?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  closedThrough?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  consultationChargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dailyMealRate?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  documentLanguage?: Resolver<ResolversTypes['DocumentLanguage'], ParentType, ContextType>;
  documentRegion?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  electroshockBasePrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  exportToHis?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasHisApiKey?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hisApiEndpoint?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hisBillingSystem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hisExportFormat?: Resolver<ResolversTypes['ExportFormat'], ParentType, ContextType>;
  invoiceOnVisitComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  invoicingEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  ketamineBasePrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  leaveRoomPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  mailDocuments?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['BillingMode'], ParentType, ContextType>;
  organisationAddress?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  organisationName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ownDepartments?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  packagesEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  paymentInstructionTranslations?: Resolver<Array<ResolversTypes['Translation']>, ParentType, ContextType>;
  paymentInstructions?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  paymentTermDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  paymentsEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  provider?: Resolver<Maybe<ResolversTypes['Provider']>, ParentType, ContextType>;
  reminderIntervalDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  requireSettlementBeforeCheckout?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  roomDayRule?: Resolver<ResolversTypes['RoomDayRule'], ParentType, ContextType>;
  roomGraceMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  smallBalanceLimit?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  staleStayDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  tariffsEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  taxEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BookCheckResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BookCheck'] = ResolversParentTypes['BookCheck']> = ResolversObject<{
  discrepancies?: Resolver<Array<ResolversTypes['Discrepancy']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  notes?: Resolver<Array<ResolversTypes['Discrepancy']>, ParentType, ContextType>;
  ranAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
}>;

export type BookCheckConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BookCheckConnection'] = ResolversParentTypes['BookCheckConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['BookCheck']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type CashierCloseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CashierClose'] = ResolversParentTypes['CashierClose']> = ResolversObject<{
  cashDifference?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  closedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  closedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  counts?: Resolver<Array<ResolversTypes['CashierCount']>, ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  openingFloat?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type CashierCloseConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CashierCloseConnection'] = ResolversParentTypes['CashierCloseConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['CashierClose']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type CashierCountResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CashierCount'] = ResolversParentTypes['CashierCount']> = ResolversObject<{
  counted?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  difference?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  expected?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
}>;

export type CashierTakingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CashierTakings'] = ResolversParentTypes['CashierTakings']> = ResolversObject<{
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  earlierPeriods?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  failed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  received?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refunded?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type CashierTillResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CashierTill'] = ResolversParentTypes['CashierTill']> = ResolversObject<{
  canClose?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  closes?: Resolver<Array<ResolversTypes['CashierClose']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  lastFloat?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['TillLine']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type CategorySummaryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CategorySummary'] = ResolversParentTypes['CategorySummary']> = ResolversObject<{
  category?: Resolver<Maybe<ResolversTypes['ChargeCategory']>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ChargeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Charge'] = ResolversParentTypes['Charge']> = ResolversObject<{
  activity?: Resolver<Maybe<ResolversTypes['PsychotherapyActivity']>, ParentType, ContextType>;
  administration?: Resolver<Maybe<ResolversTypes['MedicationAdministration']>, ParentType, ContextType>;
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  category?: Resolver<Maybe<ResolversTypes['ChargeCategory']>, ParentType, ContextType>;
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  day?: Resolver<Maybe<ResolversTypes['DailyBalance']>, ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inventoryItem?: Resolver<Maybe<ResolversTypes['InventoryItem']>, ParentType, ContextType>;
  invoice?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  invoiced?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  listPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  movement?: Resolver<Maybe<ResolversTypes['InventoryMovement']>, ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['MedicalOrder']>, ParentType, ContextType>;
  package?: Resolver<Maybe<ResolversTypes['Package']>, ParentType, ContextType>;
  performedBy?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  postedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  priceSource?: Resolver<ResolversTypes['PriceSource'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reportedLine?: Resolver<Maybe<ResolversTypes['ReportedLine']>, ParentType, ContextType>;
  reverses?: Resolver<Maybe<ResolversTypes['Charge']>, ParentType, ContextType>;
  sourceKind?: Resolver<ResolversTypes['ChargeSourceKind'], ParentType, ContextType>;
  sourceReference?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType>;
  tariffPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ChargeType'], ParentType, ContextType>;
  unitPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  unused?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  waived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  waiverLifted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ChargeCodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCode'] = ResolversParentTypes['ChargeCode']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  basePrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['ChargeCategory'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  departmentPrices?: Resolver<Array<ResolversTypes['DepartmentPrice']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  effectiveFrom?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  effectiveUntil?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ramqCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  revenueCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  serviceType?: Resolver<ResolversTypes['ServiceType'], ParentType, ContextType>;
  taxRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['ChargeUnit'], ParentType, ContextType>;
}>;

export type ChargeCodeConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCodeConnection'] = ResolversParentTypes['ChargeCodeConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ChargeCode']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ChargeCodeMappingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCodeMapping'] = ResolversParentTypes['ChargeCodeMapping']> = ResolversObject<{
  chargeCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type ChargeCodeMappingConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeCodeMappingConnection'] = ResolversParentTypes['ChargeCodeMappingConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ChargeCodeMapping']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ChargeSourceDayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeSourceDay'] = ResolversParentTypes['ChargeSourceDay']> = ResolversObject<{
  codes?: Resolver<Array<ResolversTypes['CodeTally']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['LineTally'], ParentType, ContextType>;
}>;

export type ChargeSummaryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ChargeSummary'] = ResolversParentTypes['ChargeSummary']> = ResolversObject<{
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ChargeType'], ParentType, ContextType>;
}>;

export type CheckoutResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Checkout'] = ResolversParentTypes['Checkout']> = ResolversObject<{
  clearedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  clearedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  overridden?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  overrideReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  overrideRequestedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unissued?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type CodeTallyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CodeTally'] = ResolversParentTypes['CodeTally']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tally?: Resolver<ResolversTypes['LineTally'], ParentType, ContextType>;
}>;

export type CoverageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Coverage'] = ResolversParentTypes['Coverage']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  authorisation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  insurer?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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

export type DaysToPayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DaysToPay'] = ResolversParentTypes['DaysToPay']> = ResolversObject<{
  average?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  claimCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  longest?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  median?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
}>;

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export type DeliveryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Delivery'] = ResolversParentTypes['Delivery']> = ResolversObject<{
  attempts?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  doneAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  recipient?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type DenialResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Denial'] = ResolversParentTypes['Denial']> = ResolversObject<{
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payerClaim?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType>;
  reasons?: Resolver<Array<ResolversTypes['RemittedAdjustment']>, ParentType, ContextType>;
}>;

export type DenialConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DenialConnection'] = ResolversParentTypes['DenialConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Denial']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type DenialCountResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DenialCount'] = ResolversParentTypes['DenialCount']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['AdjustmentGroup']>, ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type DepartmentPriceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DepartmentPrice'] = ResolversParentTypes['DepartmentPrice']> = ResolversObject<{
  department?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type DepartmentRevenueResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DepartmentRevenue'] = ResolversParentTypes['DepartmentRevenue']> = ResolversObject<{
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  discounts?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  earlierPeriods?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type DiscountTermsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DiscountTerms'] = ResolversParentTypes['DiscountTerms']> = ResolversObject<{
  amount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  percent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  requestedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type DiscrepancyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Discrepancy'] = ResolversParentTypes['Discrepancy']> = ResolversObject<{
  check?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type DisputeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Dispute'] = ResolversParentTypes['Dispute']> = ResolversObject<{
  raisedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  raisedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resolution?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DisputeStatus'], ParentType, ContextType>;
}>;

export type DoubtfulLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DoubtfulLine'] = ResolversParentTypes['DoubtfulLine']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['LineDoubt'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sender?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceReference?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type HeldBillResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['HeldBill'] = ResolversParentTypes['HeldBill']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  draft?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  holds?: Resolver<Array<ResolversTypes['BillHold']>, ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
}>;

export type HeldBillConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['HeldBillConnection'] = ResolversParentTypes['HeldBillConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['HeldBill']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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

export type InstalmentResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Instalment'] = ResolversParentTypes['Instalment']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  dueOn?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
}>;

export type InsuredResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Insured'] = ResolversParentTypes['Insured']> = ResolversObject<{
  familyName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  relationship?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type InventoryItemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryItem'] = ResolversParentTypes['InventoryItem'], FederationReferenceType extends FederationReferenceTypes['InventoryItem'] = FederationReferenceTypes['InventoryItem']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['InventoryItem']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type InventoryMovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InventoryMovement'] = ResolversParentTypes['InventoryMovement'], FederationReferenceType extends FederationReferenceTypes['InventoryMovement'] = FederationReferenceTypes['InventoryMovement']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['InventoryMovement']> | FederationReferenceType, FederationReferenceType, ContextType>;
  charges?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type InvoiceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Invoice'] = ResolversParentTypes['Invoice'], FederationReferenceType extends FederationReferenceTypes['Invoice'] = FederationReferenceTypes['Invoice']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Invoice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  allocations?: Resolver<Maybe<Array<ResolversTypes['PaymentAllocation']>>, ParentType, ContextType>;
  allowed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  approvedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  auditTrail?: Resolver<Maybe<Array<ResolversTypes['AuditEntry']>>, ParentType, ContextType>;
  awaitingApproval?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  categorySummary?: Resolver<Array<ResolversTypes['CategorySummary']>, ParentType, ContextType>;
  chargeSummary?: Resolver<Array<ResolversTypes['ChargeSummary']>, ParentType, ContextType>;
  coverage?: Resolver<Maybe<ResolversTypes['Coverage']>, ParentType, ContextType>;
  credited?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  deliveries?: Resolver<Maybe<Array<ResolversTypes['Delivery']>>, ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  discountTerms?: Resolver<Maybe<ResolversTypes['DiscountTerms']>, ParentType, ContextType>;
  dispute?: Resolver<Maybe<ResolversTypes['Dispute']>, ParentType, ContextType>;
  dueOn?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  emergencyDischarge?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  exportedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  hisInvoiceId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  instalments?: Resolver<Array<ResolversTypes['Instalment']>, ParentType, ContextType>;
  insurerDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  issuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  issuedByName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['InvoiceKind'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['InvoiceLine']>, ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
  overdue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  packages?: Resolver<Array<ResolversTypes['AppliedPackage']>, ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  patientDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payerClaimDetails?: Resolver<Maybe<ResolversTypes['PayerClaimDetails']>, ParentType, ContextType>;
  payerClaims?: Resolver<Array<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
  pdfPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pendingApproval?: Resolver<Maybe<ResolversTypes['PendingApproval']>, ParentType, ContextType>;
  reissues?: Resolver<Maybe<Array<ResolversTypes['Invoice']>>, ParentType, ContextType>;
  reminderCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  requestedTerms?: Resolver<Maybe<Array<ResolversTypes['RequestedTerms']>>, ParentType, ContextType>;
  shares?: Resolver<Array<ResolversTypes['Share']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['InvoiceStatus'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  writeOffs?: Resolver<Array<ResolversTypes['WriteOff']>, ParentType, ContextType>;
  writtenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type InvoiceConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InvoiceConnection'] = ResolversParentTypes['InvoiceConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Invoice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InvoiceExportResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InvoiceExport'] = ResolversParentTypes['InvoiceExport']> = ResolversObject<{
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  format?: Resolver<ResolversTypes['ExportFormat'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoiceIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type InvoiceExportConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['InvoiceExportConnection'] = ResolversParentTypes['InvoiceExportConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['InvoiceExport']>, ParentType, ContextType>;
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

export type JournalPostingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['JournalPosting'] = ResolversParentTypes['JournalPosting']> = ResolversObject<{
  account?: Resolver<ResolversTypes['LedgerAccount'], ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  debit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  entryId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['JournalEntryKind'], ParentType, ContextType>;
  lateFor?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  subject?: Resolver<Maybe<ResolversTypes['JournalSubject']>, ParentType, ContextType>;
  subjectId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type JournalPostingConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['JournalPostingConnection'] = ResolversParentTypes['JournalPostingConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['JournalPosting']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type JournalSubjectResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['JournalSubject'] = ResolversParentTypes['JournalSubject']> = ResolversObject<{
  kind?: Resolver<ResolversTypes['JournalSubjectKind'], ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type LineCountResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LineCount'] = ResolversParentTypes['LineCount']> = ResolversObject<{
  lines?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
}>;

export type LineTallyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LineTally'] = ResolversParentTypes['LineTally']> = ResolversObject<{
  billed?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
  credited?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
  notBilled?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
  received?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
  repeated?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
  waiting?: Resolver<ResolversTypes['LineCount'], ParentType, ContextType>;
}>;

export type MedicalOrderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicalOrder'] = ResolversParentTypes['MedicalOrder'], FederationReferenceType extends FederationReferenceTypes['MedicalOrder'] = FederationReferenceTypes['MedicalOrder']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['MedicalOrder']> | FederationReferenceType, FederationReferenceType, ContextType>;
  charges?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type MedicationAdministrationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MedicationAdministration'] = ResolversParentTypes['MedicationAdministration'], FederationReferenceType extends FederationReferenceTypes['MedicationAdministration'] = FederationReferenceTypes['MedicationAdministration']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['MedicationAdministration']> | FederationReferenceType, FederationReferenceType, ContextType>;
  charges?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type MissedChargeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MissedCharge'] = ResolversParentTypes['MissedCharge']> = ResolversObject<{
  admission?: Resolver<ResolversTypes['Admission'], ParentType, ContextType>;
  amount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  cause?: Resolver<ResolversTypes['MissedChargeCause'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceKind?: Resolver<Maybe<ResolversTypes['ChargeSourceKind']>, ParentType, ContextType>;
  sourceReference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type MissedChargeReportResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MissedChargeReport'] = ResolversParentTypes['MissedChargeReport']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['MissedCharge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  staysChecked?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  waitingLines?: Resolver<Array<ResolversTypes['WaitingLine']>, ParentType, ContextType>;
}>;

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  adjustmentCreate?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationAdjustmentCreateArgs, 'input'>>;
  adjustmentWithdraw?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationAdjustmentWithdrawArgs, 'chargeId' | 'reason'>>;
  admissionBillingConfirm?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionBillingConfirmArgs, 'admissionId'>>;
  admissionBillingReplay?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionBillingReplayArgs, 'admissionId'>>;
  admissionCheckout?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionCheckoutArgs, 'admissionId'>>;
  admissionCheckoutOverride?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionCheckoutOverrideArgs, 'admissionId' | 'reason'>>;
  admissionCheckoutOverrideRequest?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationAdmissionCheckoutOverrideRequestArgs, 'admissionId' | 'reason'>>;
  admissionLineAdd?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationAdmissionLineAddArgs, 'input'>>;
  admissionSettle?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationAdmissionSettleArgs, 'input'>>;
  billingNotificationMarkRead?: Resolver<ResolversTypes['Notification'], ParentType, ContextType, RequireFields<MutationBillingNotificationMarkReadArgs, 'id'>>;
  billingParkedEventResolve?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationBillingParkedEventResolveArgs, 'id' | 'notes'>>;
  billingParkedEventRetry?: Resolver<ResolversTypes['ParkedEvent'], ParentType, ContextType, RequireFields<MutationBillingParkedEventRetryArgs, 'id'>>;
  billingSettingsUpdate?: Resolver<ResolversTypes['BillingSettings'], ParentType, ContextType, RequireFields<MutationBillingSettingsUpdateArgs, 'input'>>;
  bookCheckRun?: Resolver<ResolversTypes['BookCheck'], ParentType, ContextType>;
  cashierDayClose?: Resolver<ResolversTypes['CashierClose'], ParentType, ContextType, RequireFields<MutationCashierDayCloseArgs, 'input'>>;
  chargeCodeCreate?: Resolver<ResolversTypes['ChargeCode'], ParentType, ContextType, RequireFields<MutationChargeCodeCreateArgs, 'input'>>;
  chargeCodeMap?: Resolver<ResolversTypes['ChargeCodeMapping'], ParentType, ContextType, RequireFields<MutationChargeCodeMapArgs, 'input'>>;
  chargeCodeUpdate?: Resolver<ResolversTypes['ChargeCode'], ParentType, ContextType, RequireFields<MutationChargeCodeUpdateArgs, 'id' | 'input'>>;
  chargeCodesImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationChargeCodesImportArgs, 'input'>>;
  chargeCreate?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationChargeCreateArgs, 'input'>>;
  chargeRemove?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationChargeRemoveArgs, 'input'>>;
  creditNoteIssue?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationCreditNoteIssueArgs, 'input'>>;
  invoiceCancel?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceCancelArgs, 'id' | 'reason'>>;
  invoiceCoverageSet?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceCoverageSetArgs, 'input'>>;
  invoiceCreate?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceCreateArgs, 'input'>>;
  invoiceDiscountApply?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDiscountApplyArgs, 'input'>>;
  invoiceDiscountApprove?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDiscountApproveArgs, 'id'>>;
  invoiceDiscountReject?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDiscountRejectArgs, 'id' | 'reason'>>;
  invoiceDiscountRemove?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDiscountRemoveArgs, 'id'>>;
  invoiceDispute?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDisputeArgs, 'id' | 'reason'>>;
  invoiceDisputeEscalate?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDisputeEscalateArgs, 'id' | 'reason'>>;
  invoiceDisputeResolve?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceDisputeResolveArgs, 'id' | 'reason'>>;
  invoiceExportCreate?: Resolver<ResolversTypes['InvoiceExport'], ParentType, ContextType, Partial<MutationInvoiceExportCreateArgs>>;
  invoiceFinalize?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceFinalizeArgs, 'id'>>;
  invoiceGenerate?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceGenerateArgs, 'admissionId'>>;
  invoiceInterimIssue?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceInterimIssueArgs, 'admissionId'>>;
  invoiceLineAdd?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceLineAddArgs, 'input'>>;
  invoiceMail?: Resolver<ResolversTypes['Delivery'], ParentType, ContextType, RequireFields<MutationInvoiceMailArgs, 'id'>>;
  invoiceNotesSet?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceNotesSetArgs, 'id'>>;
  invoicePackageApply?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoicePackageApplyArgs, 'invoiceId' | 'packageCode'>>;
  invoicePackageRemove?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoicePackageRemoveArgs, 'invoiceId' | 'packageCode'>>;
  invoicePoliciesApply?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoicePoliciesApplyArgs, 'id'>>;
  invoiceRebill?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceRebillArgs, 'id' | 'reason'>>;
  invoiceRefund?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceRefundArgs, 'id' | 'reason'>>;
  invoiceSharePassOn?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceSharePassOnArgs, 'input'>>;
  invoiceTariffApply?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceTariffApplyArgs, 'invoiceId'>>;
  invoiceWaiversLift?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceWaiversLiftArgs, 'id' | 'reason'>>;
  invoiceWriteOff?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceWriteOffArgs, 'input'>>;
  invoiceWriteOffWithdraw?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationInvoiceWriteOffWithdrawArgs, 'input'>>;
  missedChargesReplay?: Resolver<ResolversTypes['Replay'], ParentType, ContextType, RequireFields<MutationMissedChargesReplayArgs, 'includeBillingOff'>>;
  packageSave?: Resolver<ResolversTypes['Package'], ParentType, ContextType, RequireFields<MutationPackageSaveArgs, 'input'>>;
  patientTariffAssign?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPatientTariffAssignArgs, 'patientId'>>;
  payerClaimBatchCreate?: Resolver<ResolversTypes['PayerClaimBatch'], ParentType, ContextType, RequireFields<MutationPayerClaimBatchCreateArgs, 'payerCode'>>;
  payerClaimCreate?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationPayerClaimCreateArgs, 'invoiceId'>>;
  payerClaimDetailsSet?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationPayerClaimDetailsSetArgs, 'input'>>;
  payerClaimMarkSent?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationPayerClaimMarkSentArgs, 'id'>>;
  payerClaimPayerNumberSet?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationPayerClaimPayerNumberSetArgs, 'id' | 'payerNumber'>>;
  payerClaimReplace?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationPayerClaimReplaceArgs, 'id'>>;
  payerClaimVoid?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationPayerClaimVoidArgs, 'id'>>;
  payerCreditApply?: Resolver<ResolversTypes['PayerCreditUse'], ParentType, ContextType, RequireFields<MutationPayerCreditApplyArgs, 'input'>>;
  payerRefund?: Resolver<ResolversTypes['PayerCreditUse'], ParentType, ContextType, RequireFields<MutationPayerRefundArgs, 'input'>>;
  payerSave?: Resolver<ResolversTypes['Payer'], ParentType, ContextType, RequireFields<MutationPayerSaveArgs, 'input'>>;
  paymentAllocate?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentAllocateArgs, 'input'>>;
  paymentClear?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentClearArgs, 'id'>>;
  paymentFail?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentFailArgs, 'id' | 'reason'>>;
  paymentPlanCreate?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType, RequireFields<MutationPaymentPlanCreateArgs, 'input'>>;
  paymentReceiptMail?: Resolver<ResolversTypes['Delivery'], ParentType, ContextType, RequireFields<MutationPaymentReceiptMailArgs, 'id'>>;
  paymentRecord?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentRecordArgs, 'input'>>;
  paymentRefund?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentRefundArgs, 'input'>>;
  paymentStatusImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationPaymentStatusImportArgs, 'input'>>;
  paymentUnallocate?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentUnallocateArgs, 'input'>>;
  paymentVoid?: Resolver<ResolversTypes['Payment'], ParentType, ContextType, RequireFields<MutationPaymentVoidArgs, 'id' | 'reason'>>;
  periodClose?: Resolver<ResolversTypes['BillingSettings'], ParentType, ContextType, RequireFields<MutationPeriodCloseArgs, 'through'>>;
  policyApprove?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPolicyApproveArgs, 'id'>>;
  policyReject?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPolicyRejectArgs, 'id' | 'reason'>>;
  policyRemove?: Resolver<ResolversTypes['Patient'], ParentType, ContextType, RequireFields<MutationPolicyRemoveArgs, 'id' | 'reason'>>;
  policySave?: Resolver<ResolversTypes['Policy'], ParentType, ContextType, RequireFields<MutationPolicySaveArgs, 'input'>>;
  remittanceImport?: Resolver<ResolversTypes['ImportResult'], ParentType, ContextType, RequireFields<MutationRemittanceImportArgs, 'input'>>;
  remittanceRecord?: Resolver<ResolversTypes['Remittance'], ParentType, ContextType, RequireFields<MutationRemittanceRecordArgs, 'input'>>;
  reportedLineDismiss?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationReportedLineDismissArgs, 'admissionId' | 'reason' | 'sourceReference'>>;
  tariffPriceSave?: Resolver<ResolversTypes['TariffPrice'], ParentType, ContextType, RequireFields<MutationTariffPriceSaveArgs, 'input'>>;
  tariffSave?: Resolver<ResolversTypes['Tariff'], ParentType, ContextType, RequireFields<MutationTariffSaveArgs, 'input'>>;
  underpaymentAccept?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType, RequireFields<MutationUnderpaymentAcceptArgs, 'payerClaimId' | 'reason'>>;
  unmatchedMoneyDismiss?: Resolver<ResolversTypes['UnmatchedMoney'], ParentType, ContextType, RequireFields<MutationUnmatchedMoneyDismissArgs, 'id' | 'reason'>>;
  unmatchedMoneyMatch?: Resolver<ResolversTypes['UnmatchedMoney'], ParentType, ContextType, RequireFields<MutationUnmatchedMoneyMatchArgs, 'input'>>;
  unmatchedMoneyOffset?: Resolver<ResolversTypes['UnmatchedMoney'], ParentType, ContextType, RequireFields<MutationUnmatchedMoneyOffsetArgs, 'id' | 'reason'>>;
  visitComplete?: Resolver<ResolversTypes['AdmissionBilling'], ParentType, ContextType, RequireFields<MutationVisitCompleteArgs, 'admissionId'>>;
  waiverLift?: Resolver<ResolversTypes['Charge'], ParentType, ContextType, RequireFields<MutationWaiverLiftArgs, 'chargeId' | 'reason'>>;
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

export type OutstandingBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OutstandingBalance'] = ResolversParentTypes['OutstandingBalance']> = ResolversObject<{
  invoiceCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  latestIssuedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  oldestIssuedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type OutstandingBalanceConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OutstandingBalanceConnection'] = ResolversParentTypes['OutstandingBalanceConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['OutstandingBalance']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PackageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Package'] = ResolversParentTypes['Package']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  coversLaterVisits?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['PackageItem']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['PackageType'], ParentType, ContextType>;
  validityDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PackageConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PackageConnection'] = ResolversParentTypes['PackageConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Package']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PackageItemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PackageItem'] = ResolversParentTypes['PackageItem']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mandatory?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
}>;

export type PackageUseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PackageUse'] = ResolversParentTypes['PackageUse']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mandatory?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  used?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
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

export type PartyAgeingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PartyAgeing'] = ResolversParentTypes['PartyAgeing']> = ResolversObject<{
  bands?: Resolver<Array<ResolversTypes['AgeingBand']>, ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payer?: Resolver<Maybe<ResolversTypes['Payer']>, ParentType, ContextType>;
}>;

export type PatientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Patient'] = ResolversParentTypes['Patient'], FederationReferenceType extends FederationReferenceTypes['Patient'] = FederationReferenceTypes['Patient']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Patient']> | FederationReferenceType, FederationReferenceType, ContextType>;
  account?: Resolver<Maybe<ResolversTypes['PatientAccount']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoices?: Resolver<Maybe<ResolversTypes['InvoiceConnection']>, ParentType, ContextType, RequireFields<PatientInvoicesArgs, 'first'>>;
  invoicesWithOldPolicies?: Resolver<Maybe<Array<ResolversTypes['Invoice']>>, ParentType, ContextType>;
  payments?: Resolver<Maybe<ResolversTypes['PaymentConnection']>, ParentType, ContextType, RequireFields<PatientPaymentsArgs, 'first'>>;
  policies?: Resolver<Maybe<Array<ResolversTypes['Policy']>>, ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType>;
}>;

export type PatientAccountResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientAccount'] = ResolversParentTypes['PatientAccount']> = ResolversObject<{
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  deposit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type PatientStatementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PatientStatement'] = ResolversParentTypes['PatientStatement']> = ResolversObject<{
  closingBalance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  entries?: Resolver<Array<ResolversTypes['StatementEntry']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  openingBalance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  patientDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  pdfPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  until?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
}>;

export type PayerResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Payer'] = ResolversParentTypes['Payer']> = ResolversObject<{
  address?: Resolver<Maybe<ResolversTypes['PostalAddress']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  electronicId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  filingDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType>;
  terms?: Resolver<ResolversTypes['PolicyTerms'], ParentType, ContextType>;
}>;

export type PayerClaimResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaim'] = ResolversParentTypes['PayerClaim']> = ResolversObject<{
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  estimate?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  fhir?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  fileBy?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  frequency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  gaps?: Resolver<Array<ResolversTypes['PayerClaimGap']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoice?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType>;
  invoices?: Resolver<Array<ResolversTypes['Invoice']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['PayerClaimKind'], ParentType, ContextType>;
  madeAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  madeByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  outOfDate?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  payerNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pdfPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
  problems?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  remitted?: Resolver<Array<ResolversTypes['RemittedClaim']>, ParentType, ContextType>;
  sentAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PayerClaimStatus'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  x12?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PayerClaimBatchResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimBatch'] = ResolversParentTypes['PayerClaimBatch']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  madeAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  payerClaims?: Resolver<Array<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  x12?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PayerClaimBatchConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimBatchConnection'] = ResolversParentTypes['PayerClaimBatchConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PayerClaimBatch']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PayerClaimConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimConnection'] = ResolversParentTypes['PayerClaimConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PayerClaimDetailsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimDetails'] = ResolversParentTypes['PayerClaimDetails']> = ResolversObject<{
  admissionSource?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  admissionType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  attendingDoctor?: Resolver<Maybe<ResolversTypes['PayerClaimDoctor']>, ParentType, ContextType>;
  diagnoses?: Resolver<Maybe<Array<ResolversTypes['PayerClaimDiagnosis']>>, ParentType, ContextType>;
  disposition?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  revenueCodes?: Resolver<Maybe<Array<ResolversTypes['PayerClaimRevenueCode']>>, ParentType, ContextType>;
}>;

export type PayerClaimDiagnosisResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimDiagnosis'] = ResolversParentTypes['PayerClaimDiagnosis']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  codingSystem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PayerClaimDoctorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimDoctor'] = ResolversParentTypes['PayerClaimDoctor']> = ResolversObject<{
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  familyName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PayerClaimGapResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimGap'] = ResolversParentTypes['PayerClaimGap']> = ResolversObject<{
  field?: Resolver<ResolversTypes['PayerClaimField'], ParentType, ContextType>;
  isMissing?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  of?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PayerClaimRevenueCodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerClaimRevenueCode'] = ResolversParentTypes['PayerClaimRevenueCode']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revenueCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PayerConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerConnection'] = ResolversParentTypes['PayerConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Payer']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PayerCreditUseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerCreditUse'] = ResolversParentTypes['PayerCreditUse']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  bookedOn?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['PayerCreditUseKind'], ParentType, ContextType>;
  payment?: Resolver<Maybe<ResolversTypes['Payment']>, ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  usedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PayerCreditUseConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerCreditUseConnection'] = ResolversParentTypes['PayerCreditUseConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PayerCreditUse']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PayerStatementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerStatement'] = ResolversParentTypes['PayerStatement']> = ResolversObject<{
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  creditUses?: Resolver<ResolversTypes['PayerCreditUseConnection'], ParentType, ContextType, RequireFields<PayerStatementCreditUsesArgs, 'first'>>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  invoices?: Resolver<ResolversTypes['PayerStatementLineConnection'], ParentType, ContextType, RequireFields<PayerStatementInvoicesArgs, 'first' | 'onlyDue'>>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  remittances?: Resolver<ResolversTypes['RemittanceConnection'], ParentType, ContextType, RequireFields<PayerStatementRemittancesArgs, 'first'>>;
  totals?: Resolver<ResolversTypes['PayerStatementTotals'], ParentType, ContextType>;
}>;

export type PayerStatementLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerStatementLine'] = ResolversParentTypes['PayerStatementLine']> = ResolversObject<{
  allowed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  invoice?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  writtenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type PayerStatementLineConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerStatementLineConnection'] = ResolversParentTypes['PayerStatementLineConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['PayerStatementLine']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PayerStatementTotalsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PayerStatementTotals'] = ResolversParentTypes['PayerStatementTotals']> = ResolversObject<{
  allowed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  remitted?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  writtenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type PaymentResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Payment'] = ResolversParentTypes['Payment']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  allocated?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  allocations?: Resolver<Array<ResolversTypes['PaymentAllocation']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  bankName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  belongsTo?: Resolver<Maybe<ResolversTypes['Payer']>, ParentType, ContextType>;
  cardLast4?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  deliveries?: Resolver<Array<ResolversTypes['Delivery']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  imported?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  payer?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pdfPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  receivedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  refunded?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refunds?: Resolver<Array<ResolversTypes['Refund']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PaymentStatus'], ParentType, ContextType>;
  transactionId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unallocated?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  voiding?: Resolver<Maybe<ResolversTypes['PaymentVoiding']>, ParentType, ContextType>;
}>;

export type PaymentAllocationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PaymentAllocation'] = ResolversParentTypes['PaymentAllocation']> = ResolversObject<{
  allocatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  allocatedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  invoice?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType>;
  payment?: Resolver<ResolversTypes['Payment'], ParentType, ContextType>;
}>;

export type PaymentConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PaymentConnection'] = ResolversParentTypes['PaymentConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Payment']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PaymentVoidingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PaymentVoiding'] = ResolversParentTypes['PaymentVoiding']> = ResolversObject<{
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  voidedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  voidedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PendingApprovalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PendingApproval'] = ResolversParentTypes['PendingApproval']> = ResolversObject<{
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  ifApproved?: Resolver<ResolversTypes['BillStanding'], ParentType, ContextType>;
  ifRejected?: Resolver<ResolversTypes['BillStanding'], ParentType, ContextType>;
  loweredPrices?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  takenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type PeriodReviewResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PeriodReview'] = ResolversParentTypes['PeriodReview']> = ResolversObject<{
  closedThrough?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  obstacle?: Resolver<Maybe<ResolversTypes['ClosingObstacle']>, ParentType, ContextType>;
  pendingAmount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  pendingCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  through?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  uninvoiced?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type PolicyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Policy'] = ResolversParentTypes['Policy']> = ResolversObject<{
  authorisation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ifApproved?: Resolver<Maybe<ResolversTypes['BillEffect']>, ParentType, ContextType>;
  inForce?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  insured?: Resolver<Maybe<ResolversTypes['Insured']>, ParentType, ContextType>;
  memberId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  request?: Resolver<Maybe<ResolversTypes['PolicyRequest']>, ParentType, ContextType>;
  terms?: Resolver<Maybe<ResolversTypes['PolicyTerms']>, ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
}>;

export type PolicyRequestResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PolicyRequest'] = ResolversParentTypes['PolicyRequest']> = ResolversObject<{
  authorisation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  insured?: Resolver<Maybe<ResolversTypes['Insured']>, ParentType, ContextType>;
  memberId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  requestedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  terms?: Resolver<Maybe<ResolversTypes['PolicyTerms']>, ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
}>;

export type PolicyTermsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PolicyTerms'] = ResolversParentTypes['PolicyTerms']> = ResolversObject<{
  coinsurancePercent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  copay?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  deductible?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  excludedCategories?: Resolver<Maybe<Array<ResolversTypes['ChargeCategory']>>, ParentType, ContextType>;
  limit?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  roomLimitPerDay?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
}>;

export type PostalAddressResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PostalAddress'] = ResolversParentTypes['PostalAddress']> = ResolversObject<{
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  line?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PreviewedRemittanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PreviewedRemittance'] = ResolversParentTypes['PreviewedRemittance']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  claims?: Resolver<Array<ResolversTypes['RemittedClaim']>, ParentType, ContextType>;
  isPosted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  totals?: Resolver<Array<ResolversTypes['RemittedTotal']>, ParentType, ContextType>;
  traceNumber?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ProviderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Provider'] = ResolversParentTypes['Provider']> = ResolversObject<{
  address?: Resolver<Maybe<ResolversTypes['PostalAddress']>, ParentType, ContextType>;
  npi?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taxId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type PsychotherapyActivityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PsychotherapyActivity'] = ResolversParentTypes['PsychotherapyActivity'], FederationReferenceType extends FederationReferenceTypes['PsychotherapyActivity'] = FederationReferenceTypes['PsychotherapyActivity']> = ResolversObject<{
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['PsychotherapyActivity']> | FederationReferenceType, FederationReferenceType, ContextType>;
  charges?: Resolver<Maybe<Array<ResolversTypes['Charge']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  admissionChangePreview?: Resolver<ResolversTypes['AdmissionChangePreview'], ParentType, ContextType, RequireFields<QueryAdmissionChangePreviewArgs, 'admissionId' | 'change'>>;
  admissionSettlePreview?: Resolver<ResolversTypes['Settlement'], ParentType, ContextType, RequireFields<QueryAdmissionSettlePreviewArgs, 'input'>>;
  ageingByPayer?: Resolver<Array<ResolversTypes['PartyAgeing']>, ParentType, ContextType>;
  approvals?: Resolver<ResolversTypes['ApprovalConnection'], ParentType, ContextType, RequireFields<QueryApprovalsArgs, 'first'>>;
  billingCopies?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryBillingCopiesArgs, 'kind' | 'since'>>;
  billingLoggedIds?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryBillingLoggedIdsArgs, 'ids' | 'keys'>>;
  billingNotifications?: Resolver<ResolversTypes['NotificationConnection'], ParentType, ContextType, RequireFields<QueryBillingNotificationsArgs, 'first'>>;
  billingParkedEvents?: Resolver<ResolversTypes['ParkedEventConnection'], ParentType, ContextType, RequireFields<QueryBillingParkedEventsArgs, 'first' | 'resolved'>>;
  billingSettings?: Resolver<ResolversTypes['BillingSettings'], ParentType, ContextType>;
  bookChecks?: Resolver<ResolversTypes['BookCheckConnection'], ParentType, ContextType, RequireFields<QueryBookChecksArgs, 'first'>>;
  cashierCloses?: Resolver<ResolversTypes['CashierCloseConnection'], ParentType, ContextType, RequireFields<QueryCashierClosesArgs, 'first'>>;
  cashierDay?: Resolver<Array<ResolversTypes['CashierTakings']>, ParentType, ContextType, Partial<QueryCashierDayArgs>>;
  cashierTill?: Resolver<ResolversTypes['CashierTill'], ParentType, ContextType, Partial<QueryCashierTillArgs>>;
  chargeCodeMappings?: Resolver<ResolversTypes['ChargeCodeMappingConnection'], ParentType, ContextType, RequireFields<QueryChargeCodeMappingsArgs, 'first'>>;
  chargeCodes?: Resolver<ResolversTypes['ChargeCodeConnection'], ParentType, ContextType, RequireFields<QueryChargeCodesArgs, 'first'>>;
  chargeCodesCsv?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  chargeSourceDay?: Resolver<ResolversTypes['ChargeSourceDay'], ParentType, ContextType, RequireFields<QueryChargeSourceDayArgs, 'date' | 'sourceId'>>;
  correctionPreview?: Resolver<ResolversTypes['BillEffect'], ParentType, ContextType, RequireFields<QueryCorrectionPreviewArgs, 'input'>>;
  daysToPay?: Resolver<Array<ResolversTypes['DaysToPay']>, ParentType, ContextType, RequireFields<QueryDaysToPayArgs, 'from' | 'until'>>;
  denials?: Resolver<ResolversTypes['DenialConnection'], ParentType, ContextType, RequireFields<QueryDenialsArgs, 'first'>>;
  denialsByReason?: Resolver<Array<ResolversTypes['DenialCount']>, ParentType, ContextType, RequireFields<QueryDenialsByReasonArgs, 'from' | 'until'>>;
  doubtfulLines?: Resolver<Array<ResolversTypes['DoubtfulLine']>, ParentType, ContextType>;
  heldBills?: Resolver<ResolversTypes['HeldBillConnection'], ParentType, ContextType, RequireFields<QueryHeldBillsArgs, 'first'>>;
  invoice?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType, Partial<QueryInvoiceArgs>>;
  invoiceExport?: Resolver<Maybe<ResolversTypes['InvoiceExport']>, ParentType, ContextType, RequireFields<QueryInvoiceExportArgs, 'id'>>;
  invoiceExports?: Resolver<ResolversTypes['InvoiceExportConnection'], ParentType, ContextType, RequireFields<QueryInvoiceExportsArgs, 'first' | 'order'>>;
  invoices?: Resolver<ResolversTypes['InvoiceConnection'], ParentType, ContextType, RequireFields<QueryInvoicesArgs, 'first' | 'order'>>;
  invoicesNearFilingLimit?: Resolver<ResolversTypes['UnclaimedShareConnection'], ParentType, ContextType, RequireFields<QueryInvoicesNearFilingLimitArgs, 'first' | 'withinDays'>>;
  invoicesReadyToClaim?: Resolver<ResolversTypes['UnclaimedShareConnection'], ParentType, ContextType, RequireFields<QueryInvoicesReadyToClaimArgs, 'first'>>;
  journal?: Resolver<ResolversTypes['JournalPostingConnection'], ParentType, ContextType, RequireFields<QueryJournalArgs, 'first' | 'order'>>;
  journalExport?: Resolver<ResolversTypes['String'], ParentType, ContextType, RequireFields<QueryJournalExportArgs, 'format' | 'from' | 'until'>>;
  missedCharges?: Resolver<ResolversTypes['MissedChargeReport'], ParentType, ContextType, Partial<QueryMissedChargesArgs>>;
  outstandingBalances?: Resolver<ResolversTypes['OutstandingBalanceConnection'], ParentType, ContextType, RequireFields<QueryOutstandingBalancesArgs, 'first'>>;
  packages?: Resolver<ResolversTypes['PackageConnection'], ParentType, ContextType, RequireFields<QueryPackagesArgs, 'first'>>;
  patientStatement?: Resolver<ResolversTypes['PatientStatement'], ParentType, ContextType, RequireFields<QueryPatientStatementArgs, 'from' | 'patientId' | 'until'>>;
  payer?: Resolver<Maybe<ResolversTypes['Payer']>, ParentType, ContextType, RequireFields<QueryPayerArgs, 'code'>>;
  payerClaim?: Resolver<Maybe<ResolversTypes['PayerClaim']>, ParentType, ContextType, Partial<QueryPayerClaimArgs>>;
  payerClaimBatch?: Resolver<Maybe<ResolversTypes['PayerClaimBatch']>, ParentType, ContextType, RequireFields<QueryPayerClaimBatchArgs, 'number'>>;
  payerClaimBatches?: Resolver<ResolversTypes['PayerClaimBatchConnection'], ParentType, ContextType, RequireFields<QueryPayerClaimBatchesArgs, 'first'>>;
  payerClaims?: Resolver<ResolversTypes['PayerClaimConnection'], ParentType, ContextType, RequireFields<QueryPayerClaimsArgs, 'first'>>;
  payerStatement?: Resolver<ResolversTypes['PayerStatement'], ParentType, ContextType, RequireFields<QueryPayerStatementArgs, 'payerCode'>>;
  payers?: Resolver<ResolversTypes['PayerConnection'], ParentType, ContextType, RequireFields<QueryPayersArgs, 'first'>>;
  payment?: Resolver<Maybe<ResolversTypes['Payment']>, ParentType, ContextType, Partial<QueryPaymentArgs>>;
  payments?: Resolver<ResolversTypes['PaymentConnection'], ParentType, ContextType, RequireFields<QueryPaymentsArgs, 'first' | 'order'>>;
  periodReview?: Resolver<ResolversTypes['PeriodReview'], ParentType, ContextType, Partial<QueryPeriodReviewArgs>>;
  postedFactures?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryPostedFacturesArgs, 'ids'>>;
  priceQuote?: Resolver<ResolversTypes['Quote'], ParentType, ContextType, RequireFields<QueryPriceQuoteArgs, 'input'>>;
  receivablesAgeing?: Resolver<Array<ResolversTypes['AgeingBand']>, ParentType, ContextType>;
  remittance?: Resolver<Maybe<ResolversTypes['Remittance']>, ParentType, ContextType, RequireFields<QueryRemittanceArgs, 'id'>>;
  remittancePreview?: Resolver<ResolversTypes['RemittancePreview'], ParentType, ContextType, Partial<QueryRemittancePreviewArgs>>;
  remittances?: Resolver<ResolversTypes['RemittanceConnection'], ParentType, ContextType, RequireFields<QueryRemittancesArgs, 'first' | 'order'>>;
  revenue?: Resolver<Array<ResolversTypes['Revenue']>, ParentType, ContextType, RequireFields<QueryRevenueArgs, 'by' | 'from' | 'groupBy' | 'until'>>;
  revenueByDepartment?: Resolver<Array<ResolversTypes['DepartmentRevenue']>, ParentType, ContextType, RequireFields<QueryRevenueByDepartmentArgs, 'by' | 'from' | 'until'>>;
  roomRates?: Resolver<Array<ResolversTypes['RoomRate']>, ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType, RequireFields<QueryTariffArgs, 'id'>>;
  tariffs?: Resolver<ResolversTypes['TariffConnection'], ParentType, ContextType, RequireFields<QueryTariffsArgs, 'first'>>;
  tenantLocale?: Resolver<ResolversTypes['TenantLocale'], ParentType, ContextType>;
  trialBalances?: Resolver<Array<ResolversTypes['TrialBalance']>, ParentType, ContextType, Partial<QueryTrialBalancesArgs>>;
  unclosedCashierDays?: Resolver<Array<ResolversTypes['UnclosedCashierDay']>, ParentType, ContextType, RequireFields<QueryUnclosedCashierDaysArgs, 'from' | 'until'>>;
  underpayments?: Resolver<ResolversTypes['UnderpaymentConnection'], ParentType, ContextType, RequireFields<QueryUnderpaymentsArgs, 'first'>>;
  uninvoicedBills?: Resolver<ResolversTypes['UninvoicedBillConnection'], ParentType, ContextType, RequireFields<QueryUninvoicedBillsArgs, 'first' | 'on'>>;
  uninvoicedCare?: Resolver<Array<ResolversTypes['UninvoicedCare']>, ParentType, ContextType, RequireFields<QueryUninvoicedCareArgs, 'on'>>;
  unmatchedMoney?: Resolver<ResolversTypes['UnmatchedMoneyConnection'], ParentType, ContextType, RequireFields<QueryUnmatchedMoneyArgs, 'first' | 'isOpen'>>;
  unpricedCodes?: Resolver<Array<ResolversTypes['UnpricedCode']>, ParentType, ContextType>;
  unregisteredPayers?: Resolver<ResolversTypes['UnregisteredPayersConnection'], ParentType, ContextType, RequireFields<QueryUnregisteredPayersArgs, 'first'>>;
  waitingLines?: Resolver<Array<ResolversTypes['WaitingLine']>, ParentType, ContextType>;
}>;

export type QuoteResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Quote'] = ResolversParentTypes['Quote']> = ResolversObject<{
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['QuoteLine']>, ParentType, ContextType>;
  pdfPath?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  shares?: Resolver<Maybe<Array<ResolversTypes['Share']>>, ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type QuoteLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['QuoteLine'] = ResolversParentTypes['QuoteLine']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  priceSource?: Resolver<ResolversTypes['PriceSource'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  unitPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type RefundResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Refund'] = ResolversParentTypes['Refund']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  refundedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  refundedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type RemittanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Remittance'] = ResolversParentTypes['Remittance']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  claims?: Resolver<ResolversTypes['RemittedClaimConnection'], ParentType, ContextType, RequireFields<RemittanceClaimsArgs, 'first'>>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  paidOn?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  postedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  postedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  traceNumber?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  unmatchedMoney?: Resolver<ResolversTypes['UnmatchedMoneyConnection'], ParentType, ContextType, RequireFields<RemittanceUnmatchedMoneyArgs, 'first'>>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type RemittanceConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittanceConnection'] = ResolversParentTypes['RemittanceConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Remittance']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type RemittancePreviewResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittancePreview'] = ResolversParentTypes['RemittancePreview']> = ResolversObject<{
  problems?: Resolver<Array<ResolversTypes['ImportProblem']>, ParentType, ContextType>;
  remittances?: Resolver<Array<ResolversTypes['PreviewedRemittance']>, ParentType, ContextType>;
  warnings?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type RemittedAdjustmentResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittedAdjustment'] = ResolversParentTypes['RemittedAdjustment']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  group?: Resolver<ResolversTypes['AdjustmentGroup'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type RemittedClaimResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittedClaim'] = ResolversParentTypes['RemittedClaim']> = ResolversObject<{
  adjustments?: Resolver<Array<ResolversTypes['RemittedAdjustment']>, ParentType, ContextType>;
  charged?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['RemittedLine']>, ParentType, ContextType>;
  matchedByHand?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  outcome?: Resolver<ResolversTypes['RemittedOutcome'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payerClaim?: Resolver<Maybe<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
  payerClaimNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  payment?: Resolver<Maybe<ResolversTypes['Payment']>, ParentType, ContextType>;
  remarks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  remittance?: Resolver<Maybe<ResolversTypes['Remittance']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type RemittedClaimConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittedClaimConnection'] = ResolversParentTypes['RemittedClaimConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['RemittedClaim']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type RemittedLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittedLine'] = ResolversParentTypes['RemittedLine']> = ResolversObject<{
  adjustments?: Resolver<Array<ResolversTypes['RemittedAdjustment']>, ParentType, ContextType>;
  charged?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type RemittedTotalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemittedTotal'] = ResolversParentTypes['RemittedTotal']> = ResolversObject<{
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  outcome?: Resolver<ResolversTypes['RemittedOutcome'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ReplayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Replay'] = ResolversParentTypes['Replay']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  failedAdmissionIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ranAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  stayCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ReportedLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReportedLine'] = ResolversParentTypes['ReportedLine']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  controlId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  message?: Resolver<Maybe<ResolversTypes['AdtMessage']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sender?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  transactionId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type RequestedTermsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RequestedTerms'] = ResolversParentTypes['RequestedTerms']> = ResolversObject<{
  coverage?: Resolver<Maybe<ResolversTypes['Coverage']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['RequestedTermsKind'], ParentType, ContextType>;
  requestedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tariff?: Resolver<Maybe<ResolversTypes['Tariff']>, ParentType, ContextType>;
}>;

export type RevenueResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Revenue'] = ResolversParentTypes['Revenue']> = ResolversObject<{
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discounts?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  earlierPeriods?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type RoomRateResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RoomRate'] = ResolversParentTypes['RoomRate']> = ResolversObject<{
  bedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  bedType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isGuessed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isHourly?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isOwnPrice?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  wardCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type RunningBillResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RunningBill'] = ResolversParentTypes['RunningBill']> = ResolversObject<{
  deposit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  insurerDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  shares?: Resolver<Maybe<Array<ResolversTypes['Share']>>, ParentType, ContextType>;
  toCollect?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type SettlementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Settlement'] = ResolversParentTypes['Settlement']> = ResolversObject<{
  change?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  insurerDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tendered?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ShareResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Share'] = ResolversParentTypes['Share']> = ResolversObject<{
  allowed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payer?: Resolver<Maybe<ResolversTypes['Payer']>, ParentType, ContextType>;
  writtenOff?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type StatementEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StatementEntry'] = ResolversParentTypes['StatementEntry']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['StatementEntryKind'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type TariffResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Tariff'] = ResolversParentTypes['Tariff']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  effectiveFrom?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  effectiveUntil?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  financialClasses?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  percentOff?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  prices?: Resolver<ResolversTypes['TariffPriceConnection'], ParentType, ContextType, RequireFields<TariffPricesArgs, 'first'>>;
  type?: Resolver<ResolversTypes['TariffType'], ParentType, ContextType>;
}>;

export type TariffConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TariffConnection'] = ResolversParentTypes['TariffConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Tariff']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type TariffPriceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TariffPrice'] = ResolversParentTypes['TariffPrice']> = ResolversObject<{
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  effectiveFrom?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  effectiveUntil?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  percentOff?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
}>;

export type TariffPriceConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TariffPriceConnection'] = ResolversParentTypes['TariffPriceConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['TariffPrice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type TenantLocaleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TenantLocale'] = ResolversParentTypes['TenantLocale']> = ResolversObject<{
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type TillLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TillLine'] = ResolversParentTypes['TillLine']> = ResolversObject<{
  alreadyClosed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  corrections?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  expected?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  takings?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type TranslationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Translation'] = ResolversParentTypes['Translation']> = ResolversObject<{
  language?: Resolver<ResolversTypes['DocumentLanguage'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type TrialBalanceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TrialBalance'] = ResolversParentTypes['TrialBalance']> = ResolversObject<{
  accounts?: Resolver<Array<ResolversTypes['AccountBalance']>, ParentType, ContextType>;
  credit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  debit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type UnclaimedShareResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnclaimedShare'] = ResolversParentTypes['UnclaimedShare']> = ResolversObject<{
  due?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  fileBy?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  invoice?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  payerClaim?: Resolver<Maybe<ResolversTypes['PayerClaim']>, ParentType, ContextType>;
}>;

export type UnclaimedShareConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnclaimedShareConnection'] = ResolversParentTypes['UnclaimedShareConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['UnclaimedShare']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UnclosedCashierDayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnclosedCashierDay'] = ResolversParentTypes['UnclosedCashierDay']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  wasClosed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type UnderpaymentResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Underpayment'] = ResolversParentTypes['Underpayment']> = ResolversObject<{
  estimate?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  paid?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  payerClaim?: Resolver<ResolversTypes['PayerClaim'], ParentType, ContextType>;
  shortfall?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type UnderpaymentConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnderpaymentConnection'] = ResolversParentTypes['UnderpaymentConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Underpayment']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UninvoicedBillResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UninvoicedBill'] = ResolversParentTypes['UninvoicedBill']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  earlierPeriods?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  patient?: Resolver<Maybe<ResolversTypes['Patient']>, ParentType, ContextType>;
  toCredit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type UninvoicedBillConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UninvoicedBillConnection'] = ResolversParentTypes['UninvoicedBillConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['UninvoicedBill']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UninvoicedCareResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UninvoicedCare'] = ResolversParentTypes['UninvoicedCare']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  earlierPeriods?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  toCredit?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type UnmatchedMoneyResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnmatchedMoney'] = ResolversParentTypes['UnmatchedMoney']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isOpen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['UnmatchedKind'], ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  payer?: Resolver<ResolversTypes['Payer'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  remittance?: Resolver<ResolversTypes['Remittance'], ParentType, ContextType>;
}>;

export type UnmatchedMoneyConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnmatchedMoneyConnection'] = ResolversParentTypes['UnmatchedMoneyConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['UnmatchedMoney']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UnpricedCodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnpricedCode'] = ResolversParentTypes['UnpricedCode']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  descriptions?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  firstDate?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  lastDate?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  lineCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sender?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  stayCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UnpricedDayResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnpricedDay'] = ResolversParentTypes['UnpricedDay']> = ResolversObject<{
  chargeCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
}>;

export type UnregisteredPayersResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnregisteredPayers'] = ResolversParentTypes['UnregisteredPayers']> = ResolversObject<{
  admission?: Resolver<Maybe<ResolversTypes['Admission']>, ParentType, ContextType>;
  names?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  patient?: Resolver<ResolversTypes['Patient'], ParentType, ContextType>;
}>;

export type UnregisteredPayersConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnregisteredPayersConnection'] = ResolversParentTypes['UnregisteredPayersConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['UnregisteredPayers']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type WaitingLineResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WaitingLine'] = ResolversParentTypes['WaitingLine']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  deadLetterId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sender?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  visitNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type WriteOffResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WriteOff'] = ResolversParentTypes['WriteOff']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['WriteOffKind'], ParentType, ContextType>;
  payer?: Resolver<Maybe<ResolversTypes['Payer']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  recordedByName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  AccountBalance?: AccountBalanceResolvers<ContextType>;
  AccountNumber?: AccountNumberResolvers<ContextType>;
  Admission?: AdmissionResolvers<ContextType>;
  AdmissionBalance?: AdmissionBalanceResolvers<ContextType>;
  AdmissionBilling?: AdmissionBillingResolvers<ContextType>;
  AdmissionChangePreview?: AdmissionChangePreviewResolvers<ContextType>;
  AdtMessage?: AdtMessageResolvers<ContextType>;
  AgeingBand?: AgeingBandResolvers<ContextType>;
  AppliedPackage?: AppliedPackageResolvers<ContextType>;
  Approval?: ApprovalResolvers<ContextType>;
  ApprovalConnection?: ApprovalConnectionResolvers<ContextType>;
  AuditEntry?: AuditEntryResolvers<ContextType>;
  BillDoubt?: BillDoubtResolvers<ContextType>;
  BillEffect?: BillEffectResolvers<ContextType>;
  BillHold?: BillHoldResolvers<ContextType>;
  BillReview?: BillReviewResolvers<ContextType>;
  BillStanding?: BillStandingResolvers<ContextType>;
  BillingSettings?: BillingSettingsResolvers<ContextType>;
  BookCheck?: BookCheckResolvers<ContextType>;
  BookCheckConnection?: BookCheckConnectionResolvers<ContextType>;
  CashierClose?: CashierCloseResolvers<ContextType>;
  CashierCloseConnection?: CashierCloseConnectionResolvers<ContextType>;
  CashierCount?: CashierCountResolvers<ContextType>;
  CashierTakings?: CashierTakingsResolvers<ContextType>;
  CashierTill?: CashierTillResolvers<ContextType>;
  CategorySummary?: CategorySummaryResolvers<ContextType>;
  Charge?: ChargeResolvers<ContextType>;
  ChargeCode?: ChargeCodeResolvers<ContextType>;
  ChargeCodeConnection?: ChargeCodeConnectionResolvers<ContextType>;
  ChargeCodeMapping?: ChargeCodeMappingResolvers<ContextType>;
  ChargeCodeMappingConnection?: ChargeCodeMappingConnectionResolvers<ContextType>;
  ChargeSourceDay?: ChargeSourceDayResolvers<ContextType>;
  ChargeSummary?: ChargeSummaryResolvers<ContextType>;
  Checkout?: CheckoutResolvers<ContextType>;
  CodeTally?: CodeTallyResolvers<ContextType>;
  Coverage?: CoverageResolvers<ContextType>;
  DailyBalance?: DailyBalanceResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  DaysToPay?: DaysToPayResolvers<ContextType>;
  Decimal?: GraphQLScalarType;
  Delivery?: DeliveryResolvers<ContextType>;
  Denial?: DenialResolvers<ContextType>;
  DenialConnection?: DenialConnectionResolvers<ContextType>;
  DenialCount?: DenialCountResolvers<ContextType>;
  DepartmentPrice?: DepartmentPriceResolvers<ContextType>;
  DepartmentRevenue?: DepartmentRevenueResolvers<ContextType>;
  DiscountTerms?: DiscountTermsResolvers<ContextType>;
  Discrepancy?: DiscrepancyResolvers<ContextType>;
  Dispute?: DisputeResolvers<ContextType>;
  DoubtfulLine?: DoubtfulLineResolvers<ContextType>;
  HeldBill?: HeldBillResolvers<ContextType>;
  HeldBillConnection?: HeldBillConnectionResolvers<ContextType>;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  Instalment?: InstalmentResolvers<ContextType>;
  Insured?: InsuredResolvers<ContextType>;
  InventoryItem?: InventoryItemResolvers<ContextType>;
  InventoryMovement?: InventoryMovementResolvers<ContextType>;
  Invoice?: InvoiceResolvers<ContextType>;
  InvoiceConnection?: InvoiceConnectionResolvers<ContextType>;
  InvoiceExport?: InvoiceExportResolvers<ContextType>;
  InvoiceExportConnection?: InvoiceExportConnectionResolvers<ContextType>;
  InvoiceLine?: InvoiceLineResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  JournalPosting?: JournalPostingResolvers<ContextType>;
  JournalPostingConnection?: JournalPostingConnectionResolvers<ContextType>;
  JournalSubject?: JournalSubjectResolvers<ContextType>;
  LineCount?: LineCountResolvers<ContextType>;
  LineTally?: LineTallyResolvers<ContextType>;
  MedicalOrder?: MedicalOrderResolvers<ContextType>;
  MedicationAdministration?: MedicationAdministrationResolvers<ContextType>;
  MissedCharge?: MissedChargeResolvers<ContextType>;
  MissedChargeReport?: MissedChargeReportResolvers<ContextType>;
  Money?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  OutstandingBalance?: OutstandingBalanceResolvers<ContextType>;
  OutstandingBalanceConnection?: OutstandingBalanceConnectionResolvers<ContextType>;
  Package?: PackageResolvers<ContextType>;
  PackageConnection?: PackageConnectionResolvers<ContextType>;
  PackageItem?: PackageItemResolvers<ContextType>;
  PackageUse?: PackageUseResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  PartyAgeing?: PartyAgeingResolvers<ContextType>;
  Patient?: PatientResolvers<ContextType>;
  PatientAccount?: PatientAccountResolvers<ContextType>;
  PatientStatement?: PatientStatementResolvers<ContextType>;
  Payer?: PayerResolvers<ContextType>;
  PayerClaim?: PayerClaimResolvers<ContextType>;
  PayerClaimBatch?: PayerClaimBatchResolvers<ContextType>;
  PayerClaimBatchConnection?: PayerClaimBatchConnectionResolvers<ContextType>;
  PayerClaimConnection?: PayerClaimConnectionResolvers<ContextType>;
  PayerClaimDetails?: PayerClaimDetailsResolvers<ContextType>;
  PayerClaimDiagnosis?: PayerClaimDiagnosisResolvers<ContextType>;
  PayerClaimDoctor?: PayerClaimDoctorResolvers<ContextType>;
  PayerClaimGap?: PayerClaimGapResolvers<ContextType>;
  PayerClaimRevenueCode?: PayerClaimRevenueCodeResolvers<ContextType>;
  PayerConnection?: PayerConnectionResolvers<ContextType>;
  PayerCreditUse?: PayerCreditUseResolvers<ContextType>;
  PayerCreditUseConnection?: PayerCreditUseConnectionResolvers<ContextType>;
  PayerStatement?: PayerStatementResolvers<ContextType>;
  PayerStatementLine?: PayerStatementLineResolvers<ContextType>;
  PayerStatementLineConnection?: PayerStatementLineConnectionResolvers<ContextType>;
  PayerStatementTotals?: PayerStatementTotalsResolvers<ContextType>;
  Payment?: PaymentResolvers<ContextType>;
  PaymentAllocation?: PaymentAllocationResolvers<ContextType>;
  PaymentConnection?: PaymentConnectionResolvers<ContextType>;
  PaymentVoiding?: PaymentVoidingResolvers<ContextType>;
  PendingApproval?: PendingApprovalResolvers<ContextType>;
  PeriodReview?: PeriodReviewResolvers<ContextType>;
  Policy?: PolicyResolvers<ContextType>;
  PolicyRequest?: PolicyRequestResolvers<ContextType>;
  PolicyTerms?: PolicyTermsResolvers<ContextType>;
  PostalAddress?: PostalAddressResolvers<ContextType>;
  PreviewedRemittance?: PreviewedRemittanceResolvers<ContextType>;
  Provider?: ProviderResolvers<ContextType>;
  PsychotherapyActivity?: PsychotherapyActivityResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Quote?: QuoteResolvers<ContextType>;
  QuoteLine?: QuoteLineResolvers<ContextType>;
  Refund?: RefundResolvers<ContextType>;
  Remittance?: RemittanceResolvers<ContextType>;
  RemittanceConnection?: RemittanceConnectionResolvers<ContextType>;
  RemittancePreview?: RemittancePreviewResolvers<ContextType>;
  RemittedAdjustment?: RemittedAdjustmentResolvers<ContextType>;
  RemittedClaim?: RemittedClaimResolvers<ContextType>;
  RemittedClaimConnection?: RemittedClaimConnectionResolvers<ContextType>;
  RemittedLine?: RemittedLineResolvers<ContextType>;
  RemittedTotal?: RemittedTotalResolvers<ContextType>;
  Replay?: ReplayResolvers<ContextType>;
  ReportedLine?: ReportedLineResolvers<ContextType>;
  RequestedTerms?: RequestedTermsResolvers<ContextType>;
  Revenue?: RevenueResolvers<ContextType>;
  RoomRate?: RoomRateResolvers<ContextType>;
  RunningBill?: RunningBillResolvers<ContextType>;
  Settlement?: SettlementResolvers<ContextType>;
  Share?: ShareResolvers<ContextType>;
  StatementEntry?: StatementEntryResolvers<ContextType>;
  Tariff?: TariffResolvers<ContextType>;
  TariffConnection?: TariffConnectionResolvers<ContextType>;
  TariffPrice?: TariffPriceResolvers<ContextType>;
  TariffPriceConnection?: TariffPriceConnectionResolvers<ContextType>;
  TenantLocale?: TenantLocaleResolvers<ContextType>;
  TillLine?: TillLineResolvers<ContextType>;
  Translation?: TranslationResolvers<ContextType>;
  TrialBalance?: TrialBalanceResolvers<ContextType>;
  UnclaimedShare?: UnclaimedShareResolvers<ContextType>;
  UnclaimedShareConnection?: UnclaimedShareConnectionResolvers<ContextType>;
  UnclosedCashierDay?: UnclosedCashierDayResolvers<ContextType>;
  Underpayment?: UnderpaymentResolvers<ContextType>;
  UnderpaymentConnection?: UnderpaymentConnectionResolvers<ContextType>;
  UninvoicedBill?: UninvoicedBillResolvers<ContextType>;
  UninvoicedBillConnection?: UninvoicedBillConnectionResolvers<ContextType>;
  UninvoicedCare?: UninvoicedCareResolvers<ContextType>;
  UnmatchedMoney?: UnmatchedMoneyResolvers<ContextType>;
  UnmatchedMoneyConnection?: UnmatchedMoneyConnectionResolvers<ContextType>;
  UnpricedCode?: UnpricedCodeResolvers<ContextType>;
  UnpricedDay?: UnpricedDayResolvers<ContextType>;
  UnregisteredPayers?: UnregisteredPayersResolvers<ContextType>;
  UnregisteredPayersConnection?: UnregisteredPayersConnectionResolvers<ContextType>;
  WaitingLine?: WaitingLineResolvers<ContextType>;
  WriteOff?: WriteOffResolvers<ContextType>;
}>;

