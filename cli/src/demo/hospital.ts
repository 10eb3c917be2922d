import type { LocalKey, Role } from '@wardledger/platform/auth';
import { Refusal, SetupError } from '@wardledger/platform/errors';
import { demoCaller, gatewayAt, type Staff, staffOn } from './staff.js';

export const DEMO_TENANT = 'demo';

const ROOM_RATES = [
  { code: 'ROOM-GENERAL', name: 'General ward', basePrice: '1500.00' },
  { code: 'ROOM-SEMI-PRIVATE', name: 'Semi-private room', basePrice: '2500.00' },
  { code: 'ROOM-PRIVATE', name: 'Private room', basePrice: '3500.00' },
  { code: 'ROOM-ICU', name: 'Intensive care', basePrice: '5000.00' },
  { code: 'ROOM-NICU', name: 'Neonatal intensive care', basePrice: '6000.00' },
];

export interface Hospital extends Staff {
  adminToken: string;
}

/** Sets the demo hospital up. What its users have changed since an earlier start is left alone. */
export async function demoHospital(url: string, key: LocalKey): Promise<Hospital> {
  const tokenFor = (role: Role): Promise<string> =>
    key.sign(demoCaller(DEMO_TENANT, role, `Demo ${role.toLowerCase().replace('_', ' ')}`));
  const staff = staffOn(gatewayAt(url), tokenFor);
  const { query: call, once } = staff;

  await call(
    'ADMIN',
    'mutation { billingSettingsUpdate(input: { enabled: true }) { enabled } }',
    {},
    'settings',
  );
  await once('source', 'ADMIN', 'adtSourceSave', 'AdtSourceInput', {
    application: 'HIS',
    facility: 'MAIN_HOSPITAL',
    timeZone: 'UTC',
    profile: 'shifted-pv1',
  }).catch((error: unknown) => {
    if (reasonOf(error) !== 'SENDER_TAKEN') throw error;
    throw new SetupError(
      'The demo needs the sender HIS at MAIN_HOSPITAL, which another tenant has. Give it its own folder with --data.',
    );
  });
  for (const rate of ROOM_RATES) {
    await once(rate.code, 'ADMIN', 'chargeCodeCreate', 'ChargeCodeInput', {
      ...rate,
      category: 'ROOM',
    }).catch(unlessTaken);
  }
  return { ...staff, adminToken: await tokenFor('ADMIN') };
}

/** The tenant may have had the code before it was ever served as the demo. */
function unlessTaken(error: unknown): void {
  if (reasonOf(error) !== 'CHARGE_CODE_TAKEN') throw error;
}

function reasonOf(error: unknown): string | undefined {
  return error instanceof Refusal ? error.reason : undefined;
}
