import { Any, type FindOperator, type FindOptionsWhere, IsNull, Not } from 'typeorm';
import { z } from 'zod';
import { groupBy } from '../collections/index.js';
import * as input from '../input/index.js';
import { isId } from './ids.js';
import { columnName, type Row, type Table } from './table.js';
import type { KeyOf, Transaction } from './transaction.js';

export const MAX_PAGE_SIZE = 200;
const DEFAULT_PAGE_SIZE = 20;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  totalCount: number;
}

const pageArguments = z.object({
  first: input
    .count(0, MAX_PAGE_SIZE)
    .nullish()
    .transform((first) => first ?? DEFAULT_PAGE_SIZE),
  after: z.string().refine(isId, 'must be the endCursor of an earlier page').nullish(),
});

export function readPageArguments(page: PageArguments): z.infer<typeof pageArguments> {
  return input.parse(pageArguments, page);
}

/** The cursor is the last row's id, so rows that arrive meanwhile shift nothing. */
export async function findPage<Stored extends Row>(
  tx: Transaction,
  table: Table<Stored>,
  where: FindOptionsWhere<Stored>,
  page: PageArguments,
  order: 'newest first' | 'oldest first' = 'newest first',
): Promise<Page<Stored>> {
  const { first, after } = readPageArguments(page);
  const query = (await tx.select(table)).where(where);
  const counted = await query
    .clone()
    .select('count(*)::int', 'total')
    .getRawOne<{ total: number }>();
  if (after) query.andWhere(`it.id ${order === 'newest first' ? '<' : '>'} :after`, { after });
  const rows = await query
    .orderBy('it.id', order === 'newest first' ? 'DESC' : 'ASC')
    .limit(first + 1)
    .getMany();
  return pageOf(rows, first, counted?.total ?? 0);
}

/** A page of children for each of many parents, latest first, in two statements. */
export async function findPagesOf<Stored extends Row>(
  tx: Transaction,
  table: Table<Stored>,
  by: { parent: KeyOf<Stored>; latest: keyof Stored & string },
  parentIds: readonly string[],
  page: PageArguments,
): Promise<Page<Stored>[]> {
  const { first, after } = readPageArguments(page);
  const ids = [...new Set(parentIds)].filter(isId);
  const parent = columnName(by.parent);
  const sortKey = [...new Set([columnName(by.latest), 'id'])].join();
  const pastCursor = `AND (${sortKey}) < (SELECT ${sortKey} FROM ${table.name} WHERE id = :after)`;

  const rows = await (
    await tx.select(table)
  )
    .where(
      `it.id = ANY (ARRAY (
         SELECT child.id FROM unnest(CAST(:ids AS uuid[])) AS parent_id, LATERAL (
           SELECT id FROM ${table.name} WHERE ${parent} = parent_id ${after ? pastCursor : ''}
           ORDER BY ${columnName(by.latest)} DESC, id DESC LIMIT :limit) AS child))`,
      { ids, after, limit: first + 1 },
    )
    .orderBy({ [`it.${by.latest}`]: 'DESC', 'it.id': 'DESC' })
    .getMany();
  const counts = await tx.sql<{ id: string; total: number }>(
    `SELECT ${parent} AS id, count(*)::int AS total FROM ${table.name} WHERE ${parent} = ANY ($1) GROUP BY 1`,
    [ids],
  );

  const children = groupBy(rows, (row) => row[by.parent] as string);
  const totals = new Map(counts.map(({ id, total }) => [id, total]));
  return parentIds.map((id) => pageOf(children.get(id) ?? [], first, totals.get(id) ?? 0));
}

/**
 * Makes a page from rows fetched with a limit of one more than its size. The extra row shows that
 * there is a next page.
 */
export function pageOf<Stored extends Row>(
  rows: Stored[],
  first: number,
  totalCount: number,
): Page<Stored> {
  const nodes = rows.slice(0, first);
  const pageInfo = { hasNextPage: rows.length > first, endCursor: nodes.at(-1)?.id ?? null };
  return { nodes, pageInfo, totalCount };
}

/**
 * Turns a yes-or-no filter such as `resolved: true` into a condition on a timestamp such as
 * `resolvedAt`.
 */
export function whereSet<Key extends string>(
  key: Key,
  isSet: boolean | null | undefined,
): { [Name in Key]?: FindOperator<Date> } {
  return (isSet == null ? {} : { [key]: isSet ? Not(IsNull()) : IsNull() }) as object;
}

/** A filter by an id that may be left out. Text that is no id matches nothing. */
export function whereId<Key extends string>(
  key: Key,
  id: string | null | undefined,
): { [Name in Key]?: FindOperator<string> } {
  return (id == null ? {} : { [key]: Any([id].filter(isId)) }) as object;
}
