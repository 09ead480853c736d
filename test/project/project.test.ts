import { expect, test } from 'vitest';
import { preview } from '../../src/preview/previewer';
import { ProjectCache } from '../../src/project/files';
import { MemoryReader } from '../../src/project/memory-reader';
import { Project, type ProjectOptions } from '../../src/project/project';
import { ResourceTable } from '../../src/project/resources/table';
import { parse } from '../../src/syntax/parse';
import { outputOf, runKotlin } from '../support/run';

const ENTRY = 'app/src/main/java/com/app/Dial.java';

class CountingReader extends MemoryReader {
  reads: string[] = [];

  stamps: string[] = [];

  override stamp(path) {
    this.stamps.push(path);
    return super.stamp(path);
  }

  override read(path) {
    this.reads.push(path);
    return super.read(path);
  }
}

function projectOf(files: Record<string, string>, entryPath = ENTRY) {
  const reader = new CountingReader({ 'settings.gradle': '', [entryPath]: 'package com.app; class Dial {}', ...files });
  const cache = new ProjectCache(reader);
  const open = (options?: ProjectOptions) =>
    new Project(cache, parse(entryPath, 'package com.app; class Dial {}', 'java'), options);
  return { reader, cache, open };
}

function found(files: Record<string, string>, qualifiedName: string) {
  const dot = qualifiedName.lastIndexOf('.');
  const sources = projectOf(files)
    .open()
    .filesDeclaring(qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1));
  return sources.map((source) => source.path);
}

test.each([
  ['beside the file', 'app/src/main/java/com/app/Sizes.java', 'package com.app; class Sizes {}', 'com.app.Sizes'],
  ['in another module', 'lib/src/main/java/com/lib/Sizes.java', 'package com.lib; class Sizes {}', 'com.lib.Sizes'],
  ['in an Eclipse project', 'old/src/com/old/Sizes.java', 'package com.old; class Sizes {}', 'com.old.Sizes'],
  [
    'second in a Java file',
    'app/src/main/java/com/app/Other.java',
    'package com.app; class Other {} class Sizes {}',
    'com.app.Sizes',
  ],
  [
    'in a Kotlin file of another name',
    'app/src/main/kotlin/com/app/misc.kt',
    'package com.app\nobject Sizes',
    'com.app.Sizes',
  ],
  [
    'outside its package’s folder',
    'lib/src/main/kotlin/stuff/a.kt',
    'package com.lib.ui\nclass Sizes',
    'com.lib.ui.Sizes',
  ],
  [
    'as an extension property',
    'app/src/main/java/com/app/Ext.kt',
    'package com.app\nval Float.px: Float\n get() = this',
    'com.app.px',
  ],
  [
    'as a generic extension',
    'app/src/main/java/com/app/Ext.kt',
    'package com.app\nfun <T : Any> List<T>.second() = this[1]',
    'com.app.second',
  ],
])('finds a declaration %s', (_, path, text, name) => {
  expect(found({ [path]: text }, name)).toEqual([path]);
});

test('a member is not taken for a top-level declaration', () => {
  expect(
    found({ 'app/src/main/java/com/app/A.kt': 'package com.app\nclass A { fun grow() {} }' }, 'com.app.grow'),
  ).toEqual([]);
});

test('the nearest module wins where a name repeats', () => {
  const text = 'package com.app; class Sizes {}';
  const files = { 'aaa/src/main/java/com/app/Sizes.java': text, 'app/src/debug/java/com/app/Sizes.java': text };
  expect(found(files, 'com.app.Sizes')).toEqual(['app/src/debug/java/com/app/Sizes.java']);
});

test('overloads in several files are all found', () => {
  const files = {
    'app/src/main/java/com/app/a.kt': 'package com.app\nfun Int.px() = 1',
    'app/src/main/java/com/app/b.kt': 'package com.app\nfun Float.px() = 1',
  };
  expect(found(files, 'com.app.px')).toEqual(Object.keys(files));
});

test('a snippet beside the file lends it no names', () => {
  const { open } = projectOf({ 'other.kt': 'val radius = 3\nprintln(radius)' }, 'Dial.java');
  expect(open().filesDeclaring('', 'radius')).toEqual([]);
});

test('unsaved text comes before the file', () => {
  const path = 'app/src/main/java/com/app/a.kt';
  const { open } = projectOf({ [path]: 'package com.app\nval old = 1' });
  const project = open({ unsaved: [[path, 'package com.app\nval fresh = 1']] });
  expect([project.filesDeclaring('com.app', 'old').length, project.filesDeclaring('com.app', 'fresh').length]).toEqual([
    0, 1,
  ]);
});

test('a tree is kept between runs until its file changes', () => {
  const path = 'app/src/main/java/com/app/Sizes.java';
  const { open, reader } = projectOf({ [path]: 'package com.app; class Sizes {}' });
  const [first] = open().filesDeclaring('com.app', 'Sizes');
  expect(open().filesDeclaring('com.app', 'Sizes')[0]).toBe(first);
  reader.write(path, 'package com.app; class Sizes { int a; }');
  expect(open().filesDeclaring('com.app', 'Sizes')[0].text).toContain('int a');
});

test('a file that is added later is found', () => {
  const { open, reader } = projectOf({});
  expect(open().filesDeclaring('com.app', 'Sizes')).toEqual([]);
  reader.write('app/src/main/java/com/app/Sizes.java', 'package com.app; class Sizes {}');
  expect(open().filesDeclaring('com.app', 'Sizes')).toHaveLength(1);
});

test('files that a run does not use are not read', () => {
  const used = 'app/src/main/java/com/app/Sizes.java';
  const { open, reader } = projectOf({
    [used]: 'package com.app; class Sizes {}',
    'app/src/main/java/com/app/Unused.java': 'package com.app; class Unused {}',
    'app/src/main/java/com/app/net/api.kt': 'package com.app.net\nclass Api',
  });
  const project = open({ isLibraryName: (name) => name === 'Math' });
  for (const name of ['Sizes', 'Math', 'R']) project.filesDeclaring('com.app', name);
  project.filesDeclaring('android.widget', 'Toast');
  expect(reader.reads).toEqual([used]);
  expect(project.filesRead()).toEqual([ENTRY, used]);
});

test('a run finds what lies out of place, without reading it when nothing is missing', async () => {
  const files = {
    'settings.gradle': '',
    'app/src/main/kotlin/misc/a.kt': 'package com.app\nfun Int.twice() = this * 2\nval base = 20',
  };
  const path = 'app/src/main/kotlin/com/app/main.kt';
  expect(await outputOf('package com.app\nfun main() = println(base.twice())', { path, files })).toEqual(['40']);

  const text = 'package com.app\nclass Box(val side: Int)\nfun main() = println(Box(2).side)';
  const reader = new CountingReader({ ...files, [path]: text });
  await preview({ source: parse(path, text, 'kotlin'), cache: new ProjectCache(reader) }, { timeLimitMs: 30_000 });
  expect(reader.reads.filter((read) => read !== path)).toEqual([]);
});

test('a second run looks at nothing in the modules that it does not use, whatever it misses', async () => {
  const text = `package com.app;
import timber.log.Timber;
class Dial extends View {
  Dial(Context context, AttributeSet attrs) { super(context, attrs); Timber.d("made"); }
  protected void onDraw(Canvas canvas) { canvas.drawColor(getContext().getColor(R.color.nowhere)); }
}`;
  const { reader, cache } = projectOf({
    'lib/src/main/AndroidManifest.xml': '<manifest />',
    'lib/src/main/java/com/lib/a.kt': 'package com.lib\nclass A',
    'lib/src/main/res/layout/a.xml': '<FrameLayout />',
    'lib/src/main/res/values/colors.xml': '<resources />',
  });
  const looksIntoLib = async () => {
    reader.stamps = [];
    await preview({ source: parse(ENTRY, text, 'java'), cache }, { timeLimitMs: 30_000 });
    return reader.stamps.some((path) => path.startsWith('lib'));
  };
  expect([await looksIntoLib(), await looksIntoLib()]).toEqual([true, false]);
});

const STRAY = 'lib/src/main/kotlin/stuff/a.kt';

test('a file out of place is found once the cache is told of the change', () => {
  const { open, reader, cache } = projectOf({ [STRAY]: 'package com.old\nclass Sizes' });
  expect(open().filesDeclaring('com.lib', 'Sizes')).toEqual([]);
  reader.write(STRAY, 'package com.lib\nclass Sizes');
  cache.diskChanged();
  expect(open().filesDeclaring('com.lib', 'Sizes')).toHaveLength(1);
});

test('an edited file out of place is found at each keystroke by what it then says', () => {
  const { open } = projectOf({ [STRAY]: 'package com.old\nclass Sizes' });
  const counts = ['com.li', 'com.lib', 'com.libs'].map(
    (name) => open({ unsaved: [[STRAY, `package ${name}\nclass Sizes`]] }).filesDeclaring('com.lib', 'Sizes').length,
  );
  expect(counts).toEqual([0, 1, 0]);
});

test('an unsaved resource of another module is found as it is typed', () => {
  const path = 'lib/src/main/res/values/colors.xml';
  const { open } = projectOf({ [path]: '<resources />' });
  const device = { screenWidth: 1080, screenHeight: 1920, density: 3, apiLevel: 35, night: false };
  const kinds = ['in', 'ink'].map((name) => {
    const project = open({ unsaved: [[path, `<resources><color name="${name}">#f00</color></resources>`]] });
    return new ResourceTable(project, device, () => {}).find('color', 'ink')?.kind;
  });
  expect(kinds).toEqual([undefined, 'element']);
});

test('an expect declaration stands for the actual one of Android, and lends it its defaults', async () => {
  const actuals = (platform) => `package p
    actual fun own() = "${platform}"
    actual fun times(n: Int, by: Int) = n * by
    actual class Ruler actual constructor(val n: Int) { actual fun width() = n }
    actual val label = "${platform}"
    actual typealias Spot = android.graphics.PointF`;
  const files = {
    'settings.gradle': '',
    'app/src/androidMain/kotlin/p/Platform.android.kt': actuals('android'),
    'app/src/desktopMain/kotlin/p/Platform.desktop.kt': actuals('desktop'),
    'app/src/commonMain/kotlin/p/Platform.kt': `package p
      expect fun times(n: Int, by: Int = 4): Int
      expect class Ruler(n: Int) { fun width(): Int }
      expect val label: String
      expect class Spot(x: Float, y: Float)`,
  };
  const main = `package p
    expect fun own(): String
    fun main() = println(listOf(own(), times(2), Ruler(3).width(), label, Spot(1f, 2f).x))`;
  const path = 'app/src/commonMain/kotlin/p/Main.kt';
  expect(await outputOf(main, { path, files })).toEqual(['[android, 8, 3, android, 1.0]']);
});

test('an expect property with no actual one is unknown, not null', async () => {
  const trace = await runKotlin('package p\nexpect val label: String\nfun main() = println(label)');
  expect([trace.status, trace.output]).toEqual(['partial', ['?']]);
});

test('an expect function that is asked for as a target is no fault', async () => {
  const trace = await runKotlin('package p\nexpect fun draw(canvas: Canvas) { canvas.drawColor(-1) }');
  expect(trace.draws).toBe(1);
});

test("Robolectric's own RuntimeEnvironment, which only its runner fills in, gives way to ours", async () => {
  const own =
    'package org.robolectric; public class RuntimeEnvironment { public static int getApiLevel() { return 0; } }';
  const files = { 'settings.gradle': '', 'lib/src/main/java/org/robolectric/RuntimeEnvironment.java': own };
  const text = 'System.out.println(org.robolectric.RuntimeEnvironment.getApiLevel());';
  expect(await outputOf(text, { files })).toEqual(['35']);
});
