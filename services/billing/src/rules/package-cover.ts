// Which charges a package's units go to.
import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Decimal, minus } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import { type Cover, includedIn, PackageUnits } from '../pricing/package-units.js';
import type { AppliedPackage } from '../tables/packages.js';
import { quantityOf } from './lines.js';

/** Units of one code that a package could cover. */
export interface Demand {
  date: Day;
  /** Sorts the demands of one day into the order in which they were served. */
  turn: string;
  quantity: Decimal;
  /** The packages that its account can use. */
  packages: readonly AppliedPackage[];
}

/** A demand of the account that is being priced. */
export interface OwnDemand extends Demand {
  /** Equal for demands whose units would cost the same with no package. */
  worth: string;
  /** How it is covered on issued invoices, or undefined if none has it. */
  issuedCover: Cover[] | undefined;
}

type Plan = Map<Demand, Cover[]>;

/**
 * Units go by day of service, among the account's own demands and those of the patient's other
 * accounts. Issued invoices keep the units that they have if the account then costs the same.
 */
export function shareOut(
  chargeCode: string,
  own: readonly OwnDemand[],
  others: readonly Demand[],
): Cover[][] {
  const byDay = serve([...own, ...others], (sale) => includedIn(sale, chargeCode));
  const fair = own.map((demand) => byDay.get(demand) ?? []);

  const unitsIn = (covers: readonly (Cover[] | undefined)[], { saleId }: AppliedPackage): Decimal =>
    quantityOf(covers.flatMap((it) => it ?? []).filter(({ sale }) => sale.saleId === saleId));
  const issued = own.map(({ issuedCover }) => issuedCover);
  const rest = serve(
    own.filter(({ issuedCover }) => !issuedCover),
    (sale) => minus(unitsIn(fair, sale), unitsIn(issued, sale)),
  );
  const gentle = own.map((demand) => demand.issuedCover ?? rest.get(demand) ?? []);
  return savingOf(own, gentle) === savingOf(own, fair) ? gentle : fair;
}

function serve(demands: readonly Demand[], unitsOf: (sale: AppliedPackage) => Decimal): Plan {
  const units = new PackageUnits(unitsOf);
  return new Map(
    demands
      .toSorted(
        (left, right) => compareText(left.date, right.date) || compareText(left.turn, right.turn),
      )
      .map((demand) => [demand, units.take(demand.packages, demand.date, demand.quantity)]),
  );
}

/** How many units of each package go to units of each worth, as text that can be compared. */
function savingOf(own: readonly OwnDemand[], covers: readonly Cover[][]): string {
  const parts = own.flatMap(({ worth }, index) =>
    (covers[index] ?? []).map(({ sale, quantity }) => ({
      kind: `${sale.saleId} ${worth}`,
      quantity,
    })),
  );
  return [...groupBy(parts, ({ kind }) => kind)]
    .map(([kind, alike]) => `${kind} ${quantityOf(alike)}`)
    .sort()
    .join();
}
