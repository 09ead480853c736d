import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { TEXT } from '../packages';
import { TextStyle } from './text-style';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    AnnotatedString: AnnotatedString;
    'AnnotatedString.Builder': Builder;
  }
}

interface Stretch {
  readonly text: string;
  readonly styles: readonly TextStyle[];
}

export class AnnotatedString {
  constructor(readonly stretches: readonly Stretch[]) {}

  static of(value: Value, run: Run): AnnotatedString {
    return value instanceof AnnotatedString ? value : new AnnotatedString([{ text: run.text(value), styles: [] }]);
  }

  get text(): string {
    return this.stretches.map(({ text }) => text).join('');
  }

  /** The styles that cover all of it. Text is laid out in one style, so the others are lost. */
  get commonStyles(): TextStyle[] {
    return (this.stretches.at(0)?.styles ?? []).filter((style) =>
      this.stretches.every(({ styles }) => styles.includes(style)),
    );
  }

  get hasMixedStyles(): boolean {
    const { length } = this.commonStyles;
    return this.stretches.some(({ styles }) => styles.length > length);
  }
}

class Builder {
  readonly stretches: Stretch[] = [];
  readonly styles: TextStyle[] = [];

  append(value: Value, run: Run): this {
    for (const { text, styles } of AnnotatedString.of(value, run).stretches)
      this.stretches.push({ text, styles: [...this.styles, ...styles] });
    return this;
  }

  /** A style that we lack, such as a ParagraphStyle, still holds its place. */
  push(style: Value): number {
    return this.styles.push(style instanceof TextStyle ? style : new TextStyle({ style })) - 1;
  }
}

export const annotatedStringDeclarations: readonly Declaration[] = [
  libraryClass(
    TEXT,
    'AnnotatedString',
    { host: AnnotatedString, standIn: (run) => AnnotatedString.of('Sample', run) },
    {
      'new(String text, TextStyle spanStyle = _)': (text, style) =>
        new AnnotatedString([{ text, styles: style ? [style] : [] }]),
      'String text': ({ text }) => text,
      'int length': ({ text }) => text.length,
      'String toString()': ({ text }) => text,
    },
  ),
  libraryClass(
    TEXT,
    'AnnotatedString.Builder',
    { host: Builder },
    {
      'new()': () => new Builder(),
      'int length': ({ stretches }) => new AnnotatedString(stretches).text.length,
      'AnnotatedString.Builder append(Object text)': (builder, text, run) => builder.append(text, run),
      'AnnotatedString.Builder appendLine(Object text = "")': (builder, text, run) =>
        builder.append(text, run).append('\n', run),
      'int pushStyle(Object style)': (builder, style) => builder.push(style),
      'void pop()': ({ styles }) => styles.pop(),
      'Object withStyle(Object style, Function block)': (builder, style, block) => {
        const depth = builder.push(style);
        const result = block.callOn(builder);
        builder.styles.length = depth;
        return result;
      },
      'AnnotatedString toAnnotatedString()': ({ stretches }) => new AnnotatedString([...stretches]),
    },
  ),
  topLevel(TEXT, {
    'AnnotatedString buildAnnotatedString(Function builder)': (build) => {
      const builder = new Builder();
      build.callOn(builder);
      return new AnnotatedString(builder.stretches);
    },
  }),
];
