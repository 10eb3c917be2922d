import { newId, type Writes } from '@wardledger/platform/database';
import { type Decimal, negated, times } from '@wardledger/platform/money';
import type { Movement } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import type { PriceTerms } from '../pricing/pricer.js';
import type { Bill } from '../rules/bill.js';
import type { NetCharge } from '../rules/net-charges.js';
import { put, required } from '../rules/records.js';
import { sourceKey } from '../rules/sources.js';
import { type AccountRow, AccountRows } from '../tables/accounts.js';
import {
  type BillableItem,
  BillableItems,
  type Charge,
  Charges,
  type ChargeTerms,
} from '../tables/charges.js';
import type { Invoice, Line } from '../tables/invoices.js';
import type { Settings } from '../tables/settings.js';
import { type Closure, type Stay, Stays } from '../tables/stays.js';
import { PatientAccount, type Wallet } from './patient-account.js';

export interface AccountRecords {
  row: AccountRow;
  patientTariffId: string | null;
  items: BillableItem[];
  charges: Charge[];
  invoices: Invoice[];
  lines: Line[];
  wallet: Wallet;
}

const changes = <Row extends object>(row: Row, fields: Partial<Row>): boolean =>
  Object.entries(fields).some(([name, value]) => !isDeepStrictEqual(value, row[name as keyof Row]));

/** All that billing holds on one bill. What is changed here is also saved, so the two never part. */
export class Account extends PatientAccount {
  row: AccountRow;
  readonly items: BillableItem[];
  readonly charges: Charge[];
  readonly lines: Line[];
  /** The charges that this transaction has posted and not yet announced. */
  readonly unannounced: Charge[] = [];
  /** The ids of the documents that this transaction has issued. */
  readonly justIssued: string[] = [];
  readonly #patientTariffId: string | null;
  readonly #revisions = new Map<string, number>();

  constructor(writes: Writes, settings: Settings, records: AccountRecords) {
    super(writes, settings, records.wallet, records.invoices);
    ({ row: this.row, items: this.items, charges: this.charges, lines: this.lines } = records);
    this.#patientTariffId = records.patientTariffId;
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

  get priceTerms(): PriceTerms {
    return {
      tariffIds: [this.row.tariffId, this.#patientTariffId],
      financialClass: null,
      packages: this.row.packages,
    };
  }

  /** Whether it has a draft even while there is nothing on it. */
  get keepsEmptyDraft(): boolean {
    return !this.invoices.some(({ status }) => status === 'CANCELLED');
  }

  get bill(): Bill {
    const { row, items, charges, invoices, lines, isOutpatient, keepsEmptyDraft } = this;
    const isTaxed = this.settings.taxEnabled;
    return {
      row,
      items,
      charges,
      invoices,
      lines,
      isTaxed,
      isOutpatient,
      keepsEmptyDraft,
      isRunning: false,
    };
  }

  updateRow(fields: Partial<AccountRow>): void {
    if (changes(this.row, fields))
      this.row = this.writes.save(AccountRows, { ...this.row, ...fields });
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
  }

  /** A reversal is the original over again, at its price and on its day, with the quantity negated. */
  reverse(
    net: NetCharge,
    reason: string,
    { quantity = net.quantity, waived = false }: { quantity?: Decimal; waived?: boolean } = {},
  ): void {
    const { charge } = net;
    const total = quantity === net.quantity ? net.total : times(charge.unitPrice, quantity);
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
  constructor(
    writes: Writes,
    settings: Settings,
    records: AccountRecords,
    public stay: Stay,
    readonly closure: Closure | undefined,
  ) {
    super(writes, settings, records);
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

  override get priceTerms(): PriceTerms {
    return { ...super.priceTerms, financialClass: this.stay.snapshot.financialClass };
  }

  /** Beside a hospital system, a stay may never have anything that is billed here. */
  override get keepsEmptyDraft(): boolean {
    const { mode, autoGenerateInvoice } = this.settings;
    const { status } = this.stay.snapshot;
    const last = this.invoices.at(-1);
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
    if (changes(this.stay, fields))
      this.stay = this.writes.save(Stays, { ...this.stay, ...fields });
  }
}
