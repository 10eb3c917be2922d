import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  transfer: ['Transfer', 'Trasladar', 'Transférer'],
  freeBed: ['Free bed', 'Cama libre', 'Lit libre'],
  orType: [
    'For a bed that is not listed, type its place below.',
    'Si la cama no aparece, escriba abajo su ubicación.',
    'Si le lit n’est pas proposé, saisissez son emplacement ci-dessous.',
  ],
  bedOrWard: [
    'Either choose a free bed or type a ward.',
    'Elija una cama libre o escriba una sala, no ambas.',
    'Choisissez un lit libre ou saisissez une unité, pas les deux.',
  ],
  admit: ['Admit', 'Ingresar', 'Admettre'],
  registerVisit: ['Register a visit', 'Registrar una consulta', 'Inscrire une visite'],
  room: ['Room', 'Habitación', 'Chambre'],
  familyName: ['Family name', 'Apellidos', 'Nom de famille'],
  givenName: ['Given name', 'Nombre', 'Prénom'],
  birthDate: ['Date of birth', 'Fecha de nacimiento', 'Date de naissance'],
  mrnHint: [
    'A number that is not yet known registers a new patient.',
    'Un número desconocido registra un paciente nuevo.',
    'Un numéro inconnu crée un nouveau patient.',
  ],
  otherPatient: [
    'This MRN belongs to {name}.',
    'Este número pertenece a {name}.',
    'Ce numéro appartient à {name}.',
  ],
  free: ['Free', 'Libre', 'Libre'],
  occupied: ['Beds taken', 'Camas ocupadas', 'Lits occupés'],
  freeBeds: ['Beds free', 'Camas libres', 'Lits libres'],
  leaving: ['Ready for discharge', 'Listos para el alta', 'Prêts à sortir'],
  uncovered: [
    'Bills above their deposit',
    'Cuentas sobre su depósito',
    'Comptes dépassant l’acompte',
  ],
  findBed: ['Patient, MRN, visit or bed', 'Paciente, historia o cama', 'Patient, dossier ou lit'],
  findStay: ['Patient, MRN or visit', 'Paciente, historia o episodio', 'Patient, dossier ou venue'],
  noBeds: [
    'No bed is registered or taken yet. An admission will show here at once.',
    'Aún no hay camas registradas ni ocupadas. Un ingreso aparecerá aquí enseguida.',
    'Aucun lit n’est encore inscrit ou occupé. Une admission apparaîtra ici aussitôt.',
  ],
  noStays: ['No stays to show.', 'No hay estancias que mostrar.', 'Aucun séjour à afficher.'],
});
