// HL7 v2 chapter 2, "Control": delimiters, escapes and the null value.
import { memoized } from '@wardledger/platform/collections';
import { MAX_REPEATS, MAX_SEGMENTS } from '../limits.js';

export interface Delimiters {
  field: string;
  component: string;
  repeat: string;
  escape: string;
  subcomponent: string;
}

const ESCAPES = {
  F: 'field',
  S: 'component',
  R: 'repeat',
  E: 'escape',
  T: 'subcomponent',
} as const;

/** Never occurs in a message, and so stands for a delimiter that MSH-2 leaves out. */
const UNUSED = '\0';

/** A value that is present, `null` for `""` ("clear it"), or `undefined` for none ("leave it"). */
export type Value = string | null | undefined;

/** `PV1-3` or `PV1-3.8`. */
const PATH = /^([A-Z][A-Z0-9]{2})-([1-9]\d{0,2})(?:\.([1-9]\d?))?$/;

/** No path reaches a field or a component beyond this, so none is split off. */
const MAX_POSITION = 1000;

/** A longer value is over every field's limit, so its escapes are not worth working out. */
const MAX_ESCAPED_LENGTH = 2000;

export function isPath(path: string): boolean {
  return PATH.test(path);
}

const parsePath = memoized(1000, (path: string) => {
  const [, segment = '', field, component = '1'] = PATH.exec(path) ?? [];
  return { segment, field: Number(field), component: Number(component) };
});

function upTo(text: string, delimiter: string): string {
  const end = text.indexOf(delimiter);
  return end < 0 ? text : text.slice(0, end);
}

/** One repeat of a field. Components and subcomponents count from 1. */
export type Repeat = (component: number, subcomponent?: number) => Value;

export class Message {
  private constructor(
    /** As they were sent, less blank lines. */
    readonly segments: readonly string[],
    readonly delimiters: Delimiters,
    private readonly decodeHex: (bytes: Buffer) => string,
  ) {}

  /** Gives the reason instead, if the text cannot be HL7 at all. It never throws. */
  static parse(
    text: string,
    decodeHex = (bytes: Buffer) => bytes.toString('latin1'),
  ): Message | string {
    const lines = text
      .replaceAll('\0', '')
      .trim()
      .split(/[\r\n]+/, MAX_SEGMENTS + 1);
    if (lines.length > MAX_SEGMENTS)
      return `The message is over the limit of ${MAX_SEGMENTS} segments.`;
    const segments = lines.map((segment) => segment.trim()).filter(Boolean);
    const [header] = segments;
    if (!header) return 'The message is empty.';
    if (!header.startsWith('MSH')) return 'The message does not begin with an MSH segment.';

    const field = header.charAt(3);
    // Version 2.7 adds a fifth character, and some senders double the backslash.
    const encoding = [...new Set(header.slice(4).split(field, 1)[0])];
    const [component, repeat = UNUSED, escape = UNUSED, subcomponent = UNUSED] = encoding;
    if (!component || encoding.length > 5 || /[\p{L}\p{N}\s]/u.test(field + encoding.join(''))) {
      return 'MSH-1 and MSH-2 do not hold the delimiters, such as |^~\\&.';
    }
    return new Message(segments, { field, component, repeat, escape, subcomponent }, decodeHex);
  }

  readonly #fields = new Map<string, string[] | undefined>();

  has(segmentName: string): boolean {
    return this.#fieldsOf(segmentName) !== undefined;
  }

  /** The first repeat's value, in the first segment of that name. */
  get(path: string): Value {
    const { segment, field, component } = parsePath(path);
    const raw = this.#fieldsOf(segment)?.[field];
    if (!raw) return undefined;
    const repeat = upTo(raw, this.delimiters.repeat);
    if (repeat.trim() === '""') return null;
    if (component === 1) return this.#value(upTo(repeat, this.delimiters.component));
    return this.#value(repeat.split(this.delimiters.component, component)[component - 1] ?? '');
  }

  /** A path that names a component makes that component the first. */
  repeats(path: string): Repeat[] {
    const { segment, field, component: first } = parsePath(path);
    const raw = this.#fieldsOf(segment)?.[field];
    if (!raw) return [];
    return raw.split(this.delimiters.repeat, MAX_REPEATS).map((repeat) => {
      if (repeat.trim() === '""') return () => null;
      const components = repeat.split(this.delimiters.component, MAX_POSITION);
      return (component, subcomponent = 1) => {
        const text = components[component + first - 2] ?? '';
        if (subcomponent === 1) return this.#value(text);
        return this.#value(
          text.split(this.delimiters.subcomponent, subcomponent)[subcomponent - 1] ?? '',
        );
      };
    });
  }

  /** One message for each segment of that name, holding it and those that follow it. */
  groups(segmentName: string): Message[] {
    const groups: string[][] = [];
    for (const segment of this.segments) {
      if (this.#isNamed(segment, segmentName)) groups.push([]);
      groups.at(-1)?.push(segment);
    }
    return groups.map((segments) => this.with(segments));
  }

  count(segmentName: string): number {
    return this.segments.filter((it) => this.#isNamed(it, segmentName)).length;
  }

  /** A message of other segments, written with the same delimiters. */
  with(segments: readonly string[]): Message {
    return new Message(segments, this.delimiters, this.decodeHex);
  }

  #isNamed(segment: string, name: string): boolean {
    return (
      segment.startsWith(name) &&
      (segment.length === name.length || segment[name.length] === this.delimiters.field)
    );
  }

  #fieldsOf(name: string): string[] | undefined {
    if (!this.#fields.has(name)) {
      const fields = this.segments
        .find((it) => this.#isNamed(it, name))
        ?.split(this.delimiters.field, MAX_POSITION);
      // MSH-1 is the separator itself, so every later field sits one place to the left.
      if (name === 'MSH') fields?.splice(1, 0, this.delimiters.field);
      this.#fields.set(name, fields);
    }
    return this.#fields.get(name);
  }

  #value(component: string): Value {
    if (component === '') return undefined;
    const raw = upTo(component, this.delimiters.subcomponent).trim();
    if (raw === '""') return null;
    // NULs were dropped when the message was parsed, so only an escape can bring one back.
    if (!raw.includes(this.delimiters.escape)) return raw.toWellFormed() || undefined;
    return this.#unescape(raw).replaceAll('\0', '').toWellFormed().trim() || undefined;
  }

  /** An escape that is unknown or never closed stays as the text it is. */
  #unescape(raw: string): string {
    if (raw.length > MAX_ESCAPED_LENGTH) return raw;
    const { escape } = this.delimiters;
    let text = '';
    let at = 0;
    for (;;) {
      const open = raw.indexOf(escape, at);
      const close = open < 0 ? -1 : raw.indexOf(escape, open + escape.length);
      if (close < 0) return text + raw.slice(at);
      const meaning = this.#meaningOf(raw.slice(open + escape.length, close));
      text += meaning === undefined ? raw.slice(at, close) : raw.slice(at, open) + meaning;
      at = meaning === undefined ? close : close + escape.length;
    }
  }

  #meaningOf(code: string): string | undefined {
    if (Object.hasOwn(ESCAPES, code)) return this.delimiters[ESCAPES[code as keyof typeof ESCAPES]];
    if (code === 'H' || code === 'N') return '';
    if (code === '.br') return '\n';
    if (/^X([0-9A-Fa-f]{2}){1,64}$/.test(code))
      return this.decodeHex(Buffer.from(code.slice(1), 'hex'));
    return undefined;
  }
}
