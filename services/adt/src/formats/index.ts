export { encodingOf } from '../hl7/character-sets.js';
export { PROFILE_NAMES } from '../hl7/field-maps.js';
export { DEFAULT_DIALECT, type Dialect } from '../sources/dialect.js';
export { describePlace } from '../stays/place.js';
export { openFeedFile } from './feed-file.js';
export * from './inspect.js';
