import fc from 'fast-check';
import { FrameDecoder } from './framing.js';

function framesOf(stream: Buffer, cuts: number[] = []) {
  const decoder = new FrameDecoder();
  const ends = [...cuts.toSorted((left, right) => left - right), stream.length];
  return ends
    .flatMap((end, index) => decoder.push(stream.subarray(ends[index - 1] ?? 0, end)))
    .map(({ bytes }) => bytes.toString('latin1'));
}

test.each([
  ['frames back to back', '\vA\x1c\r\vB\x1c\r', ['A', 'B']],
  ['NULs and blank lines between them', '\0\r\n\vA\x1c\r\n\0\0 \vB\x1c\r', ['A', 'B']],
  ['no carriage return after the end', '\vA\x1c\vB\x1c', ['A', 'B']],
  ['no start marker', 'MSH|A\x1c\r', ['MSH|A']],
  ['a frame given up and begun again', '\vMSH|half\vMSH|whole\x1c\r', ['MSH|whole']],
  ["a word processor's line break in the text", '\vMSH|one\vtwo\x1c\r', ['MSH|one\vtwo']],
  ['an empty frame', '\v\x1c\r', ['']],
])('%s', (_, stream, frames) => {
  expect(framesOf(Buffer.from(stream, 'latin1'))).toEqual(frames);
});

test('any cutting of any stream gives the same frames', () => {
  const stream = fc.array(fc.constantFrom('\v', '\x1c', '\r', '\0', 'MSH', 'é', '|'), {
    maxLength: 60,
  });
  fc.assert(
    fc.property(stream, fc.array(fc.nat(120)), (pieces, cuts) => {
      const bytes = Buffer.from(pieces.join(''));
      expect(
        framesOf(
          bytes,
          cuts.filter((cut) => cut <= bytes.length),
        ),
      ).toEqual(framesOf(bytes));
    }),
    { seed: 7777, numRuns: 500 },
  );
});
