import { shallowRef } from 'vue';

/** A part of the product that a hospital may do without. */
export type Module =
  'OUTPATIENTS' | 'PHARMACY' | 'PSYCHOTHERAPY' | 'INSURANCE' | 'FEEDS' | 'CLAIMS' | 'RECLAMATIONS';

/** Hiding a module only tidies the menu. Its screens still open from a link. */
export const hiddenModules = shallowRef<readonly Module[]>([]);

export const isInUse = (module?: Module): boolean =>
  !module || !hiddenModules.value.includes(module);
