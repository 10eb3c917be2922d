import { type Ref, ref, watch } from 'vue';
import { asRefusal, type Refusal } from '@/graph/refusal';
import { useViewer } from '@/sign-in/viewer';
import { type Found, type Part, PARTS } from './parts';

const PAUSE_MS = 250;

/** One letter finds nearly everyone, and each patient found is a read that is logged. */
const MIN_LENGTH = 2;

export interface Result extends Found {
  name: Part['name'];
  isLoading: boolean;
  refusal?: Refusal;
}

/** One result for each part that the person may read. It is asked once for what is typed, and never refreshed. */
export function useSearch(typed: Ref<string>): Ref<Result[]> {
  const viewer = useViewer();
  const results = ref<Result[]>([]);

  async function fill(result: Result, { find }: Part, words: string): Promise<void> {
    const outcome = await find(words).catch((error: unknown) => ({ refusal: asRefusal(error) }));
    Object.assign(result, outcome, { isLoading: false });
  }

  watch(
    () => typed.value.trim(),
    (words, _, onCleanup) => {
      const parts =
        words.length < MIN_LENGTH ? [] : PARTS.filter((it) => viewer.may(it.permission));
      // New objects, so that a late answer to earlier words fills nothing that is shown.
      results.value = parts.map(({ name }) => ({
        name,
        hits: [],
        hasMore: false,
        isLoading: true,
      }));
      const timer = setTimeout(() => {
        for (const [index, result] of results.value.entries())
          if (parts[index]) void fill(result, parts[index], words);
      }, PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    },
  );
  return results;
}
