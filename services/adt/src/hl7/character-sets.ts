import { isIso2022 } from '@wardledger/platform/tables';
import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from 'node:buffer';
import { DEFAULT_CHARACTER_SET } from '../dialects/dialect.js';
import { Message } from './message.js';

const UTF8 = 'utf8';
const UTF8_MARK = Buffer.of(0xef, 0xbb, 0xbf);

/** HL7's own spelling of an ISO 2022 escape, such as `\M2442\` for kanji. */
const MULTI_BYTE_ESCAPE = /\\M24[0-9A-F]{2,4}\\/;

/** HL7 table 0211's names that are not also the usual ones. */
const HL7_NAMES: Record<string, string> = {
  UNICODE: UTF8,
  UNICODEUTF8: UTF8,
  UTF8,
  ISOIR100: 'windows1252',
  GB180302000: 'gb18030',
  KSX1001: 'euckr',
  // Senders that say Latin-1 mean its Windows superset, which adds curly quotes, Œ and the euro.
  '88591': 'windows1252',
  ISO88591: 'windows1252',
  LATIN1: 'windows1252',
};

/** iconv's name for a character set, or undefined if it cannot carry MLLP's one-byte markers. */
export function encodingOf(characterSet: string): string | undefined {
  if (characterSet === '') return undefined;
  if (characterSet === DEFAULT_CHARACTER_SET) return UTF8;
  const key = characterSet.toUpperCase().replace(/[^A-Z0-9]/g, '');
  const name = HL7_NAMES[key] ?? key.replace(/^8859/, 'ISO8859');
  const probe = 'MSH|^~\\&';
  return iconv.encodingExists(name) && iconv.encode(probe, name).toString('latin1') === probe
    ? name
    : undefined;
}

/** For a file that is not UTF-8: the sender's own character set, if it has named another. */
export function legacyEncodingOf(characterSet: string): string | undefined {
  const encoding = encodingOf(characterSet);
  return encoding === UTF8 ? undefined : encoding;
}

export function encode(text: string, encoding: string): Buffer {
  return encoding === UTF8 ? Buffer.from(text) : iconv.encode(text, encoding);
}

function decodeAs(bytes: Buffer, encoding: string): string {
  return encoding === UTF8 ? bytes.toString() : iconv.decode(bytes, encoding);
}

export interface Decoded {
  /** Always there, even beside an error, so that a refusal can be addressed and shown. */
  text: string;
  encoding: string;
  error?: string;
}

/** The header alone, read before anyone knows whose message it is. Stray bytes before it are skipped. */
export function readHeader(bytes: Buffer): Message | string {
  const start = Math.max(0, bytes.subarray(0, 4096).indexOf('MSH'));
  const head = bytes.subarray(start, start + 4096);
  const line = /^[^\r\n]*/.exec(head.toString('latin1'))?.[0] ?? '';
  const header = head.subarray(0, line.length);
  if (isUtf8(header)) return Message.parse(header.toString());

  const rough = Message.parse(line);
  const declared = typeof rough === 'string' ? undefined : encodingOf(rough.get('MSH-18') ?? '');
  return Message.parse(decodeAs(header, declared ?? 'windows1252'));
}

/** A byte-order mark decides, then MSH-18, then the sender's default. Nothing is guessed. */
export function decode(bytes: Buffer, senderDefault: string): Decoded {
  const body = withoutMark(bytes);
  const header = readHeader(body);
  const declared = typeof header === 'string' ? undefined : header.get('MSH-18');
  // Many senders say ASCII whatever they send, and every default here contains it.
  const characterSet =
    body !== bytes ? 'UTF-8' : !declared || /ASCII|IR6$/i.test(declared) ? senderDefault : declared;

  const encoding = encodingOf(characterSet);
  const text = decodeAs(body, encoding ?? UTF8);
  if (isIso2022(body) || MULTI_BYTE_ESCAPE.test(text)) {
    const error =
      'The message switches character sets by ISO 2022 escapes, as ISO IR87 does, which is not supported. Send it as UNICODE UTF-8.';
    return { text, encoding: UTF8, error };
  }
  if (isAscii(body)) return { text, encoding: encoding ?? UTF8 };
  if (!encoding)
    return { text, encoding: UTF8, error: 'MSH-18 names a character set that is not supported.' };
  if (encoding === UTF8 ? isUtf8(body) : !text.includes('\uFFFD')) return { text, encoding };
  return {
    text: decodeAs(body, 'windows1252'),
    encoding,
    error: `The message is not valid ${characterSet}. Name its character set in MSH-18, or set the source's characterSet.`,
  };
}

/** `\X..\` escapes are bytes of the message's character set; a lone high byte is meant as Latin-1. */
export function hexDecoder(encoding: string): (bytes: Buffer) => string {
  return (bytes) => decodeAs(bytes, encoding === UTF8 && !isUtf8(bytes) ? 'windows1252' : encoding);
}

function withoutMark(bytes: Buffer): Buffer {
  return bytes.subarray(0, UTF8_MARK.length).equals(UTF8_MARK)
    ? bytes.subarray(UTF8_MARK.length)
    : bytes;
}
