import { phrases } from '@/locale/language';
import { FEED_WORDS } from '../phrases';

export const t = phrases({
  ...FEED_WORDS,
  received: ['Received', 'Recibido', 'Reçu'],
  controlId: ['Control id', 'Id. de control', 'Identifiant de contrôle'],
  outcome: ['Outcome', 'Resultado', 'Résultat'],
  anyAccepted: ['All accepted', 'Todos los aceptados', 'Tous les acceptés'],
  noMessages: [
    'No accepted message matches. If it was refused, it is among the dead letters.',
    'Ningún mensaje aceptado coincide. Si se rechazó, está entre los mensajes rechazados.',
    'Aucun message accepté ne correspond. S’il a été refusé, il est parmi les messages refusés.',
  ],
  noLetters: [
    'No refused message to show.',
    'No hay mensajes rechazados que mostrar.',
    'Aucun message refusé à afficher.',
  ],
  cameBy: ['Came by', 'Llegó por', 'Arrivé par'],
  MLLP: ['MLLP', 'MLLP', 'MLLP'],
  HTTP: ['HTTP', 'HTTP', 'HTTP'],
  POLL: ['Polling', 'Sondeo', 'Interrogation'],
  FILE: ['File', 'Archivo', 'Fichier'],
  line: ['line {line}', 'línea {line}', 'ligne {line}'],
  attempts: ['Attempts: {count}', 'Intentos: {count}', 'Essais : {count}'],
  resolveEffect: [
    'The message is closed without being applied.',
    'El mensaje se cierra sin aplicarse.',
    'Le message est clos sans être appliqué.',
  ],
  mend: ['Mend', 'Corregir', 'Corriger'],
  whatChanged: [
    'What was changed, and why',
    'Qué se cambió y por qué',
    'Ce qui a changé, et pourquoi',
  ],
  mendEffect: [
    'The mended message is taken as the sender’s own, and may change a bill. The original is kept, and has no effect if it comes again.',
    'El mensaje corregido se toma como del propio emisor y puede cambiar una factura. El original se conserva, y no tendrá efecto si vuelve a llegar.',
    'Le message corrigé vaut comme venant de l’émetteur, et peut changer une facture. L’original est conservé, et reste sans effet s’il revient.',
  ],
  sendAgain: ['Send it again', 'Enviarlo de nuevo', 'Le renvoyer'],
  mended: [
    'The mended message was accepted.',
    'Se aceptó el mensaje corregido.',
    'Le message corrigé a été accepté.',
  ],
  asMended: ['The message as mended', 'El mensaje corregido', 'Le message corrigé'],
  toMended: ['Open the mended message', 'Abrir el mensaje corregido', 'Ouvrir le message corrigé'],
  refusedFor: ['First refused because', 'Motivo del rechazo', 'Motif du refus'],
  mendedBy: ['Mended by', 'Corregido por', 'Corrigé par'],
  remarks: ['Remarks: {count}', 'Observaciones: {count}', 'Remarques : {count}'],
});
