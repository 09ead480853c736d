import * as vscode from 'vscode';
import { channelsOf, colorLiteralsIn } from '../../ide/color-literals';
import { rangeOfSpan, SOURCE_SELECTOR } from '../documents';
import { hasGraphics, outlineOf } from '../outlines';

export function registerColors(): vscode.Disposable {
  return vscode.languages.registerColorProvider(SOURCE_SELECTOR, {
    provideDocumentColors(document) {
      // No answer, unlike an empty one, leaves VS Code's own swatches in place.
      if (!hasGraphics(document)) return undefined;
      return colorLiteralsIn(outlineOf(document).source).map(
        (literal) => new vscode.ColorInformation(rangeOfSpan(document, literal), colorOf(literal.argb)),
      );
    },

    provideColorPresentations(color, { document, range }) {
      const start = document.offsetAt(range.start);
      const literal = colorLiteralsIn(outlineOf(document).source).find((each) => each.start === start);
      return literal && [new vscode.ColorPresentation(literal.rewrite(argbOf(color)))];
    },
  });
}

function colorOf(argb: number): vscode.Color {
  const [alpha, red, green, blue] = channelsOf(argb).map((channel) => channel / 255);
  return new vscode.Color(red, green, blue, alpha);
}

function argbOf({ alpha, red, green, blue }: vscode.Color): number {
  return [alpha, red, green, blue].reduce((argb, channel) => (argb << 8) | Math.round(channel * 255), 0);
}
