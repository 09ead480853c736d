import { encodePng } from '../../src/node/png';
import { colorAt, storeColor } from '../../src/render/pixels';
import { rasterize } from '../../src/render/rasterize';
import { colorText } from '../../src/trace/snapshot-text';
import type { Trace } from '../../src/trace/trace';
import { diagnosticsOf, run, type RunOptions } from './run';
import { loadSkia } from './skia';

export const XMLNS =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"';
export const SOURCES = 'app/src/main/java/com/app';

export interface AppOptions extends RunOptions {
  /** The app's resource files, by path from its res folder. */
  res?: Record<string, string | Uint8Array>;
}

export function values(elements: string) {
  return `<resources>${elements}</resources>`;
}

/** Runs a file of the package com.app in a Gradle project. It is Kotlin unless it has a Java class. */
export function runInApp(text: string, { res = {}, files, ...options }: AppOptions = {}): Promise<Trace> {
  const isJava = /\bextends\b/.test(text);
  const resources = Object.fromEntries(
    Object.entries(res).map(([path, content]) => [`app/src/main/res/${path}`, content]),
  );
  return run(`package com.app${isJava ? ';' : ''}\n${text}`, {
    path: `${SOURCES}/Sample.${isJava ? 'java' : 'kt'}`,
    files: { 'settings.gradle': '', ...resources, ...files },
    ...options,
  });
}

/** A Kotlin View with these members. */
export function viewWith(members: string, base = 'View') {
  return `class Sample(context: Context, attrs: AttributeSet?) : ${base}(context, attrs) {\n${members}\n}`;
}

/** The trace of a run that must be complete. */
export async function completeRun(text: string, options?: AppOptions): Promise<Trace> {
  const trace = await runInApp(text, options);
  if (trace.status !== 'complete') throw new Error([`The run is ${trace.status}.`, ...diagnosticsOf(trace)].join('\n'));
  return trace;
}

/** What an expression prints as, in a View's constructor. */
export async function valueInView(expression: string, options?: AppOptions): Promise<string> {
  return (await completeRun(viewWith(`init { println(${expression}) }`), options)).output.join('\n');
}

/** The picture's colours at `x,y` points, as #AARRGGBB. */
export async function colorsOf(trace: Trace, ...points: [number, number][]): Promise<string[]> {
  await loadSkia();
  const pixels = rasterize(trace.drawing);
  return points.map(([x, y]) => colorText(colorAt(pixels, x, y)));
}

export function png(width: number, height: number, colorOf: (x: number, y: number) => number): Uint8Array {
  const data = new Uint8Array(width * height * 4);
  for (let index = 0; index < width * height; index++)
    storeColor(data, index, colorOf(index % width, Math.floor(index / width)));
  return encodePng({ width, height, data });
}

export const [RED, GREEN, BLUE, CLEAR] = ['#FFFF0000', '#FF00FF00', '#FF0000FF', '#00000000'];
