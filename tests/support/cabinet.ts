import { client } from './hospital.js';
import { unique } from './servers.js';

export const WON = {
  type: 'TF',
  montantAttendu: '2500.00',
  degrevement: {
    details: [
      { year: 2023, montant: 1000 },
      { year: 2024, montant: 1500 },
    ],
  },
  interetMoratoire: 120,
};

export const BILLED = `id status
  factures { id kind numero status totalHt totalTtc resteARegler validationStatus pdfPath xmlPath }
  facturesPartenaires { id numeroDossier status montantHt }`;

/** A tenant with patient billing off, a client at 30%, and a site with partners at 10% and 5%. */
export async function openCabinet(server) {
  const tenant = unique('t');
  const finance = client(server, tenant, ['FINANCE']);
  const admin = client(server, tenant, ['ADMIN']);
  const { call, mutate } = finance;
  const clientId = (await mutate('clientCreate', { name: 'Scierie Valombré', tauxHonoraires: 30 }))
    .id;
  const partners = [
    (await mutate('apporteurAffaireCreate', { name: 'Cabinet Orvane' })).id,
    (await mutate('apporteurAffaireCreate', { name: 'Conseil Tilleux' })).id,
  ];
  const apporteurs = partners.map((id, at) => ({
    apporteurAffaireId: id,
    tauxCommission: [10, 5][at],
  }));
  const siteId = (await mutate('siteCreate', { clientId, name: 'Dépôt Nord', apporteurs })).id;

  const move = (id, to) => call('reclamationTransition', { id, to }, BILLED);
  const draft = async (input = {}) =>
    (await mutate('reclamationCreate', { siteId, ...WON, ...input })).id;
  async function accepted(input = {}, approval = {}) {
    const id = await draft(input);
    await move(id, 'DEPOSEE');
    await call('reclamationApprove', { id, ...approval });
    return id;
  }

  return {
    ...finance,
    tenant,
    clientId,
    partners,
    siteId,
    move,
    draft,
    accepted,
    with: (headers) => client(server, tenant, ['FINANCE'], headers),
    configure: (input) => admin.mutate('reclamationSettingsUpdate', input, 'tauxTva'),
    bill: async (input = {}, approval = {}) => move(await accepted(input, approval), 'FACTURATION'),
    read: (id, selection = BILLED) => call('reclamation', { id }, selection),

    /** The balance of each account in euros, once billing has heard, and both services' checks have passed. */
    async books() {
      await server.settle();
      for (const name of ['billing', 'reclamation'])
        expect((await server.service(name).verify()).get(tenant)).toEqual([]);
      const all = await call(
        'trialBalances',
        {},
        'currency debit credit accounts { account balance }',
      );
      for (const { debit, credit } of all) expect(debit).toBe(credit);
      const { accounts } = all.find(({ currency }) => currency === 'EUR');
      return Object.fromEntries(
        accounts.filter((it) => it.balance !== '0.00').map((it) => [it.account, it.balance]),
      );
    },
  };
}

/** Each facture, then each commission, as "status amount". */
export const documentSummaries = ({ factures, facturesPartenaires }) => [
  ...factures.map((it) => `${it.kind} ${it.status} ${it.totalHt}`),
  ...facturesPartenaires.map((it) => `${it.status} ${it.montantHt}`),
];
