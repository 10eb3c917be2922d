import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { errorCode, errorMessage, SetupError } from '../errors/index.js';

/** Reads a secret that only its owner may see, making it first if there is none. */
export async function keepSecret(file: string, make: () => string): Promise<string> {
  try {
    if (!existsSync(file)) await create(file, make());
    return await readFile(file, 'utf8');
  } catch (error) {
    throw new SetupError(
      `Cannot use the data folder ${dirname(file)} (${errorMessage(error)}). Choose another with --data.`,
    );
  }
}

/**
 * Writes a temporary file and hard-links it into place. The link is atomic and fails if the file
 * exists, so processes that start together agree on one secret.
 */
async function create(file: string, secret: string): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(draft, secret, { mode: 0o600, flush: true });
  try {
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    await rm(draft);
  }
}
