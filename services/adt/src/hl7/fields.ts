import { HOUR_MS, toInstant, wallTime } from '@wardledger/platform/time';
import type { FieldMap } from '../dialects/field-maps.js';
import {
  isZeroDate,
  type PatientDetails,
  type Problem,
  type StatedTime,
  statedTime,
  yearOnly,
} from '../rules/adt-event.js';
import type { Message, Repeat, Value } from './message.js';
import { parseTimestamp, type Timestamp } from './timestamp.js';

/** Reads a message through a field map, and notes what is wrong with the values it is asked for. */
export class Fields {
  readonly errors: Problem[] = [];
  /** The offset of a time that has none, where that is not the sender's zone's. */
  readonly #offsetMs: number | undefined;

  constructor(
    readonly message: Message,
    private readonly map: FieldMap,
    private readonly timeZone: string,
    readonly warnings: string[],
  ) {
    this.#offsetMs = foreignOffset(parseTimestamp(message.get('MSH-7') ?? ''), timeZone);
  }

  /** `places` limits how many of the field's places are tried. */
  text(name: keyof FieldMap, places?: number): Value {
    return this.#find(name, places)?.value;
  }

  /** The repeats of the first place that has any. */
  repeats(name: keyof FieldMap, places?: number): Repeat[] {
    for (const path of this.map[name].slice(0, places)) {
      const repeats = this.message.repeats(path);
      if (repeats.length > 0) return repeats;
    }
    return [];
  }

  /** A time that the message can do without is only a warning when it is bad. */
  time(name: keyof FieldMap, isNeeded: boolean): StatedTime | undefined {
    const time = this.#timestamp(name, isNeeded);
    if (!time) return undefined;
    // A date is a calendar day in the sender's zone, whatever offset is written beside it.
    const offsetMs = time.precision === 'DAY' ? undefined : (time.offsetMs ?? this.#offsetMs);
    return statedTime(
      offsetMs === time.offsetMs ? time : { ...time, offsetMs },
      this.timeZone,
      time.precision === 'HOUR' ? HOUR_MS : 0,
    );
  }

  /** A time from outside the field map, with the offset that it takes. Null if it is none. */
  written(text: string): Timestamp | null {
    const time = parseTimestamp(text);
    if (time?.precision === 'DAY') return { ...time, offsetMs: undefined };
    return time?.sinceMidnightMs ? { ...time, offsetMs: time.offsetMs ?? this.#offsetMs } : time;
  }

  /** The day as it was written: a birthday does not move with a zone. */
  birth(): Pick<PatientDetails, 'birthDate' | 'birthYear'> {
    const found = this.#find('birthDate');
    if (found?.value === null) return { birthDate: null };
    const birthYear = found && yearOnly(found.value);
    if (!birthYear) return { birthDate: this.#timestamp('birthDate', false)?.day };
    this.warnings.push(`${found.path} gives no whole date, so only its year was kept.`);
    return { birthYear };
  }

  /** The place that has something for the field. */
  placeOf(name: keyof FieldMap): string | undefined {
    return this.#find(name)?.path;
  }

  /** Whether the field was found where only a segment that is short of a separator has it. */
  isShifted(name: keyof FieldMap): boolean {
    return this.map[name].includes(`${this.#find(name)?.path}?`);
  }

  /** For an error: "PV1-19 or PID-18". */
  places(names: (keyof FieldMap)[], places?: number): string {
    const paths = names
      .flatMap((name) => this.map[name].slice(0, places))
      .map((path) => path.replace('?', ''));
    return new Intl.ListFormat('en', { type: 'disjunction' }).format(paths);
  }

  #timestamp(name: keyof FieldMap, isNeeded: boolean): Timestamp | undefined {
    const found = this.#find(name);
    if (!found?.value || isZeroDate(found.value)) return undefined;
    const time = parseTimestamp(found.value);
    if (time) return time;
    const message = `${found.path} holds "${found.value.slice(0, 30)}", which is not a real date written YYYYMMDD[HHMM[SS]][+ZZZZ].`;
    if (isNeeded) this.errors.push({ kind: 'INVALID', field: found.path, message });
    else this.warnings.push(message);
    return undefined;
  }

  /** A value beats a `""` in an earlier place. */
  #find(
    name: keyof FieldMap,
    places = Infinity,
  ): { path: string; value: string | null } | undefined {
    let cleared: { path: string; value: null } | undefined;
    for (const place of this.map[name]) {
      if (places-- === 0) break;
      const path = place.replace('?', '');
      const value = this.message.get(path);
      if (value === null) cleared ??= { path, value };
      else if (value && (path === place || /^\d{8}/.test(value))) return { path, value };
    }
    return cleared;
  }
}

/**
 * MSH-7's offset, unless it is just that of the sender's zone at the time. Then the zone is the better
 * guide, since it also knows the offset of a time from before a clock change.
 */
function foreignOffset(sent: Timestamp | null, timeZone: string): number | undefined {
  if (sent?.offsetMs === undefined) return undefined;
  const inZone = wallTime(toInstant(sent, timeZone), timeZone);
  const isZonesOwn = inZone.day === sent.day && inZone.sinceMidnightMs === sent.sinceMidnightMs;
  return isZonesOwn ? undefined : sent.offsetMs;
}
