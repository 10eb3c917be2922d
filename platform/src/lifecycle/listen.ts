import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { errorCode, errorMessage, SetupError } from '../errors/index.js';

export const LOOPBACK = '127.0.0.1';

export interface Address {
  host: string;
  /** Zero takes any free port. */
  port: number;
}

/** Binds the server and gives its port. `flag` is how an operator would choose another. */
export async function listen(
  server: Server,
  { host, port }: Address,
  flag: string,
): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new SetupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop what is using it, or choose another with ${flag}.`
        : `Cannot listen on ${host}:${port} (${errorMessage(error)}). Check WARDLEDGER_HOST and ${flag}.`,
    );
  }
  return (server.address() as AddressInfo).port;
}

/** For child programs that cannot be told to take any free port and report it. */
export async function freePort(): Promise<number> {
  const probe = createServer();
  const port = await listen(probe, { host: LOOPBACK, port: 0 }, '--port');
  await once(probe.close(), 'close');
  return port;
}
