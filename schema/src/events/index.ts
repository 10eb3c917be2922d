export * from './adt.js';
export * from './billing.js';
export * from './catalogue.js';
export * from './pharmacy.js';
export * from './records.js';
export * from './remittances.js';
export * from './claims.js';
export * from './reclamation.js';
