// All that checking a file needs, with no server and no database.
export { type Choice, judgeWith, ruleNamed, RULES, todayInQuebec } from '../rules/index.js';
export * from './claim.js';
export * from './codes.js';
export * from './export-file.js';
export * from './finding.js';
export * from './report.js';
