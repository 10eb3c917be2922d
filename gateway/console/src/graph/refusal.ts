export interface GraphError {
  message: string;
  extensions?: { code?: string; reason?: string; fields?: string[] };
}

/** Why a request came to nothing, in the shape that every route of the gateway uses. */
export class Refusal extends Error {
  readonly code: string;
  readonly reason: string | undefined;
  readonly fields: string[];

  constructor({ message, extensions }: GraphError) {
    super(message);
    this.code = extensions?.code ?? 'INTERNAL_SERVER_ERROR';
    this.reason = extensions?.reason;
    this.fields = extensions?.fields ?? [];
  }
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal({ message: error instanceof Error ? error.message : String(error) });
}

export function badInput(message: string, ...fields: string[]): Refusal {
  return new Refusal({ message, extensions: { code: 'BAD_USER_INPUT', fields } });
}
