import { computed, type ComputedRef } from 'vue';
import { useRoute } from 'vue-router';
import { t } from './phrases';

/** A screen's heading is its name in the menu. */
export function useTitle(): ComputedRef<string> {
  const { title } = useRoute().meta;
  return computed(() => (title ? t(title) : ''));
}
