import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { checkedSource, sourcesAt } from '../../src/cli/source-paths';

const DRAW_METHOD =
  /\b(?:onDraw|dispatchDraw|draw)\s*\(\s*(?:(?:@\w+|final)\s+)*(?:Canvas\s+\w+|\w+\s*:\s*Canvas\b)[^;{}=]*?\)(?:(?!\bfun\b)[^;{}=])*[{=]/;
const COMPOSE_DRAWING =
  /\b(?:drawBehind|drawWithCache|drawWithContent)\s*[({]|\bcompose\.foundation\.(?:Canvas|\*)[^]*\bCanvas\s*\(/;

/** A folder gives those of its files that draw. Files that are named, directly or in a list, are all taken. */
export function drawingFilesAt(path: string): string[] {
  if (path.endsWith('.txt')) {
    const lines = readFileSync(path, 'utf8').split(/\r?\n/);
    return lines.filter((line) => line.trim() !== '').map((line) => checkedSource(resolve(dirname(path), line)));
  }
  const files = sourcesAt(path);
  return statSync(path).isDirectory() ? files.filter((file) => draws(readFileSync(file, 'utf8'))) : files;
}

function draws(text: string): boolean {
  return DRAW_METHOD.test(text) || COMPOSE_DRAWING.test(text);
}
