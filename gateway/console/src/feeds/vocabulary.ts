// The names that HL7 and the field map use, in words. One that is not here is shown as it is.
import type { Option } from '@/forms/fields';
import { joined } from '@/locale/format';
import { type Phrase, say } from '@/locale/language';

type Names = Partial<Record<string, Phrase>>;

const FIELDS: Names = {
  mrn: ['MRN', 'N.º de historia', 'N° de dossier'],
  priorMrn: ['Former MRN', 'N.º de historia anterior', 'Ancien n° de dossier'],
  name: ['Name', 'Nombre completo', 'Nom complet'],
  familyName: ['Family name', 'Apellidos', 'Nom'],
  givenName: ['Given name', 'Nombre', 'Prénom'],
  middleName: ['Middle name', 'Segundo nombre', 'Autres prénoms'],
  birthDate: ['Date of birth', 'Fecha de nacimiento', 'Date de naissance'],
  sex: ['Sex', 'Sexo', 'Sexe'],
  phone: ['Phone', 'Teléfono', 'Téléphone'],
  email: ['Email', 'Correo', 'Courriel'],
  healthNumber: ['Health number', 'N.º de asegurado', 'N° d’assurance maladie'],
  address: ['Address', 'Dirección', 'Adresse'],
  language: ['Language', 'Idioma', 'Langue'],
  visitNumber: ['Visit number', 'N.º de episodio', 'N° de venue'],
  priorVisitNumber: ['Former visit number', 'N.º de episodio anterior', 'Ancien n° de venue'],
  accountNumber: ['Account number', 'N.º de cuenta', 'N° de compte'],
  priorAccountNumber: ['Former account number', 'N.º de cuenta anterior', 'Ancien n° de compte'],
  patientClass: ['Patient class', 'Clase de paciente', 'Classe du patient'],
  ward: ['Ward', 'Sala', 'Unité'],
  room: ['Room', 'Habitación', 'Chambre'],
  bed: ['Bed', 'Cama', 'Lit'],
  bedType: ['Bed type', 'Tipo de cama', 'Type de lit'],
  attendingDoctor: ['Attending doctor', 'Médico responsable', 'Médecin responsable'],
  financialClass: ['Financial class', 'Clase financiera', 'Classe financière'],
  admissionPriority: ['Admission type', 'Tipo de ingreso', 'Type d’admission'],
  admissionSource: ['Admitted from', 'Procedencia', 'Provenance'],
  disposition: ['Discharged to', 'Destino al alta', 'Destination à la sortie'],
  admittedAt: ['Time of admission', 'Hora de ingreso', 'Heure d’admission'],
  dischargedAt: ['Time of discharge', 'Hora del alta', 'Heure de sortie'],
  occurredAt: ['Time of the event', 'Hora del evento', 'Heure de l’événement'],
  recordedAt: ['Time recorded', 'Hora de registro', 'Heure de saisie'],
  sentAt: ['Time sent', 'Hora de envío', 'Heure d’envoi'],
  status: ['Status', 'Estado', 'Statut'],
};

const TRIGGERS: Names = {
  A01: ['Admission', 'Ingreso', 'Admission'],
  A02: ['Transfer', 'Traslado', 'Transfert'],
  A03: ['Discharge', 'Alta', 'Sortie'],
  A04: ['Registration', 'Registro', 'Inscription'],
  A05: ['Pre-admission', 'Preingreso', 'Préadmission'],
  A06: ['Outpatient to inpatient', 'De ambulatorio a hospitalizado', 'D’externe à hospitalisé'],
  A07: ['Inpatient to outpatient', 'De hospitalizado a ambulatorio', 'D’hospitalisé à externe'],
  A08: ['Update', 'Actualización', 'Mise à jour'],
  A11: ['Admission cancelled', 'Ingreso anulado', 'Admission annulée'],
  A12: ['Transfer cancelled', 'Traslado anulado', 'Transfert annulé'],
  A13: ['Discharge cancelled', 'Alta anulada', 'Sortie annulée'],
  A17: ['Beds swapped', 'Intercambio de camas', 'Échange de lits'],
  A18: ['Records merged', 'Fusión de historias', 'Fusion de dossiers'],
  A21: ['Leave', 'Permiso', 'Permission'],
  A22: ['Return from leave', 'Vuelta de permiso', 'Retour de permission'],
  A23: ['Visit deleted', 'Episodio borrado', 'Venue supprimée'],
  A24: ['Patients linked', 'Pacientes vinculados', 'Patients liés'],
  A28: ['New person', 'Nueva persona', 'Nouvelle identité'],
  A29: ['Person deleted', 'Persona borrada', 'Identité supprimée'],
  A30: ['Persons merged', 'Fusión de personas', 'Fusion d’identités'],
  A31: ['Person updated', 'Persona actualizada', 'Identité mise à jour'],
  A34: ['Patients merged', 'Fusión de pacientes', 'Fusion de patients'],
  A35: ['Accounts merged', 'Fusión de cuentas', 'Fusion de comptes'],
  A36: [
    'Patients and accounts merged',
    'Fusión de pacientes y cuentas',
    'Fusion de patients et de comptes',
  ],
  A39: ['Persons merged', 'Fusión de personas', 'Fusion d’identités'],
  A40: ['Patients merged', 'Fusión de pacientes', 'Fusion de patients'],
  A41: ['Accounts merged', 'Fusión de cuentas', 'Fusion de comptes'],
  A42: ['Visits merged', 'Fusión de episodios', 'Fusion de venues'],
  A44: ['Account moved', 'Cuenta trasladada', 'Compte déplacé'],
  A45: ['Visit moved', 'Episodio trasladado', 'Venue déplacée'],
  A46: ['Patient id changed', 'Cambio de identificador', 'Changement d’identifiant'],
  A47: ['MRN changed', 'Cambio de n.º de historia', 'Changement de n° de dossier'],
  A49: ['Account number changed', 'Cambio de n.º de cuenta', 'Changement de n° de compte'],
  A50: ['Visit number changed', 'Cambio de n.º de episodio', 'Changement de n° de venue'],
  A52: ['Leave cancelled', 'Permiso anulado', 'Permission annulée'],
  A53: ['Return cancelled', 'Vuelta anulada', 'Retour annulé'],
  P03: ['Charges', 'Cargos', 'Frais'],
  P11: ['Charges, expanded', 'Cargos, ampliado', 'Frais, étendu'],
};

const PROFILES: Names = {
  standard: ['Standard HL7', 'HL7 estándar', 'HL7 standard'],
  'shifted-pv1': [
    'PV1 short of a separator',
    'PV1 con un separador de menos',
    'PV1 à qui il manque un séparateur',
  ],
};

function inWords(names: Names, name: string): string | undefined {
  const phrase = Object.hasOwn(names, name) ? names[name] : undefined;
  return phrase && say(phrase);
}

export const fieldName = (name: string): string => inWords(FIELDS, name) ?? name;

export const profileName = (name: string): string => inWords(PROFILES, name) ?? name;

export const triggerName = (trigger: string | null): string =>
  joined([trigger, inWords(TRIGGERS, trigger ?? '')], ' ');

export const triggerOptions = (): Option[] =>
  Object.keys(TRIGGERS).map((value) => ({ value, label: triggerName(value) }));
