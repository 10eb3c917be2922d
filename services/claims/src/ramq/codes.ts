// RAMQ's table of billing codes.
import { groupBy } from '@wardledger/platform/collections';
import * as input from '@wardledger/platform/input';
import type { Cents } from '@wardledger/platform/money';
import { type Layout, readSheet } from '@wardledger/platform/tables';
import { createReadStream } from 'node:fs';
import { z } from 'zod';
import { type Claim, codeOf } from './claim.js';

export interface CodeRow {
  code: string;
  place: string;
  tariff: Cents | null;
  description: string | null;
  leaf: string | null;
}

export const SAMPLE_WARNING =
  'No code table is loaded, so a sample of twelve codes was used. Most annual codes and tariffs are not in it.';

/**
 * A leaf is a code's category in RAMQ's table. Leaves match whole, whatever their case or Unicode
 * form.
 */
export function leafKey(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

export const CODE_TABLE: Layout<
  'billing_code' | 'place' | 'tariff_value' | 'description' | 'leaf',
  CodeRow
> = {
  columns: {
    names: { billing_code: [], place: [], tariff_value: [], description: [], leaf: [] },
    required: ['billing_code', 'tariff_value', 'leaf'],
  },
  numbers: ['tariff_value'],
  dates: [],
  row: z
    .object({
      billing_code: input.text(20),
      place: input.text(100).default('all'),
      tariff_value: input.orNull(input.price),
      description: input.optionalText(5000),
      leaf: input.optionalText(1000),
    })
    .transform(({ billing_code, place, tariff_value, ...rest }) => ({
      code: codeOf(billing_code),
      place: leafKey(place).replace('etablissement', 'établissement'),
      tariff: tariff_value,
      ...rest,
    })),
};

export class CodeTable {
  readonly #rows: Map<string, CodeRow[]>;

  constructor(
    rows: readonly CodeRow[],
    readonly isSample = false,
  ) {
    this.#rows = groupBy(rows, ({ code }) => code);
  }

  static async sample(): Promise<CodeTable> {
    const { rows } = await readSheet(
      () => createReadStream(new URL('../../sample-codes.csv', import.meta.url)),
      CODE_TABLE,
    );
    return new CodeTable(
      rows.map(({ value }) => value),
      true,
    );
  }

  withLeaves(leaves: readonly string[]): Set<string> {
    const wanted = new Set(leaves.map(leafKey));
    const hasLeaf = ({ leaf }: CodeRow): boolean => leaf !== null && wanted.has(leafKey(leaf));
    return new Set([...this.#rows].flatMap(([code, rows]) => (rows.some(hasLeaf) ? code : [])));
  }

  /** The row for the claim's place, else `all`, else `cabinet`, else the code's only row. */
  tariffOf({ code, place }: Pick<Claim, 'code' | 'place'>): Cents | null {
    const rows = this.#rows.get(code) ?? [];
    const at = (wanted: string | null): CodeRow | undefined =>
      rows.find((row) => row.place === wanted);
    return (
      (at(place) ?? at('all') ?? at('cabinet') ?? (rows.length === 1 ? rows[0] : undefined))
        ?.tariff ?? null
    );
  }

  /** What a claim is worth: what was asked for it, else its tariff. */
  worthOf(claim: Claim): Cents {
    return claim.billed ?? this.tariffOf(claim) ?? 0;
  }
}
