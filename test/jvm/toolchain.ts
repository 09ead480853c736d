import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const KOTLIN_PACKAGE = 'kotlin-compiler@2.4';
const KOTLIN_PREFIX = join(import.meta.dirname, '../../.cache/kotlin');

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'drawlens-jvm-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a tool to its end and gives what it printed. Throws, with the tool's own words, if it fails. */
export function runTool(command: string, args: readonly string[], cwd: string): string {
  const shell = command === 'npm' && process.platform === 'win32';
  const result = spawnSync(command, args, { cwd, shell, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (result.error) throw new Error(`Cannot start ${command}. These tests need JDK 17 and npm on the PATH.`);
  if (result.status !== 0) throw new Error(`${command} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** A jar of the Kotlin compiler's distribution, which is installed on first use. */
export function kotlinJar(name: string): string {
  const jar = join(KOTLIN_PREFIX, 'node_modules/kotlin-compiler/lib', `${name}.jar`);
  if (!existsSync(jar)) {
    mkdirSync(KOTLIN_PREFIX, { recursive: true });
    runTool('npm', ['install', '--prefix', '.', '--no-audit', '--no-fund', KOTLIN_PACKAGE], KOTLIN_PREFIX);
  }
  return jar;
}

export function kotlinc(args: readonly string[], cwd: string): void {
  const jvm = ['-Xmx1g', '-Xss8m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', kotlinJar('kotlin-compiler')];
  runTool('java', [...jvm, 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler', '-nowarn', '-jvm-target', '17', ...args], cwd);
}
