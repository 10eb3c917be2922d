export * from './dates.js';
export * from './lines.js';
export * from './table.js';
