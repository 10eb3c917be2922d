import { takeTenders } from './tenders.js';

const tenders = (written: string) =>
  (written.match(/\w+ \w+/g) ?? []).map((it) => ({
    method: it.split(' ')[0],
    amount: Number(it.split(' ')[1]) || null,
  }));

test.each([
  ['CASH 1000', 'CASH 750', 250, 0],
  ['CASH 500, CARD 400', 'CARD 400, CASH 350', 150, 0],
  ['CARD 400, CHEQUE 350', 'CARD 400, CHEQUE 350', 0, 0],
  ['CARD 400, CASH 100', 'CARD 400, CASH 100', 0, 250],
  ['CARD rest, CASH 100', 'CASH 100, CARD 650', 0, 0],
  ['', '', 0, 750],
])('750 paid with "%s" keeps "%s"', (offered, kept, change, remaining) => {
  expect(takeTenders(750, tenders(offered))).toMatchObject({
    kept: tenders(kept),
    change,
    remaining,
  });
});

test.each([
  [750, 'CARD 751', 'TENDER_TOO_LARGE', 0],
  [750, 'CARD 400, UPI 400', 'TENDER_TOO_LARGE', 1],
  [750, 'CASH 100, CARD 750', 'TENDER_NOT_NEEDED', 0],
  [0, 'CASH 100', 'TENDER_NOT_NEEDED', 0],
])('%i cannot be paid with "%s"', (due, offered, reason, index) => {
  expect(() => takeTenders(due, tenders(offered))).toThrow(
    expect.objectContaining({ reason, fields: [`tenders.${index}.amount`] }),
  );
});
