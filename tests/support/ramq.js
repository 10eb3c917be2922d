// Made-up rows of a RAMQ billing export.
export const HEADER =
  "#;Facture;ID RAMQ;Date de Service;Début;Fin;Periode;Lieu de pratique;Secteur d'activité;Diagnostic;Code;Unités;Rôle;Élément de contexte;Montant Preliminaire;Montant payé;Doctor Info;DEV NOTE - A;DEV NOTE - B;DEV NOTE - C;Agence;Patient;Grand Total";

export const nam = (number) => `TEST ${String(number).padStart(8, '0').replace(/.{4}/, '$& ')}`;

export function row(number, fields = {}) {
  const {
    date = '2025-01-10',
    code = '15815',
    patient = `${nam(1)} - BÉLANGER, ÉLOÏSE`,
    paid = '49,15',
    billed = '49,15',
  } = fields;
  const {
    facture = `F${number}`,
    idRamq = 15600000000 + number,
    start = '09:00',
    place = '55369',
    units = '',
    contexts = '',
    doctor = '1000001 | Gagné, Léa',
  } = fields;
  return [
    number,
    facture,
    idRamq,
    date,
    start,
    '',
    '',
    place,
    'Aucun',
    'Z000',
    code,
    units,
    1,
    contexts,
    billed,
    paid,
    doctor,
    '',
    '',
    '',
    '',
    patient,
    '',
  ].join(';');
}

export const exportOf = (rows) =>
  [HEADER, ...rows.map((fields, index) => row(index + 1, fields)), ''].join('\r\n');

/** A clinic's year: twenty rows for each patient, a tenth of them annual codes. */
export function* manyRows(count) {
  const codes = [
    '15815',
    '15803',
    '15804',
    '15773',
    '8857',
    '15765',
    '15803',
    '19928',
    '15823',
    '8875',
  ];
  let seed = 1;
  const next = (range) => (seed = (seed * 48271) % 2147483647) % range;
  for (let number = 1; number <= count; number++) {
    yield row(number, {
      date: new Date(Date.UTC(2025, 0, 1 + next(365))).toISOString().slice(0, 10),
      start: `${10 + next(8)}:${10 + next(50)}`,
      code: codes[next(codes.length)],
      patient: `${nam(1 + next(Math.ceil(count / 20)))} - BÉLANGER, ÉLOÏSE`,
      paid: next(5) === 0 ? '0,00' : '49,15',
      doctor: `${1000001 + next(Math.ceil(count / 5000))} | Gagné, Léa`,
    });
  }
}
