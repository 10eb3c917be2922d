import { digestOf, nextClaim, payerNumberOf } from './payer-claims.js';

const claim = (id: string, status: string, more = {}) => ({
  id,
  status,
  kind: 'ORIGINAL',
  digest: 'now',
  previousId: null,
  problems: [],
  sentAt: null,
  payerNumber: null,
  denialReasons: [],
  ...more,
});

const payer = (payerId: string, claims = [], more = {}) => ({
  payerId,
  claims,
  hasAnswered: claims.some(({ status }) => status === 'ANSWERED'),
  total: 100,
  digest: 'now',
  ...more,
});

const STALE = { digest: 'before' };
const DENIAL = { denialReasons: [{ group: 'CO', reason: '50', amount: 100 }] };
const REPLACING = { kind: 'REPLACEMENT', previousId: '1' };

/** A kept claim's id, or "payer kind". */
function next(...payers) {
  const step = nextClaim(payers);
  return step && (step.id ?? `${step.payerId} ${step.kind}`);
}

test.each([
  ['no claim yet', [], 'A ORIGINAL'],
  ['one that is ready', [claim('1', 'UNSENT')], '1'],
  ['one with problems', [claim('1', 'UNSENT', { problems: ['x'] })], 'A ORIGINAL'],
  ['one that is sent', [claim('1', 'SENT', { problems: ['x'] })], '1'],
  ['an unsent one, and a change', [claim('1', 'UNSENT', STALE)], 'A ORIGINAL'],
  ['a sent one, and a change', [claim('1', 'SENT', STALE)], 'A REPLACEMENT'],
  ['an answer', [claim('1', 'ANSWERED')], 'B ORIGINAL'],
  ['an answer, and a change', [claim('1', 'ANSWERED', STALE)], 'A REPLACEMENT'],
  ['an unsent replacement', [claim('1', 'ANSWERED', STALE), claim('2', 'UNSENT', REPLACING)], '2'],
  [
    'an answer that stands while its replacement waits',
    [claim('1', 'ANSWERED', STALE), claim('2', 'SENT', REPLACING)],
    'B ORIGINAL',
  ],
  [
    'an answer to one that was thought unsent',
    [claim('1', 'ANSWERED', STALE), claim('2', 'UNSENT')],
    'A REPLACEMENT',
  ],
  ['a denial', [claim('1', 'DENIED', { ...DENIAL, payerNumber: 'X' })], 'A REPLACEMENT'],
  ["a denial without the payer's number", [claim('1', 'DENIED', DENIAL)], 'A ORIGINAL'],
  [
    'a void that has gone',
    [claim('1', 'SENT'), claim('2', 'SENT', { kind: 'VOID' })],
    'A ORIGINAL',
  ],
])('when the first payer has %s', (_, claims, expected) =>
  expect(next(payer('A', claims), payer('B'))).toBe(expected),
);

test('a payer whose share was passed on is passed over', () =>
  expect(next(payer('A', [claim('1', 'UNSENT')], { hasAnswered: true }), payer('B'))).toBe(
    'B ORIGINAL',
  ));

test.each([
  [[], undefined],
  [[claim('1', 'UNSENT', STALE)], undefined],
  [[claim('1', 'SENT', STALE)], 'A VOID'],
])('an invoice that comes to nothing needs only a void, of what was sent', (claims, expected) =>
  expect(next(payer('A', claims, { total: 0 }))).toBe(expected),
);

test("a replacement goes by the payer's number for the one before, and a fresh original does not", () => {
  const first = claim('1', 'ANSWERED', { payerNumber: 'X' });
  expect(payerNumberOf(claim('2', 'SENT', REPLACING), [first])).toBe('X');
  expect(payerNumberOf(claim('2', 'SENT', { previousId: '1' }), [first])).toBeNull();
});

test('the digest goes by the care, the total, earlier answers and the patient', () => {
  const line = (chargeCode, amount) => ({ from: '2026-01-05', chargeCode, quantity: '1', amount });
  const lines = [line('A', 60), line('B', 40)];
  const digest = digestOf(lines, [], 0);

  expect(digestOf([line('B', 41), line('A', 59)], [], 0)).toBe(digest);
  expect([
    digestOf([line('A', 60), line('C', 40)], [], 0),
    digestOf([line('A', 60), line('B', 39)], [], 0),
    digestOf(lines, [{ payerId: 'P', paid: 1, adjustments: [] }], 0),
    digestOf(lines, [], 1),
  ]).not.toContain(digest);
});
