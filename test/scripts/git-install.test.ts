import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scripts } from '../../package.json';
import { ROOT } from '../../scripts/bundles';

/** The project's own `prepare`, in a package whose build takes no time and needs no registry. */
test('a global install from a git URL outlasts the clone that it was built in', () => {
  const folder = mkdtempSync(join(tmpdir(), 'drawlens-git-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [repository, prefix] = [join(folder, 'repository'), join(folder, 'prefix')];
  const manifest = {
    name: 'miniature',
    version: '1.0.0',
    bin: 'cli.js',
    scripts: { prepare: scripts.prepare, build: `node -e "fs.copyFileSync('source.js', 'cli.js')"` },
  };
  cpSync(
    join(ROOT, 'scripts', 'unlink-temporary-clone.mjs'),
    join(repository, 'scripts', 'unlink-temporary-clone.mjs'),
  );
  writeFileSync(join(repository, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(repository, 'source.js'), '#!/usr/bin/env node\nconsole.log("installed");\n');
  mkdirSync(prefix);

  const run = (command: string) => execSync(command, { cwd: repository, encoding: 'utf8', stdio: 'pipe' });
  run('git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -q -m test');
  run(`npm install --global --prefix "${prefix}" --no-audit --no-fund git+${pathToFileURL(repository)}`);
  expect(run(`"${join(prefix, process.platform === 'win32' ? '' : 'bin', 'miniature')}"`)).toBe('installed\n');
});
