import { once } from 'node:events';
import { adt, framed, openLine } from '../support/hl7.js';
import { client, documents } from '../support/hospital.js';
import { takeDown } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ mllp: { stallTimeoutMs: 1500 } });

const codes = (acks) => acks.map(({ code }) => code);

test('the acknowledgement swaps sender and receiver and echoes the control id', async () => {
  const hospital = await system.hospital();
  const [ack] = await hospital.send(hospital.message('A01', { controlId: 'MSG-7' }));
  expect(ack.msh.slice(2, 6)).toEqual([
    'WARDLEDGER',
    'BILLING',
    hospital.sender.application,
    'WARDS',
  ]);
  expect(ack).toMatchObject({
    code: 'AA',
    controlId: 'MSG-7',
    msh: expect.arrayContaining(['ACK^A01^ACK']),
  });
});

test('a malformed message gets AE with the cause and is kept, and the connection goes on', async () => {
  const hospital = await system.hospital();
  const impossible = hospital.message('A01', { at: '20260231120000' });
  const acks = await hospital.send(
    impossible,
    `\0?${hospital.message('A01')}`,
    hospital.message('A01', { visit: '' }),
    impossible,
    hospital.message('A01'),
  );

  expect(codes(acks)).toEqual(['AE', 'AE', 'AE', 'AE', 'AA']);
  expect(await hospital.deadLetters()).toMatchObject([
    { error: 'There is no visit number in PV1-19 or PID-18.' },
    {
      error: 'The message does not begin with an MSH segment.',
      payload: expect.stringMatching(/^\0\?MSH/),
    },
    {
      error: expect.stringContaining(acks[0].error),
      payload: impossible,
      resolved: false,
      attempts: 2,
    },
  ]);
  expect(acks[0].error).toMatch(/^PV1-44 holds "20260231120000", which is not a real date/);
});

test("what names no sender is kept for the operator, and not shown to the connection's last tenant", async () => {
  const hospital = await system.hospital();
  expect(codes(await hospital.send(hospital.message('A01'), 'who sent this?'))).toEqual([
    'AA',
    'AE',
  ]);
  expect(await hospital.deadLetters()).toEqual([]);
  const operator = client(system, '_unattributed', ['INTEGRATION']);
  expect(await operator.graph('{ adtDeadLetters { nodes { payload } } }')).toEqual({
    nodes: [{ payload: 'who sent this?' }],
  });
});

test('an unknown sender and a message that is not ADT get AR; a trigger that is not acted on gets AA', async () => {
  const hospital = await system.hospital();
  const acks = await hospital.send(
    adt('A01', { application: 'STRANGER' }),
    hospital.message('A01').replace('ADT^A01', 'ORU^R01'),
    hospital.message('A60'),
  );
  expect(acks).toMatchObject([
    { code: 'AR', error: expect.stringContaining('"STRANGER" at "WARDS"') },
    { code: 'AR' },
    { code: 'AA' },
  ]);
  expect([await hospital.stay(), await hospital.deadLetters()]).toEqual([null, []]);
  expect(
    await system.sql('adt', 'SELECT trigger, applied FROM messages WHERE tenant = $1', [
      hospital.tenant,
    ]),
  ).toEqual([{ trigger: 'A60', applied: false }]);
});

test('a message with no type is refused, and from an unknown sender rejected', async () => {
  const hospital = await system.hospital();
  const untyped = [hospital.message('A01'), adt('A01', { application: 'STRANGER' })].map((it) =>
    it.replace('ADT^A01', ''),
  );
  expect(codes(await hospital.send(...untyped))).toEqual(['AE', 'AR']);
  expect(await hospital.stay()).toBeNull();
});

test('a message that waits for its visit is also applied when a person admits it', async () => {
  const hospital = await system.hospital();
  await hospital.send(hospital.message('A03', { at: '20260302100000' }));
  const patient = await hospital.mutate('patientCreate', { mrn: 'M1', familyName: 'Okafor' });
  expect(
    await hospital.mutate(
      'admissionCreate',
      { patientId: patient.id, visitNumber: 'V1' },
      'status',
    ),
  ).toEqual({ status: 'DISCHARGED' });
});

test('enhanced mode gets CA, CE and CR', async () => {
  const hospital = await system.hospital();
  const msh = '|||AL';
  const acks = await hospital.send(
    hospital.message('A01', { msh }),
    hospital.message('A01', { msh, mrn: '' }),
    adt('A01', { msh, application: 'X' }),
  );
  expect(codes(acks)).toEqual(['CA', 'CE', 'CR']);
});

test('a repeat has no effect even after a correction, but a reused control id does', async () => {
  const hospital = await system.hospital();
  const admit = (fields) => hospital.message('A01', { controlId: '1', ...fields });
  const acks = await hospital.send(
    admit({}),
    admit({ location: 'W2' }),
    admit({ sentAt: '20260302000000' }),
  );
  expect(codes(acks)).toEqual(['AA', 'AA', 'AA']);
  expect(await hospital.stay('V1', 'location { ward }')).toEqual({ location: { ward: 'W2' } });
});

test("a message about another patient's visit is refused, and registers nobody", async () => {
  const hospital = await system.hospital();
  const acks = await hospital.send(
    ...['A01', 'A01', 'A03'].map((trigger, index) =>
      hospital.message(trigger, { mrn: index ? 'M2' : 'M1' }),
    ),
  );
  expect(codes(acks)).toEqual(['AA', 'AE', 'AE']);
  expect(await hospital.graph('{ patient(mrn: "M2") { id } }')).toBeNull();
});

test('a transfer and a discharge that come before their admission are applied when it arrives', async () => {
  const hospital = await system.hospital();
  const early = [
    hospital.message('A03', { at: '20260107090000' }),
    hospital.message('A02', { at: '20260106090000', location: 'ICU' }),
  ];
  expect(codes(await hospital.send(...early))).toEqual(['AE', 'AE']);
  expect(await hospital.deadLetters('(resolved: false)')).toHaveLength(2);

  expect(codes(await hospital.send(hospital.message('A01'), ...early))).toEqual(['AA', 'AA', 'AA']);
  expect(await hospital.deadLetters('(resolved: false)')).toEqual([]);
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 8000.00']);
});

test('a movement dated outside the stay is kept, flagged and not billed', async () => {
  const hospital = await system.hospital();
  await hospital.feed(
    ['A01'],
    ['A02', { at: '20260104150000', location: 'ICU' }],
    ['A03', { at: '20260105180000' }],
  );
  expect(
    await hospital.stay('V1', 'location { ward } movements { outsideStay } balance { total }'),
  ).toEqual({
    location: { ward: 'W1' },
    movements: [{ outsideStay: true }, { outsideStay: false }],
    balance: { total: '1500.00' },
  });
});

test('an empty field leaves a value, and "" clears it', async () => {
  const hospital = await system.hospital();
  await hospital.feed(
    ['A01', { pid: { 8: 'F', 13: '555-0100' } }],
    ['A02', { name: '', pid: { 13: '""' } }],
  );
  expect(await hospital.graph('{ patient(mrn: "M1") { familyName sex phone } }')).toEqual({
    familyName: 'OKAFOR',
    sex: 'F',
    phone: null,
  });
});

test('messages sent ahead on many connections are each answered in order, and take effect once', async () => {
  const hospital = await system.hospital();
  const messages = Array.from({ length: 150 }, (_, visit) =>
    ['A01', 'A03'].map((trigger) =>
      hospital.message(trigger, {
        visit: `V${visit}`,
        mrn: `M${visit % 7}`,
        controlId: `${trigger}-${visit}`,
      }),
    ),
  ).flat();

  const sendAhead = async () => {
    const line = await openLine(system.mllpPort);
    line.socket.end(Buffer.concat(messages.map(framed)));
    const acks = [];
    for (let ack; (ack = await line.next());) acks.push(`${ack.code} ${ack.controlId}`);
    return acks;
  };
  const expected = messages.map((message) => `AA ${message.split('|')[9]}`);
  expect(await Promise.all([sendAhead(), sendAhead(), sendAhead()])).toEqual([
    expected,
    expected,
    expected,
  ]);

  await system.settle();
  expect(await hospital.graph('{ invoices(status: FINALIZED) { totalCount } }')).toEqual({
    totalCount: 150,
  });
});

test('a frame over 4 MiB is refused before it ends, and the next one is read', async () => {
  const hospital = await system.hospital();
  const line = await openLine(system.mllpPort);
  line.socket.write(
    `\v${hospital.message('A01', { controlId: 'BIG' })}\rZXX|${'x'.repeat(4 * 1024 * 1024)}`,
  );
  expect(await line.next()).toMatchObject({
    code: 'AE',
    controlId: 'BIG',
    error: 'The message is over the limit of 4 MiB.',
  });

  line.socket.write('the rest\x1c\r');
  expect(await line.send(hospital.message('A01'))).toMatchObject({ code: 'AA' });
  line.socket.destroy();
});

test('a connection that stalls in mid-frame is closed, and one that is only quiet is not', async () => {
  const hospital = await system.hospital();
  const [quiet, stalled] = [await openLine(system.mllpPort), await openLine(system.mllpPort)];
  stalled.socket.resume().write('\vMSH|^~\\&|');
  await once(stalled.socket, 'close');

  expect(await quiet.send(hospital.message('A01'))).toMatchObject({ code: 'AA' });
  quiet.socket.destroy();
});

test('a message that trips a fault of ours is kept, and takes no other with it', async () => {
  const hospital = await system.hospital();
  await system.sql(
    'adt',
    `ALTER TABLE patients ADD CONSTRAINT fault CHECK (family_name <> 'TRIPWIRE')`,
  );
  const line = await openLine(system.mllpPort);
  const names = ['ABE', 'TRIPWIRE', 'COLE'];
  line.socket.write(
    Buffer.concat(
      names.map((name) => framed(hospital.message('A01', { visit: name, mrn: name, name }))),
    ),
  );

  expect(codes([await line.next(), await line.next(), await line.next()])).toEqual([
    'AA',
    'AE',
    'AA',
  ]);
  expect(await hospital.deadLetters()).toMatchObject([
    { payload: expect.stringContaining('TRIPWIRE') },
  ]);
  expect(system.logLines.join()).toContain('a message could not be applied');
  expect(system.logLines.join()).not.toMatch(/TRIPWIRE|OKAFOR|19710412/);
  line.socket.destroy();
});

test('while the database is down a message gets AR, and sent again later it is taken', async () => {
  const hospital = await system.hospital();
  const admit = hospital.message('A01');
  const bringBack = await takeDown(system.urlOf('adt'));
  try {
    expect(await hospital.send(admit)).toMatchObject([
      { code: 'AR', error: expect.stringContaining('Send it again') },
    ]);
    expect(await (await fetch(`${system.url}/readyz`)).json()).toMatchObject({
      failing: ['adt database'],
    });
    await expect(hospital.stay()).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      reason: 'DATABASE_UNAVAILABLE',
    });
  } finally {
    await bringBack();
  }
  expect(codes(await hospital.send(admit))).toEqual(['AA']);
});

test('a sender belongs to one tenant, which can change how it is read', async () => {
  const [owner, other] = [await system.hospital(), await system.hospital()];
  await expect(other.mutate('adtSourceSave', owner.sender)).rejects.toMatchObject({
    code: 'CONFLICT',
    reason: 'SENDER_TAKEN',
  });
  await expect(
    owner.mutate('adtSourceSave', { ...owner.sender, profile: 'odd' }),
  ).rejects.toMatchObject({ fields: ['profile'] });

  const latin1 = Buffer.from(owner.message('A01', { name: 'MÜLLER^JOSÉ' }), 'latin1');
  expect(await owner.send(latin1)).toMatchObject([
    { code: 'AE', error: expect.stringContaining('not valid UTF-8') },
  ]);

  const saved = await owner.mutate('adtSourceSave', {
    ...owner.sender,
    timeZone: 'Europe/Berlin',
    characterSet: '8859/1',
  });
  expect(saved.id).toBe(owner.sourceId);
  expect(codes(await owner.send(latin1))).toEqual(['AA']);
  expect(await owner.stay('V1', 'admittedAt patient { familyName }')).toEqual({
    admittedAt: '2026-01-05T11:00:00.000Z',
    patient: { familyName: 'MÜLLER' },
  });
  expect(await owner.deadLetters()).toMatchObject([{ resolved: true }]);
});
