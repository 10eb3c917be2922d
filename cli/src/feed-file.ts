import { errorCode, errorMessage, SetupError } from '@wardledger/platform/errors';
import { readFile, stat } from 'node:fs/promises';

const MAX_FILE_BYTES = 200_000_000;

export async function readFeedFile(file: string): Promise<Buffer> {
  try {
    if ((await stat(file)).size <= MAX_FILE_BYTES) return await readFile(file);
  } catch (error) {
    const cause = errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error);
    throw new SetupError(`Cannot read ${file}: ${cause}.`);
  }
  throw new SetupError(
    `${file} is over the limit of ${MAX_FILE_BYTES / 1_000_000} MB. Split it into smaller files.`,
  );
}

/** Text from a feed must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
