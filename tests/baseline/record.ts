// `npm run baseline`, at a release. It runs under jest for the sake of the tests' servers and clients.
import { API_FILE, SUBGRAPHS } from '@wardledger/schema/graph';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { openBusyHospital } from '../support/every-record.js';
import { startTestSystem } from '../support/system.js';
import { BASELINE, CLAIMS_SECRET, dump, READ_BACK, STORED_DATA } from './stored-data.js';

const { version } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

test(`records the contracts and the stored data of ${version}`, async () => {
  mkdirSync(BASELINE, { recursive: true });
  for (const file of ['api.graphql', 'asyncapi.json'])
    copyFileSync(new URL(file, API_FILE), new URL(file, BASELINE));

  // What a release stored is history. Only a new version adds to it.
  const folder = new URL(`${version}/`, STORED_DATA);
  if (existsSync(folder)) return;

  const system = await startTestSystem({ environment: { CLAIMS_SECRET } });
  const hospital = await openBusyHospital(system);
  await system.runJobs('claims');
  const { data, errors } = await hospital.raw(READ_BACK);
  expect(errors).toBeUndefined();

  mkdirSync(folder, { recursive: true });
  const answer = JSON.stringify({ tenant: hospital.tenant, query: READ_BACK, data }, null, 2);
  writeFileSync(new URL('answer.json', folder), `${answer}\n`);
  for (const service of SUBGRAPHS)
    writeFileSync(new URL(`${service}.sql`, folder), await dump(system.urlOf(service)));
});
