import { phrases } from '@/locale/language';
import { WORDS } from '@/locale/words';

export const t = phrases({
  ...WORDS,
  transfer: ['Transfer', 'Trasladar', 'Transférer'],
  admit: ['Admit', 'Ingresar', 'Admettre'],
  registerVisit: ['Register a visit', 'Registrar una consulta', 'Inscrire une visite'],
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
  wasAdmitted: ['The patient is admitted.', 'El paciente ha ingresado.', 'Le patient est admis.'],
  visitRegistered: [
    'The visit is registered.',
    'La consulta está registrada.',
    'La visite est inscrite.',
  ],
  inDoubt: ['In doubt', 'En duda', 'Douteux'],
  doubt: ['Doubt', 'Duda', 'Doute'],
  raised: ['Raised', 'Detectada', 'Signalé le'],
  noDoubts: ['No stay is in doubt.', 'No hay estancias en duda.', 'Aucun séjour n’est douteux.'],
  guessed: [
    'Billed as general, though the register now has their bed type',
    'Facturadas como cama general, aunque el registro ya tiene su tipo',
    'Facturés en lit commun, alors que le registre connaît désormais leur type',
  ],
  notRegistered: ['Not in the register', 'No está en el registro', 'Absent du registre'],
});
