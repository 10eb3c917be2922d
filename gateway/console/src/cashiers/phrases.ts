import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  till: ['Till', 'Caja', 'Caisse'],
  cashier: ['Cashier', 'Cajero', 'Caissier'],
  takings: ['Takings', 'Recaudación', 'Recettes'],
  alreadyClosed: ['Already closed', 'Ya cerrado', 'Déjà arrêté'],
  corrections: [
    'Changes to closed days',
    'Cambios en días cerrados',
    'Corrections de journées arrêtées',
  ],
  toCount: ['To count', 'Por contar', 'À compter'],
  received: ['Received', 'Cobrado', 'Encaissé'],
  refunded: ['Refunded', 'Reembolsado', 'Remboursé'],
  net: ['Net', 'Neto', 'Net'],
  failed: ['Failed or voided', 'Fallido o anulado', 'Rejeté ou annulé'],
  earlierFailed: [
    'Taken back from a closed period',
    'Anulado de un período cerrado',
    'Repris sur une période clôturée',
  ],
  noTakings: [
    'No money was taken on this day. Take a payment from its invoice.',
    'Ese día no se cobró nada. Los cobros se registran desde la factura.',
    'Aucun encaissement ce jour-là. Un paiement se saisit depuis sa facture.',
  ],

  closeDay: ['Close the day', 'Cerrar la caja', 'Arrêter la caisse'],
  countAgain: ['Count again', 'Volver a contar', 'Recompter'],
  closeOf: ['Close {day}', 'Cierre del {day}', 'Arrêté du {day}'],
  sinceClose: [
    'This day has been closed before. Count only what was not handed in then.',
    'Este día ya se cerró. Cuente solo lo que no se entregó entonces.',
    'Cette journée a déjà été arrêtée. Ne comptez que ce qui n’a pas été remis alors.',
  ],
  float: ['Float', 'Fondo de caja', 'Fonds de caisse'],
  floatHint: [
    'The change that was in the drawer before any takings.',
    'El cambio que había en el cajón antes de cobrar.',
    'La monnaie présente dans le tiroir avant tout encaissement.',
  ],
  cashCounted: ['Cash in the drawer', 'Efectivo en el cajón', 'Espèces dans le tiroir'],
  cashHint: [
    'Count the float too. {amount} is expected on top of it.',
    'Cuente también el fondo. Se esperan {amount} además del fondo.',
    'Comptez aussi le fonds. {amount} sont attendus en plus.',
  ],
  methodHint: [
    'The total of the slips or the terminal. {amount} is expected.',
    'El total de los comprobantes o del terminal. Se esperan {amount}.',
    'Le total des justificatifs ou du terminal. {amount} sont attendus.',
  ],
  reasonHint: [
    'Needed if a count differs.',
    'Obligatorio si hay diferencia.',
    'Obligatoire en cas d’écart.',
  ],
  balanced: ['no difference', 'sin diferencia', 'aucun écart'],
  short: ['{amount} short', 'faltan {amount}', 'manque de {amount}'],
  over: ['{amount} over', 'sobran {amount}', 'excédent de {amount}'],
  unchecked: ['not checked', 'sin comprobar', 'non vérifié'],
  closeEffect: [
    'A close cannot be changed. What the cash is over or short goes into the books.',
    'Un cierre no se puede modificar. La diferencia de efectivo se contabiliza.',
    'Un arrêté ne se modifie pas. L’écart sur les espèces est comptabilisé.',
  ],
  confirmClose: ['Confirm the close', 'Confirmar el cierre', 'Confirmer l’arrêté'],
  closed: [
    'The day is closed. Cash: {result}.',
    'Caja cerrada. Efectivo: {result}.',
    'La caisse est arrêtée. Espèces : {result}.',
  ],

  closes: ['Closes', 'Cierres', 'Arrêtés'],
  closedAt: ['Closed', 'Cerrada', 'Arrêtée le'],
  closedBy: ['by {name}', 'por {name}', 'par {name}'],
  cashExpected: ['Cash expected', 'Efectivo esperado', 'Espèces attendues'],
  cashFound: ['Cash counted', 'Efectivo contado', 'Espèces comptées'],
  difference: ['Difference', 'Diferencia', 'Écart'],
  otherMethods: ['Other methods', 'Otros medios', 'Autres modes'],
  methodResult: [
    '{method} {amount}, {result}',
    '{method} {amount}, {result}',
    '{method} {amount}, {result}',
  ],
  noCloses: [
    'No till was closed in this period.',
    'No se cerró ninguna caja en este período.',
    'Aucune caisse n’a été arrêtée sur cette période.',
  ],
  unclosed: ['Tills not closed', 'Cajas sin cerrar', 'Caisses non arrêtées'],
  earlierDays: [
    'Earlier days not closed',
    'Días anteriores sin cerrar',
    'Journées précédentes non arrêtées',
  ],
  earlierClosed: [
    'Every earlier day with takings is closed.',
    'Todos los días anteriores con cobros están cerrados.',
    'Toutes les journées précédentes avec des recettes sont arrêtées.',
  ],
  allClosed: [
    'Every day with takings is closed.',
    'Todos los días con cobros están cerrados.',
    'Toutes les journées avec des recettes sont arrêtées.',
  ],
});
