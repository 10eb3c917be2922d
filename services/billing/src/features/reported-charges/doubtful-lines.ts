import type { Transaction } from '@wardledger/platform/database';
import { openFindings } from '../../rules/line-findings.js';
import { type DoubtfulLine, HAS_DOUBTFUL_LINES } from '../../tables/reported-charges.js';
import { Stays } from '../../tables/stays.js';

const MAX_STAYS = 200;
const MAX_LINES = 1000;

/** The lines that `reportedLineDismiss` would take, those of the latest stays first. */
export async function doubtfulLines(tx: Transaction): Promise<DoubtfulLine[]> {
  const stays = await (
    await tx.select(Stays)
  )
    .where(HAS_DOUBTFUL_LINES)
    .orderBy('it.id', 'DESC')
    .limit(MAX_STAYS)
    .getMany();
  return stays
    .flatMap((stay) =>
      openFindings(stay).flatMap(({ kind, ...line }) =>
        kind === 'UNPRICED' ? [] : { ...line, kind, admissionId: stay.id },
      ),
    )
    .slice(0, MAX_LINES);
}
