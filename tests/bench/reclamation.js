// A transition to FACTURATION, with two partners, beside a plain transition of the same réclamation.
import { median, percentile, print, timed } from './measure.js';
import { withServer } from './serve.js';

const [WARM_UP, ROUNDS] = [50, 200];

await withServer(async ({ graph }) => {
  const create = async (name, fields) =>
    (await graph(`mutation { ${name}(input: { ${fields} }) { id } }`)).id;
  const clientId = await create('clientCreate', 'name: "C", tauxHonoraires: 30');
  const share = async (rate) =>
    `{ apporteurAffaireId: "${await create('apporteurAffaireCreate', 'name: "A"')}", tauxCommission: ${rate} }`;
  const siteId = await create(
    'siteCreate',
    `clientId: "${clientId}", name: "S", apporteurs: [${await share(10)}, ${await share(5)}]`,
  );
  const move = (id, to) =>
    timed(() =>
      graph(
        'mutation ($id: ID!, $to: ReclamationStatus!) { reclamationTransition(id: $id, to: $to) { status } }',
        { id, to },
      ),
    );

  const [plain, billing] = [[], []];
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const id = await create(
      'reclamationCreate',
      `siteId: "${siteId}", type: TF, montantAttendu: 2500, degrevement: 2500`,
    );
    const filed = await move(id, 'DEPOSEE');
    await graph('mutation ($id: ID!) { reclamationApprove(id: $id) { id } }', { id });
    const billed = await move(id, 'FACTURATION');
    if (round < 0) continue;
    plain.push(filed);
    billing.push(billed);
  }

  const show = (times) =>
    `median ${median(times).toFixed(1)} ms, p95 ${percentile(times, 0.95).toFixed(1)} ms`;
  print('a plain transition', show(plain));
  print('FACTURATION', show(billing));
  print(
    'FACTURATION against it (at most 3x, and +200 ms)',
    `${(median(billing) / median(plain)).toFixed(2)}x, +${(median(billing) - median(plain)).toFixed(1)} ms`,
  );
});
