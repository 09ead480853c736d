import type { SourceFile, Span } from '../syntax/tree';

/** How far a list of statements has ever been run. */
export interface Reach {
  readonly statements: readonly Span[];
  count: number;
}

/** Remembers which statements were passed over. */
export class Coverage {
  private readonly reaches = new Map<SourceFile, Reach[]>();

  follow(source: SourceFile, statements: readonly Span[]): Reach {
    const reach = { statements, count: 0 };
    const others = this.reaches.get(source);
    if (others) others.push(reach);
    else this.reaches.set(source, [reach]);
    return reach;
  }

  /** In source order, without the statements that lie inside others of the list. */
  notRun(source: SourceFile): Span[] {
    const missed = (this.reaches.get(source) ?? []).flatMap(({ statements, count }) => statements.slice(count));
    let end = 0;
    return missed
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter((span) => {
        const isOutermost = span.start >= end;
        end = Math.max(end, span.end);
        return isOutermost;
      })
      .map((span) => ({ start: span.start, end: span.end }));
  }
}
