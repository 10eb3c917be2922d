/** In whole cents, so that nothing is lost to floats. */
export function sumOf<Row>(rows: readonly Row[], amountOf: (row: Row) => string | number): string {
  const cents = rows.reduce((sum, row) => sum + Math.round(Number(amountOf(row)) * 100), 0);
  return (cents / 100).toFixed(2);
}

export const isZero = (amount: string): boolean => Number(amount) === 0;
