import type { Database } from '@wardledger/platform/database';

export interface Sender {
  application: string;
  facility: string;
}

/** The tenant and source that a message belongs to. */
export interface Addressee {
  tenant: string;
  sourceId: string | null;
}

/** Finds the tenant of a sender. A source never changes hands, so an answer is kept for good. */
export class SenderDirectory {
  readonly #known = new Map<string, Addressee>();

  constructor(private readonly database: Database) {}

  /** Null for each sender that no tenant has registered. */
  async find(senders: readonly Sender[]): Promise<(Addressee | null)[]> {
    const strangers = senders.filter((sender) => !this.#known.has(keyOf(sender)));
    if (strangers.length > 0) {
      const sources = await this.database.acrossTenants((tx) =>
        tx.sql<Sender & { tenant: string; id: string }>(
          'SELECT tenant, id, application, facility FROM sources WHERE application = ANY ($1)',
          [strangers.map(({ application }) => application)],
        ),
      );
      for (const source of sources)
        this.#known.set(keyOf(source), { tenant: source.tenant, sourceId: source.id });
    }
    return senders.map((sender) => this.#known.get(keyOf(sender)) ?? null);
  }
}

function keyOf({ application, facility }: Sender): string {
  return JSON.stringify([application, facility]);
}
