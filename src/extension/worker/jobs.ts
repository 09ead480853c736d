import { move } from '../../ide/debug/motion';
import { lookAt } from '../../ide/debug/variables';
import { hoverAt } from '../../ide/hover/hover';
import { inlayHintsIn } from '../../ide/inlay-hints';
import { previewJob } from './preview-job';

/** Everything that the worker can be asked. Each takes the runs and plain data, and gives plain data. */
export const JOBS = { preview: previewJob, hover: hoverAt, hints: inlayHintsIn, move, lookAt };
