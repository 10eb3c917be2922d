// How a document's line is described, on paper and to other systems.
import type { FullLine } from '../../rules/summary.js';

/** A line with no quantity changes only the discount and tax of a charge that an earlier document billed. */
export function restates({ quantity }: Pick<FullLine, 'quantity'>): boolean {
  return Number(quantity) === 0;
}

export function descriptionOf(line: FullLine): string {
  return line.charge.description + (restates(line) ? ' (discount and tax restated)' : '');
}
