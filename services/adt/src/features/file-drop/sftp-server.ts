import { keepSecret } from '@wardledger/platform/auth';
import { type Address, listen } from '@wardledger/platform/lifecycle';
import type { Listener, Runtime } from '@wardledger/platform/service';
import { MINUTE_MS } from '@wardledger/platform/time';
import { createServer, type Socket } from 'node:net';
import ssh2, { type AuthContext, type Connection } from 'ssh2';
import { Sources } from '../../tables/sources.js';
import { type Folders, foldersOf } from './folders.js';
import { isSignedByOneOf, newHostKey } from './keys.js';
import { SftpSession } from './sftp-session.js';

const MAX_CONNECTIONS = 50;
const MAX_LOGIN_ATTEMPTS = 20;
const LOGIN_TIMEOUT_MS = MINUTE_MS;
const IDLE_TIMEOUT_MS = 5 * MINUTE_MS;

export interface SftpOptions {
  address: Address;
  /** Made on first start. */
  hostKeyFile: string;
}

/** The user name is a source's id, and the only way in is one of that source's keys. */
export async function listenForSftp(
  runtime: Runtime,
  root: string,
  options: SftpOptions,
): Promise<Listener> {
  const ssh = new ssh2.Server(
    { hostKeys: [await keepSecret(options.hostKeyFile, newHostKey)] },
    (client) => serve(runtime, root, client),
  );
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket
      .on('close', () => sockets.delete(socket))
      .setTimeout(IDLE_TIMEOUT_MS, () => socket.destroy());
    ssh.injectSocket(socket);
  });
  server.maxConnections = MAX_CONNECTIONS;

  return {
    ports: { sftp: await listen(server, options.address, 'SFTP_PORT') },
    checks: { 'SFTP server': () => server.listening },
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
      return Promise.resolve();
    },
  };
}

function serve({ database, log }: Runtime, root: string, client: Connection): void {
  const loginTimer = setTimeout(() => client.end(), LOGIN_TIMEOUT_MS).unref();
  let attempts = 0;
  let folders: Folders | undefined;

  async function mayLogIn(attempt: AuthContext): Promise<boolean> {
    if (attempt.method !== 'publickey') return false;
    const source = await database.acrossTenants((tx) => tx.get(Sources, attempt.username));
    if (!source || !isSignedByOneOf(source.sftpPublicKeys, attempt)) return false;
    if (attempt.signature) folders = await foldersOf(root, source.id);
    return true;
  }

  client.on('error', (error) => log.debug({ error }, 'an SFTP connection failed'));
  client.on('close', () => clearTimeout(loginTimer));
  client.on('ready', () => clearTimeout(loginTimer));
  client.on('authentication', (attempt) => {
    if (++attempts > MAX_LOGIN_ATTEMPTS) return void client.end();
    mayLogIn(attempt)
      .then((isAllowed) => (isAllowed ? attempt.accept() : attempt.reject(['publickey'])))
      .catch((error: unknown) => {
        log.warn({ error }, 'an SFTP login could not be checked');
        client.end();
      });
  });
  // Shells, commands and forwarding have no listener, and ssh2 refuses them.
  client.on('session', (acceptSession) =>
    acceptSession()?.on('sftp', (accept, reject) => {
      if (!folders) return reject();
      const sftp = accept();
      const session = new SftpSession(sftp, folders);
      sftp.on('error', () => client.end());
      sftp.on('end', () => void session.end().then(() => sftp.end()));
      client.on('close', () => void session.end());
    }),
  );
}
