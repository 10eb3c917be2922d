// Reads a RAMQ billing export: the real one of 23 columns, or the short one of six.
import { badInput } from '@wardledger/platform/errors';
import * as input from '@wardledger/platform/input';
import type { Cents } from '@wardledger/platform/money';
import {
  type DateOrder,
  DateOrderFinder,
  isAmbiguousDate,
  type Openable,
  readDate,
  readNumber,
  readTableInBatches,
  type TableRow,
} from '@wardledger/platform/tables';
import { type Day, isPlausibleYear } from '@wardledger/platform/time';
import { type Claim, codeOf, type Place, withoutNumberFormat } from '../ramq/claim.js';
import type { Finding } from '../ramq/finding.js';
import { holdsNam, namesPatient, patientOf } from '../ramq/nam.js';
import { missingPatient, unreadableRow } from '../rules/row-problems.js';

export const MAX_FILE_BYTES = 500 * 1000 * 1000;
const MAX_TEXT_LENGTH = 200;

/** In the wrong encoding a header's accents are lost, or become an A (UTF-8) or a Z (Mac Roman). */
const NAMES = {
  Facture: [],
  'ID RAMQ': [],
  'Date de Service': ['Date du service'],
  Début: ['Dbut', 'DAbut', 'DZbut'],
  'Lieu de pratique': [],
  Code: [],
  Unités: ['Units', 'UnitAs', 'UnitZs'],
  'Élément de contexte': [
    'lment de contexte',
    'AlAment de contexte',
    'lZment de contexte',
    'Éléments de contexte',
  ],
  'Montant Preliminaire': ['Montant prliminaire', 'Montant prAliminaire', 'Montant prZliminaire'],
  'Montant payé': ['Montant pay', 'Montant payA', 'Montant payZ'],
  'Doctor Info': [],
  Patient: [],
  'Grand Total': [],
};
type Column = keyof typeof NAMES;
const COLUMNS = {
  names: NAMES,
  required: [
    'Facture',
    'ID RAMQ',
    'Date de Service',
    'Code',
    'Patient',
    'Montant payé',
  ] as Column[],
};

const FREE_TEXT: Column[] = ['Début', 'Élément de contexte', 'Doctor Info'];

export interface Batch {
  claims: Claim[];
  problems: Finding[];
}

/** Why a cell cannot be read. It never quotes the cell, which in a shifted row may be the patient. */
class Fault {
  constructor(readonly cause: string) {}
}

export function requireWithinLimit(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw badInput(
      'FILE_TOO_LARGE',
      `The file is over the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it, by month for example.`,
    );
}

export async function* readExport(
  open: Openable,
  dateOrder: DateOrder | null,
): AsyncGenerator<Batch> {
  const finder = new DateOrderFinder();
  let order = dateOrder;
  const read = cellReaders((text) => {
    finder.see(text);
    order ??= finder.order;
    return order;
  });

  for await (const rows of readTableInBatches(open, COLUMNS, 'windows1252')) {
    const doubtful = order
      ? undefined
      : rows.find(({ cells }) => read.isAmbiguous(cells['Date de Service'] ?? ''));
    if (doubtful) order = await dateOrderOf(open, doubtful.line);

    const batch: Batch = { claims: [], problems: [] };
    for (const row of rows) readRow(row, read, batch);
    yield batch;
  }
}

/**
 * Reads the file a second time, as far as the first date that shows whether the day or the month is
 * first.
 */
async function dateOrderOf(open: Openable, line: number): Promise<DateOrder> {
  const finder = new DateOrderFinder();
  for await (const rows of readTableInBatches(open, COLUMNS, 'windows1252')) {
    for (const { cells } of rows) {
      finder.see(cells['Date de Service']);
      if (finder.order) return finder.order;
    }
  }
  const options = '--date-order day-first or month-first, or dateOrder in a run';
  throw badInput(
    'AMBIGUOUS_DATES',
    `The date on line ${line} could be day-first or month-first, and no other date in the file decides it. Say which with ${options}.`,
  );
}

function readRow(
  { line, cells, fault, isCutShort }: TableRow<Column>,
  read: CellReaders,
  { claims, problems }: Batch,
): void {
  if (fault) return void problems.push(unreadableRow(line, null, fault));
  if (!cells.Facture && !cells.Code) return;
  if (
    !cells.Code &&
    !cells['Date de Service'] &&
    /^(grand |sous-)?tota(l|ux)\b/i.test(cells.Facture ?? '')
  )
    return;

  if (isCutShort)
    return void problems.push(
      unreadableRow(line, null, 'The file ends in the middle of this row.'),
    );

  const patient = patientOf(cells.Patient);
  const misplaced = shiftedInto(cells, patient);
  if (misplaced)
    return void problems.push(
      unreadableRow(line, misplaced, `${misplaced} holds a NAM, so the row's cells have shifted.`),
    );

  const before = problems.length;
  const readable = <Value>(value: Value | Fault, column: Column): Value => {
    if (value instanceof Fault)
      problems.push(unreadableRow(line, column, `${column} ${value.cause}.`));
    return value as Value;
  };
  const claim: Claim = {
    id: `line-${line}`,
    line,
    facture: readable(reference(cells.Facture, patient), 'Facture'),
    idRamq: readable(reference(withoutNumberFormat(cells['ID RAMQ'] ?? ''), patient), 'ID RAMQ'),
    date: readable(read.date(cells['Date de Service']), 'Date de Service'),
    start: read.time(cells.Début),
    code: readable(read.code(cells.Code), 'Code'),
    units: readable(read.units(cells.Unités), 'Unités'),
    contexts: read.contexts(cells['Élément de contexte']),
    place: read.place(cells['Lieu de pratique']),
    doctor: read.text(cells['Doctor Info']),
    patient,
    billed: readable(read.amount(cells['Montant Preliminaire']), 'Montant Preliminaire'),
    paid: readable(read.amount(cells['Montant payé']), 'Montant payé') ?? 0,
  };
  if (problems.length > before) return;
  if (claim.patient === null) problems.push(missingPatient(claim));
  claims.push(claim);
}

/** A separator too many or too few moves the patient under a heading whose cells are stored and shown. */
function shiftedInto(cells: TableRow<Column>['cells'], patient: string | null): Column | undefined {
  if (holdsNam(cells['Grand Total'])) return 'Grand Total';
  return patient === null ? FREE_TEXT.find((column) => holdsNam(cells[column])) : undefined;
}

/**
 * Reads a Facture or an ID RAMQ. One that holds the NAM is dropped, and findings then cite the
 * other one, or the line number.
 */
function reference(text: string | undefined, patient: string | null): string | null | Fault {
  if (!text || namesPatient(text, patient)) return null;
  if (text.length > MAX_TEXT_LENGTH) return new Fault('is too long');
  return /^\d([.,]\d+)?E\+\d+$/i.test(text)
    ? new Fault('has lost digits in a spreadsheet. Format the column as text')
    : text;
}

interface CellReaders {
  isAmbiguous: (text?: string) => boolean;
  date: (text?: string) => Day | Fault;
  time: (text?: string) => string | null;
  code: (text?: string) => string | Fault;
  place: (text?: string) => Place | null;
  units: (text?: string) => number | null | Fault;
  contexts: (text?: string) => string[];
  text: (text?: string) => string | null;
  amount: (text?: string) => Cents | null | Fault;
}

/** A million rows have a few hundred dates, codes and amounts between them, so each is read once. */
function cellReaders(orderAfter: (date: string) => DateOrder | null): CellReaders {
  return {
    isAmbiguous: memoized(isAmbiguousDate),
    date: memoized((text) => {
      const date = text ? readDate(text, orderAfter(text)) : 'is empty';
      if (typeof date === 'string') return new Fault(date);
      return isPlausibleYear(date.day) ? date.day : new Fault('is not in a plausible year');
    }),
    time: memoized(timeOf),
    code: memoized((text) => {
      const code = codeOf(text);
      return /^[\w-]{1,20}$/.test(code) && !holdsNam(code.replaceAll('-', ''))
        ? code
        : new Fault(text ? 'is not a code' : 'is empty');
    }),
    place: memoized(placeOf),
    units: memoized((text) =>
      !text
        ? null
        : /^\d{1,6}([.,]0+)?$/.test(text)
          ? parseInt(text)
          : new Fault('is not a whole number'),
    ),
    contexts: memoized((text) =>
      text
        .slice(0, MAX_TEXT_LENGTH)
        .toUpperCase()
        .split(/[,;#\s]+/)
        .filter(Boolean),
    ),
    text: memoized((text) => text.slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, ' ') || null),
    amount: memoized(amountOf),
  };
}

function memoized<Value>(read: (text: string) => Value): (text?: string) => Value {
  const known = new Map<string, Value>();
  return (text = '') => {
    const earlier = known.get(text);
    if (earlier !== undefined) return earlier;
    if (known.size > 100_000) known.clear();
    const value = read(text);
    known.set(text, value);
    return value;
  };
}

/** A place's number has five digits, so one of four has lost its zero in a spreadsheet: 05123 is no cabinet. */
function placeOf(text: string): Place | null {
  if (!text) return null;
  const place = withoutNumberFormat(text);
  return place.startsWith('5') && !/^\d{4}$/.test(place) ? 'cabinet' : 'établissement';
}

/** A time only tells two lines apart, so one that cannot be read is compared as it is written. */
function timeOf(text: string): string | null {
  const [, hour, minute = '00', half] =
    /(?:^|[ T])(\d{1,2}) ?[:h] ?(\d\d)?(?::\d\d)? ?(?:([ap])\.? ?m\.?)?$/i.exec(
      text.slice(0, 40),
    ) ?? [];
  if (!hour) return text.slice(0, 8) || null;
  return `${String(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour).padStart(2, '0')}:${minute}`;
}

/** Empty, NULL and an accountant's dash are no amount. Anything else that cannot be read is a fault. */
function amountOf(text: string): Cents | null | Fault {
  if (/^(null|\$? ?- ?\$?)?$/i.test(text)) return null;
  const number = readNumber(text.slice(0, 50), null);
  if ('fault' in number) return new Fault(number.fault);
  return (
    input.money.safeParse(number.plain).data ??
    new Fault('has more than ten digits or two decimals')
  );
}
