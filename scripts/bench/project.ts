import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Sample, viewSample } from './samples';

const FILES_OF_A_PACKAGE = 10;
const FILES_OF_A_MODULE = 100;

/**
 * Writes a Gradle project of Java, Kotlin and layouts that the returned View has no use for. As most real ones do, the
 * View calls a library that is not there, so the whole project is searched for it.
 */
export function writeProject(root: string, unusedFiles: number): Sample {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write('settings.gradle', '');
  for (let index = 0; index < unusedFiles; index++) write(...unusedFile(index));

  const { name, text } = viewSample('java');
  const path = `app/src/main/java/com/example/app/${name}`;
  const logging = text.replace('super(context, attrs);', '$& Timber.d("Made");');
  const view = `package com.example.app;\nimport timber.log.Timber;\n${logging}`;
  write(path, view);
  return { name: join(root, path), text: view };
}

function unusedFile(index: number): [path: string, text: string] {
  const sourceSet = `module${Math.floor(index / FILES_OF_A_MODULE)}/src/main`;
  const feature = `feature${Math.floor(index / FILES_OF_A_PACKAGE)}`;
  const stem = `${sourceSet}/java/com/example/${feature}/Other${index}`;
  const comment = 'Most files are a few kilobytes long. '.repeat(100);
  if (index % 5 === 0) return [`${sourceSet}/res/layout/other${index}.xml`, `<!-- ${comment} -->\n<FrameLayout />\n`];
  if (index % 2 === 0)
    return [`${stem}.java`, `package com.example.${feature};\n// ${comment}\nclass Other${index} {}\n`];
  return [`${stem}.kt`, `package com.example.${feature}\n// ${comment}\nclass Other${index}\n`];
}
