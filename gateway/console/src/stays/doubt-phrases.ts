import { phrases } from '@/locale/language';

/** What each kind of review flag means for the bill, and what to do about it. */
export const t = phrases({
  UNKNOWN_DOCTOR: [
    'The attending doctor is not in the register. Correct the code, or have the doctor registered.',
    'El médico tratante no está en el registro. Corrija el código o pida que lo registren.',
    'Le médecin traitant est absent du registre. Corrigez le code, ou faites-le inscrire.',
  ],
  UNKNOWN_LOCATION: [
    'The bed is not in the register. Correct the bed, or have it registered.',
    'La cama no está en el registro. Corríjala o pida que la registren.',
    'Le lit est absent du registre. Corrigez-le, ou faites-le inscrire.',
  ],
  BED_OCCUPIED: [
    'Another patient was in this bed. A transfer or a discharge may be missing.',
    'Otro paciente ocupaba esta cama. Puede faltar un traslado o un alta.',
    'Un autre patient occupait ce lit. Il manque peut-être un transfert ou une sortie.',
  ],
  UNKNOWN_FINANCIAL_CLASS: [
    'The financial class is not one that the hospital uses, so the tariff may be wrong. Correct the admission.',
    'El hospital no usa esta clase financiera, y la tarifa puede ser errónea. Corrija el ingreso.',
    'L’hôpital n’emploie pas cette classe financière : le tarif peut être faux. Corrigez l’admission.',
  ],
  MOVEMENT_OUTSIDE_STAY: [
    'A movement is dated outside the stay, and is not billed. Correct the stay’s times, or cancel the transfer.',
    'Un movimiento tiene fecha fuera de la estancia y no se factura. Corrija las horas o anule el traslado.',
    'Un mouvement est daté hors du séjour et n’est pas facturé. Corrigez les heures, ou annulez le transfert.',
  ],
  DATED_IN_FUTURE: [
    'A time is more than a day ahead, and is billed as it stands. Correct it.',
    'Una hora está más de un día en el futuro y se factura tal cual. Corríjala.',
    'Une heure est à plus d’un jour dans le futur, et facturée telle quelle. Corrigez-la.',
  ],
  CANCELLED_TRANSFER_ASSUMED: [
    'A cancellation matched no transfer, so the one before it was taken back. Check the timeline.',
    'Una anulación no coincidía con ningún traslado y se anuló el anterior. Revise la cronología.',
    'Une annulation ne visait aucun transfert : le précédent a été annulé. Vérifiez la chronologie.',
  ],
  MESSAGE_OUT_OF_DATE: [
    'A message was older than what it would undo, and was ignored. Check the timeline.',
    'Un mensaje era anterior a lo que anulaba y se ignoró. Revise la cronología.',
    'Un message était antérieur à ce qu’il annulait, et a été ignoré. Vérifiez la chronologie.',
  ],
  INPATIENT_NOT_ADMITTED: [
    'The patient is said to be an inpatient, but was never admitted, so no room is billed. Change the class.',
    'Consta como hospitalizado, pero nunca ingresó, y no se factura habitación. Cambie la clase.',
    'Le patient est dit hospitalisé sans avoir été admis : aucune chambre n’est facturée. Changez la classe.',
  ],
  OVERLAPPING_STAYS: [
    'The patient has two stays at once, so some days are billed twice. Cancel one, or correct its times.',
    'El paciente tiene dos estancias a la vez y hay días facturados dos veces. Anule una o corrija sus horas.',
    'Le patient a deux séjours à la fois : des journées sont facturées deux fois. Annulez-en un, ou corrigez ses heures.',
  ],
  SAME_STAY: [
    'The hospital system says that this stay and another are one. Cancel one of them.',
    'El sistema del hospital dice que esta estancia y otra son la misma. Anule una.',
    'Selon le système de l’hôpital, ce séjour et un autre n’en font qu’un. Annulez-en un.',
  ],
  BED_TYPE_GUESSED: [
    'The bed has no known type, so it is billed as general. Correct the bed, or apply the register once it has the ward.',
    'La cama no tiene tipo conocido y se factura como general. Corríjala, o aplique el registro cuando incluya la sala.',
    'Le lit n’a pas de type connu : il est facturé en lit commun. Corrigez-le, ou appliquez le registre une fois l’unité inscrite.',
  ],
  CONFLICTING_TRANSFERS: [
    'Two transfers at the same time go to beds of different types. Cancel the wrong one.',
    'Dos traslados a la misma hora van a camas de distinto tipo. Anule el erróneo.',
    'Deux transferts à la même heure mènent à des lits de types différents. Annulez le mauvais.',
  ],
  LEAVE_UNCLEAR: [
    'A leave and its return do not fit together. Record the missing one, or cancel the stray one.',
    'Un permiso y su regreso no concuerdan. Registre el que falta o anule el que sobra.',
    'Une permission et son retour ne concordent pas. Saisissez ce qui manque, ou annulez ce qui est en trop.',
  ],
  UPDATE_DISAGREES: [
    'The hospital system gives another time or bed than this stay has. A transfer or a discharge may be missing.',
    'El sistema del hospital da otra hora u otra cama. Puede faltar un traslado o un alta.',
    'Le système de l’hôpital donne une autre heure ou un autre lit. Il manque peut-être un transfert ou une sortie.',
  ],
  IDENTITY_UNCERTAIN: [
    'The stay may be another person’s. Check the name and the date of birth, and move it if so.',
    'La estancia puede ser de otra persona. Compruebe nombre y fecha de nacimiento, y cámbiela de paciente si es así.',
    'Le séjour est peut-être celui d’une autre personne. Vérifiez nom et date de naissance, et réattribuez-le au besoin.',
  ],
  MESSAGE_NOT_APPLIED: [
    'A message about this stay could not be applied. Check the timeline, and enter what it lacks.',
    'No se pudo aplicar un mensaje sobre esta estancia. Revise la cronología y registre lo que falte.',
    'Un message sur ce séjour n’a pas pu être appliqué. Vérifiez la chronologie, et saisissez ce qui manque.',
  ],
  MESSAGE_DAMAGED: [
    'Part of a message could not be read. Check the stay’s times and bed.',
    'No se pudo leer parte de un mensaje. Revise las horas y la cama.',
    'Une partie d’un message était illisible. Vérifiez les heures et le lit.',
  ],
  TEST_MESSAGE: [
    'The stay came from a test message. Cancel it if the patient is not real.',
    'La estancia viene de un mensaje de prueba. Anúlela si el paciente no es real.',
    'Le séjour vient d’un message de test. Annulez-le si le patient est fictif.',
  ],
});
