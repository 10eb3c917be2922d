import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  showClosed: [
    'Include those done or dismissed',
    'Incluir las resueltas o descartadas',
    'Inclure celles traitées ou écartées',
  ],
  dismiss: ['Dismiss', 'Descartar', 'Écarter'],
  open: ['To do', 'Pendiente', 'À traiter'],
  closed: ['Done', 'Resuelta', 'Traitée'],
  dismissed: ['Dismissed', 'Descartada', 'Écartée'],
  unregistered: ['an unregistered sender', 'un emisor no registrado', 'source inconnue'],
  message: ['Message', 'Mensaje', 'Message'],
  none: [
    'Nothing waits for you. A notification leaves this list when its work is done.',
    'No tiene nada pendiente. Una notificación sale de esta lista cuando su tarea está hecha.',
    'Rien ne vous attend. Une notification quitte cette liste quand le travail est fait.',
  ],
});
