import type { Site } from '../interpreter/values';
import { linesOf } from '../syntax/lines';
import type { SourceFile, Span } from '../syntax/tree';
import type { Location } from '../trace/trace';

export function locationIn(source: SourceFile, { start, end }: Span): Location {
  const { line, column } = linesOf(source).positionAt(start);
  return { file: source.path, start, end, line, column };
}

export function locationOf(site: Site): Location {
  return locationIn(site.source, site);
}

export function siteIn(source: SourceFile, { start, end }: Span): Site {
  return { source, start, end };
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function textAt({ source, start, end }: Site): string {
  return source.text.slice(start, end);
}

/** A site's text in backticks, on one line and short enough for a message. */
export function quoted(site: Site): string {
  const text = textAt(site).replace(/\s+/g, ' ');
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
}

/** `line 12`, with the file's name where that is not the file of `from`. */
export function lineName(site: Site, from: Site): string {
  const line = `line ${locationOf(site).line}`;
  return site.source.path === from.source.path ? line : `${line} of ${fileNameOf(site.source)}`;
}

export function fileNameOf({ path }: SourceFile): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
