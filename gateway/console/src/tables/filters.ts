import { getCurrentInstance, reactive, type ToRefs, toRefs, watch } from 'vue';
import { type LocationQuery, useRoute } from 'vue-router';
import { keptForVisit } from '@/layout/kept';

type Filters = Record<string, string | boolean | undefined>;

/** A choice that starts at "All". */
export const unset = <Value extends string>(): Value | undefined => undefined;

function askedIn(query: LocationQuery, defaults: Filters): Filters {
  return Object.fromEntries(
    Object.entries(defaults).flatMap(([name, fallback]) => {
      const asked = query[name];
      if (typeof asked !== 'string') return [];
      return [[name, typeof fallback === 'boolean' ? asked === 'true' : asked]];
    }),
  );
}

/**
 * A list's search and filters, as refs that are as they were left when the person comes Back.
 * A link may set them, as `/invoices?status=DRAFT` does. What is typed never goes into the address.
 *
 *     const { search, status } = useFilters({ search: '', status: unset<api.InvoiceStatus>() });
 */
export function useFilters<Of extends object>(defaults: Of): ToRefs<Of> {
  const route = useRoute();
  const kept = keptForVisit<Filters>();
  const name = `${getCurrentInstance()?.type.__name} ${Object.keys(defaults).join()}`;
  const asked = (): Filters => askedIn(route.query, defaults as Filters);
  const filters = reactive<Filters>({ ...defaults, ...asked(), ...kept.get(name) });

  watch(filters, () => kept.set(name, { ...filters }));
  const { path } = route;
  watch(
    () => JSON.stringify(asked()),
    () => route.path === path && Object.assign(filters, defaults, asked()),
  );
  return toRefs(filters) as ToRefs<Of>;
}
