export * from './inbox.js';
export * from './local-transport.js';
export * from './parked.js';
export * from './relay.js';
export * from './transport.js';
export * from './log.js';
