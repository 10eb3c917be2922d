import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  stepsLeft: [
    'Steps left before every stay can be billed: {left}.',
    'Pasos pendientes para poder facturar todas las estancias: {left}.',
    'Étapes restantes pour pouvoir facturer tous les séjours : {left}.',
  ],
  ready: [
    'The hospital is set up, and its stays are billed.',
    'El hospital está configurado y sus estancias se facturan.',
    'L’hôpital est configuré, et ses séjours sont facturés.',
  ],
  hospital: [
    'Name, time zone and currency',
    'Nombre, zona horaria y moneda',
    'Nom, fuseau horaire et devise',
  ],
  hospitalWhy: [
    'The name heads every invoice. Until you say otherwise, days end at midnight in {zone}, and amounts are in {currency}.',
    'El nombre encabeza cada factura. Mientras no indique otra cosa, los días terminan a medianoche de {zone} y los importes son en {currency}.',
    'Le nom figure en tête de chaque facture. Sauf indication contraire, les journées finissent à minuit, heure de {zone}, et les montants sont en {currency}.',
  ],
  describe: ['Describe the hospital', 'Describir el hospital', 'Décrire l’hôpital'],
  address: ['Address', 'Dirección', 'Adresse'],
  modules: ['Modules', 'Módulos', 'Modules'],
  modulesWhy: [
    'Hide what the hospital does not use, so that everyone’s menu is shorter.',
    'Oculte lo que el hospital no usa para acortar el menú de todos.',
    'Masquez ce dont l’hôpital ne se sert pas, pour alléger le menu de tous.',
  ],
  hidden: ['Hidden: {hidden}.', 'Ocultos: {hidden}.', 'Masqués : {hidden}.'],
  departments: ['Departments and doctors', 'Departamentos y médicos', 'Services et médecins'],
  departmentsWhy: [
    'For revenue by department. Add them before a list of beds that names them.',
    'Para ver los ingresos por departamento. Añádalos antes de importar una lista de camas que los nombre.',
    'Pour les produits par service. Ajoutez-les avant une liste de lits qui les nomme.',
  ],
  departmentCount: [
    'Departments: {departments} · Doctors: {doctors}',
    'Departamentos: {departments} · Médicos: {doctors}',
    'Services : {departments} · Médecins : {doctors}',
  ],
  toDepartments: ['Open the register', 'Abrir el registro', 'Ouvrir le registre'],
  beds: ['Wards, rooms and beds', 'Salas, habitaciones y camas', 'Unités, chambres et lits'],
  bedsWhy: [
    'A bed’s type decides what a day in it costs.',
    'El tipo de una cama decide lo que cuesta un día en ella.',
    'Le type d’un lit décide du prix de sa journée.',
  ],
  bedCount: [
    'Wards: {wards} · Beds: {beds}',
    'Salas: {wards} · Camas: {beds}',
    'Unités : {wards} · Lits : {beds}',
  ],
  untyped: [
    'Some beds have no type, and would be billed as general. Give one to the ward, or to each bed.',
    'Algunas camas no tienen tipo y se facturarían como generales. Dé un tipo a la sala o a cada cama.',
    'Des lits n’ont pas de type et seraient facturés en chambre commune. Donnez-en un à l’unité, ou à chaque lit.',
  ],
  toWards: ['Open the wards', 'Abrir las salas', 'Ouvrir les unités'],
  prices: ['Prices', 'Precios', 'Prix'],
  pricesWhy: [
    'Each type of bed needs a daily price, and each test or procedure a code.',
    'Cada tipo de cama necesita un precio diario, y cada prueba o procedimiento un código.',
    'Il faut un prix de journée pour chaque type de lit, et un code pour chaque examen ou acte.',
  ],
  codeCount: [
    'Codes in the price list: {codes}',
    'Códigos en la lista de precios: {codes}',
    'Codes dans la liste des prix : {codes}',
  ],
  unpriced: [
    'Some beds have no room price. Days in them are not billed until they have one.',
    'Algunas camas no tienen precio de habitación. Sus días no se facturan hasta que lo tengan.',
    'Des lits n’ont pas de prix de journée. Leurs journées ne sont pas facturées tant qu’il manque.',
  ],
  importPrices: ['Import prices', 'Importar precios', 'Importer des prix'],
  toCodes: ['Open the price list', 'Abrir la lista de precios', 'Ouvrir la liste des prix'],
  senders: ['Senders', 'Emisores', 'Émetteurs'],
  sendersWhy: [
    'Register the systems that send admissions or charges. Without one, staff admit patients here.',
    'Registre los sistemas que envían ingresos o cargos. Sin ninguno, el personal ingresa aquí a los pacientes.',
    'Inscrivez les systèmes qui envoient des admissions ou des frais. À défaut, le personnel admet les patients ici.',
  ],
  silent: [
    '{name} (nothing received yet)',
    '{name} (aún no ha enviado nada)',
    '{name} (rien reçu pour l’instant)',
  ],
  toSenders: ['Open the senders', 'Abrir los emisores', 'Ouvrir les émetteurs'],
  payers: ['Payers', 'Pagadores', 'Payeurs'],
  payersWhy: [
    'Register the insurers that you claim from, with their terms. Without one, patients owe the whole bill.',
    'Registre las aseguradoras a las que reclama, con sus condiciones. Sin ninguna, el paciente debe toda la factura.',
    'Inscrivez les assureurs que vous facturez, avec leurs conditions. À défaut, le patient doit toute la facture.',
  ],
  payerCount: ['Payers: {payers}', 'Pagadores: {payers}', 'Payeurs : {payers}'],
  toPayers: ['Open the payers', 'Abrir los pagadores', 'Ouvrir les payeurs'],
  billingOn: ['Billing on', 'Facturación activada', 'Facturation activée'],
  billingWhy: [
    'Nothing is charged until billing is on.',
    'No se carga nada hasta activar la facturación.',
    'Rien n’est facturé tant que la facturation n’est pas activée.',
  ],
  billingIsOn: [
    'Every stay is billed as it goes.',
    'Cada estancia se factura sobre la marcha.',
    'Chaque séjour est facturé au fil de l’eau.',
  ],
  turnOn: ['Turn billing on', 'Activar la facturación', 'Activer la facturation'],
  turnOnEffect: [
    'Open stays are billed from their admission. After the first charge, the currency cannot change.',
    'Las estancias abiertas se facturan desde su ingreso. Tras el primer cargo, la moneda no podrá cambiar.',
    'Les séjours en cours sont facturés depuis leur admission. Après les premiers frais, la devise ne peut plus changer.',
  ],
  notDone: ['Not done yet: {title}.', 'Aún pendiente: {title}.', 'Reste à faire : {title}.'],
  openStays: ['Open stays', 'Estancias abiertas', 'Séjours en cours'],
});
