import { toInstant, type WrittenTime } from '@wardledger/platform/time';
import type { FieldMap } from '../dialects/field-maps.js';
import { dayEndOf, isZeroDate, type Problem } from '../rules/adt-event.js';
import type { Message, Repeat, Value } from './message.js';
import { parseTimestamp } from './timestamp.js';

/** Reads a message through a field map, and notes what is wrong with the values it is asked for. */
export class Fields {
  constructor(
    private readonly message: Message,
    private readonly map: FieldMap,
    private readonly timeZone: string,
    readonly errors: Problem[] = [],
    readonly warnings: string[] = [],
  ) {}

  text(name: keyof FieldMap): Value {
    return this.#find(name)?.value;
  }

  /** The repeats of the first place that has any. */
  repeats(name: keyof FieldMap): Repeat[] {
    return (
      this.map[name].map((path) => this.message.repeats(path)).find((it) => it.length > 0) ?? []
    );
  }

  /** The same reader for each segment of that name, and the segments that follow it. */
  groups(segmentName: string): Fields[] {
    const { map, timeZone, errors, warnings } = this;
    return this.message
      .groups(segmentName)
      .map((group) => new Fields(group, map, timeZone, errors, warnings));
  }

  instant(name: keyof FieldMap): Date | undefined {
    const time = this.#zoned(name);
    return time && toInstant(time, this.timeZone);
  }

  dayEnd(name: keyof FieldMap): Date | undefined {
    return dayEndOf(this.#zoned(name), this.timeZone);
  }

  /** For a time that the message can do without: a bad one is only a warning. */
  instantIfReadable(name: keyof FieldMap): Date | undefined {
    const known = this.errors.length;
    const instant = this.instant(name);
    this.warnings.push(...this.errors.splice(known).map(({ message }) => message));
    return instant;
  }

  /** The day as it was written: a birthday does not move with a zone. */
  day(name: keyof FieldMap): Value {
    const found = this.#find(name);
    if (found?.value === null) return null;
    if (found && /^\d{4}(0[1-9]|1[0-2])?$/.test(found.value)) {
      this.warnings.push(`${found.path} gives no day of the month, so it was left out.`);
      return undefined;
    }
    return this.#timestamp(name)?.day;
  }

  /** For an error: "PV1-19 or PID-18". */
  places(...names: (keyof FieldMap)[]): string {
    const paths = names.flatMap((name) => this.map[name]).map((path) => path.replace('?', ''));
    return new Intl.ListFormat('en', { type: 'disjunction' }).format(paths);
  }

  /** A time with no offset takes MSH-7's, and failing that the sender's zone. */
  #zoned(name: keyof FieldMap): WrittenTime | undefined {
    const time = this.#timestamp(name);
    if (!time || time.offsetMs !== undefined) return time;
    return { ...time, offsetMs: parseTimestamp(this.message.get('MSH-7') ?? '')?.offsetMs };
  }

  #timestamp(name: keyof FieldMap): WrittenTime | undefined {
    const found = this.#find(name);
    if (!found?.value || isZeroDate(found.value)) return undefined;
    const time = parseTimestamp(found.value);
    if (time) return time;
    if (this.errors.some(({ field }) => field === found.path)) return undefined;
    this.errors.push({
      kind: 'INVALID',
      field: found.path,
      message: `${found.path} holds "${found.value.slice(0, 30)}", which is not a real date written YYYYMMDD[HHMM[SS]][+ZZZZ].`,
    });
    return undefined;
  }

  /** A value beats a `""` in an earlier place. */
  #find(name: keyof FieldMap): { path: string; value: string | null } | undefined {
    let cleared: { path: string; value: null } | undefined;
    for (const place of this.map[name]) {
      const path = place.replace('?', '');
      const value = this.message.get(path);
      if (value === null) cleared ??= { path, value };
      else if (value && (path === place || /^\d{8}/.test(value))) return { path, value };
    }
    return cleared;
  }
}
