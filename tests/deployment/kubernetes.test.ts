import { PROCESS_NAMES } from '@wardledger/cli/ports';
import { readSettings } from '@wardledger/cli/settings';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseAllDocuments } from 'yaml';
import { launchServer, ROOT } from '../support/processes.js';
import { scratchFolder } from '../support/servers.js';

const read = (file: string) =>
  parseAllDocuments(readFileSync(`${ROOT}deploy/kubernetes/${file}`, 'utf8'), { merge: true })
    .map((document) => document.toJS())
    .flatMap((it) => it.items ?? it);

const [{ resources, configMapGenerator }] = read('kustomization.yaml');
const objects = resources.flatMap(read);
const environment = Object.fromEntries(configMapGenerator[0].literals.map((it) => it.split('=')));
const named = (kind: string, name: string) =>
  objects.find((it) => it.kind === kind && it.metadata.name === name);
const containerOf = (name: string) => named('Deployment', name).spec.template.spec.containers[0];

test("every object fits the Kubernetes API's schema", () => {
  expect(objects.length).toBeGreaterThan(2 * PROCESS_NAMES.length);
  for (const object of objects) {
    const { apiVersion, kind } = object;
    const Model = createRequire(import.meta.url)(`kubernetes-models/${apiVersion}/${kind}`)[kind];
    expect(() => new Model(object).validate()).not.toThrow();
  }
});

test.each(SUBGRAPHS)('the address that is set for %s leads to its pods', (name) => {
  const { hostname, port } = new URL(readSettings(environment).subgraphUrls[name]);
  const { selector, ports } = named('Service', hostname).spec;
  expect(named('Deployment', name).spec.template.metadata.labels).toMatchObject(selector);
  expect(ports).toMatchObject([{ port: Number(port), targetPort: 'http' }]);
  expect(containerOf(name).args).toEqual(['run', name, '--port', port]);
  expect(containerOf(name).ports).toContainEqual({ name: 'http', containerPort: Number(port) });
});

test('every part has all three probes, and a running process answers them', async () => {
  const args = containerOf('gateway').args.with(-1, '0');
  const { url } = await launchServer(args, scratchFolder(), environment);
  for (const name of PROCESS_NAMES) {
    const { startupProbe, readinessProbe, livenessProbe } = containerOf(name);
    for (const { httpGet } of [startupProbe, readinessProbe, livenessProbe])
      expect([httpGet.port, (await fetch(url + httpGet.path)).status]).toEqual(['http', 200]);
  }
});
