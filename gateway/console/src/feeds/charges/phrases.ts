import { phrases } from '@/locale/language';
import { FEED_WORDS } from '../phrases';

export const t = phrases({
  ...FEED_WORDS,
  unknownCodes: ['Unknown codes', 'Códigos desconocidos', 'Codes inconnus'],
  unknownAbout: [
    'These lines are not billed until their code has a price, or is mapped to a code that has one.',
    'Estas líneas no se facturan hasta que su código tenga precio o se asocie a uno que lo tenga.',
    'Ces lignes ne sont pas facturées tant que leur code n’a pas de prix, ou n’est pas associé à un code qui en a un.',
  ],
  noUnknown: [
    'Every code that has been reported has a price.',
    'Todos los códigos informados tienen precio.',
    'Tous les codes déclarés ont un prix.',
  ],
  theirCode: ['Sender’s code', 'Código del emisor', 'Code de l’émetteur'],
  mappedTo: ['mapped to {code}', 'asociado a {code}', 'associé à {code}'],
  waitingSince: ['Waiting since', 'En espera desde', 'En attente depuis'],
  map: ['Map', 'Asociar', 'Associer'],
  mapEffect: [
    'The lines that wait are billed now, and so is every later {code} from {sender}. A patient’s tariff or package may change the price.',
    'Las líneas en espera se facturan ahora, y también cada {code} que envíe {sender}. La tarifa o el paquete de un paciente puede cambiar el precio.',
    'Les lignes en attente sont facturées maintenant, comme chaque {code} à venir de {sender}. Le barème ou le forfait d’un patient peut changer le prix.',
  ],
  priceEffect: [
    'The code joins the price list, and the lines that wait for it are billed: {lines}.',
    'El código entra en la lista de precios y se facturan las líneas que lo esperan: {lines}.',
    'Le code entre dans la liste des prix, et les lignes qui l’attendent sont facturées : {lines}.',
  ],
  billedAs: ['Billed as', 'Se factura como', 'Facturé sous'],
  listPrice: ['List price', 'Precio de lista', 'Prix de base'],
  listPriceFrom: [
    'List price from {day}',
    'Precio de lista desde el {day}',
    'Prix de base à partir du {day}',
  ],
  unitsWaiting: ['Units that wait', 'Unidades en espera', 'Unités en attente'],
  mappings: ['Mappings', 'Asociaciones', 'Associations'],
  addMapping: ['Add a mapping', 'Añadir una asociación', 'Ajouter une association'],
  mappingEffect: [
    'It holds for the lines that wait for a price, and for those to come. Posted charges stay as they are.',
    'Vale para las líneas que esperan precio y para las que lleguen. Los cargos ya registrados no cambian.',
    'Elle vaut pour les lignes en attente de prix et celles à venir. Les frais déjà imputés ne changent pas.',
  ],
  unmap: ['Remove', 'Quitar', 'Retirer'],
  unmapEffect: [
    'Later lines of {code} wait, unless the price list has that very code. Posted charges stay as they are.',
    'Las próximas líneas de {code} quedarán en espera, salvo que la lista de precios tenga ese mismo código. Los cargos ya registrados no cambian.',
    'Les prochaines lignes de {code} attendront, sauf si la liste des prix a ce code même. Les frais déjà imputés ne changent pas.',
  ],
  noMappings: [
    'No code is mapped. Map one when a sender calls a service by a code of its own.',
    'No hay códigos asociados. Asocie uno cuando un emisor use un código propio para un servicio.',
    'Aucun code n’est associé. Associez-en un quand un émetteur désigne une prestation par son propre code.',
  ],
  inDoubt: ['In doubt', 'En duda', 'Douteuses'],
  doubt: ['Doubt', 'Duda', 'Doute'],
  noDoubts: [
    'No reported line is in doubt.',
    'Ninguna línea informada está en duda.',
    'Aucune ligne déclarée n’est douteuse.',
  ],
  dismiss: ['Dismiss', 'Descartar', 'Écarter'],
  dismissEffect: [
    'The line leaves this list and the audit of missed charges. The bill does not change.',
    'La línea sale de esta lista y de la auditoría de cargos omitidos. La factura no cambia.',
    'La ligne quitte cette liste et le contrôle des frais oubliés. La facture ne change pas.',
  ],
  CREDIT_WITHOUT_CHARGE: [
    'A credit with no charge to take back',
    'Un abono sin cargo que anular',
    'Un crédit sans frais à reprendre',
  ],
  ADMISSION_CANCELLED: [
    'Not billed: the admission was cancelled',
    'Sin facturar: se anuló el ingreso',
    'Non facturée : l’admission est annulée',
  ],
  OTHER_TYPE: [
    'Not billed: neither a charge nor a credit',
    'Sin facturar: no es cargo ni abono',
    'Non facturée : ni des frais ni un crédit',
  ],
  OTHER_CURRENCY: [
    'Not billed: in another currency',
    'Sin facturar: en otra moneda',
    'Non facturée : dans une autre devise',
  ],
  ROOM_CODE: [
    'Not billed: the stay already earns room days',
    'Sin facturar: la estancia ya genera días de habitación',
    'Non facturée : le séjour compte déjà ses journées',
  ],
  TOO_LARGE: [
    'Not billed: the amount is too large',
    'Sin facturar: el importe es demasiado alto',
    'Non facturée : le montant est trop élevé',
  ],
  OUTSIDE_STAY: [
    'Billed, but dated outside the stay',
    'Facturada, pero con fecha fuera de la estancia',
    'Facturée, mais datée hors du séjour',
  ],
  SENT_AGAIN: [
    'Sent again, and counted once',
    'Reenviada; cuenta una vez',
    'Renvoyée, et comptée une fois',
  ],
  waitingForStay: ['Waiting for a stay', 'A la espera de estancia', 'En attente d’un séjour'],
  waitingAbout: [
    'These are billed by themselves when their stay arrives. If the visit number is wrong, mend the dead letter.',
    'Se facturan solas cuando llega su estancia. Si el número de episodio es erróneo, corrija el mensaje rechazado.',
    'Elles sont facturées d’elles-mêmes à l’arrivée de leur séjour. Si le numéro de venue est faux, corrigez le message refusé.',
  ],
  noWaiting: [
    'Every reported line has found its stay.',
    'Todas las líneas informadas han encontrado su estancia.',
    'Toutes les lignes déclarées ont trouvé leur séjour.',
  ],
  dayTotals: ['A day’s totals', 'Totales de un día', 'Totaux d’une journée'],
  dayOfService: ['Day of service', 'Día del servicio', 'Jour de la prestation'],
  noChargeSenders: [
    'No sender reports charges. An interface engineer allows it on the sender’s page.',
    'Ningún emisor informa de cargos. Se autoriza en la página del emisor.',
    'Aucun émetteur ne déclare de frais. Cela s’autorise sur la page de l’émetteur.',
  ],
  nothingThatDay: [
    'It reported nothing for that day.',
    'No informó de nada para ese día.',
    'Il n’a rien déclaré pour ce jour.',
  ],
  inUnits: [
    'The figures count units. Lines received: {lines}.',
    'Las cifras cuentan unidades. Líneas recibidas: {lines}.',
    'Les chiffres comptent des unités. Lignes reçues : {lines}.',
  ],
  received: ['Received', 'Recibidas', 'Reçues'],
  repeated: ['Repeated', 'Repetidas', 'Répétées'],
  billed: ['Billed', 'Facturadas', 'Facturées'],
  credited: ['Credited', 'Abonadas', 'Créditées'],
  waiting: ['Waiting', 'En espera', 'En attente'],
  notBilled: ['Not billed', 'Sin facturar', 'Non facturées'],
});
