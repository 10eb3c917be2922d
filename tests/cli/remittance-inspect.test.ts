import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { wardledger } from '../support/processes.js';
import { scratchFolder, unique } from '../support/servers.js';

const folder = scratchFolder();
const FILE = 'ST*835*1~BPR*I*60*C*CHK~TRN*1*0077~N1*PR*ACME~CLP*A-1*1*100*60~CAS*CO*45*40~SE*7*1~';

function inspect(content: string, ...flags: string[]) {
  const file = join(folder, unique('remittance'));
  writeFileSync(file, content);
  return wardledger(['remittance', 'inspect', file, ...flags]);
}

test('prints a JSON line for each remittance, and shows what was read of a faulty one', async () => {
  const { status, stdout } = await inspect(FILE + FILE.replace('*45*40', '*45*39'), '--json');
  const read = { traceNumber: '0077', amount: '60.00', claims: [{ number: 'A-1', paid: '60.00' }] };
  const lines = stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { ...read, warnings: [], errors: [] },
    { ...read, errors: [expect.stringMatching(/^Segment 5 \(CLP\): claim A-1 does not add up/)] },
  ]);
  expect(status).toBe(1);
});

test('prints a table without --json', async () => {
  const { status, stdout } = await inspect('trace,claim,paid,co\n0077,A-1,60,40\n');
  expect(stdout).toMatch(/Trace 0077 .* Amount 60.00\n.*\nA-1 +1 +100.00 +60.00 +40.00/);
  expect(status).toBe(0);
});

test('cannot run on a file that is no remittance', async () => {
  const { status, stderr } = await inspect(FILE.replace('835', '837'), '--json');
  expect(stderr).toMatch(/an X12 837, not an 835/);
  expect(status).toBe(2);
});
