// What a payer claim says of the stay or visit, from ADT's facts and from what a person has typed.
import { indexBy } from '@wardledger/platform/collections';
import { wallTime } from '@wardledger/platform/time';
import type { PayerClaimFacts, StaySnapshot } from '@wardledger/schema/events';
import type { Bill } from '../../rules/bill.js';
import { claimGroups } from '../../rules/claim-groups.js';
import { required } from '../../rules/records.js';
import type { Invoice } from '../../tables/invoices.js';
import type {
  ClaimedCare,
  ClaimedDiagnosis,
  Frequency,
  ServiceLine,
} from '../../tables/payer-claim-contents.js';
import type { PayerClaimDetails } from '../../tables/payer-claim-details.js';

/** From HL7's table 0007. A digit is already a code of the UB-04. */
const ADMISSION_TYPES = new Map(
  Object.entries({ A: '1', E: '1', U: '2', L: '2', C: '3', R: '3', N: '4' }),
);

const NOT_AVAILABLE = '9';
const [WENT_HOME, STILL_A_PATIENT] = ['01', '30'];

/** Where the claimed invoices lie in their stay. */
export interface Part {
  isFirst: boolean;
  isLast: boolean;
}

export function frequencyOf({ isFirst, isLast }: Part): Frequency {
  if (isFirst) return isLast ? '1' : '2';
  return isLast ? '4' : '3';
}

/** An interim invoice is not the last, unless the stay has ended with nothing more to bill. */
export function partOf({ row, invoices, isRunning }: Bill, group: readonly Invoice[]): Part {
  const groups = claimGroups(invoices);
  const index = groups.findIndex((it) => it[0]?.id === group[0]?.id);
  const billsAnything = (other: readonly Invoice[]): boolean =>
    other.some(({ total, credited }) => total > credited);
  return {
    isFirst: !groups.slice(0, index).some(billsAnything),
    isLast: !groups.slice(index + 1).some(billsAnything) && !(row.continued && isRunning),
  };
}

export interface CareSources {
  facts: PayerClaimFacts;
  typed: Omit<PayerClaimDetails, 'id'>;
  /** Null for a walk-in's bill. */
  stay: StaySnapshot | null;
  timeZone: string;
  part: Part;
  /** In order of date, and at least one. */
  lines: readonly ServiceLine[];
}

export function careOf({ facts, typed, stay, timeZone, part, lines }: CareSources): ClaimedCare {
  const admitted = stay && wallTime(stay.admittedAt, timeZone);
  const discharged =
    part.isLast && stay?.dischargedAt ? wallTime(stay.dischargedAt, timeZone) : null;
  const days = [
    ...lines.flatMap(({ from, until }) => [from, until]),
    ...(part.isFirst && admitted ? [admitted.day] : []),
    ...(discharged ? [discharged.day] : []),
  ].sort();
  const type = (typed.admissionType ?? facts.admissionType ?? '').toUpperCase();
  const source = (typed.admissionSource ?? facts.admissionSource ?? '').toUpperCase();
  const disposition = typed.disposition ?? facts.disposition ?? WENT_HOME;

  return {
    isInpatient:
      stay?.movements.some((it) => it.type === 'HOSPITALIZATION' && !it.outsideStay) ?? false,
    from: required(days[0]),
    until: required(days.at(-1)),
    admitted,
    discharged,
    admissionType: /^0?([1-5])$/.exec(type)?.[1] ?? ADMISSION_TYPES.get(type) ?? NOT_AVAILABLE,
    admissionSource: /^0?([1-9A-G])$/.exec(source)?.[1] ?? NOT_AVAILABLE,
    disposition: part.isLast ? dispositionCode(disposition) : STILL_A_PATIENT,
    attendingDoctor: typed.attendingDoctor ?? facts.attendingDoctor,
    ...ranked(typed.diagnoses?.map((it) => ({ ...it, type: null })) ?? facts.diagnoses),
  };
}

function dispositionCode(text: string): string {
  if (text.toUpperCase() === 'HOME') return WENT_HOME;
  return /^\d$/.test(text) ? `0${text}` : text;
}

type StatedDiagnosis = PayerClaimFacts['diagnoses'][number];

/** The principal one has priority 1, else it is the first final one, else the first. */
export function ranked(
  diagnoses: readonly StatedDiagnosis[],
): Pick<ClaimedCare, 'principalDiagnosis' | 'admittingDiagnosis' | 'otherDiagnoses'> {
  const coded = diagnoses.flatMap(({ code, ...rest }) => (code ? { ...rest, code } : []));
  const isOfType = (letter: string) => (it: StatedDiagnosis) =>
    it.type?.toUpperCase().startsWith(letter);
  const first = coded.filter(({ priority }) => priority === 1);
  const candidates = first.length > 0 ? first : coded;
  const principal = candidates.find(isOfType('F')) ?? candidates[0];
  const admitting = coded.find(isOfType('A'));
  const others = coded.filter((it) => it !== admitting && it.code !== principal?.code);

  const claimed = ({ code, description, codingSystem }: ClaimedDiagnosis): ClaimedDiagnosis => ({
    code,
    description,
    codingSystem,
  });
  return {
    principalDiagnosis: principal ? claimed(principal) : null,
    admittingDiagnosis: admitting ? claimed(admitting) : null,
    otherDiagnoses: [...indexBy(others, ({ code }) => code).values()].map(claimed),
  };
}

export function isIcd9({ codingSystem }: ClaimedDiagnosis): boolean {
  return /^I(CD)?-?9/i.test(codingSystem ?? '');
}

/** A charge code that has the form of a CPT or HCPCS code is sent as one. */
export function procedureCodeOf({ chargeCode }: ServiceLine): string | null {
  return /^(\d{4}[\dFTU]|[A-V]\d{4})$/.test(chargeCode) ? chargeCode : null;
}
