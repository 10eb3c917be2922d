import type { Role } from '@wardledger/platform/auth';
import { json, type Routes } from '@wardledger/platform/http';

/** The ways into the console, beside a token that a person pastes. */
export interface SignIn {
  oidc?: { issuer: string; clientId: string };
  /** Only under `--demo`. */
  demoToken?: (role: Role) => Promise<string>;
}

export function consoleRoutes({ oidc, demoToken }: SignIn): Routes {
  return { 'GET /console/sign-in': () => json(200, { oidc, demo: demoToken !== undefined }) };
}
