import { shallowReactive, watch } from 'vue';
import { ask, type Operation } from './client';
import { revision } from './freshness';
import { asRefusal, type Refusal } from './refusal';

export interface Query<Data> {
  data: Data | undefined;
  /** Beside `data`, it means that what is shown is partial or out of date. */
  error: Refusal | null;
  /** True while what is shown does not yet answer the present variables. */
  loading: boolean;
  reload: () => void;
}

/** Reads now, when the variables change, and whenever the graph may have. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: () => NoInfer<Variables>,
): Query<Data> {
  const query = shallowReactive<Query<Data>>({
    data: undefined,
    error: null,
    loading: true,
    reload,
  });
  let latest = 0;
  let isReading = false;
  let isBehind = false;

  async function load(): Promise<void> {
    const turn = ++latest;
    [isReading, isBehind] = [true, false];
    const outcome = await ask(operation, variables()).then(
      ({ data, gap }) => ({ data, error: gap }),
      // Rows that answered other variables must not pass for the answer to these.
      (error: unknown) => ({
        data: query.loading ? undefined : query.data,
        error: asRefusal(error),
      }),
    );
    if (turn !== latest) return;
    isReading = false;
    Object.assign(query, outcome, { loading: false });
    if (isBehind) await load();
  }

  /** Waits its turn, so that a slow server is not asked faster than it answers. */
  function reload(): void {
    if (isReading) isBehind = true;
    else void load();
  }

  watch(
    () => JSON.stringify(variables()),
    () => {
      query.loading = true;
      void load();
    },
    { immediate: true },
  );
  watch(revision, reload);
  return query;
}
