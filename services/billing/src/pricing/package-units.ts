import { compareText } from '@wardledger/platform/collections';
import { type Decimal, exceeds, lesserOf, minus, plus } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { AppliedPackage } from '../tables/packages.js';

/** Some of a line's quantity that one package covers. */
export interface Cover {
  sale: AppliedPackage;
  quantity: Decimal;
}

export function includedIn({ items }: AppliedPackage, chargeCode: string): Decimal {
  return items.find((it) => it.chargeCode === chargeCode)?.quantity ?? '0';
}

export function isValidOn({ from, until }: AppliedPackage, day: Day): boolean {
  return from <= day && day <= until;
}

/** A package that only this bill can use goes first, then the one that ends soonest. */
function inOrderOfUse(left: AppliedPackage, right: AppliedPackage): number {
  return (
    Number(left.coversLaterVisits ?? false) - Number(right.coversLaterVisits ?? false) ||
    compareText(left.until, right.until) ||
    compareText(left.saleId, right.saleId)
  );
}

/** The units that packages have of one code. It uses them up as it goes. */
export class PackageUnits {
  readonly #used = new Map<string, Decimal>();

  constructor(private readonly unitsOf: (sale: AppliedPackage) => Decimal) {}

  /** Covers as much of a quantity as is left in those of the packages that are valid on the day. */
  take(packages: readonly AppliedPackage[], day: Day, wanted: Decimal): Cover[] {
    let rest = wanted;
    return packages
      .filter((sale) => isValidOn(sale, day))
      .sort(inOrderOfUse)
      .flatMap((sale) => {
        const used = this.#used.get(sale.saleId) ?? '0';
        const quantity = lesserOf(rest, minus(this.unitsOf(sale), used));
        if (!exceeds(quantity, '0')) return [];
        this.#used.set(sale.saleId, plus(used, quantity));
        rest = minus(rest, quantity);
        return { sale, quantity };
      });
  }
}
