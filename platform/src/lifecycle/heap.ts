import { setFlagsFromString } from 'node:v8';

let holders = 0;

/**
 * For long work that holds much and discards more. V8 lets the heap grow to four times what is in
 * use before it collects, and meanwhile it is let grow by half.
 */
export async function withTightHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  if (holders++ === 0) setFlagsFromString('--heap-growing-percent=50');
  try {
    return await work();
  } finally {
    if (--holders === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
