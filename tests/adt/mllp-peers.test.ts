import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { framed } from '../support/hl7.js';
import { wardledger } from '../support/processes.js';
import { describeWith, scratchFolder } from '../support/servers.js';
import { startTestSystem } from '../support/system.js';

const PYTHON_CLIENT = `
import hl7, json, sys
from hl7.client import MLLPClient
with MLLPClient('127.0.0.1', int(sys.argv[1])) as client:
    acks = [hl7.parse(client.send_message(text).decode().strip('\\x0b\\x1c\\r')) for text in sys.argv[2:]]
cause = lambda ack: ack['ERR.F8'] if any(str(segment[0]) == 'ERR' for segment in ack) else None
print(json.dumps([[str(ack.segment('MSH')[9]), ack['MSH.F12'], ack['MSA.F1'], ack['MSA.F2'], cause(ack)] for ack in acks]))
`;

describeWith(
  '/usr/bin/python3',
  '-c',
  'import hl7',
)('python-hl7', () => {
  test('reads our acknowledgements, for every version, with delimiters kept as text', async () => {
    const system = await startTestSystem();
    const hospital = await system.hospital();
    const versions = ['2.2', '2.3', '2.3.1', '2.4', '2.5.1', '2.6', '2.7', '2.8'];
    const messages = [
      hospital
        .message('A01', { controlId: 'OLD' })
        .replace('ADT^A01', 'ADT')
        .replace('|2.5', '|2.1'),
      ...versions.map((version) =>
        hospital.message('A01', { controlId: version }).replace('|P|2.5', `|P|${version}`),
      ),
      hospital.message('A02', { controlId: 'A\\F\\B', visit: 'X\\S\\Y', msh: '|||AL' }),
    ];
    const { stdout } = await promisify(execFile)('/usr/bin/python3', [
      '-c',
      PYTHON_CLIENT,
      `${system.mllpPort}`,
      ...messages,
    ]);

    expect(JSON.parse(stdout)).toEqual([
      ['ACK^A01^ACK', '2.1', 'AA', 'OLD', null],
      ...versions.map((version) => ['ACK^A01^ACK', version, 'AA', version, null]),
      [
        'ACK^A02^ACK',
        '2.5',
        'CE',
        'A|B',
        expect.stringMatching(/^Visit X\^Y has not been admitted/),
      ],
    ]);
  });
});

describeWith('openssl', 'version')('with TLS and client certificates', () => {
  test('only a sender with a trusted certificate is heard', async () => {
    const folder = scratchFolder();
    const [server, sender, stranger] = ['server', 'sender', 'stranger'].map((name) => {
      const [cert, key] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)];
      const subject = ['-subj', `/CN=${name}`, '-addext', 'subjectAltName=IP:127.0.0.1'];
      execFileSync(
        'openssl',
        ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-out', cert, '-keyout', key, ...subject],
        { stdio: 'ignore' },
      );
      return { cert, key, flags: ['--cert', cert, '--key', key] };
    });
    const system = await startTestSystem({
      environment: {
        MLLP_TLS_CERT: server.cert,
        MLLP_TLS_KEY: server.key,
        MLLP_TLS_CLIENT_CA: sender.cert,
      },
    });
    const hospital = await system.hospital();
    const file = join(folder, 'admit.hl7');
    writeFileSync(file, hospital.message('A01'));
    const send = async (...flags) =>
      (await wardledger(['adt', 'send', file, '--port', `${system.mllpPort}`, ...flags])).status;

    const trust = ['--ca', server.cert];
    expect([await send(), await send(...trust), await send(...trust, ...stranger.flags)]).toEqual([
      2, 2, 2,
    ]);
    expect(await hospital.stay()).toBeNull();
    expect(await send(...trust, ...sender.flags)).toBe(0);
    expect(await hospital.stay('V1', 'status')).toEqual({ status: 'ACTIVE' });
  });
});

test('with an allow-list, a connection from elsewhere is dropped unheard', async () => {
  const system = await startTestSystem({
    environment: { MLLP_ALLOWED_ADDRESSES: '127.0.0.2/31, ::1' },
  });
  const hospital = await system.hospital();
  async function answerTo(localAddress: string) {
    const socket = connect({ host: '127.0.0.1', port: system.mllpPort, localAddress });
    socket.end(framed(hospital.message('A01', { visit: localAddress })));
    let answer = '';
    await once(
      socket.on('data', (text) => (answer += text)),
      'close',
    ).catch(() => undefined);
    return answer;
  }
  expect(await answerTo('127.0.0.1')).toBe('');
  expect(await answerTo('127.0.0.3')).toContain('MSA|AA');
  expect(await hospital.graph('{ admissions { nodes { visitNumber } } }')).toEqual({
    nodes: [{ visitNumber: '127.0.0.3' }],
  });
});
