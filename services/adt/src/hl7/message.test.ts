import { escapeText } from '@wardledger/platform/hl7';
import fc from 'fast-check';
import { Message } from './message.js';

const valueOf = (field: string, header = 'MSH|^~\\&') =>
  (Message.parse(`${header}|APP\rZZZ|${field}`) as Message).get('ZZZ-1');

test.each([
  ['A\\F\\B\\S\\C\\T\\D\\R\\E\\E\\', 'A|B^C&D~E\\'],
  ['O\\X27\\BRIEN', "O'BRIEN"],
  ['\\H\\BOLD\\N\\', 'BOLD'],
  ['UNCLOSED\\F', 'UNCLOSED\\F'],
  ['C:\\dir\\T\\more', 'C:\\dir&more'],
  ['first~second', 'first'],
  ['VAN DAM&VAN&DAM^JO', 'VAN DAM'],
  ['""', null],
  ['  ', undefined],
])('%s reads as %j', (field, value) => {
  expect(valueOf(field)).toBe(value);
});

test.each(['MSH|^~\\&#', 'MSH|^~\\\\&'])('the five characters of %s are understood', (header) => {
  expect(valueOf('A\\T\\B&C', header)).toBe('A&B');
});

test('delimiters are whatever the header says, and any line end ends a segment', () => {
  const message = Message.parse(
    'MSH#!@%*#APP\nPID#1##7!!!!SS@9!!!!MR\r\n\r\nZZZ#a|b%F%',
  ) as Message;
  expect(message.get('MSH-3')).toBe('APP');
  expect(message.repeats('PID-3').map((repeat) => repeat(5))).toEqual(['SS', 'MR']);
  expect(message.get('ZZZ-1')).toBe('a|b#');
});

test.each(['', 'PID|1', 'MSH', 'MSH|', 'MSH|APP|FACILITY', 'MSHELLO'])(
  '%j is not a message',
  (text) => {
    expect(typeof Message.parse(text)).toBe('string');
  },
);

test('repeats and segments are bounded', () => {
  const message = Message.parse(`MSH|^~\\&\rPID|||7${'~'.repeat(4_000_000)}`) as Message;
  expect([message.get('PID-3'), message.repeats('PID-3').length]).toEqual(['7', 1000]);
  expect(Message.parse(`MSH|^~\\&${'\rPID'.repeat(50_000)}`)).toBe(
    'The message is over the limit of 50000 segments.',
  );
});

test('an overlong value is left as it was written', () => {
  expect(valueOf('\\F\\'.repeat(1_000_000))).toHaveLength(3_000_000);
});

test('any text that is escaped reads back as itself', () => {
  const text = fc
    .array(fc.constantFrom(...'|^~\\&\r\n\v\x1cFXé0'))
    .map((characters) => `<${characters.join('')}>`);
  fc.assert(
    fc.property(text, (value) => valueOf(escapeText(value)) === value),
    { seed: 2 },
  );
});
