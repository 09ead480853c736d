// Runs before the scripts that a fresh clone starts with, so it may use nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isInstalled = (name) => existsSync(`node_modules/${name}/package.json`);

// Under `npm install --global`, the inner npm would inherit that setting. Our own scripts would only lead back here.
const INSTALL = 'npm ci --global=false --location=project --ignore-scripts --include=dev --no-audit --no-fund';

if (!Object.keys(devDependencies).every(isInstalled)) {
  process.exitCode = spawnSync(INSTALL, { stdio: 'inherit', shell: true }).status ?? 1;
}
