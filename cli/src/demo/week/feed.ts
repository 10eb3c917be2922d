import type { MllpClient } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import type { Inpatient } from './roster.js';
import { SENDER } from './sender.js';

/** In UTC. They are all hours of the same day in the hospital's zone. */
const HOURS = { A01: '1330', A02: '1915', A03: '2100', A08: '1400', A21: '1700', A22: '2300' };

type Trigger = keyof typeof HOURS;

export interface Feed {
  send(trigger: Trigger, patient: Inpatient, day: number, bed: string): Promise<void>;
  /** A message with no visit number, which becomes a dead letter. */
  sendFaulty(patient: Inpatient): Promise<void>;
}

/** The hospital system's side of the HL7 line. */
export function feedOn(line: MllpClient, daysAgo: (days: number) => string): Feed {
  function message(
    trigger: Trigger,
    { visit, name, born }: Inpatient,
    day: number,
    bed: string,
  ): Buffer {
    const at = `${daysAgo(day).replaceAll('-', '')}${HOURS[trigger]}00+0000`;
    const segments = [
      `MSH|^~\\&|${SENDER.application}|${SENDER.facility}|WARDLEDGER|BILLING|${at}||ADT^${trigger}|${trigger}-${born}|P|2.5`,
      `EVN|${trigger}|${at}`,
      `PID|1||H${born.slice(2)}^^^LARKFIELD^MR||${name}||${born}`,
      `PV1|1|I|${bed}${'|'.repeat(16)}${visit}`,
    ];
    return Buffer.from(segments.join('\r'));
  }

  return {
    async send(...event) {
      const { accepted, text } = await line.send(message(...event));
      if (!accepted) throw new SetupError(`An HL7 message was refused: ${text}`);
    },
    async sendFaulty(patient) {
      await line.send(message('A02', { ...patient, visit: '' }, 1, 'SURG^202^A'));
    },
  };
}
