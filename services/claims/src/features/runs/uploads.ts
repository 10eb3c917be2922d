// A file waits in the database, so that any process can take its run on after a restart.
import { newId, type Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import type { ExportOptions } from '../../check/export-file.js';
import { type FindSecret, Keys } from '../../store/keys.js';
import { type Run, Runs } from '../../tables/runs.js';

const PIECE_BYTES = 1024 * 1024;

export type InTenant = RequestContext['read'];

export interface StoredFile {
  id: string;
  size: number;
}

export async function storeFile(
  { read, caller }: RequestContext,
  findSecret: FindSecret,
  content: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<StoredFile> {
  const keys = await read((tx) => Keys.registerAndOpen(tx, caller.tenant, findSecret));
  const file = { id: newId(), size: 0 };
  try {
    let position = 0;
    for await (const piece of inPieces(content)) {
      const values = [file.id, position++, keys.seal(piece)];
      await read((tx) =>
        tx.sql(
          'INSERT INTO uploads (run_id, position, content, stored_at) VALUES ($1, $2, $3, $4)',
          [...values, tx.now],
        ),
      );
      file.size += piece.length;
    }
    return file;
  } catch (error) {
    await read((tx) => deleteUpload(tx, file.id)).catch(() => undefined);
    throw error;
  }
}

export function startRun(
  tx: Transaction,
  file: StoredFile,
  request: { fileName: string } & ExportOptions,
): Run {
  return tx.save(Runs, {
    ...file,
    fileName: request.fileName,
    dateOrder: request.dateOrder ?? null,
    sheet: request.sheet ?? null,
    encoding: request.encoding ?? null,
    status: 'RUNNING',
    attempts: 0,
    progress: 0,
    rowCount: 0,
    warnings: [],
    rulesOff: null,
    error: null,
    startedAt: tx.now,
    startedByName: tx.cause.actor.name,
    endedAt: null,
  });
}

export async function* piecesOf(read: InTenant, keys: Keys, runId: string): AsyncGenerator<Buffer> {
  for (let position = 0; ; position++) {
    const [piece] = await read((tx) =>
      tx.sql<{ content: Buffer }>(
        'SELECT content FROM uploads WHERE run_id = $1 AND position = $2',
        [runId, position],
      ),
    );
    if (!piece) return;
    yield keys.unseal(piece.content);
  }
}

export function deleteUpload(tx: Transaction, runId: string): Promise<unknown> {
  return tx.sql('DELETE FROM uploads WHERE run_id = $1', [runId]);
}

async function* inPieces(
  content: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<Buffer> {
  let [parts, size] = [[] as Buffer[], 0];
  for await (const part of content) {
    parts.push(part);
    if ((size += part.length) < PIECE_BYTES) continue;
    yield Buffer.concat(parts);
    [parts, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(parts);
}
