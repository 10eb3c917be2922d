import {
  asCsvRow,
  asJson,
  type Choice,
  type Claim,
  CODE_TABLE,
  CodeTable,
  CSV_HEADER,
  type Finding,
  judgeWith,
  readExport,
  requireWithinLimit,
  ruleNamed,
  RULES,
  SAMPLE_WARNING,
  todayInQuebec,
} from '@wardledger/claims/check';
import { SetupError } from '@wardledger/platform/errors';
import { displayMoney } from '@wardledger/platform/money';
import { type DateOrder, readSheet, writeRows } from '@wardledger/platform/tables';
import { isDay } from '@wardledger/platform/time';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { openFile, reading } from '../files.js';
import { aligned, printable, printAll, progressBar } from '../terminal.js';

interface Options {
  codes?: string;
  format: 'table' | 'json' | 'csv';
  rule?: string[];
  allRules?: true;
  parameters?: string;
  dateOrder?: 'day-first' | 'month-first';
  today?: string;
}

export default async function claimsCheck(file: string, options: Options): Promise<ExitStatus> {
  const { today = todayInQuebec(new Date()), dateOrder } = options;
  if (!isDay(today)) throw new SetupError('Give --today a date, written YYYY-MM-DD.');
  const codes =
    options.codes === undefined
      ? await CodeTable.sample()
      : await reading(options.codes, readCodes);
  const judge = judgeWith(await choicesOf(options), { codes, today });
  const { claims, problems } = await reading(file, () =>
    readClaims(file, dateOrder ? (dateOrder === 'day-first' ? 'DAY_FIRST' : 'MONTH_FIRST') : null),
  );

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
  for (const warning of judge.warnings) console.error(`Warning: ${printable(warning)}`);
  console.error(
    `Claims: ${claims.length}. Errors: ${counts.ERROR}. Warnings: ${counts.WARNING}. Passes: ${counts.INFO}.`,
  );
  return counts.ERROR + counts.WARNING === 0 ? EXIT.done : EXIT.foundProblems;
}

async function readClaims(
  file: string,
  dateOrder: DateOrder | null,
): Promise<{ claims: Claim[]; problems: Finding[] }> {
  const { size, open } = await openFile(file, requireWithinLimit);
  const bar = progressBar(size);
  const all = { claims: [] as Claim[], problems: [] as Finding[] };
  try {
    for await (const { claims, problems } of readExport(() => bar.follow(open()), dateOrder)) {
      for (const claim of claims) all.claims.push(claim);
      for (const problem of problems) all.problems.push(problem);
    }
  } finally {
    bar.clear();
  }
  return all;
}

async function readCodes(file: string): Promise<CodeTable> {
  const { rows, problems } = await readSheet(
    (await openFile(file, requireWithinLimit)).open,
    CODE_TABLE,
  );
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
      yield `${severity.toLowerCase()}  ${ruleId} ${scenario}  line ${lines}\n${details.map((text) => `  ${printable(text)}\n`).join('')}\n`;
    }
    const rows = [...totals]
      .sort()
      .map(([, { cells, count, impact }]) => [...cells, String(count), displayMoney(impact)]);
    if (rows.length > 0)
      yield `${aligned([['Rule', 'Scenario', 'Severity', 'Code', 'Count', 'Impact ($)'], ...rows]).join('\n')}\n`;
  },
};
