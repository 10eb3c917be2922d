import type { Sentence } from './sentence';

/** RAMQ claims and French tax claims. */
export const CLAIMS: Sentence[] = [
  [
    'The run is {status}.',
    'El estado de la revisión es «{status}».',
    'La validation a le statut « {status} ».',
  ],
  [
    'This claim is a line of invoice {number}.',
    'Esta solicitud es una línea de la factura {number}.',
    'Cette demande est une ligne de la facture {number}.',
  ],
  [
    'Credit the line to withdraw it.',
    'Abone la línea para retirarla.',
    'Créditez la ligne pour la retirer.',
  ],
  ['There is no rule {rule}.', 'No existe la regla {rule}.', 'La règle {rule} n’existe pas.'],
  ['The rules are {rules}.', 'Las reglas son {rules}.', 'Les règles sont {rules}.'],
  [
    'The stored claims were hashed with another key.',
    'Las solicitudes guardadas se cifraron con otra clave.',
    'Les demandes conservées ont été hachées avec une autre clé.',
  ],
  [
    'The operator must restore CLAIMS_SECRET.',
    'El operador debe restaurar CLAIMS_SECRET.',
    'L’exploitant doit rétablir CLAIMS_SECRET.',
  ],
  [
    'The run was cut short {count} times, by a fault or by the server stopping, and has been given up.',
    'La revisión se interrumpió {count} veces, por un fallo o una parada del servidor, y se ha abandonado.',
    'La validation a été interrompue {count} fois, par une erreur ou un arrêt du serveur, et a été abandonnée.',
  ],
  [
    'If the file is very large, split it.',
    'Si el archivo es muy grande, divídalo.',
    'Si le fichier est très gros, découpez-le.',
  ],
  [
    'No code table is loaded, so a sample of twelve codes was used.',
    'No hay tabla de códigos cargada, así que se usó una muestra de doce códigos.',
    'Aucune table de codes n’est chargée : un échantillon de douze codes a été utilisé.',
  ],
  [
    'Most annual codes and tariffs are not in it.',
    'La mayoría de los códigos anuales y de las tarifas no están en ella.',
    'La plupart des codes annuels et des tarifs n’y figurent pas.',
  ],
  [
    'Cancel its facture {number} first.',
    'Anule primero su facture {number}.',
    'Annulez d’abord sa facture {number}.',
  ],
  [
    'tauxCommission needs a facture to be a percent of.',
    'Un porcentaje de comisión necesita una facture sobre la que aplicarse.',
    'Un taux de commission doit porter sur une facture.',
  ],
  [
    'A commission is a share of a facture that stands.',
    'Una comisión es parte de una facture vigente.',
    'Une commission porte sur une facture non annulée.',
  ],
  [
    'The réclamation also has facture {number}.',
    'La réclamation también tiene la facture {number}.',
    'La réclamation a aussi la facture {number}.',
  ],
  [
    'Correct that one, or give totalHt.',
    'Corrija esa o indique un total sin IVA.',
    'Corrigez celle-ci ou indiquez un total HT.',
  ],
  [
    'A facture for expenses is corrected by totalHt.',
    'Una facture de gastos se corrige por su total sin IVA.',
    'Une facture de frais se corrige par son total HT.',
  ],
  [
    '{fields} can change only on a réclamation that has reached FACTURATION, and without totalHt.',
    '{fields}: solo puede cambiar en una réclamation que haya llegado a facturación, y sin indicar un total.',
    '{fields} : modifiable seulement sur une réclamation passée en facturation, et sans total HT.',
  ],
  [
    'Only the facture of a réclamation has a nature.',
    'Solo la facture de una réclamation tiene naturaleza.',
    'Seule la facture d’une réclamation a une nature.',
  ],
  [
    'Without a réclamation, give totalHt and libelle.',
    'Sin réclamation, indique un total sin IVA y un concepto.',
    'Sans réclamation, indiquez un total HT et un libellé.',
  ],
  [
    'For expenses, give totalHt and libelle.',
    'Para gastos, indique un total sin IVA y un concepto.',
    'Pour des frais, indiquez un total HT et un libellé.',
  ],
  [
    'The réclamation has facture {number}.',
    'La réclamation tiene la facture {number}.',
    'La réclamation a la facture {number}.',
  ],
  [
    'Move the réclamation to FACTURATION first, or give totalHt.',
    'Pase primero la réclamation a facturación, o indique un total sin IVA.',
    'Passez d’abord la réclamation en facturation, ou indiquez un total HT.',
  ],
  [
    'A réclamation that is {status} cannot be billed.',
    'No puede facturarse una réclamation con el estado «{status}».',
    'Une réclamation au statut « {status} » ne peut pas être facturée.',
  ],
  [
    'Only a facture that is A_FACTURER can be changed.',
    'Solo puede modificarse una facture que esté por facturar.',
    'Seule une facture encore à facturer peut être modifiée.',
  ],
  ['Use factureCorrect.', 'Corríjala en su lugar.', 'Corrigez-la plutôt.', 'Correct it instead.'],
  [
    'Only a facture that stands can be reviewed.',
    'Solo puede revisarse una facture vigente.',
    'Seule une facture non annulée peut être revue.',
  ],
  ['It can go to: {statuses}.', 'Puede pasar a: {statuses}.', 'Statuts possibles : {statuses}.'],
  [
    '{number} cannot go from {status} to {status2}.',
    '{number} no puede pasar de «{status}» a «{status2}».',
    '{number} ne peut pas passer de « {status} » à « {status2} ».',
  ],
  ['Its status is final.', 'Su estado es definitivo.', 'Son statut est définitif.'],
  [
    'The document lacks {details}.',
    'Al documento le falta: {details}.',
    'Il manque au document : {details}.',
  ],
  [
    'Set them with reclamationSettingsUpdate and clientUpdate.',
    'Complételos en Ajustes y en la ficha del cliente.',
    'Complétez-les dans les paramètres et sur la fiche du client.',
    'Give them in Settings and on the client’s page.',
  ],
  [
    'With this {field}, the commissions would pass 100% of the fee of {euros}.',
    'Con este valor ({field}), las comisiones superarían el 100 % de los honorarios de {euros}.',
    'Avec cette valeur ({field}), les commissions dépasseraient 100 % des honoraires de {euros}.',
  ],
  [
    'Commission {number} is {status}, and no longer changes.',
    'La comisión {number} tiene el estado «{status}» y ya no cambia.',
    'La commission {number} a le statut « {status} » et ne change plus.',
  ],
  [
    'dateEcheance must not be before {day}, the day of issue.',
    'El vencimiento no puede ser anterior al {day}, día de la emisión.',
    'L’échéance ne peut pas précéder le {day}, jour de l’émission.',
  ],
  [
    'on must be from {day}, the day of issue, to today.',
    'La fecha debe estar entre el {day}, día de la emisión, y hoy.',
    'La date doit être comprise entre le {day}, jour de l’émission, et aujourd’hui.',
    'The day must be from {day}, the day of issue, to today.',
  ],
  [
    'A French VAT number must end with the SIREN.',
    'Un número de IVA francés debe terminar con el SIREN.',
    'Un numéro de TVA français doit se terminer par le SIREN.',
  ],
  [
    'This does not take a réclamation from {status} to {status2}.',
    'Así no puede pasar una réclamation de «{status}» a «{status2}».',
    'Cela ne fait pas passer une réclamation de « {status} » à « {status2} ».',
  ],
  [
    '{status} is final.',
    'El estado «{status}» es definitivo.',
    'Le statut « {status} » est définitif.',
  ],
  [
    'montantApprouve must not be above the dégrèvement of {euros}.',
    'El importe aprobado no puede superar el dégrèvement de {euros}.',
    'Le montant approuvé ne peut pas dépasser le dégrèvement de {euros}.',
  ],
  [
    'The réclamation cannot be billed: {said}.',
    'La réclamation no puede facturarse. {said}.',
    'La réclamation ne peut pas être facturée. {said}.',
  ],
  [
    'The réclamation has been billed.',
    'La réclamation ya se ha facturado.',
    'La réclamation a été facturée.',
  ],
  [
    'Its amounts now change through factureCorrect.',
    'Sus importes se cambian ahora corrigiendo la facture.',
    'Ses montants se modifient désormais en corrigeant la facture.',
    'Its amounts now change by correcting its facture.',
  ],
  [
    'With VAT, the commission is too large.',
    'Con IVA, la comisión es demasiado alta.',
    'Avec la TVA, la commission est trop élevée.',
  ],
  [
    '{field} was {before} when the réclamation was approved, and is now {after}.',
    '{field} era {before} al aprobarse la réclamation, y ahora es {after}.',
    '{field} valait {before} à l’approbation de la réclamation, et vaut maintenant {after}.',
  ],
  [
    "The site's partners or their rates have changed since the réclamation was approved.",
    'Los socios de la sede o sus porcentajes han cambiado desde que se aprobó la réclamation.',
    'Les apporteurs du site ou leurs taux ont changé depuis l’approbation de la réclamation.',
  ],
  [
    'The dégrèvement of {euros} is more than {count}% from the {euros2} that was expected.',
    'El dégrèvement de {euros} se aparta más de un {count} % de los {euros2} previstos.',
    'Le dégrèvement de {euros} s’écarte de plus de {count} % des {euros2} attendus.',
  ],
  [
    'The details of {name} add up to {euros}, but its montant is {euros2}.',
    'El desglose de {name} suma {euros}, pero su importe es {euros2}.',
    'Le détail de {name} totalise {euros}, mais son montant est de {euros2}.',
  ],
  [
    'totalHt was set by hand to {euros}; the calculation gives {euros2}.',
    'Los honorarios se fijaron a mano en {euros}; el cálculo da {euros2}.',
    'Les honoraires ont été fixés à la main à {euros} ; le calcul donne {euros2}.',
    'The fee was set by hand to {euros}; the calculation gives {euros2}.',
  ],
];
