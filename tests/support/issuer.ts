import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { atEnd } from './servers.js';

/** An OIDC issuer that lets one person in without asking, and does check the PKCE proof. */
export async function standInIssuer(person: object) {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  let challenge: string | null;

  const server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url!, url);
    const answer = (body: object, status = 200) =>
      response
        .writeHead(status, {
          'content-type': 'application/json',
          'access-control-allow-origin': '*',
        })
        .end(JSON.stringify(body));

    if (pathname === '/keys') return answer({ keys: [await exportJWK(publicKey)] });
    if (pathname === '/authorize') {
      challenge = query.get('code_challenge');
      const location = `${query.get('redirect_uri')}?code=c1&state=${query.get('state')}`;
      return response.writeHead(302, { location }).end();
    }
    if (pathname !== '/token')
      return answer({
        issuer: url,
        authorization_endpoint: `${url}/authorize`,
        token_endpoint: `${url}/token`,
      });

    const verifier = new URLSearchParams(await text(request)).get('code_verifier') ?? '';
    if (createHash('sha256').update(verifier).digest('base64url') !== challenge)
      return answer({ error: 'invalid_grant' }, 400);
    const token = await new SignJWT({ ...person })
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuer(url)
      .setExpirationTime('1h')
      .sign(privateKey);
    return answer({ access_token: token, id_token: token, token_type: 'Bearer', expires_in: 3600 });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return url;
}
