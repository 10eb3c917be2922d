import { closingJob } from '@wardledger/platform/notifications';
import type { Runtime, ServiceDefinition } from '@wardledger/platform/service';
import { listenOnThread } from '@wardledger/platform/threads';
import { chargeResolvers } from './features/charges/resolvers.js';
import { type DropOptions, fileDrop } from './features/file-drop/job.js';
import { dropResolvers } from './features/file-drop/resolvers.js';
import { archivedFiles } from './features/file-drop/retention.js';
import { listenForSftp, type SftpOptions } from './features/file-drop/sftp-server.js';
import { messageResolvers } from './features/messages/resolvers.js';
import { messageBodies } from './features/messages/retention.js';
import mllpListener, { type MllpOptions } from './features/mllp/listener.js';
import { feedAlerts } from './features/monitoring/alerts.js';
import { monitoringResolvers } from './features/monitoring/resolvers.js';
import { notificationResolvers, NOTIFICATIONS } from './features/notifications.js';
import { patientReadResolvers, saveReads } from './features/patients/reads.js';
import { patientResolvers } from './features/patients/resolvers.js';
import { dailyReconciliation } from './features/reconciliation/job.js';
import { reconciliationResolvers } from './features/reconciliation/resolvers.js';
import { registerResolvers } from './features/registers/resolvers.js';
import { receiveEvents } from './features/rest/endpoint.js';
import { polling } from './features/rest/poller.js';
import { pollResolvers } from './features/rest/resolvers.js';
import { recovery, restoreResolvers } from './features/restores/recovery.js';
import { changeResolvers } from './features/review/changes.js';
import { reassessDoubts } from './features/review/reassess.js';
import { reviewResolvers } from './features/review/resolvers.js';
import { settingsResolvers } from './features/settings/resolvers.js';
import { sourceResolvers } from './features/sources/resolvers.js';
import { stayMutations } from './features/stays/mutations.js';
import { stayResolvers } from './features/stays/resolvers.js';
import { trialResolvers } from './features/trials/resolvers.js';
import { monitorOf } from './intake/monitor.js';
import { MAX_MESSAGE_BYTES } from './limits.js';
import { ALL_TABLES } from './tables/all.js';

export interface AdtOptions {
  mllp: MllpOptions;
  drop: DropOptions;
  sftp?: SftpOptions;
}

export function adt({ mllp, drop, sftp }: AdtOptions): ServiceDefinition {
  return {
    name: 'adt',
    migrations: new URL('../migrations/', import.meta.url),
    tables: ALL_TABLES,
    resolvers: [
      settingsResolvers,
      sourceResolvers,
      registerResolvers,
      patientResolvers,
      patientReadResolvers,
      stayResolvers,
      stayMutations,
      reviewResolvers,
      changeResolvers,
      messageResolvers,
      trialResolvers,
      chargeResolvers,
      pollResolvers,
      dropResolvers,
      reconciliationResolvers,
      monitoringResolvers,
      notificationResolvers,
      restoreResolvers,
    ],
    routes: {
      'POST /integrations/adt/events': { handler: receiveEvents, maxBodyBytes: MAX_MESSAGE_BYTES },
    },
    recovery,
    jobs: [
      polling,
      fileDrop(drop),
      dailyReconciliation,
      feedAlerts,
      reassessDoubts,
      closingJob(NOTIFICATIONS),
    ],
    saveReads,
    secrets: [{ table: 'sources', column: 'api_key' }],
    bodies: [...messageBodies, archivedFiles(drop.root)],
    listeners: [
      (runtime) => listenOnThread(runtime, mllpListener, mllp, monitorOf(runtime).reports),
      ...(sftp ? [(runtime: Runtime) => listenForSftp(runtime, drop.root, sftp)] : []),
    ],
  };
}
