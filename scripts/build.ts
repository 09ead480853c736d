/** Builds everything that ships. Usage: `npm run build -- [--out DIR] [--only cli|extension|webview]...` */
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { BYTECODE_FILE, loadRunner, RUNNER_FILE } from '../src/cli/worker/compiled-runner';
import { ASSET_FILES, type AssetFile } from '../src/node/asset-files';
import { BUNDLES, ROOT, type BundleName } from './bundles';
import { noticesFor } from './notices';

const KOTLIN_GRAMMAR: AssetFile = { name: 'kotlin.tmLanguage.json', source: 'tm-grammars/grammars/kotlin.json' };

/** V8 compiles a function when it first runs, so these decide how much of the command line ships as bytecode. */
const WARM_UP_EXAMPLES = ['region-ops.java', 'matrix-order.kt'];

async function bundle(name: string, outdir: string): Promise<string[]> {
  if (!Object.hasOwn(BUNDLES, name)) throw new Error(`--only takes one of: ${Object.keys(BUNDLES).join(', ')}.`);
  const { metafile } = await build({ ...BUNDLES[name as BundleName], outdir });
  if (name === 'cli') await finishCommandLine(outdir);
  return Object.keys(metafile?.inputs ?? {});
}

async function finishCommandLine(outdir: string): Promise<void> {
  chmodSync(join(outdir, 'cli.js'), 0o755);
  writeFileSync(join(outdir, RUNNER_FILE), asAscii(readFileSync(join(outdir, RUNNER_FILE), 'utf8')));
  rmSync(join(outdir, BYTECODE_FILE), { force: true });
  const { runner, saveBytecode } = loadRunner(outdir);
  for (const name of WARM_UP_EXAMPLES) {
    await runner.run({ kind: 'run', file: join(ROOT, 'examples', name), request: { timeLimitMs: 60_000 } });
  }
  saveBytecode();
}

/** esbuild escapes everything but regular expressions. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function copyAsset({ name, source }: AssetFile, outdir: string): string {
  mkdirSync(dirname(join(outdir, name)), { recursive: true });
  copyFileSync(join(ROOT, 'node_modules', source), join(outdir, name));
  return `node_modules/${source}`;
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { out: { type: 'string' }, only: { type: 'string', multiple: true } } });
  const outdir = resolve(values.out ?? join(ROOT, 'dist'));
  const copied = [...ASSET_FILES, KOTLIN_GRAMMAR].map((asset) => copyAsset(asset, outdir));
  const bundled = await Promise.all((values.only ?? Object.keys(BUNDLES)).map((name) => bundle(name, outdir)));
  writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), noticesFor([...bundled.flat(), ...copied]));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
