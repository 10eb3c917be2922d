export * from './local-key.js';
export * from './roles.js';
export * from './tokens.js';
export * from './service-key.js';
