// Mail, editors and interface engines wrap long lines, which breaks a segment in two.
import type { Message } from './message.js';

/** A break in one of these loses a value that a bill may depend on. */
const BILLED_FROM = ['MSH', 'EVN', 'PID', 'PV1', 'MRG', 'FT1'];

/** The segments of chapter 3's messages, and the others that senders put among them. */
const KNOWN = new Set(
  `${BILLED_FROM.join(' ')} ABS ACC ADD AL1 ARV AUT BHS BLC BTS CON CTD DB1 DG1 DRG DSC FHS FTS GP1 GP2 GSC GSP GSR GT1
   IAM IAR IN1 IN2 IN3 IN4 MSA NK1 NPU NTE OBR OBX OH1 OH2 OH3 OH4 ORC PD1 PDA PR1 PRD PRT PV2 QRD QRF RF1 RMI ROL SFT UAC UB1 UB2`.split(
    /\s+/,
  ),
);

const MAX_WARNINGS = 5;

export interface Mended {
  message: Message;
  warnings: string[];
  /** Set if a stray line follows a segment that a bill depends on. */
  damage?: string;
}

/** Joins each line that is no segment to the one before it, if it looks like the rest of that. */
export function mendLines(message: Message): Mended {
  const { field } = message.delimiters;
  const isSegment = (line: string): boolean =>
    (line.length === 3 || line[3] === field) && /^([A-Z][A-Z0-9]{2}|z[a-z0-9]{2})/.test(line);
  const isKnown = (line: string): boolean => KNOWN.has(line.slice(0, 3)) || /^z/i.test(line);
  if (message.segments.every((line) => isSegment(line) && isKnown(line)))
    return { message, warnings: [] };

  const segments: string[] = [];
  const warnings: string[] = [];
  let damage: string | undefined;
  for (const [index, line] of message.segments.entries()) {
    const before = segments.at(-1)?.slice(0, 3) ?? '';
    const isBilledFrom = BILLED_FROM.includes(before);
    if (isSegment(line)) {
      segments.push(line);
      if (isBilledFrom && !isKnown(line))
        warnings.push(
          `Line ${index + 1} is no known segment, and may be the rest of ${before}. It was not read.`,
        );
      continue;
    }
    // Text with no separator could be anything, and would spoil the field that it was joined to.
    const isRest = line.includes(field) || /^\d+$/.test(line);
    if (isRest && isBilledFrom) segments.push(`${segments.pop()}${line}`);
    const fate = isRest && isBilledFrom ? `was read as the rest of ${before}` : 'was not read';
    warnings.push(`Line ${index + 1} is no segment, and ${fate}.`);
    if (isBilledFrom)
      damage ??= `A message had a stray line after its ${before}, so it may have been misread.`;
  }
  return { message: message.with(segments), warnings: warnings.slice(0, MAX_WARNINGS), damage };
}
