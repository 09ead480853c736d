import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { editorTexts } from '../documents';
import { JobCancelled, JobFailure, type WorkerClient } from '../worker/client';
import type { LivePreview } from './live-preview';
import type { Lull } from './lull';
import { RehearsalBudget } from './rehearsal-budget';

const HINTS_FIRST_MS = 10;

/**
 * V8 takes a few hundred runs to optimise the interpreter, and until then a run costs up to three times as much.
 * So the first lulls of a session are spent on running the preview again. An edit ends that at once.
 */
export function warmUpInLulls(worker: WorkerClient, preview: LivePreview, lull: Lull): vscode.Disposable {
  const budget = new RehearsalBudget();
  let underWay: AbortController | undefined;

  const rehearse = async (): Promise<void> => {
    const { current } = preview;
    if (!current?.isComplete || budget.isSpent) return;
    const { subject } = current;
    const input = preview.requestFor(subject);
    const real = editorTexts(subject.document);
    // The worker would not parse the same text twice, and the parser has to warm up too. Hints then find the real one.
    const longer = new Map(real).set(input.path, `${subject.document.getText()}\n`);
    const { signal } = (underWay = new AbortController());
    try {
      await setTimeout(HINTS_FIRST_MS);
      const charge = budget.meter();
      while (!budget.isSpent) {
        for (const texts of [longer, real]) {
          const start = performance.now();
          await worker
            .run({ name: 'preview', input, texts }, { signal })
            .finally(() => charge(performance.now() - start));
        }
      }
    } catch (error) {
      if (!(error instanceof JobCancelled || error instanceof JobFailure)) throw error;
    }
  };
  const stop = (): void => underWay?.abort();
  return vscode.Disposable.from(lull.onDidBegin(rehearse), preview.onDidStart(stop), preview.onDidFinish(stop), {
    dispose: stop,
  });
}
