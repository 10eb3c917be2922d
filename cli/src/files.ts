import { errorCode, errorMessage, SetupError } from '@wardledger/platform/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'it is a folder.',
};

/** Names the file in whatever goes wrong while it is read. */
export async function reading<Result>(
  file: string,
  work: (file: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(file);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `Cannot read ${file}: ${CAUSES[errorCode(error) ?? ''] ?? errorMessage(error)}`,
    );
  }
}
