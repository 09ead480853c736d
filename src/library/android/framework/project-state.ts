import type { StateKey } from '../../../interpreter/run';
import type { Project } from '../../../project/project';

/** The runner supplies it. Without a project, every resource is missing. */
export const PROJECT: StateKey<Project | undefined> = { create: () => undefined };
