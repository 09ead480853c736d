/** Builds the extension and opens it on examples/: in desktop VS Code if there is one, else in code-server. */
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { startCodeServer } from './editor/code-server';
import { findProgram, PROJECT_ROOT, vsixPath } from './editor/paths';

const examples = path.join(PROJECT_ROOT, 'examples');

function run(command: string): void {
  execSync(command, { cwd: PROJECT_ROOT, stdio: 'inherit' });
}

function openDesktop(): void {
  run('npm run build');
  run(`code --new-window "--extensionDevelopmentPath=${PROJECT_ROOT}" examples`);
}

async function serve(): Promise<void> {
  run('npm run package');
  const server = await startCodeServer({ vsix: vsixPath() });
  console.log(`\nOpen      ${server.origin}/?folder=${encodeURI(examples)}`);
  console.log(`Password  ${server.password}`);
  console.log('\nOpen a file there and click Preview above its code. Ctrl+C stops the server.');
  await Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)));
  await server.stop();
}

if (findProgram('code')) openDesktop();
else void serve();
