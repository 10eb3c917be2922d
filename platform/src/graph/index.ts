export * from '../graph-client/index.js';
export * from './context.js';
export * from './operations.js';
export * from './server.js';
export * from './allowance.js';
export * from './meter.js';
export * from './rehearse.js';
