import { day, money } from '@/locale/format';
import { type Phrase, say } from '@/locale/language';
import { CURRENCY } from './phrases';

/** The keys of a finding's `ruleData`, and of a rule's parameters. */
const NAMES: Partial<Record<string, Phrase>> = {
  code: ['Code', 'Código', 'Code'],
  year: ['Year', 'Año', 'Année'],
  totalCount: ['Times billed', 'Veces facturado', 'Facturations'],
  paidCount: ['Paid', 'Pagadas', 'Payées'],
  unpaidCount: ['Unpaid', 'Impagadas', 'Non payées'],
  date: ['Date', 'Fecha', 'Date'],
  dates: ['Dates', 'Fechas', 'Dates'],
  amount: ['Amount', 'Importe', 'Montant'],
  amounts: ['Amounts', 'Importes', 'Montants'],
  totalPaidAmount: ['Total paid', 'Total pagado', 'Total payé'],
  totalUnpaidAmount: ['Total unpaid', 'Total impagado', 'Total non payé'],
  tariffValue: ['Tariff', 'Tarifa', 'Tarif'],
  paidIdRamq: ['Paid claim', 'Solicitud pagada', 'Demande payée'],
  paidDate: ['Date of the paid claim', 'Fecha de la pagada', 'Date de la demande payée'],
  paidAmount: ['Amount paid', 'Importe pagado', 'Montant payé'],
  unpaidIdRamqs: ['Unpaid claims', 'Solicitudes impagadas', 'Demandes non payées'],
  unpaidDates: [
    'Dates of the unpaid claims',
    'Fechas de las impagadas',
    'Dates des demandes non payées',
  ],
  unpaidAmounts: ['Amounts unpaid', 'Importes impagados', 'Montants non payés'],
  doctor: ['Doctor', 'Médico', 'Médecin'],
  start: ['Start', 'Inicio', 'Début'],
  reference: ['Claim', 'Solicitud', 'Demande'],
  references: ['Claims', 'Solicitudes', 'Demandes'],
  ageDays: ['Age in days', 'Antigüedad en días', 'Âge en jours'],
  deadline: ['Deadline', 'Fecha límite', 'Date limite'],
  totalMinutes: ['Minutes in all', 'Minutos en total', 'Minutes au total'],
  excessMinutes: ['Minutes over', 'Minutos de más', 'Minutes en trop'],
  billedAmount: ['Billed', 'Facturado', 'Facturé'],
  earnedAmount: ['Earned', 'Devengado', 'Admissible'],
  registeredCount: ['Registered patients', 'Pacientes inscritos', 'Patients inscrits'],
  walkInCount: ['Walk-in patients', 'Pacientes sin cita', 'Patients sans rendez-vous'],
  line: ['Line', 'Línea', 'Ligne'],
  column: ['Column', 'Columna', 'Colonne'],
  cause: ['Cause', 'Causa', 'Cause'],
  leafPatterns: ['Leaf patterns', 'Hojas anuales', 'Feuilles annuelles'],
  repeatableCodes: ['Codes that may repeat', 'Códigos repetibles', 'Codes répétables'],
  limitDays: ['Limit in days', 'Límite en días', 'Délai en jours'],
  warningDays: ['Days of warning', 'Días de aviso', 'Jours de préavis'],
  fees: ['Fees', 'Gastos', 'Frais'],
  dailyCap: ['Daily cap', 'Tope diario', 'Plafond quotidien'],
  walkInContexts: ['Walk-in contexts', 'Contextos sin cita', 'Contextes sans rendez-vous'],
  codes: ['Codes', 'Códigos', 'Codes'],
  firstPeriodCode: [
    'Code of the first period',
    'Código del primer periodo',
    'Code de la première période',
  ],
  firstPeriodMinutes: [
    'Minutes of the first period',
    'Minutos del primer periodo',
    'Minutes de la première période',
  ],
  extraMinutesCode: [
    'Code of further minutes',
    'Código de minutos adicionales',
    'Code des minutes en plus',
  ],
  limitMinutes: ['Limit in minutes', 'Límite en minutos', 'Limite en minutes'],
  exemptContexts: ['Exempt contexts', 'Contextos exentos', 'Contextes exemptés'],
};

const DAY = /^\d{4}-\d\d-\d\d$/;

/** A key that a later rule brings is shown as it is. */
export function nameOf(key: string): string {
  const phrase = NAMES[key];
  return phrase ? say(phrase) : key;
}

export const isTemporal = (key: string): boolean => /^(year|deadline|start)$|dates?$/i.test(key);

export function written(key: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((it) => written(key, it)).join(' · ');
  if (typeof value === 'number')
    return /amounts?$|^tariffValue$/i.test(key) ? money(value, CURRENCY) : String(value);
  if (typeof value === 'string') return DAY.test(value) ? day(value) : value;
  return value ? Object.values(value).join(' / ') : '';
}
