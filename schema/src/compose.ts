// The build step that writes the contracts. A conflict between subgraphs fails the build.
import { composeServices } from '@apollo/composition';
import { parse, printSchema } from 'graphql';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { asyncApiDocument } from './asyncapi.js';
import { API_FILE, SUBGRAPHS, subgraphSdl, SUPERGRAPH_FILE } from './graph/index.js';

const result = composeServices(
  // The gateway takes each address from its settings, so none is written here.
  SUBGRAPHS.map((name) => ({ name, url: name, typeDefs: parse(subgraphSdl(name)) })),
);

if (result.errors) {
  for (const error of result.errors) console.error(error.message);
  process.exit(1);
}

const HEADER = '# Generated from schema/graph by `npm run generate`. Do not edit.\n\n';
const api = printSchema(result.schema.toAPISchema().toGraphQLJSSchema());

mkdirSync(new URL('.', SUPERGRAPH_FILE), { recursive: true });
writeFileSync(SUPERGRAPH_FILE, `${HEADER}${result.supergraphSdl}\n`);
writeFileSync(API_FILE, `${HEADER}${api}\n`);

const { version } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
) as { version: string };
writeFileSync(
  new URL('asyncapi.json', API_FILE),
  `${JSON.stringify(asyncApiDocument(version), null, 2)}\n`,
);
