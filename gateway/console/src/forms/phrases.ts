import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  required: ['This is required.', 'Este campo es obligatorio.', 'Ce champ est obligatoire.'],
  tooLong: [
    'Use at most {most} characters.',
    'Use como máximo {most} caracteres.',
    'Saisissez au plus {most} caractères.',
  ],
  notNumber: [
    'Enter a number with at most {places} decimals.',
    'Escriba un número con {places} decimales como máximo.',
    'Saisissez un nombre avec au plus {places} décimales.',
  ],
  noThousands: [
    'Write thousands with no separator.',
    'Escriba los miles sin separador.',
    'Saisissez les milliers sans séparateur.',
  ],
  notWhole: [
    'Enter a whole number from {least} to {most}.',
    'Escriba un número entero de {least} a {most}.',
    'Saisissez un nombre entier de {least} à {most}.',
  ],
  positive: [
    'It must be above zero.',
    'Debe ser mayor que cero.',
    'La valeur doit être supérieure à zéro.',
  ],
  negative: [
    'It must be below zero.',
    'Debe ser menor que cero.',
    'La valeur doit être inférieure à zéro.',
  ],
  notNegative: [
    'It cannot be negative.',
    'No puede ser negativo.',
    'La valeur ne peut pas être négative.',
  ],
  overHundred: [
    'It cannot be above 100.',
    'No puede ser mayor que 100.',
    'La valeur ne peut pas dépasser 100.',
  ],
  tooFew: [
    'Choose at least {least}.',
    'Elija al menos {least}.',
    'Choisissez-en au moins {least}.',
  ],
  addRow: ['Add a line', 'Añadir una línea', 'Ajouter une ligne'],
  removeRow: ['Remove: {row}', 'Quitar: {row}', 'Retirer : {row}'],
  tooManyRows: [
    'Use at most {most} lines.',
    'Use como máximo {most} líneas.',
    'Saisissez au plus {most} lignes.',
  ],
  goBack: ['Back', 'Volver', 'Retour'],
  room: ['Room', 'Habitación', 'Chambre'],
  bedType: ['Bed type', 'Tipo de cama', 'Type de lit'],
  bedTaken: ['taken now', 'ocupada ahora', 'occupé en ce moment'],
  noFreeBed: [
    'No bed is free. Discharge or transfer a patient, or have a bed added to the register.',
    'No hay camas libres. Dé de alta o traslade a un paciente, o pida que se registre otra cama.',
    'Aucun lit n’est libre. Faites sortir ou transférez un patient, ou faites inscrire un lit.',
  ],
  noRegister: [
    'No wards are registered, so nothing checks what you type. The bed type sets the day’s price: without one, the stay may be billed as a general bed.',
    'No hay salas registradas, así que nada comprueba lo que escriba. El tipo de cama fija el precio del día: sin él, la estancia puede facturarse como cama general.',
    'Aucune unité n’est inscrite : rien ne vérifie votre saisie. Le type de lit fixe le prix de journée : sans lui, le séjour peut être facturé en salle commune.',
  ],
  notDate: ['Enter a whole date.', 'Escriba una fecha completa.', 'Saisissez une date complète.'],
  notJson: ['This is not valid JSON.', 'No es un JSON válido.', 'Ce JSON n’est pas valide.'],
  onePerLine: ['One on each line.', 'Uno por línea.', 'Un par ligne.'],
  inZone: [
    'In {zone} time. Now, if left empty.',
    'Hora de {zone}. Ahora, si se deja vacío.',
    'Heure de {zone}. Maintenant, si vide.',
  ],
  fileTooLarge: [
    'The file is over 5 MB.',
    'El archivo supera los 5 MB.',
    'Le fichier dépasse 5 Mo.',
  ],
  dryRun: ['Only check the file', 'Solo comprobar el archivo', 'Vérifier seulement le fichier'],
  sheetHint: [
    'Only for a workbook that has several.',
    'Solo para un libro que tenga varias.',
    'Seulement pour un classeur qui en a plusieurs.',
  ],
  onlyIfAsked: [
    'Leave it empty unless the file is refused for this.',
    'Déjelo vacío, salvo que el archivo se rechace por esto.',
    'À laisser vide, sauf si le fichier est refusé pour cela.',
  ],
  importWarnings: ['Warnings: {count}.', 'Avisos: {count}.', 'Avertissements : {count}.'],
  importProblems: [
    'Nothing was imported. Problems: {count}.',
    'No se importó nada. Problemas: {count}.',
    'Rien n’a été importé. Problèmes : {count}.',
  ],
  line: ['Line {line}', 'Línea {line}', 'Ligne {line}'],
  imported: [
    'Imported: {created} added, {updated} changed, {unchanged} unchanged.',
    'Importado: {created} nuevos, {updated} cambiados, {unchanged} sin cambios.',
    'Importé : {created} ajouts, {updated} modifications, {unchanged} inchangés.',
  ],
  checked: [
    'The file would add {created} and change {updated}.',
    'El archivo añadiría {created} y cambiaría {updated}.',
    'Le fichier en ajouterait {created} et en modifierait {updated}.',
  ],
  close: ['Close', 'Cerrar', 'Fermer'],
});
