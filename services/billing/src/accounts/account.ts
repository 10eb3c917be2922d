import { newId, type Writes } from '@wardledger/platform/database';
import { type Decimal, negated, times } from '@wardledger/platform/money';
import type { Movement } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import { type Holding, sourceKey } from '../charges/balance.js';
import {
  type Charge,
  Charges,
  type ChargeTerms,
  Entries,
  type Entry,
} from '../charges/entities.js';
import type { Invoice, Line } from '../invoices/entities.js';
import type { Payer } from '../pricing/pricer.js';
import type { Settings } from '../settings/entities.js';
import { type Closure, type Stay, Stays } from '../stays/entities.js';
import { Books, put, required, type Wallet } from './books.js';
import { type Head, Heads } from './entities.js';

export interface Records {
  head: Head;
  patientTariffId: string | null;
  entries: Entry[];
  charges: Charge[];
  invoices: Invoice[];
  lines: Line[];
  wallet: Wallet;
}

const changes = <Row extends object>(row: Row, fields: Partial<Row>): boolean =>
  Object.entries(fields).some(([name, value]) => !isDeepStrictEqual(value, row[name as keyof Row]));

/** All that billing holds on one bill. What is changed here is also saved, so the two never part. */
export class Account extends Books {
  head: Head;
  readonly entries: Entry[];
  readonly charges: Charge[];
  readonly lines: Line[];
  /** The charges that this transaction has posted and not yet announced. */
  readonly unannounced: Charge[] = [];
  /** The ids of the documents that this transaction has issued. */
  readonly justIssued: string[] = [];
  readonly #patientTariffId: string | null;
  readonly #revisions = new Map<string, number>();

  constructor(writes: Writes, settings: Settings, records: Records) {
    super(writes, settings, records.wallet, records.invoices);
    ({
      head: this.head,
      entries: this.entries,
      charges: this.charges,
      lines: this.lines,
    } = records);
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
    return this.head.department;
  }

  get payer(): Payer {
    return {
      tariffIds: [this.head.tariffId, this.#patientTariffId],
      financialClass: null,
      packages: this.head.packages,
    };
  }

  /** Whether it has a draft even while there is nothing on it. */
  get keepsEmptyDraft(): boolean {
    return !this.invoices.some(({ status }) => status === 'CANCELLED');
  }

  updateHead(fields: Partial<Head>): void {
    if (changes(this.head, fields))
      this.head = this.writes.save(Heads, { ...this.head, ...fields });
  }

  charge(id: string): Charge {
    return required(this.charges.findLast((charge) => charge.id === id));
  }

  saveEntry(entry: Entry): Entry {
    return put(this.entries, entry) ? this.writes.save(Entries, entry) : entry;
  }

  post(
    terms: ChargeTerms,
    reversal?: Pick<Charge, 'reversesId' | 'waived' | 'reason' | 'total'>,
  ): void {
    const { now, cause } = this.writes;
    const charge = this.writes.save(Charges, {
      ...terms,
      id: newId(),
      accountId: this.head.id,
      revision: this.#nextRevision(terms),
      total: times(terms.unitPrice, terms.quantity),
      reversesId: null,
      waived: false,
      postedAt: now,
      postedBy: cause.actor.userId,
      postedByName: cause.actor.name,
      ...reversal,
    });
    this.charges.push(charge);
    this.unannounced.push(charge);
  }

  /** A reversal is the original over again, at its price and on its day, with the quantity negated. */
  reverse(
    holding: Holding,
    reason: string,
    { quantity = holding.quantity, waived = false }: { quantity?: Decimal; waived?: boolean } = {},
  ): void {
    const { charge } = holding;
    const total = quantity === holding.quantity ? holding.total : times(charge.unitPrice, quantity);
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
    records: Records,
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

  override get payer(): Payer {
    return { ...super.payer, financialClass: this.stay.snapshot.financialClass };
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

  update(fields: Partial<Stay>): void {
    if (changes(this.stay, fields))
      this.stay = this.writes.save(Stays, { ...this.stay, ...fields });
  }
}
