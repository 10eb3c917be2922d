import type { Sentence } from './sentence';

/** Orders, doses, stock and psychotherapy. */
export const CARE: Sentence[] = [
  [
    'A strike cannot be struck.',
    'Una anulación no puede anularse.',
    'Une annulation ne peut pas être annulée.',
  ],
  ['Record the dose again.', 'Vuelva a registrar la dosis.', 'Enregistrez de nouveau la dose.'],
  ['The entry is already struck.', 'El registro ya está anulado.', 'La saisie est déjà annulée.'],
  [
    'Access denied',
    'Esa orden es de otra estancia.',
    'Cette prescription est celle d’un autre séjour.',
  ],
  [
    'Only a MEDICAMENTOS order can be administered',
    'Solo puede administrarse una orden de medicamentos.',
    'Seule une prescription de médicament peut être administrée.',
  ],
  [
    'Medical order must be linked to an inventory item before medication can be administered',
    'Antes de administrarla, la orden debe vincularse a un artículo del inventario.',
    'Avant toute administration, la prescription doit être liée à un article du stock.',
  ],
  [
    'until must be after from, by at most {count} hours.',
    'El periodo debe terminar después de empezar y durar {count} horas como máximo.',
    'La période doit finir après son début et durer au plus {count} heures.',
  ],
  [
    'A service holds no stock.',
    'Un servicio no tiene existencias.',
    'Un service n’a pas de stock.',
  ],
  [
    '{name} already has the code {code}.',
    '{name} ya tiene el código {code}.',
    '{name} a déjà le code {code}.',
  ],
  [
    'An order cannot end before it starts.',
    'Una orden no puede terminar antes de empezar.',
    'Une prescription ne peut pas finir avant de commencer.',
  ],
  [
    'Cannot link an item to a discontinued order',
    'No puede vincularse un artículo a una orden suspendida.',
    'Un article ne peut pas être lié à une prescription arrêtée.',
  ],
  [
    'The order has been charged for another item.',
    'La orden ya se cobró con otro artículo.',
    'La prescription a été facturée pour un autre article.',
  ],
  [
    'Discontinue it, and write a new one.',
    'Suspéndala y escriba otra.',
    'Arrêtez-la et rédigez-en une nouvelle.',
  ],
  [
    'There is already a category called {name}.',
    'Ya existe una categoría llamada {name}.',
    'Une catégorie s’appelle déjà {name}.',
  ],
  ['{name} is not active.', '{name} no está en uso.', '{name} n’est pas en service.'],
  [
    '{said} must be dated between the admission and the discharge.',
    '{said} debe tener fecha entre el ingreso y el alta.',
    '{said} doit être datée entre l’admission et la sortie.',
  ],
  [
    '{said} must be dated between the admission and now.',
    '{said} debe tener fecha entre el ingreso y ahora.',
    '{said} doit être datée entre l’admission et maintenant.',
  ],
  ['A dose', 'Una dosis', 'Une dose'],
  ['An activity', 'Una actividad', 'Une activité'],
  [
    'Cannot {action} for a {status} admission',
    'No puede hacerse en una estancia con el estado «{status}».',
    'C’est impossible pour un séjour au statut « {status} ».',
  ],
  [
    'Cannot administer medication for a discontinued order',
    'No puede administrarse una orden suspendida.',
    'Une prescription arrêtée ne peut pas être administrée.',
  ],
  [
    "Cannot administer medication outside the order's dates",
    'No puede administrarse fuera de las fechas de la orden.',
    'L’administration est impossible hors des dates de la prescription.',
  ],
  [
    'Only an exit can be returned.',
    'Solo puede devolverse una salida.',
    'Seule une sortie de stock peut être retournée.',
  ],
  [
    'Only {count} of those {count2} can still be returned.',
    'De esas {count2} unidades solo pueden devolverse {count}.',
    'Sur ces {count2} unités, seules {count} peuvent encore être retournées.',
  ],
  [
    'No exit of that item for that stay has so many left to return.',
    'Ninguna salida de ese artículo para esa estancia tiene tantas unidades por devolver.',
    'Aucune sortie de cet article pour ce séjour n’a autant d’unités à retourner.',
  ],
  [
    'Use inventoryReturn for each exit.',
    'Devuelva cada salida por separado.',
    'Retournez chaque sortie séparément.',
    'Return each exit by itself.',
  ],
  ['{name} is archived.', '{name} está archivado.', '{name} est archivé.'],
  [
    'Insufficient stock for {name}',
    'No hay existencias suficientes de {name}.',
    'Le stock de {name} est insuffisant.',
  ],
  [
    'Stock cannot pass {count} units.',
    'Las existencias no pueden superar {count} unidades.',
    'Le stock ne peut pas dépasser {count} unités.',
  ],
  ['The dose is {said}.', 'La dosis es {said}.', 'La dose est {said}.'],
  [
    'close to another of the same item',
    'muy próxima a otra del mismo artículo',
    'très proche d’une autre du même article',
  ],
  ['unusually large', 'inusualmente alta', 'inhabituellement élevée'],
  ['Check it, and confirm it.', 'Compruébela y confírmela.', 'Vérifiez-la, puis confirmez-la.'],
];
