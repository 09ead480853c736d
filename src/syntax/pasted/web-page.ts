import { type Edit, type Mend, mendOf, nonBlankLines, removal } from './rewrite';

const NAMED_ENTITIES = new Map(
  Object.entries({
    lt: '<',
    gt: '>',
    amp: '&',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    ensp: ' ',
    emsp: ' ',
    ldquo: '“',
    rdquo: '”',
    lsquo: '‘',
    rsquo: '’',
    ndash: '–',
    mdash: '—',
    minus: '-',
    times: '×',
    hellip: '…',
  }),
);
/** The `amp;` is that of a page that was escaped twice. */
const ENTITY = /&(?:amp;)?(?:([a-z]{2,6})|#(\d{1,5})|#[xX]([\da-fA-F]{1,4}));/g;
const TAG = /<\/?(?:pre|code|span|font|strong|em|div|p|b|br)(?: [^<>\r\n]*|\/)?>/g;
const BUTTON_LABEL =
  /^(?:(?:\[?(?:java|kotlin)\]?|view ?plain|copy(?: code| to clipboard)?|edit|print\??|复制(?:代码)?|代码解读|运行)\s*)+$/i;
const LONGEST_LABEL = 60;
/** A UTF-8 byte-order mark that was read as Windows-1252 or GBK, and saved again. */
const GARBLED_BYTE_ORDER_MARK = /^(?:ï»¿|锘\?)/;

export function entities(text: string): Mend | undefined {
  const edits = [...text.matchAll(ENTITY)].flatMap((match): Edit[] => {
    const [whole, name, decimal, hexadecimal] = match;
    const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
    const replacement = name ? NAMED_ENTITIES.get(name) : String.fromCodePoint(code);
    return replacement ? [{ start: match.index, end: match.index + whole.length, replacement }] : [];
  });
  return mendOf(edits, 'Read HTML entities such as this one as the characters that they stand for.');
}

export function tags(text: string): Mend | undefined {
  const edits = [...text.matchAll(TAG)].map(({ 0: tag, index }) => ({
    start: index,
    end: index + tag.length,
    replacement: tag.startsWith('<br') ? '\n' : '',
  }));
  return mendOf(edits, 'Skipped the HTML tags.');
}

export function hasButtonLabelAtAnEnd(text: string): boolean {
  const head = text.slice(0, LONGEST_LABEL * 2).trimStart();
  const tail = text.slice(-LONGEST_LABEL * 2).trimEnd();
  return isButtonLabel(head.split(/[\r\n]/, 1)[0]) || isButtonLabel(tail.slice(tail.lastIndexOf('\n') + 1));
}

function isButtonLabel(line: string): boolean {
  return line.length <= LONGEST_LABEL && BUTTON_LABEL.test(line.trim());
}

export function buttonLabels(text: string): Mend | undefined {
  const labels = nonBlankLines(text).filter((line) => isButtonLabel(line.text));
  const edits = labels.map(({ start, end }) => removal(start, end));
  return mendOf(edits, "Skipped this label of a web page's code box.");
}

export function garbledByteOrderMark(text: string): Mend | undefined {
  const mark = GARBLED_BYTE_ORDER_MARK.exec(text);
  return mendOf(mark ? [removal(0, mark[0].length)] : [], 'Skipped this garbled byte-order mark.');
}
