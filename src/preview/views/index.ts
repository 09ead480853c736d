import type { Environment } from '../../interpreter/environment';
import { generatedClass } from '../../library/android/framework/resources/generated';
import { baseStandingIn } from './missing-base';

export { startApplication } from './application';
export { laidOutView, runInsideOwner, runView, standInView } from './view-runner';

/** What the interpreter asks for where a build or a library would have supplied it. */
export function androidEnvironment(ownPackage: string): Pick<Environment, 'generated' | 'standInBase'> {
  return { generated: (qualifiedName) => generatedClass(qualifiedName, ownPackage), standInBase: baseStandingIn };
}
