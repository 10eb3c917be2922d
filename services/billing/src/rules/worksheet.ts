import { compareText, indexBy } from '@wardledger/platform/collections';
import { type Decimal, ratioOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts, DraftLine } from '../tables/invoices.js';
import { isReduction } from './bill.js';
import type { Position } from './issued.js';
import { isNothing, quantityOf, totalsOf } from './lines.js';

/** The next document of one invoice while it is worked out: its credit note, or the running draft itself. */
export class Worksheet {
  readonly before: Amounts;
  readonly #lines = new Map<string, Amounts & { charge: Charge; quantity: Decimal }>();
  readonly #positions: ReadonlyMap<string, Position>;

  constructor(
    /** Null for the running draft. */
    readonly invoiceId: string | null,
    readonly positions: readonly Position[] = [],
  ) {
    this.before = totalsOf(positions);
    this.#positions = indexBy(positions, ({ charge }) => charge.id);
  }

  get isDraft(): boolean {
    return this.invoiceId === null;
  }

  get isBlank(): boolean {
    return this.#lines.size === 0;
  }

  get entries(): (Amounts & { charge: Charge; quantity: Decimal })[] {
    return [...this.#lines.values()];
  }

  /** What the invoice will come to, net of all its credit notes. */
  get after(): Amounts {
    return totalsOf([this.before, ...this.#lines.values()]);
  }

  /** The same for one charge. */
  afterFor(chargeId: string): Amounts & { quantity: Decimal } {
    const parts = [this.#positions.get(chargeId) ?? [], this.#lines.get(chargeId) ?? []].flat();
    return { ...totalsOf(parts), quantity: quantityOf(parts) };
  }

  /** A document has one line for a charge, so what is added twice is summed. */
  add(charge: Charge, amounts: Amounts, quantity: Decimal = '0'): void {
    const parts = [this.#lines.get(charge.id) ?? [], { ...amounts, quantity }].flat();
    const line = { ...totalsOf(parts), charge, quantity: quantityOf(parts) };
    if (isNothing(line) && line.quantity === '0') this.#lines.delete(charge.id);
    else this.#lines.set(charge.id, line);
  }

  /** By day of service. An adjustment that is used in part shows that fraction as its quantity. */
  toLines(): DraftLine[] {
    return this.entries
      .sort((left, right) => compareText(left.charge.date, right.charge.date))
      .map(({ charge, quantity, ...amounts }) => ({
        ...amounts,
        chargeId: charge.id,
        creditsLineId: this.#positions.get(charge.id)?.first.id ?? null,
        quantity: isReduction(charge) ? ratioOf(amounts.subtotal, charge.unitPrice) : quantity,
      }));
  }
}
