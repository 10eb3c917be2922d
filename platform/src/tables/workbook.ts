// The first sheet of an .xlsx workbook (ECMA-376), as the CSV that it would be saved as.
import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { badInput, Refusal } from '../errors/index.js';
import { DAY_MS } from '../time/index.js';

const MEGABYTE = 1024 * 1024;

/** Limits on unpacked size. A sheet is streamed, and the other parts are held in memory. */
const MAX_SHEET_BYTES = 2000 * MEGABYTE;
const MAX_PART_BYTES = 200 * MEGABYTE;
const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 1000;

/** The built-in number formats that show a date or a time (section 18.8.30). */
const DATE_FORMATS = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47].map(String));

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds, if that is only text. */
  close?(name: string, text: string): void;
}

interface Workbook {
  sheetPath: string;
  epochMs: number;
  strings: string[];
  isDateStyle: boolean[];
}

export async function* workbookAsCsv(content: Buffer): AsyncGenerator<Buffer> {
  try {
    const parts = await Parts.of(content);
    const workbook = await readWorkbook(parts);
    const lines: string[] = [];
    const reading = parts.walk(workbook.sheetPath, sheetVisitor(workbook, lines), MAX_SHEET_BYTES);
    while (!(await reading.next()).done)
      if (lines.length > 0) yield Buffer.from(lines.splice(0).join(''));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : badInput(
          'UNREADABLE_WORKBOOK',
          'The file is not a whole .xlsx workbook. Save it again, as .xlsx or CSV.',
        );
  }
}

class Parts {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static of(content: Buffer): Promise<Parts> {
    return new Promise((resolve, reject) =>
      yauzl.fromBuffer(content, (error, zip) => {
        if (error) return reject(error);
        const entries = new Map<string, Entry>();
        zip.on('entry', (entry: Entry) => entries.set(entry.fileName, entry));
        zip.on('error', reject).on('end', () => resolve(new Parts(zip, entries)));
      }),
    );
  }

  /**
   * Streams an XML part through the visitor, yielding after each chunk. yauzl fails a part that is
   * larger than it declares.
   */
  async *walk(path: string, visitor: Visitor, maxBytes: number): AsyncGenerator<void> {
    const entry = this.entries.get(path);
    if (!entry) throw new Error('A part is missing');
    if (entry.uncompressedSize > maxBytes) {
      throw badInput(
        'WORKBOOK_TOO_LARGE',
        `A part of the workbook is over the limit of ${maxBytes / MEGABYTE} MB unpacked. Save it as CSV.`,
      );
    }
    const stream = await new Promise<NodeJS.ReadableStream>((resolve, reject) =>
      this.zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );

    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new SaxesParser({ position: false });
    let text = '';
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on(
      'opentag',
      ({ name, attributes }) => (
        (text = ''),
        visitor.open?.(local(name), attributes as Attributes)
      ),
    );
    parser.on('closetag', ({ name }) => visitor.close?.(local(name), text));
    const decoder = new TextDecoder();
    for await (const piece of stream) {
      parser.write(decoder.decode(piece as Buffer, { stream: true }));
      yield;
    }
    parser.close();
  }

  /** A part that the workbook does not have is empty. */
  async read(path: string, visitor: Visitor): Promise<void> {
    if (!this.entries.has(path)) return;
    for (const reading = this.walk(path, visitor, MAX_PART_BYTES); !(await reading.next()).done;);
  }
}

async function readWorkbook(parts: Parts): Promise<Workbook> {
  const workbook: Workbook = {
    sheetPath: '',
    epochMs: Date.UTC(1899, 11, 30),
    strings: [],
    isDateStyle: [],
  };
  let sheetId: string | undefined;
  await parts.read('xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? ''))
        workbook.epochMs = Date.UTC(1904, 0, 1);
      if (name === 'sheet' && (attributes.state ?? 'visible') === 'visible')
        sheetId ??= Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    },
  });
  await parts.read('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Target = '' }) {
      if (Id && Id === sheetId) workbook.sheetPath = posix.resolve('/xl', Target).slice(1);
    },
  });

  let runs = '';
  await parts.read('xl/sharedStrings.xml', {
    close(name, text) {
      if (name === 't') runs += text;
      if (name === 'si') [workbook.strings[workbook.strings.length], runs] = [runs, ''];
    },
  });

  const dateFormats = new Set(DATE_FORMATS);
  let isInCellStyles = false;
  await parts.read('xl/styles.xml', {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (
        name === 'numFmt' &&
        /[ydh]/i.test(formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))
      )
        dateFormats.add(numFmtId);
      if (name === 'cellXfs') isInCellStyles = true;
      if (name === 'xf' && isInCellStyles) workbook.isDateStyle.push(dateFormats.has(numFmtId));
    },
    close: (name) => void (isInCellStyles &&= name !== 'cellXfs'),
  });
  return workbook;
}

/** Empty rows become empty lines, so that a line's number is the row's. */
function sheetVisitor(workbook: Workbook, lines: string[]): Visitor {
  let [rowNumber, cells, cell, value] = [0, [] as string[], {} as Attributes, ''];
  return {
    open(name, attributes) {
      if (name === 'c') [cell, value] = [attributes, ''];
      if (name !== 'row') return;
      const number = Math.min(MAX_ROWS, Number(attributes.r) || rowNumber + 1);
      lines.push('\n'.repeat(Math.max(0, number - rowNumber - 1)));
      [rowNumber, cells] = [Math.max(number, rowNumber), []];
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      if (name === 'row') lines.push(`${cells.join('\t')}\n`);
      if (name !== 'c') return;
      const column = cell.r
        ? [...cell.r.replace(/\d+/, '')].reduce(
            (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
            0,
          ) - 1
        : cells.length;
      const shown = textOfCell(workbook, cell, value).replace(/[\t\r\n]+/g, ' ');
      if (column < MAX_COLUMNS)
        cells[column] = shown.includes('"') ? `"${shown.replaceAll('"', '""')}"` : shown;
    },
  };
}

function textOfCell(
  { strings, isDateStyle, epochMs }: Workbook,
  { t: type = 'n', s: style = '0' }: Attributes,
  value: string,
): string {
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  const number = Number(value);
  if (type !== 'n' || value === '' || !Number.isFinite(number)) return value;
  // A spreadsheet shows 15 digits, and stores 49.15 as 49.149999999999999.
  if (!isDateStyle[Number(style)] || number < 0 || number > 2_958_465)
    return String(Number(number.toPrecision(15)));
  const iso = new Date(epochMs + Math.round((number * DAY_MS) / 1000) * 1000).toISOString();
  return number < 1
    ? iso.slice(11, 19)
    : Number.isInteger(number)
      ? iso.slice(0, 10)
      : iso.slice(0, 19);
}
