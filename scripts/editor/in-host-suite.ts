import path from 'node:path';
import { build } from 'esbuild';
import { PROJECT_ROOT } from './paths';

/** Bundles the suite that runs inside the extension host, and gives the bundle's path. */
export async function buildInHostSuite(): Promise<string> {
  const outfile = path.join(PROJECT_ROOT, 'out', 'in-host-suite.js');
  const entryPoints = [path.join(PROJECT_ROOT, 'test', 'editor', 'in-host', 'suite.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', external: ['vscode'] });
  return outfile;
}
