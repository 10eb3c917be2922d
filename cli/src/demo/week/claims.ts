import type { Staff } from '../staff.js';

const CODES = `billing_code,place,tariff_value,description,leaf
15815,cabinet,49.15,Visite périodique (exemple),Visite périodique
15801,cabinet,85.40,Prise en charge (exemple),Visite de prise en charge
15803,cabinet,42.50,Visite de suivi (exemple),Visite de suivi
`;

/** Patient, day, code and amount paid: each outcome of the annual code rule is here. */
const CLAIMS = [
  [1, '01-14', 15815, '49,15'],
  [1, '06-09', 15815, '49,15'],
  [2, '02-03', 15801, '85,40'],
  [2, '09-22', 15801, '0,00'],
  [3, '03-11', 15815, '0,00'],
  [3, '10-06', 15815, '0,00'],
  [4, '04-28', 15815, '49,15'],
  [5, '05-19', 15801, '85,40'],
  [5, '11-17', 15803, '42,50'],
] as const;

const base64 = (text: string): string => Buffer.from(text).toString('base64');

export async function checkClaims({ once }: Staff, year: number): Promise<void> {
  await once('claim-codes', 'BILLING_MANAGER', 'claimCodesImport', 'ImportInput', {
    contentBase64: base64(CODES),
  });
  const rows = CLAIMS.map(([patient, day, code, paid], index) =>
    [
      `F-${3100 + index}`,
      15_700_000_001 + index,
      `${year}-${day}`,
      code,
      `DEMO0000000${patient}`,
      paid,
    ].join(';'),
  );
  const header = 'Facture;ID RAMQ;Date de Service;Code;Patient;Montant payé';
  await once('claims', 'BILLING_CLERK', 'claimRunStart', 'ClaimFileInput', {
    fileName: `facturation-${year}.csv`,
    contentBase64: base64([header, ...rows, ''].join('\n')),
  });
}
