// A laboratory that reports its work as DFT messages. It shares no code with the product.
import { segment } from './hl7.js';
import { unique } from './servers.js';

/** A line is the fields of its FT1, by name. Unless it says otherwise, it is one CBC on 5 January. */
export function dft(lines, options) {
  const { application, visit = 'V1', mrn = 'M1', at = '20260105130000', pid = {} } = options;
  const { controlId = unique('C'), sentAt = at, trigger = 'P03', version = '2.5' } = options;
  return [
    `MSH|^~\\&|${application}|WARDS|WARDLEDGER|BILLING|${sentAt}||DFT^${trigger}|${controlId}|P|${version}`,
    segment('EVN', { 1: trigger, 2: at }),
    segment('PID', { 1: '1', 3: `${mrn}^^^H^MR`, 5: 'OKAFOR^NGOZI', 7: '19710412', ...pid }),
    segment('PV1', { 1: '1', 2: 'I', 19: visit }),
    ...lines.map(({ id, date = '20260105', type, code = 'CBC', quantity, ...more }, index) =>
      segment('FT1', {
        1: String(index + 1),
        2: id,
        4: date,
        6: type,
        7: code,
        10: quantity?.toString(),
        11: more.total,
        12: more.unitPrice,
        13: more.department,
        20: more.performer,
      }),
    ),
  ].join('\r');
}

/** A hospital with a laboratory, a CBC at 120 and an X-ray at 400. A general day is 1,500. */
export async function openWithLaboratory(system, { laboratory = {}, ...options } = {}) {
  const hospital = await system.hospital(options);
  await hospital.addCode('CBC', 120, { name: 'Blood count', category: 'LAB' });
  await hospital.addCode('XRAY', 400, { category: 'RADIOLOGY' });
  const source = {
    ...hospital.sender,
    application: unique('LAB'),
    takesCharges: true,
    ...laboratory,
  };
  const { id: labId } = await hospital.mutate('adtSourceSave', source);
  const charges = (lines, fields = {}) =>
    dft(lines, { application: source.application, ...fields });

  async function read(selection: string, visit = 'V1') {
    await system.settle();
    return hospital.stay(visit, selection);
  }

  return {
    ...hospital,
    lab: { ...source, id: labId },
    charges,
    read,

    /** Sends one message, expects it to be accepted, and lets its events arrive. */
    async report(lines, fields = {}) {
      const [{ code, error }] = await hospital.send(charges(lines, fields));
      expect(error ?? code).toBe('AA');
      await system.settle();
    },

    /** What the reported charges come to, by code. */
    async reported(visit = 'V1') {
      const { chargeHistory } = await read('chargeHistory { sourceKind chargeCode total }', visit);
      const totals = {};
      for (const { sourceKind, chargeCode, total } of chargeHistory)
        if (sourceKind === 'REPORTED')
          totals[chargeCode] = (totals[chargeCode] ?? 0) + Number(total);
      return Object.fromEntries(Object.entries(totals).filter(([, total]) => total !== 0));
    },

    async missed(visit = 'V1') {
      const { id: admissionId } = await read('id', visit);
      const selection = 'nodes { cause sourceKind sourceReference description amount }';
      const { nodes } = await hospital.call('missedCharges', { admissionId }, selection);
      return nodes.filter(({ sourceKind }) => sourceKind === 'REPORTED');
    },
  };
}
