/** Finds the Views that use a class. A part that cannot draw alone is shown inside one of them. */
import type { ClassType } from '../../interpreter/class-type';
import type { Stage } from '../target-runner';
import { outlineOf } from '../targets/outline';

/** A renderer may belong to a controller, and that to the View. */
const MOST_LINKS = 3;
const MOST_FILES = 16;
const MOST_OWNERS = 3;

/** Those that use the previewed file's classes directly come first. */
export function ownersOf(stage: Stage): ClassType[] {
  const { interpreter, project, source, site } = stage;
  const files = new Set([source]);
  let latest = [source];
  for (let link = 0; link < MOST_LINKS && files.size < MOST_FILES; link++) {
    const names = latest.flatMap((file) =>
      outlineOf(file).classes.flatMap(({ declaration, owners }) => (owners.length === 0 ? declaration.name : [])),
    );
    latest = project.sources.nearbyUsersOf(names, files, MOST_FILES - files.size);
    for (const file of latest) files.add(file);
  }
  return [...files]
    .flatMap((file) =>
      outlineOf(file)
        .classes.filter(({ declaration, owners }) => owners.length === 0 && declaration.form === 'class')
        .filter(({ declaration }) => file !== source || declaration.nameSpan.start !== site.start)
        .map(({ declaration }) => interpreter.classFor(file, declaration)),
    )
    .filter((type) => type.isA('View') && !type.isAbstract)
    .slice(0, MOST_OWNERS);
}
