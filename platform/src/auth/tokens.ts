import { errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { forbidden, type Refusal, unauthenticated, unavailable } from '../errors/index.js';
import { text } from '../input/index.js';
import { isRole, mayDo, type Permission, type Role } from './roles.js';

export interface Caller {
  userId: string;
  name: string;
  tenant: string;
  roles: Role[];
}

/** Turns an `Authorization` header into the caller, or refuses it. */
export type Authenticate = (authorization: string | undefined) => Promise<Caller>;

export const tenantName = text(100);

/** An issuer's clock may be this far ahead. No such grace is given once a token has expired. */
const EARLY_SECONDS = 30;

const claims = z.object({
  sub: text(255),
  name: text(255).optional(),
  tenant: tenantName,
  roles: z.array(z.string()),
});

export function authenticator(
  getKey: JWTVerifyGetKey,
  expected: { issuer?: string; audience?: string },
): Authenticate {
  return async (authorization) => {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (!token) throw tokenMissing();

    const { payload } = await jwtVerify(token, getKey, {
      ...expected,
      requiredClaims: ['exp'],
      clockTolerance: EARLY_SECONDS,
    }).catch((error: unknown) => Promise.reject(refusalFor(error)));
    if (Number(payload.exp) * 1000 <= Date.now()) throw tokenExpired();
    const { data } = claims.safeParse(payload);
    if (!data)
      throw unauthenticated('TOKEN_INVALID', 'The token must carry sub, tenant and roles.');

    const { sub, name = sub, tenant, roles } = data;
    // An issuer's tokens may carry roles that are meant for other products.
    return { userId: sub, name, tenant, roles: roles.filter(isRole) };
  };
}

export function tokenMissing(): Refusal {
  return unauthenticated(
    'TOKEN_MISSING',
    'Send a token in the header "Authorization: Bearer TOKEN".',
  );
}

export function requirePermission(caller: Caller, permission: Permission): void {
  if (mayDo(caller.roles, permission)) return;
  throw forbidden('PERMISSION_MISSING', `Your roles do not have the permission ${permission}.`);
}

function tokenExpired(): Refusal {
  return unauthenticated('TOKEN_EXPIRED', 'The token has expired.');
}

function refusalFor(error: unknown): Refusal {
  if (error instanceof errors.JWTExpired) return tokenExpired();
  // jose throws its base class when the key server answers with anything but a key set.
  const keysUnreachable =
    !(error instanceof errors.JOSEError) ||
    ['ERR_JOSE_GENERIC', 'ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID'].includes(error.code);
  return keysUnreachable
    ? unavailable('KEYS_UNAVAILABLE', 'The signing keys cannot be fetched. Try again.', error)
    : unauthenticated('TOKEN_INVALID', 'The token is not valid.');
}
