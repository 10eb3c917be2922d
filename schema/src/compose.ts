// The build step that composes the subgraphs. A conflict between them fails the build.
import { composeServices } from '@apollo/composition';
import { parse, printSchema } from 'graphql';
import { mkdirSync, writeFileSync } from 'node:fs';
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
