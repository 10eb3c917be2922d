// A sender that shares no code with the product.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { unique } from './servers.js';

export const EXAMPLES = ['1-admit', '2-transfer', '3-discharge'].map((name) =>
  readFileSync(new URL(`../../examples/hl7/${name}.hl7`, import.meta.url), 'utf8').replaceAll(
    '\n',
    '\r',
  ),
);

export function segment(name: string, fields: Record<number, string | undefined>) {
  const last = Math.max(...Object.keys(fields).map(Number));
  return [name, ...Array.from({ length: last }, (_, index) => fields[index + 1] ?? '')].join('|');
}

/**
 * A standard ADT message. `at` is the time of the event, in the field where its trigger has it, and
 * `recordedAt` is EVN-2.
 */
export function adt(trigger: string, options) {
  const {
    application,
    visit = 'V1',
    mrn = 'M1',
    name = 'OKAFOR^NGOZI',
    at = '20260105120000',
  } = options;
  const {
    location = 'W1^R1^B1^^^^^GENERAL',
    patientClass = 'I',
    controlId = unique('C'),
  } = options;
  const { sentAt = '20260301000000', msh = '', pid = {}, pv1 = {}, more = [] } = options;
  const { recordedAt, processingId = 'P', authority = 'H' } = options;
  const time = { A01: { 44: at }, A04: { 44: at }, A03: { 45: at } }[trigger];
  return [
    `MSH|^~\\&|${application}|WARDS|WARDLEDGER|BILLING|${sentAt}||ADT^${trigger}|${controlId}|${processingId}|2.5${msh}`,
    segment('EVN', { 1: trigger, 2: recordedAt, 6: at }),
    segment('PID', {
      1: '1',
      3: mrn && `${mrn}^^^${authority}^MR`,
      5: name,
      7: '19710412',
      ...pid,
    }),
    segment('PV1', { 1: '1', 2: patientClass, 3: location, 19: visit, ...time, ...pv1 }),
    ...more,
  ].join('\r');
}

export const framed = (message: string | Buffer) =>
  Buffer.concat([Buffer.of(0x0b), Buffer.from(message), Buffer.of(0x1c, 0x0d)]);

function readAck(raw: string) {
  const segments = raw
    .slice(1)
    .split('\r')
    .map((line) => line.split('|'));
  const named = (name: string) => segments.find(([first]) => first === name) ?? [];
  const [, code, controlId] = named('MSA');
  return { raw, code, controlId, msh: named('MSH'), error: named('ERR')[8] };
}

export async function openLine(port: number) {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1').setNoDelay(true);
  await once(socket, 'connect');
  const acks = (async function* () {
    let buffer = '';
    for await (const text of socket) {
      const frames = (buffer + text).split('\x1c\r');
      buffer = frames.pop()!;
      yield* frames.map(readAck);
    }
  })();
  const next = async () => (await acks.next()).value as ReturnType<typeof readAck>;
  return {
    socket,
    next,
    send(message: string | Buffer) {
      socket.write(framed(message));
      return next();
    },
  };
}

/** Sends the messages one at a time on one connection, and gives their acknowledgements. */
export async function sendAll(port: number, messages: (string | Buffer)[]) {
  const line = await openLine(port);
  const acks = [];
  for (const message of messages) acks.push(await line.send(message));
  line.socket.destroy();
  return acks;
}
