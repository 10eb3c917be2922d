import { dayByDay, openHospital } from '../support/hospital.js';
import { serve } from '../support/processes.js';
import { scratchDatabaseUrl, scratchFolder } from '../support/servers.js';

const ICU = 'ICU1^R2^B2^^^^^ICU';
const [general, icu, meals] = ['1 x 1500.00', '1 x 5000.00', '1 x 150.00'];

const transferAt = (at: string) => [
  ['A01'],
  ['A02', { at, location: ICU }],
  ['A03', { at: '20260108160000' }],
];

const EXAMPLES = [
  {
    name: 'a morning transfer leaves the day with the old bed',
    feed: transferAt('20260107100000'),
    days: { '01-05': [general], '01-06': [general], '01-07': [general], '01-08': [icu] },
    total: '9500.00',
  },
  {
    name: 'an afternoon transfer splits the day',
    feed: transferAt('20260107140000'),
    days: {
      '01-05': [general],
      '01-06': [general],
      '01-07': ['0.5 x 1500.00', '0.5 x 5000.00'],
      '01-08': [icu],
    },
    total: '11250.00',
  },
  {
    name: 'admitted and discharged on one day, with meals',
    settings: { dailyMealRate: 150 },
    feed: [
      ['A01', { at: '20260105080000' }],
      ['A03', { at: '20260105170000' }],
    ],
    days: { '01-05': [general, meals] },
    total: '1650.00',
  },
  {
    name: 'admitted at 21:00 in New York, when it is tomorrow in UTC',
    settings: { timeZone: 'America/New_York' },
    feed: [
      ['A01', { at: '20250916210000' }],
      ['A03', { at: '20250917100000' }],
    ],
    days: { '09-16': [general], '09-17': [general] },
    total: '3000.00',
  },
];

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Adak'])('with the server in %s', (TZ) => {
  let server;
  beforeAll(async () => {
    server = await serve(scratchFolder(), [], { TZ, DATABASE_URL: scratchDatabaseUrl() });
  });
  afterAll(() => server.stop());

  test.each(EXAMPLES)('$name', async ({ settings, feed, days, total }) => {
    const hospital = await openHospital(server, {
      settings: { timeZone: 'Asia/Kolkata', ...settings },
    });
    await hospital.feed(...feed);

    const stay = await hospital.invoiced();
    expect(dayByDay(stay)).toEqual(days);
    expect(stay.invoices).toMatchObject([{ total }]);
    expect(await hospital.stay('V1', 'patient { birthDate }')).toEqual({
      patient: { birthDate: '1971-04-12' },
    });
  });
});
