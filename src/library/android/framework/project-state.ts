import type { StateKey } from '../../../interpreter/run';
import { ProjectCache } from '../../../project/files';
import { MemoryReader } from '../../../project/memory-reader';
import { Project } from '../../../project/project';

/** The runner supplies it. Left alone it is an empty project, in which every resource is missing. */
export const PROJECT: StateKey<Project> = {
  create: (run) => new Project(new ProjectCache(new MemoryReader()), run.site.source),
};
