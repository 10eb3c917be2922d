import { type Openable, readLines } from '@wardledger/platform/tables';
import { isAscii } from 'node:buffer';
import { KEPT_OF_OVERSIZED_BYTES, MAX_MESSAGE_BYTES } from '../limits.js';

const UTF8_MARK = '\xef\xbb\xbf';

/** Lines that wrap messages and are no part of one: HL7 v2 section 2.10.3, "HL7 batch protocol". */
const BATCH_SEGMENT = /^(FHS|BHS|BTS|FTS)(\W|$)/;

/** What may stand around a segment in a file: blanks, MLLP's markers and the old end-of-file mark. */
const isPadding = (byte: number | undefined): boolean => byte !== undefined && byte <= 0x20;

export interface FiledMessage {
  bytes: Buffer;
  /** Where it begins in the file, counting from 1. */
  line: number;
  /** It is over the limit, and `bytes` is only its beginning. */
  oversized: boolean;
  /** Set on a BTS or FTS whose count is wrong. `bytes` is then that segment, and no message. */
  miscount?: string;
}

/**
 * The messages of a file, with segments ended by CR as the wire wants them. Their bytes are left
 * alone, since each says its own character set. Text before the first MSH is given as a message
 * too, so that it is refused rather than lost.
 */
export async function* splitMessages(open: Openable): AsyncGenerator<FiledMessage> {
  let message: { text: string; line: number; size: number } | undefined;
  let isUnicode = false;
  const counter = new BatchCounter();

  const finished = ({ text, line, size }: NonNullable<typeof message>): FiledMessage => {
    const oversized = size > MAX_MESSAGE_BYTES;
    const bytes = Buffer.from(oversized ? text.slice(0, KEPT_OF_OVERSIZED_BYTES) : text, 'latin1');
    // The mark says how the whole file was saved, so each message that needs it takes it along.
    const needsMark = isUnicode && !isAscii(bytes);
    return {
      bytes: needsMark ? Buffer.concat([Buffer.from(UTF8_MARK, 'latin1'), bytes]) : bytes,
      line,
      oversized,
    };
  };

  for await (const line of readLines(open, MAX_MESSAGE_BYTES)) {
    const segment = unpadded(line.bytes);
    if (segment === '') continue;
    const miscount = counter.see(segment);
    if (message && (miscount || /^MSH\W/.test(segment))) {
      yield finished(message);
      message = undefined;
    }
    if (miscount) {
      const bytes = Buffer.from(segment.slice(0, KEPT_OF_OVERSIZED_BYTES), 'latin1');
      yield { bytes, line: line.number, oversized: false, miscount };
    }
    if (BATCH_SEGMENT.test(segment)) continue;
    ({ isUnicode } = line);
    message ??= { text: '', line: line.number, size: 0 };
    if (message.size <= MAX_MESSAGE_BYTES) message.text += `${segment}\r`;
    message.size += line.isTooLong ? Infinity : segment.length + 1;
  }
  if (message) yield finished(message);
}

/** Checks BTS-1 against the messages of its batch, and FTS-1 against the batches of its file. */
class BatchCounter {
  #messages = 0;
  #batches = 0;

  /** Gives a sentence if the segment is a trailer whose count is wrong. */
  see(segment: string): string | undefined {
    const [, name, count] = /^(MSH|FHS|BHS|BTS|FTS)(?:\W(\d{1,9})?|$)/.exec(segment) ?? [];
    const [messages, batches] = [this.#messages, this.#batches];
    if (name) this.#messages = name === 'MSH' ? messages + 1 : 0;
    if (name === 'BHS') this.#batches += 1;
    if (name === 'FHS' || name === 'FTS') this.#batches = 0;

    if (name === 'BTS' && count && Number(count) !== messages)
      return `BTS-1 counts ${count} messages, but the batch holds ${messages}. Those were read.`;
    // BHS is optional, so a file may have a batch that it does not mark.
    if (name === 'FTS' && count && batches > 0 && Number(count) > batches)
      return `FTS-1 counts ${count} batches, but the file holds ${batches}. Those were read.`;
    return undefined;
  }
}

function unpadded(bytes: Buffer): string {
  let [start, end] = [0, bytes.length];
  while (isPadding(bytes[start])) start++;
  while (end > start && isPadding(bytes[end - 1])) end--;
  return bytes.toString('latin1', start, end);
}
