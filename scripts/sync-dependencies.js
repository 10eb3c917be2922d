// Copies the workspaces' dependencies into the root's manifest. A test fails while they differ.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, ROOT, runtimeDependencies } from './workspaces.js';

const manifest = { ...manifestIn(ROOT), dependencies: runtimeDependencies() };
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
