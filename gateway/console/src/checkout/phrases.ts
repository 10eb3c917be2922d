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
  unissued: [
    '{amount} is still on a draft that has not been issued. Issue it and take payment before the patient leaves.',
    'Quedan {amount} en un borrador sin emitir. Emítalo y cobre antes de que el paciente se vaya.',
    'Il reste {amount} sur un brouillon non émis. Émettez-le et encaissez avant le départ du patient.',
  ],
  stillOwed: [
    'The patient still owes {amount} on issued invoices.',
    'El paciente aún debe {amount} en facturas emitidas.',
    'Le patient doit encore {amount} sur des factures émises.',
  ],
  checkOutAnyway: ['Check out anyway', 'Autorizar de todos modos', 'Autoriser quand même'],
  settle: ['Bill and take payment', 'Facturar y cobrar', 'Facturer et encaisser'],
  lines: ['Lines to add', 'Líneas que añadir', 'Lignes à ajouter'],
  tenders: ['Payments', 'Pagos', 'Paiements'],
  lastDigits: ['Last 4 digits', 'Últimos 4', '4 derniers'],
  addTender: ['Add a payment', 'Añadir un pago', 'Ajouter un paiement'],
  tendersHint: [
    'For cash, enter what is handed over. An empty amount pays whatever is left.',
    'En efectivo, escriba lo entregado. Un importe vacío paga lo que falte.',
    'Pour les espèces, saisissez la somme remise. Un montant vide règle le reste.',
  ],
  wholeBill: ['Whole bill', 'Cuenta total', 'Compte total'],
  insurerDue: ['Due from the insurer', 'A cargo del seguro', 'Dû par l’assureur'],
  due: ['The patient pays', 'Paga el paciente', 'À payer par le patient'],
  tendered: ['Handed over', 'Entregado', 'Remis'],
  change: ['Change due', 'Cambio', 'Monnaie à rendre'],
  remaining: ['Left to pay', 'Queda por pagar', 'Reste à payer'],
  receipts: ['Receipts', 'Recibos', 'Reçus'],
  receiptOf: ['Receipt: {what}', 'Recibo: {what}', 'Reçu : {what}'],
  invoiceOf: ['Invoice {number}', 'Factura {number}', 'Facture {number}'],
});
