// HL7 v2 section 2.9, "Message processing rules", and the ERR segment of section 2.15.
import { escapeText, formatTimestamp } from '@wardledger/platform/hl7';
import { randomUUID } from 'node:crypto';
import { DEFAULT_CHARACTER_SET } from '../dialects/dialect.js';
import type { Problem, ProblemKind } from '../rules/adt-event.js';
import { decode, encode, encodingOf } from './character-sets.js';
import { Message } from './message.js';

export interface Answer {
  /** ACCEPT: it is stored. ERROR: its content is at fault. REJECT: it was not taken in at all. */
  verdict: 'ACCEPT' | 'ERROR' | 'REJECT';
  problems: readonly Problem[];
  /** For version 2.1, whose header does not have it. */
  trigger?: string;
}

/** HL7 table 0357. */
const ERROR_CODES: Record<ProblemKind, [code: number, name: string]> = {
  MALFORMED: [100, 'Segment sequence error'],
  MISSING: [101, 'Required field missing'],
  INVALID: [102, 'Data type error'],
  UNSUPPORTED: [200, 'Unsupported message type'],
  NOT_PRODUCTION: [202, 'Unsupported processing id'],
  UNKNOWN: [204, 'Unknown key identifier'],
  CONFLICT: [205, 'Duplicate key identifier'],
  INTERNAL: [207, 'Application internal error'],
};

const MAX_ECHOED_CHARACTERS = 250;

/** `header` is undefined when the message was too broken to have one. */
export function acknowledge(
  header: Message | undefined,
  { verdict, problems, trigger = '' }: Answer,
  now: Date,
): Buffer {
  const echo = (path: string, components = 1): string => {
    const [repeat] = header?.repeats(path) ?? [];
    const values = Array.from({ length: components }, (_, index) => repeat?.(index + 1) ?? '');
    return values
      .map((it) => escapeText(it.slice(0, MAX_ECHOED_CHARACTERS)))
      .join('^')
      .replace(/\^+$/, '');
  };
  const version = echo('MSH-12') || '2.5';
  const declared = encodingOf(header?.get('MSH-18') ?? '');
  const isEnhanced = /^(AL|ER|SU)$/i.test(echo('MSH-15'));

  const msh = [
    'MSH|^~\\&',
    ...['MSH-5', 'MSH-6', 'MSH-3', 'MSH-4'].map((path) => echo(path, 3)),
    formatTimestamp(now),
    '',
    `ACK^${echo('MSH-9.2') || escapeText(trigger)}^ACK`,
    randomUUID().replaceAll('-', '').slice(-20),
    echo('MSH-11') || 'P',
    version,
    ...(declared ? ['', '', '', '', '', echo('MSH-18')] : []),
  ];
  const msa = [
    'MSA',
    (isEnhanced ? 'C' : 'A') + verdict.charAt(0),
    echo('MSH-10'),
    ...problems.slice(0, 1).map(({ message }) => escapeText(message)),
  ];

  const segments = [msh, msa, ...problems.map((problem) => errorSegment(problem, version))];
  const text = segments.map((fields) => `${fields.join('|')}\r`).join('');
  return encode(text, declared ?? 'utf8');
}

function errorSegment({ kind, field, sequence = 1, message }: Problem, version: string): string[] {
  const [code, name] = ERROR_CODES[kind];
  const [, segment, position] = /^(\w{3})-(\d+)/.exec(field ?? '') ?? [];
  const location = segment ? `${segment}^${sequence}^${position}` : '';
  // Before 2.5 the whole error is in ERR-1, which later versions withdraw.
  const legacy =
    version < '2.5' ? `${location || '^^'}^${code}&${escapeText(message)}&HL70357` : '';
  return ['ERR', legacy, location, `${code}^${name}^HL70357`, 'E', '', '', '', escapeText(message)];
}

export interface Acknowledgement {
  code: string;
  controlId: string;
  accepted: boolean;
  text: string;
}

/** What a sender wants to know of an answer. Null if it is not an acknowledgement. */
export function readAcknowledgement(bytes: Buffer): Acknowledgement | null {
  const message = Message.parse(decode(bytes, DEFAULT_CHARACTER_SET).text);
  const code = typeof message === 'string' ? undefined : message.get('MSA-1');
  if (typeof message === 'string' || !code) return null;
  const errors = message.groups('ERR').flatMap((error) => error.get('ERR-8') ?? []);
  return {
    code,
    controlId: message.get('MSA-2') ?? '',
    accepted: code.endsWith('A'),
    text: errors.join(' ') || (message.get('MSA-3') ?? ''),
  };
}
