export * from './client.js';
export * from './context.js';
export * from './operations.js';
export * from './server.js';
