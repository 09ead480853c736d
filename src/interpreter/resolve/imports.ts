import type { Import, SourceFile } from '../../syntax/tree';
import type { Machine } from '../machine';
import { isEmpty, merge, NO_SYMBOLS, type Symbols } from './symbols';

const JAVA_DEFAULTS = ['java.lang'];
const KOTLIN_DEFAULTS = [
  'kotlin',
  ...['collections', 'ranges', 'sequences', 'text', 'io', 'comparisons', 'jvm'].map((name) => `kotlin.${name}`),
  ...JAVA_DEFAULTS,
];

const COMMON_ROOTS = ['java', 'javax', 'kotlin', 'kotlinx', 'android', 'androidx', 'com', 'org', 'junit'];

/** Packages among which a name means the same thing, though the library declares it in only one of them. */
const FAMILIES = [
  /^androidx\.compose\./,
  /^(android\.support|androidx(?!\.compose)|com\.google\.android\.material)\./,
  /^(kotlin|java\.lang|java\.util)(\.|$)/,
  /^(org\.)?junit(\.|$)/,
];

/** What the names in one file mean, beyond its own declarations. */
export class Imports {
  private readonly explicit = new Map<string, Import[]>();
  private readonly wildcards: readonly Import[];
  private readonly tiersByName = new Map<string, readonly Symbols[]>();
  private readonly unimportedByName = new Map<string, readonly Symbols[]>();
  private readonly prefersCompose: boolean;

  constructor(
    private readonly machine: Machine,
    private readonly source: SourceFile,
  ) {
    this.wildcards = source.imports.filter(({ wildcard }) => wildcard);
    for (const entry of source.imports.filter(({ wildcard }) => !wildcard)) {
      const name = entry.alias ?? entry.path.slice(entry.path.lastIndexOf('.') + 1);
      this.explicit.set(name, [...(this.explicit.get(name) ?? []), entry]);
    }
    const mentionsCompose =
      /androidx\.compose|@Composable|DrawScope|GenericShape|createOutline|\b(Modifier\b|Offset\(|Brush\.|Stroke\(|Color\(0x|Color\.[A-Z][a-z]+\b)/;
    this.prefersCompose = source.language === 'kotlin' && mentionsCompose.test(source.text);
  }

  /** The qualified name that the file imports under this name. */
  pathOf(name: string): string | undefined {
    return this.explicit.get(name)?.[0].path;
  }

  isPackageRoot(name: string): boolean {
    const paths = [this.source.packageName, ...this.source.imports.map(({ path }) => path)];
    return COMMON_ROOTS.includes(name) || paths.some((path) => path.startsWith(`${name}.`));
  }

  /** By falling priority: explicit imports, the file's package, wildcards, the default imports. */
  tiers(name: string): readonly Symbols[] {
    let tiers = this.tiersByName.get(name);
    if (!tiers) this.tiersByName.set(name, (tiers = this.search(name)));
    return tiers;
  }

  /** What the library has under a name that the file does not import, as pasted code seldom does. */
  unimported(name: string): readonly Symbols[] {
    let tiers = this.unimportedByName.get(name);
    if (!tiers) this.unimportedByName.set(name, (tiers = this.searchLibrary(name)));
    return tiers;
  }

  private searchLibrary(name: string): Symbols[] {
    const { library } = this.machine;
    const path = this.pathOf(name);
    const family = path === undefined ? /^/ : FAMILIES.find((pattern) => pattern.test(path));
    if (!family) return [];
    const realName = path?.slice(path.lastIndexOf('.') + 1) ?? name;
    const tiers = (this.prefersCompose ? [true, false] : [false]).map((wantsCompose): Symbols => {
      const accepts = (home: string): boolean => family.test(home) && isCompose(home) === wantsCompose;
      const types = library.classesNamed(realName).filter(({ packageName }) => accepts(packageName));
      const topLevel = types.filter(({ nameInPackage }) => !nameInPackage.includes('.'));
      const type = topLevel.find(({ packageName }) => this.isOwnLanguage(packageName)) ?? topLevel.at(0) ?? types.at(0);
      const members = [...library.symbolsNamed(realName)].flatMap(([home, symbols]) => (accepts(home) ? symbols : []));
      return { ...merge(members), type: type?.asType };
    });
    return tiers.filter((symbols) => !isEmpty(symbols));
  }

  /** Both languages have a `Random` and a `Duration`. */
  private isOwnLanguage(packageName: string): boolean {
    return packageName.startsWith(this.source.language);
  }

  private search(name: string): Symbols[] {
    const { packages, library } = this.machine;
    const imported = (this.explicit.get(name) ?? []).map(({ path }) => packages.qualified(path));
    const defaults = this.source.language === 'kotlin' ? KOTLIN_DEFAULTS : JAVA_DEFAULTS;
    const inLibrary = library.symbolsNamed(name);
    const others = [
      packages.inPackage(this.source.packageName, name),
      merge(this.wildcards.map(({ path }) => packages.within(path, name))),
      inLibrary.size > 0 ? merge(defaults.map((packageName) => inLibrary.get(packageName) ?? NO_SYMBOLS)) : NO_SYMBOLS,
    ];
    // An imported class hides all others of its name, even when we do not have it.
    const visible = imported.length > 0 ? others.map((symbols) => ({ ...symbols, type: undefined })) : others;
    return [merge(imported), ...visible].filter((symbols) => !isEmpty(symbols));
  }
}

function isCompose(packageName: string): boolean {
  return packageName.startsWith('androidx.compose.');
}
