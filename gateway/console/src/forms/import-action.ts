import { DateOrder, type ImportedFragment, type ImportInput } from '@/generated/api';
import type { Operation } from '@/graph/client';
import { base64Of } from '@/graph/files';
import { badInput, type Refusal } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { translated } from '@/locale/translated';
import { type Action, action } from './action';
import { choice, file, type For, hinted, oneOf, optional, text, toggle } from './fields';
import { ENCODINGS } from './encodings';
import { t } from './phrases';

type Upload = { file: File } & Pick<ImportInput, 'sheet' | 'encoding' | 'dateOrder'>;

export const uploadFields = (): For<Upload> => ({
  file: file(),
  sheet: hinted(optional(text(t('sheet'), 100)), t('sheetHint')),
  encoding: hinted(optional(oneOf(t('encoding'), ENCODINGS)), t('onlyIfAsked')),
  dateOrder: hinted(optional(choice(t('dateOrder'), Object.values(DateOrder))), t('onlyIfAsked')),
});

export async function uploadOf({ file, ...options }: Upload): Promise<ImportInput> {
  return { contentBase64: await base64Of(file), ...options };
}

export function problemsOf({ problemCount, problems, warnings }: ImportedFragment): Refusal {
  const listed = problems.map(({ line, column, message }) =>
    joined([t('line', { line }), column, translated(message)]),
  );
  return badInput(
    [t('importProblems', { count: problemCount }), ...listed, ...linesOf(warnings)].join('\n'),
  );
}

/** Uploads a CSV or a workbook. A file with any problem changes nothing, and the dialog lists each by its line. */
export function importAction(
  about: Pick<Action, 'label' | 'permission' | 'explanation'>,
  operation: Operation<{ result: ImportedFragment }, { input: ImportInput }>,
): Action {
  return action({
    ...about,
    fields: () => ({ ...uploadFields(), dryRun: toggle(t('dryRun')) }),
    async run(upload, send) {
      const { result } = await send(operation, { input: await uploadOf(upload) });
      if (result.problemCount > 0) throw problemsOf(result);
      return result;
    },
    outcome: ({ applied, created, updated, unchanged, warnings }) => ({
      message: [
        t(applied ? 'imported' : 'checked', { created, updated, unchanged }),
        ...linesOf(warnings),
      ].join('\n'),
      isPartial: warnings.length > 0,
    }),
  });
}

function linesOf(warnings: string[]): string[] {
  return warnings.length > 0 ? [t('importWarnings', { count: warnings.length }), ...warnings] : [];
}
