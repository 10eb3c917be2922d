export * from './dates.js';
export * from './lines.js';
export * from './table.js';
export * from './numbers.js';
export * from './write.js';
export * from './sheet.js';
