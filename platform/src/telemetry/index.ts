export * from './log.js';
export { Counter, Gauge, Histogram, type Registry } from 'prom-client';
export * from './metrics.js';
export * from './traces.js';
