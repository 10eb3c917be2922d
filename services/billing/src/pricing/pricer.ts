import {
  type Cents,
  type Decimal,
  exceeds,
  lesserOf,
  minus,
  percentOf,
  plus,
} from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Pricing } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import type { Tariff } from '../tables/tariffs.js';
import { isInForce } from './period.js';
import type { Prices } from './prices.js';

/** What decides prices for one bill. */
export interface PriceTerms {
  /** The bill's own tariff, then the patient's. */
  tariffIds: (string | null)[];
  financialClass: string | null;
  packages: readonly AppliedPackage[];
}

export interface Priceable {
  chargeCode: string;
  date: Day;
  /** Null when the price list has none. */
  listPrice: Cents | null;
  manualPrice: Cents | null;
}

/** Some of a line's quantity, at one price. */
export type Part = Pricing & { quantity: Decimal };

const PLAIN = { tariffId: null, tariffPercent: '0', packageId: null };

/** Package, then tariff, then base price, each as in force on the day. It uses packages up as it goes. */
export class Pricer {
  readonly #used = new Map<string, Decimal>();

  constructor(
    private readonly prices: Prices,
    private readonly priceTerms: PriceTerms,
  ) {}

  use(packageId: string, chargeCode: string, quantity: Decimal): void {
    const key = `${packageId}/${chargeCode}`;
    this.#used.set(key, plus(this.#used.get(key) ?? '0', quantity));
  }

  /** A line that crosses a package's limit is split. What has no price at all is left out. */
  price(item: Priceable, quantity: Decimal): Part[] {
    const { chargeCode, date, listPrice, manualPrice } = item;
    const regular = this.#regular(item);
    if (manualPrice !== null) {
      const regularPrice = listPrice === null || !regular ? manualPrice : regular.regularPrice;
      return [
        {
          ...PLAIN,
          priceSource: 'MANUAL',
          unitPrice: manualPrice,
          listPrice,
          regularPrice,
          quantity,
        },
      ];
    }

    const parts: Part[] = [];
    let rest = quantity;
    for (const { id, items } of this.priceTerms.packages.filter(
      ({ from, until }) => from <= date && date <= until,
    )) {
      const included = items.find((it) => it.chargeCode === chargeCode)?.quantity ?? '0';
      const covered = lesserOf(rest, minus(included, this.#used.get(`${id}/${chargeCode}`) ?? '0'));
      if (!exceeds(covered, '0')) continue;
      this.use(id, chargeCode, covered);
      parts.push({
        ...PLAIN,
        priceSource: 'PACKAGE',
        packageId: id,
        unitPrice: 0,
        listPrice,
        regularPrice: 0,
        quantity: covered,
      });
      rest = minus(rest, covered);
    }
    return regular && rest !== '0' ? [...parts, { ...regular, quantity: rest }] : parts;
  }

  /** A tariff's entry for the code replaces its percent off everything. */
  #regular({ chargeCode, date, listPrice }: Priceable): Pricing | undefined {
    const tariff = this.#tariffOn(date);
    const entry = this.prices.tariffPrices
      .get(chargeCode)
      ?.find((it) => it.tariffId === tariff?.id && isInForce(it, date));
    const unitPrice = entry?.price ?? listPrice;
    if (unitPrice === null) return undefined;

    const tariffPercent = (entry ?? tariff)?.percentOff ?? '0';
    const pricing = {
      ...PLAIN,
      unitPrice,
      listPrice,
      regularPrice: unitPrice - percentOf(unitPrice, tariffPercent),
    };
    return tariff && (entry || tariffPercent !== '0')
      ? { ...pricing, priceSource: 'TARIFF', tariffId: tariff.id, tariffPercent }
      : { ...pricing, priceSource: 'BASE' };
  }

  #tariffOn(day: Day): Tariff | undefined {
    const { tariffIds, financialClass } = this.priceTerms;
    const inForce = this.prices.tariffs.filter((tariff) => isInForce(tariff, day));
    return (
      tariffIds.map((id) => inForce.find((tariff) => tariff.id === id)).find(Boolean) ??
      inForce.find(
        ({ financialClasses }) =>
          financialClass !== null && financialClasses.includes(financialClass),
      ) ??
      inForce.find(({ isDefault }) => isDefault)
    );
  }
}
