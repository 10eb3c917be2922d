import type { ServiceDefinition } from '@wardledger/platform/service';
import { DeadLetters, Messages } from './intake/entities.js';
import { intakeResolvers } from './intake/resolvers.js';
import { listenForMllp, type MllpOptions } from './mllp/listener.js';
import { Patients } from './patients/entities.js';
import { patientResolvers } from './patients/resolvers.js';
import { Sources } from './sources/entities.js';
import { sourceResolvers } from './sources/resolvers.js';
import { Stays } from './stays/entities.js';
import { stayResolvers } from './stays/resolvers.js';

export interface AdtOptions {
  mllp: MllpOptions;
}

export function adt(options: AdtOptions): ServiceDefinition {
  return {
    name: 'adt',
    migrations: new URL('../migrations/', import.meta.url),
    tables: [Sources, Patients, Stays, Messages, DeadLetters],
    resolvers: [sourceResolvers, patientResolvers, stayResolvers, intakeResolvers],
    listen: (runtime) => listenForMllp(runtime, options.mllp),
  };
}
