import type { Sentence } from './sentence';

/** Payments, collections, payers and their remittances. */
export const MONEY: Sentence[] = [
  [
    "That invoice is another patient's.",
    'Esa factura es de otro paciente.',
    'Cette facture est celle d’un autre patient.',
  ],
  [
    "That stay is another patient's.",
    'Esa estancia es de otro paciente.',
    'Ce séjour est celui d’un autre patient.',
  ],
  [
    'At most {amount} of the payment can go to {number}.',
    'A {number} pueden aplicarse como máximo {amount} del pago.',
    'Au plus {amount} du paiement peuvent être imputés à {number}.',
  ],
  [
    'Each party pays only its own share.',
    'Cada parte paga solo lo que le corresponde.',
    'Chaque partie ne paie que sa part.',
  ],
  [
    'Nothing of {number} is on that invoice.',
    'Nada de {number} está aplicado a esa factura.',
    'Rien de {number} n’est imputé à cette facture.',
  ],
  [
    'Only {amount} of {number} is on that invoice.',
    'Solo {amount} de {number} están aplicados a esa factura.',
    'Seuls {amount} de {number} sont imputés à cette facture.',
  ],
  [
    "Only an insurer's money can go back as INSURANCE.",
    'Solo el dinero de una aseguradora puede devolverse como seguro.',
    'Seul l’argent d’un assureur peut lui être rendu au titre de l’assurance.',
  ],
  [
    '{number} is {status}, and only money that has cleared can be refunded.',
    'El estado de {number} es «{status}», y solo puede reembolsarse el dinero ya cobrado.',
    '{number} a le statut « {status} », et seul l’argent encaissé peut être remboursé.',
  ],
  [
    'Only {amount} of {number} is left to refund.',
    'De {number} solo quedan {amount} por reembolsar.',
    'Il ne reste que {amount} à rembourser sur {number}.',
  ],
  [
    'The patient owes nothing on this invoice.',
    'El paciente no debe nada de esta factura.',
    'Le patient ne doit rien sur cette facture.',
  ],
  ['The patient', 'El paciente', 'Le patient'],
  ['That payer', 'Ese pagador', 'Ce payeur'],
  [
    '{amount} cannot be paid in {count} parts.',
    '{amount} no pueden pagarse en {count} plazos.',
    '{amount} ne peuvent pas être payés en {count} fois.',
  ],
  [
    'The first instalment must not be due before today.',
    'El primer plazo no puede vencer antes de hoy.',
    'La première échéance ne peut pas être antérieure à aujourd’hui.',
  ],
  [
    'The invoice is already in dispute.',
    'La factura ya está en disputa.',
    'La facture est déjà contestée.',
  ],
  [
    'The invoice is not in dispute.',
    'La factura no está en disputa.',
    'La facture n’est pas contestée.',
  ],
  [
    '{said} owes nothing on this invoice.',
    '{said} no debe nada de esta factura.',
    '{said} ne doit rien sur cette facture.',
  ],
  [
    'That payer owes nothing on this invoice.',
    'Ese pagador no debe nada de esta factura.',
    'Ce payeur ne doit rien sur cette facture.',
  ],
  [
    '{said} has nothing written off this invoice.',
    '{said} no tiene nada dado de baja en esta factura.',
    '{said} n’a rien de passé en perte sur cette facture.',
  ],
  [
    'Only {amount} is written off {number}.',
    'De {number} solo se han dado de baja {amount}.',
    'Seuls {amount} de {number} sont passés en perte.',
  ],
  [
    'That payer owes only {amount}.',
    'Ese pagador solo debe {amount}.',
    'Ce payeur ne doit que {amount}.',
  ],
  [
    '{said} owes only {amount} on {number}.',
    '{said} solo debe {amount} de {number}.',
    '{said} ne doit que {amount} sur {number}.',
  ],
  [
    '{payer} owes nothing on {number}.',
    '{payer} no debe nada de {number}.',
    '{payer} ne doit rien sur {number}.',
  ],
  [
    '{number} has failed or been voided, and pays nothing.',
    '{number} ha fallado o se ha anulado, y no paga nada.',
    '{number} a échoué ou a été annulé, et ne règle rien.',
  ],
  [
    'A payment cannot be dated after today, {day}.',
    'Un pago no puede tener fecha posterior a hoy, {day}.',
    'Un paiement ne peut pas être daté après aujourd’hui, {day}.',
  ],
  [
    'Date the payment after that.',
    'Ponga al pago una fecha posterior.',
    'Datez le paiement après ce jour.',
  ],
  [
    'The admission was cancelled, so no deposit can be kept for it.',
    'El ingreso se anuló, así que no puede reservarse un depósito para él.',
    'L’admission a été annulée : aucun acompte ne peut lui être réservé.',
  ],
  [
    'That transaction is already posted as {number}, {said}.',
    'Esa transacción ya está registrada como {number}, {said}.',
    'Cette transaction est déjà enregistrée sous {number}, {said}.',
  ],
  [
    'which has been refunded in full',
    'que se ha reembolsado por completo',
    'qui a été entièrement remboursé',
  ],
  [
    'with another amount, method or patient',
    'con otro importe, medio de pago o paciente',
    'avec un autre montant, mode de paiement ou patient',
  ],
  [
    'which did not name the same invoices',
    'que no indicaba las mismas facturas',
    'qui ne visait pas les mêmes factures',
  ],
  ["which is not that payer's", 'que no es de ese pagador', 'qui n’est pas celui de ce payeur'],
  ['which did not name that stay', 'que no indicaba esa estancia', 'qui ne visait pas ce séjour'],
  [
    'New money needs a transactionId of its own.',
    'Un pago nuevo necesita su propio número de transacción.',
    'Un nouveau paiement doit avoir son propre numéro de transaction.',
    'New money needs a transaction number of its own.',
  ],
  [
    'If that was keyed wrongly, a billing manager can void it or take it off its invoices.',
    'Si se introdujo mal, la jefatura de facturación puede anularlo o retirarlo de sus facturas.',
    'S’il a été mal saisi, un responsable peut l’annuler ou le retirer de ses factures.',
  ],
  [
    'A payment that is {status} cannot become {status2}.',
    'Un pago no puede pasar de «{status}» a «{status2}».',
    'Un paiement ne peut pas passer de « {status} » à « {status2} ».',
  ],
  [
    '{number} has already failed or been voided.',
    '{number} ya ha fallado o se ha anulado.',
    '{number} a déjà échoué ou été annulé.',
  ],
  [
    "{number} is a part of a payer's transfer.",
    '{number} forma parte de la transferencia de un pagador.',
    '{number} fait partie du virement d’un payeur.',
  ],
  [
    'Post a remittance that reverses it, or take it off its invoice.',
    'Registre una remesa que lo revierta, o retírelo de su factura.',
    'Enregistrez un avis de paiement qui l’annule, ou retirez-le de sa facture.',
  ],
  [
    '{amount} of {number} has been refunded.',
    'Se han reembolsado {amount} de {number}.',
    '{amount} de {number} ont été remboursés.',
  ],
  [
    'A void says that the money never came, so it would leave that refund paid out of nothing.',
    'Anular significa que el dinero nunca llegó, y ese reembolso quedaría sin fondos.',
    'Annuler signifie que l’argent n’est jamais arrivé : ce remboursement n’aurait plus de contrepartie.',
  ],
  [
    'Payments are taken in the hospital system.',
    'Los pagos se cobran en el sistema del hospital.',
    'Les paiements sont encaissés dans le système de l’hôpital.',
  ],
  [
    'Bring them in with paymentStatusImport.',
    'Impórtelos desde allí.',
    'Importez-les depuis celui-ci.',
    'Import them from there.',
  ],
  [
    'No policy of this account holds for the invoice.',
    'Ninguna póliza de esta cuenta cubre la factura.',
    'Aucun contrat de ce compte ne couvre la facture.',
  ],
  [
    'One that was saved after it was issued needs invoicePoliciesApply.',
    'Si se guardó después de emitirla, hay que aplicar las pólizas a la factura.',
    'S’il a été enregistré après l’émission, il faut appliquer les contrats à la facture.',
    'If one was saved after it was issued, apply the policies to the invoice.',
  ],
  [
    'Every payer has answered for this invoice.',
    'Todos los pagadores han respondido a esta factura.',
    'Tous les payeurs ont répondu pour cette facture.',
  ],
  [
    'The account no longer has a policy with this payer.',
    'La cuenta ya no tiene póliza con este pagador.',
    'Le compte n’a plus de contrat auprès de ce payeur.',
  ],
  [
    'The payer holds no claim for this invoice.',
    'El pagador no tiene ninguna reclamación de esta factura.',
    'Le payeur n’a aucune demande pour cette facture.',
  ],
  [
    'The invoice comes to nothing, net of its credit notes.',
    'Descontadas sus notas de crédito, la factura queda en cero.',
    'Déduction faite de ses notes de crédit, la facture est à zéro.',
  ],
  ['{number} has taken its place.', '{number} la ha sustituido.', '{number} l’a remplacée.'],
  [
    'The bill has just moved to another patient.',
    'La cuenta acaba de pasar a otro paciente.',
    'La facture vient de passer à un autre patient.',
  ],
  [
    'The invoice is being rebilled.',
    'La factura se está volviendo a facturar.',
    'La facture est en cours de refacturation.',
  ],
  ['Issue its draft first.', 'Emita primero su borrador.', 'Émettez d’abord son brouillon.'],
  [
    '{number} is no longer to be sent.',
    '{number} ya no debe enviarse.',
    '{number} n’est plus à envoyer.',
  ],
  [
    '{number} has not been marked as sent.',
    '{number} no se ha marcado como enviada.',
    '{number} n’a pas été marquée comme envoyée.',
  ],
  [
    'No claim to {payer} is ready to send.',
    'No hay ninguna reclamación a {payer} lista para enviar.',
    'Aucune demande à {payer} n’est prête à partir.',
  ],
  [
    '{number} is not listed as underpaid.',
    '{number} no figura como pagada de menos.',
    '{number} ne figure pas parmi les demandes sous-payées.',
  ],
  [
    "That money is another payer's.",
    'Ese dinero es de otro pagador.',
    'Cet argent est celui d’un autre payeur.',
  ],
  [
    '{payer} has no credit to use.',
    '{payer} no tiene saldo a favor.',
    '{payer} n’a aucun crédit à utiliser.',
  ],
  [
    "Only {amount} of {payer}'s credit can be used.",
    'Solo pueden usarse {amount} del saldo a favor de {payer}.',
    'Seuls {amount} du crédit de {payer} peuvent être utilisés.',
  ],
  [
    'Only money that the payer withheld can be offset.',
    'Solo puede compensarse el dinero que retuvo el pagador.',
    'Seul l’argent retenu par le payeur peut être compensé.',
  ],
  [
    'It is already off the worklist.',
    'Ya no está en la lista de trabajo.',
    'Ce n’est déjà plus dans la liste de travail.',
  ],
  [
    "{payer} already has a remittance of {amount} with the trace number {trace}, and its figures differ from this one's.",
    '{payer} ya tiene una remesa de {amount} con el número de seguimiento {trace}, y sus cifras son distintas.',
    '{payer} a déjà un avis de paiement de {amount} sous le numéro de suivi {trace}, avec d’autres chiffres.',
  ],
  [
    '{number} was recorded by hand with the trace number {trace}.',
    '{number} se registró a mano con el número de seguimiento {trace}.',
    '{number} a été saisi à la main sous le numéro de suivi {trace}.',
  ],
  [
    'If it is the same money, void it.',
    'Si es el mismo dinero, anúlelo.',
    'S’il s’agit du même argent, annulez-le.',
  ],
  [
    'The remittance {trace} of {payer} is posted already.',
    'La remesa {trace} de {payer} ya está registrada.',
    'L’avis de paiement {trace} de {payer} est déjà enregistré.',
  ],
  ['Register the payer first.', 'Registre primero el pagador.', 'Enregistrez d’abord le payeur.'],
  [
    'Nothing is left for this tender to pay.',
    'No queda nada que pagar con este medio de pago.',
    'Il ne reste rien à régler avec ce moyen de paiement.',
  ],
  [
    'Only {amount} is left to pay, and change is given only for cash.',
    'Solo quedan {amount} por pagar, y solo se da cambio en efectivo.',
    'Il ne reste que {amount} à payer, et la monnaie n’est rendue que sur les espèces.',
  ],
  [
    '{amount} is now expected by {status}, not {amount2}.',
    'Ahora se esperan {amount} en «{status}», no {amount2}.',
    '{amount} sont maintenant attendus en « {status} », et non {amount2}.',
    '{amount} is now expected by “{status}”, not {amount2}.',
  ],
  ['Look at the till again.', 'Vuelva a revisar la caja.', 'Vérifiez de nouveau la caisse.'],
  [
    'Give the cash that is in the drawer, even if it is 0.',
    'Indique el efectivo que hay en el cajón, aunque sea 0.',
    'Indiquez les espèces du tiroir, même s’il n’y en a pas.',
  ],
  [
    '{status} differs from what is expected by {amount}.',
    '«{status}» difiere en {amount} de lo esperado.',
    '« {status} » s’écarte de {amount} du montant attendu.',
  ],
  ['Give a reason.', 'Indique un motivo.', 'Indiquez un motif.'],
  [
    'The day cannot be after today, {day}.',
    'El día no puede ser posterior a hoy, {day}.',
    'Le jour ne peut pas être postérieur à aujourd’hui, {day}.',
  ],
  [
    'Nothing of {day} is left to close.',
    'No queda nada por cerrar del {day}.',
    'Il ne reste rien à clôturer pour le {day}.',
  ],
  [
    'It has changed since you looked at it.',
    'Ha cambiado desde que lo revisó.',
    'Cela a changé depuis que vous l’avez consulté.',
  ],
  [
    'Nothing of this policy is waiting for approval.',
    'Nada de esta póliza espera aprobación.',
    'Rien dans ce contrat n’attend d’approbation.',
  ],
  [
    'The bill has no lines yet.',
    'La cuenta aún no tiene líneas.',
    'La facture n’a pas encore de ligne.',
  ],
  [
    'The bill has changed, and {amount} is now due.',
    'La cuenta ha cambiado y ahora se deben {amount}.',
    'La facture a changé : {amount} sont maintenant dus.',
  ],
  ['Nothing was done.', 'No se ha hecho nada.', 'Rien n’a été fait.'],
  [
    'That transaction is already posted as {number}.',
    'Esa transacción ya está registrada como {number}.',
    'Cette transaction est déjà enregistrée sous {number}.',
  ],
  [
    'Give exactly one correction.',
    'Indique una sola corrección.',
    'Indiquez une seule correction.',
  ],
  [
    '{number} was made to another payer.',
    '{number} se presentó a otro pagador.',
    '{number} a été adressée à un autre payeur.',
  ],
  [
    '{number} cannot take it: a reversal needs an answer to take back, and a void takes no payment.',
    '{number} no puede recibirlo: una reversión necesita una respuesta que revertir, y una anulación no admite pagos.',
    '{number} ne peut pas le recevoir : une contrepassation suppose une réponse à annuler, et une annulation ne reçoit aucun paiement.',
  ],
];
