import {
  type Page,
  type PageArguments,
  pageOf,
  readPageArguments,
  type Transaction,
} from '@wardledger/platform/database';

/** A page of a query's rows, in the order of their ids. */
export async function pageOfQuery<Found extends { id: string }>(
  tx: Transaction,
  query: string,
  parameters: unknown[],
  page: PageArguments,
): Promise<Page<Found>> {
  const { first, after } = readPageArguments(page);
  const cursor = `$${parameters.length + 1}::uuid`;
  const rows = await tx.sql<Found>(
    `SELECT * FROM (${query}) AS found WHERE ${cursor} IS NULL OR id > ${cursor} ORDER BY id LIMIT ${first + 1}`,
    [...parameters, after ?? null],
  );
  return pageOf(rows, first, async (later) => {
    const [counted] = await later.sql<{ total: number }>(
      `SELECT count(*)::int AS total FROM (${query}) AS found`,
      parameters,
    );
    return counted?.total ?? 0;
  });
}
