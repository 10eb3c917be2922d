export * from './batcher.js';
export * from './listen.js';
export * from './loop.js';
export * from './teardown.js';
export * from './waiting.js';
export * from './heap.js';
