// What a payer claim's 837I would lack. Each sentence names the field, and none quotes patient data.
import { x12Text } from '@wardledger/platform/x12';
import type { PayerClaimField } from '../../generated/resolvers.js';
import { MAX_SERVICE_LINES } from '../../rules/service-lines.js';
import type {
  AnyAddress,
  ClaimContent,
  ClaimedPatient,
  ClaimedPolicy,
} from '../../tables/payer-claim-contents.js';
import { relationshipOf } from './insured.js';

/** P, S and T, then A to H. */
const MAX_EARLIER_PAYERS = 10;

export interface Gap {
  field: PayerClaimField;
  /** The payer's code, the charge code or the claim's number that the field belongs to. */
  of: string | null;
  isMissing: boolean;
  message: string;
}

type Fault = Pick<Gap, 'isMissing' | 'message'>;

export function problemsOf(content: ClaimContent): string[] {
  return gapsIn(content).map(({ message }) => message);
}

export function gapsIn(content: ClaimContent): Gap[] {
  const { provider, patient, policy, earlierPayers, care, corrects, lines } = content;
  const uncoded = new Set(lines.flatMap((it) => (it.revenueCode ? [] : it.chargeCode)));
  return [
    at('PROVIDER_NAME', lacking("The provider's name (organisationName)", provider.name)),
    at('PROVIDER_NPI', lacking("The provider's NPI", provider.npi, 2)),
    at('PROVIDER_TAX_ID', lacking("The provider's tax id", provider.taxId, 2)),
    at('PROVIDER_ADDRESS', lackingInAddress("The provider's", provider.address)),
    ...[policy, ...earlierPayers].map((it) => lackingInPolicy(it, patient)),
    at('PATIENT_NAME', lacking("The patient's family name", patient.familyName)),
    at('PATIENT_ADDRESS', lackingInAddress("The patient's", patient.address)),
    at('PATIENT_BIRTH_DATE', lacking("The patient's birth date", patient.birthDate)),
    at(
      'DIAGNOSIS',
      lacking('A principal diagnosis', care.principalDiagnosis?.code.replaceAll('.', '')),
    ),
    ...[...uncoded].map((code) =>
      at('REVENUE_CODE', lacking(`The revenue code of ${code}`, null), code),
    ),
    corrects
      ? at(
          'PAYER_NUMBER',
          lacking(`The payer's own number for ${corrects.number}`, corrects.payerNumber),
          corrects.number,
        )
      : [],
    at(
      'DISPOSITION',
      unless(/^\d\d$/.test(care.disposition), 'The disposition is not a code of two digits.'),
    ),
    at(
      'LINE_COUNT',
      unless(
        lines.length <= MAX_SERVICE_LINES,
        `There are ${lines.length} service lines, and an 837I holds ${MAX_SERVICE_LINES}.`,
      ),
    ),
    at(
      'PAYER_COUNT',
      unless(
        earlierPayers.length <= MAX_EARLIER_PAYERS,
        `There are ${earlierPayers.length} earlier payers, and an 837I holds ${MAX_EARLIER_PAYERS}.`,
      ),
    ),
  ].flat();
}

function at(field: PayerClaimField, faults: Fault[], of: string | null = null): Gap[] {
  return faults.map((fault) => ({ ...fault, field, of }));
}

function unless(holds: boolean, message: string): Fault[] {
  return holds ? [] : [{ isMissing: false, message }];
}

function lacking(field: string, value: string | null | undefined, minLength = 1): Fault[] {
  if (!value) return [{ isMissing: true, message: `${field} is missing.` }];
  const written = x12Text(value);
  return /[a-z\d]/i.test(written)
    ? unless(written.length >= minLength, `${field} needs at least ${minLength} characters.`)
    : unless(false, `${field} has no Latin letters, which X12 needs.`);
}

function lackingInAddress(whose: string, address: AnyAddress | null): Fault[] {
  if (!address) return lacking(`${whose} address`, null);
  return [
    ...lacking(`${whose} address line`, address.line),
    ...lacking(`${whose} address's city`, address.city, 2),
  ];
}

function lackingInPolicy(
  { payer: { code, name, electronicId }, memberId, insured }: ClaimedPolicy,
  patient: ClaimedPatient,
): Gap[] {
  return [
    at('PAYER_NAME', lacking(`The name of payer ${code}`, name), code),
    at('PAYER_ELECTRONIC_ID', lacking(`The electronic id of payer ${code}`, electronicId, 2), code),
    at('MEMBER_ID', lacking(`The member id with payer ${code}`, memberId, 2), code),
    relationshipOf(patient, insured) === 'self'
      ? []
      : at(
          'INSURED_NAME',
          lacking(`The insured's name with payer ${code}`, insured?.familyName),
          code,
        ),
  ].flat();
}
