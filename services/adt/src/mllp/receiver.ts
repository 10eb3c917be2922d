import { groupBy } from '@wardledger/platform/collections';
import { UNATTRIBUTED_TENANT } from '@wardledger/platform/database';
import { batcher } from '@wardledger/platform/lifecycle';
import type { Runtime } from '@wardledger/platform/service';
import { acknowledge, type Verdict } from '../hl7/acknowledgement.js';
import { readHeader } from '../hl7/character-sets.js';
import { type Frame, MAX_FRAME_BYTES } from '../hl7/framing.js';
import type { Message } from '../hl7/message.js';
import { commitDeliveries, despiteOutage } from '../intake/intake.js';
import type { Problem } from '../intake/notice.js';
import { type Addressee, type Sender, SenderDirectory } from '../sources/directory.js';

const BATCH_SIZE = 200;

/** What is remembered of a connection between its messages. */
export interface Line {
  /** Whose its last readable message was, and so most likely whose an unreadable one is. */
  addressee?: Addressee;
}

/** Answers a frame with its acknowledgement, which is never given before the commit. */
export type Receive = (frame: Frame, line: Line) => Promise<Buffer>;

interface Arrival {
  frame: Frame;
  line: Line;
  header: Message | undefined;
}

interface Answer {
  verdict: Verdict;
  problems: Problem[];
}

const rejected = (problem: Problem): Answer => ({ verdict: 'REJECT', problems: [problem] });

const NOT_STORED = rejected({
  kind: 'INTERNAL',
  message: 'The message could not be stored. Send it again later.',
});

const OVERSIZED: Problem = {
  kind: 'MALFORMED',
  message: `The message is over the limit of ${MAX_FRAME_BYTES / 1024 / 1024} MiB.`,
};

/** Commits together whatever is waiting from all connections. `openTenant` takes unknown senders. */
export function createReceiver(runtime: Runtime, openTenant: string | undefined): Receive {
  const directory = new SenderDirectory(runtime.database);
  const unregistered = openTenant === undefined ? null : { tenant: openTenant, sourceId: null };

  function route({ header, line }: Arrival, registered: Addressee | null): Addressee | Answer {
    const type = header?.get('MSH-9');
    if (!header || !type) {
      return (
        registered ??
        line.addressee ??
        unregistered ?? { tenant: UNATTRIBUTED_TENANT, sourceId: null }
      );
    }
    const addressee = registered ?? unregistered;
    if (!addressee) {
      const { application, facility } = senderOf(header);
      const message = `The sender "${application}" at "${facility}" is not registered. Add it with adtSourceSave.`;
      return rejected({ kind: 'UNKNOWN', field: 'MSH-3', message });
    }
    line.addressee = addressee;
    return type.toUpperCase() === 'ADT'
      ? addressee
      : rejected({
          kind: 'UNSUPPORTED',
          field: 'MSH-9',
          message: 'Only ADT messages are accepted here.',
        });
  }

  async function answerAll(arrivals: Arrival[]): Promise<Answer[]> {
    const registered = await despiteOutage(() =>
      directory.find(arrivals.map(({ header }) => senderOf(header))),
    );
    const routes = arrivals.map((arrival, index) => route(arrival, registered[index] ?? null));
    const answers = routes.map((it) => ('verdict' in it ? it : NOT_STORED));
    const addressed = arrivals.flatMap(({ frame }, index) => {
      const to = routes[index];
      return to && 'tenant' in to ? [{ ...to, frame, index }] : [];
    });

    for (const [tenant, own] of groupBy(addressed, (it) => it.tenant)) {
      const deliveries = own.map(({ sourceId, frame }) => ({
        sourceId,
        payload: frame.bytes,
        fault: frame.oversized ? OVERSIZED : undefined,
      }));
      const outcomes = await commitDeliveries(runtime, tenant, deliveries).catch(logged([]));
      own.forEach(({ index }, position) => {
        const outcome = outcomes[position];
        if (!outcome) return;
        answers[index] =
          outcome.status === 'REFUSED'
            ? { verdict: 'ERROR', problems: outcome.problems }
            : { verdict: 'ACCEPT', problems: [] };
      });
    }
    return answers;
  }

  const logged =
    <Fallback>(fallback: Fallback) =>
    (error: unknown): Fallback => {
      runtime.log.error({ error }, 'could not store HL7 messages, and rejected them');
      return fallback;
    };

  const submit = batcher(BATCH_SIZE, (arrivals: Arrival[]) =>
    answerAll(arrivals).catch(logged(arrivals.map(() => NOT_STORED))),
  );

  return async (frame, line) => {
    const parsed = readHeader(frame.bytes);
    const header = typeof parsed === 'string' ? undefined : parsed;
    const { verdict, problems } = await submit({ frame, line, header });
    return acknowledge(header, verdict, problems, { now: runtime.clock.now() });
  };
}

function senderOf(header: Message | undefined): Sender {
  return { application: header?.get('MSH-3') ?? '', facility: header?.get('MSH-4') ?? '' };
}
