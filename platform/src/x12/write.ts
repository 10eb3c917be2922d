// Writing X12 version 5010. It has no escapes, so text is made safe here, once, for every segment.
import { type Cents, formatMoney } from '../money/index.js';
import { type Day, MINUTE_MS, type WallTime } from '../time/index.js';

type Text = string | null | undefined;

/** A segment's id and its elements. An array is a composite, and null or undefined is left empty. */
export type SegmentToWrite = readonly [id: string, ...elements: (Text | readonly Text[])[]];

/** The letters and marks that Unicode does not decompose into ASCII. */
const SPELLINGS = new Map(
  "ßss ẞSS æae ÆAE œoe ŒOE øo ØO łl ŁL đd ĐD ðd ÐD þth ÞTH ıi ħh ĦH ‘' ’' ʼ' `' “\" ”\" ‐- –- —- ⁄/"
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** Plain ASCII. Accents are dropped, and a delimiter or any other character becomes a space. */
export function x12Text(text: Text, maxLength = Infinity): string {
  return (text ?? '')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[^ -~]|`/gu, (character) => SPELLINGS.get(character) ?? ' ')
    .replace(/[*~:^ ]+/g, ' ')
    .trim()
    .slice(0, maxLength)
    .trimEnd();
}

/** X12's decimals have no needless zeros: 1500, 12.5. */
export function x12Amount(cents: Cents): string {
  return formatMoney(cents).replace(/\.?0{1,2}$/, '');
}

/** CCYYMMDD. */
export function x12Day(day: Day): string {
  return day.replaceAll('-', '');
}

/** HHMM. */
export function x12Time({ sinceMidnightMs }: WallTime): string {
  const minutes = Math.floor(sinceMidnightMs / MINUTE_MS);
  return String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

function joined(parts: readonly string[], separator: string): string {
  return parts.slice(0, parts.findLastIndex(Boolean) + 1).join(separator);
}

function writeSegment(segment: SegmentToWrite): string {
  const elements = segment.map((element) =>
    joined(
      [element].flat().map((text) => x12Text(text)),
      ':',
    ),
  );
  return `${joined(elements, '*')}~\n`;
}

/** One functional group of transactions of one kind. */
export interface InterchangeToWrite {
  senderId: string;
  receiverId: string;
  /** Up to nine digits. A receiver refuses a number that it has had from this sender. */
  controlNumber: number;
  at: WallTime;
  /** GS01, ST01 and ST03, such as `HC`, `837` and `005010X223A2`. */
  functionalId: string;
  transactionId: string;
  guide: string;
  /** The segments between each ST and its SE. */
  transactions: readonly (readonly SegmentToWrite[])[];
}

const MAX_PARTY_ID_LENGTH = 15;

export function writeInterchange(interchange: InterchangeToWrite): string {
  const { controlNumber, at, functionalId, transactionId, guide, transactions } = interchange;
  const sender = x12Text(interchange.senderId, MAX_PARTY_ID_LENGTH);
  const receiver = x12Text(interchange.receiverId, MAX_PARTY_ID_LENGTH);
  const [day, time, control] = [x12Day(at.day), x12Time(at), String(controlNumber)];

  // ISA alone has fixed widths, and holds the delimiters themselves.
  const unused = `00*${' '.repeat(10)}`;
  const party = (id: string): string => `ZZ*${id.padEnd(MAX_PARTY_ID_LENGTH)}`;
  const stamp = `${day.slice(2)}*${time}*^*00501*${control.padStart(9, '0')}`;
  const header = `ISA*${unused}*${unused}*${party(sender)}*${party(receiver)}*${stamp}*0*P*:~\n`;

  const segments: SegmentToWrite[] = [
    ['GS', functionalId, sender, receiver, day, time, control, 'X', guide],
    ...transactions.flatMap((body, index): SegmentToWrite[] => {
      const number = String(index + 1).padStart(4, '0');
      return [
        ['ST', transactionId, number, guide],
        ...body,
        ['SE', String(body.length + 2), number],
      ];
    }),
    ['GE', String(transactions.length), control],
    ['IEA', '1', control.padStart(9, '0')],
  ];
  return header + segments.map(writeSegment).join('');
}
