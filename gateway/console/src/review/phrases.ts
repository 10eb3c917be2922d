import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  review: ['Pre-discharge review', 'Revisión previa al alta', 'Revue avant la sortie'],
  byCategory: ['Charges by category', 'Cargos por categoría', 'Frais par catégorie'],
  noDraft: [
    'Nothing is waiting to be invoiced.',
    'No hay nada pendiente de facturar.',
    'Rien n’est en attente de facturation.',
  ],
  noInvoices: [
    'This stay has no invoice yet.',
    'Esta estancia aún no tiene factura.',
    'Ce séjour n’a pas encore de facture.',
  ],
  missed: ['Missed charges', 'Cargos omitidos', 'Frais oubliés'],
  noneMissed: [
    'Everything that was recorded is on the bill.',
    'Todo lo registrado está en la cuenta.',
    'Tout ce qui est enregistré figure au compte.',
  ],
  cause: ['Cause', 'Causa', 'Cause'],
  postMissed: [
    'Post the missed charges',
    'Registrar los cargos omitidos',
    'Imputer les frais oubliés',
  ],
  postEffect: [
    'Whatever has a price is posted. It is safe to repeat.',
    'Se registra todo lo que tiene precio. Puede repetirse sin riesgo.',
    'Tout ce qui a un prix est imputé. L’opération peut être répétée sans risque.',
  ],
  posted: [
    'Posted {amount}. Stays that failed: {failed}.',
    'Registrado: {amount}. Estancias con error: {failed}.',
    'Imputé : {amount}. Séjours en échec : {failed}.',
  ],
  confirmOpen: [
    'Confirm that the stay is open',
    'Confirmar que sigue ingresado',
    'Confirmer que le séjour continue',
  ],
  generate: ['Generate the invoice', 'Generar la factura', 'Établir la facture'],
  generateEffect: [
    'The invoice gets its number, and can no longer change.',
    'La factura recibe su número y ya no puede cambiar.',
    'La facture reçoit son numéro et ne peut plus changer.',
  ],
  from: ['From', 'Desde', 'Du'],
  until: ['To', 'Hasta', 'Au'],
  checked: ['Stays checked', 'Estancias revisadas', 'Séjours vérifiés'],
});
