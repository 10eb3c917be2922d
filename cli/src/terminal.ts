/** Text from a feed must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Each row as a line, with its columns lined up under those of the first. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows.map((row) =>
    printable(row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd(),
  );
}

/**
 * Prints in large chunks, and waits for each to be written before making the next, so that memory
 * stays flat.
 */
export async function printAll(texts: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> =>
    new Promise((resolve) => process.stdout.write(text, resolve));
  let held = '';
  for (const text of texts) {
    if ((held += text).length < 64 * 1024) continue;
    await write(held);
    held = '';
  }
  await write(held);
}

/** A shorter file is read before a bar could be seen. */
const LONG_FILE_BYTES = 5_000_000;

/** On a terminal it is drawn in place. Anywhere else it is a line for each tenth. */
export function progressBar(totalBytes: number): {
  follow(chunks: AsyncIterable<Buffer> | Buffer[]): AsyncGenerator<Buffer>;
  clear(): void;
} {
  const { stderr } = process;
  const steps = stderr.isTTY ? 100 : 10;
  let shown = 0;
  return {
    async *follow(chunks) {
      let bytes = 0;
      for await (const chunk of chunks) {
        yield chunk;
        const step = Math.floor((steps * (bytes += chunk.length)) / totalBytes);
        if (totalBytes < LONG_FILE_BYTES || step <= shown) continue;
        const percent = ((shown = step) * 100) / steps;
        const bar = `[${'#'.repeat(percent / 5).padEnd(20, '.')}] ${percent}%`;
        stderr.write(stderr.isTTY ? `\r${bar}` : `${bar}\n`);
      }
    },
    clear: () => void (stderr.isTTY && shown > 0 && stderr.write('\r\x1b[K')),
  };
}
