import { describeWithBrowser, useBrowser } from '../support/browser.js';
import { client } from '../support/hospital.js';
import { serve } from '../support/processes.js';
import { eventually, scratchDatabaseUrl, scratchFolder } from '../support/servers.js';

const folder = scratchFolder();
const environment = { DATABASE_URL: scratchDatabaseUrl() };
const start = () => serve(folder, ['--demo'], environment);

const COUNTS = `{ admissions { totalCount } invoices { totalCount } payments { totalCount }
  reclamations { totalCount } claimRuns { totalCount } adtDeadLetters { totalCount } }`;

const counts = async (tenant: string) =>
  Object.values((await client(server, tenant, ['ADMIN']).raw(COUNTS)).data).map(
    (it) => it.totalCount,
  );

const askForToken = (role: string) =>
  fetch(`${server.url}/console/demo-token`, { method: 'POST', body: JSON.stringify({ role }) });

let server;

beforeAll(async () => {
  // The first start is cut short in the middle of the week.
  server = await start();
  await eventually(async () => expect((await counts('demo-week'))[0]).toBeGreaterThan(1));
  await server.stop();
  server = await start();
  await askForToken('ADMIN');
});

test('the week is finished after a stop, holds each thing once, and leaves the tenant demo alone', async () => {
  expect(server.output.stderr).not.toContain('not complete');
  expect(await counts('demo-week')).toEqual([15, 21, 11, 5, 1, 2]);
  expect(await counts('demo')).toEqual([0, 0, 0, 0, 0, 0]);
  expect((await askForToken('SERVICE')).status).toBe(400);
});

describeWithBrowser('the demo hospital in the console', () => {
  const visit = useBrowser();

  /** Each screen of the menu, and the links that lead on from it. */
  const TOUR = [
    ['Ward board', 'Lachapelle, Rosalind', 'Charges', 'Orders and doses', 'Review and invoices'],
    ['Patients', /^[A-Z][a-z]+, /, 'Account'],
    ['Stays', 'Quintanilla, Mateo', 'Psychotherapy'],
    ['Outpatients', 'Draft invoice'],
    ['Doses due'],
    [/^Notifications/],
    ['Invoices', /^INV-\d+-0002/],
    ['Approvals'],
    ['Held bills'],
    ['Payments', /^PAY-/],
    ['Ageing', 'Brightwater, Anselm'],
    ['Missed charges'],
    ['Invoice exports'],
    ['Payer claims', /^Denied/, /^PC-/],
    ['Remittances', 'ALD-88120'],
    ['Payers', 'Alderbrook Health', 'Statement', 'Days to pay and denials'],
    ['Claim checks', /^facturation/],
    ['Rules and codes'],
    ['Réclamations', 'TF-0431'],
    ['Factures', /^FACT_/],
    ['Clients and sites', 'Clinique des Aulnes'],
    ['Checklist'],
    ['Wards and beds', 'Critical care'],
    ['Departments and doctors'],
    ['Charge codes'],
    ['Tariffs and packages', 'Corporate'],
    ['Inventory'],
    ['Psychotherapy prices'],
    ['Settings'],
    ['Senders', 'LARKFIELD_LAB'],
    ['Message log', /^[AP]\d\d /],
    ['Dead letters'],
    ['Reported charges', 'Mappings'],
    ['Flags and conflicts'],
    ['Log of reads'],
    ['Parked events'],
  ];

  test('one click signs in, every screen has something on it, and axe finds nothing serious', async () => {
    const screen = await visit(server.url);
    const { page } = screen;
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.press('Administrator');
    await screen.sees('Avery Lindqvist');
    expect(await screen.menu()).toHaveLength(TOUR.length);

    const empty = [];
    for (const link of TOUR.flat()) {
      await screen.follow(link);

      expect([link, await screen.seriousFaults()]).toEqual([link, []]);
      expect([link, await page.locator('.el-alert--error').allInnerTexts()]).toEqual([link, []]);
      if ((await page.locator('main :is(table, dl, article)').count()) === 0) empty.push(link);
    }
    // Nothing fails in the demo, so nothing is parked.
    expect(empty).toEqual(['Parked events']);
  }, 300_000);
});
