// The lines of a message of charges, whatever format it came in.
import { storable } from '@wardledger/platform/input';
import { type Cents, formatMoney, MAX_CENTS, times } from '@wardledger/platform/money';
import { type Day, dayIn, toInstant, wallTime, type WrittenTime } from '@wardledger/platform/time';
import type { ReportedLine } from '@wardledger/schema/events';
import type { Dialect } from '../dialects/dialect.js';
import { MAX_CHARGE_LINES, MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import {
  type AdtEvent,
  type ChargeLine,
  fingerprintOf,
  isZeroDate,
  type Problem,
} from './adt-event.js';
import { currencyIn, readAmount, readQuantity, type Signed } from './charge-numbers.js';

/** More would not help a person, and an acknowledgement has to stay short. */
const MAX_REMARKS = 20;

const CHARGES = ['CG', 'CH', 'CHARGE'];
const CREDITS = ['CD', 'CR', 'CREDIT'];

export type LineField =
  | 'id'
  | 'date'
  | 'endDate'
  | 'type'
  | 'code'
  | 'description'
  | 'quantity'
  | 'total'
  | 'unitPrice'
  | 'department'
  | 'performer';

/** One line as its format has it. */
export interface WrittenLine {
  /** Such as "FT1 2". */
  name: string;
  value(field: LineField): string | undefined;
  /** What the format calls the field, for an error. */
  label(field: LineField): string;
  /** Those that it states apart from its amounts. */
  currencies: string[];
  /** A time, or else the end of a sentence that says why the text is none. */
  readTime(text: string): WrittenTime | string;
}

export function isChargeTrigger(trigger: string): boolean {
  return trigger === 'P03' || trigger === 'P11';
}

/** When a message is dated: EVN-2, else EVN-6, else MSH-7. */
export function dateOf({ recordedAt, occurredAt, sentAt }: AdtEvent): Date | undefined {
  return recordedAt ?? occurredAt ?? sentAt;
}

/** The event with its lines, and with nothing that could change a patient or a stay. */
export function readCharges(
  event: AdtEvent,
  written: readonly WrittenLine[],
  dialect: Dialect,
): { event: AdtEvent; errors: Problem[]; warnings: string[] } {
  const readers = written
    .slice(0, MAX_CHARGE_LINES)
    .map((it, index) => new LineReader(it, index + 1, dialect));
  const ranks = new Map<string, number>();
  const charges = readers.map((reader) => reader.read(dateOf(event), ranks));

  const errors = readers.flatMap((it) => it.errors);
  if (written.length === 0) errors.push({ kind: 'MISSING', message: 'The message has no line.' });
  if (written.length > MAX_CHARGE_LINES) {
    const message = `The message is over the limit of ${MAX_CHARGE_LINES} lines.`;
    errors.unshift({ kind: 'INVALID', message });
  }
  const { trigger, patient, identifiers, visitNumber, accountNumber } = event;
  const { at, timeSource, recordedAt, occurredAt, sentAt } = event;
  return {
    event: {
      ...{ trigger, patient, identifiers, priorIdentifiers: [], visitNumber, accountNumber },
      ...{ at, timeSource, recordedAt, occurredAt, sentAt },
      charges,
    },
    errors: errors.slice(0, MAX_REMARKS),
    warnings: readers.flatMap((it) => it.warnings).slice(0, MAX_REMARKS),
  };
}

/** Nothing is converted, so a line in another currency refuses its message. */
export function currencyFaults(charges: readonly ChargeLine[], currency: string): Problem[] {
  return charges
    .filter(({ line }) => (line.currency ?? currency) !== currency)
    .slice(0, MAX_REMARKS)
    .map(({ name, amountLabel, line }) => ({
      kind: 'INVALID',
      field: amountLabel,
      sequence: line.position,
      message: `${name}: its currency is ${line.currency}, and the hospital bills in ${currency}.`,
    }));
}

interface ServiceTime {
  date: Day;
  performedAt?: string;
}

class LineReader {
  readonly errors: Problem[] = [];
  readonly warnings: string[] = [];

  constructor(
    private readonly written: WrittenLine,
    private readonly position: number,
    private readonly dialect: Dialect,
  ) {}

  /** `ranks` counts the message's lines so far that are equal in all but their rank. */
  read(messageTime: Date | undefined, ranks: Map<string, number>): ChargeLine {
    const { written, position } = this;
    const type = this.#text('type', MAX_CODE_LENGTH)?.toUpperCase();
    const quantity = this.#quantity();
    const [total, unitPrice] = [this.#amount('total'), this.#amount('unitPrice')];
    const isNegative = [quantity, total, unitPrice].some((it) => it?.isNegative);
    const direction = directionOf(type, isNegative);
    // A payment or an adjustment is for no service, and is not billed.
    const code = this.#code('code') ?? (direction === 'OTHER' ? type : undefined);
    if (code === undefined) this.#refuse('code', 'has no code', 'MISSING');
    if (this.dialect.trustsPrices && times(unitPrice?.size ?? 0, quantity?.size ?? '0') > MAX_CENTS)
      this.#refuse('unitPrice', `makes the line pass ${formatMoney(MAX_CENTS)}`);

    const stated = this.#statedTime();
    const time = stated ?? (messageTime && this.#timeOfMessage(messageTime));
    if (!time && this.errors.length === 0) this.#refuse('date', 'has no date', 'MISSING');

    const transactionId = this.#code('id');
    const kind = direction === 'OTHER' ? type : direction;
    const identity = JSON.stringify([transactionId, code, stated, this.#end(), kind]);
    const rank = ranks.get(identity) ?? 0;
    ranks.set(identity, rank + 1);

    const line: ReportedLine = {
      position,
      direction,
      type,
      transactionId,
      key: transactionId && fingerprintOf(identity + rank).slice(0, 22),
      code: code ?? '',
      description: this.#text('description', MAX_NAME_LENGTH),
      date: time?.date ?? '',
      performedAt: time?.performedAt,
      quantity: quantity?.size ?? '',
      unitPrice: unitPrice && formatMoney(unitPrice.size),
      total: total && formatMoney(total.size),
      currency: this.#currency(),
      department: this.#text('department', MAX_CODE_LENGTH),
      performer: this.#text('performer', MAX_CODE_LENGTH),
    };
    return { name: written.name, amountLabel: written.label(total ? 'total' : 'unitPrice'), line };
  }

  #text(field: LineField, maxLength: number): string | undefined {
    const text = this.written.value(field);
    return text && storable(text.slice(0, maxLength));
  }

  /** Cutting it short could make two codes one. */
  #code(field: LineField): string | undefined {
    if ((this.written.value(field)?.length ?? 0) > MAX_CODE_LENGTH)
      this.#refuse(field, `is over the limit of ${MAX_CODE_LENGTH} characters`);
    return this.#text(field, MAX_CODE_LENGTH);
  }

  #quantity(): Signed<string> | undefined {
    const quantity = readQuantity(this.written.value('quantity') ?? '1');
    const why =
      'is not a quantity such as 2 or 0.5, up to a million and with at most four decimals';
    if (!quantity) this.#refuse('quantity', this.#holding('quantity', why));
    return quantity;
  }

  /** Unless the source's prices are trusted, only the sign of an amount reaches a bill. */
  #amount(field: LineField): Signed<Cents> | undefined {
    const text = this.written.value(field);
    const amount = text === undefined ? undefined : readAmount(text);
    if (text === undefined || amount) return amount;
    const complaint = this.#holding(field, 'is not an amount');
    if (this.dialect.trustsPrices || /^[-(].*\d/.test(text.slice(0, MAX_CODE_LENGTH)))
      this.#refuse(field, complaint);
    else this.warnings.push(`${this.#sentence(field, complaint)} It was left out.`);
    return undefined;
  }

  #currency(): string | undefined {
    const { written } = this;
    const inAmounts = [written.value('total'), written.value('unitPrice')].flatMap(
      (it) => currencyIn(it ?? '') ?? [],
    );
    const [currency, other] = new Set(
      [...written.currencies, ...inAmounts].map((it) => storable(it.slice(0, 10).toUpperCase())),
    );
    if (other) this.#refuse('unitPrice', `is in ${other}, and the line is in ${currency}`);
    return currency;
  }

  #statedTime(): ServiceTime | undefined {
    const text = this.written.value('date');
    if (text === undefined || isZeroDate(text)) return undefined;
    const time = this.written.readTime(text);
    if (typeof time !== 'string') return this.#serviceTime(time);
    this.#refuse('date', this.#holding('date', time));
    return undefined;
  }

  /** The end of a range only tells lines apart. */
  #end(): ServiceTime | string | undefined {
    const text = this.#text('endDate', MAX_CODE_LENGTH);
    const time = text && this.written.readTime(text);
    return typeof time === 'object' ? this.#serviceTime(time) : text;
  }

  /** Senders pad a day with a time of midnight. */
  #serviceTime(time: WrittenTime): ServiceTime {
    if (time.sinceMidnightMs === 0 && time.offsetMs === undefined) return { date: time.day };
    const at = toInstant(time, this.dialect.timeZone);
    return { date: dayIn(at, this.dialect.timeZone), performedAt: at.toISOString() };
  }

  #timeOfMessage(at: Date): ServiceTime {
    const { day: date, sinceMidnightMs } = wallTime(at, this.dialect.timeZone);
    return sinceMidnightMs === 0 ? { date } : { date, performedAt: at.toISOString() };
  }

  #holding(field: LineField, why: string): string {
    return `holds "${this.written.value(field)?.slice(0, 30)}", which ${why}`;
  }

  #sentence(field: LineField, complaint: string): string {
    return `${this.written.name}: ${this.written.label(field)} ${complaint}.`;
  }

  #refuse(field: LineField, complaint: string, kind: Problem['kind'] = 'INVALID'): void {
    const message = this.#sentence(field, complaint);
    this.errors.push({ kind, field: this.written.label(field), sequence: this.position, message });
  }
}

/** A credit's type and a negative number together are still one credit. */
function directionOf(type: string | undefined, isNegative: boolean): ReportedLine['direction'] {
  if (type === undefined || CHARGES.includes(type)) return isNegative ? 'CREDIT' : 'CHARGE';
  return CREDITS.includes(type) ? 'CREDIT' : 'OTHER';
}
