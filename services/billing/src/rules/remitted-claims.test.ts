import { emptyAdvice } from './advice.js';
import { decide, partsOfAnswer } from './remitted-claims.js';
import { payerOf } from './remitting-payer.js';

/** Each is "remittance status charged paid PR". What is left of the charge is CO. */
function claimsOf(texts: string[]) {
  return texts.map((text, id) => {
    const [remittanceId, status, ...amounts] = text.split(' ');
    const [charged, paid, passedOn] = amounts.map(Number);
    const adjustments = [
      { group: 'PR', amount: passedOn },
      { group: 'CO', amount: charged - paid - passedOn },
    ];
    return { id, remittanceId, payerClaimId: 'c', status, charged, paid, adjustments };
  });
}

test.each<[string, string[], string, number[]]>([
  ['a payment, whatever its status', ['a 4 100 60 0'], 'ANSWERED', [0]],
  ['all passed to the patient', ['a 4 100 0 100'], 'ANSWERED', [0]],
  ['nothing paid or passed on', ['a 1 100 0 0'], 'DENIED', []],
  ['a negative payment that is no reversal', ['a 1 0 -5 0'], 'UNMATCHED', []],
  ['a claim answered in two parts', ['a 1 40 30 0', 'b 1 60 50 5'], 'ANSWERED ANSWERED', [0, 1]],
  ['a second answer', ['a 1 100 60 0', 'b 1 100 70 0'], 'ANSWERED ANSWERED', [1]],
  ['a reversal of nothing', ['a 22 -100 -60 0', 'a 1 100 70 0'], 'UNMATCHED ANSWERED', [1]],
  ['the same after its correction', ['a 1 100 60 9', 'a 22 -100 -60 0'], 'ANSWERED UNMATCHED', [0]],
  ['a reversal of another amount', ['a 1 100 60 0', 'b 22 -100 -50 0'], 'ANSWERED REVERSED', []],
  [
    'a reversal twice',
    ['a 1 100 60 0', 'b 22 -100 -60 0', 'c 22 -100 -60 0'],
    'ANSWERED REVERSED UNMATCHED',
    [],
  ],
  [
    'a correction of PR alone, and then the reversal',
    ['a 1 100 60 9', 'b 1 100 60 5', 'c 22 -100 -60 -9'],
    'ANSWERED ANSWERED REVERSED',
    [1],
  ],
  [
    'a reversal of a denial',
    ['a 1 100 60 0', 'b 4 100 0 0', 'c 22 -100 0 0'],
    'ANSWERED DENIED REVERSED',
    [0],
  ],
  [
    'a reversal that is corrected to a denial',
    ['a 1 100 60 0', 'b 22 -100 -60 0', 'b 4 100 0 0'],
    'ANSWERED REVERSED DENIED',
    [],
  ],
])('%s', (_, texts, outcomes, parts) => {
  const claims = claimsOf(texts);
  const atOnce = decide([], claims, () => false);
  expect(atOnce.decided.map(({ outcome }) => outcome).join(' ')).toBe(outcomes);
  expect(partsOfAnswer(atOnce.standing, () => 100).map(({ id }) => id)).toEqual(parts);

  const lastAlone = decide(atOnce.decided.slice(0, -1), claims.slice(-1), () => false);
  expect(lastAlone.standing).toEqual(atOnce.standing);
});

const PAYERS = [
  { id: 'N', code: 'N', name: 'North Health, Inc.', electronicId: '111' },
  { id: 'S', code: 'S', name: 'Sud Santé', electronicId: '222' },
  { id: 'T', code: 'T', name: 'South Trust', electronicId: '222' },
];

test.each<[string[], string[], string | null, string | RegExp]>([
  [['N'], ['222'], 'South Trust', 'N'],
  [['N', 'S'], ['222'], null, 'S'],
  [['N', 'S'], [], 'South Trust', /made to N and S/],
  [[], ['111'], 'South Trust', 'N'],
  [[], ['222'], 'SUD SANTE', 'S'],
  [[], ['222'], null, /could be from S and T/],
  [[], ['999'], 'NORTH HEALTH INC', 'N'],
  [[], ['999'], 'West', /West or 999/],
])(
  'with claims to %j, the ids %j and the name %s, the payer is %s',
  (ofClaims, payerIds, payerName, expected) => {
    const advice = { ...emptyAdvice({ line: 1, name: '' }), payerIds, payerName };
    const payer = payerOf(advice, new Set(ofClaims), PAYERS);
    expect(payer).toEqual(
      typeof expected === 'string'
        ? expect.objectContaining({ code: expected })
        : expect.stringMatching(expected),
    );
  },
);
