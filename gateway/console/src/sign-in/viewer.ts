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
import { askOtherTabs } from './tabs';
import {
  signInRefusal,
  signInsElsewhere,
  signInWith,
  signOutEverywhere,
  signOuts,
  token,
} from './token';
import { type Ways, waysIn } from './ways';

/** Billing being down keeps nobody from the wards. It is asked again with every refresh. */
async function readLocale(): Promise<void> {
  const answer = await read(api.TenantLocale, {}).catch(() => null);
  if (answer && JSON.stringify(answer.tenantLocale) !== JSON.stringify(tenantLocale.value))
    tenantLocale.value = answer.tenantLocale;
}

/** The router has turned a bare address into `/#/` by now, which is the ward board's. */
const wasAddressBare = (): boolean =>
  !performance.getEntriesByType('navigation')[0]?.name.includes('#');

/** Who is signed in. What they may do only tidies the screen: each subgraph checks for itself. */
export const useViewer = defineStore('viewer', () => {
  const router = useRouter();
  const person = shallowRef<api.ViewerQuery['viewer']>();
  const ways = shallowRef<Ways>();
  const isBusy = ref(false);
  /** Goes up when somebody else sits down. It stays when the same person has only had to sign in again. */
  const sitting = ref(0);
  /** They have just come in, and are about to be taken to their own work. */
  const isArriving = ref(false);
  /** The tab that asked for the token carries on by itself. */
  let isAsking = false;
  let sitter: string | undefined;
  let oidc: IssuerSession | undefined;

  function changeSitter(next?: string): void {
    sitter = next;
    sitting.value++;
    forgetVisits();
  }

  watch(token, (value) => {
    if (value) return;
    person.value = undefined;
    tenantLocale.value = UNKNOWN_LOCALE;
  });
  watch(revision, () => person.value && Promise.all([readLocale(), readModules()]));

  watch(signOuts, () => {
    changeSitter();
    void router.push('/');
  });
  watch(signInsElsewhere, () => {
    person.value = undefined;
    if (!isAsking) void attempt(() => Promise.resolve());
  });

  async function attempt(getToken: () => Promise<unknown>, mayLand = true): Promise<void> {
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
      const who = JSON.stringify([viewer.tenant, viewer.userId]);
      if (who !== sitter) {
        changeSitter(who);
        isArriving.value = mayLand;
      }
      person.value = viewer;
    } catch (error) {
      signInRefusal.value = asRefusal(error);
    } finally {
      isBusy.value = false;
    }
  }

  /** Takes up the token of this tab or another, or the answer of the issuer that has just sent the person back. */
  const resume = (): Promise<void> =>
    attempt(async () => {
      ways.value = await waysIn();
      if (ways.value.oidc) oidc ??= (await import('./issuer')).sessionWith(ways.value.oidc);
      if (oidc && new URLSearchParams(location.search).has('state'))
        await router.replace((await oidc.comeBack()) ?? '/');
      else if (!token.value) {
        isAsking = true;
        await askOtherTabs();
        isAsking = false;
      }
    }, wasAddressBare());

  const signIn = (getToken: () => Promise<string> | string): Promise<void> =>
    attempt(async () => signInWith(await getToken()));

  const goToIssuer = (mustStay: boolean): Promise<void> =>
    attempt(async () =>
      mustStay ? oidc?.signInBeside() : oidc?.goToIssuer(router.currentRoute.value.fullPath),
    );

  async function signOut(): Promise<void> {
    if (oidc) await oidc.signOut();
    else signOutEverywhere();
  }

  const may = (permission?: Permission): boolean =>
    !permission || (person.value?.permissions.includes(permission) ?? false);

  return { person, ways, isBusy, sitting, isArriving, may, resume, signIn, goToIssuer, signOut };
});
