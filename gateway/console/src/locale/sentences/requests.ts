import type { Sentence } from './sentence';

/** Signing in, outages, and what any request may be told. */
export const REQUESTS: Sentence[] = [
  ['Too many requests.', 'Demasiadas solicitudes.', 'Trop de demandes.'],
  ['Try again in {count} s.', 'Reinténtelo dentro de {count} s.', 'Réessayez dans {count} s.'],
  ['Try again.', 'Vuelva a intentarlo.', 'Réessayez.'],
  [
    'The token must name {said} in the claim {path}.',
    'El token debe indicar {said} en el atributo {path}.',
    'Le jeton doit indiquer {said} dans l’attribut {path}.',
  ],
  ['its user', 'su usuario', 'son utilisateur'],
  ['its roles', 'sus roles', 'ses rôles'],
  ['one tenant', 'una sola organización', 'une seule organisation'],
  [
    'Send a token in the header "Authorization: Bearer TOKEN".',
    'Debe identificarse.',
    'Vous devez vous connecter.',
  ],
  [
    'Your roles do not have the permission {permission}.',
    'Sus roles no tienen el permiso {permission}.',
    'Vos rôles n’ont pas l’autorisation {permission}.',
  ],
  ['The token has expired.', 'El token ha caducado.', 'Le jeton a expiré.'],
  [
    'The signing keys cannot be fetched.',
    'No se pueden obtener las claves de firma.',
    'Les clés de signature sont inaccessibles.',
  ],
  ['The token is not valid.', 'El token no es válido.', 'Le jeton n’est pas valide.'],
  [
    'The service is recovering from a restore or a failover.',
    'El servicio se recupera de una restauración o de una conmutación.',
    'Le service se remet d’une restauration ou d’une bascule.',
  ],
  [
    'This would take an amount or a count past its limit.',
    'Un importe o una cantidad superaría su límite.',
    'Un montant ou une quantité dépasserait sa limite.',
  ],
  [
    'Ask for smaller pages, or for fewer lists within lists.',
    'Pida menos datos a la vez.',
    'Demandez moins de données à la fois.',
  ],
  [
    'The answer is too large.',
    'La respuesta es demasiado grande.',
    'La réponse est trop volumineuse.',
  ],
  [
    'The Idempotency-Key must be at most {count} characters.',
    'La clave de idempotencia admite {count} caracteres como máximo.',
    'La clé d’idempotence est limitée à {count} caractères.',
  ],
  [
    'This Idempotency-Key was already used for a different request.',
    'El primer intento se registró con otros valores.',
    'Le premier essai a été enregistré avec d’autres valeurs.',
  ],
  ['The server is starting.', 'El servidor se está iniciando.', 'Le serveur démarre.'],
  ['There is nothing here.', 'Aquí no hay nada.', 'Il n’y a rien ici.'],
  ['Use {method}.', 'Use {method}.', 'Utilisez {method}.'],
  [
    'The request body is over the limit of {count} bytes.',
    'La solicitud supera el límite de {count} bytes.',
    'La demande dépasse la limite de {count} octets.',
  ],
  [
    'The request ended early.',
    'La solicitud llegó incompleta.',
    'La demande est arrivée incomplète.',
  ],
  [
    'The request body is not valid JSON.',
    'La solicitud no es JSON válido.',
    'La demande n’est pas du JSON valide.',
  ],
  [
    'Give exactly one of {fields}.',
    'Indique solo uno de estos datos: {fields}.',
    'Renseignez un seul de ces champs : {fields}.',
  ],
  [
    'The {service} service is not answering.',
    'El servicio {service} no responde.',
    'Le service {service} ne répond pas.',
  ],
  [
    'Something went wrong on our side.',
    'Ha ocurrido un fallo en el servidor.',
    'Le serveur a rencontré une erreur.',
  ],
  ['It has been logged.', 'Ha quedado registrado.', 'Elle a été consignée.'],
  [
    "The database's disk is full.",
    'El disco de la base de datos está lleno.',
    'Le disque de la base de données est plein.',
  ],
  [
    'The database is read-only, as after a failover.',
    'La base de datos está en solo lectura, como tras una conmutación.',
    'La base de données est en lecture seule, comme après une bascule.',
  ],
  [
    'The database has no connection to spare.',
    'La base de datos no tiene conexiones libres.',
    'La base de données n’a plus de connexion libre.',
  ],
  [
    'The database is not answering.',
    'La base de datos no responde.',
    'La base de données ne répond pas.',
  ],
  [
    "The event's body was dropped under the retention setting.",
    'El contenido del evento se eliminó al vencer su plazo de conservación.',
    'Le contenu de l’événement a été supprimé à la fin de sa durée de conservation.',
  ],
  [
    'It has to be published again.',
    'Hay que volver a publicarlo.',
    'Il faut le publier à nouveau.',
  ],
  [
    'The event failed again, and stays parked.',
    'El evento ha vuelto a fallar y sigue apartado.',
    'L’événement a de nouveau échoué et reste de côté.',
  ],
  [
    'The parked event is already resolved.',
    'El evento apartado ya está resuelto.',
    'L’événement mis de côté est déjà clos.',
  ],
  ['There was no answer ({cause}).', 'No hubo respuesta ({cause}).', 'Aucune réponse ({cause}).'],
  [
    'This server is not allowed to call that host.',
    'Este servidor no tiene permitido llamar a ese equipo.',
    'Ce serveur n’est pas autorisé à appeler cet hôte.',
  ],
  ['The answer was HTTP {code}.', 'La respuesta fue HTTP {code}.', 'La réponse était HTTP {code}.'],
  [
    'No mail server is set up.',
    'No hay servidor de correo configurado.',
    'Aucun serveur de messagerie n’est configuré.',
  ],
  [
    'The operator can set SMTP_URL and MAIL_FROM.',
    'El operador puede definir SMTP_URL y MAIL_FROM.',
    'L’exploitant peut définir SMTP_URL et MAIL_FROM.',
  ],
  [
    'The mail server answered {code}.',
    'El servidor de correo respondió {code}.',
    'Le serveur de messagerie a répondu {code}.',
  ],
  [
    'The mail server did not answer ({cause}).',
    'El servidor de correo no respondió ({cause}).',
    'Le serveur de messagerie n’a pas répondu ({cause}).',
  ],
  [
    'The recipient is not an e-mail address.',
    'El destinatario no es una dirección de correo.',
    'Le destinataire n’est pas une adresse e-mail.',
  ],
];
