// Closed periods: which day of the books something is posted on.
import { badInput, conflict } from '@wardledger/platform/errors';
import { addDays, type Day } from '@wardledger/platform/time';

export function isClosed(day: Day, closedThrough: Day | null): boolean {
  return closedThrough !== null && day <= closedThrough;
}

/**
 * Something's own day while that is open, and else today. Today is closed only just after a change
 * of time zone has turned the calendar back, and then the first open day stands in for it.
 */
export function postingDay(day: Day, today: Day, closedThrough: Day | null): Day {
  if (closedThrough === null || day > closedThrough) return day;
  return today > closedThrough ? today : addDays(closedThrough, 1);
}

export function obstacleToClosing(
  through: Day,
  today: Day,
  closedThrough: Day | null,
): 'PERIOD_CLOSED' | 'DATE_NOT_PAST' | null {
  if (isClosed(through, closedThrough)) return 'PERIOD_CLOSED';
  return through >= today ? 'DATE_NOT_PAST' : null;
}

export function requireClosable(through: Day, today: Day, closedThrough: Day | null): void {
  const obstacle = obstacleToClosing(through, today, closedThrough);
  if (obstacle === 'PERIOD_CLOSED') {
    throw conflict(
      'PERIOD_CLOSED',
      `The books are closed through ${closedThrough}, and a closed period is never opened again.`,
      'through',
    );
  }
  if (obstacle === 'DATE_NOT_PAST')
    throw badInput('DATE_NOT_PAST', `Only a day before today, ${today}, can be closed.`, 'through');
}
