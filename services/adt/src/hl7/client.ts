import { errorMessage, SetupError } from '@wardledger/platform/errors';
import { type Address, within } from '@wardledger/platform/lifecycle';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectTls } from 'node:tls';
import { type Acknowledgement, readAcknowledgement } from './acknowledgement.js';
import { type Frame, frame, FrameDecoder } from './framing.js';

const CONNECT_TIMEOUT_MS = 5000;
const ANSWER_TIMEOUT_MS = 30_000;

/** Sends one message at a time and waits for its answer, as a hospital system does. */
export class MllpClient {
  readonly #answers: AsyncGenerator<Frame>;

  private constructor(
    private readonly socket: Socket,
    private readonly peer: string,
  ) {
    this.#answers = (async function* () {
      const decoder = new FrameDecoder();
      for await (const chunk of socket) yield* decoder.push(chunk as Buffer);
    })();
  }

  static async connect({ host, port }: Address, tls?: ConnectionOptions): Promise<MllpClient> {
    // A lost connection is reported by the `send` that meets it.
    const socket = tls ? connectTls({ host, port, ...tls }) : connect({ host, port });
    socket.setNoDelay(true).on('error', () => undefined);
    try {
      await once(socket, tls ? 'secureConnect' : 'connect', {
        signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS),
      });
    } catch (error) {
      socket.destroy();
      throw new SetupError(
        `Cannot connect to ${host}:${port} (${errorMessage(error)}). Check that the HL7 listener is running, and --host and --port.`,
      );
    }
    return new MllpClient(socket, `${host}:${port}`);
  }

  async send(message: Buffer): Promise<Acknowledgement> {
    this.socket.write(frame(message));
    const next = await within(ANSWER_TIMEOUT_MS, this.#answers.next()).catch(() => undefined);
    const acknowledgement = next && !next.done && readAcknowledgement(next.value.bytes);
    if (acknowledgement) return acknowledgement;
    throw new SetupError(
      `${this.peer} gave no acknowledgement. Check that it is an HL7 listener, and send again: a repeat does no harm.`,
    );
  }

  close(): void {
    this.socket.destroy();
  }
}
