import type { Environment } from '../../interpreter/environment';
import { generatedClass } from '../../library/android/framework/resources/generated';
import { standInBase } from '../../library/android/framework/views/stand-in-base';

export { laidOutView, runView, standInView } from './view-runner';

/** What the interpreter asks for where a build or a library would have supplied it. */
export const ANDROID_ENVIRONMENT: Pick<Environment, 'generated' | 'standInBase'> = {
  generated: generatedClass,
  standInBase,
};
