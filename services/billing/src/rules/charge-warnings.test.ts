import { packageWarnings, roomWarnings } from './charge-warnings.js';

const charge = (id, fields) => ({
  id,
  type: 'ROOM',
  chargeCode: 'ROOM-GENERAL',
  sourceReference: id,
  date: '2026-01-05',
  quantity: '1',
  reversesId: null,
  ...fields,
});
const automatic = charge('2026-01-05', { sourceKind: 'ROOM_DAY' });
const hours = charge('2026-01-05/h1', { sourceKind: 'ROOM_DAY', chargeCode: 'THEATRE' });
const added = (fields = {}) => charge('added', { sourceKind: 'PERSON', ...fields });
const removal = (it) => ({ ...it, id: 'removal', reversesId: it.id, quantity: '-1' });

test.each([
  ['beside the automatic day', [automatic, added()], 1],
  ['twice', [automatic, added(), added({ id: 'again' })], 1],
  ['on another day', [automatic, added({ date: '2026-01-06' })], 0],
  ['in place of one that was removed', [automatic, removal(automatic), added()], 0],
  ['and removed again', [automatic, added(), removal(added())], 0],
  ['beside hours in theatre', [hours, added()], 0],
  ['for those same hours', [hours, added({ chargeCode: 'THEATRE' })], 1],
])('a room added by hand %s', (_, charges, count) => {
  expect(roomWarnings(charges)).toEqual(Array(count).fill(expect.stringContaining('2026-01-05')));
});

test('a mandatory item is named until some of it is used', () => {
  const items = [{ chargeCode: 'XRAY', mandatory: true }, { chargeCode: 'CBC' }];
  const row = { packages: [{ saleId: 'sale', code: 'CHECK', items }] };
  const used = added({ chargeCode: 'XRAY', packageSaleId: 'sale' });
  const warning = 'The package CHECK must include XRAY, which has not been given.';

  expect(packageWarnings(row, [])).toEqual([warning]);
  expect(packageWarnings(row, [used])).toEqual([]);
  expect(packageWarnings(row, [used, removal(used)])).toEqual([warning]);
});
