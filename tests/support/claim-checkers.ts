// The outside checkers of payer claims.
import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describeWith } from './servers.js';

/** `.ci/run` makes this environment. */
const PYTHON = fileURLToPath(new URL('../../node_modules/.pyx12/bin/python', import.meta.url));

/** pyx12's commands exit with 0 whatever they find, so its function is called. It checks no money. */
const CHECK = `
import io, json, logging, sys
import pyx12.params, pyx12.x12n_document

def errors_in(text):
    log = io.StringIO()
    logging.basicConfig(stream=log, level=logging.ERROR, force=True)
    is_valid = pyx12.x12n_document.x12n_document(pyx12.params.params(), io.StringIO(text), None, None)
    return log.getvalue().splitlines() or ([] if is_valid else ['Not valid'])

print(json.dumps([error for text in json.load(sys.stdin) for error in errors_in(text)]))
`;

export const describeWithPyx12 = describeWith(PYTHON, '-c', 'import pyx12');

export const x12Errors = (files: string[]): string[] =>
  JSON.parse(execFileSync(PYTHON, ['-c', CHECK], { input: JSON.stringify(files) }).toString());

let isIndexed = false;

/** Medplum throws on an error, and gives its warnings. */
export function fhirIssues(resource: object) {
  if (!isIndexed)
    for (const part of ['types', 'resources'])
      indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${part}.json`));
  isIndexed = true;
  return validateResource(resource);
}
