import type { LocalKey, Role } from '@wardledger/platform/auth';
import { Refusal, SetupError } from '@wardledger/platform/errors';
import { dataOf, httpGraphClient } from '@wardledger/platform/graph';

export const DEMO_TENANT = 'demo';

const ROOM_RATES = [
  { code: 'ROOM-GENERAL', name: 'General ward', basePrice: '1500.00' },
  { code: 'ROOM-SEMI-PRIVATE', name: 'Semi-private room', basePrice: '2500.00' },
  { code: 'ROOM-PRIVATE', name: 'Private room', basePrice: '3500.00' },
  { code: 'ROOM-ICU', name: 'Intensive care', basePrice: '5000.00' },
  { code: 'ROOM-NICU', name: 'Neonatal intensive care', basePrice: '6000.00' },
];

/** The demo tenant, reached as any client would reach it: through the gateway, with a token. */
export interface Hospital {
  adminToken: string;
  query: <Data>(role: Role, query: string, variables?: Record<string, unknown>) => Promise<Data>;
  /** A mutation that takes effect on the first start only, by its idempotency key. Gives its id. */
  once: (
    key: string,
    role: Role,
    mutation: string,
    inputType: string,
    input: object,
  ) => Promise<string>;
}

/** Sets the demo hospital up. What its users have changed since an earlier start is left alone. */
export async function demoHospital(url: string, key: LocalKey): Promise<Hospital> {
  const graph = httpGraphClient('gateway', `${url}/graphql`);
  const tokenFor = (role: Role): Promise<string> => {
    const name = `Demo ${role.toLowerCase().replace('_', ' ')}`;
    return key.sign({
      userId: `demo-${role.toLowerCase()}`,
      name,
      tenant: DEMO_TENANT,
      roles: [role],
    });
  };
  const call = async <Data>(
    role: Role,
    query: string,
    variables = {},
    idempotencyKey?: string,
  ): Promise<Data> =>
    dataOf(
      await graph.call(
        { query, variables },
        { authorization: `Bearer ${await tokenFor(role)}`, idempotencyKey },
      ),
    );

  const once: Hospital['once'] = async (key, role, mutation, inputType, input) => {
    const query = `mutation ($input: ${inputType}!) { result: ${mutation}(input: $input) { id } }`;
    return (await call<{ result: { id: string } }>(role, query, { input }, `demo/${key}`)).result
      .id;
  };

  await call(
    'ADMIN',
    'mutation { billingSettingsUpdate(input: { enabled: true }) { enabled } }',
    {},
    'demo/settings',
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
  return { adminToken: await tokenFor('ADMIN'), query: call, once };
}

/** The tenant may have had the code before it was ever served as the demo. */
function unlessTaken(error: unknown): void {
  if (reasonOf(error) !== 'CHARGE_CODE_TAKEN') throw error;
}

function reasonOf(error: unknown): string | undefined {
  return error instanceof Refusal ? error.reason : undefined;
}
