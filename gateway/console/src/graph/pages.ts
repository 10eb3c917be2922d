import { computed, reactive, ref, watch } from 'vue';
import { keptForVisit } from '@/layout/kept';
import { ask, type Operation } from './client';
import { type Query, useQuery } from './query';

export interface Page<Row> {
  nodes: Row[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  totalCount?: number;
}

export interface Pages<Row, Data = unknown> {
  query: Query<Data>;
  page: Page<Row> | null | undefined;
  /** From 1. */
  number: number;
  next: () => void;
  previous: () => void;
  /** The rows of every page, under the present filters. */
  all: () => Promise<Row[]>;
}

/** For an operation that takes `$first`. */
const LARGEST_PAGE = 200;

/** A list by cursor. The operation takes `$after`. A new filter starts again at the top, and Back returns to the page that was left. */
export function usePages<Data, Variables extends { after?: string | null }, Row>(
  operation: Operation<Data, Variables>,
  filters: () => NoInfer<Variables>,
  pageOf: (data: Data) => Page<Row> | null | undefined,
): Pages<Row, Data> {
  const kept = keptForVisit<string[]>();
  const list = (): string => JSON.stringify(filters()) + operation.toString();
  const cursors = ref(kept.get(list()) ?? []);
  watch(list, () => (cursors.value = []), { flush: 'sync' });
  watch(cursors, () => kept.set(list(), [...cursors.value]), { deep: true });
  const query = useQuery(operation, () => ({ ...filters(), after: cursors.value.at(-1) }));
  const page = computed(() => (query.data === undefined ? undefined : pageOf(query.data)));

  async function all(): Promise<Row[]> {
    const variables = { ...filters(), first: LARGEST_PAGE };
    const rows: Row[] = [];
    let after: string | null | undefined;
    do {
      const { data, gap } = await ask(operation, { ...variables, after });
      if (gap) throw gap;
      const found = pageOf(data);
      rows.push(...(found?.nodes ?? []));
      after = found?.pageInfo.hasNextPage ? found.pageInfo.endCursor : null;
    } while (after);
    return rows;
  }

  return reactive({
    all,
    query,
    page,
    number: computed(() => cursors.value.length + 1),
    next() {
      const cursor = page.value?.pageInfo.endCursor;
      if (cursor && !query.loading) cursors.value.push(cursor);
    },
    previous: () => void cursors.value.pop(),
  }) as Pages<Row, Data>;
}
