export * from './health.js';
export * from './server.js';
