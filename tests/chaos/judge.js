// Compares what the graph says with the model, and gives a sentence for each difference.
import { isDeepStrictEqual } from 'node:util';
import { expectedRun, RUN_FIELDS } from './claims.js';
import { isRemitted, paymentCount } from './corrections.js';
import { STOCK } from './hospital.js';
import { expectedBill, expectedFees, unitsGiven } from './model.js';

const sum = (items, valueOf) => items.reduce((total, item) => total + Number(valueOf(item)), 0);

async function everything(graph, list, fields) {
  const all = [];
  for (let after = ''; ;) {
    const { nodes, pageInfo } = await graph(
      `{ ${list}(first: 100 ${after}) { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`,
    );
    all.push(...nodes);
    if (!pageInfo.hasNextPage) return all;
    after = `after: "${pageInfo.endCursor}"`;
  }
}

/** The gaps that staff have been told of. There may be no others. */
async function skippedNumbers(graph) {
  const notices = [
    ...(await everything(graph, 'billingNotifications', 'message')),
    ...(await everything(graph, 'reclamationNotifications', 'message')),
  ];
  return notices
    .flatMap(({ message }) => /are skipped: (.*?)\./.exec(message)?.[1].split(', ') ?? [])
    .flatMap((gap) => {
      const [, series, first, last = first] = /^(\S+-)(\d+)(?: to \S+-(\d+))?$/.exec(gap);
      const prefix = series.replace('FACT-', 'FACT_');
      return Array.from({ length: last - first + 1 }, (_, at) => `${prefix}${Number(first) + at}`);
    });
}

export async function differences({ graph, itemId }, stays, { poisoned, undoneNumbers }) {
  const found = [];
  const compare = (what, actual, expected) => {
    if (!isDeepStrictEqual(actual, expected))
      found.push(`${what}: ${JSON.stringify(actual)}, and not ${JSON.stringify(expected)}`);
  };

  const admissions = await everything(
    graph,
    'admissions',
    'visitNumber balance { total } patient { account { deposit } } runningBill { shares { payer { code } paid } } invoices { number total paid } medicationAdministrations(first: 0) { totalCount }',
  );
  compare('stays', admissions.length, stays.length);
  const byVisit = new Map(admissions.map((it) => [it.visitNumber, it]));
  for (const stay of stays) {
    const it = byVisit.get(`V${stay.number}`);
    const bill = it && {
      charged: Number(it.balance.total),
      invoiced: sum(
        it.invoices.filter(({ number }) => number),
        ({ total }) => total,
      ),
      received: sum(it.invoices, ({ paid }) => paid) + Number(it.patient.account.deposit),
      fromPayer: sum(it.runningBill.shares, ({ payer, paid }) => (payer ? paid : 0)),
      doses: it.medicationAdministrations.totalCount,
    };
    compare(`stay ${stay.number}`, bill, expectedBill(stay));
  }

  const won = stays.filter(({ relief }) => relief > 0);
  const reclamations = await everything(
    graph,
    'reclamations',
    'reference factures { numero totalHt } facturesPartenaires { numeroDossier montantHt }',
  );
  compare('réclamations', reclamations.length, won.length);
  for (const stay of won) {
    const it = reclamations.find(({ reference }) => reference === `R${stay.number}`);
    const billed = it && {
      fees: it.factures.map(({ totalHt }) => Number(totalHt)),
      commissions: it.facturesPartenaires.map(({ montantHt }) => Number(montantHt)),
    };
    compare(`réclamation ${stay.number}`, billed, expectedFees(stay));
  }
  // A facture's number has the minute of its making before its place in the series.
  const factures = reclamations
    .flatMap((it) => it.factures)
    .map(({ numero }) => ({ number: numero.replace(/_\d+_/, '_') }));

  const runs = await everything(graph, 'claimRuns', RUN_FIELDS);
  const checked = stays.filter(({ hasExport }) => hasExport);
  compare('claim runs', runs.length, checked.length);
  for (const expected of checked.map(expectedRun))
    compare(
      `run ${expected.fileName}`,
      runs.find((it) => it.fileName === expected.fileName),
      expected,
    );

  const payments = await everything(graph, 'payments', 'number');
  compare('payments', payments.length, sum(stays, paymentCount));
  const closes = await everything(graph, 'cashierCloses', 'id');
  compare('closes of the till', closes.length, stays.filter(({ isMiskeyed }) => isMiskeyed).length);
  const payerClaims = await everything(graph, 'payerClaims', 'number');
  const remittances = await everything(graph, 'remittances', 'id');
  compare('payer claims', payerClaims.length, sum(stays, isRemitted));
  compare('remittances', remittances.length, sum(stays, isRemitted));
  const numbers = [
    ...admissions.flatMap(({ invoices }) => invoices),
    ...payments,
    ...payerClaims,
    ...factures,
    ...reclamations
      .flatMap((it) => it.facturesPartenaires)
      .map((it) => ({ number: it.numeroDossier })),
  ].flatMap(({ number }) => number ?? []);
  compare(
    'numbers used again',
    numbers.filter((it) => undoneNumbers.includes(it)),
    [],
  );
  numbers.push(...(await skippedNumbers(graph)));
  for (const series of new Set(numbers.map((number) => number.replace(/\d+$/, '')))) {
    const used = numbers
      .filter((it) => it.startsWith(series))
      .map((it) => Number(it.slice(series.length)));
    const wrong = used.sort((left, right) => left - right).find((number, at) => number !== at + 1);
    compare(`the first number out of place in ${series}`, wrong, undefined);
  }

  compare(
    'stock',
    (await graph(`{ inventoryItem(id: "${itemId}") { stock } }`)).stock,
    STOCK - sum(stays, unitsGiven),
  );
  for (const [list, expected] of Object.entries({
    adtDeadLetters: 0,
    'adtReviewFlags(isDoubt: true)': 0,
    pharmacyParkedEvents: 0,
    claimParkedEvents: 0,
    billingParkedEvents: poisoned,
  }))
    compare(list, (await graph(`{ ${list} { totalCount } }`)).totalCount, expected);
  return found;
}
