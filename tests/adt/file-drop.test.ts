import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { documents } from '../support/hospital.js';
import { describeWith, eventually, scratchFolder } from '../support/servers.js';
import { startTestSystem, useSystem } from '../support/system.js';

const system = useSystem({ environment: { ADT_DROP_QUIET_SECONDS: '0', SFTP_PORT: '0' } });

const CSV = readFileSync(new URL('../../examples/adt.csv', import.meta.url), 'utf8');
const [HEADER] = CSV.split('\n');
const VISIT = 'PA-2026-0045';
const row = (visit, time = '2026-01-05T12:00:00Z', name = 'Okafor') =>
  `admission,${time},M1,${name},,,${visit},W1,,,`;

async function dropping(source = {}, server = system) {
  const hospital = await server.hospital({ source: { fileDrop: true, ...source } });
  await server.runJobs('adt');
  const folder = (stage: string, name = '') =>
    join(server.dataDirectory, 'drop', hospital.sourceId, stage, name);

  async function files() {
    await server.runJobs('adt');
    const { nodes } = await hospital.graph(
      '{ adtFiles { nodes { name accepted repeated refused } } }',
    );
    return nodes.reverse().map((file) => Object.values(file).join(' '));
  }
  function drop(name: string, content: string | Buffer, size?: number) {
    writeFileSync(folder('inbox', '.writing'), content);
    if (size) truncateSync(folder('inbox', '.writing'), size);
    renameSync(folder('inbox', '.writing'), folder('inbox', name));
    return files();
  }
  return { hospital, folder, files, drop };
}

describe('a dropped file', () => {
  test('is applied and archived; dropped again, even as a spreadsheet saves it, it has no effect', async () => {
    const { hospital, folder, drop } = await dropping();
    await drop('adt.csv', CSV);
    const resaved =
      `Daily export\r\n\r\n${CSV.replace(HEADER, HEADER.toUpperCase().replaceAll('_', ' '))}`
        .replace(/,(?! Jane)/g, ';')
        .replace(/(\d{4})-(\d\d)-(\d\d)(?:T([\d:]+)Z)?/g, '$3/$2/$1 $4');

    expect(await drop('adt.csv', Buffer.from(`\uFEFF${resaved}`, 'utf16le'))).toEqual([
      'adt.csv 3 0 0',
      'adt.csv 0 3 0',
    ]);
    expect(documents(await hospital.bill(VISIT))).toEqual(['INV-2026-0001 FINALIZED 6000.00']);
    expect(await hospital.stay(VISIT, 'patient { familyName givenName }')).toEqual({
      patient: { familyName: 'Smith', givenName: 'Jane' },
    });
    expect([readdirSync(folder('inbox')), readdirSync(folder('archive')).length]).toEqual([[], 2]);
  });

  test('applies a row that came out of turn when its turn comes, and has no effect when dropped again', async () => {
    const { hospital, drop } = await dropping();
    const file = [
      HEADER,
      row('V1'),
      row('V1', '2026-01-08T12:00:00Z').replace('admission', 'cancel_discharge'),
      row('V1', '2026-01-07T12:00:00Z').replace('admission', 'discharge'),
    ].join('\n');
    await drop('a.csv', file);
    expect(await drop('b.csv', file)).toEqual(['a.csv 2 0 1', 'b.csv 0 3 0']);
    expect(await hospital.deadLetters('(resolved: false)')).toEqual([]);
    expect(await hospital.stay('V1', 'status')).toEqual({ status: 'ACTIVE' });
  });

  test('has its bad rows dead-lettered with their line numbers, and the rest go in', async () => {
    const { hospital, drop } = await dropping();
    const rows = [
      row('V1'),
      row('V2', '2026-02-31'),
      '',
      row('V3', undefined, '"Unclosed'),
      row('V4'),
      `${row('V5', undefined, 'Eze, Ada')}x`,
      row('1.23457E+11'),
      row('V6'),
    ];
    expect(await drop('rows.csv', [HEADER, ...rows].join('\n'))).toEqual(['rows.csv 3 0 4']);
    expect((await hospital.deadLetters()).reverse()).toMatchObject([
      {
        error: 'rows.csv, line 3: event_timestamp holds "2026-02-31", which is not a real date.',
        payload: `${HEADER}\n${rows[1]}`,
      },
      { error: 'rows.csv, line 5: A quote is opened and never closed.' },
      { error: expect.stringContaining('line 7: The row has 12 cells and the header 11.') },
      {
        error: expect.stringContaining(
          'line 8: admission_id holds "1.23457E+11", which has lost digits in a spreadsheet.',
        ),
      },
    ]);
  });

  test('with dates that could go either way waits for the source to say which', async () => {
    const { hospital, drop } = await dropping();
    await drop('dates.csv', `${HEADER}\n${row('V1', '01/02/2026 09:00')}`);
    const [{ id, error }] = await hospital.deadLetters();
    expect(error).toContain(
      'line 2: event_timestamp holds "01/02/2026 09:00", which could be day-first or month-first.',
    );

    await hospital.mutate('adtSourceSave', { ...hospital.sender, dateOrder: 'DAY_FIRST' });
    expect(
      await hospital.graph(`mutation { adtDeadLetterRetry(id: "${id}") { resolved } }`),
    ).toEqual({ resolved: true });
    expect(await hospital.stay('V1', 'admittedAt')).toEqual({
      admittedAt: '2026-02-01T09:00:00.000Z',
    });
  });

  test('may be an HL7 batch, whose messages are the same ones as over MLLP', async () => {
    const { hospital, drop } = await dropping();
    const [admit, discharge] = [hospital.message('A01'), hospital.message('A03')];
    await hospital.send(admit);
    const batch = [
      'FHS|^~\\&',
      'BHS|^~\\&',
      admit,
      discharge,
      admit.replace('ADT^A01', 'ORU^R01'),
      'BTS|3',
      'FTS|1',
    ].join('\r');

    expect(await drop('batch.hl7', batch.replaceAll('\r', '\r\n'))).toEqual(['batch.hl7 1 1 1']);
    expect(await hospital.deadLetters()).toMatchObject([
      { error: 'batch.hl7, line 11: Only ADT messages are accepted here.' },
    ]);
    expect(await hospital.stay('V1', 'status')).toEqual({ status: 'DISCHARGED' });
  });

  test('reports a batch that is short of its count, and keeps a training message that it may not send', async () => {
    const { hospital, drop } = await dropping();
    await hospital.mutate('adtSourceSave', { ...hospital.sender, productionOnly: true });
    const batch = [
      'BHS|^~\\&',
      hospital.message('A01'),
      hospital.message('A03', { processingId: 'T' }),
      'BTS|3',
    ];

    expect(await drop('batch.hl7', batch.join('\r'))).toEqual(['batch.hl7 1 0 2']);
    expect(await hospital.deadLetters()).toMatchObject([
      {
        error:
          'batch.hl7, line 10: BTS-1 counts 3 messages, but the batch holds 2. Those were read.',
      },
      { error: expect.stringContaining('only production messages') },
    ]);
    expect(await hospital.stay('V1', 'status')).toEqual({ status: 'ACTIVE' });
  });

  test.each([
    [
      'lacks a column',
      CSV.replace('mrn', 'who'),
      undefined,
      'The file has no header with the column mrn.',
    ],
    [
      'is over 200 MB',
      CSV,
      200_000_001,
      'The file is over the limit of 200 MB. Split it into smaller files.',
    ],
  ])(
    'that %s is one dead letter, of which nothing can be applied',
    async (_, content, size, error) => {
      const { hospital, drop } = await dropping();
      expect(await drop('whole.csv', content, size)).toEqual(['whole.csv 0 0 1']);
      const [letter] = await hospital.deadLetters();
      expect(letter.error).toBe(`whole.csv: ${error}`);
      await expect(
        hospital.graph(`mutation { adtDeadLetterRetry(id: "${letter.id}") { id } }`),
      ).rejects.toMatchObject({ reason: 'NOT_RETRYABLE' });
    },
  );

  test('is left alone under a temporary name, or as a link', async () => {
    const { folder, drop } = await dropping();
    symlinkSync(folder('inbox', 'adt.csv.part'), folder('inbox', 'link.csv'));
    expect(await drop('adt.csv.part', CSV)).toEqual([]);
  });

  test('is left alone while it may still be growing', async () => {
    const { drop } = await dropping(
      {},
      await startTestSystem({ environment: { ADT_DROP_QUIET_SECONDS: '3600' } }),
    );
    expect(await drop('adt.csv', CSV)).toEqual([]);
  });

  test('that a crash left half read is finished', async () => {
    const { hospital, folder, files, drop } = await dropping();
    await drop('start.csv', CSV.split('\n').slice(0, 2).join('\n'));
    writeFileSync(folder('uploading', 'copy'), CSV);
    renameSync(
      folder('uploading', 'copy'),
      folder('reading', '01a00000-0000-7000-8000-000000000000_adt.csv'),
    );
    expect(await files()).toContain('adt.csv 2 1 0');
    expect(await hospital.stay(VISIT, 'status')).toEqual({ status: 'DISCHARGED' });
  });
});

describeWith('which', 'sftp')('by SFTP', () => {
  async function sftpSource() {
    const home = scratchFolder();
    const key = join(home, 'id');
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
    writeFileSync(join(home, 'adt.csv'), CSV);
    const source = await dropping({
      fileDrop: false,
      sftpPublicKeys: [readFileSync(`${key}.pub`, 'utf8')],
    });

    function openSsh(commands: string[], user = source.hospital.sourceId) {
      writeFileSync(join(home, 'batch'), commands.join('\n'));
      const options = [
        'IdentitiesOnly=yes',
        'StrictHostKeyChecking=no',
        `UserKnownHostsFile=${home}/hosts`,
      ].flatMap((it) => ['-o', it]);
      const args = [
        '-F',
        '/dev/null',
        '-b',
        'batch',
        '-i',
        key,
        '-P',
        `${system.sftpPort}`,
        ...options,
        `${user}@127.0.0.1`,
      ];
      return promisify(execFile)('sftp', args, { cwd: home });
    }
    async function session() {
      const client = new ssh2.Client();
      client.connect({
        host: '127.0.0.1',
        port: system.sftpPort,
        username: source.hospital.sourceId,
        privateKey: readFileSync(key),
      });
      await once(client, 'ready');
      const sftp = await promisify(client.sftp).call(client);
      return { client, ask: (name, ...args) => promisify(sftp[name]).call(sftp, ...args) };
    }
    return { ...source, key, openSsh, session };
  }

  test("OpenSSH's client uploads a file, directly or under a temporary name", async () => {
    const { hospital, files, openSsh } = await sftpSource();
    const { stdout } = await openSsh([
      'put adt.csv',
      'put -p adt.csv again.csv.part',
      'ls -l',
      'rename again.csv.part again.csv',
    ]);
    expect(stdout).toMatch(/^-rw.* again\.csv\.part$/m);
    expect(await files()).toEqual(['adt.csv 3 0 0', 'again.csv 0 3 0']);
    expect(await hospital.stay(VISIT, 'status')).toEqual({ status: 'DISCHARGED' });
  });

  test("a key opens its own source and no other's, and a private key is never stored", async () => {
    const [one, other] = [await sftpSource(), await sftpSource()];
    await expect(one.openSsh(['ls'], other.hospital.sourceId)).rejects.toThrow('Permission denied');
    await expect(one.openSsh(['ls'], 'root')).rejects.toThrow('Permission denied');
    const mistaken = { ...one.hospital.sender, sftpPublicKeys: [readFileSync(one.key, 'utf8')] };
    await expect(one.hospital.mutate('adtSourceSave', mistaken)).rejects.toMatchObject({
      fields: ['sftpPublicKeys.0'],
    });
  });

  test('a source is confined to its inbox, and can read nothing back', async () => {
    const { folder, session } = await sftpSource();
    const { client, ask } = await session();
    await ask('writeFile', '../../escape.part', 'x');
    expect(existsSync(folder('inbox', 'escape.part'))).toBe(true);
    await expect(ask('writeFile', '../archive/x.csv', 'x')).rejects.toThrow('top folder');
    await expect(ask('readdir', '../archive')).rejects.toThrow('no folders');
    await expect(ask('readFile', 'escape.part')).rejects.toThrow('only be uploaded');
    await expect(ask('symlink', 'escape.part', 'link')).rejects.toThrow('unsupported');
    client.end();
  });

  test('an upload is not read while it is open, and is dropped if it is cut off or too large', async () => {
    const { folder, files, session } = await sftpSource();
    const { client, ask } = await session();
    const content = Buffer.from(CSV);
    const [cutOff, tooLarge] = [
      await ask('open', 'cut.csv', 'w'),
      await ask('open', 'large.csv', 'w'),
    ];
    for (const handle of [cutOff, tooLarge])
      await ask('write', handle, content, 0, content.length, 0);
    await expect(ask('write', tooLarge, content, 0, content.length, 200_000_000)).rejects.toThrow(
      'limit of 200 MB',
    );
    await expect(ask('close', tooLarge)).rejects.toThrow('discarded');
    expect(await files()).toEqual([]);

    client.destroy();
    await eventually(() => expect(readdirSync(folder('uploading'))).toEqual([]));
    expect(await files()).toEqual([]);
  });
});
