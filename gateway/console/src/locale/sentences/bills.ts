import type { Sentence } from './sentence';

/** Charges, invoices, prices and checkout. */
export const BILLS: Sentence[] = [
  [
    'The bill must be issued and settled before checkout, or a billing manager can override this.',
    'La factura debe emitirse y pagarse antes de la salida, salvo que la jefatura de facturación la autorice.',
    'La facture doit être émise et réglée avant la sortie, sauf dérogation d’un responsable de la facturation.',
  ],
  [
    '{amount} must be paid before checkout, or a billing manager can override this.',
    'Hay que pagar {amount} antes de la salida, salvo que la jefatura de facturación la autorice.',
    'Il reste {amount} à régler avant la sortie, sauf dérogation d’un responsable de la facturation.',
  ],
  [
    'The patient is already cleared to leave.',
    'La salida del paciente ya está autorizada.',
    'La sortie du patient est déjà autorisée.',
  ],
  [
    'Checkout needs a visit, or a stay that is discharged or ready for discharge.',
    'La salida requiere una consulta, o una estancia con alta o lista para el alta.',
    'La sortie demande une consultation, ou un séjour terminé ou prêt à l’être.',
  ],
  [
    'A document cannot pass {amount}.',
    'Un documento no puede superar {amount}.',
    'Un document ne peut pas dépasser {amount}.',
  ],
  [
    'A charge cannot pass {amount}.',
    'Un cargo no puede superar {amount}.',
    'Des frais ne peuvent pas dépasser {amount}.',
  ],
  [
    'The day of service must not be after today.',
    'El día del servicio no puede ser posterior a hoy.',
    'La date de la prestation ne peut pas être postérieure à aujourd’hui.',
  ],
  [
    'The day of service must not be before the admission.',
    'El día del servicio no puede ser anterior al ingreso.',
    'La date de la prestation ne peut pas précéder l’admission.',
  ],
  [
    '{code} is only for inpatients.',
    '{code} es solo para pacientes hospitalizados.',
    '{code} est réservé aux patients hospitalisés.',
  ],
  [
    '{code} is only for outpatients.',
    '{code} es solo para pacientes ambulatorios.',
    '{code} est réservé aux consultations externes.',
  ],
  [
    'A charge with no department is billed in the hospital system.',
    'Un cargo sin departamento se factura en el sistema del hospital.',
    'Des frais sans service sont facturés dans le système de l’hôpital.',
  ],
  [
    "The charge's department is billed in the hospital system.",
    'El departamento del cargo se factura en el sistema del hospital.',
    'Le service de ces frais est facturé dans le système de l’hôpital.',
  ],
  [
    '{department} is billed in the hospital system.',
    '{department} se factura en el sistema del hospital.',
    '{department} est facturé dans le système de l’hôpital.',
  ],
  ['The line waits for a price.', 'La línea espera un precio.', 'La ligne attend un prix.'],
  [
    'Create its code, or map it to another.',
    'Cree su código o asócielo a otro.',
    'Créez son code ou faites-le correspondre à un autre.',
  ],
  [
    'The admission was cancelled, and cannot be billed.',
    'El ingreso se anuló y no puede facturarse.',
    'L’admission a été annulée et ne peut pas être facturée.',
  ],
  [
    'The stay closed while billing was off.',
    'La estancia se cerró con la facturación desactivada.',
    'Le séjour s’est terminé alors que la facturation était désactivée.',
  ],
  [
    'Bill it with admissionBillingReplay first.',
    'Registre primero sus cargos omitidos.',
    'Comptabilisez d’abord ses frais oubliés.',
    'Post its missed charges first.',
  ],
  [
    'The charge is on an issued invoice.',
    'El cargo está en una factura emitida.',
    'Ces frais figurent sur une facture émise.',
  ],
  [
    'Take it back with creditNoteIssue.',
    'Anúlelo con una nota de crédito.',
    'Annulez-les par une note de crédit.',
    'Take it back with a credit note.',
  ],
  [
    'The charge is not on the bill.',
    'El cargo no está en la cuenta.',
    'Ces frais ne figurent pas sur la facture.',
  ],
  [
    'Take a package off with invoicePackageRemove.',
    'Un paquete se quita entero, desde la factura.',
    'Un forfait se retire en entier, depuis la facture.',
    'A package is taken off whole, from its invoice.',
  ],
  [
    'Only {count} of that charge is on the bill.',
    'En la cuenta solo hay {count} de ese cargo.',
    'La facture n’en compte que {count}.',
  ],
  [
    "That charge is not on this stay's bill, or is itself an adjustment.",
    'Ese cargo no está en la cuenta de esta estancia, o ya es un ajuste.',
    'Ces frais ne sont pas sur la facture de ce séjour, ou sont eux-mêmes un ajustement.',
  ],
  [
    'That charge is no adjustment or allowance.',
    'Ese cargo no es un ajuste ni una bonificación.',
    'Ces frais ne sont ni un ajustement ni un abattement.',
  ],
  ['It has already been withdrawn.', 'Ya se ha retirado.', 'Le retrait a déjà été fait.'],
  [
    'Nothing on the invoice is left to bill again.',
    'En la factura no queda nada que volver a facturar.',
    'Il ne reste rien à refacturer sur cette facture.',
  ],
  [
    'That charge has no waiver to lift.',
    'Ese cargo no tiene ninguna exención que levantar.',
    'Ces frais n’ont aucune exonération à lever.',
  ],
  [
    'Nothing on that invoice is waived.',
    'Nada de esa factura está exento.',
    'Rien n’est exonéré sur cette facture.',
  ],
  [
    'Only issued documents can be exported.',
    'Solo pueden exportarse documentos emitidos.',
    'Seuls les documents émis peuvent être exportés.',
  ],
  [
    "Billing has yet to receive the patient's details.",
    'Facturación aún no ha recibido los datos del paciente.',
    'La facturation n’a pas encore reçu l’identité du patient.',
  ],
  [
    'The invoice has nothing left to credit.',
    'En la factura no queda nada por abonar.',
    'Il ne reste rien à créditer sur cette facture.',
  ],
  [
    'Only a paid invoice can be refunded, and this one is {status}.',
    'Solo puede reembolsarse una factura pagada, y el estado de esta es «{status}».',
    'Seule une facture payée peut être remboursée, et celle-ci a le statut « {status} ».',
  ],
  [
    'Use creditNoteIssue or paymentRefund.',
    'Emita una nota de crédito o reembolse un pago.',
    'Émettez une note de crédit ou remboursez un paiement.',
    'Issue a credit note, or refund a payment.',
  ],
  [
    'That charge is not on the invoice, is already credited, or is named twice.',
    'Ese cargo no está en la factura, ya se abonó o se ha indicado dos veces.',
    'Ces frais ne sont pas sur la facture, sont déjà crédités ou sont indiqués deux fois.',
  ],
  [
    'Only {count} of that line is left to credit.',
    'De esa línea solo queda {count} por abonar.',
    'Il ne reste que {count} à créditer sur cette ligne.',
  ],
  [
    'The discount cannot pass the {amount} that is on the bill.',
    'El descuento no puede superar los {amount} de la cuenta.',
    'La remise ne peut pas dépasser les {amount} de la facture.',
  ],
  [
    'Nothing on this draft is waiting for a manager.',
    'Nada de este borrador espera a la jefatura.',
    'Rien dans ce brouillon n’attend un responsable.',
  ],
  [
    'The stay has no unbilled charges.',
    'La estancia no tiene cargos sin facturar.',
    'Le séjour n’a pas de frais à facturer.',
  ],
  [
    'The stay is already invoiced, and has no unbilled charges.',
    'La estancia ya está facturada y no tiene cargos pendientes.',
    'Le séjour est déjà facturé et n’a plus de frais à facturer.',
  ],
  [
    'Only a draft can be issued, and this is {status}.',
    'Solo puede emitirse un borrador, y el estado de este documento es «{status}».',
    'Seul un brouillon peut être émis, et ce document a le statut « {status} ».',
  ],
  [
    'An invoice with no lines cannot be issued.',
    'No puede emitirse una factura sin líneas.',
    'Une facture sans ligne ne peut pas être émise.',
  ],
  ['The stay is discharged.', 'La estancia tiene el alta.', 'Le séjour est terminé.'],
  [
    'Issue its bill with invoiceGenerate.',
    'Genere su factura final.',
    'Générez sa facture finale.',
    'Generate its final invoice.',
  ],
  [
    'A discount, a lowered price, a tariff or cover on this bill waits for a billing manager to approve or reject it.',
    'Un descuento, un precio rebajado, una tarifa o una cobertura de esta cuenta espera la decisión de la jefatura de facturación.',
    'Une remise, un prix réduit, un tarif ou une prise en charge de cette facture attend la décision d’un responsable.',
  ],
  [
    "The patient's policy waits for a billing manager to approve or reject it.",
    'La póliza del paciente espera la decisión de la jefatura de facturación.',
    'Le contrat du patient attend la décision d’un responsable.',
  ],
  [
    'An invoice needs a stay that is discharged or ready for discharge.',
    'Para facturar, la estancia debe tener el alta o estar lista para el alta.',
    'Pour facturer, le séjour doit être terminé ou prêt à l’être.',
  ],
  [
    'An open stay keeps its running bill.',
    'Una estancia abierta conserva su cuenta en curso.',
    'Un séjour en cours garde son compte ouvert.',
  ],
  [
    'Remove its lines, or cancel the admission.',
    'Quite sus líneas o anule el ingreso.',
    'Retirez ses lignes ou annulez l’admission.',
  ],
  [
    'This draft bills back something that an issued invoice took off.',
    'Este borrador vuelve a cobrar algo que descontó una factura emitida.',
    'Ce brouillon refacture ce qu’une facture émise avait déduit.',
  ],
  ['Issue it, and then credit it.', 'Emítalo y después abónelo.', 'Émettez-le, puis créditez-le.'],
  [
    'Give an admissionId, or else from and until.',
    'Indique una estancia o un periodo.',
    'Indiquez un séjour ou une période.',
  ],
  [
    'A period runs forward, for at most {count} days.',
    'Un periodo termina después de empezar y dura {count} días como máximo.',
    'Une période finit après son début et dure au plus {count} jours.',
  ],
  [
    'Billing has merged these two patients the other way.',
    'Facturación fusionó estos dos pacientes en el sentido contrario.',
    'La facturation a fusionné ces deux dossiers dans l’autre sens.',
  ],
  [
    'The code {code} already exists for those days.',
    'El código {code} ya existe para esos días.',
    'Le code {code} existe déjà pour ces jours.',
  ],
  [
    '{code} is not among the items.',
    '{code} no está entre los componentes.',
    '{code} ne fait pas partie des éléments.',
  ],
  [
    'The package {code} is not active.',
    'El paquete {code} no está activo.',
    'Le forfait {code} n’est pas actif.',
  ],
  [
    'The package {code} is not on this bill.',
    'El paquete {code} no está en esta cuenta.',
    'Le forfait {code} ne figure pas sur cette facture.',
  ],
  [
    'The package is on an issued invoice.',
    'El paquete está en una factura emitida.',
    'Le forfait figure sur une facture émise.',
  ],
  ['That tariff is not active.', 'Esa tarifa no está activa.', 'Ce tarif n’est pas actif.'],
  [
    'The financial class {code} already has the tariff {name}.',
    'La clase financiera {code} ya tiene la tarifa {name}.',
    'La classe financière {code} a déjà le tarif {name}.',
  ],
  [
    'The tariff already has a price for {code} on some of those days.',
    'La tarifa ya tiene un precio para {code} en algunos de esos días.',
    'Le tarif a déjà un prix pour {code} certains de ces jours.',
  ],
  [
    'The patient has no e-mail address.',
    'El paciente no tiene dirección de correo.',
    'Le patient n’a pas d’adresse e-mail.',
  ],
  ['Give one.', 'Indique una.', 'Indiquez-en une.'],
  [
    'Those days have more than {count} postings.',
    'Esos días tienen más de {count} apuntes.',
    'Ces jours comptent plus de {count} écritures.',
  ],
  [
    'Export fewer days at a time.',
    'Exporte menos días a la vez.',
    'Exportez moins de jours à la fois.',
  ],
  [
    'Amounts have been posted in {currency}, so the currency cannot change.',
    'Ya hay importes registrados en {currency}, así que la moneda no puede cambiar.',
    'Des montants ont été comptabilisés en {currency} : la devise ne peut plus changer.',
  ],
  [
    'Exporting as JSON needs the address to send it to.',
    'Para exportar en JSON hace falta la dirección de destino.',
    'L’export en JSON demande une adresse de destination.',
  ],
  [
    'Only an ambulatory visit has a consultation to complete.',
    'Solo un episodio ambulatorio tiene una consulta que completar.',
    'Seule une venue externe a une consultation à terminer.',
  ],
  [
    'effectiveUntil must not be before effectiveFrom.',
    'El fin de la vigencia no puede ser anterior a su inicio.',
    'La fin de validité ne peut pas précéder son début.',
    'It cannot end before it starts.',
  ],
  [
    '{code} is not in force on {day}.',
    '{code} no está vigente el {day}.',
    '{code} n’est pas en vigueur le {day}.',
  ],
  [
    'Only a billing manager can remove a charge that was posted automatically, or at a price that you could not set.',
    'Solo la jefatura de facturación puede quitar un cargo automático, o uno con un precio que usted no podría fijar.',
    'Seul un responsable peut retirer des frais automatiques, ou dont vous n’auriez pas pu fixer le prix.',
  ],
  [
    'Only a billing manager can remove a charge that an issued invoice has already billed.',
    'Solo la jefatura de facturación puede quitar un cargo que ya está en una factura emitida.',
    'Seul un responsable peut retirer des frais déjà portés sur une facture émise.',
  ],
  [
    'Ward staff add lines at the price that the price list gives.',
    'El personal de sala añade líneas al precio de la lista.',
    'Le personnel des unités ajoute les lignes au prix du catalogue.',
  ],
  [
    'A document that is {status} cannot become {status2}.',
    'Un documento no puede pasar de «{status}» a «{status2}».',
    'Un document ne peut pas passer de « {status} » à « {status2} ».',
  ],
  [
    'Only a draft invoice can be changed.',
    'Solo puede modificarse un borrador de factura.',
    'Seul un brouillon de facture peut être modifié.',
  ],
  [
    'Correct an issued one with a credit note.',
    'Corrija una emitida con una nota de crédito.',
    'Corrigez une facture émise par une note de crédit.',
  ],
  [
    'That needs an issued invoice that stands, and this one is a credit note.',
    'Hace falta una factura emitida y vigente, y esto es una nota de crédito.',
    'Il faut une facture émise et valable, et ceci est une note de crédit.',
  ],
  [
    'That needs an issued invoice that stands, and this one is {status}.',
    'Hace falta una factura emitida y vigente, y el estado de esta es «{status}».',
    'Il faut une facture émise et valable, et celle-ci a le statut « {status} ».',
  ],
  [
    'The books are closed through {day}.',
    'La contabilidad está cerrada hasta el {day}.',
    'Les comptes sont clôturés jusqu’au {day}.',
  ],
  [
    'The books are closed through {day}, and a closed period is never opened again.',
    'La contabilidad está cerrada hasta el {day}, y un periodo cerrado no se reabre.',
    'Les comptes sont clôturés jusqu’au {day}, et une période clôturée ne se rouvre pas.',
  ],
  [
    'Only a day before today, {day}, can be closed.',
    'Solo puede cerrarse un día anterior a hoy, {day}.',
    'Seul un jour antérieur à aujourd’hui, {day}, peut être clôturé.',
  ],
  ['Billing is off.', 'La facturación está desactivada.', 'La facturation est désactivée.'],
  [
    'Invoicing is off.',
    'La emisión de facturas está desactivada.',
    'L’émission des factures est désactivée.',
  ],
  ['Payments are off.', 'Los pagos están desactivados.', 'Les paiements sont désactivés.'],
  ['Packages are off.', 'Los paquetes están desactivados.', 'Les forfaits sont désactivés.'],
  ['Tariffs are off.', 'Las tarifas están desactivadas.', 'Les tarifs sont désactivés.'],
  [
    'An administrator can set {setting} with billingSettingsUpdate.',
    'Un administrador puede cambiarlo en Ajustes.',
    'Un administrateur peut changer cela dans les paramètres.',
    'An administrator can change that in Settings.',
  ],
  [
    'The price list has no {codes}.',
    'La lista de precios no tiene {codes}.',
    'Le catalogue ne contient pas {codes}.',
  ],
  [
    'Some room days have no price, and are not on the bill.',
    'Algunos días de estancia no tienen precio y no están en la cuenta.',
    'Certaines journées n’ont pas de prix et ne sont pas facturées.',
  ],
  [
    'The stay has not moved for a long time, and has stopped accruing.',
    'La estancia lleva mucho tiempo sin movimientos y ha dejado de generar cargos.',
    'Le séjour n’a pas bougé depuis longtemps et ne génère plus de frais.',
  ],
  [
    'The stay closed while billing was off, and has not been billed.',
    'La estancia se cerró con la facturación desactivada y no se ha facturado.',
    'Le séjour s’est terminé alors que la facturation était désactivée, et n’a pas été facturé.',
  ],
  [
    'Discounts, manual prices, a tariff or cover are waiting for a manager.',
    'Hay descuentos, precios manuales, una tarifa o una cobertura a la espera de la jefatura.',
    'Des remises, des prix manuels, un tarif ou une prise en charge attendent un responsable.',
  ],
  [
    'An invoice was rebilled.',
    'Una factura se ha vuelto a facturar.',
    'Une facture a été refacturée.',
  ],
  [
    'The new draft waits for a person to issue it.',
    'El nuevo borrador espera a que alguien lo emita.',
    'Le nouveau brouillon attend d’être émis par quelqu’un.',
  ],
  [
    '{amount} of adjustments and allowances is more than the bill, and waits for later charges.',
    '{amount} de ajustes y bonificaciones superan la cuenta y esperan a cargos posteriores.',
    '{amount} d’ajustements et d’abattements dépassent la facture et attendent de prochains frais.',
  ],
  [
    '{amount} of {name} was waived, and its record has changed since.',
    'Se eximió {amount} de {name}, y su registro ha cambiado después.',
    '{amount} de {name} a été exonéré, et son enregistrement a changé depuis.',
  ],
  [
    'It stays waived unless a manager lifts the waiver.',
    'Sigue exento salvo que la jefatura levante la exención.',
    'L’exonération demeure, sauf si un responsable la lève.',
  ],
  [
    'This holds the automatic invoice.',
    'Esto retiene la factura automática.',
    'Cela retient la facture automatique.',
  ],
  [
    'No invoice is issued automatically until that is corrected or dismissed.',
    'No se emitirá ninguna factura automática hasta que se corrija o se descarte.',
    'Aucune facture n’est émise automatiquement tant que ce n’est pas corrigé ou écarté.',
  ],
  ['Its bill may be wrong.', 'Su cuenta puede ser errónea.', 'Sa facture peut être fausse.'],
  [
    'A room charge was added by hand for {day}, beside the automatic one for that day.',
    'Se añadió a mano un cargo de habitación para el {day}, además del automático de ese día.',
    'Des frais de chambre ont été ajoutés à la main pour le {day}, en plus des frais automatiques.',
  ],
  [
    'The package {code} must include {name}, which has not been given.',
    'El paquete {code} debe incluir {name}, que no se ha prestado.',
    'Le forfait {code} doit comprendre {name}, qui n’a pas été réalisé.',
  ],
  [
    'The line of {count} × {code} for {day} from {sender} {said}.',
    'La línea de {count} × {code} del {day}, de {sender}, {said}.',
    'La ligne de {count} × {code} du {day}, de {sender}, {said}.',
  ],
  [
    'has no price, and is not on the bill',
    'no tiene precio y no está en la cuenta',
    'n’a pas de prix et n’est pas facturée',
  ],
  [
    'is a credit that waits for its charge',
    'es un abono que espera su cargo',
    'est un crédit qui attend ses frais',
  ],
  [
    'is dated outside the stay, and is billed',
    'tiene fecha fuera de la estancia y se factura',
    'est datée hors du séjour et est facturée',
  ],
  [
    'is for a room, and is not billed, because the stay earns room days',
    'es de habitación y no se factura, porque la estancia ya genera días',
    'concerne une chambre et n’est pas facturée, car le séjour génère déjà ses journées',
  ],
  [
    'is neither a charge nor a credit, and is not billed',
    'no es un cargo ni un abono y no se factura',
    'n’est ni un débit ni un crédit et n’est pas facturée',
  ],
  [
    'is not billed, because the admission was cancelled',
    'no se factura, porque el ingreso se anuló',
    'n’est pas facturée, car l’admission a été annulée',
  ],
  [
    'The same goes for {count} more.',
    'Lo mismo ocurre con {count} más.',
    'Il en va de même pour {count} autres.',
  ],
];
