// FHIR R4's Claim: https://hl7.org/fhir/R4/claim.html. It stands alone, so the patient, the provider
// and the policies are contained in it. What a payer claim lacks is left out.
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type {
  AnyAddress,
  ClaimContent,
  ClaimedCare,
  ClaimedPolicy,
} from '../../tables/payer-claim-contents.js';
import { isIcd9 } from './care.js';
import { fullName, relationshipOf } from './insured.js';

const TERMS = 'http://terminology.hl7.org/CodeSystem';
const NUBC = 'https://www.nubc.org/CodeSystem';
const NPI = 'http://hl7.org/fhir/sid/us-npi';
const GENDERS = new Map(Object.entries({ F: 'female', M: 'male', O: 'other' }));

const concept = (system: string, code: string): object => ({ coding: [{ system, code }] });

export function asFhirClaim(id: string, content: ClaimContent): unknown {
  const { number, frequency, corrects, policy, earlierPayers, care, lines } = content;
  // FHIR wants a JSON number. Twelve digits survive the trip through one exactly.
  const money = (cents: Cents): object => ({
    value: Number(formatMoney(cents)),
    currency: content.currency,
  });
  const policies = [...earlierPayers, policy];

  return withoutBlanks({
    resourceType: 'Claim',
    id,
    contained: [
      patientOf(content),
      providerOf(content),
      ...policies.map((it, index) => coverageOf(content, it, index + 1)),
    ],
    identifier: [{ use: 'official', value: number }],
    status: frequency === '8' ? 'cancelled' : 'active',
    type: concept(`${TERMS}/claim-type`, 'institutional'),
    subType: concept(`${NUBC}/TypeOfBill`, `0${care.isInpatient ? '11' : '13'}${frequency}`),
    use: 'claim',
    patient: { reference: '#patient', display: fullName(content.patient) },
    billablePeriod: { start: care.from, end: care.until },
    created: content.madeAt,
    insurer: insurerOf(policy),
    provider: { reference: '#provider', display: content.provider.name },
    priority: concept(`${TERMS}/processpriority`, 'normal'),
    related: corrects && [
      {
        claim: { identifier: { value: corrects.number } },
        relationship: concept(`${TERMS}/ex-relatedclaimrelationship`, 'prior'),
        reference: { value: corrects.payerNumber },
      },
    ],
    careTeam: care.attendingDoctor && [
      {
        sequence: 1,
        provider: {
          identifier: { value: care.attendingDoctor.code },
          display: fullName(care.attendingDoctor),
        },
        role: concept(`${TERMS}/claimcareteamrole`, 'primary'),
      },
    ],
    supportingInfo: supportingInfoOf(content),
    diagnosis: diagnosesOf(care),
    insurance: policies.map((it, index) => ({
      sequence: index + 1,
      focal: it === policy,
      coverage: { reference: `#coverage-${index + 1}`, display: it.payer.name },
      preAuthRef: [it.authorisation],
    })),
    item: lines.map((line, index) => ({
      sequence: index + 1,
      revenue: line.revenueCode && concept(`${NUBC}/RevenueCodes`, line.revenueCode),
      productOrService: { coding: [{ code: line.chargeCode }], text: line.description },
      ...(line.from === line.until
        ? { servicedDate: line.from }
        : { servicedPeriod: { start: line.from, end: line.until } }),
      quantity: { value: Number(line.quantity) },
      net: money(line.amount),
    })),
    total: money(content.total),
  });
}

function addressOf(address: AnyAddress | null): object[] {
  return address ? [{ ...address, line: [address.line] }] : [];
}

function patientOf({ patient }: ClaimContent): object {
  return {
    resourceType: 'Patient',
    id: 'patient',
    identifier: [{ type: concept(`${TERMS}/v2-0203`, 'MR'), value: patient.mrn }],
    name: [{ family: patient.familyName, given: [patient.givenName, patient.middleName] }],
    gender: GENDERS.get(patient.sex?.charAt(0).toUpperCase() ?? '') ?? 'unknown',
    birthDate: patient.birthDate,
    address: addressOf(patient.address),
  };
}

function providerOf({ provider: { name, npi, taxId, phone, address } }: ClaimContent): object {
  return {
    resourceType: 'Organization',
    id: 'provider',
    identifier: [
      npi && { system: NPI, value: npi },
      taxId && { type: concept(`${TERMS}/v2-0203`, 'TAX'), value: taxId },
    ],
    name,
    telecom: [phone && { system: 'phone', value: phone }],
    address: addressOf(address),
  };
}

function insurerOf({ payer }: ClaimedPolicy): object {
  return { identifier: { value: payer.electronicId ?? payer.code }, display: payer.name };
}

function coverageOf({ patient }: ClaimContent, policy: ClaimedPolicy, order: number): object {
  const { insured, memberId } = policy;
  const relationship = relationshipOf(patient, insured);
  const beneficiary = { reference: '#patient' };
  return {
    resourceType: 'Coverage',
    id: `coverage-${order}`,
    status: 'active',
    subscriber: insured && relationship !== 'self' ? { display: fullName(insured) } : beneficiary,
    subscriberId: memberId,
    beneficiary,
    relationship: concept(`${TERMS}/subscriber-relationship`, relationship),
    payor: [insurerOf(policy)],
    order,
  };
}

function supportingInfoOf({ care, earlierPayers }: ClaimContent): object[] {
  const facts = [
    { kind: 'info', code: concept(`${NUBC}/PriorityTypeOfAdmitOrVisit`, care.admissionType) },
    { kind: 'info', code: concept(`${NUBC}/PointOfOrigin`, care.admissionSource) },
    { kind: 'discharge', code: concept(`${NUBC}/PatDischargeStatus`, care.disposition) },
    ...earlierPayers.map(({ payer, paid }) => ({
      kind: 'other',
      code: { text: `Paid by ${payer.name}` },
      valueString: formatMoney(paid),
    })),
  ];
  return facts.map(({ kind, ...fact }, index) => ({
    sequence: index + 1,
    category: concept(`${TERMS}/claiminformationcategory`, kind),
    ...fact,
  }));
}

function diagnosesOf(care: ClaimedCare): object[] {
  const typed = [
    { diagnosis: care.principalDiagnosis, type: 'principal' },
    { diagnosis: care.admittingDiagnosis, type: 'admitting' },
    ...care.otherDiagnoses.map((diagnosis) => ({ diagnosis, type: null })),
  ].flatMap(({ diagnosis, type }) => (diagnosis ? { ...diagnosis, type } : []));
  return typed.map((it, index) => ({
    sequence: index + 1,
    diagnosisCodeableConcept: {
      ...concept(`http://hl7.org/fhir/sid/${isIcd9(it) ? 'icd-9-cm' : 'icd-10'}`, it.code),
      text: it.description,
    },
    type: [it.type && concept(`${TERMS}/ex-diagnosistype`, it.type)],
  }));
}

/** FHIR has no null, nothing empty, and no control characters in its text. */
function withoutBlanks(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/[\p{Cc}\s]+/gu, ' ').trim() || undefined;
  if (typeof value !== 'object' || value === null) return value ?? undefined;
  const kept = Object.entries(value)
    .map(([key, inner]) => [key, withoutBlanks(inner)] as const)
    .filter(([, inner]) => inner !== undefined);
  if (kept.length === 0) return undefined;
  return Array.isArray(value) ? kept.map(([, inner]) => inner) : Object.fromEntries(kept);
}
