import type { Sentence } from './sentence';

/** Senders, their messages and dead letters. */
export const FEEDS: Sentence[] = [
  ['The message was applied.', 'El mensaje se aplicó.', 'Le message a été appliqué.'],
  [
    'Refused again, as a new dead letter.',
    'Rechazado otra vez, como un nuevo mensaje rechazado.',
    'Refusé de nouveau, sous la forme d’un autre message refusé.',
  ],
  [
    'The dead letter is resolved, and its body was dropped under the retention setting.',
    'El mensaje rechazado está resuelto y su contenido se eliminó al vencer el plazo de conservación.',
    'Le message refusé est clos, et son contenu a été supprimé à la fin de sa durée de conservation.',
  ],
  [
    'The message has to be sent again.',
    'Hay que volver a enviar el mensaje.',
    'Il faut renvoyer le message.',
  ],
  [
    'The dead letter is already resolved.',
    'El mensaje rechazado ya está resuelto.',
    'Le message refusé est déjà clos.',
  ],
  [
    'What was kept is not a whole message.',
    'Lo que se guardó no es un mensaje completo.',
    'Ce qui a été conservé n’est pas un message entier.',
  ],
  ['It has to be sent again.', 'Hay que volver a enviarlo.', 'Il faut le renvoyer.'],
  [
    'The source has no apiUrl to reconcile with.',
    'El emisor no tiene una dirección de API con la que conciliar.',
    'L’émetteur n’a pas d’adresse d’API pour le rapprochement.',
  ],
  [
    'The request is over the limit of {count} events.',
    'La solicitud supera el límite de {count} eventos.',
    'La demande dépasse la limite de {count} événements.',
  ],
  [
    'The source has no apiUrl and pollIntervalSeconds.',
    'El emisor no tiene dirección de API ni intervalo de consulta.',
    'L’émetteur n’a ni adresse d’API ni intervalle d’interrogation.',
  ],
  ['The source is disabled.', 'El emisor está desactivado.', 'L’émetteur est désactivé.'],
  [
    'This application and facility belong to another tenant.',
    'Esta aplicación y este centro pertenecen a otra organización.',
    'Cette application et cet établissement appartiennent à une autre organisation.',
  ],
  [
    '{place}: the message names no visit, and its patient has no stay on {day}.',
    '{place}: el mensaje no indica episodio y su paciente no tiene estancia el {day}.',
    '{place} : le message n’indique pas de venue, et son patient n’a pas de séjour le {day}.',
  ],
  [
    '{place}: the message names no visit, and its patient has {count} stays on {day}.',
    '{place}: el mensaje no indica episodio y su paciente tiene {count} estancias el {day}.',
    '{place} : le message n’indique pas de venue, et son patient a {count} séjours le {day}.',
  ],
  [
    'It will be applied when there is exactly one.',
    'Se aplicará cuando haya exactamente una.',
    'Il sera appliqué quand il y en aura exactement un.',
  ],
  [
    'MRG-1 holds no MRN.',
    'MRG-1 no contiene ningún número de historia.',
    'MRG-1 ne contient aucun numéro de dossier.',
  ],
  [
    'The merges in this message depend on each other.',
    'Las fusiones de este mensaje dependen unas de otras.',
    'Les fusions de ce message dépendent les unes des autres.',
  ],
  ['Send them one at a time.', 'Envíelas de una en una.', 'Envoyez-les une par une.'],
  [
    'By its type or its assigning authority, the identifier in MRG-1 is not an MRN.',
    'Por su tipo o su autoridad emisora, el identificador de MRG-1 no es un número de historia.',
    'D’après son type ou son autorité, l’identifiant de MRG-1 n’est pas un numéro de dossier.',
  ],
  [
    'The patient in MRG-1 has already been merged into another.',
    'El paciente de MRG-1 ya se fusionó con otro.',
    'Le dossier de MRG-1 a déjà été fusionné avec un autre.',
  ],
  [
    'The new MRN is still that of a patient with another name and birth date.',
    'El nuevo número de historia sigue siendo el de un paciente con otro nombre y otra fecha de nacimiento.',
    'Le nouveau numéro de dossier est encore celui d’un patient d’un autre nom et d’une autre date de naissance.',
  ],
  [
    'If the two are one person, merge them.',
    'Si son la misma persona, fusiónelos.',
    'S’il s’agit de la même personne, fusionnez-les.',
  ],
  [
    'The patient identifier is a placeholder.',
    'El identificador del paciente es un valor de relleno.',
    'L’identifiant du patient est une valeur factice.',
  ],
  [
    'There is no patient with the MRN {mrn}, and autoCreatePatients is off.',
    'No hay ningún paciente con el número de historia {mrn}, y el alta automática de pacientes está desactivada.',
    'Aucun patient n’a le numéro de dossier {mrn}, et la création automatique des patients est désactivée.',
  ],
  ['{what} is not known.', 'No consta: {what}.', 'Inconnu : {what}.'],
  [
    'The message will be applied when it is.',
    'El mensaje se aplicará cuando conste.',
    'Le message sera appliqué dès que ce sera connu.',
  ],
  [
    'The visit number {visit} is that of a cancelled stay.',
    'El número de episodio {visit} es el de una estancia anulada.',
    'Le numéro de venue {visit} est celui d’un séjour annulé.',
  ],
  [
    'Visit {visit} belongs to another patient.',
    'El episodio {visit} es de otro paciente.',
    'La venue {visit} est celle d’un autre patient.',
  ],
  [
    'There is no patient identifier in {place}.',
    'Falta el identificador del paciente ({place}).',
    'Il manque l’identifiant du patient ({place}).',
  ],
  [
    'There is no visit number in {place}.',
    'Falta el número de episodio ({place}).',
    'Il manque le numéro de venue ({place}).',
  ],
  [
    'There is no account number in {place}.',
    'Falta el número de cuenta ({place}).',
    'Il manque le numéro de compte ({place}).',
  ],
  [
    'There is no location in {place}.',
    'Falta la ubicación ({place}).',
    'Il manque l’emplacement ({place}).',
  ],
  ['There is no time in {place}.', 'Falta la hora ({place}).', 'Il manque l’heure ({place}).'],
  [
    'There is no identifier of the patient to merge in {place}.',
    'Falta el identificador del paciente que se fusiona ({place}).',
    'Il manque l’identifiant du patient à fusionner ({place}).',
  ],
  [
    'There is no prior visit number in {place}.',
    'Falta el número de episodio anterior ({place}).',
    'Il manque l’ancien numéro de venue ({place}).',
  ],
  [
    'There is no prior account number in {place}.',
    'Falta el número de cuenta anterior ({place}).',
    'Il manque l’ancien numéro de compte ({place}).',
  ],
  [
    'There is no patient identifier in {place}: "{value}" is a placeholder.',
    'Falta el identificador del paciente ({place}): «{value}» es un valor de relleno.',
    'Il manque l’identifiant du patient ({place}) : « {value} » est une valeur fictive.',
  ],
  [
    'Visit {visit} has not been admitted.',
    'El episodio {visit} no tiene ingreso.',
    'La venue {visit} n’a pas fait l’objet d’une admission.',
  ],
  [
    'This message will be applied when it is.',
    'Este mensaje se aplicará cuando lo tenga.',
    'Ce message sera appliqué dès l’admission.',
  ],
  [
    'The sender "{sender}" at "{facility}" is disabled.',
    'El emisor «{sender}» de «{facility}» está desactivado.',
    'L’émetteur « {sender} » de « {facility} » est désactivé.',
  ],
  [
    'This sender may not report charges.',
    'Este emisor no puede comunicar cargos.',
    'Cet émetteur n’est pas autorisé à transmettre des frais.',
  ],
  [
    'Nothing has come from {sender} for 24 hours.',
    'No ha llegado nada de {sender} en 24 horas.',
    'Rien n’est arrivé de {sender} depuis 24 heures.',
  ],
  ['It may be down.', 'Puede estar caído.', 'Il est peut-être en panne.'],
  [
    'The HL7 connection from {sender} has been down for 5 minutes.',
    'La conexión HL7 de {sender} lleva 5 minutos caída.',
    'La connexion HL7 de {sender} est coupée depuis 5 minutes.',
  ],
  ['Check the network.', 'Compruebe la red.', 'Vérifiez le réseau.'],
  [
    'A message from {sender} took more than {count} seconds to process.',
    'Un mensaje de {sender} tardó más de {count} segundos en procesarse.',
    'Un message de {sender} a demandé plus de {count} secondes de traitement.',
  ],
  [
    'More than {count} messages are waiting in the dead-letter queue.',
    'Hay más de {count} mensajes rechazados pendientes.',
    'Plus de {count} messages refusés sont en attente.',
  ],
  [
    '{count} admissions are missing here, and {count2} differ.',
    'Aquí faltan {count} ingresos, y {count2} difieren.',
    'Il manque ici {count} admissions, et {count2} diffèrent.',
  ],
  [
    'The message has a character that its character set lacks.',
    'El mensaje tiene un carácter que no existe en su juego de caracteres.',
    'Le message contient un caractère absent de son jeu de caractères.',
  ],
  [
    "Name another in MSH-18, or in the source's characterSet.",
    'Indique otro en MSH-18 o en los datos del emisor.',
    'Indiquez-en un autre dans MSH-18 ou dans la fiche de l’émetteur.',
  ],
  [
    'This message cannot be mended.',
    'Este mensaje no puede corregirse.',
    'Ce message ne peut pas être corrigé.',
  ],
  [
    'That is another dead letter, since mended.',
    'Ese es otro mensaje rechazado, que ya se corrigió.',
    'Il s’agit d’un autre message refusé, corrigé depuis.',
  ],
  [
    'The sample is over the limit of {count} messages.',
    'La muestra supera el límite de {count} mensajes.',
    'L’échantillon dépasse la limite de {count} messages.',
  ],
  [
    'The sample holds no message.',
    'La muestra no contiene ningún mensaje.',
    'L’échantillon ne contient aucun message.',
  ],
  [
    'MSH-3 and MSH-4 name "{application}" at "{facility}".',
    'MSH-3 y MSH-4 indican «{application}» en «{facility}».',
    'MSH-3 et MSH-4 nomment « {application} » à « {facility} ».',
  ],
  [
    'Over MLLP the message would not reach this source.',
    'Por MLLP, el mensaje no llegaría a este emisor.',
    'Par MLLP, le message ne serait pas attribué à cet émetteur.',
  ],
];
