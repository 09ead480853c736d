import type * as vscode from 'vscode';
import type { Question } from '../../ide/runs';
import { editorTexts, isSource, pathOf } from '../documents';
import { hasGraphics } from '../outlines';
import type { LivePreview } from '../preview/live-preview';
import { runOptions } from '../settings';
import { JobCancelled, JobFailure, type WorkerClient } from '../worker/client';
import type { JobInput, JobOutput } from '../worker/protocol';

/** Asks the worker what a document's code does, for the editor features that need a run. */
export class RunQuestions {
  constructor(
    private readonly worker: WorkerClient,
    private readonly preview: LivePreview,
  ) {}

  /** Undefined for a file that has no graphics code and is no part of the preview, and when there is no answer. */
  async ask<Name extends 'hover' | 'hints'>(
    name: Name,
    document: vscode.TextDocument,
    inputOf: (question: Question) => JobInput<Name>,
    token: vscode.CancellationToken,
  ): Promise<JobOutput<Name> | undefined> {
    const file = pathOf(document);
    const { subject, state } = this.preview;
    const isPreviewed = subject && state.kind !== 'empty' && state.files.includes(file);
    if (!isSource(document) || (!isPreviewed && !hasGraphics(document))) return undefined;

    const previewed = isPreviewed ? this.preview.previewed : undefined;
    const input = inputOf({ file, previewed, options: runOptions(document) });
    const texts = isPreviewed ? editorTexts(subject.document, document) : editorTexts(document);
    const controller = new AbortController();
    const listener = token.onCancellationRequested(() => controller.abort());
    try {
      return await this.worker.run({ name, input, texts }, { signal: controller.signal });
    } catch (error) {
      if (error instanceof JobCancelled || error instanceof JobFailure) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  }
}
