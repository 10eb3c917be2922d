import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ParkedEvent as ParkedEventRow } from '@wardledger/platform/events';
import type { Notification as NotificationRow } from '@wardledger/platform/notifications';
import type { Client as ClientRow, Apporteur as ApporteurRow, Site as SiteRow, Share as ShareRow } from '../tables/parties.js';
import type { Reclamation as ReclamationRow, StatusChange as StatusChangeRow } from '../tables/reclamations.js';
import type { Calculation as CalculationRow, CalculatedCommission as CalculatedCommissionRow } from '../tables/calculation.js';
import type { Batch as BatchRow, Outcome as OutcomeRow } from '../tables/batches.js';
import type { Reconciliation as ReconciliationRow, ReconciliationLine as ReconciliationLineRow } from '../store/reconciliation.js';
import type { Facture as FactureRow } from '../tables/factures.js';
import type { FacturePartenaire as FacturePartenaireRow } from '../tables/commissions.js';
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

/** A partner who brings in sites, for a commission. */
export type ApporteurAffaire = {
  __typename?: 'ApporteurAffaire';
  /** Whether VAT is added to the commissions. */
  assujettiTva: Scalars['Boolean']['output'];
  /** The partner's id. */
  id: Scalars['ID']['output'];
  /** The partner's name. */
  name: Scalars['String']['output'];
};

/** A page of partners. */
export type ApporteurAffaireConnection = {
  __typename?: 'ApporteurAffaireConnection';
  /** The partners of this page. */
  nodes: Array<ApporteurAffaire>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A partner to add. */
export type ApporteurAffaireInput = {
  /** Whether VAT is added to the commissions. False if left out. */
  assujettiTva?: InputMaybe<Scalars['Boolean']['input']>;
  /** The partner's name. */
  name: Scalars['String']['input'];
};

/** Changes to a partner. */
export type ApporteurAffaireUpdateInput = {
  /** Whether VAT is added to the commissions made from now on. */
  assujettiTva?: InputMaybe<Scalars['Boolean']['input']>;
  /** The partner's name. */
  name?: InputMaybe<Scalars['String']['input']>;
};

/** The decision to accept a réclamation. */
export type Approbation = {
  __typename?: 'Approbation';
  /** When. */
  at: Scalars['DateTime']['output'];
  /** How much. Null if it was approved in full before the dégrèvement was known. */
  montant?: Maybe<Scalars['Money']['output']>;
  /** Why. */
  motif?: Maybe<Scalars['String']['output']>;
  /** Whether the amount takes the place of the dégrèvement. */
  partielle: Scalars['Boolean']['output'];
  /** Who. */
  userId: Scalars['String']['output'];
  /** Their name. */
  userName: Scalars['String']['output'];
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

/** The outcome of billing many réclamations. */
export type BillingBatch = {
  __typename?: 'BillingBatch';
  /** How many are not. */
  failed: Scalars['Int']['output'];
  /** The batch's id. */
  id: Scalars['ID']['output'];
  /** One for each id, in the order given. */
  outcomes: Array<BillingOutcome>;
  /** How many are now in `FACTURATION`. */
  succeeded: Scalars['Int']['output'];
};

/** From the sums recovered to the fee. */
export type BillingCalculation = {
  __typename?: 'BillingCalculation';
  /** Why a person should look at it. */
  anomalies: Array<Scalars['String']['output']>;
  /** The three together. */
  base: Scalars['Money']['output'];
  /** What each partner earns. */
  commissions: Array<CalculatedCommission>;
  /** `totalDegrevement` less that. */
  ecart: Scalars['Money']['output'];
  /** The dégrèvement that was expected. */
  montantAttendu: Scalars['Money']['output'];
  /** Each step, in order. */
  steps: Array<CalculationStep>;
  /** The client's rate. */
  tauxHonoraires: Scalars['Decimal']['output'];
  /** The VAT rate. */
  tauxTva: Scalars['Decimal']['output'];
  /** The dégrèvement, or the amount approved. */
  totalDegrevement: Scalars['Money']['output'];
  /** The fee. */
  totalHt: Scalars['Money']['output'];
  /** The incidence, scaled likewise. Zero for type TF. */
  totalIncidenceCfe: Scalars['Money']['output'];
  /** The interest, scaled by a partial approval. */
  totalInteretMoratoire: Scalars['Money']['output'];
  /** The fee with VAT. */
  totalTtc: Scalars['Money']['output'];
  /** The VAT. */
  totalTva: Scalars['Money']['output'];
  /** What follows from the anomalies. */
  validationStatus: FactureValidationStatus;
};

/** A refusal, as `reclamationTransition` would give it. */
export type BillingError = {
  __typename?: 'BillingError';
  /** Such as `BAD_USER_INPUT`. */
  code: Scalars['String']['output'];
  /** A sentence for a person. */
  message: Scalars['String']['output'];
  /** Such as `BILLING_PREREQUISITES_MISSING`. */
  reason: Scalars['String']['output'];
};

/** A prerequisite of billing that is not met. */
export type BillingObstacle = {
  __typename?: 'BillingObstacle';
  /** What to change. */
  field: Scalars['String']['output'];
  /** What is wrong with it. */
  message: Scalars['String']['output'];
};

/** What became of one réclamation of a batch. */
export type BillingOutcome = {
  __typename?: 'BillingOutcome';
  /** Null on success. */
  error?: Maybe<BillingError>;
  /** Null if there is none with that id. */
  reclamation?: Maybe<Reclamation>;
  /** The id that was given. */
  reclamationId: Scalars['ID']['output'];
};

/** A dry run of `FACTURATION`. */
export type BillingPreview = {
  __typename?: 'BillingPreview';
  /** Null while an amount that it needs is missing. */
  calculation?: Maybe<BillingCalculation>;
  /** False when the automation is off, or the réclamation has a facture that stands. */
  createsFacture: Scalars['Boolean']['output'];
  /** The legal details that the document would lack. They do not block billing. */
  mentionsManquantes: Array<Scalars['String']['output']>;
  /** What stands in its way. */
  missing: Array<BillingObstacle>;
  /** Whether the transition would pass. */
  ready: Scalars['Boolean']['output'];
};

/** A partner's share of a fee. */
export type CalculatedCommission = {
  __typename?: 'CalculatedCommission';
  /** The partner. */
  apporteurAffaire: ApporteurAffaire;
  /** The commission. */
  montantHt: Scalars['Money']['output'];
  /** Percent of the fee. */
  tauxCommission: Scalars['Decimal']['output'];
};

/** One step of a calculation. */
export type CalculationStep = {
  __typename?: 'CalculationStep';
  /** How, with the figures. */
  formula: Scalars['String']['output'];
  /** What it works out, such as `totalHt`. */
  name: Scalars['String']['output'];
  /** What came out. */
  result: Scalars['Money']['output'];
};

/** A firm whose taxes are reclaimed. */
export type Client = {
  __typename?: 'Client';
  /** The client's id. */
  id: Scalars['ID']['output'];
  /** Its details for a facture. */
  mentionsLegales: MentionsLegales;
  /** Its registered name. */
  name: Scalars['String']['output'];
  /** Its sites, oldest first. */
  sites: Array<Site>;
  /** The fee, as a percent of the sums recovered. */
  tauxHonoraires: Scalars['Decimal']['output'];
};

/** A page of clients. */
export type ClientConnection = {
  __typename?: 'ClientConnection';
  /** The clients of this page. */
  nodes: Array<Client>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A client to add. */
export type ClientInput = {
  /** Needed for the document, and not for billing. */
  mentionsLegales?: InputMaybe<MentionsLegalesInput>;
  /** Its registered name. */
  name: Scalars['String']['input'];
  /** Percent of the sums recovered. */
  tauxHonoraires: Scalars['Decimal']['input'];
};

/** Changes to a client. */
export type ClientUpdateInput = {
  /** Its details for a facture. */
  mentionsLegales?: InputMaybe<MentionsLegalesInput>;
  /** Its registered name. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Percent of the sums recovered. */
  tauxHonoraires?: InputMaybe<Scalars['Decimal']['input']>;
};

/** A partner's share of a site's fees. */
export type Commission = {
  __typename?: 'Commission';
  /** The partner. */
  apporteurAffaire: ApporteurAffaire;
  /** Percent of the facture's totalHt. */
  tauxCommission: Scalars['Decimal']['output'];
};

/** A partner's share of a site's fees. */
export type CommissionInput = {
  /** The partner. */
  apporteurAffaireId: Scalars['ID']['input'];
  /** Percent of the facture's totalHt. */
  tauxCommission: Scalars['Decimal']['input'];
};

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder =
  /** It is 1 February. */
  | 'DAY_FIRST'
  /** It is 2 January. */
  | 'MONTH_FIRST';

/** A fee in euros, or the avoir that takes one back. */
export type Facture = {
  __typename?: 'Facture';
  /** Why it was put up for review. */
  anomalies: Array<Scalars['String']['output']>;
  /** Its réclamation's trail, or without one, its own. */
  auditTrail: Array<AuditEntry>;
  /** How the fee was worked out. Null if it was typed in. */
  calculation?: Maybe<BillingCalculation>;
  /** Who owes it. */
  client: Client;
  /** The avoir that took it back, and the facture that replaced it. */
  corrections: Array<Facture>;
  /** The day by which it is due. */
  dateEcheance: Scalars['Date']['output'];
  /** The day of issue. */
  dateEmission: Scalars['Date']['output'];
  /** The day it was paid. */
  datePaiement?: Maybe<Scalars['Date']['output']>;
  /** The day of the service: that of the approval, unless another is given. */
  datePrestation: Scalars['Date']['output'];
  /** The commissions on it, oldest first. */
  facturesPartenaires: Array<FacturePartenaire>;
  /** The facture's id. */
  id: Scalars['ID']['output'];
  /** Whether `FACTURATION` made it. */
  isAutomaticallyGenerated: Scalars['Boolean']['output'];
  /** Facture or avoir. */
  kind: FactureKind;
  /** The service, as printed. */
  libelle: Scalars['String']['output'];
  /** The legal details that its document lacks. While there are any it cannot be printed. */
  mentionsManquantes: Array<Scalars['String']['output']>;
  /** On an avoir, why it was made. */
  motif?: Maybe<Scalars['String']['output']>;
  /** Null without a réclamation. */
  nature?: Maybe<FactureNature>;
  /** Such as `FACT_202612211430_0042`. Avoirs have their own series, `AV_`. */
  numero: Scalars['String']['output'];
  /** The facture that this avoir takes back, or that this facture replaces. */
  original?: Maybe<Facture>;
  /** Where to GET it as a Factur-X PDF, with the same token. */
  pdfPath: Scalars['String']['output'];
  /** What it is for. */
  reclamation?: Maybe<Reclamation>;
  /** What the client has yet to pay. Negative on an avoir that is to be refunded. */
  resteARegler: Scalars['Money']['output'];
  /** Where it stands. */
  status: FactureStatus;
  /** The VAT rate. */
  tauxTva: Scalars['Decimal']['output'];
  /** From the calculation, or zero without one. */
  totalDegrevement: Scalars['Money']['output'];
  /** Before VAT. */
  totalHt: Scalars['Money']['output'];
  /** From the calculation, or zero without one. */
  totalIncidenceCfe: Scalars['Money']['output'];
  /** From the calculation, or zero without one. */
  totalInteretMoratoire: Scalars['Money']['output'];
  /** With VAT. */
  totalTtc: Scalars['Money']['output'];
  /** The VAT. */
  totalTva: Scalars['Money']['output'];
  /** Null if it was typed in and never reviewed. */
  validationStatus?: Maybe<FactureValidationStatus>;
  /** Where to GET its EN 16931 XML alone. */
  xmlPath: Scalars['String']['output'];
};

/** A page of factures. */
export type FactureConnection = {
  __typename?: 'FactureConnection';
  /** The factures of this page. */
  nodes: Array<Facture>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/**
 * A correction. A calculated facture is worked out again, at today's rates, from the réclamation
 * with these changes.
 */
export type FactureCorrectionInput = {
  /** The right dégrèvement. */
  degrevement?: InputMaybe<Scalars['JSON']['input']>;
  /** The right incidence. */
  incidenceCfe?: InputMaybe<Scalars['JSON']['input']>;
  /** The right interest. */
  interetMoratoire?: InputMaybe<Scalars['JSON']['input']>;
  /** The right approved amount. Null approves in full. */
  montantApprouve?: InputMaybe<Scalars['Money']['input']>;
  /** The right expectation. */
  montantAttendu?: InputMaybe<Scalars['Money']['input']>;
  /** Why. It is printed on the avoir. */
  motif: Scalars['String']['input'];
  /** The right fee, in place of a calculation. */
  totalHt?: InputMaybe<Scalars['Money']['input']>;
};

/** A facture to make. Give `clientId` or `reclamationId`. */
export type FactureInput = {
  /** Who owes it. */
  clientId?: InputMaybe<Scalars['ID']['input']>;
  /** The day by which it is due. */
  dateEcheance?: InputMaybe<Scalars['Date']['input']>;
  /** The day of the service. */
  datePrestation?: InputMaybe<Scalars['Date']['input']>;
  /** The service. Needed when there is no réclamation. */
  libelle?: InputMaybe<Scalars['String']['input']>;
  /** For a réclamation with a `totalHt`. Without it, a label that names no honoraires means `FRAIS`. */
  nature?: InputMaybe<FactureNature>;
  /** What it is for. */
  reclamationId?: InputMaybe<Scalars['ID']['input']>;
  /** Leave it out to have it calculated, with commissions, from a réclamation in `FACTURATION`. */
  totalHt?: InputMaybe<Scalars['Money']['input']>;
};

/** Which way a document goes. */
export type FactureKind =
  /** It takes a facture back. Its amounts are negative. */
  | 'AVOIR'
  /** The client owes it. */
  | 'FACTURE';

/** What the facture of a réclamation is for. */
export type FactureNature =
  /** Expenses, or anything else beside the fee. */
  | 'FRAIS'
  /** The fee. While it stands, the fee is not billed again. */
  | 'HONORAIRES';

/** A commission in euros that is owed to a partner. A negative one takes back one that was paid. */
export type FacturePartenaire = {
  __typename?: 'FacturePartenaire';
  /** The partner. */
  apporteurAffaire: ApporteurAffaire;
  /** That facture's client. */
  client?: Maybe<Client>;
  /** The day it was made. */
  dateEmission: Scalars['Date']['output'];
  /** The day it was settled. */
  datePaiement?: Maybe<Scalars['Date']['output']>;
  /** The fee that it is a share of. */
  facture?: Maybe<Facture>;
  /** The commission's id. */
  id: Scalars['ID']['output'];
  /** Whether it came from the site's rates, and nobody has repriced it. */
  isAutomaticallyGenerated: Scalars['Boolean']['output'];
  /** What it is for. */
  libelle?: Maybe<Scalars['String']['output']>;
  /** Before VAT. */
  montantHt: Scalars['Money']['output'];
  /** With VAT. */
  montantTtc: Scalars['Money']['output'];
  /** The VAT, if the partner charges it. */
  montantTva: Scalars['Money']['output'];
  /** Such as `DOS-2026-0001`. */
  numeroDossier: Scalars['String']['output'];
  /** The paid commission that this one takes back. */
  original?: Maybe<FacturePartenaire>;
  /** That facture's réclamation. */
  reclamation?: Maybe<Reclamation>;
  /** That réclamation's site. */
  site?: Maybe<Site>;
  /** Where it stands. */
  status: FacturePartenaireStatus;
  /** Percent of the facture's totalHt. Null for a fixed amount. */
  tauxCommission?: Maybe<Scalars['Decimal']['output']>;
};

/** A page of commissions. */
export type FacturePartenaireConnection = {
  __typename?: 'FacturePartenaireConnection';
  /** The commissions of this page. */
  nodes: Array<FacturePartenaire>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A commission to make. Give `montantHt`, or `tauxCommission` with a facture. */
export type FacturePartenaireInput = {
  /** The partner. */
  apporteurAffaireId: Scalars['ID']['input'];
  /** The fee that it is a share of. The shares together cannot pass it. */
  factureId?: InputMaybe<Scalars['ID']['input']>;
  /** What it is for. */
  libelle?: InputMaybe<Scalars['String']['input']>;
  /** A fixed amount. */
  montantHt?: InputMaybe<Scalars['Money']['input']>;
  /** Percent of the facture's totalHt. */
  tauxCommission?: InputMaybe<Scalars['Decimal']['input']>;
};

/** Where a commission stands. */
export type FacturePartenaireStatus =
  /** Cancelled before it was settled. */
  | 'ANNULEE'
  /** To be settled. */
  | 'A_REGLER'
  /** Settled. */
  | 'REGLEE';

/** Changes to a commission. Give at most one of the amount and the rate. */
export type FacturePartenaireUpdateInput = {
  /** What it is for. */
  libelle?: InputMaybe<Scalars['String']['input']>;
  /** A fixed amount. */
  montantHt?: InputMaybe<Scalars['Money']['input']>;
  /** Percent of the facture's totalHt. */
  tauxCommission?: InputMaybe<Scalars['Decimal']['input']>;
};

/** Where a facture stands. */
export type FactureStatus =
  /** Taken back by an avoir. */
  | 'ANNULEE'
  /** Numbered, and not yet sent. */
  | 'A_FACTURER'
  /** Sent to the client. */
  | 'ENVOYEE'
  /** Paid, or for an avoir, refunded. */
  | 'PAYEE';

/** Changes to a facture. */
export type FactureUpdateInput = {
  /** The day by which it is due. */
  dateEcheance?: InputMaybe<Scalars['Date']['input']>;
  /** The day of the service. */
  datePrestation?: InputMaybe<Scalars['Date']['input']>;
  /** The service. */
  libelle?: InputMaybe<Scalars['String']['input']>;
  /** Before VAT. A calculated facture then goes to `MANUAL_REVIEW`. */
  totalHt?: InputMaybe<Scalars['Money']['input']>;
};

/** Whether a facture needs a person's review. */
export type FactureValidationStatus =
  /** The amounts disagree with each other, or with what was expected. */
  | 'FLAGGED'
  /** A person changed an amount after approval or calculation, or asked for a review. */
  | 'MANUAL_REVIEW'
  /** It does not, or it has had one. */
  | 'VALIDATED';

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

/** The order of a list: by when each was recorded or, with `from` or `until`, by the date that those go by. */
export type ListOrder =
  /** The latest comes first. */
  | 'NEWEST_FIRST'
  /** The earliest comes first. */
  | 'OLDEST_FIRST';

/** What a French invoice must say of a firm, beside its name. */
export type MentionsLegales = {
  __typename?: 'MentionsLegales';
  /** Number and street. */
  adresse?: Maybe<Scalars['String']['output']>;
  /** Postcode. */
  codePostal?: Maybe<Scalars['String']['output']>;
  /** Its VAT number. */
  numeroTva?: Maybe<Scalars['String']['output']>;
  /** ISO 3166 code of two letters. */
  pays: Scalars['String']['output'];
  /** Its nine-digit number. */
  siren?: Maybe<Scalars['String']['output']>;
  /** Town. */
  ville?: Maybe<Scalars['String']['output']>;
};

/** Legal details. One that is left out is kept, and null clears it. */
export type MentionsLegalesInput = {
  /** Number and street. */
  adresse?: InputMaybe<Scalars['String']['input']>;
  /** Postcode. */
  codePostal?: InputMaybe<Scalars['String']['input']>;
  /** Such as FR40303265045. A French one must fit the SIREN. */
  numeroTva?: InputMaybe<Scalars['String']['input']>;
  /** ISO 3166 code of two letters. FR at first. */
  pays?: InputMaybe<Scalars['String']['input']>;
  /** Nine digits with a right check digit. Spaces are ignored. */
  siren?: InputMaybe<Scalars['String']['input']>;
  /** Town. */
  ville?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  __typename?: 'Mutation';
  /** Adds a partner. */
  apporteurAffaireCreate: ApporteurAffaire;
  /** Changes the fields that are given. */
  apporteurAffaireUpdate: ApporteurAffaire;
  /** Adds a client. */
  clientCreate: Client;
  /** Changes the fields that are given. A new rate holds for factures made from now on. */
  clientUpdate: Client;
  /** Credits it in full and cancels its commissions. Gives the avoir. */
  factureCancel: Facture;
  /** Credits it in full, then bills again with its commissions. Gives the new facture. */
  factureCorrect: Facture;
  /** Makes a facture by hand. */
  factureCreate: Facture;
  /** Records its payment in full, or the refund of an avoir. Today, if no day is given. */
  factureMarkPaid: Facture;
  /** Records that it went to the client. From then on only an avoir changes it. */
  factureMarkSent: Facture;
  /** Cancels one that is still `A_REGLER`. */
  facturePartenaireCancel: FacturePartenaire;
  /** Makes a commission by hand. */
  facturePartenaireCreate: FacturePartenaire;
  /** Records its payment in full. Today, if no day is given. */
  facturePartenaireMarkPaid: FacturePartenaire;
  /** Changes one that is still `A_REGLER`. */
  facturePartenaireUpdate: FacturePartenaire;
  /** Accepts a flagged facture as it is, or puts one in the queue. */
  factureReview: Facture;
  /** Changes one that is still `A_FACTURER`. Commissions at a rate follow a new `totalHt`. */
  factureUpdate: Facture;
  /** Moves `DEPOSEE` to `ACCEPTEE`: in full, or for an amount up to the dégrèvement. */
  reclamationApprove: Reclamation;
  /** Opens a réclamation as `BROUILLON`. */
  reclamationCreate: Reclamation;
  /** Marks an alert as read, for everyone that it is addressed to. */
  reclamationNotificationMarkRead: Notification;
  /** Changes the settings that are given. */
  reclamationSettingsUpdate: ReclamationSettings;
  /** Moves it to a next status. `FACTURATION` bills it, once however often it is asked for. */
  reclamationTransition: Reclamation;
  /** Changes the fields that are given, and null clears one. From `FACTURATION` on, only while no facture stands. */
  reclamationUpdate: Reclamation;
  /** Moves up to 200 to `FACTURATION`. Each succeeds or fails by itself. */
  reclamationsBill: BillingBatch;
  /** Adds a client's site. */
  siteCreate: Site;
  /** Changes the fields that are given. `apporteurs` replaces the whole list. */
  siteUpdate: Site;
};


export type MutationApporteurAffaireCreateArgs = {
  input: ApporteurAffaireInput;
};


export type MutationApporteurAffaireUpdateArgs = {
  id: Scalars['ID']['input'];
  input: ApporteurAffaireUpdateInput;
};


export type MutationClientCreateArgs = {
  input: ClientInput;
};


export type MutationClientUpdateArgs = {
  id: Scalars['ID']['input'];
  input: ClientUpdateInput;
};


export type MutationFactureCancelArgs = {
  id: Scalars['ID']['input'];
  motif: Scalars['String']['input'];
};


export type MutationFactureCorrectArgs = {
  id: Scalars['ID']['input'];
  input: FactureCorrectionInput;
};


export type MutationFactureCreateArgs = {
  input: FactureInput;
};


export type MutationFactureMarkPaidArgs = {
  id: Scalars['ID']['input'];
  on?: InputMaybe<Scalars['Date']['input']>;
};


export type MutationFactureMarkSentArgs = {
  id: Scalars['ID']['input'];
};


export type MutationFacturePartenaireCancelArgs = {
  id: Scalars['ID']['input'];
  motif: Scalars['String']['input'];
};


export type MutationFacturePartenaireCreateArgs = {
  input: FacturePartenaireInput;
};


export type MutationFacturePartenaireMarkPaidArgs = {
  id: Scalars['ID']['input'];
  on?: InputMaybe<Scalars['Date']['input']>;
};


export type MutationFacturePartenaireUpdateArgs = {
  id: Scalars['ID']['input'];
  input: FacturePartenaireUpdateInput;
};


export type MutationFactureReviewArgs = {
  id: Scalars['ID']['input'];
  motif: Scalars['String']['input'];
  to?: FactureValidationStatus;
};


export type MutationFactureUpdateArgs = {
  id: Scalars['ID']['input'];
  input: FactureUpdateInput;
};


export type MutationReclamationApproveArgs = {
  id: Scalars['ID']['input'];
  montantApprouve?: InputMaybe<Scalars['Money']['input']>;
  motif?: InputMaybe<Scalars['String']['input']>;
};


export type MutationReclamationCreateArgs = {
  input: ReclamationInput;
};


export type MutationReclamationNotificationMarkReadArgs = {
  id: Scalars['ID']['input'];
};


export type MutationReclamationSettingsUpdateArgs = {
  input: ReclamationSettingsInput;
};


export type MutationReclamationTransitionArgs = {
  id: Scalars['ID']['input'];
  motif?: InputMaybe<Scalars['String']['input']>;
  to: ReclamationStatus;
};


export type MutationReclamationUpdateArgs = {
  id: Scalars['ID']['input'];
  input: ReclamationUpdateInput;
};


export type MutationReclamationsBillArgs = {
  ids: Array<Scalars['ID']['input']>;
};


export type MutationSiteCreateArgs = {
  input: SiteInput;
};


export type MutationSiteUpdateArgs = {
  id: Scalars['ID']['input'];
  input: SiteUpdateInput;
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

export type Patient = {
  __typename?: 'Patient';
  /** The patient's id. */
  id: Scalars['ID']['output'];
};

export type Query = {
  __typename?: 'Query';
  /** Partners, newest first. `search` is part of a name. */
  apporteursAffaires: ApporteurAffaireConnection;
  /** One client. */
  client?: Maybe<Client>;
  /** Clients, newest first. `search` is part of a name. */
  clients: ClientConnection;
  /** One facture or avoir. Give exactly one argument. */
  facture?: Maybe<Facture>;
  /** One commission. */
  facturePartenaire?: Maybe<FacturePartenaire>;
  /** The factures that stand and wait for a person's review, oldest first. */
  factureReviewQueue: FactureConnection;
  /** Factures and avoirs, newest first. */
  factures: FactureConnection;
  /** Commissions, newest first. */
  facturesPartenaires: FacturePartenaireConnection;
  /** One réclamation. */
  reclamation?: Maybe<Reclamation>;
  /** What `FACTURATION` would bill, and what stands in its way. It changes nothing. */
  reclamationBillingPreview: BillingPreview;
  /** Those of the events that its log has, for a service that has been restored. */
  reclamationLoggedIds?: Maybe<Scalars['JSON']['output']>;
  /** Alerts on a billing failure or a discrepancy, newest first. */
  reclamationNotifications: NotificationConnection;
  /** Expected against actual, for the réclamations that reached `FACTURATION` on those days. */
  reclamationReconciliation: ReclamationReconciliation;
  /** How the tenant bills réclamations. */
  reclamationSettings: ReclamationSettings;
  /** Réclamations, newest first. */
  reclamations: ReclamationConnection;
  /** One site. */
  site?: Maybe<Site>;
  /** Sites, newest first. */
  sites: SiteConnection;
};


export type QueryApporteursAffairesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryClientArgs = {
  id: Scalars['ID']['input'];
};


export type QueryClientsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryFactureArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  numero?: InputMaybe<Scalars['String']['input']>;
};


export type QueryFacturePartenaireArgs = {
  id: Scalars['ID']['input'];
};


export type QueryFactureReviewQueueArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryFacturesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  clientId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  isAutomaticallyGenerated?: InputMaybe<Scalars['Boolean']['input']>;
  order?: InputMaybe<ListOrder>;
  status?: InputMaybe<FactureStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
  validationStatus?: InputMaybe<FactureValidationStatus>;
};


export type QueryFacturesPartenairesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  apporteurAffaireId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  order?: InputMaybe<ListOrder>;
  status?: InputMaybe<FacturePartenaireStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryReclamationArgs = {
  id: Scalars['ID']['input'];
};


export type QueryReclamationBillingPreviewArgs = {
  id: Scalars['ID']['input'];
};


export type QueryReclamationLoggedIdsArgs = {
  ids: Array<Scalars['String']['input']>;
  keys: Array<Scalars['String']['input']>;
};


export type QueryReclamationNotificationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  open?: InputMaybe<Scalars['Boolean']['input']>;
  read?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryReclamationReconciliationArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  discrepanciesOnly?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryReclamationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  clientId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  order?: InputMaybe<ListOrder>;
  siteId?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<ReclamationStatus>;
  until?: InputMaybe<Scalars['Date']['input']>;
};


export type QuerySiteArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySitesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  clientId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A claim for relief on a site's tax. */
export type Reclamation = {
  __typename?: 'Reclamation';
  /** Who approved how much. */
  approbation?: Maybe<Approbation>;
  /** All that was done to it and to its factures, oldest first. */
  auditTrail: Array<AuditEntry>;
  /** Whose they are. */
  client: Client;
  /** When it was opened. */
  createdAt: Scalars['DateTime']['output'];
  /** The relief that was granted, as it was given. */
  degrevement?: Maybe<Scalars['JSON']['output']>;
  /** Its factures and avoirs, oldest first. */
  factures: Array<Facture>;
  /** Its commissions, oldest first. */
  facturesPartenaires: Array<FacturePartenaire>;
  /** Its statuses, oldest first. */
  history: Array<ReclamationStatusChange>;
  /** The réclamation's id. */
  id: Scalars['ID']['output'];
  /** Its effect on the CFE, as it was given. */
  incidenceCfe?: Maybe<Scalars['JSON']['output']>;
  /** The interest on it, as it was given. */
  interetMoratoire?: Maybe<Scalars['JSON']['output']>;
  /** The dégrèvement that was expected. */
  montantAttendu?: Maybe<Scalars['Money']['output']>;
  /** Where it may go from there. */
  nextStatuses: Array<ReclamationStatus>;
  /** The tax office's reference, or your own. */
  reference?: Maybe<Scalars['String']['output']>;
  /** The premises. */
  site: Site;
  /** Where it stands. */
  status: ReclamationStatus;
  /** The tax. */
  type: ReclamationType;
};

/** A page of réclamations. */
export type ReclamationConnection = {
  __typename?: 'ReclamationConnection';
  /** The réclamations of this page. */
  nodes: Array<Reclamation>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/**
 * A réclamation to open. Each JSON amount is a number, `{ montant }`, `{ details: [{ year, montant
 * }] }` or such a list.
 */
export type ReclamationInput = {
  /** The relief that was granted. */
  degrevement?: InputMaybe<Scalars['JSON']['input']>;
  /** Its effect on the CFE. It is billed for type CFE only. */
  incidenceCfe?: InputMaybe<Scalars['JSON']['input']>;
  /** The interest on it. */
  interetMoratoire?: InputMaybe<Scalars['JSON']['input']>;
  /** The dégrèvement that is expected. */
  montantAttendu?: InputMaybe<Scalars['Money']['input']>;
  /** The tax office's reference, or your own. */
  reference?: InputMaybe<Scalars['String']['input']>;
  /** The premises. */
  siteId: Scalars['ID']['input'];
  /** The tax. */
  type: ReclamationType;
};

/** Expected against actual. */
export type ReclamationReconciliation = {
  __typename?: 'ReclamationReconciliation';
  /** The réclamations of this page, newest first. */
  nodes: Array<ReconciledReclamation>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
  /** Over all pages. */
  totals: ReconciledAmounts;
};

/** How a tenant bills réclamations. */
export type ReclamationSettings = {
  __typename?: 'ReclamationSettings';
  /** Whether `FACTURATION` makes the facture. On at first. */
  automaticBilling: Scalars['Boolean']['output'];
  /** Days from a facture's date to its due date. 30 at first. */
  delaiPaiementJours: Scalars['Int']['output'];
  /** Its legal form, capital and register, as printed. */
  formeJuridique?: Maybe<Scalars['String']['output']>;
  /** The account to pay into. */
  iban?: Maybe<Scalars['String']['output']>;
  /** The issuer's details. */
  mentionsLegales: MentionsLegales;
  /** The issuer's registered name. */
  raisonSociale?: Maybe<Scalars['String']['output']>;
  /** How many percent a dégrèvement may be from `montantAttendu` unflagged. 5 at first. */
  seuilEcart: Scalars['Decimal']['output'];
  /** The yearly late-payment rate. When null the facture cites the legal one. */
  tauxPenalites?: Maybe<Scalars['Decimal']['output']>;
  /** VAT in percent. 20 at first. */
  tauxTva: Scalars['Decimal']['output'];
  /** The zone of the dates and numbers of factures. Europe/Paris at first. */
  timeZone: Scalars['String']['output'];
};

/** Changes to the settings. */
export type ReclamationSettingsInput = {
  /** Whether `FACTURATION` makes the facture. */
  automaticBilling?: InputMaybe<Scalars['Boolean']['input']>;
  /** From 0 to 60, the legal limit. */
  delaiPaiementJours?: InputMaybe<Scalars['Int']['input']>;
  /** Such as SAS au capital de 10 000 €, RCS Lyon. */
  formeJuridique?: InputMaybe<Scalars['String']['input']>;
  /** The account to pay into. Its check digits must be right. */
  iban?: InputMaybe<Scalars['String']['input']>;
  /** The issuer's details. */
  mentionsLegales?: InputMaybe<MentionsLegalesInput>;
  /** The issuer's registered name. */
  raisonSociale?: InputMaybe<Scalars['String']['input']>;
  /** The percent above which a difference is flagged. */
  seuilEcart?: InputMaybe<Scalars['Decimal']['input']>;
  /** The yearly late-payment rate. Null for the legal one. */
  tauxPenalites?: InputMaybe<Scalars['Decimal']['input']>;
  /** VAT in percent. */
  tauxTva?: InputMaybe<Scalars['Decimal']['input']>;
  /** An IANA zone. */
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

/** Where a réclamation stands. */
export type ReclamationStatus =
  /** Won, in full or in part. */
  | 'ACCEPTEE'
  /** Given up before billing. */
  | 'ANNULEE'
  /** Being prepared. */
  | 'BROUILLON'
  /** Closed. */
  | 'CLOTUREE'
  /** Filed with the tax office. */
  | 'DEPOSEE'
  /** Billed. */
  | 'FACTURATION'
  /** Lost. */
  | 'REJETEE';

/** A step of a réclamation's history. */
export type ReclamationStatusChange = {
  __typename?: 'ReclamationStatusChange';
  /** When. */
  at: Scalars['DateTime']['output'];
  /** Shared with the audit entries and events of the same step. */
  correlationId: Scalars['String']['output'];
  /** The one that it made. */
  facture?: Maybe<Facture>;
  /** Null on the first. */
  from?: Maybe<ReclamationStatus>;
  /** Why. */
  motif?: Maybe<Scalars['String']['output']>;
  /** The status that it took. */
  to: ReclamationStatus;
  /** Whether this step made a facture. */
  triggeredBilling: Scalars['Boolean']['output'];
  /** What moved it. */
  triggeredBy: StatusChangeTrigger;
  /** Who. */
  userId: Scalars['String']['output'];
  /** Their name. */
  userName: Scalars['String']['output'];
};

/** The tax that is contested. */
export type ReclamationType =
  /** Cotisation foncière des entreprises, on business premises. */
  | 'CFE'
  /** Taxe foncière, on property. */
  | 'TF';

/** Changes to a réclamation. */
export type ReclamationUpdateInput = {
  /** The relief that was granted. */
  degrevement?: InputMaybe<Scalars['JSON']['input']>;
  /** Its effect on the CFE. */
  incidenceCfe?: InputMaybe<Scalars['JSON']['input']>;
  /** The interest on it. */
  interetMoratoire?: InputMaybe<Scalars['JSON']['input']>;
  /** The dégrèvement that is expected. */
  montantAttendu?: InputMaybe<Scalars['Money']['input']>;
  /** The tax office's reference, or your own. */
  reference?: InputMaybe<Scalars['String']['input']>;
  /** The tax. */
  type?: InputMaybe<ReclamationType>;
};

/** What was expected, recovered and billed. */
export type ReconciledAmounts = {
  __typename?: 'ReconciledAmounts';
  /** The commissions that stand. */
  commissionsHt: Scalars['Money']['output'];
  /** The one that the fee was calculated on. */
  degrevement: Scalars['Money']['output'];
  /** The second less the first. */
  ecart: Scalars['Money']['output'];
  /** The fee by the calculation. */
  htCalcule: Scalars['Money']['output'];
  /** The fee on factures, less avoirs. */
  htFacture: Scalars['Money']['output'];
  /** The dégrèvement that was expected. */
  montantAttendu: Scalars['Money']['output'];
};

/** A line of the reconciliation. */
export type ReconciledReclamation = {
  __typename?: 'ReconciledReclamation';
  /** Its figures. */
  amounts: ReconciledAmounts;
  /** How the figures differ from those that were approved. */
  changesSinceApproval: Array<Scalars['String']['output']>;
  /** The dégrèvement is past the threshold, the fee billed differs from the calculation, or a figure changed after the approval. */
  hasDiscrepancy: Scalars['Boolean']['output'];
  /** The réclamation. */
  reclamation: Reclamation;
};

/** A client's taxed premises. */
export type Site = {
  __typename?: 'Site';
  /** Who brought it in. */
  apporteurs: Array<Commission>;
  /** Whose it is. */
  client: Client;
  /** The site's id. */
  id: Scalars['ID']['output'];
  /** Its name. */
  name: Scalars['String']['output'];
};

/** A page of sites. */
export type SiteConnection = {
  __typename?: 'SiteConnection';
  /** The sites of this page. */
  nodes: Array<Site>;
  /** How to get the next page. */
  pageInfo: PageInfo;
  /** How many there are over all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A site to add. */
export type SiteInput = {
  /** At most 20 partners, each once, and 100% in all. */
  apporteurs?: InputMaybe<Array<CommissionInput>>;
  /** Whose it is. */
  clientId: Scalars['ID']['input'];
  /** Its name. */
  name: Scalars['String']['input'];
};

/** Changes to a site. */
export type SiteUpdateInput = {
  /** At most 20 partners, each once, and 100% in all. */
  apporteurs?: InputMaybe<Array<CommissionInput>>;
  /** Its name. */
  name?: InputMaybe<Scalars['String']['input']>;
};

/** What moved a réclamation. */
export type StatusChangeTrigger =
  /** An approval. */
  | 'APPROVAL'
  /** Its creation, or a transition. */
  | 'WORKFLOW';

export type WithIndex<TObject> = TObject & Record<string, any>;
export type ResolversObject<TObject> = WithIndex<TObject>;

export type ResolverTypeWrapper<T> = Promise<T> | T;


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





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  ApporteurAffaire: ResolverTypeWrapper<ApporteurRow>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ApporteurAffaireConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ApporteurAffaire']>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ApporteurAffaireInput: ApporteurAffaireInput;
  ApporteurAffaireUpdateInput: ApporteurAffaireUpdateInput;
  Approbation: ResolverTypeWrapper<Approbation>;
  AuditEntry: ResolverTypeWrapper<AuditEntry>;
  BillingBatch: ResolverTypeWrapper<BatchRow>;
  BillingCalculation: ResolverTypeWrapper<CalculationRow>;
  BillingError: ResolverTypeWrapper<BillingError>;
  BillingObstacle: ResolverTypeWrapper<BillingObstacle>;
  BillingOutcome: ResolverTypeWrapper<OutcomeRow>;
  BillingPreview: ResolverTypeWrapper<Omit<BillingPreview, 'calculation'> & { calculation?: Maybe<ResolversTypes['BillingCalculation']> }>;
  CalculatedCommission: ResolverTypeWrapper<CalculatedCommissionRow>;
  CalculationStep: ResolverTypeWrapper<CalculationStep>;
  Client: ResolverTypeWrapper<ClientRow>;
  ClientConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Client']>>;
  ClientInput: ClientInput;
  ClientUpdateInput: ClientUpdateInput;
  Commission: ResolverTypeWrapper<ShareRow>;
  CommissionInput: CommissionInput;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  Facture: ResolverTypeWrapper<FactureRow>;
  FactureConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Facture']>>;
  FactureCorrectionInput: FactureCorrectionInput;
  FactureInput: FactureInput;
  FactureKind: FactureKind;
  FactureNature: FactureNature;
  FacturePartenaire: ResolverTypeWrapper<FacturePartenaireRow>;
  FacturePartenaireConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['FacturePartenaire']>>;
  FacturePartenaireInput: FacturePartenaireInput;
  FacturePartenaireStatus: FacturePartenaireStatus;
  FacturePartenaireUpdateInput: FacturePartenaireUpdateInput;
  FactureStatus: FactureStatus;
  FactureUpdateInput: FactureUpdateInput;
  FactureValidationStatus: FactureValidationStatus;
  ImportInput: ImportInput;
  ImportProblem: ResolverTypeWrapper<ImportProblem>;
  ImportResult: ResolverTypeWrapper<ImportResult>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  ListOrder: ListOrder;
  MentionsLegales: ResolverTypeWrapper<MentionsLegales>;
  MentionsLegalesInput: MentionsLegalesInput;
  Money: ResolverTypeWrapper<Scalars['Money']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Notification: ResolverTypeWrapper<NotificationRow>;
  NotificationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Notification']>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ParkedEvent: ResolverTypeWrapper<ParkedEventRow>;
  ParkedEventConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>>;
  Patient: ResolverTypeWrapper<{ id: string }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Reclamation: ResolverTypeWrapper<ReclamationRow>;
  ReclamationConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Reclamation']>>;
  ReclamationInput: ReclamationInput;
  ReclamationReconciliation: ResolverTypeWrapper<ReconciliationRow>;
  ReclamationSettings: ResolverTypeWrapper<ReclamationSettings>;
  ReclamationSettingsInput: ReclamationSettingsInput;
  ReclamationStatus: ReclamationStatus;
  ReclamationStatusChange: ResolverTypeWrapper<StatusChangeRow>;
  ReclamationType: ReclamationType;
  ReclamationUpdateInput: ReclamationUpdateInput;
  ReconciledAmounts: ResolverTypeWrapper<ReconciledAmounts>;
  ReconciledReclamation: ResolverTypeWrapper<ReconciliationLineRow>;
  Site: ResolverTypeWrapper<SiteRow>;
  SiteConnection: ResolverTypeWrapper<import('@wardledger/platform/database').Page<ResolversTypes['Site']>>;
  SiteInput: SiteInput;
  SiteUpdateInput: SiteUpdateInput;
  StatusChangeTrigger: StatusChangeTrigger;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  ApporteurAffaire: ApporteurRow;
  Boolean: Scalars['Boolean']['output'];
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  ApporteurAffaireConnection: import('@wardledger/platform/database').Page<ResolversTypes['ApporteurAffaire']>;
  Int: Scalars['Int']['output'];
  ApporteurAffaireInput: ApporteurAffaireInput;
  ApporteurAffaireUpdateInput: ApporteurAffaireUpdateInput;
  Approbation: Approbation;
  AuditEntry: AuditEntry;
  BillingBatch: BatchRow;
  BillingCalculation: CalculationRow;
  BillingError: BillingError;
  BillingObstacle: BillingObstacle;
  BillingOutcome: OutcomeRow;
  BillingPreview: Omit<BillingPreview, 'calculation'> & { calculation?: Maybe<ResolversParentTypes['BillingCalculation']> };
  CalculatedCommission: CalculatedCommissionRow;
  CalculationStep: CalculationStep;
  Client: ClientRow;
  ClientConnection: import('@wardledger/platform/database').Page<ResolversTypes['Client']>;
  ClientInput: ClientInput;
  ClientUpdateInput: ClientUpdateInput;
  Commission: ShareRow;
  CommissionInput: CommissionInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  Facture: FactureRow;
  FactureConnection: import('@wardledger/platform/database').Page<ResolversTypes['Facture']>;
  FactureCorrectionInput: FactureCorrectionInput;
  FactureInput: FactureInput;
  FacturePartenaire: FacturePartenaireRow;
  FacturePartenaireConnection: import('@wardledger/platform/database').Page<ResolversTypes['FacturePartenaire']>;
  FacturePartenaireInput: FacturePartenaireInput;
  FacturePartenaireUpdateInput: FacturePartenaireUpdateInput;
  FactureUpdateInput: FactureUpdateInput;
  ImportInput: ImportInput;
  ImportProblem: ImportProblem;
  ImportResult: ImportResult;
  JSON: Scalars['JSON']['output'];
  MentionsLegales: MentionsLegales;
  MentionsLegalesInput: MentionsLegalesInput;
  Money: Scalars['Money']['output'];
  Mutation: Record<PropertyKey, never>;
  Notification: NotificationRow;
  NotificationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Notification']>;
  PageInfo: PageInfo;
  ParkedEvent: ParkedEventRow;
  ParkedEventConnection: import('@wardledger/platform/database').Page<ResolversTypes['ParkedEvent']>;
  Patient: { id: string };
  Query: Record<PropertyKey, never>;
  Reclamation: ReclamationRow;
  ReclamationConnection: import('@wardledger/platform/database').Page<ResolversTypes['Reclamation']>;
  ReclamationInput: ReclamationInput;
  ReclamationReconciliation: ReconciliationRow;
  ReclamationSettings: ReclamationSettings;
  ReclamationSettingsInput: ReclamationSettingsInput;
  ReclamationStatusChange: StatusChangeRow;
  ReclamationUpdateInput: ReclamationUpdateInput;
  ReconciledAmounts: ReconciledAmounts;
  ReconciledReclamation: ReconciliationLineRow;
  Site: SiteRow;
  SiteConnection: import('@wardledger/platform/database').Page<ResolversTypes['Site']>;
  SiteInput: SiteInput;
  SiteUpdateInput: SiteUpdateInput;
}>;

export type ApporteurAffaireResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ApporteurAffaire'] = ResolversParentTypes['ApporteurAffaire']> = ResolversObject<{
  assujettiTva?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ApporteurAffaireConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ApporteurAffaireConnection'] = ResolversParentTypes['ApporteurAffaireConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ApporteurAffaire']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ApprobationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Approbation'] = ResolversParentTypes['Approbation']> = ResolversObject<{
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  montant?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  motif?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  partielle?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type AuditEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = ResolversObject<{
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BillingBatchResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingBatch'] = ResolversParentTypes['BillingBatch']> = ResolversObject<{
  failed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  outcomes?: Resolver<Array<ResolversTypes['BillingOutcome']>, ParentType, ContextType>;
  succeeded?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type BillingCalculationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingCalculation'] = ResolversParentTypes['BillingCalculation']> = ResolversObject<{
  anomalies?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  base?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  commissions?: Resolver<Array<ResolversTypes['CalculatedCommission']>, ParentType, ContextType>;
  ecart?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  montantAttendu?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  steps?: Resolver<Array<ResolversTypes['CalculationStep']>, ParentType, ContextType>;
  tauxHonoraires?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  tauxTva?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  totalDegrevement?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalHt?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalIncidenceCfe?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalInteretMoratoire?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalTtc?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalTva?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  validationStatus?: Resolver<ResolversTypes['FactureValidationStatus'], ParentType, ContextType>;
}>;

export type BillingErrorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingError'] = ResolversParentTypes['BillingError']> = ResolversObject<{
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BillingObstacleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingObstacle'] = ResolversParentTypes['BillingObstacle']> = ResolversObject<{
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type BillingOutcomeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingOutcome'] = ResolversParentTypes['BillingOutcome']> = ResolversObject<{
  error?: Resolver<Maybe<ResolversTypes['BillingError']>, ParentType, ContextType>;
  reclamation?: Resolver<Maybe<ResolversTypes['Reclamation']>, ParentType, ContextType>;
  reclamationId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type BillingPreviewResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['BillingPreview'] = ResolversParentTypes['BillingPreview']> = ResolversObject<{
  calculation?: Resolver<Maybe<ResolversTypes['BillingCalculation']>, ParentType, ContextType>;
  createsFacture?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  mentionsManquantes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  missing?: Resolver<Array<ResolversTypes['BillingObstacle']>, ParentType, ContextType>;
  ready?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type CalculatedCommissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CalculatedCommission'] = ResolversParentTypes['CalculatedCommission']> = ResolversObject<{
  apporteurAffaire?: Resolver<ResolversTypes['ApporteurAffaire'], ParentType, ContextType>;
  montantHt?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tauxCommission?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
}>;

export type CalculationStepResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CalculationStep'] = ResolversParentTypes['CalculationStep']> = ResolversObject<{
  formula?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  result?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ClientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Client'] = ResolversParentTypes['Client']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mentionsLegales?: Resolver<ResolversTypes['MentionsLegales'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sites?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  tauxHonoraires?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
}>;

export type ClientConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClientConnection'] = ResolversParentTypes['ClientConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Client']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type CommissionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Commission'] = ResolversParentTypes['Commission']> = ResolversObject<{
  apporteurAffaire?: Resolver<ResolversTypes['ApporteurAffaire'], ParentType, ContextType>;
  tauxCommission?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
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

export type FactureResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Facture'] = ResolversParentTypes['Facture']> = ResolversObject<{
  anomalies?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  auditTrail?: Resolver<Array<ResolversTypes['AuditEntry']>, ParentType, ContextType>;
  calculation?: Resolver<Maybe<ResolversTypes['BillingCalculation']>, ParentType, ContextType>;
  client?: Resolver<ResolversTypes['Client'], ParentType, ContextType>;
  corrections?: Resolver<Array<ResolversTypes['Facture']>, ParentType, ContextType>;
  dateEcheance?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  dateEmission?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  datePaiement?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  datePrestation?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  facturesPartenaires?: Resolver<Array<ResolversTypes['FacturePartenaire']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAutomaticallyGenerated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['FactureKind'], ParentType, ContextType>;
  libelle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mentionsManquantes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  motif?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  nature?: Resolver<Maybe<ResolversTypes['FactureNature']>, ParentType, ContextType>;
  numero?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['Facture']>, ParentType, ContextType>;
  pdfPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reclamation?: Resolver<Maybe<ResolversTypes['Reclamation']>, ParentType, ContextType>;
  resteARegler?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['FactureStatus'], ParentType, ContextType>;
  tauxTva?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  totalDegrevement?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalHt?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalIncidenceCfe?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalInteretMoratoire?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalTtc?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  totalTva?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  validationStatus?: Resolver<Maybe<ResolversTypes['FactureValidationStatus']>, ParentType, ContextType>;
  xmlPath?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type FactureConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['FactureConnection'] = ResolversParentTypes['FactureConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Facture']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type FacturePartenaireResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['FacturePartenaire'] = ResolversParentTypes['FacturePartenaire']> = ResolversObject<{
  apporteurAffaire?: Resolver<ResolversTypes['ApporteurAffaire'], ParentType, ContextType>;
  client?: Resolver<Maybe<ResolversTypes['Client']>, ParentType, ContextType>;
  dateEmission?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  datePaiement?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  facture?: Resolver<Maybe<ResolversTypes['Facture']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAutomaticallyGenerated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  libelle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  montantHt?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  montantTtc?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  montantTva?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  numeroDossier?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['FacturePartenaire']>, ParentType, ContextType>;
  reclamation?: Resolver<Maybe<ResolversTypes['Reclamation']>, ParentType, ContextType>;
  site?: Resolver<Maybe<ResolversTypes['Site']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['FacturePartenaireStatus'], ParentType, ContextType>;
  tauxCommission?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
}>;

export type FacturePartenaireConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['FacturePartenaireConnection'] = ResolversParentTypes['FacturePartenaireConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['FacturePartenaire']>, ParentType, ContextType>;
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

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MentionsLegalesResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MentionsLegales'] = ResolversParentTypes['MentionsLegales']> = ResolversObject<{
  adresse?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  codePostal?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  numeroTva?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pays?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  siren?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ville?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export interface MoneyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Money'], any> {
  name: 'Money';
}

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  apporteurAffaireCreate?: Resolver<ResolversTypes['ApporteurAffaire'], ParentType, ContextType, RequireFields<MutationApporteurAffaireCreateArgs, 'input'>>;
  apporteurAffaireUpdate?: Resolver<ResolversTypes['ApporteurAffaire'], ParentType, ContextType, RequireFields<MutationApporteurAffaireUpdateArgs, 'id' | 'input'>>;
  clientCreate?: Resolver<ResolversTypes['Client'], ParentType, ContextType, RequireFields<MutationClientCreateArgs, 'input'>>;
  clientUpdate?: Resolver<ResolversTypes['Client'], ParentType, ContextType, RequireFields<MutationClientUpdateArgs, 'id' | 'input'>>;
  factureCancel?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureCancelArgs, 'id' | 'motif'>>;
  factureCorrect?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureCorrectArgs, 'id' | 'input'>>;
  factureCreate?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureCreateArgs, 'input'>>;
  factureMarkPaid?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureMarkPaidArgs, 'id'>>;
  factureMarkSent?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureMarkSentArgs, 'id'>>;
  facturePartenaireCancel?: Resolver<ResolversTypes['FacturePartenaire'], ParentType, ContextType, RequireFields<MutationFacturePartenaireCancelArgs, 'id' | 'motif'>>;
  facturePartenaireCreate?: Resolver<ResolversTypes['FacturePartenaire'], ParentType, ContextType, RequireFields<MutationFacturePartenaireCreateArgs, 'input'>>;
  facturePartenaireMarkPaid?: Resolver<ResolversTypes['FacturePartenaire'], ParentType, ContextType, RequireFields<MutationFacturePartenaireMarkPaidArgs, 'id'>>;
  facturePartenaireUpdate?: Resolver<ResolversTypes['FacturePartenaire'], ParentType, ContextType, RequireFields<MutationFacturePartenaireUpdateArgs, 'id' | 'input'>>;
  factureReview?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureReviewArgs, 'id' | 'motif' | 'to'>>;
  factureUpdate?: Resolver<ResolversTypes['Facture'], ParentType, ContextType, RequireFields<MutationFactureUpdateArgs, 'id' | 'input'>>;
  reclamationApprove?: Resolver<ResolversTypes['Reclamation'], ParentType, ContextType, RequireFields<MutationReclamationApproveArgs, 'id'>>;
  reclamationCreate?: Resolver<ResolversTypes['Reclamation'], ParentType, ContextType, RequireFields<MutationReclamationCreateArgs, 'input'>>;
  reclamationNotificationMarkRead?: Resolver<ResolversTypes['Notification'], ParentType, ContextType, RequireFields<MutationReclamationNotificationMarkReadArgs, 'id'>>;
  reclamationSettingsUpdate?: Resolver<ResolversTypes['ReclamationSettings'], ParentType, ContextType, RequireFields<MutationReclamationSettingsUpdateArgs, 'input'>>;
  reclamationTransition?: Resolver<ResolversTypes['Reclamation'], ParentType, ContextType, RequireFields<MutationReclamationTransitionArgs, 'id' | 'to'>>;
  reclamationUpdate?: Resolver<ResolversTypes['Reclamation'], ParentType, ContextType, RequireFields<MutationReclamationUpdateArgs, 'id' | 'input'>>;
  reclamationsBill?: Resolver<ResolversTypes['BillingBatch'], ParentType, ContextType, RequireFields<MutationReclamationsBillArgs, 'ids'>>;
  siteCreate?: Resolver<ResolversTypes['Site'], ParentType, ContextType, RequireFields<MutationSiteCreateArgs, 'input'>>;
  siteUpdate?: Resolver<ResolversTypes['Site'], ParentType, ContextType, RequireFields<MutationSiteUpdateArgs, 'id' | 'input'>>;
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

export type PatientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Patient'] = ResolversParentTypes['Patient']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  apporteursAffaires?: Resolver<ResolversTypes['ApporteurAffaireConnection'], ParentType, ContextType, RequireFields<QueryApporteursAffairesArgs, 'first'>>;
  client?: Resolver<Maybe<ResolversTypes['Client']>, ParentType, ContextType, RequireFields<QueryClientArgs, 'id'>>;
  clients?: Resolver<ResolversTypes['ClientConnection'], ParentType, ContextType, RequireFields<QueryClientsArgs, 'first'>>;
  facture?: Resolver<Maybe<ResolversTypes['Facture']>, ParentType, ContextType, Partial<QueryFactureArgs>>;
  facturePartenaire?: Resolver<Maybe<ResolversTypes['FacturePartenaire']>, ParentType, ContextType, RequireFields<QueryFacturePartenaireArgs, 'id'>>;
  factureReviewQueue?: Resolver<ResolversTypes['FactureConnection'], ParentType, ContextType, RequireFields<QueryFactureReviewQueueArgs, 'first'>>;
  factures?: Resolver<ResolversTypes['FactureConnection'], ParentType, ContextType, RequireFields<QueryFacturesArgs, 'first' | 'order'>>;
  facturesPartenaires?: Resolver<ResolversTypes['FacturePartenaireConnection'], ParentType, ContextType, RequireFields<QueryFacturesPartenairesArgs, 'first' | 'order'>>;
  reclamation?: Resolver<Maybe<ResolversTypes['Reclamation']>, ParentType, ContextType, RequireFields<QueryReclamationArgs, 'id'>>;
  reclamationBillingPreview?: Resolver<ResolversTypes['BillingPreview'], ParentType, ContextType, RequireFields<QueryReclamationBillingPreviewArgs, 'id'>>;
  reclamationLoggedIds?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryReclamationLoggedIdsArgs, 'ids' | 'keys'>>;
  reclamationNotifications?: Resolver<ResolversTypes['NotificationConnection'], ParentType, ContextType, RequireFields<QueryReclamationNotificationsArgs, 'first'>>;
  reclamationReconciliation?: Resolver<ResolversTypes['ReclamationReconciliation'], ParentType, ContextType, RequireFields<QueryReclamationReconciliationArgs, 'discrepanciesOnly' | 'first'>>;
  reclamationSettings?: Resolver<ResolversTypes['ReclamationSettings'], ParentType, ContextType>;
  reclamations?: Resolver<ResolversTypes['ReclamationConnection'], ParentType, ContextType, RequireFields<QueryReclamationsArgs, 'first' | 'order'>>;
  site?: Resolver<Maybe<ResolversTypes['Site']>, ParentType, ContextType, RequireFields<QuerySiteArgs, 'id'>>;
  sites?: Resolver<ResolversTypes['SiteConnection'], ParentType, ContextType, RequireFields<QuerySitesArgs, 'first'>>;
}>;

export type ReclamationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Reclamation'] = ResolversParentTypes['Reclamation']> = ResolversObject<{
  approbation?: Resolver<Maybe<ResolversTypes['Approbation']>, ParentType, ContextType>;
  auditTrail?: Resolver<Array<ResolversTypes['AuditEntry']>, ParentType, ContextType>;
  client?: Resolver<ResolversTypes['Client'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  degrevement?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  factures?: Resolver<Array<ResolversTypes['Facture']>, ParentType, ContextType>;
  facturesPartenaires?: Resolver<Array<ResolversTypes['FacturePartenaire']>, ParentType, ContextType>;
  history?: Resolver<Array<ResolversTypes['ReclamationStatusChange']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  incidenceCfe?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  interetMoratoire?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  montantAttendu?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  nextStatuses?: Resolver<Array<ResolversTypes['ReclamationStatus']>, ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  site?: Resolver<ResolversTypes['Site'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ReclamationStatus'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ReclamationType'], ParentType, ContextType>;
}>;

export type ReclamationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReclamationConnection'] = ResolversParentTypes['ReclamationConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Reclamation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ReclamationReconciliationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReclamationReconciliation'] = ResolversParentTypes['ReclamationReconciliation']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['ReconciledReclamation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totals?: Resolver<ResolversTypes['ReconciledAmounts'], ParentType, ContextType>;
}>;

export type ReclamationSettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReclamationSettings'] = ResolversParentTypes['ReclamationSettings']> = ResolversObject<{
  automaticBilling?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  delaiPaiementJours?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  formeJuridique?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  iban?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mentionsLegales?: Resolver<ResolversTypes['MentionsLegales'], ParentType, ContextType>;
  raisonSociale?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seuilEcart?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  tauxPenalites?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  tauxTva?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ReclamationStatusChangeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReclamationStatusChange'] = ResolversParentTypes['ReclamationStatusChange']> = ResolversObject<{
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  correlationId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  facture?: Resolver<Maybe<ResolversTypes['Facture']>, ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['ReclamationStatus']>, ParentType, ContextType>;
  motif?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  to?: Resolver<ResolversTypes['ReclamationStatus'], ParentType, ContextType>;
  triggeredBilling?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  triggeredBy?: Resolver<ResolversTypes['StatusChangeTrigger'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ReconciledAmountsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReconciledAmounts'] = ResolversParentTypes['ReconciledAmounts']> = ResolversObject<{
  commissionsHt?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  degrevement?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  ecart?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  htCalcule?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  htFacture?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  montantAttendu?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
}>;

export type ReconciledReclamationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ReconciledReclamation'] = ResolversParentTypes['ReconciledReclamation']> = ResolversObject<{
  amounts?: Resolver<ResolversTypes['ReconciledAmounts'], ParentType, ContextType>;
  changesSinceApproval?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  hasDiscrepancy?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reclamation?: Resolver<ResolversTypes['Reclamation'], ParentType, ContextType>;
}>;

export type SiteResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Site'] = ResolversParentTypes['Site']> = ResolversObject<{
  apporteurs?: Resolver<Array<ResolversTypes['Commission']>, ParentType, ContextType>;
  client?: Resolver<ResolversTypes['Client'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type SiteConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SiteConnection'] = ResolversParentTypes['SiteConnection']> = ResolversObject<{
  nodes?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  ApporteurAffaire?: ApporteurAffaireResolvers<ContextType>;
  ApporteurAffaireConnection?: ApporteurAffaireConnectionResolvers<ContextType>;
  Approbation?: ApprobationResolvers<ContextType>;
  AuditEntry?: AuditEntryResolvers<ContextType>;
  BillingBatch?: BillingBatchResolvers<ContextType>;
  BillingCalculation?: BillingCalculationResolvers<ContextType>;
  BillingError?: BillingErrorResolvers<ContextType>;
  BillingObstacle?: BillingObstacleResolvers<ContextType>;
  BillingOutcome?: BillingOutcomeResolvers<ContextType>;
  BillingPreview?: BillingPreviewResolvers<ContextType>;
  CalculatedCommission?: CalculatedCommissionResolvers<ContextType>;
  CalculationStep?: CalculationStepResolvers<ContextType>;
  Client?: ClientResolvers<ContextType>;
  ClientConnection?: ClientConnectionResolvers<ContextType>;
  Commission?: CommissionResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  Facture?: FactureResolvers<ContextType>;
  FactureConnection?: FactureConnectionResolvers<ContextType>;
  FacturePartenaire?: FacturePartenaireResolvers<ContextType>;
  FacturePartenaireConnection?: FacturePartenaireConnectionResolvers<ContextType>;
  ImportProblem?: ImportProblemResolvers<ContextType>;
  ImportResult?: ImportResultResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  MentionsLegales?: MentionsLegalesResolvers<ContextType>;
  Money?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Notification?: NotificationResolvers<ContextType>;
  NotificationConnection?: NotificationConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ParkedEvent?: ParkedEventResolvers<ContextType>;
  ParkedEventConnection?: ParkedEventConnectionResolvers<ContextType>;
  Patient?: PatientResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Reclamation?: ReclamationResolvers<ContextType>;
  ReclamationConnection?: ReclamationConnectionResolvers<ContextType>;
  ReclamationReconciliation?: ReclamationReconciliationResolvers<ContextType>;
  ReclamationSettings?: ReclamationSettingsResolvers<ContextType>;
  ReclamationStatusChange?: ReclamationStatusChangeResolvers<ContextType>;
  ReconciledAmounts?: ReconciledAmountsResolvers<ContextType>;
  ReconciledReclamation?: ReconciledReclamationResolvers<ContextType>;
  Site?: SiteResolvers<ContextType>;
  SiteConnection?: SiteConnectionResolvers<ContextType>;
}>;

