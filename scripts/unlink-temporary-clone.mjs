// `npm install --global GIT-URL` prepares its temporary clone with a second npm, which inherits --global and so links
// the global package to that clone. The first npm then unpacks through the link and deletes the clone, leaving nothing.
// This puts an empty folder back in place of the link, once the second npm is done.
import { lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;
const clone = realpathSync('.');

if (prefix && !isSecondNpm && basename(clone).startsWith('git-clone')) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (leadsToClone(installed)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

function leadsToClone(path) {
  try {
    return lstatSync(path).isSymbolicLink() && realpathSync(path) === clone;
  } catch {
    return false;
  }
}
