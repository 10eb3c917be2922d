export * from './local-key.js';
export * from './oidc.js';
export * from './roles.js';
export * from './tokens.js';
export * from './service-key.js';
