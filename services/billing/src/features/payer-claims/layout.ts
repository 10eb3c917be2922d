// A payer claim on paper, for a payer's portal or the post.
import { type Cents, displayMoney, sumOf } from '@wardledger/platform/money';
import type { Paper } from '@wardledger/platform/pdf';
import { dayIn } from '@wardledger/platform/time';
import type {
  AnyAddress,
  ClaimContent,
  ClaimedDiagnosis,
  Frequency,
} from '../../tables/payer-claim-contents.js';
import { fullName, relationshipOf } from './insured.js';

const TITLES: Record<Frequency, string> = {
  1: 'Insurance claim',
  2: 'First interim claim',
  3: 'Interim claim',
  4: 'Last interim claim',
  7: 'Replacement claim',
  8: 'Void of a claim',
};

function present(texts: (string | null | undefined)[]): string[] {
  return texts.flatMap((text) => text || []);
}

function addressLines(address: AnyAddress | null): string[] {
  const place = present([address?.city, address?.state, address?.postalCode, address?.country]);
  return present([address?.line, place.join(' ')]);
}

export function payerClaimLayout(content: ClaimContent): Paper {
  const { provider, patient, policy, care, corrects, earlierPayers, currency } = content;
  const { insured } = policy;
  const facts = {
    Date: dayIn(content.madeAt, content.timeZone),
    Invoices: content.invoiceNumbers.join(', '),
    Corrects: corrects?.number,
    'Your number': corrects?.payerNumber,
    Patient: fullName(patient),
    MRN: patient.mrn,
    Born: patient.birthDate,
    Insured: insured && relationshipOf(patient, insured) !== 'self' ? fullName(insured) : null,
    'Member id': policy.memberId,
    Authorisation: policy.authorisation,
    Care: care.from === care.until ? care.from : `${care.from} to ${care.until}`,
    Doctor: care.attendingDoctor && fullName(care.attendingDoctor),
  };
  const total = (label: string, cents: Cents, isStrong = false): Paper['totals'][number] => ({
    label,
    value: displayMoney(cents, currency),
    isStrong,
  });

  return {
    title: TITLES[content.frequency],
    reference: content.number,
    issuer: present([
      provider.name,
      ...addressLines(provider.address),
      provider.phone,
      provider.npi && `NPI ${provider.npi}`,
      provider.taxId && `Tax id ${provider.taxId}`,
    ]),
    recipientLabel: 'To',
    recipient: [policy.payer.name, ...addressLines(policy.payer.address)],
    facts: Object.entries(facts).flatMap(([label, value]): Paper['facts'] =>
      value ? [[label, value]] : [],
    ),
    columns: [
      { heading: 'Date', width: 50 },
      { heading: 'Revenue', width: 42 },
      { heading: 'Code', width: 90 },
      { heading: 'Description' },
      { heading: 'Qty', width: 34, align: 'right' },
      { heading: 'Amount', width: 82, align: 'right' },
    ],
    rows: content.lines.map((line) => [
      line.from === line.until ? line.from : `${line.from} to ${line.until}`,
      line.revenueCode ?? '',
      line.chargeCode,
      line.description,
      line.quantity,
      displayMoney(line.amount),
    ]),
    totals: [
      total('Total', content.total, true),
      ...(earlierPayers.length > 0
        ? [
            total(
              'Paid by earlier payers',
              sumOf(earlierPayers, ({ paid }) => paid),
            ),
          ]
        : []),
      ...(content.frequency === '8' ? [] : [total('Expected from you', content.estimate, true)]),
    ],
    notes: notesOf(content),
    createdAt: new Date(content.madeAt),
  };
}

function notesOf({ patient, care, earlierPayers }: ClaimContent): string[] {
  const listed = (label: string, items: string[]): string | null =>
    items.length > 0 ? `${label}: ${items.join('; ')}` : null;
  const named = (diagnoses: (ClaimedDiagnosis | null)[]): string[] =>
    present(diagnoses.map((it) => present([it?.code, it?.description]).join(' ')));
  return present([
    listed("Patient's address", addressLines(patient.address)),
    listed('Principal diagnosis', named([care.principalDiagnosis])),
    listed('Admitting diagnosis', named([care.admittingDiagnosis])),
    listed('Other diagnoses', named(care.otherDiagnoses)),
    `Admission type ${care.admissionType}, source ${care.admissionSource}, disposition ${care.disposition}`,
    ...earlierPayers.map(({ payer, answeredOn, paid, adjustments }) =>
      listed(`${payer.name}, ${answeredOn}`, [
        `paid ${displayMoney(paid)}`,
        ...adjustments.map((it) => `${it.group} ${it.reason} ${displayMoney(it.amount)}`),
      ]),
    ),
  ]);
}
