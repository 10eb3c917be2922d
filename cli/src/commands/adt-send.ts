import { MllpClient, splitMessages } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import type { Address } from '@wardledger/platform/lifecycle';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { printable, readFeedFile } from '../feed-file.js';

export default async function adtSend(files: string[], address: Address): Promise<ExitStatus> {
  // All are read first, so that a mistyped name does not leave a feed half sent.
  const feeds = [];
  for (const file of files) {
    const messages = [...splitMessages(await readFeedFile(file))];
    if (messages.length === 0) throw new SetupError(`${file} holds no HL7 message.`);
    feeds.push({ file, messages });
  }

  const client = await MllpClient.connect(address);
  const tally = { accepted: 0, refused: 0 };
  try {
    for (const { file, messages } of feeds) {
      for (const { bytes, line } of messages) {
        const { code, controlId, accepted, text } = await client.send(bytes);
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
