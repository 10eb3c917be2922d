import { groupBy, indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction, type Writes } from '@wardledger/platform/database';
import { negated, times } from '@wardledger/platform/money';
import type { StaySnapshot } from '@wardledger/schema/events';
import { isDeepStrictEqual as isSame } from 'node:util';
import { type CareRecord, CareRecords, type Closure, Closures } from '../care/entities.js';
import { sourceKey } from '../charges/balance.js';
import { type Charge, Charges, type ChargeTerms } from '../charges/entities.js';
import { type Invoice, Invoices, type Line, Lines } from '../invoices/entities.js';
import { newStay, type Stay, Stays } from './entities.js';

export interface Records {
  care: CareRecord[];
  closure: Closure | undefined;
  charges: Charge[];
  invoices: Invoice[];
  lines: Line[];
}

/** All that billing holds on one stay. What is changed here is also saved, so the two never part. */
export class Account {
  readonly care: readonly CareRecord[];
  readonly closure: Closure | undefined;
  readonly charges: Charge[];
  readonly invoices: Invoice[];
  readonly lines: Line[];
  /** The charges that this transaction has posted and not yet announced. */
  readonly unannounced: Charge[] = [];
  readonly #revisions = new Map<string, number>();

  constructor(
    public writes: Writes,
    public stay: Stay,
    records: Records,
  ) {
    ({
      care: this.care,
      closure: this.closure,
      charges: this.charges,
      invoices: this.invoices,
      lines: this.lines,
    } = records);
    for (const charge of this.charges) this.#nextRevision(charge);
  }

  /** Saves the stay only if something is really different, so a step that changes nothing is free. */
  update(changes: Partial<Stay>): void {
    const differs = Object.entries(changes).some(
      ([name, value]) => !isSame(value, this.stay[name as keyof Stay]),
    );
    if (differs) this.stay = this.writes.save(Stays, { ...this.stay, ...changes });
  }

  charge(id: string): Charge {
    return required(this.charges.findLast((charge) => charge.id === id));
  }

  invoice(id: string): Invoice {
    return required(this.invoices.find((invoice) => invoice.id === id));
  }

  post(
    terms: ChargeTerms,
    extra: Partial<Pick<Charge, 'id' | 'reason' | 'reversesId'>> = {},
  ): void {
    const { now, cause } = this.writes;
    const charge = this.writes.save(Charges, {
      ...terms,
      id: newId(),
      admissionId: this.stay.id,
      revision: this.#nextRevision(terms),
      total: times(terms.unitPrice, terms.quantity),
      reversesId: null,
      reason: null,
      postedAt: now,
      postedBy: cause.actor.userId,
      postedByName: cause.actor.name,
      ...extra,
    });
    this.charges.push(charge);
    this.unannounced.push(charge);
  }

  /** A reversal is the original over again, at its price and on its day, with the quantity negated. */
  reverse(original: Charge, reason: string): void {
    this.post(
      { ...original, quantity: negated(original.quantity) },
      { reversesId: original.id, reason },
    );
  }

  saveInvoice(invoice: Invoice): Invoice {
    const index = this.invoices.findIndex(({ id }) => id === invoice.id);
    if (index >= 0 && isSame({ ...this.invoices[index] }, { ...invoice })) return invoice;
    this.invoices[index < 0 ? this.invoices.length : index] = invoice;
    return this.writes.save(Invoices, invoice);
  }

  #nextRevision(terms: ChargeTerms): number {
    const revision = (this.#revisions.get(sourceKey(terms)) ?? 0) + 1;
    this.#revisions.set(sourceKey(terms), revision);
    return revision;
  }
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The account does not hold the record asked for');
  return value;
}

/** The accounts of the stays that are known, and of those that `news` makes known. */
export async function loadAccounts(
  tx: Transaction,
  ids: readonly string[],
  news: ReadonlyMap<string, StaySnapshot> = new Map(),
): Promise<Account[]> {
  const known = indexBy(await tx.findBy(Stays, 'id', ids), ({ id }) => id);
  const byStay = ({ admissionId }: { admissionId: string }): string => admissionId;
  const care = groupBy(await tx.findBy(CareRecords, 'admissionId', ids), byStay);
  const closures = indexBy(await tx.findBy(Closures, 'id', ids), ({ id }) => id);
  const charges = groupBy(await tx.findBy(Charges, 'admissionId', known.keys()), byStay);
  const allInvoices = await tx.findBy(Invoices, 'admissionId', known.keys());
  const issuedIds = allInvoices.filter(({ number }) => number !== null).map(({ id }) => id);
  const lines = groupBy(
    await tx.findBy(Lines, 'invoiceId', issuedIds),
    ({ invoiceId }) => invoiceId,
  );
  const invoices = groupBy(allInvoices, byStay);

  return [...new Set(ids)].flatMap((id) => {
    const snapshot = news.get(id);
    const stay = known.get(id) ?? (snapshot && tx.save(Stays, newStay(snapshot)));
    if (!stay) return [];
    const own = invoices.get(id) ?? [];
    return new Account(tx, stay, {
      care: care.get(id) ?? [],
      closure: closures.get(id),
      charges: charges.get(id) ?? [],
      invoices: own,
      lines: own.flatMap((invoice) => lines.get(invoice.id) ?? []),
    });
  });
}
