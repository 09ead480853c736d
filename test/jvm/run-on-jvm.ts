import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Program } from '../language/programs';
import { inScratchFolder, kotlinc, kotlinJar, runTool } from './toolchain';

const JVM_SETTINGS = ['-Dfile.encoding=UTF-8', '-Duser.language=en', '-Duser.country=US', '-Duser.timezone=UTC'];

/** The lines that each program prints. All are compiled in one batch, each in a package of its own. */
export function runOnJvm(programs: readonly Program[]): string[][] {
  return inScratchFolder((folder) => {
    const sources = programs.flatMap((program) => writeSources(folder, program));
    const classPath = compile(folder, sources);
    const mainClasses = programs.map(mainClassOf);
    runTool('java', [...JVM_SETTINGS, '-cp', classPath, 'Batch', ...mainClasses], folder);
    return mainClasses.map((name) => linesOf(readFileSync(join(folder, `${name}.out`), 'utf8')));
  });
}

function writeSources(folder: string, program: Program): string[] {
  const packageName = packageOf(program);
  mkdirSync(join(folder, packageName));
  return program.files.map(({ name, text }, index) => {
    const path = join(packageName, index === 0 ? name.replace(/^.*\./, 'Main.') : name);
    // On the first line, so that the compilers' line numbers stay true.
    writeFileSync(join(folder, path), `package ${packageName}; ${text}`);
    return path;
  });
}

/** Gives the class path. kotlinc goes first and reads the Java sources too, so each language can call the other. */
function compile(folder: string, sources: readonly string[]): string {
  const hasKotlin = sources.some((path) => path.endsWith('.kt'));
  const classPath = ['classes', ...(hasKotlin ? [kotlinJar('kotlin-stdlib')] : [])].join(delimiter);
  if (hasKotlin) kotlinc(['-d', 'classes', ...sources], folder);
  const javaSources = [join(import.meta.dirname, 'Batch.java'), ...sources.filter((path) => path.endsWith('.java'))];
  runTool(
    'javac',
    ['-encoding', 'UTF-8', '--release', '17', '-cp', classPath, '-d', 'classes', ...javaSources],
    folder,
  );
  return classPath;
}

function packageOf(program: Program): string {
  return program.name.replace(/\W/g, '_');
}

function mainClassOf(program: Program): string {
  return `${packageOf(program)}.${program.files[0].name.endsWith('.kt') ? 'MainKt' : 'Main'}`;
}

function linesOf(output: string): string[] {
  return output === '' ? [] : output.replace(/\r?\n$/, '').split(/\r?\n/);
}
