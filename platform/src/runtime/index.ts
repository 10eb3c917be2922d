import type { SubgraphName } from '@wardledger/schema/graph';
import type { Authenticate } from '../auth/index.js';
import type { Database } from '../database/index.js';
import type { Consumer, Inbox } from '../events/index.js';
import type { GraphClient } from '../graph-client/index.js';
import type { CallOut } from '../http/index.js';
import type { SendMail } from '../mail/index.js';
import type { Log, Metrics, StartSpan } from '../telemetry/index.js';
import type { Clock } from '../time/index.js';

/** What every service in a process shares. */
export interface Surroundings {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  authenticate: Authenticate;
  /** How to call another subgraph as a service, and not for a person. */
  authorizationFor: (tenant: string) => Promise<string>;
  callOut: CallOut;
  /** Undefined when no mail server is set. */
  sendMail: SendMail | undefined;
  subgraph: (name: SubgraphName) => GraphClient;
}

/** What one running service's resolvers, jobs and listeners are given. */
export interface Runtime extends Surroundings {
  service: SubgraphName;
  database: Database;
  inbox: Inbox;
  /** Undefined when traces are off. */
  startSpan: StartSpan | undefined;
  /** True once the service has taken every event that was published before the call. */
  catchUp: Consumer['catchUp'];
}
