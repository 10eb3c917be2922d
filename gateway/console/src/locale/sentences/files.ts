import type { Sentence } from './sentence';

/** What is wrong with an uploaded file, or worth knowing about it. */
export const FILES: Sentence[] = [
  [
    'The header on line {line} has the column {column} twice.',
    'El encabezado de la línea {line} repite la columna {column}.',
    'L’en-tête de la ligne {line} contient deux fois la colonne {column}.',
  ],
  [
    'Remove or rename one of {columns}.',
    'Quite una o cámbiele el nombre: {columns}.',
    'Supprimez-en ou renommez-en une : {columns}.',
  ],
  [
    'The file has no header with the columns {columns}.',
    'El archivo no tiene un encabezado con las columnas {columns}.',
    'Le fichier n’a pas d’en-tête avec les colonnes {columns}.',
  ],
  [
    'The file has no header with the column {column}.',
    'El archivo no tiene un encabezado con la columna {column}.',
    'Le fichier n’a pas d’en-tête avec la colonne {column}.',
  ],
  [
    'If one of these is meant, rename it: {columns}.',
    'Si es una de estas, cámbiele el nombre: {columns}.',
    'S’il s’agit de l’une de celles-ci, renommez-la : {columns}.',
  ],
  [
    'The column {column} is in another unit than {name}.',
    'La columna {column} no está en la misma unidad que {name}.',
    'La colonne {column} n’est pas dans la même unité que {name}.',
  ],
  [
    'Convert it, and rename it to {name}.',
    'Conviértala y llámela {name}.',
    'Convertissez-la et renommez-la {name}.',
  ],
  [
    'The file has no column {name}, and its column {column} looks like it.',
    'El archivo no tiene la columna {name}, pero su columna {column} se le parece.',
    'Le fichier n’a pas de colonne {name}, mais sa colonne {column} y ressemble.',
  ],
  [
    'The file has no column {name}, and its column "{column}" looks like it.',
    'El archivo no tiene la columna {name}, pero su columna «{column}» se le parece.',
    'Le fichier n’a pas de colonne {name}, mais sa colonne « {column} » y ressemble.',
  ],
  [
    'Rename that column to {name} if it is that, or else remove it.',
    'Si es esa, llámela {name}; si no, quítela.',
    'Si c’est bien elle, renommez-la {name} ; sinon, supprimez-la.',
  ],
  [
    'Rename that column, or remove it.',
    'Cambie el nombre de esa columna o quítela.',
    'Renommez cette colonne ou supprimez-la.',
  ],
  [
    'The file is over the limit of {count} rows.',
    'El archivo supera el límite de {count} filas.',
    'Le fichier dépasse la limite de {count} lignes.',
  ],
  [
    'The file is over the limit of {count} lines.',
    'El archivo supera el límite de {count} líneas.',
    'Le fichier dépasse la limite de {count} lignes.',
  ],
  [
    'The file is over the limit of {count} claims.',
    'El archivo supera el límite de {count} reclamaciones.',
    'Le fichier dépasse la limite de {count} demandes.',
  ],
  [
    'The file is over the limit of {count} lines and adjustments.',
    'El archivo supera el límite de {count} líneas y ajustes.',
    'Le fichier dépasse la limite de {count} lignes et ajustements.',
  ],
  [
    'The file is over the limit of {count} MB.',
    'El archivo supera el límite de {count} MB.',
    'Le fichier dépasse la limite de {count} Mo.',
  ],
  [
    'The file is over the limit of {count} {unit}.',
    'El archivo supera el límite de {count} ({unit}).',
    'Le fichier dépasse la limite de {count} ({unit}).',
  ],
  [
    'The file has over {count} faults.',
    'El archivo tiene más de {count} errores.',
    'Le fichier contient plus de {count} erreurs.',
  ],
  [
    'The file is an old or a locked workbook.',
    'El archivo es un libro antiguo o protegido.',
    'Le fichier est un classeur ancien ou verrouillé.',
  ],
  [
    'Save it as .xlsx or CSV, with no password.',
    'Guárdelo como .xlsx o CSV, sin contraseña.',
    'Enregistrez-le en .xlsx ou en CSV, sans mot de passe.',
  ],
  [
    'The workbook is over the limit of {count} MB.',
    'El libro supera el límite de {count} MB.',
    'Le classeur dépasse la limite de {count} Mo.',
  ],
  [
    'The sheets {sheets} each have the header.',
    'Las hojas {sheets} tienen todas el encabezado.',
    'Les feuilles {sheets} ont toutes l’en-tête.',
  ],
  ['Name the sheet to read.', 'Indique qué hoja hay que leer.', 'Indiquez la feuille à lire.'],
  [
    'The workbook has no sheet {sheet}.',
    'El libro no tiene la hoja {sheet}.',
    'Le classeur n’a pas de feuille {sheet}.',
  ],
  ['It has {sheets}.', 'Tiene {sheets}.', 'Il contient {sheets}.'],
  [
    'The workbook {limit}.',
    'El libro supera un límite ({limit}).',
    'Le classeur dépasse une limite ({limit}).',
  ],
  [
    'The file is not a whole .xlsx workbook.',
    'El archivo no es un libro .xlsx completo.',
    'Le fichier n’est pas un classeur .xlsx complet.',
  ],
  [
    'Save it again, as .xlsx or CSV.',
    'Vuelva a guardarlo como .xlsx o CSV.',
    'Enregistrez-le de nouveau, en .xlsx ou en CSV.',
  ],
  [
    'The workbook has a cell over the limit of {count} characters.',
    'Una celda del libro supera el límite de {count} caracteres.',
    'Une cellule du classeur dépasse la limite de {count} caractères.',
  ],
  ['Save it as CSV.', 'Guárdelo como CSV.', 'Enregistrez-le en CSV.'],
  [
    'Split it into smaller files.',
    'Divídalo en archivos más pequeños.',
    'Découpez-le en fichiers plus petits.',
  ],
  [
    'Split it, by month for example.',
    'Divídalo, por meses por ejemplo.',
    'Découpez-le, par mois par exemple.',
  ],
  [
    'The file is a workbook or an archive.',
    'El archivo es un libro o está comprimido.',
    'Le fichier est un classeur ou une archive.',
  ],
  ['The file is empty.', 'El archivo está vacío.', 'Le fichier est vide.'],
  ['Line {line}: {said}', 'Línea {line}: {said}', 'Ligne {line} : {said}'],
  [
    'The JSON document is over the limit of 32 MiB.',
    'El documento JSON supera el límite de 32 MiB.',
    'Le document JSON dépasse la limite de 32 Mio.',
  ],
  [
    'Put one event on each line instead.',
    'Ponga un evento en cada línea.',
    'Mettez plutôt un événement par ligne.',
  ],
  [
    'The file is not valid JSON.',
    'El archivo no es JSON válido.',
    'Le fichier n’est pas du JSON valide.',
  ],
  [
    'The file is not a workbook, so it has no sheets.',
    'El archivo no es un libro, así que no tiene hojas.',
    'Le fichier n’est pas un classeur : il n’a donc pas de feuilles.',
  ],
  [
    'The file has no remittance.',
    'El archivo no contiene ninguna remesa.',
    'Le fichier ne contient aucun avis de paiement.',
  ],
  [
    'The file is gzipped, and is cut short or damaged.',
    'El archivo gzip está incompleto o dañado.',
    'Le fichier gzip est tronqué ou endommagé.',
  ],
  [
    'The file is an X12 {kind}, not an 835.',
    'El archivo es un X12 {kind}, no un 835.',
    'Le fichier est un X12 {kind}, et non un 835.',
  ],
  [
    'The file has no codes.',
    'El archivo no contiene códigos.',
    'Le fichier ne contient aucun code.',
  ],
  [
    'The date on line {line} could be day-first or month-first, and no other date in the file decides it.',
    'La fecha de la línea {line} puede empezar por el día o por el mes, y ninguna otra lo aclara.',
    'La date de la ligne {line} peut commencer par le jour ou par le mois, et aucune autre ne permet de trancher.',
  ],
  [
    'Say which with --date-order day-first or month-first, or dateOrder in a run.',
    'Indíquelo en «Fechas».',
    'Précisez-le dans « Dates ».',
    'Say which under “Dates”.',
  ],
  [
    'A quote is opened and never closed.',
    'Hay unas comillas sin cerrar.',
    'Un guillemet n’est pas refermé.',
  ],
  [
    'The row has {count} cells and the header {count2}.',
    'La fila tiene {count} celdas y el encabezado {count2}.',
    'La ligne a {count} cellules et l’en-tête {count2}.',
  ],
  [
    'Put quotes around text that holds the separator.',
    'Ponga entre comillas el texto que contenga el separador.',
    'Mettez entre guillemets le texte qui contient le séparateur.',
  ],
  [
    'The text is neither UTF-8 nor Windows-1252.',
    'El texto no es UTF-8 ni Windows-1252.',
    'Le texte n’est ni en UTF-8 ni en Windows-1252.',
  ],
  [
    'Save the file as UTF-8, or name its encoding (character set), such as macintosh or windows-1250.',
    'Guarde el archivo como UTF-8 o indique su codificación, por ejemplo macintosh o windows-1250.',
    'Enregistrez le fichier en UTF-8 ou indiquez son encodage, par exemple macintosh ou windows-1250.',
  ],
  ['Save the file as UTF-8.', 'Guarde el archivo como UTF-8.', 'Enregistrez le fichier en UTF-8.'],
  [
    'The text is not valid {encoding}.',
    'El texto no es {encoding} válido.',
    'Le texte n’est pas du {encoding} valide.',
  ],
  [
    'Its accents may have been misread.',
    'Puede que los acentos se hayan leído mal.',
    'Les accents ont pu être mal lus.',
  ],
  [
    'The file ends in the middle of this row.',
    'El archivo termina a mitad de esta fila.',
    'Le fichier s’arrête au milieu de cette ligne.',
  ],
  [
    'Column {column} has no heading, and was not read.',
    'La columna {column} no tiene título y no se ha leído.',
    'La colonne {column} n’a pas de titre et n’a pas été lue.',
  ],
  [
    'The file has a header and no rows.',
    'El archivo tiene encabezado, pero ninguna fila.',
    'Le fichier a un en-tête, mais aucune ligne.',
  ],
  [
    'Line {line} repeats line {line2}, and was not read.',
    'La línea {line} repite la línea {line2} y no se ha leído.',
    'La ligne {line} répète la ligne {line2} et n’a pas été lue.',
  ],
  ['The {said} {name} was not read.', 'No se ha leído: {said} {name}.', 'Non lu : {said} {name}.'],
  [
    'The {said}s {names} were not read.',
    'No se han leído: {said}s {names}.',
    'Non lues : {said}s {names}.',
  ],
  ['column', 'columna', 'colonne'],
  ['sheet', 'hoja', 'feuille'],
  [
    'There are {count} more warnings like these.',
    'Hay {count} avisos más como estos.',
    'Il y a {count} autres avertissements de ce genre.',
  ],
  [
    '{name} is also on line {line}.',
    '{name} también está en la línea {line}.',
    '{name} figure aussi à la ligne {line}.',
  ],
  [
    'That item is also on line {line}.',
    'Ese artículo también está en la línea {line}.',
    'Cet article figure aussi à la ligne {line}.',
  ],
  [
    '{code} already has a price for some of those days.',
    '{code} ya tiene precio para algunos de esos días.',
    '{code} a déjà un prix pour certains de ces jours.',
  ],
  [
    'Several items are called {name}.',
    'Varios artículos se llaman {name}.',
    'Plusieurs articles s’appellent {name}.',
  ],
  ['Tell them apart by a code.', 'Distíngalos con un código.', 'Distinguez-les par un code.'],
  [
    'Line {line} has the same name.',
    'La línea {line} tiene el mismo nombre.',
    'La ligne {line} porte le même nom.',
  ],
  [
    'Give this row a code too.',
    'Dé un código también a esta fila.',
    'Donnez aussi un code à cette ligne.',
  ],
  [
    'An item cannot change between goods and a service.',
    'Un artículo no puede pasar de bien a servicio, ni al revés.',
    'Un article ne peut pas passer de bien à service, ni l’inverse.',
  ],
  [
    'That item is archived, so its stock cannot change.',
    'Ese artículo está archivado y sus existencias no pueden cambiar.',
    'Cet article est archivé : son stock ne peut pas changer.',
  ],
  [
    '{column} differs from line {line}.',
    '{column} difiere de la línea {line}.',
    '{column} diffère de la ligne {line}.',
  ],
  ['The row has only a ward.', 'La fila solo tiene una sala.', 'La ligne n’a qu’une unité.'],
  [
    'Give a bed, or the ward_name or bed_type.',
    'Indique una cama, o bien ward_name o bed_type.',
    'Donnez un lit, ou bien ward_name ou bed_type.',
  ],
  ['{column} needs a room.', '{column} necesita una habitación.', '{column} demande une chambre.'],
  [
    'A room has no bed_type.',
    'Una habitación no tiene bed_type.',
    'Une chambre n’a pas de bed_type.',
  ],
  [
    'Name its bed, or only its ward.',
    'Indique su cama, o solo su sala.',
    'Nommez son lit, ou seulement son unité.',
  ],
  [
    'The register has no department "{name}".',
    'El registro no tiene el departamento «{name}».',
    'Le registre n’a pas de service « {name} ».',
  ],
  ['Add it first.', 'Añádalo primero.', 'Ajoutez-le d’abord.'],
];
