import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/processes.js';

test.each([
  ['services/billing', '@wardledger/platform/money', 0],
  ['services/billing', '@wardledger/adt', 1],
  ['services/billing', '../../adt/src/service.js', 1],
  ['services/billing', 'pg', 1],
  ['platform', '@wardledger/billing', 1],
])('the linter, when %s imports %s, exits with %i', (workspace, target, status) => {
  const args = [
    'node_modules/eslint/bin/eslint.js',
    '--stdin',
    '--stdin-filename',
    `${workspace}/src/probe.test.ts`,
  ];
  expect(
    spawnSync(process.execPath, args, { cwd: ROOT, input: `import '${target}';` }).status,
  ).toBe(status);
});
