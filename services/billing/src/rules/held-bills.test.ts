import { newStay } from '../tables/stays.js';
import { holdsOn } from './held-bills.js';

const NOW = new Date('2026-03-02T10:00:00Z');
const [SOON, LATER] = [new Date('2026-03-03T10:00:00Z'), new Date('2026-03-09T10:00:00Z')];

const doubt = (until, holdsInvoice = true) => ({ kind: 'K', message: '', holdsInvoice, until });
const stay = (status, fields = {}, doubts = []) => ({
  ...newStay({ status, doubts }),
  settlement: status === 'DISCHARGED' ? { automatic: true } : null,
  ...fields,
});
const discharged = (fields?, doubts?) => stay('DISCHARGED', fields, doubts);
const byHand = { settlement: { automatic: false } };

test.each([
  ['an open stay', stay('ACTIVE', {}, [doubt(null)]), [{}], []],
  ['a stay that is issued', discharged(byHand, [doubt(null)]), [], []],
  ['a stay that is issued by hand', discharged(byHand), [{}], ['REVIEW']],
  ['a doubt', discharged({}, [doubt(null), doubt(null, false)]), [{}], ['DOUBT']],
  ['a doubt that time clears', discharged({ heldUntil: SOON }, [doubt(SOON)]), [{}], ['DOUBT']],
  [
    'hours that outlast a doubt',
    discharged({ heldUntil: LATER }, [doubt(SOON)]),
    [{}],
    ['DOUBT', 'LATE_CHARGES'],
  ],
  ['the last doses', discharged({ settlement: null, issueDeadline: SOON }), [{}], ['LAST_CHARGES']],
  ['a discount', discharged(), [{ awaitingApproval: true }], ['APPROVAL']],
  ['a rebilled walk-in', null, [{ waitsForPerson: true }], ['REBILLED']],
  ['a rebilled stay', discharged(byHand), [{ waitsForPerson: true }], ['REBILLED']],
  ['a stale stay', stay('ACTIVE', { stale: true }), [{}], ['STALE']],
  ['no price', stay('ACTIVE', { unpricedDays: [{ chargeCode: 'ROOM-ICU' }] }), [], ['NO_PRICE']],
  [
    'billing that was off',
    discharged({ settlement: null, closedUnbilled: true }),
    [{}],
    ['BILLING_WAS_OFF'],
  ],
])('%s', (_, of, drafts, reasons) => {
  const holds = holdsOn(of, drafts, { invoicingEnabled: true }, NOW);
  expect(holds.map(({ reason }) => reason)).toEqual(reasons);
});

test('nothing is issued while invoicing is off', () => {
  expect(holdsOn(discharged(), [{}], { invoicingEnabled: false }, NOW)).toMatchObject([
    { reason: 'INVOICING_OFF' },
  ]);
});
