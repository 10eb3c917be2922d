import { EVENTS } from '@wardledger/schema/events';
import { openCabinet, documentSummaries } from '../support/cabinet.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const FIRST_BILL = ['FACTURE A_FACTURER 786.00', 'A_REGLER 78.60', 'A_REGLER 39.30'];

async function metric(line: string) {
  const text = await (await fetch(`${system.url}/metrics`)).text();
  return Number(
    text
      .split('\n')
      .find((it) => it.startsWith(`${line} `))
      .split(' ')[1],
  );
}

/** Makes the database refuse the 5% commission of one tenant, as often as it is told to. */
async function breakSecondCommission(tenant: string, state: string, times: number) {
  await system.sql(
    'reclamation',
    `CREATE SEQUENCE ${tenant}; GRANT USAGE ON ${tenant} TO PUBLIC;
     CREATE FUNCTION ${tenant}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
       IF nextval('${tenant}') <= ${times} THEN RAISE EXCEPTION 'broken' USING ERRCODE = '${state}'; END IF;
       RETURN NEW; END $$;
     CREATE TRIGGER ${tenant} BEFORE INSERT ON factures_partenaires FOR EACH ROW
       WHEN (NEW.tenant = '${tenant}' AND NEW.taux_commission = 5) EXECUTE FUNCTION ${tenant}()`,
  );
}

describe('FACTURATION', () => {
  test('makes the facture, the commissions, the history, the audit trail and the events', async () => {
    const cabinet = await openCabinet(system);
    const id = await cabinet.accepted({}, { motif: 'Décision reçue' });
    const automatic = await metric('reclamation_factures_total{origin="automatic"}');
    await cabinet
      .with({ 'x-correlation-id': 'one-step' })
      .call('reclamationTransition', { id, to: 'FACTURATION' });

    const billed = await cabinet.read(
      id,
      `approbation { montant partielle motif userName }
       history { from to triggeredBy triggeredBilling correlationId }
       auditTrail { action correlationId data }
       factures { numero status isAutomaticallyGenerated dateEcheance totalDegrevement totalInteretMoratoire
         totalIncidenceCfe totalHt totalTtc validationStatus calculation { base steps { name result } } }
       facturesPartenaires { numeroDossier status montantHt apporteurAffaire { name } site { name } client { name } }`,
    );
    expect(billed.factures).toMatchObject([
      {
        numero: 'FACT_202603021000_0001',
        status: 'A_FACTURER',
        isAutomaticallyGenerated: true,
        totalDegrevement: '2500.00',
        totalInteretMoratoire: '120.00',
        totalIncidenceCfe: '0.00',
        totalHt: '786.00',
        totalTtc: '943.20',
        validationStatus: 'VALIDATED',
        dateEcheance: '2026-04-01',
        calculation: {
          base: '2620.00',
          steps: expect.arrayContaining([{ name: 'totalTva', result: '157.20' }]),
        },
      },
    ]);
    const links = {
      status: 'A_REGLER',
      site: { name: 'Dépôt Nord' },
      client: { name: 'Scierie Valombré' },
    };
    expect(billed.facturesPartenaires).toEqual([
      {
        ...links,
        numeroDossier: 'DOS-2026-0001',
        montantHt: '78.60',
        apporteurAffaire: { name: 'Cabinet Orvane' },
      },
      {
        ...links,
        numeroDossier: 'DOS-2026-0002',
        montantHt: '39.30',
        apporteurAffaire: { name: 'Conseil Tilleux' },
      },
    ]);
    expect(billed.approbation).toEqual({
      montant: '2500.00',
      partielle: false,
      motif: 'Décision reçue',
      userName: 'Test User',
    });
    expect(billed.history).toMatchObject([
      { from: null, to: 'BROUILLON' },
      { to: 'DEPOSEE', triggeredBy: 'WORKFLOW' },
      { to: 'ACCEPTEE', triggeredBy: 'APPROVAL', triggeredBilling: false },
      { from: 'ACCEPTEE', to: 'FACTURATION', triggeredBilling: true, correlationId: 'one-step' },
    ]);
    const step = billed.auditTrail.filter(({ correlationId }) => correlationId === 'one-step');
    expect(step.map(({ action }) => action)).toEqual([
      'audit.billing-triggered',
      'audit.calculation-performed',
      'audit.facture-created',
      'facture.issued',
      'facture.issued',
      'audit.partner-invoice-created',
      'facture.issued',
      'audit.partner-invoice-created',
      'status-change.billing-triggered',
      'status-change.changed',
    ]);
    for (const { action, data } of step.filter((it) => !it.action.startsWith('audit.')))
      expect(EVENTS[`wardledger.${action}`].data.parse(data)).toEqual(data);
    expect(await metric('reclamation_factures_total{origin="automatic"}')).toBe(automatic + 1);
    expect(await cabinet.books()).toEqual({
      CLIENTS_RECEIVABLE: '943.20',
      REVENUE: '-786.00',
      TAX: '-157.20',
      COMMISSIONS: '117.90',
      PARTNERS_PAYABLE: '-117.90',
    });
  });

  test('bills a partial approval in proportion, flags it and raises the alert', async () => {
    const cabinet = await openCabinet(system);
    const { id } = await cabinet.bill({}, { montantApprouve: 2000 });
    expect(
      (await cabinet.read(id, 'factures { totalInteretMoratoire totalHt validationStatus }'))
        .factures,
    ).toEqual([{ totalInteretMoratoire: '96.00', totalHt: '628.80', validationStatus: 'FLAGGED' }]);
    expect(
      (await cabinet.call('reclamationNotifications', {}, 'nodes { kind message }')).nodes,
    ).toEqual([
      {
        kind: 'FACTURE_FLAGGED',
        message: expect.stringContaining('2000.00 is more than 5% from the 2500.00'),
      },
    ]);
  });

  test('asked for many times at once makes one facture each, in one unbroken series', async () => {
    const cabinet = await openCabinet(system);
    const ids = await Promise.all([1, 2, 3, 4].map(() => cabinet.accepted()));
    const answers = await Promise.all(
      [...ids, ...ids, ...ids].map((id) => cabinet.move(id, 'FACTURATION')),
    );
    expect(answers.map(documentSummaries)).toEqual(answers.map(() => FIRST_BILL));
    expect(
      [...new Set(answers.map(({ factures }) => factures[0].numero.slice(-4)))].sort(),
    ).toEqual(['0001', '0002', '0003', '0004']);
  });

  test('is refused without its amounts, which the preview names, and passes once they are in', async () => {
    const cabinet = await openCabinet(system);
    const id = await cabinet.accepted({ montantAttendu: null, degrevement: null });
    const preview = () =>
      cabinet.call(
        'reclamationBillingPreview',
        { id },
        'ready missing { field } calculation { totalHt commissions { montantHt } }',
      );
    expect(await preview()).toEqual({
      ready: false,
      missing: [{ field: 'degrevement' }, { field: 'montantAttendu' }],
      calculation: null,
    });
    await expect(cabinet.move(id, 'FACTURATION')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields: ['degrevement', 'montantAttendu'],
    });

    await cabinet.call('reclamationUpdate', {
      id,
      input: { montantAttendu: 2500, degrevement: '2 500,00' },
    });
    expect(await preview()).toMatchObject({
      ready: true,
      calculation: {
        totalHt: '786.00',
        commissions: [{ montantHt: '78.60' }, { montantHt: '39.30' }],
      },
    });
    expect(await cabinet.read(id)).toMatchObject({ status: 'ACCEPTEE', factures: [] });
    expect(documentSummaries(await cabinet.move(id, 'FACTURATION'))).toEqual(FIRST_BILL);
    await expect(
      cabinet.call('reclamationUpdate', { id, input: { degrevement: 1 } }),
    ).rejects.toMatchObject({ reason: 'RECLAMATION_BILLED' });
  });

  test('leaves nothing behind when the second commission fails, and alerts', async () => {
    const cabinet = await openCabinet(system);
    const id = await cabinet.accepted();
    const everything = () =>
      cabinet.read(
        id,
        'status factures { id } facturesPartenaires { id } history { to } auditTrail { action }',
      );
    const counts = () =>
      Promise.all(
        [
          'reclamation_billing_failures_total{cause="fault"}',
          'reclamation_factures_total{origin="automatic"}',
        ].map(metric),
      );
    const [before, [failures, factures]] = [await everything(), await counts()];
    await breakSecondCommission(cabinet.tenant, 'P0001', 1);

    await expect(cabinet.move(id, 'FACTURATION')).rejects.toMatchObject({
      code: 'INTERNAL_SERVER_ERROR',
    });
    expect(await everything()).toEqual(before);
    expect(await counts()).toEqual([failures + 1, factures]);
    expect(
      (await cabinet.call('reclamationNotifications', {}, 'nodes { kind subjectId }')).nodes,
    ).toEqual([{ kind: 'BILLING_FAILED', subjectId: id }]);
    const open = () => cabinet.call('reclamationNotifications', { open: true }, 'totalCount');
    expect(await open()).toEqual({ totalCount: 1 });

    expect(await cabinet.move(id, 'FACTURATION')).toMatchObject({
      factures: [{ numero: 'FACT_202603021000_0001' }],
      facturesPartenaires: [{ numeroDossier: 'DOS-2026-0001' }, {}],
    });
    expect(await open()).toEqual({ totalCount: 0 });
  });

  test.each([
    ['a deadlock', '40P01'],
    ['a database that is restarting', '57P03'],
  ])('is tried again after %s', async (_, state) => {
    const cabinet = await openCabinet(system);
    await breakSecondCommission(cabinet.tenant, state, 2);
    expect(documentSummaries(await cabinet.bill())).toEqual(FIRST_BILL);
  });

  test('for many at once lets each succeed or fail by itself', async () => {
    const cabinet = await openCabinet(system);
    const ids = [
      await cabinet.accepted(),
      await cabinet.draft(),
      'none',
      await cabinet.accepted({ degrevement: 0 }),
      await cabinet.accepted(),
      await cabinet.accepted(),
    ];
    await breakSecondCommission(cabinet.tenant, 'P0001', 1);
    const batch = await cabinet.call(
      'reclamationsBill',
      { ids },
      'succeeded failed outcomes { error { code } reclamation { status } }',
    );
    expect(batch).toMatchObject({ succeeded: 2, failed: 4 });
    expect(batch.outcomes.map((it) => `${it.error?.code} ${it.reclamation?.status}`)).toEqual([
      'INTERNAL_SERVER_ERROR ACCEPTEE',
      'CONFLICT BROUILLON',
      'NOT_FOUND undefined',
      'BAD_USER_INPUT ACCEPTEE',
      'undefined FACTURATION',
      'undefined FACTURATION',
    ]);
  });

  test('with the automation off makes nothing, until a person asks', async () => {
    const cabinet = await openCabinet(system);
    await cabinet.configure({ automaticBilling: false });
    const { id, ...moved } = await cabinet.bill();
    expect(moved).toMatchObject({ status: 'FACTURATION', factures: [], facturesPartenaires: [] });
    expect(
      await cabinet.mutate('factureCreate', { reclamationId: id }, 'isAutomaticallyGenerated'),
    ).toEqual({ isAutomaticallyGenerated: false });
    expect(documentSummaries(await cabinet.read(id))).toEqual(FIRST_BILL);
    await expect(cabinet.mutate('factureCreate', { reclamationId: id })).rejects.toMatchObject({
      reason: 'ALREADY_BILLED',
    });
  });

  test('leaves the figures open to change while there is no facture to correct', async () => {
    const cabinet = await openCabinet(system);
    await cabinet.configure({ automaticBilling: false });
    const { id } = await cabinet.bill();
    const update = (input) => cabinet.call('reclamationUpdate', { id, input });
    await expect(update({ montantAttendu: null })).rejects.toMatchObject({
      fields: ['montantAttendu'],
    });
    await update({ type: 'CFE', incidenceCfe: 380 });
    expect(await cabinet.call('reclamationReconciliation', {}, 'totals { htCalcule }')).toEqual({
      totals: { htCalcule: '900.00' },
    });
    expect(await cabinet.mutate('factureCreate', { reclamationId: id }, 'totalHt')).toEqual({
      totalHt: '900.00',
    });
  });

  test('does not bill again what was billed by hand, and the reconciliation shows the gap', async () => {
    const cabinet = await openCabinet(system);
    await cabinet.bill();
    const flagged = await cabinet.bill({ montantAttendu: 3000 });
    const id = await cabinet.accepted();
    await cabinet.mutate('factureCreate', { reclamationId: id, totalHt: 700 });
    await expect(cabinet.move(id, 'ANNULEE')).rejects.toMatchObject({ reason: 'FACTURE_STANDS' });
    expect(documentSummaries(await cabinet.move(id, 'FACTURATION'))).toEqual([
      'FACTURE A_FACTURER 700.00',
    ]);

    const AMOUNTS = '{ montantAttendu degrevement ecart htCalcule htFacture commissionsHt }';
    const report = (args) =>
      cabinet.call(
        'reclamationReconciliation',
        args,
        `totalCount totals ${AMOUNTS} nodes { reclamation { id } }`,
      );
    expect((await report({})).totals).toEqual({
      montantAttendu: '8000.00',
      degrevement: '7500.00',
      ecart: '-500.00',
      htCalcule: '2358.00',
      htFacture: '2272.00',
      commissionsHt: '235.80',
    });
    expect(
      (await report({ discrepanciesOnly: true })).nodes.map((it) => it.reclamation.id),
    ).toEqual([id, flagged.id]);
    expect((await report({ from: '2026-03-03' })).totalCount).toBe(0);
  });
});

test('an illegal transition names the legal ones, and only an approval accepts', async () => {
  const cabinet = await openCabinet(system);
  const id = await cabinet.draft();
  await expect(cabinet.move(id, 'FACTURATION')).rejects.toMatchObject({
    code: 'CONFLICT',
    message: expect.stringContaining('DEPOSEE, ANNULEE'),
  });
  await expect(cabinet.call('reclamationApprove', { id })).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await cabinet.move(id, 'DEPOSEE');
  await expect(cabinet.move(id, 'ACCEPTEE')).rejects.toThrow(
    'ACCEPTEE (by reclamationApprove), REJETEE, ANNULEE',
  );
  await expect(
    cabinet.call('reclamationApprove', { id, montantApprouve: '2500.01' }),
  ).rejects.toMatchObject({ fields: ['montantApprouve'] });
  await cabinet.move(id, 'REJETEE');
  expect((await cabinet.move(id, 'ANNULEE')).status).toBe('ANNULEE');

  const billed = await cabinet.bill();
  await expect(cabinet.move(billed.id, 'ANNULEE')).rejects.toThrow('It can go to: CLOTUREE.');
  await cabinet.move(billed.id, 'CLOTUREE');
  await expect(cabinet.move(billed.id, 'FACTURATION')).rejects.toThrow('CLOTUREE is final.');
});

test('bad input is refused with the path of the value at fault', async () => {
  const { mutate, draft, clientId, partners, call } = await openCabinet(system);
  const refuses = (work, field, code = 'BAD_USER_INPUT') =>
    expect(work).rejects.toMatchObject({ code, fields: [field] });
  const site = (...shares) =>
    mutate('siteCreate', {
      clientId,
      name: 'S',
      apporteurs: shares.map(([apporteurAffaireId, tauxCommission]) => ({
        apporteurAffaireId,
        tauxCommission,
      })),
    });
  const details = (mentionsLegales) =>
    call('clientUpdate', { id: clientId, input: { mentionsLegales } });

  await refuses(
    draft({ degrevement: { details: [{ montant: 1 }, { montant: 'n/a' }] } }),
    'degrevement.details.1.montant',
  );
  await refuses(draft({ incidenceCfe: { montant: -3 } }), 'incidenceCfe.montant');
  await refuses(site([partners[0], 60], [partners[1], '40.01']), 'apporteurs.1.tauxCommission');
  await refuses(site([partners[0], 6], [partners[0], 4]), 'apporteurs.1.apporteurAffaireId');
  await refuses(
    site([partners[0], 6], ['none', 4]),
    'apporteurs.1.apporteurAffaireId',
    'NOT_FOUND',
  );
  for (const pays of ['UK', 'EU', 'XK', 'JJ', 'FRA'])
    await refuses(details({ pays }), 'mentionsLegales.pays');
  await refuses(details({ numeroTva: 'UK123456789' }), 'mentionsLegales.numeroTva');
  await details({ pays: 'gr', numeroTva: 'EL123456789' });
  await refuses(details({ siren: '000 000 019' }), 'mentionsLegales.siren');
  await refuses(details({ numeroTva: 'FR67000000018' }), 'mentionsLegales.numeroTva');
  await refuses(
    details({ siren: '000000026', numeroTva: 'FR66000000018' }),
    'mentionsLegales.numeroTva',
  );
});

test("another tenant's réclamations, sites and factures do not exist", async () => {
  const [ours, theirs] = [await openCabinet(system), await openCabinet(system)];
  const { id, factures } = await ours.bill();
  expect(await theirs.read(id)).toBeNull();
  await expect(theirs.draft({ siteId: ours.siteId })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(theirs.call('factureMarkPaid', { id: factures[0].id })).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
  expect((await theirs.get(factures[0].pdfPath)).status).toBe(404);
  expect(
    (await theirs.call('factures', { clientId: ours.clientId }, 'totalCount')).totalCount,
  ).toBe(0);
});

describe('an approval', () => {
  const REVIEW = 'factures { totalHt validationStatus anomalies }';
  const bill = (cabinet, id) =>
    cabinet.call('reclamationTransition', { id, to: 'FACTURATION' }, REVIEW);

  test.each([
    ['of today', null],
    [
      'from release 0.1.0, which kept no figures',
      `UPDATE reclamations SET approbation = approbation - 'figures'`,
    ],
  ])('%s does not cover what is changed afterwards', async (_, statement) => {
    const cabinet = await openCabinet(system);
    const [id, same] = [await cabinet.accepted(), await cabinet.accepted()];
    if (statement)
      await system.sql('reclamation', `${statement} WHERE tenant = '${cabinet.tenant}'`);
    await cabinet.call('reclamationUpdate', { id, input: { type: 'CFE', incidenceCfe: 50_000 } });
    await cabinet.call('reclamationUpdate', {
      id: same,
      input: { degrevement: 2500, reference: 'R' },
    });

    const changes = [
      expect.stringMatching(/^type was TF/),
      expect.stringMatching(/^incidenceCfe was absent.* 50000.00/),
    ];
    expect((await bill(cabinet, id)).factures).toEqual([
      { totalHt: '15786.00', validationStatus: 'MANUAL_REVIEW', anomalies: changes },
    ]);
    expect((await bill(cabinet, same)).factures).toMatchObject([{ validationStatus: 'VALIDATED' }]);
    expect(await cabinet.call('reclamationNotifications', {}, 'nodes { message }')).toEqual({
      nodes: [{ message: expect.stringContaining('type was TF') }],
    });
    expect(
      await cabinet.call(
        'reclamationReconciliation',
        { discrepanciesOnly: true },
        'nodes { changesSinceApproval }',
      ),
    ).toEqual({ nodes: [{ changesSinceApproval: changes }] });
  });

  test("covers the site's partners, and a change outranks a flag", async () => {
    const cabinet = await openCabinet(system);
    const id = await cabinet.accepted({ montantAttendu: 9000 });
    const apporteurs = [{ apporteurAffaireId: cabinet.partners[0], tauxCommission: 90 }];
    await cabinet.call('siteUpdate', { id: cabinet.siteId, input: { apporteurs } });
    expect((await bill(cabinet, id)).factures).toMatchObject([
      { validationStatus: 'MANUAL_REVIEW' },
    ]);
  });
});

test('a facture for expenses stops neither the fee nor its commissions, and is no discrepancy', async () => {
  const cabinet = await openCabinet(system);
  const reclamationId = await cabinet.accepted();
  const expenses = { reclamationId, totalHt: 40, libelle: 'Frais de dossier' };
  expect(await cabinet.mutate('factureCreate', expenses, 'nature')).toEqual({ nature: 'FRAIS' });
  expect(documentSummaries(await cabinet.move(reclamationId, 'FACTURATION'))).toEqual([
    'FACTURE A_FACTURER 40.00',
    ...FIRST_BILL,
  ]);
  expect(await cabinet.call('reclamationReconciliation', {}, 'nodes { hasDiscrepancy }')).toEqual({
    nodes: [{ hasDiscrepancy: false }],
  });
  await expect(
    cabinet.mutate('factureCreate', { ...expenses, nature: 'HONORAIRES' }),
  ).rejects.toMatchObject({ reason: 'ALREADY_BILLED' });
});
