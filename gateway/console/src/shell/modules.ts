import { shallowRef } from 'vue';
import * as api from '@/generated/api';
import { read } from '@/graph/client';

/** A part of the product that a hospital may do without. */
export type Module = api.ConsoleModule;

/** Hiding a module only tidies the screen. Its own screens still open from a link. */
export const hiddenModules = shallowRef<readonly Module[]>([]);

export const isInUse = (module?: Module): boolean =>
  !module || !hiddenModules.value.includes(module);

/** A failure leaves the menu as it was. It is asked again with every refresh. */
export async function readModules(): Promise<void> {
  const answer = await read(api.ConsoleSettings, {}).catch(() => null);
  const hidden = answer?.consoleSettings.hiddenModules;
  if (hidden && hidden.join() !== hiddenModules.value.join()) hiddenModules.value = hidden;
}
