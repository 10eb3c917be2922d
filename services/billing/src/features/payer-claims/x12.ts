// The institutional health care claim, X12 837I, under the guide 005010X223A2. The comments name its loops.
import { chunks, groupBy } from '@wardledger/platform/collections';
import { sumOf } from '@wardledger/platform/money';
import { wallTime } from '@wardledger/platform/time';
import {
  type SegmentToWrite,
  writeInterchange,
  x12Amount,
  x12Day,
  x12Text,
  x12Time,
} from '@wardledger/platform/x12';
import { required } from '../../rules/records.js';
import type {
  ClaimContent,
  ClaimedCare,
  ClaimedDiagnosis,
  ClaimedPatient,
  ClaimedPolicy,
  EarlierPayer,
  ServiceLine,
} from '../../tables/payer-claim-contents.js';
import type { PayerAdjustment } from '../../tables/terms.js';
import { isIcd9, procedureCodeOf } from './care.js';
import { type Relationship, relationshipOf } from './insured.js';
import { addressSegments } from './x12-address.js';

/** SBR01, by how many payers come before. */
const RESPONSIBILITIES = 'PSTABCDEFGH';

const RELATIONSHIP_CODES: Record<Relationship, string> = {
  self: '18',
  spouse: '01',
  child: '19',
  other: 'G8',
};

const COMMERCIAL_INSURANCE = 'CI';
/** The submitter's contact is required, and is no reason to hold a claim back. */
const NO_PHONE = '0000000000';
const REASONS_IN_CAS = 6;
const MAX_CAS = 5;
const DIAGNOSES_IN_HI = 12;

/** A file for payer claims that have no problems, and are to one payer. Each is a transaction of its own. */
export function as837(
  contents: readonly ClaimContent[],
  file: Pick<ClaimContent, 'number' | 'timeZone'> & { madeAt: Date | string },
): string {
  const latest = required(contents.at(-1));
  return writeInterchange({
    senderId: taxIdOf(latest),
    receiverId: latest.policy.payer.electronicId ?? '',
    controlNumber: controlNumberOf(file.number),
    at: wallTime(file.madeAt, file.timeZone),
    functionalId: 'HC',
    transactionId: '837',
    guide: '005010X223A2',
    transactions: contents.map((it) => [
      ...heading(it),
      ...billingProvider(it),
      ...subscriberAndPatient(it),
      ...claim(it),
      ...it.earlierPayers.flatMap((earlier, index) => otherPayer(it, earlier, index)),
      ...it.lines.flatMap(serviceLine),
    ]),
  });
}

export const BATCH_SERIES = 'PCB';

/** `PC-2026-0042` is 126000042, and the batch `PCB-2026-0042` is 226000042, so no two files share one. */
function controlNumberOf(number: string): number {
  const [series, year, serial] = number.split('-');
  const prefix = (series === BATCH_SERIES ? 200 : 100) + (Number(year) % 100);
  return prefix * 1e6 + (Number(serial) % 1e6);
}

function taxIdOf({ provider }: ClaimContent): string {
  return (provider.taxId ?? '').replace(/[ -]/g, '');
}

function optional(
  value: string | null | undefined,
  segment: (value: string) => SegmentToWrite,
): SegmentToWrite[] {
  const text = x12Text(value, 50);
  return text ? [segment(text)] : [];
}

type Id = [qualifier: string, value: string | null];

function organisation(role: string, name: string, [qualifier, id]: Id): SegmentToWrite {
  return ['NM1', role, '2', x12Text(name, 60), '', '', '', '', qualifier, x12Text(id, 80)];
}

function person(
  role: string,
  names: { familyName: string; givenName: string | null; middleName?: string | null },
  [qualifier, id]: Id = ['', null],
): SegmentToWrite {
  const { familyName, givenName, middleName } = names;
  const name = [x12Text(familyName, 60), x12Text(givenName, 35), x12Text(middleName, 25)];
  return ['NM1', role, '1', ...name, '', '', qualifier, x12Text(id, 80)];
}

/** 1000A and 1000B. */
function heading(content: ClaimContent): SegmentToWrite[] {
  const { number, madeAt, timeZone, provider, policy } = content;
  const made = wallTime(madeAt, timeZone);
  return [
    ['BHT', '0019', '00', number, x12Day(made.day), x12Time(made), 'CH'],
    organisation('41', provider.name, ['46', taxIdOf(content)]),
    ['PER', 'IC', 'BILLING OFFICE', 'TE', provider.phone?.replace(/\D/g, '') || NO_PHONE],
    organisation('40', policy.payer.name, ['46', policy.payer.electronicId]),
  ];
}

/** 2000A and 2010AA. */
function billingProvider(content: ClaimContent): SegmentToWrite[] {
  const { provider, currency } = content;
  return [
    ['HL', '1', '', '20', '1'],
    ...optional(currency === 'USD' ? null : currency, (code) => ['CUR', '85', code]),
    organisation('85', provider.name, ['XX', provider.npi]),
    ...addressSegments(provider.address, { isBillingProvider: true }),
    ['REF', 'EI', taxIdOf(content)],
  ];
}

function subscriber(index: number, relationship: string): SegmentToWrite {
  const unused = Array<string>(6).fill('');
  return ['SBR', RESPONSIBILITIES[index], relationship, ...unused, COMMERCIAL_INSURANCE];
}

function insuredName(
  patient: ClaimedPatient,
  { insured, memberId }: ClaimedPolicy,
): SegmentToWrite {
  const isSelf = !insured || relationshipOf(patient, insured) === 'self';
  return person('IL', isSelf ? patient : insured, ['MI', memberId]);
}

function payerName({ payer }: ClaimedPolicy): SegmentToWrite[] {
  return [
    organisation('PR', payer.name, ['PI', payer.electronicId]),
    ...addressSegments(payer.address),
  ];
}

/** 2000B, and 2000C for a patient who is on another person's policy. */
function subscriberAndPatient({ patient, policy, earlierPayers }: ClaimContent): SegmentToWrite[] {
  const relationship = relationshipOf(patient, policy.insured);
  const sex = /^[FM]/i.exec(patient.sex ?? '')?.[0].toUpperCase() ?? 'U';
  const demographics: SegmentToWrite[] = [
    ...addressSegments(patient.address),
    ['DMG', 'D8', x12Day(patient.birthDate ?? ''), sex],
  ];
  if (relationship === 'self') {
    return [
      ['HL', '2', '1', '22', '0'],
      subscriber(earlierPayers.length, RELATIONSHIP_CODES.self),
      insuredName(patient, policy),
      ...demographics,
      ...payerName(policy),
    ];
  }
  return [
    ['HL', '2', '1', '22', '1'],
    subscriber(earlierPayers.length, ''),
    insuredName(patient, policy),
    ...payerName(policy),
    ['HL', '3', '2', '23', '0'],
    ['PAT', RELATIONSHIP_CODES[relationship]],
    person('QC', patient),
    ...demographics,
  ];
}

/** 2300. */
function claim(content: ClaimContent): SegmentToWrite[] {
  const { number, total, frequency, care, policy, corrects, patient } = content;
  const [admitted, discharged] = care.isInpatient ? [care.admitted, care.discharged] : [];
  const billType = [care.isInpatient ? '11' : '13', 'A', frequency];
  return [
    ['CLM', number, x12Amount(total), '', '', billType, '', 'A', 'Y', 'Y'],
    ...optional(discharged && x12Time(discharged), (time) => ['DTP', '096', 'TM', time]),
    ['DTP', '434', 'RD8', `${x12Day(care.from)}-${x12Day(care.until)}`],
    ...optional(admitted && x12Day(admitted.day) + x12Time(admitted), (time) => [
      'DTP',
      '435',
      'DT',
      time,
    ]),
    ['CL1', care.admissionType, care.admissionSource, care.disposition],
    ...optional(policy.authorisation, (text) => ['REF', 'G1', text]),
    ...optional(corrects?.payerNumber, (text) => ['REF', 'F8', text]),
    ...optional(patient.mrn, (text) => ['REF', 'EA', text]),
    ...diagnoses(care),
    ...attendingDoctor(care),
  ];
}

/** The qualifiers are those of ICD-9, and ICD-10's have an A before them. Codes go without their dot. */
function diagnoses(care: ClaimedCare): SegmentToWrite[] {
  const composites = (qualifier: string, all: (ClaimedDiagnosis | null)[]): string[][] =>
    all.flatMap((it) => {
      const code = x12Text(it?.code.replaceAll('.', ''), 30);
      return it && code ? [[isIcd9(it) ? qualifier : `A${qualifier}`, code]] : [];
    });
  const reason = care.admittingDiagnosis ?? (care.isInpatient ? care.principalDiagnosis : null);
  return [
    composites('BK', [care.principalDiagnosis]),
    composites(care.isInpatient ? 'BJ' : 'PR', [reason]),
    ...[...chunks(composites('BF', care.otherDiagnoses), DIAGNOSES_IN_HI)].slice(0, 2),
  ]
    .filter((elements) => elements.length > 0)
    .map((elements) => ['HI', ...elements]);
}

/** 2310A. A doctor's code goes as an NPI if it has the form of one. */
function attendingDoctor({ attendingDoctor: doctor }: ClaimedCare): SegmentToWrite[] {
  if (!doctor || !x12Text(doctor.familyName)) return [];
  if (/^\d{10}$/.test(doctor.code ?? '')) return [person('71', doctor, ['XX', doctor.code])];
  return [person('71', doctor), ...optional(doctor.code, (code) => ['REF', 'G2', code])];
}

/** 2320, 2330A and 2330B. */
function otherPayer(
  { patient }: ClaimContent,
  earlier: EarlierPayer,
  index: number,
): SegmentToWrite[] {
  return [
    subscriber(index, RELATIONSHIP_CODES[relationshipOf(patient, earlier.insured)]),
    ...adjustmentSegments(earlier.adjustments),
    ['AMT', 'D', x12Amount(earlier.paid)],
    ['OI', '', '', 'Y', '', '', 'Y'],
    insuredName(patient, earlier),
    ...payerName(earlier),
    ['DTP', '573', 'D8', x12Day(earlier.answeredOn)],
    ...optional(earlier.payerNumber, (text) => ['REF', 'F8', text]),
  ];
}

/**
 * One CAS for each group. A group with more than six reasons goes on in another while the loop has
 * room for it, and after that its last reason takes the amounts of the rest.
 */
function adjustmentSegments(adjustments: readonly PayerAdjustment[]): SegmentToWrite[] {
  const groups = groupBy(adjustments, ({ group }) => group);
  let spare = MAX_CAS - groups.size;
  return [...groups].flatMap(([group, own]) => {
    const further = Math.min(spare, Math.ceil(own.length / REASONS_IN_CAS) - 1);
    spare -= further;
    const kept = own.slice(0, (1 + further) * REASONS_IN_CAS);
    const rest = sumOf(own.slice(kept.length), ({ amount }) => amount);
    const triples = kept.map((it) => [
      it.reason,
      x12Amount(it.amount + (it === kept.at(-1) ? rest : 0)),
      '',
    ]);
    return [...chunks(triples, REASONS_IN_CAS)].map((some): SegmentToWrite => [
      'CAS',
      group,
      ...some.flat(),
    ]);
  });
}

/** 2400. */
function serviceLine(line: ServiceLine, index: number): SegmentToWrite[] {
  const { from, until, revenueCode, amount, isRoomDay, quantity } = line;
  const code = procedureCodeOf(line);
  const dates = from === until ? ['D8', x12Day(from)] : ['RD8', `${x12Day(from)}-${x12Day(until)}`];
  return [
    ['LX', String(index + 1)],
    [
      'SV2',
      revenueCode,
      code && ['HC', code],
      x12Amount(amount),
      isRoomDay ? 'DA' : 'UN',
      quantity,
    ],
    ['DTP', '472', ...dates],
  ];
}
