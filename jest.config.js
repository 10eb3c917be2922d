export default {
  testMatch: ['<rootDir>/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/.wardledger', '<rootDir>/.turbo'],
  // The public HL7 samples are not part of the repository. HL7_CORPUS names a folder that has them.
  testPathIgnorePatterns: ['/node_modules/', ...(process.env.HL7_CORPUS ? [] : ['hl7-corpus'])],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // Source says `./money.js`, as Node wants, and means `./money.ts`. Other workspaces come built.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironment: '<rootDir>/tests/support/environment.js',
  testSequencer: '<rootDir>/tests/support/sequencer.js',
  globalSetup: '<rootDir>/tests/support/global-setup.js',
  globalTeardown: '<rootDir>/tests/support/global-teardown.js',
  testTimeout: 120_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1500MB',
  reporters: ['default', '<rootDir>/tests/support/reporter.js'],
};
