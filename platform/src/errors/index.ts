export * from './refusal.js';
export * from './setup-error.js';
