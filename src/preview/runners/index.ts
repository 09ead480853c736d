import { runCompose, runComposeSnippet } from '../compose';
import type { FoundTarget } from '../found-target';
import type { Stage } from '../target-runner';
import { runView } from '../views';
import { runFunction } from './function';
import { runSnippet } from './snippet';
import { runTest } from './test';

export function runnerFor(target: FoundTarget): (stage: Stage) => void {
  switch (target.kind) {
    case 'snippet':
      return target.usesCompose ? (stage) => runComposeSnippet(stage, target) : runSnippet;
    case 'function':
      return (stage) => runFunction(stage, target);
    case 'test':
      return (stage) => runTest(stage, target);
    case 'view':
    case 'drawable':
      return (stage) => runView(stage, target);
    case 'compose':
      return (stage) => runCompose(stage, target);
  }
}
