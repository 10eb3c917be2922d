import { join } from 'node:path';
import { workspaces } from './scripts/workspaces.js';

// Far from UTC and from every tenant's zone, so that code which leans on the server's zone fails.
process.env.TZ = 'Pacific/Chatham';

const shared = {
  testMatch: ['**/*.test.ts'],
  testEnvironment: '<rootDir>/tests/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // Source says `./money.js`, as Node wants, and means `./money.ts`.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};

/** The tests beside the code. They need no build and no server. */
const unit = {
  ...shared,
  displayName: 'unit',
  roots: workspaces().map(({ folder }) => join(folder, 'src')),
  testEnvironmentOptions: { customExportConditions: ['@wardledger/source', 'node'] },
  setupFiles: ['<rootDir>/tests/support/large-libraries.js'],
};

/** The tests of the built product, on real PostgreSQL and Kafka. */
const system = {
  ...shared,
  displayName: 'system',
  roots: ['<rootDir>/tests'],
  // The public samples are not part of the repository. These variables name folders that have them.
  testPathIgnorePatterns: [
    ...(process.env.HL7_CORPUS ? [] : ['hl7-corpus']),
    ...(process.env.X12_CORPUS ? [] : ['x12-corpus']),
  ],
  globalSetup: '<rootDir>/tests/support/global-setup.js',
  globalTeardown: '<rootDir>/tests/support/global-teardown.js',
};

export default {
  projects: [unit, system],
  testSequencer: '<rootDir>/tests/support/sequencer.js',
  testTimeout: 120_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1500MB',
  reporters: ['default', '<rootDir>/tests/support/reporter.js'],
};
