import type { Transaction } from '@wardledger/platform/database';
import { concludeImport, type Import, type Upload } from '@wardledger/platform/imports';
import type { Sheet } from '@wardledger/platform/tables';
import { reviseSetup } from '../../store/setup.js';
import { Beds, Departments, Rooms, Wards } from '../../tables/registers.js';
import type { BedRow } from './bed-file.js';
import { planBeds } from './bed-plan.js';
import { passOnPrices, putEntry } from './save.js';
import { correctableStays, offerCorrections } from './untyped-stays.js';

export async function importBeds(
  tx: Transaction,
  upload: Upload,
  { rows, problems, warnings }: Sheet<BedRow>,
): Promise<Import> {
  if (!upload.dryRun) await reviseSetup(tx);
  const known = {
    departments: await tx.find(Departments),
    wards: await tx.find(Wards),
    rooms: await tx.find(Rooms),
    beds: await tx.find(Beds),
  };
  const { changed, effects, ...plan } = planBeds(rows, known);
  const result = concludeImport(tx, 'beds', upload, {
    problems: [...problems, ...plan.problems],
    warnings,
    effects,
  });
  if (!result.applied) return result;

  for (const ward of changed.wards) putEntry(tx, Wards, ward);
  for (const room of changed.rooms) putEntry(tx, Rooms, room);
  for (const bed of changed.beds) putEntry(tx, Beds, bed);

  const earlierPrices = new Map(known.rooms.map(({ id, price }) => [id, price]));
  await passOnPrices(
    tx,
    changed.rooms.filter(({ id, price }) => price !== (earlierPrices.get(id) ?? null)),
  );
  const typedWards = new Set([
    ...changed.wards.flatMap(({ code, bedType }) => (bedType ? code : [])),
    ...changed.beds.flatMap(({ wardCode, bedType }) => (bedType ? wardCode : [])),
  ]);
  if (typedWards.size > 0 && (await correctableStays(tx)).length > 0)
    for (const wardCode of typedWards) await offerCorrections(tx, wardCode);
  return result;
}
