import { chunks, groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { forEachDespiteFailures, type Job } from '@wardledger/platform/jobs';
import { MINUTE_MS } from '@wardledger/platform/time';
import { WorkingSet } from '../../store/working-set.js';
import { Patients } from '../../tables/patients.js';
import { Stays } from '../../tables/stays.js';

const BATCH_SIZE = 100;
const MAX_IN_TURN = 10_000;

/** Time alone changes doubts: a date stops being in the future, and two open stays come to overlap. */
export const reassessDoubts: Job = {
  name: 'reassess-doubts',
  everyMs: MINUTE_MS,
  async run({ database }, stopping) {
    const due = await database.acrossTenants((tx) =>
      tx.sql<{ tenant: string; id: string }>(
        'SELECT tenant, id FROM stays WHERE reassess_at <= $1 ORDER BY reassess_at LIMIT $2',
        [tx.now, MAX_IN_TURN],
      ),
    );
    await forEachDespiteFailures(
      groupBy(due, ({ tenant }) => tenant),
      async ([tenant, own]) => {
        for (const batch of chunks(
          own.map(({ id }) => id),
          BATCH_SIZE,
        ))
          if (!stopping?.aborted) await database.inTenant(tenant, (tx) => reassess(tx, batch));
      },
    );
  },
};

async function reassess(tx: Transaction, ids: string[]): Promise<void> {
  const stays = await tx.findBy(Stays, 'id', ids);
  const patients = await tx.findBy(
    Patients,
    'id',
    stays.map(({ patientId }) => patientId),
  );
  const workingSet = await WorkingSet.open(tx, {
    mrns: patients.map(({ mrn }) => mrn),
    visitNumbers: stays.map(({ visitNumber }) => visitNumber),
  });
  for (const id of ids) {
    const stay = workingSet.stayById(id);
    if (stay) workingSet.saveStay(tx, stay);
  }
  await workingSet.notifyGuessedWards(tx);
}
