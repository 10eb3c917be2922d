export * from './closing.js';
export * from './notify.js';
export * from './resolvers.js';
export * from './subjects.js';
