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
  resolveEventEffect: [
    'The event leaves this list without being handled. Nothing is billed or waived: a charge that it carried stays under Missed charges.',
    'El evento sale de esta lista sin procesarse. No se factura ni se condona nada: si traía un cargo, sigue entre los cargos omitidos.',
    'L’événement quitte cette liste sans être traité. Rien n’est facturé ni abandonné : les frais qu’il portait restent parmi les frais oubliés.',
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
    'An event is parked when it keeps failing. Mend the cause and retry it, or resolve it with a note if it will never be handled.',
    'Un evento se aparta cuando falla repetidamente. Corrija la causa y reinténtelo, o resuélvalo con una nota si nunca se va a procesar.',
    'Un événement est mis de côté quand il échoue sans cesse. Corrigez la cause et relancez-le, ou fermez-le avec une note s’il ne sera jamais traité.',
  ],
  pharmacy: ['Pharmacy', 'Farmacia', 'Pharmacie'],
  claims: ['Claims', 'Solicitudes RAMQ', 'Demandes RAMQ'],
});
