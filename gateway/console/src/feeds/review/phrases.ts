import { phrases } from '@/locale/language';
import { FEED_WORDS } from '../phrases';

export const t = phrases({
  ...FEED_WORDS,
  flags: ['Flags', 'Avisos', 'Signalements'],
  flag: ['Flag', 'Aviso', 'Signalement'],
  raised: ['Raised', 'Fecha', 'Signalé'],
  resolvedBy: ['Resolved by', 'Resuelto por', 'Clos par'],
  noFlags: [
    'No flag to show. A stay is flagged when it was accepted but looks wrong.',
    'No hay avisos que mostrar. Una estancia se señala cuando se aceptó pero parece errónea.',
    'Aucun signalement à afficher. Un séjour est signalé quand il est accepté mais semble faux.',
  ],
  flagEffect: [
    'The flag is closed, and the stay does not change. If the stay is wrong, have it corrected instead.',
    'El aviso se cierra y la estancia no cambia. Si la estancia es errónea, haga que la corrijan.',
    'Le signalement est clos, et le séjour ne change pas. S’il est faux, faites-le plutôt corriger.',
  ],
  releasesInvoice: [
    'The stay is taken to be right as it stands, and its invoice no longer waits for this. If the stay is wrong, have it corrected instead.',
    'La estancia se da por buena tal como está, y su factura ya no espera por esto. Si es errónea, haga que la corrijan.',
    'Le séjour est tenu pour juste en l’état, et sa facture n’attend plus. S’il est faux, faites-le plutôt corriger.',
  ],
  conflicts: ['Conflicts', 'Conflictos', 'Conflits'],
  noConflicts: [
    'No conflict to show. One arises when a message disagrees with a record that is kept as it is.',
    'No hay conflictos que mostrar. Surge uno cuando un mensaje contradice un dato que se conserva.',
    'Aucun conflit à afficher. Il en naît un quand un message contredit une donnée que l’on garde.',
  ],
  DEMOGRAPHIC_MISMATCH: [
    'The patient’s details differ',
    'Los datos del paciente difieren',
    'L’identité du patient diffère',
  ],
  DUPLICATE_VISIT: [
    'Its visit number came for another patient',
    'Su número de episodio llegó para otro paciente',
    'Son numéro de venue est arrivé pour un autre patient',
  ],
  detail: ['Detail', 'Dato', 'Donnée'],
  keepOurs: ['Keep ours', 'Conservar los nuestros', 'Garder les nôtres'],
  keepEffect: [
    'The patient’s record stays as it is.',
    'La historia del paciente no cambia.',
    'Le dossier du patient reste tel quel.',
  ],
  takeTheirs: ['Take theirs', 'Tomar los suyos', 'Prendre les leurs'],
  takeEffect: [
    'The patient gets the hospital system’s details. The old ones stay in the record’s history.',
    'El paciente recibe los datos del sistema del hospital. Los anteriores quedan en el historial.',
    'Le patient prend les données du système de l’hôpital. Les anciennes restent dans l’historique.',
  ],
  visitEffect: [
    'The conflict is closed. Its message stays among the dead letters, to be mended or resolved.',
    'El conflicto se cierra. Su mensaje sigue entre los rechazados, para corregirlo o resolverlo.',
    'Le conflit est clos. Son message reste parmi les refusés, à corriger ou à clore.',
  ],
  UNKNOWN_DOCTOR: ['Unknown doctor', 'Médico desconocido', 'Médecin inconnu'],
  UNKNOWN_LOCATION: ['Unknown place', 'Lugar desconocido', 'Lieu inconnu'],
  BED_OCCUPIED: ['Bed already taken', 'Cama ya ocupada', 'Lit déjà occupé'],
  UNKNOWN_FINANCIAL_CLASS: [
    'Unknown financial class',
    'Clase financiera desconocida',
    'Classe financière inconnue',
  ],
  MOVEMENT_OUTSIDE_STAY: [
    'Movement outside the stay',
    'Movimiento fuera de la estancia',
    'Mouvement hors du séjour',
  ],
  DATED_IN_FUTURE: ['Dated in the future', 'Con fecha futura', 'Daté dans le futur'],
  CANCELLED_TRANSFER_ASSUMED: [
    'Unclear which transfer was cancelled',
    'No se sabe qué traslado se anuló',
    'Transfert annulé incertain',
  ],
  MESSAGE_OUT_OF_DATE: ['Message out of date', 'Mensaje desfasado', 'Message périmé'],
  INPATIENT_NOT_ADMITTED: [
    'Inpatient never admitted',
    'Hospitalizado sin ingreso',
    'Hospitalisé sans admission',
  ],
  OVERLAPPING_STAYS: ['Overlapping stays', 'Estancias solapadas', 'Séjours qui se chevauchent'],
  SAME_STAY: [
    'Two stays may be one',
    'Dos estancias pueden ser una',
    'Deux séjours n’en font peut-être qu’un',
  ],
  BED_TYPE_GUESSED: ['Bed type guessed', 'Tipo de cama supuesto', 'Type de lit supposé'],
  CONFLICTING_TRANSFERS: [
    'Conflicting transfers',
    'Traslados contradictorios',
    'Transferts contradictoires',
  ],
  LEAVE_UNCLEAR: ['Leave unclear', 'Permiso dudoso', 'Permission incertaine'],
  UPDATE_DISAGREES: [
    'An update disagrees',
    'Una actualización discrepa',
    'Mise à jour discordante',
  ],
  IDENTITY_UNCERTAIN: ['Identity uncertain', 'Identidad dudosa', 'Identité incertaine'],
  MESSAGE_NOT_APPLIED: ['Message not applied', 'Mensaje sin aplicar', 'Message non appliqué'],
  MESSAGE_DAMAGED: ['Message damaged', 'Mensaje dañado', 'Message abîmé'],
  TEST_MESSAGE: ['Test message', 'Mensaje de prueba', 'Message de test'],
});
