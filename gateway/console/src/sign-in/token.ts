import { ref, shallowRef, watch } from 'vue';
import type { Refusal } from '@/graph/refusal';

const STORED_AS = 'wardledger.token';

/** Kept for this tab only, so that closing it on a shared ward computer signs out. */
export const token = ref(sessionStorage.getItem(STORED_AS));

/** Why the person is looking at the sign-in screen, if they did not choose to. */
export const signInRefusal = shallowRef<Refusal | null>(null);

watch(
  token,
  (value) =>
    value ? sessionStorage.setItem(STORED_AS, value) : sessionStorage.removeItem(STORED_AS),
  { flush: 'sync' },
);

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

export function forgetToken(refusal: Refusal | null = null): void {
  token.value = null;
  signInRefusal.value = refusal;
}
