import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  showRead: ['Include those read', 'Incluir las leídas', 'Inclure celles qui sont lues'],
  markRead: ['Mark as read', 'Marcar como leída', 'Marquer comme lue'],
  message: ['Message', 'Mensaje', 'Message'],
  none: ['Nothing for you here.', 'No hay nada para usted.', 'Rien pour vous ici.'],
});
