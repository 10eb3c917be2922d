import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

/** What several of the feeds' screens say. */
export const FEED_WORDS = {
  ...WORDS,
  retry: ['Retry', 'Reintentar', 'Relancer'],
  resolve: ['Resolve', 'Resolver', 'Clore'],
  content: ['The message as it came', 'El mensaje tal como llegó', 'Le message tel que reçu'],
  showResolved: ['Show those resolved', 'Mostrar los resueltos', 'Afficher ceux qui sont clos'],
  sender: ['Sender', 'Emisor', 'Émetteur'],
  message: ['Message', 'Mensaje', 'Message'],
  deadLetter: ['Dead letter', 'Mensaje rechazado', 'Message refusé'],
  lines: ['Lines', 'Líneas', 'Lignes'],
  ours: ['Here', 'Aquí', 'Ici'],
  theirs: ['In the hospital system', 'En el sistema del hospital', 'Dans le système de l’hôpital'],
} as const;

export const t = phrases({
  ...FEED_WORDS,
  resolveEventEffect: [
    'The event leaves this list without being handled. Nothing is billed or waived: a charge that it carried stays under Missed charges.',
    'El evento sale de esta lista sin procesarse. No se factura ni se condona nada: si traía un cargo, sigue entre los cargos omitidos.',
    'L’événement quitte cette liste sans être traité. Rien n’est facturé ni abandonné : les frais qu’il portait restent parmi les frais oubliés.',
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
