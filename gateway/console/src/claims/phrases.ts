import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

/** RAMQ pays in Canadian dollars, whatever the tenant bills in. */
export const CURRENCY = 'CAD';

export const t = phrases({
  ...WORDS,
  rulesOff: [
    'Not checked: rules that were off',
    'Sin comprobar: reglas desactivadas',
    'Non vérifié : règles désactivées',
  ],
  noRuleOff: ['None', 'Ninguna', 'Aucune'],
  withdraw: ['Withdraw', 'Retirar', 'Retirer'],
  withdrawEffect: [
    'The claim for {code} on {day} stops counting in later checks, until a file has it again. This result stays as it is.',
    'La solicitud de {code} del {day} deja de contar en las próximas revisiones, hasta que vuelva en un archivo. Este resultado no cambia.',
    'La demande {code} du {day} ne comptera plus dans les prochaines validations, tant qu’un fichier ne la contient pas de nouveau. Ce résultat reste tel quel.',
  ],
  drop: [
    'Drop a RAMQ export here, or choose a file',
    'Suelte aquí una exportación RAMQ o elija un archivo',
    'Déposez un export RAMQ ici, ou choisissez un fichier',
  ],
  formats: ['CSV or .xlsx', 'CSV o .xlsx', 'CSV ou .xlsx'],
  sending: ['Sending {name}…', 'Enviando {name}…', 'Envoi de {name}…'],
  asFileShows: ['As the file shows', 'Según el archivo', 'Selon le fichier'],
  started: ['Started', 'Inicio', 'Début'],
  rows: ['Rows', 'Filas', 'Lignes'],
  progress: ['Progress', 'Progreso', 'Progression'],
  noRuns: [
    'No file has been checked yet.',
    'Aún no se ha revisado ningún archivo.',
    'Aucun fichier n’a encore été validé.',
  ],
  export: ['Export as CSV', 'Exportar como CSV', 'Exporter en CSV'],
  totals: ['Totals by code', 'Totales por código', 'Totaux par code'],
  findings: ['Findings', 'Resultados', 'Résultats'],
  noFindings: [
    'No findings to show.',
    'No hay resultados que mostrar.',
    'Aucun résultat à afficher.',
  ],
  rule: ['Rule', 'Regla', 'Règle'],
  rules: ['Rules', 'Reglas', 'Règles'],
  severity: ['Severity', 'Gravedad', 'Gravité'],
  impact: ['Monetary impact', 'Impacto económico', 'Impact monétaire'],
  solution: ['Solution', 'Solución', 'Solution'],
  billingDetails: ['Billing details', 'Detalles de facturación', 'Détails de facturation'],
  temporalInformation: ['When', 'Cuándo', 'Informations temporelles'],
  claims: ['Claims', 'Solicitudes', 'Demandes'],
  line: ['Line', 'Línea', 'Ligne'],
  idRamq: ['RAMQ id', 'ID RAMQ', 'ID RAMQ'],
  parameters: ['Parameters', 'Parámetros', 'Paramètres'],
  nextRun: [
    'It holds from the next check on.',
    'Se aplica desde la próxima revisión.',
    'Le changement vaut à partir de la prochaine validation.',
  ],
  turnOn: ['Turn on', 'Activar', 'Activer'],
  turnOff: ['Turn off', 'Desactivar', 'Désactiver'],
  codeTable: ['Code table', 'Tabla de códigos', 'Table des codes'],
  upload: ['Upload the code table', 'Subir la tabla de códigos', 'Téléverser la table des codes'],
  uploadEffect: [
    'It replaces the whole table, and needs the columns billing_code, tariff_value and leaf.',
    'Sustituye toda la tabla y necesita las columnas billing_code, tariff_value y leaf.',
    'Elle remplace toute la table. Il faut les colonnes billing_code, tariff_value et leaf.',
  ],
  noCodes: [
    'No table has been uploaded, so a small sample is in use.',
    'No se ha subido ninguna tabla; se usa una pequeña muestra.',
    'Aucune table n’a été téléversée : un petit échantillon est utilisé.',
  ],
  place: ['Place', 'Lugar', 'Lieu'],
  leaf: ['Leaf', 'Hoja', 'Feuille'],
  tariff: ['Tariff', 'Tarifa', 'Tarif'],
});
