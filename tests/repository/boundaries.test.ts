import { ROOT } from '../support/processes.js';

const { ESLint } = await globalThis.loadOutsideSandbox('eslint');
const linter = new ESLint({ cwd: ROOT });

/** What the linter says of the code in that folder. As a test file, it is linted without types. */
async function lint(folder: string, code: string) {
  const [{ messages }] = await linter.lintText(code, { filePath: `${folder}/probe.test.ts` });
  return messages;
}

test.each([
  ['services/billing', '@wardledger/platform/money', []],
  ['services/billing', '@wardledger/adt', ['wardledger/boundaries']],
  ['services/billing', '../../adt/src/service.js', ['wardledger/boundaries']],
  ['services/billing', 'pg', ['no-restricted-imports']],
  ['platform', '@wardledger/billing', ['wardledger/boundaries']],
])('when %s imports %s, it breaks the rules %j', async (workspace, target, rules) => {
  const messages = await lint(`${workspace}/src`, `import '${target}';`);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});

describe('inside a service', () => {
  const UPWARD = 'src/tables may not import src/features, which is above it.';
  const UNLISTED = 'src/unlisted has no place in services/pharmacy/layers.json.';

  test.each([
    ['features/doses', "import '../../tables/doses.js';", []],
    ['tables', "import '../features/doses/resolvers.js';", [UPWARD]],
    ['tables', "import type { A } from '../features/doses/a.js'; export type B = A;", [UPWARD]],
    ['tables', "export type { A } from '../features/doses/a.js';", [UPWARD]],
    ['tables', "export type B = import('../features/doses/a.js').A;", [UPWARD]],
    ['unlisted', "import '../tables/doses.js';", [UNLISTED]],
    ['features/doses', "import '../../unlisted/a.js';", [UNLISTED]],
  ])('in %s, of `%s` the linter says %j', async (folder, code, expected) => {
    const messages = await lint(`services/pharmacy/src/${folder}`, code);
    expect(messages.map(({ ruleId, message }) => [ruleId, message])).toEqual(
      expected.map((message) => ['wardledger/layers', message]),
    );
  });
});
