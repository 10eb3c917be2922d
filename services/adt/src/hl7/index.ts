export { splitMessages } from './batch-file.js';
export { MllpClient } from './client.js';
