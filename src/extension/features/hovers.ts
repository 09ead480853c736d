import * as vscode from 'vscode';
import { hoverHtml } from '../../ide/hover/html';
import { rangeOfSpan, SOURCE_SELECTOR } from '../documents';
import type { RunQuestions } from './run-questions';

export function registerHovers(questions: RunQuestions): vscode.Disposable {
  return vscode.languages.registerHoverProvider(SOURCE_SELECTOR, {
    async provideHover(document, position, token) {
      const offset = document.offsetAt(position);
      const hover = await questions.ask('hover', document, (question) => ({ ...question, offset }), token);
      if (!hover) return undefined;
      // Left untrusted, so that no link in it could run a command.
      const content = new vscode.MarkdownString(hoverHtml(hover));
      content.supportHtml = true;
      return new vscode.Hover(content, rangeOfSpan(document, hover.span));
    },
  });
}
