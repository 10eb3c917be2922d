import { phrases } from '@/locale/language';
import { INSURER_WORDS } from '../words';

export const t = phrases({
  ...INSURER_WORDS,
  none: [
    'No remittance yet. When a payer pays, post its 835 file, or type in its paper advice.',
    'Aún no hay liquidaciones. Cuando un pagador pague, registre su archivo 835 o teclee su aviso en papel.',
    'Aucun avis de paiement. Quand un payeur règle, importez son fichier 835, ou saisissez son avis papier.',
  ],
  trace: [
    'Cheque or transfer number',
    'Número de cheque o transferencia',
    'Numéro de chèque ou de virement',
  ],
  paidOn: ['Paid on', 'Fecha de pago', 'Payé le'],
  postedAt: ['Posted', 'Contabilizada', 'Comptabilisé'],
  transfer: ['Amount received', 'Importe recibido', 'Montant reçu'],
  transferHint: [
    'What reached the bank. The lines below have to add up to it.',
    'Lo que llegó al banco. Las líneas siguientes deben sumarlo.',
    'Ce que la banque a reçu. Les lignes ci-dessous doivent en faire le total.',
  ],
  toBank: ['To the bank', 'Al banco', 'En banque'],
  claims: ['Claims', 'Reclamaciones', 'Demandes'],
  noClaims: ['It names no claim.', 'No cita ninguna reclamación.', 'Il ne cite aucune demande.'],
  cameAs: [
    'Matched by hand. It came as {number}.',
    'Casada a mano. Llegó como {number}.',
    'Rapprochée à la main. Reçue sous {number}.',
  ],
  warnings: [
    'Warnings when it was posted: {count}',
    'Avisos al contabilizarla: {count}',
    'Avertissements à la comptabilisation : {count}',
  ],
  import: ['Post a file', 'Registrar un archivo', 'Importer un fichier'],
  importEffect: [
    'An X12 835, a CSV or a workbook. You see what it would do before anything is posted.',
    'Un X12 835, un CSV o un libro de cálculo. Verá su efecto antes de contabilizar nada.',
    'Un X12 835, un CSV ou un classeur. Vous en voyez l’effet avant toute comptabilisation.',
  ],
  reading: [
    'Working through the file. Please wait.',
    'Procesando el archivo. Espere.',
    'Traitement du fichier. Veuillez patienter.',
  ],
  post: ['Post it', 'Contabilizar', 'Comptabiliser'],
  posted: [
    'The remittance is posted.',
    'La liquidación está contabilizada.',
    'L’avis de paiement est comptabilisé.',
  ],
  nothingPosted: [
    'It cannot be posted.',
    'No puede contabilizarse.',
    'Il ne peut pas être comptabilisé.',
  ],
  alreadyPosted: [
    'This one is posted already, and would change nothing.',
    'Esta ya está contabilizada y no cambiaría nada.',
    'Celui-ci est déjà comptabilisé, et ne changerait rien.',
  ],
  mayOnlyLook: [
    'An insurance clerk or a billing manager can post it.',
    'Puede contabilizarla un auxiliar de seguros o la jefatura de facturación.',
    'Un gestionnaire tiers payant ou un responsable peut le comptabiliser.',
  ],
  onlySome: [
    'Only {count} claims are shown, with those that need a look first.',
    'Solo se muestran {count} reclamaciones, primero las que requieren atención.',
    'Seules {count} demandes sont affichées, à commencer par celles à examiner.',
  ],
  typeIn: ['Type in a remittance', 'Teclear una liquidación', 'Saisir un avis de paiement'],
  claimNumber: ['Claim number', 'Número de reclamación', 'Numéro de demande'],
  isReversal: [
    'Takes back an earlier answer',
    'Revierte una respuesta anterior',
    'Reprend une réponse antérieure',
  ],
  addClaim: ['Add a claim', 'Añadir una reclamación', 'Ajouter une demande'],
  addAdjustment: ['Add an adjustment', 'Añadir un ajuste', 'Ajouter un ajustement'],
  outsideClaims: ['Amounts for no claim', 'Importes sin reclamación', 'Montants hors demande'],
  addOutside: [
    'Add interest or a recovery',
    'Añadir intereses o un recobro',
    'Ajouter des intérêts ou une reprise',
  ],
  withheld: ['Withheld', 'Retenido', 'Retenu'],
  added: ['Added', 'Añadido', 'Ajouté'],
  unmatched: ['Unmatched money', 'Dinero sin casar', 'Sommes non rapprochées'],
  allMatched: [
    'All that payers have sent is on a patient’s account.',
    'Todo lo que han enviado los pagadores está en la cuenta de un paciente.',
    'Tout ce que les payeurs ont versé figure au compte d’un patient.',
  ],
  CLAIM: [
    'For a claim that fits none of ours',
    'Para una reclamación que no casa',
    'Pour une demande non reconnue',
  ],
  PROVIDER_ADJUSTMENT: ['For no claim', 'Sin reclamación', 'Hors demande'],
  REVERSAL_DIFFERENCE: [
    'Difference on a reversal',
    'Diferencia en una reversión',
    'Écart sur une reprise',
  ],
  left: ['Left', 'Queda', 'Reste'],
  match: ['Match to a claim', 'Casar con una reclamación', 'Rapprocher d’une demande'],
  matchEffect: [
    'The {amount} that came for “{number}” is posted as the answer to this claim, with its adjustments.',
    'Los {amount} que llegaron para «{number}» se contabilizan como respuesta a esta reclamación, con sus ajustes.',
    'Les {amount} reçus pour « {number} » sont comptabilisés en réponse à cette demande, avec leurs ajustements.',
  ],
  offset: ['Set against its credit', 'Compensar con su saldo', 'Compenser avec son crédit'],
  offsetEffect: [
    'The {amount} that {name} withheld is taken from its credit, as far as that goes.',
    'Los {amount} que retuvo {name} se descuentan de su saldo a favor, hasta donde alcance.',
    'Les {amount} retenus par {name} sont pris sur son crédit, dans la limite de celui-ci.',
  ],
  dismiss: ['Take off the list', 'Quitar de la lista', 'Retirer de la liste'],
  dismissEffect: [
    'The {amount} stays in the credit of {name}.',
    'Los {amount} siguen en el saldo de {name}.',
    'Les {amount} restent au crédit de {name}.',
  ],
});
