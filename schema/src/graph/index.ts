import { readdirSync, readFileSync } from 'node:fs';

export const SUBGRAPHS = ['adt', 'pharmacy', 'billing', 'claims', 'reclamation'] as const;
export type SubgraphName = (typeof SUBGRAPHS)[number];

const root = new URL('../../', import.meta.url);

export const SUPERGRAPH_FILE = new URL('generated/supergraph.graphql', root);
export const API_FILE = new URL('generated/api.graphql', root);

/** A subgraph's SDL: the shared definitions, then the files of its own folder. */
export function subgraphSdl(name: SubgraphName): string {
  return ['shared', name]
    .map((folder) => new URL(`graph/${folder}/`, root))
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => file.endsWith('.graphql'))
        .sort()
        .map((file) => readFileSync(new URL(file, folder), 'utf8')),
    )
    .join('\n');
}

export function supergraphSdl(): string {
  return readFileSync(SUPERGRAPH_FILE, 'utf8');
}
