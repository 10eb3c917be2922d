import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

/** A file moves through these by renaming, so it is always whole in exactly one of them. */
const STAGES = ['uploading', 'inbox', 'reading', 'archive'] as const;

export type Folders = Record<(typeof STAGES)[number], string>;

export async function foldersOf(root: string, sourceId: string): Promise<Folders> {
  const folders = Object.fromEntries(
    STAGES.map((stage) => [stage, join(root, sourceId, stage)]),
  ) as Folders;
  for (const folder of Object.values(folders))
    await mkdir(folder, { recursive: true, mode: 0o770 });
  return folders;
}

/** The names under which programs keep a file until it is complete, and spreadsheets their locks. */
export function isUnfinished(name: string): boolean {
  return /^[.~]|\.(part|partial|filepart|tmp|temp|crdownload)$/i.test(name);
}
