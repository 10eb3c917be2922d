import { describeWithBrowser, useBrowser } from '../support/browser.js';
import { client } from '../support/hospital.js';
import { serve, wardledger } from '../support/processes.js';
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

const PAST_STAYS = 10;

let server;

beforeAll(async () => {
  // One start is cut short in the history, and the next in the week.
  for (const stays of [2, PAST_STAYS + 1]) {
    server = await start();
    await eventually(async () => expect((await counts('demo-week'))[0]).toBeGreaterThan(stays));
    await server.stop();
  }
  server = await start();
  await askForToken('ADMIN');
}, 300_000);

test('the week is finished after a stop, holds each thing once, and leaves the tenant demo alone', async () => {
  expect(server.output.stderr).not.toContain('not complete');
  expect(await counts('demo-week')).toEqual([25, 39, 23, 5, 1, 2]);
  expect(await counts('demo')).toEqual([0, 0, 0, 0, 0, 0]);
  expect((await askForToken('SERVICE')).status).toBe(400);
});

test('the history has revenue in each month, debts of every age, closed months, and books that add up', async () => {
  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
  const { data } = await client(server, 'demo-week', ['ADMIN']).raw(`{
    revenue(from: "${daysAgo(120)}", until: "${daysAgo(0)}", groupBy: MONTH) { key }
    receivablesAgeing { invoiceCount }
    ageingByPayer { payer { code } due }
    periodReview { closedThrough obstacle }
    cashierCloses { nodes { cashDifference } }
    invoices(order: OLDEST_FIRST, first: 15) { nodes { issuedAt } }
    remittances { totalCount } denials { totalCount } }`);

  expect(data.revenue.map(({ key }) => key)).toEqual(
    expect.arrayContaining([90, 60, 30].map((days) => daysAgo(days).slice(0, 7))),
  );
  expect(data.receivablesAgeing.filter((it) => it.invoiceCount === 0)).toEqual([]);
  expect(data.ageingByPayer.filter(({ due }) => due > 0).map(({ payer }) => payer?.code)).toEqual(
    expect.arrayContaining(['ALDER', 'KESTREL', 'MARLOWE', undefined]),
  );
  expect(data.periodReview).toEqual({ closedThrough: expect.any(String), obstacle: null });
  expect(data.cashierCloses.nodes).toContainEqual({ cashDifference: '-5.00' });
  expect([data.remittances.totalCount, data.denials.totalCount]).toEqual([5, 2]);
  // The stop left no discharge to be invoiced in the present.
  expect(data.invoices.nodes.filter(({ issuedAt }) => !(issuedAt < daysAgo(5)))).toEqual([]);
  expect(await wardledger(['verify', '--data', folder], environment)).toMatchObject({ status: 0 });
});

describeWithBrowser('the demo hospital in the console', () => {
  const visit = useBrowser();

  /** Each screen of the menu, and the links that lead on from it. */
  const TOUR = [
    ['Ward board', 'Lachapelle, Rosalind', 'Charges', 'Orders and doses', 'Review and invoices'],
    ['Patients', /^[A-Z][a-z]+, /, 'Account'],
    ['Stays', 'Quintanilla, Mateo', 'Psychotherapy', 'Stays', 'In doubt'],
    ['Outpatients', 'Draft invoice'],
    ['Doses due'],
    [/^Notifications/],
    ['Invoices', /^INV-/],
    ['Approvals'],
    ['Held bills'],
    ['Payments', /^PAY-/],
    ['Cashier’s day'],
    ['Ageing', 'Brightwater, Anselm'],
    ['Missed charges'],
    ['Invoice exports'],
    ['Payer claims', /^Denied/, /^PC-/],
    ['Remittances', 'ALD-88120'],
    ['Payers', 'Alderbrook Health', 'Statement', 'Days to pay and denials'],
    ['Revenue'],
    ['Care not invoiced'],
    ['Trial balance'],
    ['Journal'],
    ['Cashiers’ closes'],
    ['Month end'],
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
