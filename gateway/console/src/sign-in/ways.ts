import type { UserManager } from 'oidc-client-ts';
import { request } from '@/graph/client';
import { token } from './token';

export interface Issuer {
  issuer: string;
  clientId: string;
}

/** How this gateway lets people in, beside a pasted token. */
export interface Ways {
  oidc?: Issuer;
  demoRoles: string[];
}

export async function waysIn(): Promise<Ways> {
  return (await (await request('/console/sign-in')).json()) as Ways;
}

export async function demoToken(role: string): Promise<string> {
  const response = await request('/console/demo-token', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ role }),
  });
  return ((await response.json()) as { token: string }).token;
}

/** The authorization code flow with PKCE. A refresh token, if the issuer gives one, renews it. */
export async function oidcClient({ issuer, clientId }: Issuer): Promise<UserManager> {
  const { UserManager } = await import('oidc-client-ts');
  const client = new UserManager({
    authority: issuer,
    client_id: clientId,
    redirect_uri: `${location.origin}/`,
    post_logout_redirect_uri: `${location.origin}/`,
    scope: 'openid profile',
  });
  client.events.addUserLoaded((user) => void (token.value = user.access_token));
  // Reading the stored user is what sets the timer for renewal after a reload.
  await client.getUser();
  return client;
}
