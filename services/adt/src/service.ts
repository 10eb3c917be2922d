import type { Runtime, ServiceDefinition } from '@wardledger/platform/service';
import { DroppedFiles } from './drop/entities.js';
import { type DropOptions, fileDrop } from './drop/job.js';
import { dropResolvers } from './drop/resolvers.js';
import { listenForSftp, type SftpOptions } from './drop/sftp-server.js';
import { DeadLetters, Messages } from './intake/entities.js';
import { intakeResolvers } from './intake/resolvers.js';
import { MAX_MESSAGE_BYTES } from './limits.js';
import { listenForMllp, type MllpOptions } from './mllp/listener.js';
import { feedAlerts } from './monitoring/alerts.js';
import { Alerts, Pulses } from './monitoring/entities.js';
import { monitoringResolvers } from './monitoring/resolvers.js';
import { Patients } from './patients/entities.js';
import { patientReadResolvers, PatientReads } from './patients/reads.js';
import { patientResolvers } from './patients/resolvers.js';
import { Reports } from './reconciliation/entities.js';
import { dailyReconciliation } from './reconciliation/job.js';
import { reconciliationResolvers } from './reconciliation/resolvers.js';
import { Beds, Departments, Doctors, Rooms, Wards } from './registers/entities.js';
import { registerResolvers } from './registers/resolvers.js';
import { receiveEvents } from './rest/endpoint.js';
import { Polls } from './rest/entities.js';
import { polling } from './rest/poller.js';
import { pollResolvers } from './rest/resolvers.js';
import { Conflicts, Flags } from './review/entities.js';
import { reviewResolvers } from './review/resolvers.js';
import { SettingsTable } from './setup/entities.js';
import { setupResolvers } from './setup/resolvers.js';
import { Sources } from './sources/entities.js';
import { sourceResolvers } from './sources/resolvers.js';
import { FormerVisits, Stays } from './stays/entities.js';
import { stayResolvers } from './stays/resolvers.js';

export interface AdtOptions {
  mllp: MllpOptions;
  drop: DropOptions;
  sftp?: SftpOptions;
}

export function adt({ mllp, drop, sftp }: AdtOptions): ServiceDefinition {
  return {
    name: 'adt',
    migrations: new URL('../migrations/', import.meta.url),
    tables: [
      ...[SettingsTable, Sources, Departments, Doctors, Wards, Rooms, Beds],
      ...[Patients, PatientReads, Stays, FormerVisits, Flags, Conflicts],
      ...[Messages, DeadLetters, Polls, DroppedFiles, Reports, Pulses, Alerts],
    ],
    resolvers: [
      ...[setupResolvers, sourceResolvers, registerResolvers],
      ...[patientResolvers, patientReadResolvers, stayResolvers, reviewResolvers],
      ...[
        intakeResolvers,
        pollResolvers,
        dropResolvers,
        reconciliationResolvers,
        monitoringResolvers,
      ],
    ],
    routes: {
      'POST /integrations/adt/events': { handler: receiveEvents, maxBodyBytes: MAX_MESSAGE_BYTES },
    },
    jobs: [polling, fileDrop(drop), dailyReconciliation, feedAlerts],
    listeners: [
      (runtime) => listenForMllp(runtime, mllp),
      ...(sftp ? [(runtime: Runtime) => listenForSftp(runtime, drop.root, sftp)] : []),
    ],
  };
}
