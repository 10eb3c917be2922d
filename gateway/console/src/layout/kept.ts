import type { RouteLocationNormalized, Router } from 'vue-router';

/** More than anyone goes back through. The oldest are forgotten first. */
const MOST_KEPT = 500;

// In memory only: an address or the browser's history would show a searched name to whoever sits down next.
const memory = new Map<string, unknown>();
let visit = '';

/** The same for each tab of a screen, and different for each record. */
export const screenOf = ({ matched, params }: RouteLocationNormalized): string =>
  `${matched[0]?.path}/${String(params.id)}`;

/** Marks each entry of the browser's history with its visit to a screen, which Back then takes up again. */
export function followVisits(router: Router): void {
  router.afterEach((to, from, failure) => {
    if (failure) return;
    const state = history.state as { visit?: string };
    const screen = screenOf(to);
    if (state.visit?.startsWith(`${screen} `)) visit = state.visit;
    else if (screen !== screenOf(from)) visit = `${screen} ${Math.random()}`;
    history.replaceState({ ...state, visit }, '');
  });
}

export interface Kept<Value> {
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
}

/** What the screen that is now opening kept when the person was last at this place in their history. */
export function keptForVisit<Value>(): Kept<Value> {
  const own = visit;
  return {
    get: (name) => memory.get(`${own} ${name}`) as Value | undefined,
    set(name, value) {
      memory.set(`${own} ${name}`, value);
      if (memory.size > MOST_KEPT) memory.delete(memory.keys().next().value ?? '');
    },
  };
}

export const forgetVisits = (): void => memory.clear();
