// A message that a person has typed or pasted is text, and the pipeline reads bytes.
import { badInput } from '@wardledger/platform/errors';
import type { Dialect } from '../../dialects/dialect.js';
import { decode, encode } from '../../hl7/character-sets.js';
import type { Origin } from '../../tables/messages.js';

/** The bytes that its source would have sent for this text. `field` is the input to blame. */
export function asSent(
  text: string,
  format: Origin['format'],
  { characterSet }: Dialect,
  field: string,
): Buffer {
  if (format !== 'HL7') return Buffer.from(text);
  const segments = text.replace(/^\uFEFF/, '').replace(/\r?\n/g, '\r');
  const bytes = encode(segments, decode(Buffer.from(segments), characterSet).encoding);
  if (decode(bytes, characterSet).text === segments) return bytes;
  throw badInput(
    'NOT_IN_CHARACTER_SET',
    "The message has a character that its character set lacks. Name another in MSH-18, or in the source's characterSet.",
    field,
  );
}
