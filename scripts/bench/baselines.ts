/** What the JVM's own tools take. */
import { writeFileSync } from 'node:fs';
import { delimiter, join, parse } from 'node:path';
import { inScratchFolder, kotlinJar, runTool } from '../../test/jvm/toolchain';
import type { Sample } from './samples';
import { median } from './timing';

/** Calls a class's main five times in one JVM, and prints the milliseconds of each on standard output's last line. */
const TIMER = `public class Timer {
    public static void main(String[] args) throws Exception {
        java.lang.reflect.Method main = Class.forName(args[0]).getMethod("main", String[].class);
        StringBuilder times = new StringBuilder();
        for (int i = 0; i < 5; i++) {
            long start = System.nanoTime();
            main.invoke(null, (Object) args);
            times.append((System.nanoTime() - start) / 1e6).append(' ');
        }
        System.out.println(times);
    }
}`;

/** The milliseconds to compile the program and run it. */
export function compileAndRun(sample: Sample): number {
  return inScratchFolder((folder) => {
    const start = performance.now();
    runTool('java', compile(sample, folder), folder);
    return performance.now() - start;
  });
}

/** The median milliseconds of the program's main under `java -Xint`, without the JVM's start. */
export function interpretedByJvm(sample: Sample): number {
  return inScratchFolder((folder) => {
    const [flag, classPath, mainClass] = compile(sample, folder);
    compile({ name: 'Timer.java', text: TIMER }, folder);
    const output = runTool('java', ['-Xint', flag, classPath, 'Timer', mainClass], folder);
    return median((output.trim().split('\n').at(-1) ?? '').split(' ').map(Number));
  });
}

/** Gives the arguments with which `java` runs it. */
function compile({ name, text }: Sample, folder: string): string[] {
  writeFileSync(join(folder, name), text);
  const { name: stem, ext } = parse(name);
  if (ext === '.java') {
    runTool('javac', [name], folder);
    return ['-cp', '.', stem];
  }
  runTool('java', [...kotlincAsShipped(), name, '-d', '.'], folder);
  return ['-cp', ['.', kotlinJar('kotlin-stdlib')].join(delimiter), `${stem[0].toUpperCase()}${stem.slice(1)}Kt`];
}

/** What the `kotlinc` script passes to `java`. The tests start the compiler with quicker flags than a user gets. */
function kotlincAsShipped(): string[] {
  const preloader = ['-cp', kotlinJar('kotlin-preloader'), 'org.jetbrains.kotlin.preloading.Preloader'];
  const compiler = ['-cp', kotlinJar('kotlin-compiler'), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
  return ['-Xmx512M', '-Xms128M', ...preloader, ...compiler];
}
