import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { openDesk, refused } from '../support/desk.js';
import { atEnd, describeWith } from '../support/servers.js';
import { startTestSystem, useSystem } from '../support/system.js';

const system = useSystem();

/** The text of each page, as Poppler reads it. */
const pagesOf = (pdf: Buffer) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf })
    .toString()
    .split('\f')
    .slice(0, -1);

describeWith('pdftotext', '-v')('a PDF', () => {
  const read = async (desk, { pdfPath }) => pagesOf((await desk.get(pdfPath)).body);

  test('of an invoice, its credit note and a receipt prints ₹, accents and long names', async () => {
    const desk = await openDesk(system, { organisationName: 'Hôpital Sainte-Thérèse' });
    const patientId = await desk.newPatient({
      givenName: 'Zoë Đặng',
      familyName: 'Wiśniewska-Featherstonehaugh '.repeat(3),
    });
    const { id, lines } = await desk.issue(['CONS-GP', 'CBC', 'XRAY'], patientId);
    const payment = await desk.pay(1000, {
      patientId,
      invoiceId: id,
      method: 'CARD',
      cardLast4: '4532',
    });
    const note = await desk.credit(id, { lines: [{ chargeId: lines[1].charge.id }] });

    const [invoice] = await read(desk, await desk.invoice(id, 'pdfPath'));
    expect(invoice).toMatch(
      /Hôpital Sainte-Thérèse[^]*Zoë Đặng[^]*Chest X-ray +1 +400.00 +400.00[^]*Total +₹1,150.00[^]*Balance due +₹0.00/,
    );
    expect(invoice.match(/Wiśniewska/g)).toHaveLength(3);
    expect((await read(desk, await desk.invoice(note.id, 'pdfPath')))[0]).toMatch(
      /Credit note[^]*Refers to +INV-2026-0001[^]*Total +-₹250.00/,
    );
    expect((await read(desk, await desk.payment(payment.id, 'pdfPath')))[0]).toMatch(
      /PAY-2026-0001[^]*Card ending 4532[^]*deposit +100.00[^]*₹1,000.00/,
    );
  });

  test('shows the day that it is due, a write-off and a void', async () => {
    const desk = await openDesk(system);
    const { id: invoiceId } = await desk.issue(['CBC']);
    const { id } = await desk.pay(100, { invoiceId });
    await desk.writeOff(invoiceId);
    const receipt = async () => (await read(desk, await desk.payment(id, 'pdfPath')))[0];
    expect((await read(desk, await desk.invoice(invoiceId, 'pdfPath')))[0]).toMatch(
      /Due +2026-04-01[^]*Written off +-₹150.00[^]*Balance due +₹0.00/,
    );
    expect(await receipt()).toContain('₹150.00 of INV-2026-0001 is written off.');
    await desk.voidPayment(id);
    expect(await receipt()).toContain('voided on 2026-03-02, and settles nothing');
  });

  test('of 500 lines has each of them once, with headings and a number on every page', async () => {
    const desk = await openDesk(system, { dailyMealRate: 100 });
    await desk.feed(['A01', { at: '20250101120000' }], ['A03', { at: '20250907120000' }]);
    const pages = await read(desk, (await desk.stay('V1', 'invoices { pdfPath }')).invoices[0]);

    expect(pages.join().match(/^ *2025-\d\d-\d\d +(Room|Daily)/gm)).toHaveLength(500);
    pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
    for (const page of pages.filter((it) => it.includes('Room')))
      expect(page).toMatch(/Date +Description/);
    expect(pages.at(-1)).toMatch(/Total +₹400,000.00/);
  });
});

test("a download needs the caller's permission and tenant", async () => {
  const [desk, other] = [await openDesk(system), await system.hospital()];
  const { pdfPath } = await desk.invoice((await desk.issue(['CBC'])).id, 'pdfPath');
  const { status, headers } = await desk.as('FINANCE').get(pdfPath);
  expect([status, headers.get('content-disposition')]).toEqual([
    200,
    'attachment; filename="INV-2026-0001.pdf"',
  ]);
  expect([
    (await fetch(system.url + pdfPath)).status,
    (await desk.as('NURSE').get(pdfPath)).status,
    (await other.get(pdfPath)).status,
  ]).toEqual([401, 403, 404]);
});

describe('mail', () => {
  test('is refused while no server is set', async () => {
    const desk = await openDesk(system);
    const notSetUp = refused('BAD_USER_INPUT', 'MAIL_NOT_SET_UP');
    await expect(desk.configure({ mailDocuments: true })).rejects.toMatchObject(notSetUp);
    await expect(
      desk.call('invoiceMail', { id: (await desk.issue(['CBC'])).id, to: 'a@example.org' }),
    ).rejects.toMatchObject(notSetUp);
  });

  test('takes documents, receipts and reminders to the patient, and outlasts an outage', async () => {
    const received = [];
    let isBusy = true;
    const smtp = new SMTPServer({
      disabledCommands: ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      onMailFrom: (_, __, done) =>
        done(isBusy ? Object.assign(new Error('Busy'), { responseCode: 451 }) : undefined),
      async onData(stream, { envelope }, done) {
        received.push({
          to: envelope.rcptTo.map(({ address }) => address),
          raw: await text(stream),
        });
        done();
      },
    });
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    atEnd(() => smtp.close());
    const mailing = await startTestSystem({
      environment: {
        SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
        MAIL_FROM: 'billing@example.org',
      },
    });

    const desk = await openDesk(mailing, { mailDocuments: true });
    const patientId = await desk.newPatient({ email: 'ngozi@example.org' });
    const { id } = await desk.issue(['CBC'], patientId);
    await desk.pay(100, { patientId, invoiceId: id });
    await desk.pay(1);
    await expect(
      desk.call('invoiceMail', { id, to: 'a@example.org\r\nBcc: b@example.org' }),
    ).rejects.toMatchObject({ fields: ['to'] });
    await desk.call('invoiceMail', { id, to: 'claims@example.com' });
    await mailing.runJobs();
    expect(received).toEqual([]);

    isBusy = false;
    mailing.setTime('2026-04-02T08:00:00Z');
    await mailing.runJobs();
    expect(received.map(({ to, raw }) => `${to} ${/^Subject: (.*)/m.exec(raw)[1]}`).sort()).toEqual(
      [
        'claims@example.com Invoice INV-2026-0001',
        'ngozi@example.org Invoice INV-2026-0001',
        'ngozi@example.org Receipt PAY-2026-0001',
        'ngozi@example.org Reminder: invoice INV-2026-0001',
      ],
    );
    for (const { raw } of received) expect(raw).toMatch(/Content-Type: application\/pdf[^]*JVBERi/);
    expect((await desk.notifications()).map(({ kind }) => kind)).toEqual(['INVOICE_OVERDUE']);
    expect(mailing.logLines.join()).not.toContain('ngozi');
  });
});
