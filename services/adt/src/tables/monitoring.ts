import { table } from '@wardledger/platform/database';

/** When a source last showed each sign of life, to any process. Its id is the source's. */
export interface Pulse {
  id: string;
  receivedAt: Date | null;
  connectedAt: Date | null;
  slowAt: Date | null;
}

export const Pulses = table<Pulse>('pulses', {
  id: 'id',
  receivedAt: 'instant',
  connectedAt: 'instant',
  slowAt: 'instant',
});

export function laterOf(id: string, ...pulses: (Partial<Pulse> | undefined | null)[]): Pulse {
  const latest = (sign: Exclude<keyof Pulse, 'id'>): Date | null =>
    pulses
      .map((it) => it?.[sign] ?? null)
      .reduce((last, next) => (last && (!next || last > next) ? last : next), null);
  return {
    id,
    receivedAt: latest('receivedAt'),
    connectedAt: latest('connectedAt'),
    slowAt: latest('slowAt'),
  };
}

export interface Alert {
  id: string;
  kind: 'FEED_SILENT' | 'DEAD_LETTER_BACKLOG' | 'HL7_DISCONNECTED' | 'PROCESSING_SLOW';
  sourceId: string | null;
  message: string;
  raisedAt: Date;
  clearedAt: Date | null;
}

export const Alerts = table<Alert>('alerts', {
  id: 'id',
  kind: 'text',
  sourceId: 'id',
  message: 'text',
  raisedAt: 'instant',
  clearedAt: 'instant',
});
