import { openFeedFile } from '@wardledger/adt/formats';
import { MllpClient, splitMessages } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import type { Address } from '@wardledger/platform/lifecycle';
import type { Openable } from '@wardledger/platform/tables';
import { readFile } from 'node:fs/promises';
import type { ConnectionOptions } from 'node:tls';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { reading } from '../files.js';
import { printable } from '../terminal.js';

interface Options extends Address {
  ca?: string;
  cert?: string;
  key?: string;
}

export default async function adtSend(files: string[], options: Options): Promise<ExitStatus> {
  // All are looked at first, so that a mistyped name does not leave a feed half sent.
  const feeds = [];
  for (const file of files) feeds.push({ file, open: await reading(file, openWithMessages) });

  const client = await MllpClient.connect(options, await tlsOf(options));
  const tally = { accepted: 0, refused: 0 };
  try {
    for (const { file, open } of feeds) {
      for await (const { bytes, line, oversized, miscount } of splitMessages(open)) {
        const fault = oversized ? 'Not sent: it is over the limit of 4 MiB.' : miscount;
        const { code, controlId, accepted, text } = fault
          ? { ...NOT_SENT, text: fault }
          : await client.send(bytes);
        tally[accepted ? 'accepted' : 'refused'] += 1;
        console.log(printable([code, controlId || '-', `${file}:${line}`, text].join('  ').trim()));
      }
    }
  } finally {
    client.close();
  }
  console.error(`${tally.accepted} accepted, ${tally.refused} refused.`);
  return tally.refused === 0 ? EXIT.done : EXIT.foundProblems;
}

const NOT_SENT = {
  code: '--',
  controlId: '',
  accepted: false,
};

async function openWithMessages(file: string): Promise<Openable> {
  const open = await openFeedFile(file);
  const messages = splitMessages(open);
  if ((await messages.next()).done) throw new SetupError(`${file} holds no HL7 message.`);
  await messages.return(undefined);
  return open;
}

async function tlsOf({ ca, cert, key }: Options): Promise<ConnectionOptions | undefined> {
  if (!(ca ?? cert ?? key)) return undefined;
  const pem = async (file?: string): Promise<Buffer | undefined> =>
    file ? reading(file, (path) => readFile(path)) : undefined;
  return { ca: await pem(ca), cert: await pem(cert), key: await pem(key) };
}
