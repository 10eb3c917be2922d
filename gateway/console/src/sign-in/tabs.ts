// One person is signed in to the browser, in all its tabs.
//
// Each tab keeps the token in its own `sessionStorage`, and a new tab asks the open ones for it, so
// nothing secret is in `localStorage` or a cookie. But a browser can bring back a closed tab with
// its storage. So a token counts only while a session cookie still has the mark of its sign-in:
// signing out removes that cookie, and so does closing the browser.

export const TOKEN = 'wardledger.token';
const MARK = 'wardledger.mark';
/** With the issuer's library's own record, which has the refresh token. */
const isShared = (key: string): boolean =>
  key === TOKEN || key === MARK || key.startsWith('oidc.user:');

/** Cookies are shared by all ports of a host. */
const COOKIE = `wardledger-session${location.port}`;

/** A tab that answers later than this is still heard. */
const PATIENCE_MS = 400;

type Session = Record<string, string>;
type Message = { type: 'asking' } | { type: 'telling'; session: Session } | { type: 'ended' };

const channel = new BroadcastChannel('wardledger.session');
const post = (message: Message): void => channel.postMessage(message);

const markOfBrowser = (): string | undefined =>
  new RegExp(`(?:^|; )${COOKIE}=([^;]+)`).exec(document.cookie)?.[1];

const ownSession = (): Session =>
  Object.fromEntries(Object.entries<string>(sessionStorage).filter(([key]) => isShared(key)));

function replaceSession(session: Session): void {
  for (const key of Object.keys(ownSession())) sessionStorage.removeItem(key);
  for (const [key, value] of Object.entries(session)) sessionStorage.setItem(key, value);
}

const isOutlived = (): boolean => {
  const mark = sessionStorage.getItem(MARK);
  return mark !== null && mark !== markOfBrowser();
};

/** After a renewal, whose refresh token is the only one that the issuer still takes. */
export function tellOtherTabs(): void {
  if (sessionStorage.getItem(TOKEN) && !isOutlived())
    post({ type: 'telling', session: ownSession() });
}

export function beginSession(): void {
  const mark = crypto.getRandomValues(new Uint32Array(2)).join('-');
  document.cookie = `${COOKIE}=${mark}; path=/; SameSite=Strict`;
  sessionStorage.setItem(MARK, mark);
  tellOtherTabs();
}

export const leaveSession = (): void => replaceSession({});

export function endSession(): void {
  document.cookie = `${COOKIE}=; path=/; max-age=0`;
  leaveSession();
  post({ type: 'ended' });
}

let onAnswer = (): void => {};

/** Ends when an open tab has given its session, or none has in time. */
export function askOtherTabs(): Promise<void> {
  return new Promise((resolve) => {
    if (!markOfBrowser()) return resolve();
    onAnswer = resolve;
    setTimeout(resolve, PATIENCE_MS);
    post({ type: 'asking' });
  });
}

/** Gives this tab's token, and from then on tells of each one that another tab brings or ends. */
export function followSession(
  onToken: (token: string | null, isRenewal: boolean) => void,
): string | null {
  function take(session: Session): void {
    const isRenewal = session[MARK] === sessionStorage.getItem(MARK);
    replaceSession(session);
    onToken(session[TOKEN] ?? null, isRenewal);
  }
  channel.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data.type === 'asking') tellOtherTabs();
    else if (data.type === 'ended') take({});
    else if (data.session[MARK] === markOfBrowser()) {
      take(data.session);
      onAnswer();
    }
  };
  // A page that the browser had put to sleep has missed what was said meanwhile.
  const check = (): unknown => isOutlived() && take({});
  addEventListener('pageshow', check);
  document.addEventListener('visibilitychange', check);

  if (isOutlived()) leaveSession();
  // An earlier release stored a token with no mark.
  else if (sessionStorage.getItem(TOKEN) && !sessionStorage.getItem(MARK)) beginSession();
  return sessionStorage.getItem(TOKEN);
}
