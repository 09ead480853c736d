/** Text is drawn, since its size decides where the drawings around it go. What is unknown about it is left at its default. */
import type { Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable } from '../../../interpreter/values';
import { emitLayout } from '../layout/modifier';
import { FIRST_BASELINE, LAST_BASELINE, Placeable } from '../layout/placeable';
import { FOUNDATION, MATERIAL } from '../packages';
import { quietlyAs } from '../results';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { Paragraph } from '../text/paragraph';
import { TextStyle } from '../text/text-style';
import { LOCAL_CONTENT_COLOR, LOCAL_TEXT_STYLE } from './theme';

const STYLING = words(
  'color fontSize fontStyle fontWeight fontFamily letterSpacing textDecoration textAlign lineHeight',
);

function emitText(given: NamedValues, style: TextStyle, run: Run): void {
  emitLayout(
    given.modifier,
    (_, room) => {
      const paragraph = new Paragraph(given.text ?? '', style, room, given, run);
      const { width, height, layout, lineCount } = paragraph;
      quietlyAs(Callable, given.onTextLayout)?.call(paragraph);
      const lines = new Map([
        [FIRST_BASELINE, layout.line(0).baseline],
        [LAST_BASELINE, layout.line(lineCount - 1).baseline],
      ]);
      return new Placeable(width, height, [], { lines, paint: ({ canvas }) => paragraph.draw(canvas, {}, run) });
    },
    run,
  );
}

function text(given: NamedValues, run: Run): void {
  const base = quietlyAs(TextStyle, given.style ?? LOCAL_TEXT_STYLE.current(run));
  const own = Object.fromEntries(STYLING.map((name) => [name, given[name]]));
  emitText(given, new TextStyle({ color: LOCAL_CONTENT_COLOR.current(run) }).merge(base?.given ?? {}).merge(own), run);
}

const TEXT_MEMBER = byName(
  'void Text',
  ['text', 'modifier', ...STYLING, ...words('overflow softWrap maxLines minLines onTextLayout style')],
  text,
);

export const textDeclarations: readonly Declaration[] = [
  computedTopLevel(MATERIAL, TEXT_MEMBER),
  computedTopLevel(
    `${FOUNDATION}.text`,
    byName(
      'void BasicText',
      words('text modifier style onTextLayout overflow softWrap maxLines minLines'),
      (given, run) => emitText(given, quietlyAs(TextStyle, given.style) ?? new TextStyle(), run),
    ),
  ),
];
