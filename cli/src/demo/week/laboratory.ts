// The hospital's laboratory, which reports its tests as DFT messages under codes of its own.
import type { MllpClient } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import type { Staff } from '../staff.js';
import { type Inpatient, INPATIENTS } from './roster.js';
import { SENDER } from './sender.js';

const LABORATORY = { ...SENDER, application: 'LARKFIELD_LAB', takesCharges: true };

interface Report {
  visit: string;
  sentAs?: string;
  /** The day of the tests, in days before today, and the UTC time of the message. */
  day: number;
  time: string;
  lines: [accession: string, type: 'CG' | 'CD', code: string][];
}

const BLOOD_COUNT = 'HEM01^Full blood count';
const ELECTROLYTES = 'LAB-LYTES^Electrolytes';

const REPORTS: Report[] = [
  {
    visit: 'LG-1046',
    day: 3,
    time: '1600',
    lines: [
      ['A-7301', 'CG', BLOOD_COUNT],
      ['A-7301', 'CG', ELECTROLYTES],
    ],
  },
  // The sample was spoilt, so the test is credited, and done again the next day.
  { visit: 'LG-1046', day: 3, time: '1800', lines: [['A-7301', 'CD', ELECTROLYTES]] },
  { visit: 'LG-1046', day: 2, time: '1500', lines: [['A-7344', 'CG', ELECTROLYTES]] },
  // The visit number has a slip in it, which the interface engineer mends.
  {
    visit: 'LG-1046',
    sentAs: 'LG1046',
    day: 2,
    time: '1700',
    lines: [['A-7351', 'CG', BLOOD_COUNT]],
  },
  // Troponin has no price, so that `unpricedCodes` has something for the manager to do.
  {
    visit: 'LG-1047',
    day: 1,
    time: '2000',
    lines: [
      ['A-7390', 'CG', BLOOD_COUNT],
      ['A-7390', 'CG', 'BIO17^Troponin, high sensitivity'],
    ],
  },
];

export async function playLaboratory(
  staff: Staff,
  line: MllpClient,
  daysAgo: (days: number) => string,
): Promise<void> {
  const { once } = staff;
  const sourceId = await once('lab', 'ADMIN', 'adtSourceSave', 'AdtSourceInput', LABORATORY);
  await once('lab/code', 'BILLING_MANAGER', 'chargeCodeCreate', 'ChargeCodeInput', {
    code: 'LAB-LYTES',
    name: 'Electrolyte panel',
    category: 'LAB',
    basePrice: '36.00',
  });
  await once('lab/mapping', 'BILLING_MANAGER', 'chargeCodeMap', 'ChargeCodeMappingInput', {
    sourceId,
    code: 'HEM01',
    chargeCode: 'LAB-CBC',
  });

  for (const patient of INPATIENTS) {
    for (const report of REPORTS.filter(({ visit }) => visit === patient.visit)) {
      const { sentAs, visit } = report;
      const message = messageOf(
        report,
        { ...patient, visit: sentAs ?? visit },
        daysAgo(report.day),
      );
      const { accepted, text } = await line.send(message);
      if (accepted) continue;
      if (!sentAs) throw new SetupError(`A laboratory's message was refused: ${text}`);
      await mendLatest(staff, sourceId, message.toString().replace(sentAs, visit));
    }
  }
}

async function mendLatest({ query }: Staff, sourceId: string, payload: string): Promise<void> {
  const { letters } = await query<{ letters: { nodes: { id: string }[] } }>(
    'INTERFACE_ENGINEER',
    'query ($sourceId: ID) { letters: adtDeadLetters(sourceId: $sourceId, first: 1) { nodes { id } } }',
    { sourceId },
  );
  await query(
    'INTERFACE_ENGINEER',
    'mutation ($id: ID!, $payload: String!, $notes: String!) { adtDeadLetterMend(id: $id, payload: $payload, notes: $notes) { id } }',
    {
      id: letters.nodes[0]?.id,
      payload,
      notes: 'The laboratory left the hyphen out of the visit number.',
    },
  );
}

function messageOf({ time, lines }: Report, { visit, name, born }: Inpatient, day: string): Buffer {
  const date = day.replaceAll('-', '');
  const at = `${date}${time}00+0000`;
  const segments = [
    `MSH|^~\\&|${LABORATORY.application}|${LABORATORY.facility}|WARDLEDGER|BILLING|${at}||DFT^P03|L${date}${time}|P|2.5`,
    `EVN|P03|${at}`,
    `PID|1||H${born.slice(2)}^^^LARKFIELD^MR||${name}||${born}`,
    `PV1|1|I${'|'.repeat(17)}${visit}`,
    ...lines.map(
      ([id, type, code], index) => `FT1|${index + 1}|${id}||${date}||${type}|${code}|||1`,
    ),
  ];
  return Buffer.from(segments.join('\r'));
}
