import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  hospital: ['The hospital', 'El hospital', 'L’hôpital'],
  enabled: ['Billing is on', 'Facturación activada', 'Facturation activée'],
  address: ['Address', 'Dirección', 'Adresse'],
  currencyCode: [
    'Enter three letters, as in USD.',
    'Escriba tres letras, como USD.',
    'Saisissez trois lettres, comme EUR.',
  ],
  zoneHint: [
    'An IANA name, as in America/Toronto.',
    'Un nombre IANA, como America/Guatemala.',
    'Un nom IANA, comme Europe/Paris.',
  ],
  taxEnabled: ['Charge tax', 'Cobrar impuestos', 'Appliquer les taxes'],
  dailyMealRate: ['Daily meal rate', 'Tarifa diaria de comidas', 'Forfait repas quotidien'],
  billDischargeDay: [
    'Bill the day of discharge',
    'Facturar el día del alta',
    'Facturer le jour de sortie',
  ],
  staleStayDays: [
    'Days until an idle stay stops being billed',
    'Días hasta dejar de facturar una estancia inactiva',
    'Jours avant de ne plus facturer un séjour inactif',
  ],
  autoFinalizeOnDischarge: [
    'Issue the invoice at discharge',
    'Emitir la factura al alta',
    'Émettre la facture à la sortie',
  ],
  requireSettlement: [
    'Require payment before checkout',
    'Exigir el pago antes de la salida',
    'Exiger le paiement avant la sortie',
  ],
  invoicing: ['Invoices and payments', 'Facturas y pagos', 'Factures et paiements'],
  autoGenerateInvoice: [
    'Open a draft for each visit',
    'Abrir un borrador por consulta',
    'Ouvrir un brouillon à chaque visite',
  ],
  invoiceOnVisitComplete: [
    'Charge the fee when a consultation ends',
    'Cargar los honorarios al terminar la consulta',
    'Imputer les honoraires en fin de consultation',
  ],
  consultationChargeCode: [
    'Code of a consultation',
    'Código de la consulta',
    'Code de la consultation',
  ],
  paymentTermDays: ['Days to pay', 'Días para pagar', 'Délai de paiement en jours'],
  reminderIntervalDays: [
    'Days between reminders',
    'Días entre recordatorios',
    'Jours entre les relances',
  ],
  mailDocuments: [
    'Mail documents to patients',
    'Enviar documentos por correo',
    'Envoyer les documents par courriel',
  ],
  invoicingEnabled: ['Use invoices', 'Usar facturas', 'Utiliser les factures'],
  paymentsEnabled: ['Use payments', 'Usar pagos', 'Utiliser les paiements'],
  packagesEnabled: ['Use packages', 'Usar paquetes', 'Utiliser les forfaits'],
  tariffsEnabled: ['Use tariffs', 'Usar tarifas', 'Utiliser les barèmes'],
  coexistence: [
    'Beside a hospital system',
    'Junto a un sistema hospitalario',
    'À côté d’un système hospitalier',
  ],
  mode: ['Mode', 'Modo', 'Mode'],
  ownDepartments: [
    'Departments billed here',
    'Departamentos facturados aquí',
    'Services facturés ici',
  ],
  hisBillingSystem: ['Its name', 'Su nombre', 'Son nom'],
  exportToHis: ['Send it each invoice', 'Enviarle cada factura', 'Lui envoyer chaque facture'],
  hisExportFormat: ['Format', 'Formato', 'Format'],
  hisApiEndpoint: ['Address of its API', 'Dirección de su API', 'Adresse de son API'],
  autoCreatePatients: [
    'Create unknown patients',
    'Crear pacientes desconocidos',
    'Créer les patients inconnus',
  ],
  patientSourceOfTruth: [
    'Whose patient details win',
    'Qué datos del paciente prevalecen',
    'Quelle identité fait foi',
  ],
  financialClasses: ['Financial classes', 'Clases financieras', 'Classes financières'],
  automaticBilling: [
    'Make the facture automatically',
    'Crear la facture automáticamente',
    'Établir la facture automatiquement',
  ],
  tauxTva: ['VAT (%)', 'IVA (%)', 'TVA (%)'],
  seuilEcart: [
    'Flag a gap above (%)',
    'Señalar diferencias mayores de (%)',
    'Signaler un écart au-delà de (%)',
  ],
  firm: ['The firm on factures', 'La empresa en las factures', 'L’émetteur des factures'],
  formeJuridique: ['Legal form', 'Forma jurídica', 'Forme juridique'],
  iban: ['IBAN', 'IBAN', 'IBAN'],
});
