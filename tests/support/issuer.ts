import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { atEnd } from './servers.js';

const HOUR_SECONDS = 3600;

const USUAL = {
  /** Below zero, the token of a sign-in has expired by the time that it is given. */
  firstLifetimeSeconds: HOUR_SECONDS,
  refresh: 'none' as 'none' | 'honoured' | 'refused',
  offersSignOut: false,
};

/**
 * An OIDC issuer that lets one person in without asking. It does check the PKCE proof, and takes
 * each refresh token once.
 */
export async function standInIssuer(person: object) {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  let habits = USUAL;
  let heard: string[] = [];
  let challenge: string | null;
  let asked: Record<string, string> = {};
  let refreshToken: string | undefined;
  let idToken: string | undefined;

  const sign = (claims: object, lifetimeSeconds = HOUR_SECONDS) =>
    new SignJWT({ ...claims })
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuer(url)
      .setExpirationTime(Math.floor(Date.now() / 1000) + lifetimeSeconds)
      .sign(privateKey);

  async function grant(lifetimeSeconds: number) {
    refreshToken = habits.refresh === 'none' ? undefined : randomUUID();
    idToken = await sign(person, lifetimeSeconds);
    return {
      access_token: idToken,
      id_token: idToken,
      refresh_token: refreshToken,
      token_type: 'Bearer',
      expires_in: Math.max(0, lifetimeSeconds),
    };
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url!, url);
    const sendTo = (location: string) => response.writeHead(302, { location }).end();
    const answer = (body: object, status = 200) =>
      response
        .writeHead(status, {
          'content-type': 'application/json',
          'access-control-allow-origin': '*',
        })
        .end(JSON.stringify(body));
    const refuse = () => answer({ error: 'invalid_grant' }, 400);

    if (pathname === '/keys') return answer({ keys: [await exportJWK(publicKey)] });
    if (pathname === '/authorize') {
      challenge = query.get('code_challenge');
      asked = Object.fromEntries(query);
      return sendTo(`${query.get('redirect_uri')}?code=c1&state=${query.get('state')}`);
    }
    if (pathname === '/sign-out') {
      if (query.get('id_token_hint') === idToken) heard.push('sign_out');
      return sendTo(query.get('post_logout_redirect_uri')!);
    }
    if (pathname !== '/token')
      return answer({
        issuer: url,
        jwks_uri: `${url}/keys`,
        authorization_endpoint: `${url}/authorize`,
        token_endpoint: `${url}/token`,
        end_session_endpoint: habits.offersSignOut ? `${url}/sign-out` : undefined,
      });

    const form = new URLSearchParams(await text(request));
    heard.push(form.get('grant_type')!);
    if (form.has('refresh_token')) {
      const isGood = habits.refresh === 'honoured' && form.get('refresh_token') === refreshToken;
      return isGood ? answer(await grant(HOUR_SECONDS)) : refuse();
    }
    const proof = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    return proof === challenge ? answer(await grant(habits.firstLifetimeSeconds)) : refuse();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    url,
    sign,
    /** The parameters of the latest sign-in. */
    asked: () => asked,
    /** Gives the list that the grants and sign-outs asked of it go on from now. */
    behave(changes: Partial<typeof USUAL> = {}) {
      habits = { ...USUAL, ...changes };
      return (heard = []);
    },
  };
}
