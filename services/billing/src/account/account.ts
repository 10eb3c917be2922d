import { newId, type Writes } from '@wardledger/platform/database';
import { type Cents, type Decimal, negated, times } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { ChargeReport, Movement, StaySnapshot } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import type { PriceTerms } from '../pricing/pricer.js';
import type { Bill, RecallReason } from '../rules/bill.js';
import { holdsOn } from '../rules/insurer-cover.js';
import { isCreditNote } from '../rules/invoice.js';
import type { NetCharge } from '../rules/net-charges.js';
import { put, required } from '../rules/records.js';
import { sourceKey } from '../rules/sources.js';
import { type AccountRow, AccountRows, type TariffChoice } from '../tables/accounts.js';
import {
  type BillableItem,
  BillableItems,
  type Charge,
  Charges,
  type ChargeTerms,
} from '../tables/charges.js';
import type { Invoice, Line } from '../tables/invoices.js';
import type { PayerClaim } from '../tables/payer-claims.js';
import type { Settings } from '../tables/settings.js';
import { type Closure, type Stay, Stays } from '../tables/stays.js';
import { NO_TERMS, type Terms } from '../tables/terms.js';
import { PatientAccount, type Wallet } from './patient-account.js';

export interface AccountRecords {
  row: AccountRow;
  isPartial?: boolean;
  patientTariffId: string | null;
  items: BillableItem[];
  charges: Charge[];
  invoices: Invoice[];
  lines: Line[];
  payerClaims: PayerClaim[];
  wallet: Wallet;
}

const changes = <Row extends object>(row: Row, fields: Partial<Row>): boolean =>
  Object.entries(fields).some(([name, value]) => !isDeepStrictEqual(value, row[name as keyof Row]));

/** All that billing holds on one bill. What is changed here is also saved, so the two never part. */
export class Account extends PatientAccount {
  row: AccountRow;
  /** It has only its new items and reports, and their charges. The rest is known by the totals of its invoices. */
  readonly isPartial: boolean;
  readonly items: BillableItem[];
  readonly charges: Charge[];
  readonly lines: Line[];
  /** Oldest first. */
  readonly payerClaims: PayerClaim[];
  /** The charges that this transaction has posted and not yet announced. */
  readonly unannounced: Charge[] = [];
  /** The ids of the documents that this transaction has issued. */
  readonly justIssued: string[] = [];
  /** The patient's other accounts, if any account of theirs has sold a package for later visits. */
  otherAccounts: readonly Account[] = [];
  /** The codes whose package units are to be shared out again when it next accrues. */
  readonly codesToCover = new Set<string>();
  /** The codes whose charges or packages have changed, and that its other accounts have yet to hear of. */
  readonly changedCodes = new Set<string>();
  /** A policy that would reach this bill waits for a manager, so who pays is not yet known. */
  awaitsPolicy = false;
  /** Stands in for `row.pricedUnder`, which release 0.1.0 did not store. */
  protected choiceAsLoaded: TariffChoice;
  /** The invoices that this transaction credits in full so that their charges return to a draft, and why. */
  readonly recalled = new Map<string, RecallReason>();
  /** The payers whose answers this transaction has recorded, and whose payments are yet to be allocated. */
  readonly answeredBy = new Set<string>();
  readonly #patientTariffId: string | null;
  readonly #revisions = new Map<string, number>();

  constructor(writes: Writes, settings: Settings, records: AccountRecords) {
    super(writes, settings, records.wallet, records.invoices);
    ({ row: this.row, items: this.items, charges: this.charges, lines: this.lines } = records);
    this.isPartial = records.isPartial ?? false;
    this.payerClaims = records.payerClaims;
    this.#patientTariffId = records.patientTariffId;
    this.choiceAsLoaded = { tariffId: records.row.tariffId, financialClass: null };
    for (const charge of this.charges) this.#nextRevision(charge);
  }

  get timeZone(): string {
    return this.settings.timeZone;
  }

  get isOutpatient(): boolean {
    return true;
  }

  get department(): string | null {
    return this.row.department;
  }

  /** A walk-in's visit begins with the first thing on its bill. */
  get startedAt(): Date {
    const times = [
      ...this.items.map(({ occurredAt }) => occurredAt),
      ...this.row.packages.flatMap(({ soldAt }) => (soldAt ? new Date(soldAt) : [])),
    ];
    return times.reduce((first, time) => (time < first ? time : first), this.writes.now);
  }

  get tariffChoice(): TariffChoice {
    const { policies } = this.terms;
    const first = policies?.find((it) => holdsOn(it, dayIn(this.startedAt, this.timeZone)));
    return {
      tariffId: this.row.tariffId,
      ...(first?.tariffId && { payerTariffId: first.tariffId }),
      financialClass: null,
    };
  }

  /** What chose the tariffs of its posted charges. */
  get pricedUnder(): TariffChoice {
    return this.row.pricedUnder ?? this.choiceAsLoaded;
  }

  get priceTerms(): PriceTerms {
    return this.priceTermsUnder(this.tariffChoice);
  }

  priceTermsUnder({ tariffId, payerTariffId, financialClass }: TariffChoice): PriceTerms {
    return { tariffIds: [tariffId, this.#patientTariffId, payerTariffId ?? null], financialClass };
  }

  /** Whether it has a draft even while there is nothing on it. */
  get keepsEmptyDraft(): boolean {
    return !this.invoices.some(({ status }) => status === 'CANCELLED');
  }

  get terms(): Terms {
    return this.row.terms ?? NO_TERMS;
  }

  get bill(): Bill {
    const { row, terms, items, charges, invoices, lines, isOutpatient, keepsEmptyDraft } = this;
    return {
      row,
      terms,
      items,
      charges,
      invoices,
      lines,
      isOutpatient,
      keepsEmptyDraft,
      recalled: new Set(this.recalled.keys()),
      isTaxed: this.settings.taxEnabled,
      isRunning: false,
    };
  }

  updateTerms(fields: Partial<Terms>): void {
    this.updateRow({ terms: { ...this.terms, ...fields } });
  }

  updateRow(fields: Partial<AccountRow>): void {
    if (!changes(this.row, fields)) return;
    const [before, after] = [this.row.packages, fields.packages ?? this.row.packages];
    for (const sale of [...before, ...after]) {
      if ([before, after].every((sales) => sales.some((it) => isDeepStrictEqual(it, sale))))
        continue;
      for (const { chargeCode } of sale.items) this.noteChangeIn(chargeCode);
    }
    this.row = this.writes.save(AccountRows, { ...this.row, ...fields });
  }

  /** Something has happened that may give a package's units of this code to other charges. */
  noteChangeIn(chargeCode: string): void {
    this.codesToCover.add(chargeCode);
    this.changedCodes.add(chargeCode);
  }

  charge(id: string): Charge {
    return required(this.charges.findLast((charge) => charge.id === id));
  }

  saveItem(item: BillableItem): BillableItem {
    return put(this.items, item) ? this.writes.save(BillableItems, item) : item;
  }

  post(
    terms: ChargeTerms,
    reversal?: Pick<Charge, 'reversesId' | 'waived' | 'reason' | 'total'>,
  ): void {
    const { now, cause } = this.writes;
    const charge = this.writes.save(Charges, {
      ...terms,
      id: newId(),
      accountId: this.row.id,
      revision: this.#nextRevision(terms),
      total: times(terms.unitPrice, terms.quantity),
      reversesId: null,
      waived: false,
      postedAt: now,
      postedBy: cause.actor.userId,
      postedByName: cause.actor.name,
      closedThrough: this.settings.closedThrough,
      ...reversal,
    });
    this.charges.push(charge);
    this.unannounced.push(charge);
    this.noteChangeIn(charge.chargeCode);
  }

  /** A reversal is the original over again, at its price and on its day, with the quantity negated. */
  reverse(
    net: NetCharge,
    reason: string,
    {
      quantity = net.quantity,
      waived = false,
      total: stated,
    }: { quantity?: Decimal; waived?: boolean; total?: Cents } = {},
  ): void {
    const { charge } = net;
    const total =
      quantity === net.quantity ? net.total : (stated ?? times(charge.unitPrice, quantity));
    this.post(
      { ...charge, quantity: negated(quantity) },
      { reversesId: charge.id, waived, reason, total: 0 - total },
    );
  }

  #nextRevision(terms: ChargeTerms): number {
    const revision = (this.#revisions.get(sourceKey(terms)) ?? 0) + 1;
    this.#revisions.set(sourceKey(terms), revision);
    return revision;
  }
}

/** The account of a stay or visit that ADT knows. */
export class StayAccount extends Account {
  /** The reported codes that have come to wait for a price, and that nobody has been told of. */
  readonly newlyUnpriced = new Set<string>();
  readonly #snapshotAsLoaded: StaySnapshot;

  constructor(
    writes: Writes,
    settings: Settings,
    records: AccountRecords,
    public stay: Stay,
    readonly closure: Closure | undefined,
    /** What other systems have reported of the stay. */
    readonly reports: ChargeReport[] = [],
  ) {
    super(writes, settings, records);
    this.#snapshotAsLoaded = stay.snapshot;
    this.choiceAsLoaded = this.tariffChoice;
  }

  /** Whether it was open, and this transaction has brought news of it. */
  get hasMovedWhileOpen(): boolean {
    const before = this.#snapshotAsLoaded;
    return before.status === 'ACTIVE' && this.stay.snapshot.version > before.version;
  }

  get #latest(): Movement | undefined {
    return this.stay.snapshot.movements.findLast(({ outsideStay }) => !outsideStay);
  }

  override get timeZone(): string {
    return (this.stay.terms ?? this.settings).timeZone;
  }

  override get isOutpatient(): boolean {
    return this.#latest?.type === 'AMBULATORY';
  }

  override get department(): string | null {
    return this.#latest?.location?.department ?? null;
  }

  /** Where the patient was at that time. */
  departmentAt(instant: Date): string | null {
    const within = this.stay.snapshot.movements.filter(({ outsideStay }) => !outsideStay);
    const movement = within.findLast(({ at }) => new Date(at) <= instant) ?? within[0];
    return movement?.location?.department ?? null;
  }

  override get startedAt(): Date {
    return new Date(this.stay.snapshot.admittedAt);
  }

  override get tariffChoice(): TariffChoice {
    return { ...super.tariffChoice, financialClass: this.stay.snapshot.financialClass };
  }

  /** Beside a hospital system, a stay may never have anything that is billed here. */
  override get keepsEmptyDraft(): boolean {
    const { mode, autoGenerateInvoice } = this.settings;
    const { status } = this.stay.snapshot;
    const last = this.invoices.findLast((it) => !isCreditNote(it));
    const wasVoided =
      status === 'DISCHARGED' &&
      last?.status === 'CANCELLED' &&
      last.number === null &&
      this.charges.some(({ waived }) => waived);
    return (
      status !== 'CANCELLED' &&
      !wasVoided &&
      mode !== 'COEXIST' &&
      (autoGenerateInvoice || !this.isOutpatient)
    );
  }

  override get bill(): Bill {
    return { ...super.bill, isRunning: this.stay.settlement === null };
  }

  update(fields: Partial<Stay>): void {
    // While billing is off nothing accrues, and the class that priced the charges must not be lost.
    if (fields.snapshot) this.updateRow({ pricedUnder: this.pricedUnder });
    if (changes(this.stay, fields))
      this.stay = this.writes.save(Stays, { ...this.stay, ...fields });
  }
}
