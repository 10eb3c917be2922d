import type { Transaction } from './transaction.js';

/**
 * The next numbers of a series, such as `INV-2026-0001`. The counter is a row, locked until the
 * commit, so a transaction that fails leaves no gap. A sequence would.
 */
export async function takeNumbers(
  tx: Transaction,
  series: string,
  count: number,
): Promise<string[]> {
  const [row] = await tx.prepared<{ last: number }>(
    `INSERT INTO number_series (series, last) VALUES ($1, $2)
     ON CONFLICT (tenant, series) DO UPDATE SET last = number_series.last + $2
     RETURNING last`,
    [series, count],
  );
  const first = (row?.last ?? NaN) - count + 1;
  return Array.from(
    { length: count },
    (_, at) => `${series}-${String(first + at).padStart(4, '0')}`,
  );
}
