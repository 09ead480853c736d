/** The text of docs/api.md, read from the library's declarations. */
import type { Declaration, MemberTable } from '../src/interpreter/declare';
import { nameInSignature } from '../src/interpreter/signature';

const INTRODUCTION = `# Supported API

What previewed code can use, by package. A call to anything else is skipped and shown at its line. \`new\` stands for a
class's constructors, and inherited members are listed with the class that declares them. Results that differ from a
device are in [differences.md](differences.md).

\`npm run docs:api\` writes this page from the declarations in \`src/library\`; see [adding-api.md](adding-api.md).`;

/** The names under each heading of a package's list, such as `**Rect**` or `On RectF`. */
type Entries = Map<string, Set<string>>;

export function apiPage(declarations: readonly Declaration[]): string {
  const packages = new Map<string, Entries>();
  const list = (packageName: string, heading: string, names: readonly string[]): void => {
    const entries: Entries = packages.get(packageName) ?? new Map();
    entries.set(heading, new Set([...(entries.get(heading) ?? []), ...names]));
    packages.set(packageName, entries);
  };
  const classes = new Map(declarations.flatMap((each) => (each.kind === 'class' ? [[each.key, each] as const] : [])));
  const nameOf = (key: string): string => classes.get(key)?.options.name ?? key;

  for (const declaration of declarations) {
    if (declaration.kind === 'alias') {
      list(declaration.packageName, 'Other classes', [declaration.name]);
    } else if (declaration.kind === 'topLevel') {
      const receivers = declaration.receiver?.split('|').map((key) => `\`${nameOf(key)}\``);
      const heading = receivers ? `On ${receivers.join(', ')}` : 'Top level';
      const names = namesIn(declaration.members);
      if (names.length > 0) list(declaration.packageName, heading, names);
    } else {
      const owner = classes.get(declaration.key);
      const names = [...namesIn(declaration.members), ...(owner?.constants ?? [])];
      if (owner) list(owner.packageName, `**${nameOf(owner.key)}**`, names);
    }
  }
  const sections = [...packages.keys()].sort().map((name) => section(name, packages.get(name) ?? new Map()));
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

function namesIn(members: MemberTable): string[] {
  return Object.keys(members).map(nameInSignature);
}

/** Classes that add nothing but constructors, such as exceptions, share a line. */
function section(packageName: string, entries: Entries): string {
  const others = new Set(entries.get('Other classes'));
  const lines: string[] = [];
  for (const [heading, names] of entries) {
    const isBareClass = heading.startsWith('**') && [...names].every((name) => name === 'new');
    if (isBareClass) others.add(heading.replaceAll('*', ''));
    else if (heading !== 'Other classes') lines.push(line(heading, names));
  }
  lines.sort();
  if (others.size > 0) lines.push(line(lines.length > 0 ? 'Also' : 'Classes', others));
  return `## ${packageName}\n\n${lines.join('\n')}`;
}

function line(heading: string, names: ReadonlySet<string>): string {
  return `- ${heading}: ${[...names].sort().join(', ')}`;
}
