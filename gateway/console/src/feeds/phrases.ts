import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  retry: ['Retry', 'Reintentar', 'Relancer'],
  resolve: ['Resolve', 'Resolver', 'Clore'],
  resolveEffect: [
    'The message is closed without being applied.',
    'El mensaje se cierra sin aplicarse.',
    'Le message est clos sans être appliqué.',
  ],
  content: ['The message as it came', 'El mensaje tal como llegó', 'Le message tel que reçu'],
  attempts: ['Attempts: {count}', 'Intentos: {count}', 'Essais : {count}'],
  showResolved: ['Show those resolved', 'Mostrar los resueltos', 'Afficher ceux qui sont clos'],
  noLetters: [
    'No refused message to show.',
    'No hay mensajes rechazados que mostrar.',
    'Aucun message refusé à afficher.',
  ],
  noEvents: [
    'No parked event to show.',
    'No hay eventos apartados que mostrar.',
    'Aucun événement de côté à afficher.',
  ],
  parked: [
    'An event is parked when it keeps failing. Mend the cause and retry it: it is resolved once it has been handled.',
    'Un evento se aparta cuando falla repetidamente. Corrija la causa y reinténtelo: queda resuelto al procesarse.',
    'Un événement est mis de côté quand il échoue sans cesse. Corrigez la cause et relancez-le : il est clos une fois traité.',
  ],
  pharmacy: ['Pharmacy', 'Farmacia', 'Pharmacie'],
  claims: ['Claims', 'Solicitudes RAMQ', 'Demandes RAMQ'],
});
