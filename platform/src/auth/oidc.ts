import { createRemoteJWKSet, errors } from 'jose';
import { sleep } from '../lifecycle/index.js';
import { type Authenticate, authenticator } from './tokens.js';

/**
 * The least time between two fetches of the issuer's keys, however many tokens name an unknown key.
 */
const COOLDOWN_MS = 1000;

/** How long a key that the issuer has withdrawn may still be trusted. */
const KEYS_LIFETIME_MS = 10 * 60_000;

export function oidcAuthenticator(oidc: {
  jwksUrl: string;
  issuer?: string;
  audience?: string;
}): Authenticate {
  const { jwksUrl, ...expected } = oidc;
  const keys = createRemoteJWKSet(new URL(jwksUrl), {
    cooldownDuration: COOLDOWN_MS,
    cacheMaxAge: KEYS_LIFETIME_MS,
  });

  return authenticator(async (header, token) => {
    const mayBeStale = keys.coolingDown;
    try {
      return await keys(header, token);
    } catch (error) {
      if (!mayBeStale || !(error instanceof errors.JWKSNoMatchingKey)) throw error;
      // The key may be newer than the last fetch. A short wait beats signing a person out. A timer
      // can fire a millisecond early, hence the margin.
      await sleep(COOLDOWN_MS + 10);
      return keys(header, token);
    }
  }, expected);
}
