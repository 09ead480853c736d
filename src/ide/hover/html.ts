/**
 * A hover in the subset of HTML that VS Code allows. It is one HTML block with no blank line, so Markdown leaves all
 * of it alone, and escaping for HTML is enough to keep the user's text from becoming a link or markup.
 */
import { escapeXml } from '../../render/svg/markup';
import { dataUrl, HEIGHT, WIDTH } from '../pictures/frame';
import type { Cell, Fact, Grid, Hover, Passes, Section } from './content';

/** VS Code cuts a hover's source at 100,000 characters. */
const LONGEST_HTML = 95_000;
/** A hover is at most about 750 pixels wide, and a table does not wrap. */
const MOST_DIGITS_BESIDE_PICTURE = 54;
const GAP = '&nbsp;&nbsp;';

export function hoverHtml(hover: Hover): string {
  const html = htmlOf(hover);
  if (html.length <= LONGEST_HTML) return html;
  return htmlOf({ ...hover, sections: hover.sections.map((section) => ({ ...section, picture: undefined })) });
}

function htmlOf({ title, sections, passes }: Hover): string {
  const pass = passes ? GAP + quiet(`pass ${passes.shown} of ${passes.count.toLocaleString('en-US')}`) : '';
  const heading = `<div><b>${text(title)}</b>${pass}</div>`;
  return heading + sections.map(sectionHtml).join('') + (passes ? passesHtml(passes) : '');
}

function sectionHtml({ heading, picture, grids = [], facts, notes = [] }: Section): string {
  const source = picture && dataUrl('image/svg+xml', new TextEncoder().encode(picture));
  const image = source && `<img src="${source}" width="${WIDTH}" height="${HEIGHT}" alt="">`;
  const isCrowded = grids.reduce((sum, grid) => sum + charactersAcross(grid), 0) > MOST_DIGITS_BESIDE_PICTURE;
  const top = [heading && quiet(heading), !isCrowded && image, ...grids.map(gridHtml), factsHtml(facts)];
  return sideBySide(top) + sideBySide([isCrowded && image, factsHtml(notes)]);
}

function charactersAcross({ rows }: Grid): number {
  return rows[0].reduce((sum, _, column) => sum + Math.max(...rows.map((row) => row[column].text.length)), 0);
}

function sideBySide(parts: readonly (string | false | undefined)[]): string {
  const cells = parts.filter(Boolean).map((part) => `<td>${part}</td>`);
  return cells.length > 0 ? table([cells.join(`<td>${GAP}</td>`)]) : '';
}

function gridHtml({ caption, rows }: Grid): string {
  const top = caption ? [`<td colspan="${rows[0].length}" align="center">${quiet(caption)}</td>`] : [];
  return table([...top, ...rows.map((row) => row.map(cellHtml).join(''))]);
}

function cellHtml(cell: Cell): string {
  const content = cell.isChanged ? `<b>${colored(cell.text, 'textLink-foreground')}</b>` : text(cell.text);
  return `<td align="right">&nbsp;${content}</td>`;
}

function factsHtml(facts: readonly Fact[]): string {
  return table(
    facts.map(([label, value]) => `<td>${quiet(label.replaceAll(' ', '\u00a0'))}&nbsp;</td><td>${text(value)}</td>`),
  );
}

function passesHtml({ shown, samples }: Passes): string {
  const rows = samples.flatMap(({ pass, text: value }, index) => {
    const row = `<td>${quiet(`pass\u00a0${pass}`)}&nbsp;</td><td>${pass === shown ? `<b>${text(value)}</b>` : text(value)}</td>`;
    return index > 0 && samples[index - 1].pass < pass - 1 ? [`<td>${quiet('…')}</td>`, row] : [row];
  });
  return table(rows);
}

function table(rows: readonly string[]): string {
  if (rows.length === 0) return '';
  return `<table>${rows.map((row) => `<tr>${row}</tr>`).join('')}</table>`;
}

function quiet(words: string): string {
  return colored(words, 'descriptionForeground');
}

function colored(words: string, themeColor: string): string {
  return `<span style="color:var(--vscode-${themeColor});">${text(words)}</span>`;
}

function text(words: string): string {
  return escapeXml(words.replace(/[\r\n\u2028\u2029]+/g, ' '));
}
