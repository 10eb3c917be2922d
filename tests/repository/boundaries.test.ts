import { ROOT } from '../support/processes.js';

const { ESLint } = await globalThis.loadOutsideSandbox('eslint');
const linter = new ESLint({ cwd: ROOT });

/** The rules that the code breaks in that folder. As a test file, it is linted without types. */
async function rulesBroken(folder: string, code: string) {
  const [{ messages }] = await linter.lintText(code, { filePath: `${folder}/probe.test.ts` });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['services/billing', '@wardledger/platform/money', []],
  ['services/billing', '@wardledger/adt', ['wardledger/boundaries']],
  ['services/billing', '../../adt/src/service.js', ['wardledger/boundaries']],
  ['services/billing', 'pg', ['no-restricted-imports']],
  ['platform', '@wardledger/billing', ['wardledger/boundaries']],
])('when %s imports %s, it breaks %j', async (workspace, target, rules) => {
  expect(await rulesBroken(`${workspace}/src`, `import '${target}';`)).toEqual(rules);
});
