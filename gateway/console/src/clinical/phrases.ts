import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  orders: ['Orders', 'Órdenes médicas', 'Prescriptions'],
  order: ['Order', 'Orden', 'Prescription'],
  noOrders: [
    'No orders have been written for this stay.',
    'No hay órdenes en esta estancia.',
    'Aucune prescription pour ce séjour.',
  ],
  writeOrder: ['Write an order', 'Crear una orden', 'Prescrire'],
  itemHint: [
    'A medication is charged with each dose given. Anything else is charged once, now.',
    'Un medicamento se cobra con cada dosis. Lo demás se cobra una vez, ahora.',
    'Un médicament est facturé à chaque dose. Le reste l’est une fois, tout de suite.',
  ],
  medication: ['Medication', 'Medicamento', 'Médicament'],
  dosage: ['Dosage', 'Dosis', 'Posologie'],
  route: ['Route', 'Vía', 'Voie'],
  everyHours: ['Hours between doses', 'Horas entre dosis', 'Heures entre les doses'],
  every: ['every {hours} h', 'cada {hours} h', 'toutes les {hours} h'],
  inStock: ['{stock} in stock', '{stock} en existencias', '{stock} en stock'],
  linkItem: ['Link an item', 'Vincular un artículo', 'Lier un article'],
  discontinue: ['Discontinue', 'Suspender', 'Arrêter'],
  administer: ['Administer', 'Administrar', 'Administrer'],
  givenEffect: [
    'A dose that is given leaves the stock, and is charged.',
    'Una dosis administrada sale del inventario y se cobra.',
    'Une dose administrée sort du stock et est facturée.',
  ],
  recorded: [
    'Medication administration recorded successfully.',
    'Administración de medicamento registrada.',
    'L’administration est enregistrée.',
  ],
  chartLate: ['Chart a late dose', 'Registrar una dosis tardía', 'Saisir une dose en retard'],
  strike: ['Strike', 'Anular', 'Radier'],
  strikeEffect: [
    'The entry stays in the record, struck. Its stock returns and its charge is reversed.',
    'El registro se conserva, anulado. Se devuelven las existencias y se revierte el cargo.',
    'L’entrée reste au dossier, radiée. Le stock revient et les frais sont annulés.',
  ],
  doses: ['Administration history', 'Historial de administración', 'Historique d’administration'],
  noDoses: [
    'No dose has been recorded.',
    'No se ha registrado ninguna dosis.',
    'Aucune dose n’est enregistrée.',
  ],
  due: ['Due', 'Prevista', 'Prévue'],
  noneDue: [
    'No dose is due on this ward.',
    'No hay dosis pendientes en esta sala.',
    'Aucune dose à donner dans cette unité.',
  ],
  noWards: ['Nobody is in a bed.', 'No hay camas ocupadas.', 'Aucun lit n’est occupé.'],
  activities: [
    'Psychotherapy activities',
    'Actividades de psicoterapia',
    'Activités de psychothérapie',
  ],
  noActivities: [
    'No activity has been recorded.',
    'No se ha registrado ninguna actividad.',
    'Aucune activité n’est enregistrée.',
  ],
  recordActivity: ['Record an activity', 'Registrar una actividad', 'Enregistrer une activité'],
});
