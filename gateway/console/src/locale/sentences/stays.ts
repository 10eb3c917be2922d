import type { Sentence } from './sentence';

/** Patients and stays: refusals, and the doubts that ADT raises. */
export const STAYS: Sentence[] = [
  [
    'A patient with this MRN already exists.',
    'Ya existe un paciente con este número de historia.',
    'Un patient a déjà ce numéro de dossier.',
  ],
  [
    'The register has no type for any bed of this stay that lacks one.',
    'El registro no tiene tipo para ninguna de las camas sin tipo de esta estancia.',
    'Le registre n’a de type pour aucun des lits sans type de ce séjour.',
  ],
  [
    'A stay with this visit number already exists.',
    'Ya existe una estancia con este número de episodio.',
    'Un séjour a déjà ce numéro de venue.',
  ],
  [
    'The time is outside the stay.',
    'La hora queda fuera de la estancia.',
    'Cette heure est en dehors du séjour.',
  ],
  [
    'The patient is already on leave at that time, or goes on leave again with no return.',
    'El paciente ya está de permiso a esa hora, o vuelve a salir sin haber regresado.',
    'Le patient est déjà en permission à cette heure, ou repart sans être rentré.',
  ],
  [
    'The patient is not on leave at that time.',
    'El paciente no está de permiso a esa hora.',
    'Le patient n’est pas en permission à cette heure.',
  ],
  [
    'The patient has gone on leave since.',
    'El paciente ha salido de permiso después.',
    'Le patient est reparti en permission depuis.',
  ],
  ['Cancel that leave first.', 'Anule primero ese permiso.', 'Annulez d’abord cette permission.'],
  [
    'The stay has no return to cancel.',
    'La estancia no tiene ningún regreso que anular.',
    'Le séjour n’a aucun retour à annuler.',
  ],
  [
    'The stay has no leave to cancel.',
    'La estancia no tiene ningún permiso que anular.',
    'Le séjour n’a aucune permission à annuler.',
  ],
  [
    'The stay has no transfer to cancel.',
    'La estancia no tiene ningún traslado que anular.',
    'Le séjour n’a aucune mutation à annuler.',
  ],
  [
    'The stay has no discharge to cancel.',
    'La estancia no tiene ningún alta que anular.',
    'Le séjour n’a aucune sortie à annuler.',
  ],
  [
    'The stay has no {movement} to cancel.',
    'La estancia no tiene ese movimiento que anular ({movement}).',
    'Le séjour n’a pas ce mouvement à annuler ({movement}).',
  ],
  [
    'The stay has no discharge to correct.',
    'La estancia no tiene ningún alta que corregir.',
    'Le séjour n’a aucune sortie à corriger.',
  ],
  [
    "The stay is already that patient's.",
    'La estancia ya es de ese paciente.',
    'Le séjour est déjà celui de ce patient.',
  ],
  [
    'A stay can have at most {count} movements.',
    'Una estancia admite {count} movimientos como máximo.',
    'Un séjour compte au plus {count} mouvements.',
  ],
  [
    'A stay can have at most {count} departures and returns.',
    'Una estancia admite {count} salidas y regresos como máximo.',
    'Un séjour compte au plus {count} départs et retours.',
  ],
  ['The admission has been cancelled.', 'El ingreso se ha anulado.', 'L’admission a été annulée.'],
  [
    'The stay is already discharged.',
    'La estancia ya tiene el alta.',
    'La sortie est déjà enregistrée.',
  ],
  [
    'The discharge cannot be before the admission.',
    'El alta no puede ser anterior al ingreso.',
    'La sortie ne peut pas précéder l’admission.',
  ],
  [
    'A stay cannot last more than {count} years.',
    'Una estancia no puede durar más de {count} años.',
    'Un séjour ne peut pas durer plus de {count} ans.',
  ],
  [
    'The stay is already discharged, and {time} is not given as a time of discharge.',
    'La estancia ya tiene el alta, y {time} no consta como hora de alta.',
    'La sortie est déjà enregistrée, et {time} n’est pas donné comme heure de sortie.',
  ],
  [
    'The visit was discharged at {time}, before this registration.',
    'El episodio se cerró el {time}, antes de este registro.',
    'La venue a pris fin le {time}, avant cet enregistrement.',
  ],
  [
    'A new visit needs a visit number of its own.',
    'Un episodio nuevo necesita su propio número.',
    'Une nouvelle venue doit avoir son propre numéro.',
  ],
  [
    'The visit has not been admitted.',
    'El episodio no tiene ingreso.',
    'La venue n’a pas fait l’objet d’une admission.',
  ],
  [
    'A patient cannot be merged into itself.',
    'Un paciente no puede fusionarse consigo mismo.',
    'Un dossier ne peut pas être fusionné avec lui-même.',
  ],
  [
    'The duplicate has already been merged into another patient.',
    'El duplicado ya se fusionó con otro paciente.',
    'Le doublon a déjà été fusionné avec un autre dossier.',
  ],
  ['The {said} is already resolved.', 'Ya se ha resuelto: {said}.', 'C’est déjà clos : {said}.'],
  ['review flag', 'aviso de revisión', 'signalement'],
  ['conflict', 'conflicto', 'conflit'],
  [
    'If the two patients are one, merge them and retry the dead letter.',
    'Si los dos pacientes son el mismo, fusiónelos y reintente el mensaje rechazado.',
    'S’il s’agit du même patient, fusionnez les dossiers et relancez le message refusé.',
  ],
  [
    'The patient was not known, and has been registered.',
    'El paciente no constaba y se ha registrado.',
    'Le patient était inconnu et a été enregistré.',
  ],
  [
    'The MRN came under a new assigning authority, with another family name or birth date.',
    'El número de historia llegó con otra autoridad emisora, y con otro apellido u otra fecha de nacimiento.',
    'Le numéro de dossier est arrivé sous une autre autorité, avec un autre nom ou une autre date de naissance.',
  ],
  [
    'It was taken for the same patient.',
    'Se ha tomado por el mismo paciente.',
    'Il a été attribué au même patient.',
  ],
  [
    "The stay overlaps the patient's stay {visit} by more than a day, so those days are billed twice.",
    'La estancia se solapa más de un día con la estancia {visit} del paciente, y esos días se facturan dos veces.',
    'Le séjour chevauche de plus d’un jour le séjour {visit} du patient : ces jours sont facturés deux fois.',
  ],
  [
    'A message says that this stay and {visit} are one.',
    'Un mensaje dice que esta estancia y {visit} son la misma.',
    'Un message indique que ce séjour et {visit} n’en font qu’un.',
  ],
  [
    'Cancel the one that should not be billed.',
    'Anule la que no deba facturarse.',
    'Annulez celui qui ne doit pas être facturé.',
  ],
  [
    'The financial class {code} is not in the settings.',
    'La clase financiera {code} no figura en los ajustes.',
    'La classe financière {code} ne figure pas dans les paramètres.',
  ],
  [
    'The patient was transferred as an inpatient, but the visit is only registered.',
    'El paciente se trasladó como hospitalizado, pero el episodio solo está registrado.',
    'Le patient a été muté comme hospitalisé, mais la venue est seulement enregistrée.',
  ],
  [
    'The patient is said to be an inpatient, but the visit is only registered.',
    'El paciente consta como hospitalizado, pero el episodio solo está registrado.',
    'Le patient est dit hospitalisé, mais la venue est seulement enregistrée.',
  ],
  [
    'It earns no room days until an A01 or A06.',
    'No genera días de estancia hasta un A01 o un A06.',
    'Aucune journée n’est facturée avant un A01 ou un A06.',
  ],
  [
    'The movement at {time} is outside the stay, and is not billed.',
    'El movimiento del {time} queda fuera de la estancia y no se factura.',
    'Le mouvement du {time} est en dehors du séjour et n’est pas facturé.',
  ],
  [
    'The time {time} is in the future, and is billed as it stands.',
    'La fecha {time} es futura y se factura tal cual.',
    'La date du {time} est dans le futur et est facturée telle quelle.',
  ],
  [
    'No bed type is known for the ward {ward}, so it is billed as general.',
    'No se conoce el tipo de cama de la sala {ward}, así que se factura como general.',
    'Le type de lit de l’unité {ward} est inconnu : elle est facturée en chambre standard.',
  ],
  [
    'The transfers at {time} go to different bed types: {statuses}.',
    'Los traslados del {time} van a tipos de cama distintos: {statuses}.',
    'Les mutations du {time} mènent à des types de lit différents : {statuses}.',
  ],
  [
    'No transfer was made at {time}, so the one at {time2} has been cancelled.',
    'No hubo traslado el {time}, así que se ha anulado el del {time2}.',
    'Aucune mutation n’a eu lieu le {time} : celle du {time2} a été annulée.',
  ],
  [
    'An A08 gives the admission as {time}, which was not applied.',
    'Un A08 sitúa el ingreso el {time}, y no se ha aplicado.',
    'Un A08 date l’admission du {time}, ce qui n’a pas été appliqué.',
  ],
  [
    'An A08 gives the discharge as {time}, which was not applied.',
    'Un A08 sitúa el alta el {time}, y no se ha aplicado.',
    'Un A08 date la sortie du {time}, ce qui n’a pas été appliqué.',
  ],
  [
    'An A08 gives a discharge at {time}, but the stay is open.',
    'Un A08 indica un alta el {time}, pero la estancia sigue abierta.',
    'Un A08 indique une sortie le {time}, mais le séjour est en cours.',
  ],
  ['An A03 may be missing.', 'Puede faltar un A03.', 'Il manque peut-être un A03.'],
  [
    'An A08 puts the patient in {bed}, a bed of another type.',
    'Un A08 sitúa al paciente en {bed}, una cama de otro tipo.',
    'Un A08 place le patient en {bed}, un lit d’un autre type.',
  ],
  ['An A02 may be missing.', 'Puede faltar un A02.', 'Il manque peut-être un A02.'],
  [
    'The doctor {code} is not in the register.',
    'El médico {code} no figura en el registro.',
    'Le médecin {code} ne figure pas au registre.',
  ],
  [
    'The location {bed} is not in the register.',
    'La ubicación {bed} no figura en el registro.',
    'L’emplacement {bed} ne figure pas au registre.',
  ],
  [
    'The return at {time} follows no leave.',
    'El regreso del {time} no sigue a ningún permiso.',
    'Le retour du {time} ne suit aucune permission.',
  ],
  [
    'The leave at {time} follows one that has no return.',
    'El permiso del {time} sigue a otro sin regreso.',
    'La permission du {time} en suit une sans retour.',
  ],
  [
    'The leave at {time} is outside the stay, and does not count.',
    'El permiso del {time} queda fuera de la estancia y no cuenta.',
    'La permission du {time} est en dehors du séjour et ne compte pas.',
  ],
  [
    'The message is dated before the admission was cancelled, so the stay remains cancelled.',
    'El mensaje es anterior a la anulación del ingreso, así que la estancia sigue anulada.',
    'Le message est antérieur à l’annulation de l’admission : le séjour reste annulé.',
  ],
  [
    'The correction of {time} was not applied.',
    'La corrección del {time} no se ha aplicado.',
    'La correction du {time} n’a pas été appliquée.',
  ],
  [
    'A training or debugging message (MSH-11) was applied, from a sender that is in production.',
    'Se aplicó un mensaje de formación o de depuración (MSH-11) de un emisor en producción.',
    'Un message de formation ou de test (MSH-11) a été appliqué, alors que son émetteur est en production.',
  ],
  [
    'A training or debugging message (MSH-11) cancelled the stay, from a sender that is in production.',
    'Un mensaje de formación o de depuración (MSH-11) de un emisor en producción anuló la estancia.',
    'Un message de formation ou de test (MSH-11) a annulé le séjour, alors que son émetteur est en production.',
  ],
];
