import type { ImportedFragment, ImportInput } from '@/generated/api';
import type { Operation } from '@/graph/client';
import { base64Of } from '@/graph/files';
import { badInput } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { type Action, action } from './action';
import { file, toggle } from './fields';
import { t } from './phrases';

/** Uploads a CSV. A file with any problem changes nothing, and the dialog lists each by its line. */
export function importAction(
  about: Pick<Action, 'label' | 'permission' | 'explanation'>,
  operation: Operation<{ result: ImportedFragment }, { input: ImportInput }>,
): Action {
  return action({
    ...about,
    fields: () => ({ file: file(), dryRun: toggle(t('dryRun')) }),
    async run({ file, dryRun }, send) {
      const { result } = await send(operation, {
        input: { contentBase64: await base64Of(file), dryRun },
      });
      if (result.problemCount === 0) return result;
      const problems = result.problems.map(({ line, column, message }) =>
        joined([t('line', { line }), column, message]),
      );
      throw badInput([t('importProblems', { count: result.problemCount }), ...problems].join('\n'));
    },
    outcome: ({ applied, created, updated, unchanged }) => ({
      message: t(applied ? 'imported' : 'checked', { created, updated, unchanged }),
    }),
  });
}
