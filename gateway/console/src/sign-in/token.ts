import { ref, shallowRef } from 'vue';
import type { Refusal } from '@/graph/refusal';
import {
  beginSession,
  endSession,
  followSession,
  leaveSession,
  tellOtherTabs,
  TOKEN,
} from './tabs';

/** Why the person is looking at the sign-in screen, if they did not choose to. */
export const signInRefusal = shallowRef<Refusal | null>(null);

/** These count the times that somebody has signed out in any tab, and signed in in another. */
export const [signOuts, signInsElsewhere] = [ref(0), ref(0)];

export const token = ref<string | null>(null);

token.value = followSession((value, isRenewal) => {
  token.value = value;
  signInRefusal.value = null;
  if (!isRenewal) (value ? signInsElsewhere : signOuts).value++;
});

function keep(value: string): void {
  sessionStorage.setItem(TOKEN, value);
  token.value = value;
}

export function signInWith(value: string): void {
  keep(value);
  beginSession();
}

export function keepRenewed(value: string): void {
  keep(value);
  tellOtherTabs();
}

let renewIfDue = (): Promise<void> => Promise.resolve();
let renewal: Promise<void> | undefined;

export function renewWith(renew: () => Promise<void>): void {
  renewIfDue = renew;
}

/** Requests share one renewal, since an issuer may take each refresh token only once. */
export async function freshToken(): Promise<string | null> {
  await (renewal ??= renewIfDue().finally(() => (renewal = undefined)));
  return token.value;
}

/** The server no longer takes it. Each other tab finds that out for itself. */
export function forgetToken(refusal: Refusal): void {
  leaveSession();
  token.value = null;
  signInRefusal.value = refusal;
}

export function signOutEverywhere(): void {
  endSession();
  token.value = null;
  signInRefusal.value = null;
  signOuts.value++;
}
