export * from './health.js';
export * from './server.js';
export * from './forward.js';
export * from './outbound.js';
