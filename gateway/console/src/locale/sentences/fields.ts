import type { Sentence } from './sentence';

/** What is said of a field, after its name. */
export const FIELDS: Sentence[] = [
  [
    'must be the endCursor of an earlier page',
    'debe ser el cursor de una página anterior',
    'doit être le curseur d’une page précédente',
  ],
  [
    'must be the endCursor of an earlier answer',
    'debe ser el cursor de una respuesta anterior',
    'doit être le curseur d’une réponse précédente',
  ],
  [
    'must be an http or https address, without a user or password',
    'debe ser una dirección http o https, sin usuario ni contraseña',
    'doit être une adresse http ou https, sans identifiant ni mot de passe',
  ],
  [
    'must be printable ASCII with no spaces',
    'solo admite caracteres ASCII, sin espacios',
    'n’admet que des caractères ASCII, sans espace',
  ],
  [
    'must be DAY_FIRST or MONTH_FIRST',
    'debe indicar si va primero el día o el mes',
    'doit indiquer si le jour ou le mois vient en premier',
  ],
  [
    'must be an encoding such as windows-1250 or macintosh',
    'debe ser una codificación como windows-1250 o macintosh',
    'doit être un encodage tel que windows-1250 ou macintosh',
  ],
  [
    'must be at most {count} characters',
    'admite {count} caracteres como máximo',
    'admet au plus {count} caractères',
  ],
  ['must not be blank', 'no puede quedar en blanco', 'ne peut pas rester vide'],
  ['must not be empty', 'no puede quedar en blanco', 'ne peut pas rester vide'],
  ['must be at least {count}', 'debe ser {count} como mínimo', 'doit valoir au moins {count}'],
  ['must be at most {count}', 'debe ser {count} como máximo', 'doit valoir au plus {count}'],
  [
    'must be an amount such as "1500.00", with at most ten digits and two decimals',
    'debe ser un importe como «1500.00», con diez cifras y dos decimales como máximo',
    'doit être un montant tel que « 1500.00 », d’au plus dix chiffres et deux décimales',
  ],
  ['must not be negative', 'no admite valores negativos', 'n’admet pas de valeur négative'],
  [
    'must be a number such as "0.5", up to a million, with at most four decimals',
    'debe ser un número como «0.5», de hasta un millón y con cuatro decimales como máximo',
    'doit être un nombre tel que « 0.5 », d’au plus un million et quatre décimales',
  ],
  [
    'must be from {count} to {count2}',
    'debe estar entre {count} y {count2}',
    'doit être entre {count} et {count2}',
  ],
  [
    'must be in a year from {year} to {year2}',
    'debe caer entre los años {year} y {year2}',
    'doit se situer entre {year} et {year2}',
  ],
  [
    'must be a real date, written YYYY-MM-DD',
    'debe ser una fecha real, escrita AAAA-MM-DD',
    'doit être une date réelle, écrite AAAA-MM-JJ',
  ],
  [
    'must be a real time with an offset, such as "2026-01-05T12:00:00Z"',
    'debe ser una fecha y hora reales, con su zona',
    'doit être une date et une heure réelles, avec leur fuseau',
  ],
  [
    'must be an IANA zone, such as "America/Toronto"',
    'debe ser una zona IANA, como «America/Toronto»',
    'doit être un fuseau IANA, tel que « America/Toronto »',
  ],
  ['must be base64', 'debe estar en base64', 'doit être en base64'],
  [
    'must be one e-mail address',
    'debe ser una sola dirección de correo',
    'doit être une seule adresse e-mail',
  ],
  ['must be yes or no', 'debe ser «yes» o «no»', 'doit être « yes » ou « no »'],
  [
    'must not be a placeholder, such as NULL or only zeros',
    'no puede ser un valor de relleno, como NULL o solo ceros',
    'ne peut pas être une valeur factice, comme NULL ou des zéros',
  ],
  [
    'must be a language, such as "fr", "es-MX" or "Hindi"',
    'debe ser un idioma, como «fr», «es-MX» o «Hindi»',
    'doit être une langue, telle que « fr », « es-MX » ou « Hindi »',
  ],
  [
    'must be one of {values}',
    'debe ser uno de estos valores: {values}',
    'doit être l’une de ces valeurs : {values}',
  ],
  [
    'must be a place such as PV1-19 or PV1-3.2',
    'debe ser una posición como PV1-19 o PV1-3.2',
    'doit être une position telle que PV1-19 ou PV1-3.2',
  ],
  [
    'must be a character set such as "UTF-8", "8859/1" or "windows-1252"',
    'debe ser un juego de caracteres como «UTF-8», «8859/1» o «windows-1252»',
    'doit être un jeu de caractères tel que « UTF-8 », « 8859/1 » ou « windows-1252 »',
  ],
  [
    'must be a public key, such as the line in id_ed25519.pub',
    'debe ser una clave pública, como la línea de id_ed25519.pub',
    'doit être une clé publique, comme la ligne de id_ed25519.pub',
  ],
  ['must be the id of a stay', 'debe designar una estancia', 'doit désigner un séjour'],
  [
    'must not be ADJUSTMENT: use adjustmentCreate',
    'no puede ser un ajuste: añádalo como tal',
    'ne peut pas être un ajustement : saisissez-le comme tel',
  ],
  [
    'must be given with a unitPrice',
    'debe ir con un precio unitario',
    'doit s’accompagner d’un prix unitaire',
  ],
  ['must be below zero', 'debe ser menor que cero', 'doit être en dessous de zéro'],
  ['must be above zero', 'debe ser mayor que cero', 'doit être au-dessus de zéro'],
  ['must not be before from', 'no puede ser anterior al inicio', 'ne peut pas précéder le début'],
  ['must be 1 to 5, or 9', 'debe ser de 1 a 5, o 9', 'doit aller de 1 à 5, ou valoir 9'],
  [
    'must be 1 to 9, or A to G',
    'debe ser de 1 a 9, o de A a G',
    'doit aller de 1 à 9, ou de A à G',
  ],
  [
    'must be two digits, such as "01"',
    'debe tener dos cifras, como «01»',
    'doit compter deux chiffres, comme « 01 »',
  ],
  [
    "must not hold a card's whole number",
    'no puede contener el número completo de una tarjeta',
    'ne doit pas contenir un numéro de carte entier',
  ],
  [
    "must be the card's last four digits, and no more",
    'debe contener solo las cuatro últimas cifras de la tarjeta',
    'ne doit contenir que les quatre derniers chiffres de la carte',
  ],
  [
    'must be letters and digits, such as "0120"',
    'solo admite letras y cifras, como «0120»',
    'n’admet que des lettres et des chiffres, comme « 0120 »',
  ],
  [
    'must not name a department twice',
    'no puede repetir un departamento',
    'ne peut pas citer deux fois un service',
  ],
  [
    'must not name a code twice',
    'no puede repetir un código',
    'ne peut pas citer deux fois un code',
  ],
  [
    'must not name an account twice',
    'no puede repetir una cuenta',
    'ne peut pas citer deux fois un compte',
  ],
  [
    'must not name a language twice',
    'no puede repetir un idioma',
    'ne peut pas citer deux fois une langue',
  ],
  [
    'must have at most {count} entries',
    'admite {count} elementos como máximo',
    'admet au plus {count} éléments',
  ],
  [
    'must have at most {count} lines',
    'admite {count} líneas como máximo',
    'admet au plus {count} lignes',
  ],
  ['must be en, fr or es', 'debe ser en, fr o es', 'doit être en, fr ou es'],
  [
    'must be the id of a document or a payment',
    'debe designar un documento o un pago',
    'doit désigner un document ou un paiement',
  ],
  ['must be an id', 'debe ser un identificador', 'doit être un identifiant'],
  [
    'must be an ISO 4217 currency with two decimals, such as "USD"',
    'debe ser una moneda ISO 4217 con dos decimales, como «USD»',
    'doit être une devise ISO 4217 à deux décimales, telle que « USD »',
  ],
  ['must be ten digits', 'debe tener diez cifras', 'doit compter dix chiffres'],
  [
    'must be an ISO 3166 country code, such as "IN"',
    'debe ser un código de país ISO 3166, como «IN»',
    'doit être un code de pays ISO 3166, tel que « IN »',
  ],
  [
    'must be an ISO 3166 country code, such as "FR" or "GB"',
    'debe ser un código de país ISO 3166, como «FR» o «GB»',
    'doit être un code de pays ISO 3166, tel que « FR » ou « GB »',
  ],
  ['must be an object', 'debe ser un objeto', 'doit être un objet'],
  ['must be a code', 'debe ser un código', 'doit être un code'],
  [
    'must not be STRIKE: use medicationAdministrationStrike',
    'no puede ser una anulación: anule el registro en su lugar',
    'ne peut pas être une annulation : annulez plutôt la saisie',
  ],
  ['must be a whole number', 'debe ser un número entero', 'doit être un nombre entier'],
  [
    'must be a time such as "08:00"',
    'debe ser una hora como «08:00»',
    'doit être une heure telle que « 08:00 »',
  ],
  [
    'must have either times with their timeZone, or everyHours',
    'debe tener horas fijas o un intervalo en horas',
    'doit avoir des heures fixes ou un intervalle en heures',
  ],
  [
    'must be VALIDATED or MANUAL_REVIEW',
    'debe ser validada o en revisión',
    'doit être validée ou à revoir',
  ],
  [
    'must be an IBAN whose check digits are right',
    'debe ser un IBAN con dígitos de control correctos',
    'doit être un IBAN dont la clé est juste',
  ],
  [
    'must be nine digits, the last of them a right check digit',
    'debe tener nueve cifras, la última de control y correcta',
    'doit compter neuf chiffres, dont une clé juste',
  ],
  [
    'must be a VAT number whose key is right',
    'debe ser un número de IVA con la clave correcta',
    'doit être un numéro de TVA dont la clé est juste',
  ],
  [
    'must not hold NUL or broken Unicode',
    'contiene un carácter no válido',
    'contient un caractère non valide',
  ],
  [
    'must be an amount in euros, such as 1234.56 or "1 234,56"',
    'debe ser un importe en euros, como 1234.56 o «1 234,56»',
    'doit être un montant en euros, tel que 1234.56 ou « 1 234,56 »',
  ],
  [
    'must not have the key "__proto__"',
    'no puede tener la clave «__proto__»',
    'ne peut pas avoir la clé « __proto__ »',
  ],
  [
    'must be { year, montant }',
    'debe tener un año y un importe',
    'doit avoir une année et un montant',
  ],
  [
    'must be a list of { year, montant }',
    'debe ser una lista de años con su importe',
    'doit être une liste d’années avec leur montant',
  ],
  [
    'must add up to at most ten digits',
    'debe sumar diez cifras como máximo',
    'doit totaliser au plus dix chiffres',
  ],
  [
    'must have "montant" or "details"',
    'debe tener un importe o un desglose',
    'doit avoir un montant ou un détail',
  ],
  ['is missing', 'falta', 'manque'],
  ['is empty', 'está en blanco', 'est vide'],
  ['is not a number', 'no es un número', 'n’est pas un nombre'],
  ['is not a whole number', 'no es un número entero', 'n’est pas un nombre entier'],
  ['is not an amount', 'no es un importe', 'n’est pas un montant'],
  ['is not a real date', 'no es una fecha real', 'n’est pas une date réelle'],
  [
    'is {status}, and must be ACCEPTEE',
    'es «{status}», y debe ser aceptada',
    'est « {status} », et doit être acceptée',
  ],
  [
    'is below the {euros} that was approved',
    'es inferior a los {euros} aprobados',
    'est inférieur aux {euros} approuvés',
  ],
  [
    'must not name a method twice',
    'no puede repetir un medio de pago',
    'ne peut pas citer deux fois un mode de paiement',
  ],
  [
    'must not be INSURANCE: use paymentRecord',
    'no puede ser un seguro: regístrelo como un pago aparte',
    'ne peut pas être une assurance : saisissez un paiement à part',
  ],
  [
    'must have all the cash in one entry',
    'debe llevar todo el efectivo en una sola línea',
    'doit regrouper toutes les espèces sur une ligne',
  ],
  [
    'must be given with department',
    'debe ir con un departamento',
    'doit s’accompagner d’un service',
  ],
];
