import { API_FILE } from '@wardledger/schema/graph';
import { buildSchema, getNamedType, isInputObjectType } from 'graphql';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { adt, sendAll } from '../support/hl7.js';
import { client } from '../support/hospital.js';
import { describeWith, eventually, unique } from '../support/servers.js';
import { standInApi } from '../support/stand-in.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('an administrator in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);

  const hasSteps = ({ page }, expected: string[]) =>
    eventually(async () =>
      expect(await page.locator('article h2 ~ .el-tag').allInnerTexts()).toEqual(expected),
    );

  test('sets up a hospital from nothing, and its first stay is billed at the right price', async () => {
    const tenant = unique('t');
    const screen = await consoleOf({ tenant }, 'ADMIN', '/setup');
    const [TO_DO, OPTIONAL, DONE, LOOK] = ['To do', 'Optional', 'Done', 'Needs a look'];
    await hasSteps(screen, [TO_DO, OPTIONAL, OPTIONAL, TO_DO, TO_DO, OPTIONAL, OPTIONAL, TO_DO]);

    await screen.act('Describe the hospital', {
      Name: 'Riverside',
      'Time zone': 'Chicago',
      Currency: 'usd',
    });
    await screen.sees('Riverside · America/Chicago · USD');
    await screen.act('Choose modules', {
      'Modules in use': ['Psychotherapy', 'RAMQ claim checks', 'French tax claims'],
    });

    await screen.follow('Open the register');
    await screen.act('Add a department', { Code: 'MED', Name: 'Medicine' });
    await screen.hasRows('Departments', [rowWith('Medicine', 'MED')]);
    await screen.act('Add a doctor', { Code: 'D1', Name: 'Dr Eze', Department: 'Medicine' });
    await screen.hasRows('Doctors', [rowWith('Dr Eze', 'D1', 'Medicine')]);

    await screen.follow('Checklist');
    const beds = (type: string) =>
      `Ward;Ward name;Room;Bed;Bed type;Department\nW1;North;101;A;General;Medicine\nW1;North;101;B;${type};\nCCU;Critical care;;1;;\n`;
    await screen.open('Import beds');
    await screen.fill({ File: beds('Deluxe') });
    await screen.submit();
    await screen.sees(/Line 3 · bed_type/);
    await screen.fill({ File: beds('General') });
    await screen.submit();
    await screen.sees('Wards: 2 · Beds: 3');
    await screen.act('Import prices', {
      File: 'code,name,category,base_price\nROOM-GENERAL,General ward,ROOM,640\n',
    });
    await hasSteps(screen, [DONE, DONE, DONE, LOOK, DONE, OPTIONAL, OPTIONAL, TO_DO]);
    await screen.hasRows('Rates', [rowWith('Critical care', '$640.00 a day', 'No bed type')]);

    // A type for the ward mends one step, and shows that another is not done after all.
    await screen.follow('Critical care');
    await screen.act('Edit', { 'Bed type': 'Intensive care' });
    await screen.act('Add a room', { Code: 'ISO', 'Own daily rate': '3400' });
    await screen.hasRows('Rooms', [rowWith('ISO', '$3,400.00')]);
    await screen.open('Add a bed');
    await screen.fill({ Code: '1' });
    await screen.submit();
    await screen.hasProblems({ Code: 'The register already has this code.' });
    await screen.fill({ Room: 'ISO' });
    await screen.submit();
    await screen.hasRows('Beds', [
      rowWith('1', 'Intensive care'),
      rowWith('ISO / 1', 'Intensive care'),
    ]);
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.follow('Wards and beds');
    await screen.hasRows('Wards and beds', [
      rowWith('North', 'Medicine', '2', '$640.00 a day'),
      rowWith('Critical care', '2', '$3,400.00 a day', 'No price'),
    ]);

    await screen.follow('Checklist');
    await hasSteps(screen, [DONE, DONE, DONE, DONE, LOOK, OPTIONAL, OPTIONAL, TO_DO]);
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.open('Turn billing on');
    expect(await screen.preview()).toContain('Some beds have no room price.');
    await screen.press('Cancel');
    await screen.act('Set a price', { Price: '2900' });

    await screen.follow('Open the senders');
    const application = unique('HIS');
    await screen.act('Register a sender', { Application: application, Facility: 'WARDS' });
    await screen.shows('Time zone', 'America/Chicago');
    await screen.follow('Checklist');
    await screen.follow('Open the payers');
    await screen.act('Register a payer', { Code: 'NORTH', Name: 'North Health' });
    await screen.follow('Checklist');
    await screen.act('Turn billing on');
    await hasSteps(screen, Array(8).fill(DONE));
    await screen.sees('The hospital is set up');

    // 22:00 in Chicago is the next day in UTC, so the zone decides how many days there are.
    const message = (trigger: string, at: string, location: string) =>
      adt(trigger, { application, at, location, pv1: { 7: 'D1' } });
    await sendAll(system.mllpPort, [
      message('A01', '20260225220000', 'W1^101^A'),
      message('A02', '20260226230000', 'CCU^^1'),
      message('A03', '20260227100000', 'CCU^^1'),
    ]);
    await system.settle();
    await screen.follow('Invoices');
    // 640, then half a day of each, then 2,900.
    await screen.hasRows('Invoices', [rowWith('INV-2026-0001', '$5,310.00')]);
    expect(
      await client(system, tenant, ['ADMIN']).graph('{ adtReviewFlags { totalCount } }'),
    ).toEqual({ totalCount: 0 });
  }, 240_000);

  test('hides modules from everyone, which changes no data and no operation', async () => {
    const hospital = await system.hospital();
    const id = await hospital.admit();
    const { give } = await hospital.prescribe(id);
    const doctor = await consoleOf(hospital, 'DOCTOR', `/stays/${id}`);
    const ofPharmacy = doctor.page.getByRole('link', {
      name: /Doses due|Inventory|Orders and doses/,
    });
    await eventually(async () => expect(await ofPharmacy.count()).toBe(3));

    const screen = await consoleOf(hospital, 'ADMIN', '/settings');
    await screen.act(
      'Edit',
      { 'Modules in use': ['Orders, doses and inventory', 'Insurers', 'French tax claims'] },
      screen.part('Modules'),
    );
    await screen.shows('Insurers', 'Hidden');
    for (const gone of ['Inventory', 'Payers', 'Réclamations'])
      expect(await screen.menu()).not.toContain(gone);

    await doctor.page.reload();
    await doctor.sees('Psychotherapy prices');
    await doctor.sees('Running bill');
    expect(await ofPharmacy.count()).toBe(0);
    await give();
    expect((await hospital.bill()).chargeHistory.length).toBeGreaterThan(0);
  });

  describeWith('pdftotext', '-v')('in Settings', () => {
    test('finds every setting of the graph, and a document follows them', async () => {
      const hospital = await system.hospital();
      const screen = await consoleOf(hospital, 'ADMIN', '/settings');
      const sent = new Set<string>();
      const note = (path: string, value) => {
        sent.add(path);
        if (value?.constructor === Object)
          for (const [name, inner] of Object.entries(value)) note(`${path}.${name}`, inner);
      };
      screen.page.on('request', (request) => {
        const { query = '', variables } = request.postDataJSON() ?? {};
        const type = /\$input: (\w+SettingsInput)/.exec(query)?.[1];
        if (type) note(type, variables.input);
      });

      const CHANGES = {
        General: { 'The hospital': { Name: 'Riverside' }, Modules: {} },
        'Billing rules': {
          'Room days': { 'A day in two beds goes': 'To the dearer bed' },
          'Issuing invoices': {},
          Collecting: { 'Days to pay': '10' },
        },
        Documents: {
          'Patients’ documents': { 'Written in': 'French', 'How to pay · French': 'Par virement.' },
          'The hospital, as payers know it': {
            Phone: '555 0100',
            Street: '1 Main St',
            City: 'Springfield',
          },
        },
        'Other systems': {
          'Beside a hospital system': {
            'Address of its API': (await standInApi(() => ({}))).url,
            'API key': 'sesame',
          },
          'Accounts in your general ledger': { Revenue: '7060' },
          'Hospital feeds': {},
        },
        'French tax claims': {
          Réclamations: { 'Yearly rate for late payment (%)': '12' },
          'The firm on factures': {},
        },
      };
      for (const [tab, groups] of Object.entries(CHANGES)) {
        await screen.follow(tab);
        for (const [title, values] of Object.entries(groups)) {
          await screen.act('Edit', values, screen.part(title));
          for (const [label, value] of Object.entries<string>(values))
            await screen.shows(label, label === 'API key' ? 'Stored, and never shown' : value);
        }
        expect([tab, await screen.seriousFaults()]).toEqual([tab, []]);
      }

      const pathsOf = (path: string, type) =>
        isInputObjectType(type)
          ? Object.values(type.getFields()).flatMap((it) =>
              `${it.type}`.startsWith('[')
                ? `${path}.${it.name}`
                : pathsOf(`${path}.${it.name}`, getNamedType(it.type)),
            )
          : [path];
      const settings = Object.values(buildSchema(readFileSync(API_FILE, 'utf8')).getTypeMap())
        .filter(({ name }) => name.endsWith('SettingsInput'))
        .flatMap((type) => pathsOf(type.name, type));
      expect(settings.length).toBeGreaterThan(60);
      expect(settings.filter((path) => !sent.has(path))).toEqual([]);

      // Saving again keeps the key that the dialog cannot show.
      await screen.follow('Other systems');
      await screen.act('Edit', { 'Its name': 'HIS' }, screen.part('Beside a hospital system'));
      await screen.shows('Its name', 'HIS');
      await screen.shows('API key', 'Stored, and never shown');

      await hospital.feed(
        ['A01'],
        ['A02', { at: '20260105230000', location: 'ICU' }],
        ['A03', { at: '20260105233000' }],
      );
      const { invoices } = await hospital.stay('V1', 'invoices { id total dueOn }');
      expect(invoices).toMatchObject([{ total: '5000.00', dueOn: '2026-03-12' }]);
      const { body } = await hospital.get(`/documents/invoice.pdf?id=${invoices[0].id}`);
      const printed = execFileSync('pdftotext', ['-', '-'], { input: body }).toString();
      for (const text of ['Riverside', '555 0100', 'Par virement.'])
        expect(printed).toContain(text);
    }, 240_000);
  });

  test('reads the log of reads by patient, person and period, without filling it', async () => {
    const hospital = await system.hospital({ settings: { timeZone: 'America/New_York' } });
    await hospital.feed(['A01'], ['A01', { mrn: 'M2', visit: 'V2', name: 'CÔTÉ^MARIE' }]);
    async function reads(name: string, mrn: string, at: string) {
      system.setTime(at);
      const token = await system.key.sign({
        userId: name,
        name,
        tenant: hospital.tenant,
        roles: ['NURSE'],
      });
      await client(system, hospital.tenant, [], { authorization: `Bearer ${token}` }).graph(
        `{ patient(mrn: "${mrn}") { familyName } }`,
      );
    }
    await reads('Ada', 'M1', '2026-02-20T15:00:00Z');
    await reads('Ada', 'M2', '2026-02-22T03:00:00Z');
    await reads('Ben', 'M2', '2026-02-22T15:00:00Z');
    system.setTime('2026-03-02T09:00:00Z');

    const screen = await consoleOf(hospital, 'ADMIN', '/reads');
    const { page } = screen;
    await screen.hasRows(
      'Log of reads',
      ['Ben', 'Ada', 'Ada'].map((it) => rowWith(it, 'Name not shown')),
    );
    await page.getByLabel('Read by').selectOption('Ada');
    await screen.hasRows('Log of reads', [rowWith('Feb 21, 2026, 22:00'), rowWith('Feb 20')]);
    await screen.press('Show patients’ names');
    await screen.hasRows('Log of reads', [rowWith('CÔTÉ, MARIE', 'M2'), rowWith('OKAFOR, NGOZI')]);

    await page.getByLabel('Read by').selectOption('All');
    await page.getByLabel('Patient’s name or MRN').fill('cote');
    await screen.hasRows(
      'Log of reads',
      ['Test ADMIN', 'Test ADMIN', 'Ben', 'Ada'].map((it) => rowWith(it, 'CÔTÉ')),
    );
    await page.getByLabel('From').fill('2026-02-20');
    await page.locator('[type=date]').last().fill('2026-02-21');
    await screen.hasRows('Log of reads', [rowWith('Feb 21, 2026, 22:00', 'Ada', 'CÔTÉ')]);
    expect(await screen.seriousFaults()).toEqual([]);
    expect((await screen.download('Download CSV')).content).toContain(
      '2026-02-21 22:00:00,Ada,"CÔTÉ, MARIE",M2',
    );
  });
});
