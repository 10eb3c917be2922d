import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { revision } from '@/graph/freshness';
import { asRefusal } from '@/graph/refusal';
import { forgetVisits } from '@/layout/kept';
import { tenantLocale, UNKNOWN_LOCALE } from '@/locale/format';
import { readModules } from '@/shell/modules';
import type { IssuerSession } from './issuer';
import { type Permission, PERMISSIONS } from './permissions';
import { forgetToken, signInRefusal, token } from './token';
import { type Ways, waysIn } from './ways';

/** Billing being down keeps nobody from the wards. It is asked again with every refresh. */
async function readLocale(): Promise<void> {
  const answer = await read(api.TenantLocale, {}).catch(() => null);
  if (answer && JSON.stringify(answer.tenantLocale) !== JSON.stringify(tenantLocale.value))
    tenantLocale.value = answer.tenantLocale;
}

/** Who is signed in. What they may do only tidies the screen: each subgraph checks for itself. */
export const useViewer = defineStore('viewer', () => {
  const router = useRouter();
  const person = shallowRef<api.ViewerQuery['viewer']>();
  const ways = shallowRef<Ways>();
  const isBusy = ref(false);
  let oidc: IssuerSession | undefined;

  watch(token, (value) => {
    if (value) return;
    person.value = undefined;
    forgetVisits();
    tenantLocale.value = UNKNOWN_LOCALE;
  });
  watch(revision, () => person.value && Promise.all([readLocale(), readModules()]));

  async function attempt(getToken: () => Promise<unknown>): Promise<void> {
    isBusy.value = true;
    signInRefusal.value = null;
    try {
      await getToken();
      if (!token.value) return;
      const [{ viewer }] = await Promise.all([
        read(api.Viewer, { among: [...PERMISSIONS] }),
        readLocale(),
        readModules(),
      ]);
      person.value = viewer;
    } catch (error) {
      signInRefusal.value = asRefusal(error);
    } finally {
      isBusy.value = false;
    }
  }

  /** Takes up a token of this tab, or the answer of the issuer that has just sent the person back. */
  const resume = (): Promise<void> =>
    attempt(async () => {
      ways.value = await waysIn();
      if (ways.value.oidc) oidc ??= (await import('./issuer')).sessionWith(ways.value.oidc);
      if (oidc && new URLSearchParams(location.search).has('state')) await oidc.comeBack();
    });

  const signIn = (getToken: () => Promise<string> | string): Promise<void> =>
    attempt(async () => (token.value = await getToken()));

  const goToIssuer = (): Promise<void> =>
    attempt(async () => oidc?.goToIssuer(router.currentRoute.value.fullPath));

  async function signOut(): Promise<void> {
    if (oidc) await oidc.signOut();
    else forgetToken();
    await router.push('/');
  }

  const may = (permission?: Permission): boolean =>
    !permission || (person.value?.permissions.includes(permission) ?? false);

  return { person, ways, isBusy, may, resume, signIn, goToIssuer, signOut };
});
