import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  about: [
    'Each time that someone is shown a patient’s details. Showing names here, or saving the CSV, is logged too.',
    'Cada vez que alguien ve los datos de un paciente. Mostrar aquí los nombres o guardar el CSV también queda registrado.',
    'Chaque affichage des données d’un patient. Afficher les noms ici, ou enregistrer le CSV, est aussi consigné.',
  ],
  person: ['Read by', 'Consultado por', 'Consulté par'],
  showNames: [
    'Show patients’ names',
    'Mostrar los nombres de los pacientes',
    'Afficher le nom des patients',
  ],
  unnamed: ['Name not shown', 'Nombre oculto', 'Nom masqué'],
  noRecord: [
    'A message about someone with no record',
    'Un mensaje sobre alguien sin historia',
    'Un message sur une personne sans dossier',
  ],
  noReads: [
    'No read matches. Try a longer period.',
    'Ninguna consulta coincide. Pruebe con un periodo más largo.',
    'Aucune consultation ne correspond. Essayez une période plus longue.',
  ],
});
