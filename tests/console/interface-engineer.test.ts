import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { dft, openWithLaboratory } from '../support/charges.js';
import { documents } from '../support/hospital.js';
import { unique } from '../support/servers.js';
import { standInApi } from '../support/stand-in.js';
import { useSystem } from '../support/system.js';

const ROLE = 'INTERFACE_ENGINEER';
const pasted = (message: string) => message.replaceAll('\r', '\n');

describeWithBrowser('an interface engineer in the console', () => {
  const system = useSystem({ environment: { ADT_DROP_QUIET_SECONDS: '0' } });
  const consoleOf = useConsole(system);

  test('registers a sender after a trial, searches its messages, and mends the one that is refused', async () => {
    const hospital = await system.hospital({ settings: { currency: 'USD' } });
    const application = unique('ADT');
    // This sender puts the visit number in PV1-50.
    const message = (trigger: string, { visit = 'V1', ...fields } = {}) =>
      hospital.message(trigger, { application, visit: '', pv1: { 50: visit }, ...fields });
    const screen = await consoleOf(hospital, ROLE, '/senders');
    const { page } = screen;

    await screen.open('Register a sender');
    await screen.fill({
      Application: application,
      Facility: 'WARDS',
      Sample: pasted(message('A01')),
    });
    expect(await screen.preview()).toMatch(
      /Would be refused.*no visit number.*Not found:.*Visit number/,
    );
    await screen.dialog.getByRole('button', { name: /back/i }).click();
    await screen.fill({
      'Values that it puts elsewhere': [{ Value: 'Visit number', 'Looked for in': 'pv1-50' }],
    });
    expect(await screen.preview()).toContain('Would be applied');
    await screen.hasRows(
      'What was read',
      expect.arrayContaining([
        'Name PID-5 OKAFOR, NGOZI',
        'Visit number PV1-50 V1',
        'Time of admission PV1-44 Jan 5, 2026, 12:00',
      ]),
    );
    expect(await screen.seriousFaults()).toEqual([]);
    expect([(await hospital.graph('{ adtSources { id } }')).length, await hospital.stay()]).toEqual(
      [1, null],
    );
    await screen.submit();
    await screen.shows('Visit number', 'PV1-50');

    const discharge = message('A03', { controlId: 'OUT-1', at: '20260132100000' });
    const acks = await hospital.send(
      message('A01', { controlId: 'IN-1' }),
      message('A01', {
        controlId: 'IN-2',
        mrn: 'M2',
        visit: 'V2',
        name: 'CÔTÉ^MARIE',
        location: 'W2',
      }),
      message('A05', { controlId: 'PRE-1', visit: 'V3' }),
      discharge,
    );
    expect(acks.map(({ code }) => code)).toEqual(['AA', 'AA', 'AA', 'AE']);

    const logged = (...ids: string[]) =>
      screen.hasRows(
        'Message log',
        ids.map((it) => rowWith(it)),
      );
    await screen.follow('Its messages');
    await logged('PRE-1', 'IN-2', 'IN-1');
    await page.getByLabel('Patient’s name or MRN').fill('okafor');
    await logged('PRE-1', 'IN-1');
    await page.getByLabel('Type').selectOption('A01 Admission');
    await logged('IN-1');
    await screen.follow('A01 Admission');
    await screen.sees('OKAFOR^NGOZI');
    await page.goBack();
    await logged('IN-1');
    await page.getByLabel('Type').selectOption('All');
    await page.getByLabel('Outcome').selectOption('Only stored');
    await logged('PRE-1');
    await page.getByLabel('From').fill('2026-03-03');
    await screen.sees('No accepted message matches.');
    await page.getByLabel('From').fill('');
    await page.getByLabel('Outcome').selectOption('All accepted');
    await page.getByLabel('Control id').fill('OUT-1');
    await screen.sees('which is not a real date');
    expect(await screen.seriousFaults()).toEqual([]);

    await screen.follow('Dead letters');
    await screen.open('Mend');
    const mendedTo = (day: string) => pasted(discharge).replaceAll('20260132', day);
    await screen.fill({
      Message: mendedTo('20260102'),
      'What was changed, and why': 'The ward says 7 January',
    });
    await screen.preview();
    await screen.submit();
    await screen.hasProblems({ Message: expect.stringContaining('before') });
    await screen.fill({ Message: mendedTo('20260107') });
    await screen.preview();
    await screen.dialog.getByRole('button', { name: 'Send it again' }).dblclick();
    await screen.shows('What was changed, and why', 'The ward says 7 January');
    const marked = (title: string) =>
      page.getByRole('figure', { name: title }).locator('mark').allInnerTexts();
    expect(await marked('The message as it came')).toEqual([
      rowWith('EVN', '20260132'),
      rowWith('PV1', '20260132'),
    ]);
    expect(await marked('The message as mended')).toEqual([
      rowWith('EVN', '20260107'),
      rowWith('PV1', '20260107'),
    ]);
    expect(await screen.seriousFaults()).toEqual([]);

    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 4500.00']);
  }, 240_000);

  test('maps an unknown code, dismisses a doubt, finds a waiting charge its stay and checks the day', async () => {
    const hospital = await openWithLaboratory(system, { settings: { currency: 'USD' } });
    await hospital.feed(['A01']);
    await hospital.report([
      { code: 'HEM01^Full blood count', quantity: 2 },
      { code: 'XRAY', type: 'CD' },
    ]);
    const astray = dft([{ code: 'HEM01' }], {
      application: hospital.lab.application,
      visit: 'V01',
    });
    await hospital.send(astray);

    const screen = await consoleOf(hospital, ROLE, '/reported-charges');
    await screen.hasRows('Unknown codes', [rowWith('HEM01', 'Full blood count')]);
    expect(await screen.buttons()).toEqual(['Add a mapping', 'Map']);
    await screen.open('Map');
    await screen.fill({ 'Charge code': 'Blood count' });
    expect(await screen.preview()).toMatch(/List price \$120.00 Units that wait 2/);
    await screen.submit();
    await screen.sees('Every code that has been reported has a price.');
    await screen.follow('Mappings');
    await screen.hasRows('Mappings', [rowWith('HEM01', hospital.lab.application, 'CBC')]);

    await screen.follow('In doubt');
    await screen.hasRows('In doubt', [rowWith('XRAY', 'A credit with no charge', 'V1')]);
    await screen.act('Dismiss', { Reason: 'The laboratory credited a test that it never charged' });
    await screen.sees('No reported line is in doubt.');

    await screen.follow('Waiting for a stay');
    await screen.hasRows('Waiting for a stay', [rowWith('HEM01', 'V01')]);
    await screen.follow('Dead letter');
    await screen.sees('FT1|1');
    await screen.open('Mend');
    await screen.fill({
      Message: pasted(astray).replace('V01', 'V1').replace('130000', '140000'),
      'What was changed, and why': 'V01 is V1',
    });
    await screen.preview();
    await screen.submit();
    await screen.sees('The message as mended');
    await system.settle();

    await screen.follow('Reported charges');
    await screen.follow('A day’s totals');
    await screen.page.getByLabel('Day of service').fill('2026-01-05');
    await screen.hasRows('A day’s totals', ['HEM01 3 0 3 0 0 0', rowWith('XRAY 1')]);
    expect(await screen.seriousFaults()).toEqual([]);

    await screen.follow('Mappings');
    await screen.act('Remove');
    await screen.sees('No code is mapped.');
    expect(await hospital.reported()).toEqual({ CBC: 360 });
  }, 240_000);

  test('connects an API and a folder, reconciles a day, and settles a conflict and a flag', async () => {
    const hospital = await system.hospital();
    await hospital.mutate(
      'adtSettingsUpdate',
      { patientSourceOfTruth: 'WARDLEDGER' },
      '__typename',
    );
    await hospital.mutate('patientCreate', { mrn: 'M1', familyName: 'Okafor' });
    await hospital.mutate('wardSave', { code: 'W1', name: 'North', bedType: 'GENERAL' });
    const admitted = { admission_id: 'V1', admission_datetime: '2026-03-01T12:00:00Z' };
    const event = {
      event_type: 'admission',
      event_timestamp: '2026-03-02T08:59:00Z',
      patient: { mrn: 'M1', last_name: 'Okafor-Eze' },
      admission: { ...admitted, location: { ward: 'W1' } },
    };
    const api = await standInApi(({ path }) =>
      path.endsWith('admissions')
        ? { admissions: [admitted, { ...admitted, admission_id: 'V2' }] }
        : { events: [event] },
    );

    const screen = await consoleOf(hospital, ROLE, `/senders/${hospital.sourceId}`);
    const answers = [];
    screen.page.on(
      'response',
      (it) => it.url().endsWith('/graphql') && answers.push(it.text().catch(() => '')),
    );
    await screen.act('Edit', { Address: api.url, 'API key': 'sesame' }, screen.part('Its API'));
    await screen.shows('API key', 'Stored, and never shown');
    await screen.act('Edit', { 'Seconds between polls': '600' }, screen.part('Its API'));
    await screen.shows('Seconds between polls', '600');
    await screen.act('Poll now', { 'Read again from': '2026-03-01T00:00' });
    await system.runJobs('adt');
    expect(api.requests.at(-1).headers.authorization).toBe('Bearer sesame');

    await screen.open('Edit', screen.part('What it may send'));
    expect(await screen.dialog.getByText('Its own prices are billed').count()).toBe(0);
    await screen.dialog.getByText('Reject its test messages').click();
    await screen.submit();
    await screen.shows('Reject its test messages', 'Yes');
    await screen.open('Try a sample');
    await screen.fill({ Sample: pasted(hospital.message('A02', { processingId: 'T' })) });
    expect(await screen.preview()).toMatch(/Would be refused.*only production messages/);
    await screen.page.keyboard.press('Escape');

    await screen.open('Edit', screen.part('Files'));
    await screen.dialog.getByText('Its folder is read').click();
    await screen.submit();
    await screen.shows('Under the drop folder', `${hospital.sourceId}/inbox`);
    expect(await screen.seriousFaults()).toEqual([]);
    expect((await Promise.all(answers)).join()).not.toContain('sesame');
    await system.runJobs('adt');
    writeFileSync(
      join(system.dataDirectory, 'drop', hospital.sourceId, 'inbox', 'night.csv'),
      'event_type,event_timestamp,mrn,admission_id\ndischarge,2026-03-04T10:00:00Z,M1,V1\ndischarge,never,M9,V9\n',
    );
    await system.runJobs('adt');

    await screen.act('Reconcile a day', { Date: '2026-03-01' });
    await screen.hasRows('Differences', ['V2 Missing here']);
    await screen.follow('Files read');
    await screen.hasRows('Files read', [rowWith('night.csv', '1 0 1')]);
    await screen.follow('Registered');

    await screen.follow('Flags and conflicts');
    await screen.hasRows('Flags', [rowWith('Okafor', 'Dated in the future', 'Holds the invoice')]);
    await screen.follow('Conflicts');
    await screen.hasRows('The patient’s details differ', ['Family name Okafor Okafor-Eze']);
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.act('Take theirs', { Notes: 'She has married' });
    await screen.sees('No conflict to show.');
    await screen.follow('Flags');
    await screen.hasRows('Flags', [rowWith('Okafor-Eze')]);
    expect(documents(await hospital.bill())).toEqual([rowWith('DRAFT')]);
    await screen.act('Resolve', { Notes: 'The ward confirms the date' });
    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 6000.00']);

    expect(await screen.menu()).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/Invoices|Settings|Log of reads/)]),
    );
  }, 240_000);
});
