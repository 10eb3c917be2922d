import { SUBGRAPHS } from '@wardledger/schema/graph';

export const PROCESS_NAMES = ['gateway', ...SUBGRAPHS] as const;
export type ProcessName = (typeof PROCESS_NAMES)[number];

export const DEFAULT_PORTS: Record<ProcessName, number> = {
  gateway: 4000,
  adt: 4001,
  pharmacy: 4002,
  billing: 4003,
  claims: 4004,
  reclamation: 4005,
};

export const DEFAULT_MLLP_PORT = 7777;
