import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  csv: ['Download CSV', 'Descargar CSV', 'Télécharger en CSV'],
  currencyOf: ['{label} (currency)', '{label} (moneda)', '{label} (devise)'],
  statusOf: ['{label} (status)', '{label} (estado)', '{label} (statut)'],
  detailOf: ['{label} (detail)', '{label} (detalle)', '{label} (détail)'],

  period: ['Period', 'Período', 'Période'],
  from: ['From', 'Desde', 'Du'],
  until: ['To', 'Hasta', 'Au'],
  anyTime: ['Any time', 'Cualquier fecha', 'Toutes les dates'],
  today: ['Today', 'Hoy', 'Aujourd’hui'],
  yesterday: ['Yesterday', 'Ayer', 'Hier'],
  lastSevenDays: ['Last 7 days', 'Últimos 7 días', '7 derniers jours'],
  thisMonth: ['This month', 'Este mes', 'Ce mois-ci'],
  lastMonth: ['Last month', 'El mes pasado', 'Le mois dernier'],
  sinceThreeMonths: [
    'This month and the 3 before',
    'Este mes y los 3 anteriores',
    'Ce mois-ci et les 3 précédents',
  ],
  thisYear: ['This year', 'Este año', 'Cette année'],
  lastYear: ['Last year', 'El año pasado', 'L’année dernière'],
  otherDates: ['Other dates', 'Otras fechas', 'Autres dates'],
});
