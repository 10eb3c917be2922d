import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  menu: ['Screens', 'Pantallas', 'Écrans'],
  openMenu: ['Menu', 'Menú', 'Menu'],
  skip: ['Skip to the content', 'Saltar al contenido', 'Aller au contenu'],
  signOut: ['Sign out', 'Salir', 'Se déconnecter'],
  notAllowed: [
    'Your role does not allow this screen.',
    'Su rol no permite ver esta pantalla.',
    'Votre rôle ne donne pas accès à cet écran.',
  ],
  notFetched: [
    'That screen could not be fetched. Reload the page.',
    'No se pudo cargar esa pantalla. Recargue la página.',
    'Cet écran n’a pas pu être chargé. Rechargez la page.',
  ],
  care: ['Care', 'Atención', 'Soins'],
  insurers: ['Insurers', 'Aseguradoras', 'Assureurs'],
  payers: ['Payers', 'Pagadores', 'Payeurs'],
  ramq: ['RAMQ', 'RAMQ', 'RAMQ'],
  taxClaims: ['Tax claims', 'Reclamaciones fiscales', 'Fiscalité'],
  setup: ['Setup', 'Configuración', 'Configuration'],
  operations: ['Operations', 'Operaciones', 'Exploitation'],
  board: ['Ward board', 'Tablero de camas', 'Tableau des lits'],
  outpatients: ['Outpatients', 'Ambulatorios', 'Consultations externes'],
  dosesDue: ['Doses due', 'Dosis pendientes', 'Doses à donner'],
  notifications: ['Notifications', 'Notificaciones', 'Notifications'],
  ageing: ['Ageing', 'Antigüedad de saldos', 'Balance âgée'],
  missedCharges: ['Missed charges', 'Cargos omitidos', 'Frais oubliés'],
  claims: ['Claim checks', 'Revisión de solicitudes', 'Validation des demandes'],
  claimRules: ['Rules and codes', 'Reglas y códigos', 'Règles et codes'],
  factures: ['Factures', 'Factures', 'Factures d’honoraires'],
  clients: ['Clients and sites', 'Clientes y sedes', 'Clients et sites'],
  chargeCodes: ['Charge codes', 'Códigos de cargo', 'Codes de prestation'],
  inventory: ['Inventory', 'Inventario', 'Stock'],
  therapyPrices: ['Psychotherapy prices', 'Precios de psicoterapia', 'Tarifs de psychothérapie'],
  settings: ['Settings', 'Ajustes', 'Paramètres'],
  deadLetters: ['Dead letters', 'Mensajes rechazados', 'Messages refusés'],
  parkedEvents: ['Parked events', 'Eventos apartados', 'Événements de côté'],
});

export type Title = Parameters<typeof t>[0];
