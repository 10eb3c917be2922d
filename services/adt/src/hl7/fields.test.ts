import { PROFILES } from '../dialects/field-maps.js';
import { Fields } from './fields.js';
import { Message } from './message.js';

const sentAt = (time: string) =>
  new Fields(Message.parse(`MSH|^~\\&|LAB|WARDS|||${time}`), PROFILES.standard, 'UTC', []);

test("one message's offset does not reach the same time in the next", () => {
  const offsets = ['202601051300+0100', '202601051400+0200', '202601051200'].map(
    (time) => sentAt(time).written('202601050930').offsetMs,
  );
  expect(offsets).toEqual([3_600_000, 7_200_000, undefined]);
});
