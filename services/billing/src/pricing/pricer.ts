import { type Cents, type Decimal, percentOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Pricing } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import type { Tariff } from '../tables/tariffs.js';
import { isInForce } from './period.js';
import type { Prices } from './prices.js';

/** What chooses the tariff for one bill. */
export interface PriceTerms {
  /** The bill's own tariff, then the patient's. */
  tariffIds: (string | null)[];
  financialClass: string | null;
}

export interface Priceable {
  chargeCode: string;
  date: Day;
  /** Null when the price list has none. */
  listPrice: Cents | null;
  manualPrice: Cents | null;
  /** How much of its price is billed, as on a day of leave. All of it unless given. */
  billedPercent?: Decimal;
}

const PLAIN = { tariffId: null, tariffPercent: '0', packageId: null, packageSaleId: null };

/** What a unit costs when a package covers it. */
export function coveredBy({ id, saleId }: AppliedPackage, listPrice: Cents | null): Pricing {
  return {
    ...PLAIN,
    priceSource: 'PACKAGE',
    packageId: id,
    packageSaleId: saleId,
    unitPrice: 0,
    listPrice,
    regularPrice: 0,
  };
}

/** Prices what no package covers: by the tariff, else at the base price, as in force on the day. */
export class Pricer {
  constructor(
    private readonly prices: Prices,
    private readonly priceTerms: PriceTerms,
  ) {}

  /** Undefined for what has no price at all. */
  price(item: Priceable): Pricing | undefined {
    const { listPrice, manualPrice } = item;
    const regular = this.#regular(item);
    if (manualPrice === null) return regular;
    const regularPrice = listPrice === null || !regular ? manualPrice : regular.regularPrice;
    return { ...PLAIN, priceSource: 'MANUAL', unitPrice: manualPrice, listPrice, regularPrice };
  }

  tariffOn(day: Day): Tariff | undefined {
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

  /** A tariff's entry for the code replaces its percent off everything. */
  #regular({ chargeCode, date, listPrice, billedPercent }: Priceable): Pricing | undefined {
    const tariff = this.tariffOn(date);
    const entry = this.prices.tariffPrices
      .get(chargeCode)
      ?.find((it) => it.tariffId === tariff?.id && isInForce(it, date));
    const fullPrice = entry?.price ?? listPrice;
    if (fullPrice === null) return undefined;

    const unitPrice = billedPercent ? percentOf(fullPrice, billedPercent) : fullPrice;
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
}
