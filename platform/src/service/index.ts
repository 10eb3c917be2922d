export * from './checks.js';
export * from './parked-events.js';
export * from '../runtime/index.js';
export * from './service.js';
export * from './stay-copy.js';
export { undeclaredOperations } from './subgraph.js';
