// The policies that a message's IN1 segments state. What cannot be read is a warning, and never a
// reason to refuse the message. No warning quotes a value, since a member id is patient data.
import type { Day } from '@wardledger/platform/time';
import type { StatedPolicy } from '@wardledger/schema/events';
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH, MAX_POLICIES } from '../limits.js';
import { isZeroDate } from '../rules/adt-event.js';
import type { Fields } from './fields.js';
import type { Message } from './message.js';
import { parseTimestamp } from './timestamp.js';

/** Some senders write IN1-22 as a word or its first letter. */
const PRIORITIES = [/^P(RIMARY)?$/i, /^S(ECONDARY)?$/i, /^T(ERTIARY)?$/i];

/** How senders write that a policy has no end. */
const OPEN_ENDED = /^9999/;

/**
 * Undefined if the message says nothing of insurance, as when its IN1 is only a set id. Empty if it
 * clears the payer with `""`.
 */
export function readPolicies({ message, warnings }: Fields): StatedPolicy[] | undefined {
  if (!message.has('IN1')) return undefined;
  const segments = message.groups('IN1');
  if (segments.length > MAX_POLICIES)
    warnings.push(`Only the first ${MAX_POLICIES} IN1 segments were read.`);
  const policies = segments
    .slice(0, MAX_POLICIES)
    .flatMap((in1, index) => readPolicy(in1, index + 1, warnings) ?? []);
  const isCleared = segments.some((in1) => in1.get('IN1-3') === null);
  return policies.length > 0 || isCleared ? policies : undefined;
}

function readPolicy(in1: Message, position: number, warnings: string[]): StatedPolicy | undefined {
  const warn = (text: string): null => (warnings.push(`In IN1 segment ${position}, ${text}`), null);

  function text(path: string, limit = MAX_CODE_LENGTH): string | null {
    const value = in1.get(path) ?? null;
    return value && value.length > limit
      ? warn(`${path} is over the limit of ${limit} characters, and was left out.`)
      : value;
  }
  function day(path: string): Day | null {
    const value = in1.get(path);
    if (!value || isZeroDate(value) || OPEN_ENDED.test(value)) return null;
    return (
      parseTimestamp(value)?.day ??
      warn(`${path} is not a real date written YYYYMMDD, and was left out.`)
    );
  }
  function priority(): number | null {
    const value = in1.get('IN1-22');
    if (!value) return null;
    const number = /^\d{1,2}$/.test(value)
      ? Number(value)
      : PRIORITIES.findIndex((word) => word.test(value)) + 1;
    return number || warn("IN1-22 is not a priority from 1 to 99, so the segments' order counts.");
  }

  if (in1.get('IN1-3') === null) return undefined;
  // "SELF PAY" often comes with no id, as the company's name or as the plan.
  const payer = text('IN1-3') ?? text('IN1-4', MAX_NAME_LENGTH) ?? text('IN1-2');
  const memberId = text('IN1-49') ?? text('IN1-36');
  if (!payer) {
    if (memberId) warn('IN1-3 names no payer, so the policy was left out.');
    return undefined;
  }
  const familyName = text('IN1-16', MAX_NAME_LENGTH);
  return {
    payer,
    memberId: memberId ?? '',
    priority: priority() ?? position,
    from: day('IN1-12'),
    until: day('IN1-13'),
    authorisation: text('IN1-14'),
    insured: familyName
      ? { familyName, givenName: text('IN1-16.2', MAX_NAME_LENGTH), relationship: text('IN1-17') }
      : null,
  };
}
