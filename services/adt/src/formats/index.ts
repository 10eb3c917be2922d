export { encodingOf } from '../hl7/character-sets.js';
export { PROFILE_NAMES } from '../dialects/field-maps.js';
export { DEFAULT_DIALECT, type Dialect } from '../dialects/dialect.js';
export { describePlace } from '../rules/place.js';
export { openFeedFile } from './feed-file.js';
export * from './inspect.js';
export { groupOf, TRIGGERS } from '../rules/triggers.js';
