// What a list of beds would do to the registers. An empty cell leaves what is there.
import { indexBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import { stated } from '@wardledger/platform/input';
import type { RowProblem, Sheet } from '@wardledger/platform/tables';
import { Registers } from '../../rules/registers.js';
import type { Department, Entry, RegisteredBed, Room, Ward } from '../../tables/registers.js';
import type { BedRow, Column } from './bed-file.js';

export interface Entries {
  wards: Ward[];
  rooms: Room[];
  beds: RegisteredBed[];
}

type Effect = 'created' | 'updated' | 'unchanged';

export interface BedPlan {
  /** The entries that are new or changed. */
  changed: Entries;
  /** One for each row. */
  effects: Effect[];
  problems: RowProblem[];
}

const COLUMN_OF: Partial<Record<string, Column>> = {
  name: 'ward_name',
  departmentCode: 'department',
  price: 'room_price',
  chargeCode: 'charge_code',
  bedType: 'bed_type',
  active: 'active',
};

/** One register, as the rows so far leave it. */
class Draft<Stored extends Entry> {
  readonly changed = new Map<string, Stored>();
  readonly #known: Map<string, Stored>;
  readonly #statedOn = new Map<string, number>();

  constructor(
    known: Stored[],
    private readonly keyOf: (entry: Stored) => string,
    private readonly problems: RowProblem[],
  ) {
    this.#known = indexBy(known, keyOf);
  }

  /** `blank` is the entry as it would be if it were new. Rows may repeat a value, but not differ on it. */
  state(line: number, blank: Stored, values: Partial<Stored>): Effect {
    const key = this.keyOf(blank);
    const before = this.changed.get(key) ?? this.#known.get(key);
    let effect: Effect = before ? 'unchanged' : 'created';
    for (const [name, value] of Object.entries(stated(values))) {
      const earlier = this.#statedOn.get(`${key}/${name}`);
      if (earlier === undefined) this.#statedOn.set(`${key}/${name}`, line);
      if (!before || before[name as keyof Stored] === value) continue;
      effect = 'updated';
      if (earlier === undefined) continue;
      const column = COLUMN_OF[name] ?? null;
      this.problems.push({ line, column, message: `${column} differs from line ${earlier}.` });
      return effect;
    }
    if (effect !== 'unchanged') this.changed.set(key, { ...(before ?? blank), ...stated(values) });
    return effect;
  }
}

/** A row is a bed. With no bed it is a room, and with neither a ward. */
function faultOf(row: BedRow): [Column, string] | undefined {
  // A note under the table would otherwise become a ward.
  if (Object.keys(stated(row)).length === 1)
    return ['bed', 'The row has only a ward. Give a bed, or the ward_name or bed_type.'];
  if (row.room_price !== undefined && !row.room) return ['room_price', 'room_price needs a room.'];
  if (row.charge_code && !row.room) return ['charge_code', 'charge_code needs a room.'];
  if (row.bed_type && row.room && !row.bed)
    return ['bed_type', 'A room has no bed_type. Name its bed, or only its ward.'];
  return undefined;
}

export function planBeds(
  rows: Sheet<BedRow>['rows'],
  known: Entries & { departments: Department[] },
): BedPlan {
  const problems: RowProblem[] = [];
  const registers = new Registers({ ...known, doctors: [] });
  const departments = new Map([
    ...known.departments.map(({ code, name }) => [name.toUpperCase(), code] as const),
    ...known.departments.map(({ code }) => [code, code] as const),
  ]);
  const key = (...codes: (string | null)[]): string => JSON.stringify(codes);
  const wards = new Draft(known.wards, (it) => key(it.code), problems);
  const rooms = new Draft(known.rooms, (it) => key(it.wardCode, it.code), problems);
  const beds = new Draft(known.beds, (it) => key(it.wardCode, it.roomCode, it.code), problems);

  const effects = rows.flatMap(({ line, value: row }): Effect[] => {
    const { room = null, bed, bed_type: bedType, active, department } = row;
    const departmentCode =
      department && (departments.get(department) ?? departments.get(department.toUpperCase()));
    const [column, message] =
      department && !departmentCode
        ? ['department', `The register has no department "${department}". Add it first.`]
        : (faultOf(row) ?? []);
    if (column && message) {
      problems.push({ line, column, message });
      return [];
    }

    const wardCode = registers.wardCalled(row.ward)?.code ?? row.ward;
    const entry = (code: string): Entry => ({ id: newId(), code, active: true });
    const own = [
      wards.state(
        line,
        { ...entry(wardCode), name: wardCode, bedType: null, departmentCode: null },
        { name: row.ward_name, departmentCode, ...(!room && !bed && { bedType, active }) },
      ),
      room &&
        rooms.state(
          line,
          { ...entry(room), wardCode, price: null, chargeCode: null },
          { price: row.room_price, chargeCode: row.charge_code, ...(!bed && { active }) },
        ),
      bed &&
        beds.state(
          line,
          { ...entry(bed), wardCode, roomCode: room, bedType: null },
          { bedType, active },
        ),
    ].filter(Boolean);
    if (own.at(-1) === 'created') return ['created'];
    return [own.every((it) => it === 'unchanged') ? 'unchanged' : 'updated'];
  });

  const changed = {
    wards: [...wards.changed.values()],
    rooms: [...rooms.changed.values()],
    beds: [...beds.changed.values()],
  };
  return { changed, effects, problems };
}
