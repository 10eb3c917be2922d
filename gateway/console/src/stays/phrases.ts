import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  parts: ['Parts of the stay', 'Secciones de la estancia', 'Sections du séjour'],
  overview: ['Overview', 'Resumen', 'Aperçu'],
  charges: ['Charges', 'Cargos', 'Frais'],
  orders: ['Orders and doses', 'Órdenes y dosis', 'Prescriptions et doses'],
  psychotherapy: ['Psychotherapy', 'Psicoterapia', 'Psychothérapie'],
  review: ['Review and invoices', 'Revisión y facturas', 'Revue et factures'],
  timeline: ['Timeline', 'Cronología', 'Chronologie'],
  outsideStay: [
    'Dated outside the stay, and not billed.',
    'Con fecha fuera de la estancia; no se factura.',
    'Daté hors du séjour, et non facturé.',
  ],
  insurerDue: ['Due from the insurer', 'A cargo del seguro', 'Dû par l’assureur'],
  dailyBalance: ['Daily balance', 'Saldo diario', 'Solde quotidien'],
  dayTotal: ['Day’s total', 'Total del día', 'Total du jour'],
  cumulative: ['Running total', 'Total acumulado', 'Total cumulé'],
  chart: [
    'Chart of the daily balance. The table below has its figures.',
    'Gráfico del saldo diario. Las cifras están en la tabla siguiente.',
    'Graphique du solde quotidien. Les chiffres sont dans le tableau suivant.',
  ],
  noCharges: ['No charges added yet.', 'Aún no hay cargos.', 'Aucuns frais pour l’instant.'],
  addCharge: ['Add a charge', 'Añadir un cargo', 'Ajouter des frais'],
  addAdjustment: ['Add an adjustment', 'Añadir un ajuste', 'Ajouter un ajustement'],
  adjustmentHint: [
    'Below zero, as in -75.00.',
    'Menor que cero, como -75,00.',
    'Inférieur à zéro, comme -75,00.',
  ],
  addLine: ['Add from the price list', 'Añadir de la lista de precios', 'Ajouter depuis le tarif'],
  markReady: ['Mark ready for discharge', 'Marcar listo para el alta', 'Déclarer prêt à sortir'],
  markNotReady: ['Not ready after all', 'Aún no está listo', 'Pas encore prêt'],
  discharge: ['Discharge', 'Dar de alta', 'Faire sortir'],
  dischargeEffect: [
    'This ends the stay, and billing closes its bill.',
    'Esto cierra la estancia y su cuenta.',
    'Le séjour prend fin et son compte est arrêté.',
  ],
  reopen: ['Cancel the discharge', 'Anular el alta', 'Annuler la sortie'],
  reopenEffect: [
    'An unpaid invoice is credited, and its charges return to a draft.',
    'Una factura impagada se abona y sus cargos vuelven a un borrador.',
    'Une facture impayée est créditée, et ses frais reviennent dans un brouillon.',
  ],
});
