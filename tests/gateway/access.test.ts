import { ROLES } from '@wardledger/platform/auth';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { emptyCall } from '../support/operations.js';
import { client } from '../support/hospital.js';
import { atEnd } from '../support/servers.js';
import { startTestSystem, useSystem } from '../support/system.js';

const system = useSystem();

const withToken = (server, token: string) =>
  client(server, '', [], { authorization: `Bearer ${token}` });
const STAYS = '{ admissions { totalCount } }';

describe('who may do what', () => {
  const WARD = ['WARD_CLERK', 'DOCTOR', 'NURSE', 'CHIEF_NURSE'];
  const DESK = ['BILLING_MANAGER', 'BILLING_CLERK', 'RECEPTIONIST'];
  const TILL = [...DESK, 'CASHIER'];
  const READERS = [...TILL, 'INSURANCE_CLERK', 'FINANCE'];
  const charge = 'admissionId: "x", description: "x"';
  const each = (roles, ...names) => names.map((name) => [emptyCall(name), roles]);

  test.each([
    ['{ admission(visitNumber: "V1") { patient { mrn } } }', ROLES],
    ['{ admission(visitNumber: "V1") { balance { total } } }', [...READERS, ...WARD]],
    ['{ admission(visitNumber: "V1") { invoices { total } } }', READERS],
    ['{ invoices { totalCount } }', READERS],
    [
      '{ admission(visitNumber: "V1") { medicationAdministrations { totalCount } } }',
      ['DOCTOR', 'NURSE', 'CHIEF_NURSE', 'PHARMACIST'],
    ],
    ['{ adtDeadLetters { totalCount } }', ['INTEGRATION', 'INTERFACE_ENGINEER']],
    ...each(['BILLING_MANAGER', 'INTERFACE_ENGINEER'], 'chargeCodeMap', 'reportedLineDismiss'),
    ...each(
      [...DESK, ...WARD, 'INSURANCE_CLERK', 'FINANCE', 'INTERFACE_ENGINEER'],
      'chargeCodes',
      'roomRates',
    ),
    ...each(['INTERFACE_ENGINEER'], 'adtTrial'),
    ...each([], 'adtSettingsUpdate', 'consoleSettingsUpdate', 'bedsImport', 'patientReaders'),
    ['{ billingParkedEvents { totalCount } }', ['BILLING_MANAGER']],
    ['mutation { billingSettingsUpdate(input: {}) { enabled } }', []],
    [
      'mutation { adtSourceSave(input: { application: "", facility: "", timeZone: "" }) { id } }',
      ['INTERFACE_ENGINEER'],
    ],
    [
      'mutation { chargeCodeCreate(input: { code: "", name: "", category: LAB, basePrice: 1 }) { id } }',
      ['BILLING_MANAGER'],
    ],
    [
      `mutation { chargeCreate(input: { ${charge}, type: LAB, quantity: 1, unitPrice: 1 }) { id } }`,
      ['BILLING_MANAGER'],
    ],
    [
      `mutation { adjustmentCreate(input: { ${charge}, amount: -1, reason: "x" }) { id } }`,
      ['BILLING_MANAGER'],
    ],
    ...each(
      DESK,
      'invoiceGenerate',
      'invoiceCreate',
      'invoiceFinalize',
      'invoiceDiscountApply',
      'invoiceTariffApply',
      'invoicePackageApply',
      'invoiceCoverageSet',
      'invoiceDispute',
      'invoiceMail',
    ),
    ...each(
      TILL,
      'cashierDayClose',
      'paymentRecord',
      'paymentAllocate',
      'paymentClear',
      'paymentFail',
    ),
    ...each([...DESK, ...WARD], 'invoiceLineAdd', 'admissionLineAdd', 'chargeRemove'),
    ...each([...READERS, ...WARD], 'priceQuote', 'tariffs', 'packages'),
    ...each(READERS, 'invoice', 'payments', 'outstandingBalances', 'cashierDay'),
    ...each([...TILL, 'WARD_CLERK'], 'admissionCheckout'),
    ...each(['DOCTOR'], 'visitComplete', 'medicalOrderLinkItem', 'medicalOrderDiscontinue'),
    ...each(['CHIEF_NURSE'], 'medicationAdministerLate', 'medicationAdministrationStrike'),
    ...each(
      ['PHARMACIST'],
      'inventoryItemUpdate',
      'inventoryItemArchive',
      'inventoryImport',
      'inventoryReturn',
    ),
    ...each(['DOCTOR', 'NURSE', 'CHIEF_NURSE', 'PHARMACIST'], 'dosesDue', 'medicalOrder'),
    ...each(['DOCTOR', 'PSYCHOLOGIST'], 'psychotherapyCategories'),
    ...each([], 'psychotherapyCategoryCreate', 'reclamationSettingsUpdate'),
    ...each(
      ['FINANCE'],
      'reclamation',
      'clientCreate',
      'reclamationApprove',
      'reclamationTransition',
    ),
    ...each(['FINANCE'], 'factures', 'factureCorrect', 'facturePartenaireMarkPaid'),
    ...each(READERS, 'missedCharges'),
    ...each(
      ['BILLING_MANAGER'],
      'missedChargesReplay',
      'claimRuleUpdate',
      'claimWithdraw',
      'claimCodesImport',
    ),
    ...each(['BILLING_MANAGER', 'BILLING_CLERK'], 'claimRunStart', 'claimRun', 'claimRules'),
    ...each(
      ['BILLING_MANAGER'],
      'chargeCodesImport',
      'tariffSave',
      'tariffPriceSave',
      'patientTariffAssign',
      'packageSave',
      'invoiceDiscountApprove',
      'invoiceDiscountReject',
      'creditNoteIssue',
      'invoiceRefund',
      'paymentRefund',
      'paymentPlanCreate',
      'invoiceDisputeResolve',
      'admissionCheckoutOverride',
      'admissionBillingReplay',
    ),
    ...each(
      ['BILLING_MANAGER', 'FINANCE'],
      'trialBalances',
      'journal',
      'receivablesAgeing',
      'revenueByDepartment',
      'revenue',
      'uninvoicedBills',
      'periodReview',
      'bookChecks',
    ),
    ...each(READERS, 'approvals', 'heldBills'),
    ...each([...DESK, 'INSURANCE_CLERK'], 'policySave', 'invoicePoliciesApply'),
    ...each(
      ['BILLING_MANAGER', 'INSURANCE_CLERK'],
      'remittanceRecord',
      'unmatchedMoneyMatch',
      'invoiceSharePassOn',
    ),
    ...each(['BILLING_MANAGER', 'INSURANCE_CLERK', 'FINANCE'], 'payerStatement', 'daysToPay'),
    ...each(['BILLING_MANAGER'], 'payerSave', 'invoiceRebill', 'paymentVoid', 'payerRefund'),
    ...each(['BILLING_MANAGER', 'FINANCE', 'INTEGRATION'], 'invoiceExportCreate'),
    ...each(['BILLING_MANAGER', 'INTEGRATION'], 'paymentStatusImport'),
    [
      'mutation { patientCreate(input: { mrn: "", familyName: "" }) { id } }',
      ['RECEPTIONIST', 'WARD_CLERK'],
    ],
    ['mutation { admissionCreate(input: { patientId: "x" }) { id } }', ['WARD_CLERK']],
    [
      'mutation { admissionCreate(input: { patientId: "x", type: AMBULATORY }) { id } }',
      ['RECEPTIONIST', 'WARD_CLERK'],
    ],
    ['mutation { admissionDischarge(id: "x") { id } }', ['WARD_CLERK', 'DOCTOR']],
    ['mutation { inventoryItemCreate(input: { name: "", price: 1 }) { id } }', ['PHARMACIST']],
    [
      'mutation { medicalOrderCreate(input: { admissionId: "x", category: MEDICAMENTOS }) { id } }',
      ['DOCTOR'],
    ],
    [
      'mutation { medicationAdminister(input: { admissionId: "x", medicalOrderId: "x", status: HELD }) { id } }',
      ['NURSE', 'CHIEF_NURSE'],
    ],
  ])('%s', async (operation, roles) => {
    const hospital = await system.hospital();
    await hospital.admit();
    const allowed = [];
    for (const role of ROLES) {
      const { errors } = await hospital.as(role).raw(operation);
      expect(errors?.[0].extensions.reason).not.toBe('GRAPHQL_VALIDATION_FAILED');
      if (errors?.[0].extensions.code !== 'FORBIDDEN') allowed.push(role);
    }
    expect(allowed.sort()).toEqual([...new Set(['ADMIN', ...roles])].sort());
  });

  test('a field that is forbidden spares the rest of the query', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    expect(
      await hospital
        .as('NURSE')
        .raw('{ admission(visitNumber: "V1") { balance { total } invoices { id } } }'),
    ).toMatchObject({
      data: { admission: { balance: { total: '1500.00' }, invoices: null } },
      errors: [{ path: ['admission', 'invoices'], extensions: { code: 'FORBIDDEN' } }],
    });
  });

  test('a token with no role of ours may do nothing', async () => {
    await expect(client(system, 't', ['constructor']).graph(STAYS)).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

describe('tenants', () => {
  test("cannot read or use another's ids", async () => {
    const [owner, intruder] = [await system.hospital(), await system.hospital()];
    const admissionId = await owner.admit();
    const { itemId } = await owner.prescribe(admissionId);
    const [invoice] = (await owner.bill()).invoices;

    expect(
      await intruder.raw(
        `{ admission(id: "${admissionId}") { id } invoice(id: "${invoice.id}") { id } inventoryItem(id: "${itemId}") { id } }`,
      ),
    ).toEqual({
      data: { admission: null, invoice: null, inventoryItem: null },
    });
    const notFound = { code: 'NOT_FOUND' };
    await expect(intruder.discharge(admissionId)).rejects.toMatchObject(notFound);
    await expect(
      intruder.mutate('chargeCreate', {
        admissionId,
        type: 'LAB',
        description: 'x',
        quantity: 1,
        unitPrice: 1,
      }),
    ).rejects.toMatchObject(notFound);
    await expect(
      intruder.mutate('inventoryMovementCreate', {
        inventoryItemId: itemId,
        type: 'EXIT',
        quantity: 1,
      }),
    ).rejects.toMatchObject(notFound);
  });

  test.each(SUBGRAPHS)('every table of %s is under forced row-level security', async (service) => {
    const open = await system.sql(
      service,
      `SELECT relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND NOT relforcerowsecurity`,
    );
    expect(open).toEqual([{ relname: 'migrations' }]);
  });
});

describe('tokens', () => {
  const post = async (query: string, headers = {}) => {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query }),
    };
    const response = await fetch(`${system.url}/graphql`, init);
    return { status: response.status, ...(await response.json()) };
  };
  const claims = { sub: 'u', tenant: 't', roles: ['ADMIN'] };

  test('are not needed for the schema, and are for everything else', async () => {
    expect(await post('{ __schema { queryType { name } } }')).toMatchObject({
      status: 200,
      data: { __schema: {} },
    });
    expect(
      await post('{ __typename ...F } fragment F on Query { admissions { totalCount } }'),
    ).toMatchObject({
      status: 401,
      errors: [{ extensions: { code: 'UNAUTHENTICATED', reason: 'TOKEN_MISSING' } }],
    });
  });

  test('that are expired, unsigned, signed by another key or short of a claim are refused', async () => {
    const caller = { userId: 'u', name: 'u', tenant: 't', roles: ['ADMIN'] };
    const sign = async (alg, key, issuer = 'wardledger-local') =>
      new SignJWT(claims)
        .setProtectedHeader({ alg })
        .setIssuer(issuer)
        .setExpirationTime('1h')
        .sign(key);
    const tokens = [
      await system.key.sign(caller, -60),
      await system.key.sign(caller, -2),
      await system.key.sign({ ...caller, tenant: '' }),
      new UnsecuredJWT(claims).setExpirationTime('1h').encode(),
      await sign('ES256', (await generateKeyPair('ES256')).privateKey),
      await sign('HS256', new Uint8Array(32)),
      await sign('HS256', new Uint8Array(32), 'wardledger-service'),
      'nonsense',
    ];
    for (const token of tokens) {
      expect(await post(STAYS, { authorization: `Bearer ${token}` })).toMatchObject({
        status: 401,
        errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
      });
    }
  });
});

describe('with an OIDC issuer', () => {
  const ISSUER = 'https://login.example';
  /** What its JWKS address serves. Undefined while it is down. */
  let published;
  let fetches = 0;
  let federated;

  beforeAll(async () => {
    const issuer = createServer((_, response) => {
      fetches++;
      response.writeHead(published ? 200 : 503).end(JSON.stringify({ keys: published }));
    });
    await once(issuer.listen(0, '127.0.0.1'), 'listening');
    atEnd(() => issuer.close().closeAllConnections());
    federated = await startTestSystem({
      environment: {
        OIDC_JWKS_URL: `http://127.0.0.1:${issuer.address().port}/keys`,
        OIDC_ISSUER: ISSUER,
        OIDC_AUDIENCE: 'wardledger',
      },
    });
  });

  async function newKey(kid: string, alg = 'RS256') {
    const { publicKey, privateKey } = await generateKeyPair(alg);
    async function ask(claims = {}) {
      const usual = { sub: 'u', tenant: 't', roles: ['ADMIN'], iss: ISSUER, aud: 'wardledger' };
      const token = new SignJWT({ ...usual, ...claims }).setProtectedHeader({ alg, kid });
      const caller = withToken(federated, await token.setExpirationTime('1h').sign(privateKey));
      return (await caller.raw(STAYS)).errors?.[0].extensions.code ?? 'answered';
    }
    return { jwk: { ...(await exportJWK(publicKey)), kid }, ask };
  }

  test('its tokens work while it does, and the local key is worth nothing', async () => {
    const key = await newKey('k1');
    expect(await key.ask()).toBe('UNAVAILABLE');
    published = [key.jwk];
    expect(await key.ask()).toBe('answered');
    expect(await key.ask({ nbf: Date.now() / 1000 + 20 })).toBe('answered');
    expect(await key.ask({ nbf: Date.now() / 1000 + 600 })).toBe('UNAUTHENTICATED');
    expect(await key.ask({ aud: 'payroll' })).toBe('UNAUTHENTICATED');
    expect(await key.ask({ iss: 'https://other.example' })).toBe('UNAUTHENTICATED');
    await expect(client(federated, 't', ['ADMIN']).graph(STAYS)).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  test('a new key works the moment that it is published, and a withdrawn one stops', async () => {
    const [old, current, next] = [
      await newKey('k2'),
      await newKey('k3', 'ES256'),
      await newKey('k4'),
    ];
    published = [old.jwk];
    expect(await old.ask()).toBe('answered');
    published = [old.jwk, current.jwk];
    expect([await current.ask(), await old.ask()]).toEqual(['answered', 'answered']);
    published = [current.jwk, next.jwk];
    expect([await next.ask(), await old.ask()]).toEqual(['answered', 'UNAUTHENTICATED']);
  });

  test('a flood of tokens from an unknown key is not passed on to it', async () => {
    const stranger = await newKey('k5', 'ES256');
    published = [];
    fetches = 0;
    const answers = await Promise.all(Array.from({ length: 100 }, () => stranger.ask()));
    expect(new Set(answers)).toEqual(new Set(['UNAUTHENTICATED']));
    expect(fetches).toBeLessThan(50);
  });
});
