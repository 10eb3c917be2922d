import { localKey, type Role } from '@wardledger/platform/auth';
import type { Address } from '@wardledger/platform/lifecycle';
import type { Clock } from '@wardledger/platform/time';
import type { System } from '../../system.js';
import { historyClock } from '../history/clock.js';
import { playHistory } from '../history/history.js';
import { shortcut } from '../shortcut.js';
import { demoCaller, gatewayAt, staffOn } from '../staff.js';
import { playWeek, progressOfWeek } from './week.js';

/**
 * Separate from the tenant `demo`, whose settings, prices and invoice numbers outside clients rely
 * on.
 */
const TENANT = 'demo-week';

const NAMES: Partial<Record<Role, string>> = {
  ADMIN: 'Avery Lindqvist',
  BILLING_MANAGER: 'Marisol Thackeray',
  BILLING_CLERK: 'Tobias Adeyemi',
  INSURANCE_CLERK: 'Priya Oakhurst',
  RECEPTIONIST: 'Wren Castellano',
  CASHIER: 'Temperance Oyelaran',
  FINANCE: 'Maëlle Dorvault',
  WARD_CLERK: 'Idris Penhallow',
  DOCTOR: 'Dr Noor Halvorsen',
  NURSE: 'Callum Mbeki',
  CHIEF_NURSE: 'Odile Ravensworth',
  PHARMACIST: 'Sunil Brannigan',
  PSYCHOLOGIST: 'Ilse Montenegro',
  INTEGRATION: 'Quinn Abernathy',
  INTERFACE_ENGINEER: 'Rowan Achterberg',
};

export interface ConsoleDemo {
  /** Waits for the week to be there, so that nobody's first screen is half filled. */
  tokenFor: (role: Role) => Promise<string>;
  clock: Clock;
  play(system: System, listener: Address): Promise<void>;
}

/** The invented hospital that the console's one-click sign-in leads to. */
export function consoleDemo(dataDirectory: string): ConsoleDemo {
  let open = (): void => undefined;
  const played = new Promise<void>((resolve) => (open = resolve));
  const callerFor = (role: Role): ReturnType<typeof demoCaller> =>
    demoCaller(TENANT, role, NAMES[role] ?? role);
  const clock = historyClock(TENANT, dataDirectory);

  return {
    clock,

    async tokenFor(role) {
      await played;
      return (await localKey(dataDirectory)).sign(callerFor(role));
    },

    async play({ url, services }, listener) {
      try {
        const key = await localKey(dataDirectory);
        const tokens: Partial<Record<Role, Promise<string>>> = {};
        const staff = staffOn(
          shortcut(services.values(), gatewayAt(url)),
          (role) => (tokens[role] ??= key.sign(callerFor(role))),
        );
        const { isDone, lastDay } = await progressOfWeek(staff);
        // A week that an earlier release began gets no history, whose numbers would follow its own.
        if (!lastDay) await playHistory(staff, clock);
        clock.finish();
        if (!isDone) await playWeek(staff, listener, lastDay ?? Date.now());
      } catch (error) {
        clock.release();
        // A failed demo week is reported, and the server keeps running.
        const cause = error instanceof Error ? error.message : String(error);
        console.error(
          `The console's demo hospital is not complete; the next start goes on with it. ${cause}`,
        );
      }
      open();
    },
  };
}
