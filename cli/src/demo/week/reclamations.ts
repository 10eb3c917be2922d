import type { Staff } from '../staff.js';

const address = { adresse: '4 rue Imaginaire', codePostal: '69002', ville: 'Lyon' };

const FIRM = {
  raisonSociale: 'Larkfield Conseil',
  mentionsLegales: { ...address, siren: '000000018', numeroTva: 'FR66000000018' },
};

const CLIENT = {
  name: 'Clinique des Aulnes',
  tauxHonoraires: 30,
  mentionsLegales: { ...address, siren: '000000026', numeroTva: 'FR90000000026' },
};

const STEPS = [
  'reclamationTransition(id: $id, to: DEPOSEE)',
  'reclamationApprove(id: $id)',
  'reclamationTransition(id: $id, to: FACTURATION)',
];

const details = [
  { year: 2024, montant: 8200 },
  { year: 2025, montant: 8650 },
];

/** `steps` is how far each has come. The second won less than was expected, so it is flagged. */
const RECLAMATIONS = [
  {
    steps: 3,
    reference: 'TF-0412',
    type: 'TF',
    montantAttendu: 16850,
    degrevement: { details },
    interetMoratoire: 612.4,
  },
  {
    steps: 3,
    reference: 'CFE-0377',
    type: 'CFE',
    montantAttendu: 9400,
    degrevement: 7100,
    incidenceCfe: 480,
  },
  {
    steps: 2,
    reference: 'TF-0431',
    type: 'TF',
    montantAttendu: 2500,
    degrevement: 2500,
    interetMoratoire: 120,
  },
  { steps: 1, reference: 'CFE-0440', type: 'CFE', montantAttendu: 5300, degrevement: 5150 },
  { steps: 0, reference: 'TF-0446', type: 'TF', montantAttendu: 12000 },
];

export async function playReclamations({ once, query }: Staff): Promise<void> {
  const settings =
    'mutation ($input: ReclamationSettingsInput!) { reclamationSettingsUpdate(input: $input) { tauxTva } }';
  await query('ADMIN', settings, { input: FIRM }, 'firm');
  const clientId = await once('client', 'FINANCE', 'clientCreate', 'ClientInput', CLIENT);
  const apporteurAffaireId = await once(
    'partner',
    'FINANCE',
    'apporteurAffaireCreate',
    'ApporteurAffaireInput',
    { name: 'Cabinet Orvane' },
  );
  const siteId = await once('site', 'FINANCE', 'siteCreate', 'SiteInput', {
    clientId,
    name: 'Pavillon Nord',
    apporteurs: [{ apporteurAffaireId, tauxCommission: 10 }],
  });

  for (const { steps, ...input } of RECLAMATIONS) {
    const id = await once(input.reference, 'FINANCE', 'reclamationCreate', 'ReclamationInput', {
      siteId,
      ...input,
    });
    for (const [index, step] of STEPS.slice(0, steps).entries())
      await query(
        'FINANCE',
        `mutation ($id: ID!) { ${step} { id } }`,
        { id },
        `${input.reference}/${index}`,
      );
  }
}
