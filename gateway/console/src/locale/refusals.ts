// A refusal's heading. Its own sentences are in `sentences/`.
import type { Refusal } from '@/graph/refusal';
import { type Phrase, say } from './language';
import { type LabelOf, translated } from './translated';

const FAULT: Phrase = ['Something went wrong', 'Algo salió mal', 'Une erreur est survenue'];

const BY_CODE: Partial<Record<string, Phrase>> = {
  BAD_USER_INPUT: ['This was refused', 'Se ha rechazado', 'La demande est refusée'],
  UNAUTHENTICATED: ['Sign in again', 'Vuelva a identificarse', 'Reconnectez-vous'],
  FORBIDDEN: [
    'Your role does not allow this',
    'Su rol no lo permite',
    'Votre rôle ne le permet pas',
  ],
  NOT_FOUND: ['Not found', 'No encontrado', 'Introuvable'],
  CONFLICT: ['This cannot be done now', 'Ahora no se puede hacer', 'Impossible pour l’instant'],
  UNAVAILABLE: [
    'The service is unavailable',
    'El servicio no está disponible',
    'Le service est indisponible',
  ],
  RATE_LIMITED: [
    'Too many requests. Wait a moment',
    'Demasiadas solicitudes. Espere un momento',
    'Trop de demandes. Patientez un instant',
  ],
};

const BY_REASON: Partial<Record<string, Phrase>> = {
  ADMISSION_CANCELLED: [
    'The admission is cancelled',
    'El ingreso está anulado',
    'L’admission est annulée',
  ],
  ADMISSION_NOT_ACTIVE: ['The stay has ended', 'La estancia ha terminado', 'Le séjour est terminé'],
  ADMISSION_NOT_DISCHARGED: [
    'The patient is not ready for discharge',
    'El paciente no está listo para el alta',
    'Le patient n’est pas prêt à sortir',
  ],
  ALLOCATION_TOO_LARGE: [
    'That is more than can go to this invoice',
    'Es más de lo que puede aplicarse a esta factura',
    'C’est plus que ce qui peut être imputé à cette facture',
  ],
  ALREADY_CHECKED_OUT: [
    'The patient may already leave',
    'La salida ya está autorizada',
    'La sortie est déjà autorisée',
  ],
  ALREADY_DISCHARGED: [
    'The patient is already discharged',
    'El paciente ya tiene el alta',
    'Le patient est déjà sorti',
  ],
  ALREADY_INVOICED: [
    'The charge is invoiced, and needs a credit note',
    'El cargo está facturado y requiere una nota de crédito',
    'Ces frais sont facturés : il faut une note de crédit',
  ],
  ALREADY_RESOLVED: ['This is already resolved', 'Ya está resuelto', 'C’est déjà clos'],
  AMBIGUOUS_DATES: [
    'Say whether the day or the month comes first',
    'Indique si va primero el día o el mes',
    'Indiquez si le jour ou le mois vient en premier',
  ],
  AMOUNT_TOO_LARGE: [
    'The amount is too large',
    'El importe es demasiado alto',
    'Le montant est trop élevé',
  ],
  APPROVAL_ABOVE_DEGREVEMENT: [
    'That is more than the dégrèvement',
    'Supera el dégrèvement',
    'Ce montant dépasse le dégrèvement',
  ],
  APPROVAL_PENDING: [
    'A billing manager must approve first',
    'Primero debe aprobarlo la jefatura',
    'Un responsable doit d’abord approuver',
  ],
  BILLED_ELSEWHERE: [
    'The hospital’s own system bills this',
    'Esto lo factura el sistema del hospital',
    'C’est le système de l’hôpital qui le facture',
  ],
  BILL_NOT_ISSUED: [
    'Issue and settle the invoice first',
    'Primero emita y cobre la factura',
    'Émettez et encaissez d’abord la facture',
  ],
  CHARGE_CODE_NOT_IN_FORCE: [
    'The code is not in force on that day',
    'El código no está vigente ese día',
    'Le code n’est pas en vigueur ce jour-là',
  ],
  CHARGE_CODE_TAKEN: ['This code already exists', 'Este código ya existe', 'Ce code existe déjà'],
  CREDIT_TOO_LARGE: [
    'That is more than is left to credit',
    'Es más de lo que queda por abonar',
    'C’est plus que ce qui reste à créditer',
  ],
  CURRENCY_IN_USE: [
    'The currency can no longer change',
    'La moneda ya no puede cambiar',
    'La devise ne peut plus changer',
  ],
  DATE_BEFORE_ADMISSION: [
    'The date is before the admission',
    'La fecha es anterior al ingreso',
    'La date précède l’admission',
  ],
  DATE_IN_FUTURE: ['The date is in the future', 'La fecha es futura', 'La date est dans le futur'],
  DATE_IN_PAST: ['The date has passed', 'La fecha ya pasó', 'La date est passée'],
  DISCHARGE_BEFORE_ADMISSION: [
    'The discharge is before the admission',
    'El alta es anterior al ingreso',
    'La sortie précède l’admission',
  ],
  DISCOUNT_TOO_LARGE: [
    'The discount is more than the bill',
    'El descuento supera la cuenta',
    'La remise dépasse la facture',
  ],
  DUPLICATE_TRANSACTION: [
    'This transaction is already recorded',
    'Esta transacción ya está registrada',
    'Cette transaction est déjà enregistrée',
  ],
  EMPTY_FILE: ['The file is empty', 'El archivo está vacío', 'Le fichier est vide'],
  EVENT_FAILED_AGAIN: [
    'The event failed again',
    'El evento ha vuelto a fallar',
    'L’événement a de nouveau échoué',
  ],
  FILE_TOO_LARGE: [
    'The file is too large',
    'El archivo es demasiado grande',
    'Le fichier est trop volumineux',
  ],
  IDEMPOTENCY_KEY_REUSED: [
    'The first try was recorded. Close this and check it',
    'El primer intento quedó registrado. Cierre y compruébelo',
    'Le premier essai a été enregistré. Fermez et vérifiez-le',
  ],
  ILLEGAL_TRANSITION: [
    'Its status does not allow this',
    'Su estado no lo permite',
    'Son statut ne le permet pas',
  ],
  INSUFFICIENT_STOCK: ['Out of stock', 'Sin existencias', 'Rupture de stock'],
  INVALID_INPUT: ['A value is not valid', 'Hay un valor no válido', 'Une valeur n’est pas valide'],
  INVALID_PERIOD: [
    'The period is not valid',
    'El periodo no es válido',
    'La période n’est pas valide',
  ],
  INVOICE_NOT_OPEN: [
    'The invoice is not issued, or no longer stands',
    'La factura no está emitida o ya no es válida',
    'La facture n’est pas émise, ou n’est plus valable',
  ],
  ITEM_ARCHIVED: ['The item is archived', 'El artículo está archivado', 'L’article est archivé'],
  LEGAL_DETAILS_MISSING: [
    'Legal details are missing',
    'Faltan datos legales',
    'Il manque des mentions légales',
  ],
  MANAGER_NEEDED: [
    'Only a billing manager can do this',
    'Solo la jefatura de facturación puede hacerlo',
    'Seul un responsable de la facturation peut le faire',
  ],
  MISSING_COLUMN: [
    'The file lacks a column',
    'Al archivo le falta una columna',
    'Il manque une colonne au fichier',
  ],
  MRN_TAKEN: [
    'Another patient has this MRN',
    'Otro paciente tiene este número de historia',
    'Un autre patient a ce numéro de dossier',
  ],
  NOTHING_DUE: [
    'Nothing is due on this invoice',
    'No se debe nada de esta factura',
    'Rien n’est dû sur cette facture',
  ],
  NOTHING_TO_INVOICE: [
    'There is nothing to invoice',
    'No hay nada que facturar',
    'Il n’y a rien à facturer',
  ],
  NOT_A_DRAFT: [
    'An issued invoice cannot change',
    'Una factura emitida no puede cambiar',
    'Une facture émise ne peut plus changer',
  ],
  ORDER_DISCONTINUED: [
    'The order is discontinued',
    'La orden está suspendida',
    'La prescription est arrêtée',
  ],
  OUTSIDE_STAY: [
    'That time is outside the stay',
    'Esa hora queda fuera de la estancia',
    'Cette heure est en dehors du séjour',
  ],
  PAYMENTS_DISABLED: [
    'Payments are taken in the hospital’s own system',
    'Los pagos se cobran en el sistema del hospital',
    'Les paiements se font dans le système de l’hôpital',
  ],
  QUANTITY_TOO_LARGE: [
    'That is more than is on the bill',
    'Es más de lo que hay en la cuenta',
    'C’est plus que ce qui figure sur la facture',
  ],
  REFUND_TOO_LARGE: [
    'That is more than is left to refund',
    'Es más de lo que queda por reembolsar',
    'C’est plus que ce qui reste à rembourser',
  ],
  SETTLEMENT_REQUIRED: [
    'Payment is needed first',
    'Primero hay que pagar',
    'Le paiement est requis',
  ],
  DOSE_NOT_CONFIRMED: [
    'The dose must be checked again',
    'Hay que revisar de nuevo la dosis',
    'La dose doit être revérifiée',
  ],
  DUE_CHANGED: [
    'The bill has just changed',
    'La cuenta acaba de cambiar',
    'Le compte vient de changer',
  ],
  TENDER_NOT_NEEDED: [
    'Nothing is left to pay',
    'No queda nada por pagar',
    'Il ne reste rien à payer',
  ],
  TENDER_TOO_LARGE: [
    'Change is given only for cash',
    'Solo se da cambio en efectivo',
    'On ne rend la monnaie que sur les espèces',
  ],
  STAY_STILL_OPEN: [
    'The stay is still open',
    'La estancia sigue abierta',
    'Le séjour est toujours en cours',
  ],
  TOKEN_EXPIRED: [
    'Your session has ended. Sign in again',
    'La sesión ha caducado. Vuelva a identificarse',
    'Votre session a expiré. Reconnectez-vous',
  ],
  VAT_NUMBER_MISMATCH: [
    'The VAT number does not match the SIREN',
    'El número de IVA no coincide con el SIREN',
    'Le numéro de TVA ne correspond pas au SIREN',
  ],
  WRONG_SERVICE_TYPE: [
    'The code is not for this kind of stay',
    'El código no es para este tipo de estancia',
    'Ce code ne vaut pas pour ce type de séjour',
  ],
};

export const headingOf = ({ reason = '', code }: Refusal): string =>
  say(BY_REASON[reason] ?? BY_CODE[code] ?? FAULT);

/** For the line beside a field, where there is no room for a heading. */
export const inOneLine = ({ message }: Refusal, labelOf?: LabelOf): string =>
  translated(message, labelOf);
