import iconv from 'iconv-lite';

const UTF8_MARK = '\xef\xbb\xbf';

/** Lines that wrap messages and are no part of one: HL7 v2 section 2.10.3, "HL7 batch protocol". */
const BATCH_SEGMENT = /^(FHS|BHS|BTS|FTS)(\W|$)/;

/** One line, less any byte-order mark, MLLP markers and end-of-file mark around it. */
// eslint-disable-next-line no-control-regex
const PADDING = /^(?:\xef\xbb\xbf|[\x00-\x20])+|[\x00\x1a\x1c]+$/g;

export interface FiledMessage {
  bytes: Buffer;
  /** Where it begins in the file, counting from 1. */
  line: number;
}

/**
 * The messages of a file, with segments ended by CR as the wire wants them. Their bytes are left
 * alone, since each says its own character set. Text before the first MSH is given as a message
 * too, so that it is refused rather than lost.
 */
export function* splitMessages(file: Buffer): Generator<FiledMessage> {
  const text = asBytesOfOneWidth(file).toString('latin1');
  // The mark says how the whole file was saved, so each message takes it along if it needs it.
  const mark = text.startsWith(UTF8_MARK) ? UTF8_MARK : '';
  let segments: string[] = [];
  let firstLine = 0;
  let lineNumber = 0;

  const finished = (): FiledMessage => {
    const body = `${segments.join('\r')}\r`;
    segments = [];
    return {
      bytes: Buffer.from(/[\x80-\xff]/.test(body) ? mark + body : body, 'latin1'),
      line: firstLine,
    };
  };

  for (const [, raw = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    lineNumber += 1;
    const line = raw.replace(PADDING, '');
    if (line === '' || BATCH_SEGMENT.test(line)) continue;
    if (/^MSH\W/.test(line) && segments.length > 0) yield finished();
    if (segments.length === 0) firstLine = lineNumber;
    segments.push(line);
  }
  if (segments.length > 0) yield finished();
}

/** Notepad's "Unicode" is UTF-16, which cannot be framed or split byte by byte. */
function asBytesOfOneWidth(file: Buffer): Buffer {
  const start = file.toString('latin1', 0, 2);
  const isUtf16 = ['\xff\xfe', '\xfe\xff'].includes(start) || /^(\0[A-Z]|[A-Z]\0)$/.test(start);
  return isUtf16 ? Buffer.from(`\uFEFF${iconv.decode(file, 'utf-16')}`) : file;
}
