// All that checking a file needs, with no server and no database.
export * from '../ramq/claim.js';
export * from '../ramq/codes.js';
export * from '../ramq/finding.js';
export * from '../rules/finding-formats.js';
export { type Choice, judgeWith, ruleNamed, RULES, todayInQuebec } from '../rules/judge.js';
export * from './export-file.js';
