/** MaterialTheme, with the baseline colours, type scale and shapes. One object serves Material 2 and 3. */
import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, type Value } from '../../../interpreter/values';
import { DEVICE } from '../../device';
import { roundedShape } from '../graphics/shapes';
import { FOUNDATION, MATERIAL } from '../packages';
import { hostAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { CompositionLocal } from '../runtime/locals';
import { byName, computedMembers, computedTopLevel, type NamedValues, tableOf } from '../tables';
import { FontWeight, TextStyle } from '../text/text-style';
import { ComposeColor, compositeOver } from '../values/color';
import { Dp, TextUnit } from '../values/units';
import { CORNER_DP, MATERIAL_2_COLORS, MATERIAL_3_COLORS, TYPE_SCALE } from './baseline';

const MATERIAL_2 = 'androidx.compose.material';

/** A colour scheme, a typography or a set of shapes. */
class Roles {
  constructor(
    readonly javaClass: string,
    readonly values: NamedValues,
  ) {}

  with(given: NamedValues): Roles {
    return new Roles(this.javaClass, { ...this.values, ...given });
  }
}

function rolesOf<T>(javaClass: string, table: Readonly<Record<string, T>>, valueOf: (entry: T) => Value): Roles {
  return new Roles(javaClass, Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, valueOf(entry)])));
}

const colorScheme = (isDark: boolean): Roles =>
  rolesOf(`${MATERIAL}.ColorScheme`, MATERIAL_3_COLORS, (pair) => new ComposeColor(0xff000000 | pair[Number(isDark)]));

/** The tint follows the primary colour unless it is given too. */
const schemeWith = (given: NamedValues, isDark: boolean): Roles =>
  colorScheme(isDark).with(given.primary === undefined ? given : { surfaceTint: given.primary, ...given });

const colors = (isDark: boolean): Roles =>
  rolesOf(
    `${MATERIAL_2}.Colors`,
    MATERIAL_2_COLORS,
    (pair) => new ComposeColor(0xff000000 | pair[Number(isDark)]),
  ).with({ isLight: !isDark });

const typography = (): Roles =>
  rolesOf(
    `${MATERIAL}.Typography`,
    TYPE_SCALE,
    ([size, weight]) => new TextStyle({ fontSize: new TextUnit(size), fontWeight: FontWeight.of(weight) }),
  );

const shapes = (): Roles => rolesOf(`${MATERIAL}.Shapes`, CORNER_DP, (size) => roundedShape(new Dp(size)));

const LOCALS = {
  colorScheme: new CompositionLocal(() => colorScheme(false)),
  colors: new CompositionLocal(() => colors(false)),
  typography: new CompositionLocal(typography),
  shapes: new CompositionLocal(shapes),
};

export const LOCAL_CONTENT_COLOR = new CompositionLocal(() => ComposeColor.BLACK);
export const LOCAL_TEXT_STYLE = new CompositionLocal(() => new TextStyle());

function materialTheme(given: NamedValues, run: Run): void {
  const provided = Object.entries(LOCALS).flatMap(([name, local]) =>
    given[name] === undefined ? [] : [[local, given[name]] as const],
  );
  run.state(COMPOSER).providing(provided, () => hostAs(Callable, given.content, run)?.call());
}

export function themeColor(role: string, run: Run): Value | undefined {
  return run.getProperty(LOCALS.colorScheme.current(run), role);
}

/** The `on` colour of the role that has this colour. */
export function contentColorFor(background: Value, run: Run): Value {
  for (const scheme of [LOCALS.colorScheme.current(run), LOCALS.colors.current(run)]) {
    const roles = scheme instanceof Roles ? scheme.values : {};
    for (const [name, color] of Object.entries(roles)) {
      const partner = roles[`on${name[0].toUpperCase()}${name.slice(1)}`];
      if (partner && color instanceof ComposeColor && background instanceof ComposeColor && color.equals(background))
        return partner;
    }
  }
  return LOCAL_CONTENT_COLOR.current(run);
}

/** The higher a surface lies, the more of the tint it takes. */
function surfaceColorAtElevation(scheme: unknown, { value: height }: Dp, run: Run): Value {
  const [surface = null, tint = null] = ['surface', 'surfaceTint'].map((role) =>
    run.getProperty(scheme as Value, role),
  );
  if (height === 0 || !(surface instanceof ComposeColor)) return surface;
  return tint instanceof ComposeColor
    ? compositeOver(tint.withAlpha((4.5 * Math.log(height + 1) + 2) / 100), surface)
    : tint;
}

function rolesClass(
  packageName: string,
  key: string,
  name: string,
  names: readonly string[],
  usual: () => Roles,
): Declaration[] {
  return [
    libraryClass(packageName, key, { name, standIn: usual }, {}),
    computedMembers(key, {
      ...byName('new', names, (given) => usual().with(given)),
      ...byName(`${key} copy`, names, (given, _, roles: Roles) => roles.with(given)),
      ...tableOf(names, (role) => [`Object ${role}`, ({ values }: Roles) => values[role]]),
    }),
  ];
}

const [ROLES_3, ROLES_2] = [Object.keys(MATERIAL_3_COLORS), Object.keys(MATERIAL_2_COLORS)];

export const themeDeclarations: readonly Declaration[] = [
  ...rolesClass(MATERIAL, 'ColorScheme', 'ColorScheme', ROLES_3, () => colorScheme(false)),
  ...rolesClass(MATERIAL_2, 'Material2Colors', 'Colors', [...ROLES_2, 'isLight'], () => colors(false)),
  ...rolesClass(MATERIAL, 'MaterialTypography', 'Typography', Object.keys(TYPE_SCALE), typography),
  ...rolesClass(MATERIAL, 'MaterialShapes', 'Shapes', Object.keys(CORNER_DP), shapes),
  extensions(MATERIAL, 'ColorScheme', { 'Object surfaceColorAtElevation(Dp elevation)': surfaceColorAtElevation }),
  libraryClass(MATERIAL, 'MaterialTheme', {}, {}),
  computedMembers(
    'MaterialTheme',
    tableOf(Object.entries(LOCALS), ([name, local]) => [`static Object ${name}`, (run: Run) => local.current(run)]),
  ),
  ...['androidx.tv.material3', 'androidx.wear.compose.material', 'androidx.wear.compose.material3'].map((packageName) =>
    typeAlias(packageName, 'MaterialTheme', 'MaterialTheme'),
  ),
  computedTopLevel(MATERIAL, {
    ...byName('void MaterialTheme', ['colorScheme', 'shapes', 'typography', 'content'], materialTheme),
    ...byName('ColorScheme lightColorScheme', ROLES_3, (given) => schemeWith(given, false)),
    ...byName('ColorScheme darkColorScheme', ROLES_3, (given) => schemeWith(given, true)),
  }),
  computedTopLevel(MATERIAL_2, {
    ...byName('void MaterialTheme', ['colors', 'typography', 'shapes', 'content'], materialTheme),
    ...byName('Material2Colors lightColors', ROLES_2, (given) => colors(false).with(given)),
    ...byName('Material2Colors darkColors', ROLES_2, (given) => colors(true).with(given)),
  }),
  topLevel(MATERIAL, {
    // The device has no wallpaper to take colours from.
    'ColorScheme dynamicLightColorScheme(Context context)': () => colorScheme(false),
    'ColorScheme dynamicDarkColorScheme(Context context)': () => colorScheme(true),
    'Object contentColorFor(Object backgroundColor)': contentColorFor,
    'CompositionLocal LocalContentColor': () => LOCAL_CONTENT_COLOR,
    'CompositionLocal LocalTextStyle': () => LOCAL_TEXT_STYLE,
  }),
  libraryClass(
    MATERIAL,
    'ProgressIndicatorDefaults',
    {},
    {
      'static Dp CircularStrokeWidth': () => new Dp(4),
      'static Dp StrokeWidth': () => new Dp(4),
      'static Object circularColor': (run) => themeColor('primary', run) ?? null,
      'static Object linearColor': (run) => themeColor('primary', run) ?? null,
    },
  ),
  topLevel(FOUNDATION, { 'boolean isSystemInDarkTheme()': (run) => run.state(DEVICE).night }),
];
