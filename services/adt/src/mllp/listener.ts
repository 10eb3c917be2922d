import { type Address, listen } from '@wardledger/platform/lifecycle';
import type { Listener, Runtime } from '@wardledger/platform/service';
import { createServer } from 'node:net';
import { Connection } from './connection.js';
import { createReceiver } from './receiver.js';

const MAX_CONNECTIONS = 500;
const STALL_TIMEOUT_MS = 30_000;

export interface MllpOptions {
  address: Address;
  /** The tenant that takes messages from senders that nobody has registered. For the demo only. */
  openTenant?: string;
  stallTimeoutMs?: number;
}

export async function listenForMllp(runtime: Runtime, options: MllpOptions): Promise<Listener> {
  const receive = createReceiver(runtime, options.openTenant);
  const connections = new Set<Connection>();

  // Half open, because a sender may finish writing and still be waiting for its answers.
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const connection = new Connection(socket, receive, options.stallTimeoutMs ?? STALL_TIMEOUT_MS);
    connections.add(connection);
    socket.on('close', () => connections.delete(connection));
  });
  server.maxConnections = MAX_CONNECTIONS;
  const port = await listen(server, options.address, '--mllp-port');
  server.on('error', (error) =>
    runtime.log.error({ error }, 'the HL7 listener could not accept a connection'),
  );

  return {
    ports: { mllp: port },
    checks: { 'HL7 listener': () => server.listening },
    async stop() {
      server.close();
      await Promise.all([...connections].map((connection) => connection.close()));
    },
  };
}
