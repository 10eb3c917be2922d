#!/usr/bin/env node
import { existsSync } from 'node:fs';

// In a checkout, and then in the installed package, which scripts/stage-package.js lays out.
const main = ['../dist/main.js', '../../dist/node_modules/@wardledger/cli/dist/main.js']
  .map((path) => new URL(path, import.meta.url))
  .find((file) => existsSync(file));

if (main) {
  await import(main.href);
} else {
  console.error(
    'wardledger: it has not been built yet. In a checkout, run `npm run build`. From a git URL, install it without --ignore-scripts.',
  );
  process.exitCode = 2;
}
