import type { Phrase } from '@/locale/language';

type Wording = Phrase | ((parameters: Partial<Record<string, string>>) => Phrase);

const WAITS_FOR_MRN: Phrase = [
  'An {trigger} from {sender} waits for an MRN that another patient still has.',
  'Un {trigger} de {sender} espera un número de historia que aún tiene otro paciente.',
  'Un {trigger} de {sender} attend un numéro de dossier qu’un autre patient a encore.',
];
const WAITS_FOR_VISIT: Phrase = [
  'An {trigger} from {sender} waits for a visit that is not known.',
  'Un {trigger} de {sender} espera un episodio que no consta.',
  'Un {trigger} de {sender} attend une venue inconnue.',
];
const NOT_APPLIED: Phrase = [
  'An {trigger} from {sender} was not applied, and names no known stay.',
  'Un {trigger} de {sender} no se aplicó y no menciona ninguna estancia conocida.',
  'Un {trigger} de {sender} n’a pas été appliqué et ne cite aucun séjour connu.',
];
const TARIFF_ASKED: Phrase = [
  'The desk has entered a tariff on a bill. It has no effect until it is approved.',
  'Recepción ha puesto una tarifa en una cuenta. No surte efecto hasta que se apruebe.',
  'L’accueil a saisi un tarif sur une facture. Il reste sans effet tant qu’il n’est pas approuvé.',
];
const COVER_ASKED: Phrase = [
  'The desk has entered an insurer’s cover on a bill. It has no effect until it is approved.',
  'Recepción ha puesto la cobertura de una aseguradora en una cuenta. No surte efecto hasta que se apruebe.',
  'L’accueil a saisi une prise en charge sur une facture. Elle reste sans effet tant qu’elle n’est pas approuvée.',
];
const DISCOUNT_ASKED: Phrase = [
  'Discounts and manual prices take more than 10% off a bill. It cannot be issued until they are approved or rejected.',
  'Los descuentos y los precios manuales rebajan una cuenta más de un 10 %. No puede emitirse hasta que se aprueben o se rechacen.',
  'Les remises et les prix manuels réduisent une facture de plus de 10 %. Elle ne peut pas être émise avant leur approbation ou leur rejet.',
];
const EXPORT_GIVEN_UP: Phrase = [
  'Sending a document to the hospital system has been given up. {detail}',
  'Se ha desistido de enviar un documento al sistema del hospital. {detail}',
  'L’envoi d’un document au système de l’hôpital a été abandonné. {detail}',
];
const MAIL_GIVEN_UP: Phrase = [
  'Sending a mail has been given up. {detail}',
  'Se ha desistido de enviar un correo. {detail}',
  'L’envoi d’un e-mail a été abandonné. {detail}',
];
const MOVED: Phrase = [
  'A stay has moved to this patient, with its charges, discount and cover. Payments stay with whoever made them.',
  'Una estancia ha pasado a este paciente, con sus cargos, su descuento y su cobertura. Los pagos siguen siendo de quien los hizo.',
  'Un séjour a été transféré à ce patient, avec ses frais, sa remise et sa prise en charge. Les paiements restent à qui les a faits.',
];
const MOVED_AND_CREDITED: Phrase = [
  'A stay has moved to this patient. Credited in full: {credited}. The new draft waits for a person to issue it.',
  'Una estancia ha pasado a este paciente. Abonado por completo: {credited}. El nuevo borrador espera a que alguien lo emita.',
  'Un séjour a été transféré à ce patient. Crédité en totalité : {credited}. Le nouveau brouillon attend d’être émis.',
];

export const SAYS = {
  ADT_MESSAGE_NOT_APPLIED: ({ awaits }) =>
    awaits === 'MRN' ? WAITS_FOR_MRN : awaits === 'VISIT' ? WAITS_FOR_VISIT : NOT_APPLIED,
  ADT_MESSAGE_REFUSED: [
    'A message from {sender} was refused. It is among the dead letters, as are any that follow it.',
    'Se rechazó un mensaje de {sender}. Está entre los mensajes rechazados, igual que los que le sigan.',
    'Un message de {sender} a été refusé. Il figure parmi les messages refusés, comme ceux qui le suivent.',
  ],
  ADT_POLLING_FAILED: [
    'Polling {sender} has failed. {detail}',
    'La consulta a {sender} ha fallado. {detail}',
    'L’interrogation de {sender} a échoué. {detail}',
  ],
  ADT_PROCESSING_FAILED: [
    'A message could not be applied because of a fault on our side. It is among the dead letters.',
    'Un fallo del servidor impidió aplicar un mensaje. Está entre los mensajes rechazados.',
    'Une erreur du serveur a empêché d’appliquer un message. Il figure parmi les messages refusés.',
  ],
  ADT_RECONCILIATION_ISSUES: [
    'Reconciliation of {day} with {sender}: {detail}',
    'Conciliación del {day} con {sender}: {detail}',
    'Rapprochement du {day} avec {sender} : {detail}',
  ],
  APPROVAL_NEEDED: ({ request }) =>
    request === 'TARIFF' ? TARIFF_ASKED : request === 'COVER' ? COVER_ASKED : DISCOUNT_ASKED,
  BED_TYPE_GUESSED: [
    'No bed type is known for the ward {ward}, so it is billed as general. Give the ward its type.',
    'No se conoce el tipo de cama de la sala {ward}, así que se factura como general. Asigne un tipo a la sala.',
    'Le type de lit de l’unité {ward} est inconnu : elle est facturée en chambre standard. Donnez un type à l’unité.',
  ],
  BILLING_FAILED: [
    'Billing a réclamation failed, and nothing of it was kept. It can be tried again.',
    'Falló la facturación de una réclamation y no se guardó nada. Puede reintentarse.',
    'La facturation d’une réclamation a échoué, et rien n’a été conservé. Elle peut être relancée.',
  ],
  BOOKS_DO_NOT_ADD_UP: [
    'A check of the books found discrepancies ({count}).',
    'Una comprobación de la contabilidad encontró descuadres ({count}).',
    'Un contrôle des comptes a relevé des écarts ({count}).',
  ],
  CASH_DIFFERS: [
    'A till of {day} was closed with a cash difference of {amount}.',
    'Una caja del {day} se cerró con una diferencia de efectivo de {amount}.',
    'Une caisse du {day} a été arrêtée avec un écart de {amount} sur les espèces.',
  ],
  CHECKOUT_BLOCKED: [
    'The patient cannot be checked out until {number} is settled.',
    'El paciente no puede salir hasta que se pague {number}.',
    'Le patient ne peut pas sortir tant que {number} n’est pas réglée.',
  ],
  CHECKOUT_OVERRIDE_REQUESTED: [
    'The patient has to leave before paying. An emergency override is asked for.',
    'El paciente tiene que salir antes de pagar. Se pide una autorización de urgencia.',
    'Le patient doit sortir avant de payer. Une dérogation d’urgence est demandée.',
  ],
  DATABASE_RESTORED: [
    'The {service} database has been restored. {detail}',
    'Se ha restaurado la base de datos de {service}. {detail}',
    'La base de données de {service} a été restaurée. {detail}',
  ],
  DEAD_LETTER_BACKLOG: [
    'Dead letters are piling up.',
    'Se están acumulando mensajes rechazados.',
    'Les messages refusés s’accumulent.',
  ],
  DELIVERY_FAILED: ({ delivery }) => (delivery === 'EXPORT' ? EXPORT_GIVEN_UP : MAIL_GIVEN_UP),
  DEMOGRAPHIC_MISMATCH: [
    'The hospital system’s details of this patient differ from ours, which were kept.',
    'Los datos de este paciente en el sistema del hospital difieren de los nuestros, que se han conservado.',
    'L’identité de ce patient dans le système de l’hôpital diffère de la nôtre, qui a été conservée.',
  ],
  DISPUTE_ESCALATED: [
    'The dispute over {number} needs an administrator.',
    'La disputa sobre {number} requiere un administrador.',
    'La contestation de {number} demande un administrateur.',
  ],
  DUPLICATE_VISIT: [
    'The hospital system gave a visit number that belongs to another patient, and was refused.',
    'El sistema del hospital envió un número de episodio que es de otro paciente, y se rechazó.',
    'Le système de l’hôpital a envoyé le numéro de venue d’un autre patient, ce qui a été refusé.',
  ],
  FACTURE_FLAGGED: [
    'Facture {number} needs a review. {detail}',
    'La facture {number} debe revisarse. {detail}',
    'La facture {number} est à revoir. {detail}',
  ],
  FEED_SILENT: [
    'Nothing has come from {sender} for a day. It may be down.',
    'No ha llegado nada de {sender} en un día. Puede estar caído.',
    'Rien n’est arrivé de {sender} depuis un jour. Il est peut-être en panne.',
  ],
  HL7_DISCONNECTED: [
    'The HL7 connection from {sender} is down. Check the network.',
    'La conexión HL7 de {sender} está caída. Compruebe la red.',
    'La connexion HL7 de {sender} est coupée. Vérifiez le réseau.',
  ],
  IDENTITY_UNCERTAIN: [
    'The MRN came under a new assigning authority, with another family name or birth date. It was taken for the same patient.',
    'El número de historia llegó con otra autoridad emisora, y con otro apellido u otra fecha de nacimiento. Se ha tomado por el mismo paciente.',
    'Le numéro de dossier est arrivé sous une autre autorité, avec un autre nom ou une autre date de naissance. Il a été attribué au même patient.',
  ],
  INVOICE_DISPUTED: [
    '{number} is disputed.',
    '{number} está en disputa.',
    '{number} est contestée.',
  ],
  INVOICE_OVERDUE: [
    '{amount} of {number} is overdue. This is reminder {count}.',
    '{amount} de {number} están vencidos. Es el aviso n.º {count}.',
    '{amount} de {number} sont en retard. C’est la relance n° {count}.',
  ],
  INVOICE_READY_FOR_REVIEW: [
    'The patient has been discharged. The bill is ready to be reviewed and issued.',
    'El paciente tiene el alta. La cuenta está lista para revisarla y emitirla.',
    'Le patient est sorti. La facture est prête à être vérifiée et émise.',
  ],
  LATE_CHANGE_READY_FOR_REVIEW: [
    'The bill has changed since its invoice was issued. A new document is ready to be reviewed and issued.',
    'La cuenta ha cambiado desde que se emitió su factura. Hay un documento nuevo para revisar y emitir.',
    'Le compte a changé depuis l’émission de sa facture. Un nouveau document est prêt à être vérifié et émis.',
  ],
  PAYMENT_FAILED: [
    '{number} has failed. Whatever it paid is due again.',
    '{number} ha fallado. Lo que pagaba vuelve a deberse.',
    '{number} a échoué. Ce qu’il réglait est de nouveau dû.',
  ],
  POLICY_APPROVAL_NEEDED: [
    'The desk has entered a policy. It has no effect until it is approved.',
    'Recepción ha introducido una póliza. No surte efecto hasta que se apruebe.',
    'L’accueil a saisi un contrat. Il reste sans effet tant qu’il n’est pas approuvé.',
  ],
  PROCEDURE_NOT_PRICED: [
    'An electroshock or ketamine admission was not charged, because its base price is not set.',
    'No se cobró un ingreso de electrochoque o de ketamina, porque no tiene precio base.',
    'Une admission pour sismothérapie ou kétamine n’a pas été facturée, faute de prix de base.',
  ],
  PROCESSING_SLOW: [
    'Messages from {sender} are slow to process.',
    'Los mensajes de {sender} tardan en procesarse.',
    'Les messages de {sender} sont lents à traiter.',
  ],
  READY_FOR_DISCHARGE: [
    'The patient is ready for discharge. Review the bill.',
    'El paciente está listo para el alta. Revise la cuenta.',
    'Le patient est prêt à sortir. Vérifiez la facture.',
  ],
  RECLAMATION_CHANGED: [
    'A réclamation that is billed by hand needs a review. {detail}',
    'Debe revisarse una réclamation que se factura a mano. {detail}',
    'Une réclamation facturée à la main est à revoir. {detail}',
  ],
  STALE_STAY: [
    'The stay has not moved for {count} days, so its discharge is probably missing. It accrues nothing more until it is discharged or confirmed.',
    'La estancia lleva {count} días sin movimientos, así que probablemente falta el alta. No genera más cargos hasta que se dé el alta o se confirme.',
    'Le séjour n’a pas bougé depuis {count} jours : sa sortie manque sans doute. Il ne génère plus de frais avant sa sortie ou sa confirmation.',
  ],
  STAYS_CORRECTABLE: [
    'Stays in the ward {ward} were billed as general for want of a bed type, which the register now has. They can be corrected.',
    'Hay estancias de la sala {ward} facturadas como generales por falta de tipo de cama, que el registro ya tiene. Pueden corregirse.',
    'Des séjours de l’unité {ward} ont été facturés en chambre standard faute de type de lit, désormais au registre. Ils peuvent être corrigés.',
  ],
  STAY_IN_DOUBT: [
    'A discharged stay is in doubt. {detail}',
    'Hay dudas sobre una estancia con alta. {detail}',
    'Un séjour terminé est douteux. {detail}',
  ],
  STAY_MOVED: ({ credited }) => (credited ? MOVED_AND_CREDITED : MOVED),
  SUPPLEMENTARY_INVOICE_ISSUED: [
    '{number} has been issued for {amount}, for what changed after the first invoice.',
    'Se ha emitido {number} por {amount}, por lo que cambió después de la primera factura.',
    '{number} a été émise pour {amount}, au titre de ce qui a changé après la première facture.',
  ],
  TEST_MESSAGE: [
    'A training or debugging message (MSH-11) was applied, from a sender that is in production.',
    'Se aplicó un mensaje de formación o de depuración (MSH-11) de un emisor en producción.',
    'Un message de formation ou de test (MSH-11) a été appliqué, alors que son émetteur est en production.',
  ],
  UNPRICED_CODE: [
    'Another system has reported the code {code}, which has no price. Its lines will be posted once it is created or mapped.',
    'Otro sistema ha comunicado el código {code}, que no tiene precio. Sus líneas se registrarán cuando se cree o se asocie a otro.',
    'Un autre système a transmis le code {code}, qui n’a pas de prix. Ses lignes seront facturées dès sa création ou sa mise en correspondance.',
  ],
  UNPRICED_ROOM: [
    'The stay has room days with no price. They will be posted once the charge code {code} has one for them.',
    'La estancia tiene días sin precio. Se registrarán cuando el código {code} tenga precio para ellos.',
    'Le séjour a des journées sans prix. Elles seront facturées dès que le code {code} en aura un.',
  ],
} satisfies Record<string, Wording>;

export type NotificationKind = keyof typeof SAYS;
