import { watch } from 'vue';
import { useRouter } from 'vue-router';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { useViewer } from '@/sign-in/viewer';
import { isInUse } from './modules';
import { MENU } from './router';

/** Where each role's day starts. With several roles the first here wins, and with none it is the ward board. */
const LANDINGS: [role: string, path: string][] = [
  ['NURSE', '/doses'],
  ['CHIEF_NURSE', '/doses'],
  ['BILLING_MANAGER', '/held-bills'],
  ['FINANCE', '/revenue'],
  ['INSURANCE_CLERK', '/payer-claims'],
  ['BILLING_CLERK', '/invoices'],
  ['RECEPTIONIST', '/outpatients'],
  ['CASHIER', '/cashier'],
  ['INTERFACE_ENGINEER', '/senders'],
  ['INTEGRATION', '/senders'],
  ['PHARMACIST', '/inventory'],
];

/** Turning billing on is the checklist's last step. */
async function isSetUp(): Promise<boolean> {
  const answer = await read(api.BillingIsOn, {}).catch(() => null);
  return answer?.billingSettings.enabled ?? true;
}

/** Takes someone who has just come in, with no screen in mind, to their own work. */
export function useLanding(): void {
  const viewer = useViewer();
  const router = useRouter();

  const isOffered = (path: string): boolean =>
    MENU.flatMap(({ screens }) => screens).some(
      (it) => it.path === path && viewer.may(it.permission) && isInUse(it.module),
    );

  async function landing(): Promise<string | undefined> {
    const roles = viewer.person?.roles ?? [];
    if (roles.includes('ADMIN') && !(await isSetUp())) return '/setup';
    return LANDINGS.find(([role, path]) => roles.includes(role) && isOffered(path))?.[1];
  }

  watch(
    () => viewer.isArriving,
    async (isArriving) => {
      if (!isArriving) return;
      await router.isReady();
      const isAtHome = (): boolean => router.currentRoute.value.fullPath === '/';
      const path = isAtHome() && (await landing());
      if (path && isAtHome()) await router.replace(path);
      viewer.isArriving = false;
    },
    { immediate: true },
  );
}
