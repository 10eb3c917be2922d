// The authorization code flow with PKCE. It is loaded only where an issuer is set.
import { ErrorResponse, type User, UserManager } from 'oidc-client-ts';
import { askOtherTabs } from './tabs';
import { keepRenewed, renewWith, signInWith, signOutEverywhere, token } from './token';
import type { Issuer } from './ways';

const RENEW_AHEAD_SECONDS = 30;

export interface IssuerSession {
  goToIssuer(fromPath: string): Promise<void>;
  /** In a window of its own. This page stays, so what was typed in it need be stored nowhere. */
  signInBeside(): Promise<void>;
  /** Takes the issuer's answer from the page's address, and gives the path where the person was. */
  comeBack(): Promise<string | undefined>;
  signOut(): Promise<void>;
}

export function sessionWith({ issuer, clientId, scope, audience }: Issuer): IssuerSession {
  const client = new UserManager({
    authority: issuer,
    client_id: clientId,
    redirect_uri: `${location.origin}/`,
    post_logout_redirect_uri: `${location.origin}/`,
    scope,
    // Without it Auth0 gives an opaque token. Others ignore what they do not know (RFC 6749, 3.1).
    extraQueryParams: audience ? { audience } : undefined,
    // Its timer does nothing for a token that ran out while the computer slept. With no refresh
    // token it opens a frame, which the page's policy forbids.
    automaticSilentRenew: false,
  });

  async function dueUser(): Promise<User | undefined> {
    const user = await client.getUser();
    if (!user?.refresh_token || user.access_token !== token.value) return undefined;
    return (user.expires_in ?? Infinity) > RENEW_AHEAD_SECONDS ? undefined : user;
  }

  async function renew(): Promise<void> {
    // Another tab may have renewed it while this one waited its turn.
    await askOtherTabs();
    const user = await dueUser();
    if (!user) return;
    try {
      const renewed = await client.signinSilent();
      // The person may have signed out in the meantime.
      if (renewed && user.access_token === token.value) keepRenewed(renewed.access_token);
      else if (!token.value) await client.removeUser();
    } catch (error) {
      // The old token serves while it lasts. An issuer that did not answer is asked again.
      if (error instanceof ErrorResponse) await client.removeUser();
    }
  }

  renewWith(async () => {
    if (await dueUser()) await navigator.locks.request('wardledger.renewal', renew);
  });

  return {
    goToIssuer: (fromPath) => client.signinRedirect({ state: fromPath }),

    async signInBeside() {
      signInWith((await client.signinPopup()).access_token);
    },

    async comeBack() {
      const address = location.href;
      history.replaceState(history.state, '', '/#/');
      const user = await client.signinCallback(address);
      // In a window of its own, the answer goes to the page that opened it.
      if (!user) return undefined;
      signInWith(user.access_token);
      return typeof user.state === 'string' ? user.state : '/';
    },

    async signOut() {
      const user = await client.getUser();
      signOutEverywhere();
      // An issuer need not offer a way to sign out. The person is then out of the console only.
      if (user) await client.signoutRedirect({ id_token_hint: user.id_token }).catch(() => null);
    },
  };
}
