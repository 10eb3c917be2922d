import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  anything: ['Find anything', 'Buscar en todo', 'Tout rechercher'],
  wardHint: [
    'Name, MRN or visit',
    'Nombre, n.º de historia o episodio',
    'Nom, n° de dossier ou venue',
  ],
  billingHint: [
    'Name, MRN, number or amount',
    'Nombre, historia, número o importe',
    'Nom, dossier, numéro ou montant',
  ],
  patients: ['Patients', 'Pacientes', 'Patients'],
  born: ['born {day}', 'nac. {day}', 'né(e) le {day}'],
  more: [
    'There are more. Add a word.',
    'Hay más. Añada una palabra.',
    'Il y en a d’autres. Ajoutez un mot.',
  ],
  found: ['{count} found', 'Resultados: {count}', 'Résultats : {count}'],
});
