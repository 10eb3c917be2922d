import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  arrived: ['Arrived', 'Llegada', 'Arrivée'],
  complete: ['End the consultation', 'Terminar la consulta', 'Terminer la consultation'],
  checkOut: ['Check out', 'Autorizar la salida', 'Autoriser la sortie'],
  completeEffect: [
    'Its fee is added to the bill, once.',
    'Su tarifa se añade a la cuenta, una sola vez.',
    'Ses honoraires sont ajoutés au compte, une seule fois.',
  ],
  checkOutEffect: [
    'The patient is cleared to leave.',
    'El paciente queda autorizado a salir.',
    'Le patient est autorisé à sortir.',
  ],
  askOverride: [
    'Ask to leave unpaid',
    'Pedir salida sin pago',
    'Demander une sortie sans paiement',
  ],
  override: ['Let leave unpaid', 'Permitir salida sin pago', 'Laisser sortir sans paiement'],
  overrideEffect: [
    'The invoices are marked as an emergency discharge, and stay owed.',
    'Las facturas se marcan como alta de urgencia y siguen pendientes.',
    'Les factures sont marquées « sortie d’urgence » et restent dues.',
  ],
  askedBy: ['Asked for by {name}.', 'Solicitado por {name}.', 'Demandé par {name}.'],
  none: [
    'No open visit without a bed.',
    'No hay consultas abiertas sin cama.',
    'Aucune visite ouverte sans lit.',
  ],
});
