/** Writes the .vsix. Usage: `npm run package -- [vsce's options]` */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundles';
import { vsceArguments } from './vsce-arguments';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as object;
const vsce = join(ROOT, 'node_modules', '@vscode', 'vsce', 'vsce');
const args = [vsce, ...vsceArguments(manifest, process.argv.slice(2))];
process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
