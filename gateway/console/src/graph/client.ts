import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { t } from '@/locale/words';
import { forgetToken, freshToken, token } from '@/sign-in/token';
import { type GraphError, Refusal } from './refusal';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & {
  toString(): string;
};

export type Send = <Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
) => Promise<Data>;

export interface Answer<Data> {
  data: Data;
  /** One subgraph failed, and the others answered. */
  gap: Refusal | null;
}

const unreachable = (): GraphError => ({
  message: t('unreachable'),
  extensions: { code: 'UNAVAILABLE' },
});

function refusalOf([error = unreachable()]: GraphError[] = [], bearer = token.value): Refusal {
  const refusal = new Refusal(error);
  // A request that was under way when the person signed out, or in again, is no news to them.
  if (refusal.code === 'UNAUTHENTICATED' && bearer && bearer === token.value) forgetToken(refusal);
  return refusal;
}

/** Any request to the gateway, with the person's token. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  const bearer = await freshToken();
  if (bearer) headers.set('authorization', `Bearer ${bearer}`);
  const response = await fetch(path, { ...init, headers }).catch(() => Promise.reject(refusalOf()));
  if (response.ok) return response;
  // A proxy in front of the gateway may answer with a page of its own.
  const { errors } = (await response.json().catch(() => ({}))) as { errors?: GraphError[] };
  throw refusalOf(errors, bearer);
}

export async function ask<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  headers: Record<string, string> = {},
): Promise<Answer<Data>> {
  const response = await request('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query: operation.toString(), variables }),
  });
  const { data, errors } = (await response.json()) as { data?: Data | null; errors?: GraphError[] };
  if (!data || (errors && Object.values(data).every((field) => field === null)))
    throw refusalOf(errors);
  return { data, gap: errors ? refusalOf(errors) : null };
}

export const read: Send = async (operation, variables) => (await ask(operation, variables)).data;

/** A sender for one intention of a person: however often it sends an operation, it happens once. */
export function sendOnce(): Send {
  // Not `randomUUID`, which a page served over plain HTTP does not have.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return async (operation, variables) => {
    const name = /mutation (\w+)/.exec(operation.toString())?.[1];
    return (await ask(operation, variables, { 'idempotency-key': `${key}/${name}` })).data;
  };
}
