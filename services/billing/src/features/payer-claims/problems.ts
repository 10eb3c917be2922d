// What a payer claim's 837I would lack. Each sentence names the field, and none quotes patient data.
import { x12Text } from '@wardledger/platform/x12';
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

export function problemsOf(content: ClaimContent): string[] {
  const { provider, patient, policy, earlierPayers, care, corrects, lines } = content;
  const uncoded = new Set(lines.flatMap((it) => (it.revenueCode ? [] : it.chargeCode)));
  return [
    ...lacking("The provider's name (organisationName)", provider.name),
    ...lacking("The provider's NPI", provider.npi, 2),
    ...lacking("The provider's tax id", provider.taxId, 2),
    ...lackingInAddress("The provider's", provider.address),
    ...[policy, ...earlierPayers].flatMap((it) => lackingInPolicy(it, patient)),
    ...lacking("The patient's family name", patient.familyName),
    ...lackingInAddress("The patient's", patient.address),
    ...lacking("The patient's birth date", patient.birthDate),
    ...lacking('A principal diagnosis', care.principalDiagnosis?.code.replaceAll('.', '')),
    ...[...uncoded].map((code) => `The revenue code of ${code} is missing.`),
    ...(corrects
      ? lacking(`The payer's own number for ${corrects.number}`, corrects.payerNumber)
      : []),
    ...unless(/^\d\d$/.test(care.disposition), 'The disposition is not a code of two digits.'),
    ...unless(
      lines.length <= MAX_SERVICE_LINES,
      `There are ${lines.length} service lines, and an 837I holds ${MAX_SERVICE_LINES}.`,
    ),
    ...unless(
      earlierPayers.length <= MAX_EARLIER_PAYERS,
      `There are ${earlierPayers.length} earlier payers, and an 837I holds ${MAX_EARLIER_PAYERS}.`,
    ),
  ];
}

function unless(holds: boolean, problem: string): string[] {
  return holds ? [] : [problem];
}

function lacking(field: string, value: string | null | undefined, minLength = 1): string[] {
  if (!value) return [`${field} is missing.`];
  const written = x12Text(value);
  if (!/[a-z\d]/i.test(written)) return [`${field} has no Latin letters, which X12 needs.`];
  return unless(written.length >= minLength, `${field} needs at least ${minLength} characters.`);
}

function lackingInAddress(whose: string, address: AnyAddress | null): string[] {
  if (!address) return [`${whose} address is missing.`];
  return [
    ...lacking(`${whose} address line`, address.line),
    ...lacking(`${whose} address's city`, address.city, 2),
  ];
}

function lackingInPolicy(
  { payer, memberId, insured }: ClaimedPolicy,
  patient: ClaimedPatient,
): string[] {
  return [
    ...lacking(`The name of payer ${payer.code}`, payer.name),
    ...lacking(`The electronic id of payer ${payer.code}`, payer.electronicId, 2),
    ...lacking(`The member id with payer ${payer.code}`, memberId, 2),
    ...(relationshipOf(patient, insured) === 'self'
      ? []
      : lacking(`The insured's name with payer ${payer.code}`, insured?.familyName)),
  ];
}
