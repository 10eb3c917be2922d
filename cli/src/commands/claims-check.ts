import {
  asCsvRow,
  asJson,
  type Choice,
  type Claim,
  CodeTable,
  CSV_HEADER,
  type Finding,
  judgeWith,
  readCodeTable,
  readExport,
  requireWithinLimit,
  ruleNamed,
  RULES,
  SAMPLE_WARNING,
  todayInQuebec,
} from '@wardledger/claims/check';
import { SetupError } from '@wardledger/platform/errors';
import { displayMoney } from '@wardledger/platform/money';
import { type SheetOptions, Warnings, writeRows } from '@wardledger/platform/tables';
import { isDay } from '@wardledger/platform/time';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { openFile, reading, type TableFlags, tableOptionsOf } from '../files.js';
import { aligned, printable, printAll, progressBar } from '../terminal.js';

interface Options extends TableFlags {
  codes?: string;
  codesSheet?: string;
  format: 'table' | 'json' | 'csv';
  rule?: string[];
  allRules?: true;
  parameters?: string;
  today?: string;
}

export default async function claimsCheck(file: string, options: Options): Promise<ExitStatus> {
  const { today = todayInQuebec(new Date()) } = options;
  if (!isDay(today)) throw new SetupError('Give --today a date, written YYYY-MM-DD.');
  if (options.codesSheet !== undefined && options.codes === undefined)
    throw new SetupError('--codes-sheet needs --codes.');
  const table = tableOptionsOf(options);
  const warnings = new Warnings();
  const codes =
    options.codes === undefined
      ? await CodeTable.sample()
      : await reading(options.codes, (path) =>
          readCodes(path, { ...table, sheet: options.codesSheet }, warnings),
        );
  const judge = judgeWith(await choicesOf(options), { codes, today });
  const { claims, problems } = await reading(file, () => readClaims(file, table, warnings));

  const counts = { ERROR: 0, WARNING: 0, INFO: 0 };
  function* findings(): Generator<Finding> {
    for (const some of [problems, judge.findingsOn(claims)]) {
      for (const finding of some) {
        counts[finding.severity]++;
        yield finding;
      }
    }
  }
  await printAll(WRITERS[options.format](findings()));

  if (codes.isSample) console.error(`Warning: ${SAMPLE_WARNING} Give one with --codes.`);
  for (const warning of [...judge.warnings, ...warnings.list()])
    console.error(`Warning: ${printable(warning)}`);
  if (judge.rulesOff.length > 0)
    console.error(`Rules that were off: ${judge.rulesOff.join(', ')}.`);
  console.error(
    `Claims: ${claims.length}. Errors: ${counts.ERROR}. Warnings: ${counts.WARNING}. Passes: ${counts.INFO}.`,
  );
  return counts.ERROR + counts.WARNING === 0 ? EXIT.done : EXIT.foundProblems;
}

async function readClaims(
  file: string,
  options: SheetOptions,
  warnings: Warnings,
): Promise<{ claims: Claim[]; problems: Finding[] }> {
  const { size, open } = await openFile(file, requireWithinLimit);
  const bar = progressBar(size);
  const all = { claims: [] as Claim[], problems: [] as Finding[] };
  try {
    for await (const { claims, problems } of readExport(
      () => bar.follow(open()),
      options,
      warnings,
    )) {
      for (const claim of claims) all.claims.push(claim);
      for (const problem of problems) all.problems.push(problem);
    }
  } finally {
    bar.clear();
  }
  return all;
}

async function readCodes(
  file: string,
  options: SheetOptions,
  warnings: Warnings,
): Promise<CodeTable> {
  const { open } = await openFile(file, requireWithinLimit);
  const { rows, problems, warnings: own } = await readCodeTable(open, options);
  for (const warning of own) warnings.add(`In the code table: ${warning}`, 'codes');
  const listed = problems
    .slice(0, 10)
    .map(({ line, message }) => printable(`line ${line}: ${message}`));
  if (listed.length > 0)
    throw new Error(
      `${listed.join(' ')}${problems.length > listed.length ? ` There are ${problems.length} in all.` : ''}`,
    );
  if (rows.length === 0) throw new Error('it has no codes.');
  return new CodeTable(rows.map(({ value }) => value));
}

/** The rules to run. Giving parameters for a rule also turns it on. */
async function choicesOf({ rule = [], allRules, parameters: file }: Options): Promise<Choice[]> {
  const readJson = async (path: string): Promise<Record<string, object>> => ({
    ...(JSON.parse(new TextDecoder().decode(await readFile(path))) as object),
  });
  const parameters = file === undefined ? {} : await reading(file, readJson);
  const ids = [...(allRules ? RULES.map(({ id }) => id) : rule), ...Object.keys(parameters)];
  return ids.map((id) => ({
    ruleId: ruleNamed(id).id,
    enabled: true,
    parameters: parameters[id] ?? {},
  }));
}

const WRITERS: Record<Options['format'], (findings: Iterable<Finding>) => Iterable<string>> = {
  *json(findings) {
    const runId = randomUUID();
    let separator = '';
    yield '{"findings":[';
    for (const finding of findings) {
      yield `${separator}\n${JSON.stringify(asJson(finding, runId))}`;
      separator = ',';
    }
    yield '\n]}\n';
  },

  *csv(findings) {
    yield writeRows([CSV_HEADER]);
    for (const finding of findings) yield writeRows([asCsvRow(finding)]);
  },

  /** Passes are only counted. */
  *table(findings) {
    const totals = new Map<string, { cells: string[]; count: number; impact: number }>();
    for (const {
      ruleId,
      scenario,
      severity,
      code,
      message,
      solution,
      monetaryImpact,
      affectedRecords,
      ruleData,
    } of findings) {
      const cells = [ruleId, scenario, severity.toLowerCase(), code ?? '-'];
      const { count = 0, impact = 0 } = totals.get(cells.join()) ?? {};
      totals.set(cells.join(), { cells, count: count + 1, impact: impact + monetaryImpact });
      if (severity === 'INFO') continue;
      const lines =
        affectedRecords.slice(0, 12).join(', ').replaceAll('line-', '') +
        (affectedRecords.length > 12 ? ', ...' : '');
      const details = [message, ruleData.cause, solution].filter(
        (text) => typeof text === 'string',
      );
      yield `${severity.toLowerCase()}  ${ruleId} ${scenario}  line ${printable(lines)}\n${details.map((text) => `  ${printable(text)}\n`).join('')}\n`;
    }
    const rows = [...totals]
      .sort()
      .map(([, { cells, count, impact }]) => [...cells, String(count), displayMoney(impact)]);
    if (rows.length > 0)
      yield `${aligned([['Rule', 'Scenario', 'Severity', 'Code', 'Count', 'Impact ($)'], ...rows]).join('\n')}\n`;
  },
};
