import { computed, type ComputedRef } from 'vue';
import type { Option } from '@/forms/fields';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { joined } from '@/locale/format';

export const senderName = (sender: { application: string; facility: string } | null): string =>
  joined([sender?.application, sender?.facility], ' @ ');

/** The senders, to choose one from. */
export function useSenders(among: 'all' | 'ofCharges' = 'all'): ComputedRef<Option[]> {
  const query = useQuery(api.SenderNames, () => ({}));
  return computed(() =>
    (query.data?.adtSourceNames ?? [])
      .filter(({ takesCharges }) => among === 'all' || takesCharges)
      .map((it) => ({ value: it.id, label: senderName(it) })),
  );
}
