/** Coil's images, which load at once and are all the sample picture. */
import { type Declaration, libraryClass } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { Callable } from '../../interpreter/values';
import { image, type Painter, unavailablePainter } from './layout/painters';
import { quietlyAs } from './results';
import { COMPOSER } from './runtime/composer';
import { byName, computedMembers, computedTopLevel, type NamedValues, words } from './tables';

const COIL = 'coil.compose';
const STATE = 'AsyncImagePainter.State';
const EMPTY = { javaClass: `${COIL}.${STATE}.Empty` };
const SUCCESS = { javaClass: `${COIL}.${STATE}.Success` };

const PARAMETERS = words(`model contentDescription modifier placeholder error fallback onLoading onSuccess onError
  alignment contentScale alpha colorFilter filterQuality onState`);

function load({ onState, onSuccess }: NamedValues, run: Run): Painter {
  const composer = run.state(COMPOSER);
  return composer.remember([], () => {
    for (const listener of [onState, onSuccess])
      composer.afterFrame(() => quietlyAs(Callable, listener)?.call(SUCCESS));
    return Object.assign(unavailablePainter(run), { javaClass: `${COIL}.AsyncImagePainter` });
  });
}

export const coilDeclarations: readonly Declaration[] = [
  ...[COIL, 'coil3.compose'].map((packageName) =>
    computedTopLevel(packageName, {
      ...byName('void AsyncImage', PARAMETERS, (given, run) => image({ ...given, painter: load(given, run) }, run)),
      ...byName('Painter rememberAsyncImagePainter', PARAMETERS, load),
    }),
  ),
  libraryClass(COIL, 'AsyncImagePainter', { extends: 'Painter' }, { 'AsyncImagePainter.State state': () => SUCCESS }),
  libraryClass(COIL, STATE, {}, {}),
  ...words('Empty Loading Success Error').map((name) => libraryClass(COIL, `${STATE}.${name}`, { extends: STATE }, {})),
  computedMembers(`${STATE}.Empty`, { [`static ${STATE} INSTANCE`]: () => EMPTY }),
];
