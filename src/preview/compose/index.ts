import type { ComposeTarget, SnippetTarget } from '../found-target';
import { siteIn } from '../locations';
import type { TargetRunner } from '../target-runner';
import { Unknown } from '../../interpreter/values';

export const runCompose: TargetRunner<ComposeTarget | SnippetTarget> = (stage, target) => {
  stage.interpreter.reached(new Unknown('Compose is not supported', siteIn(stage.source, target.location)), 'graphics');
};

export const runComposeSnippet = runCompose;
