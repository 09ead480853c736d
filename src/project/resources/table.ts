import type { Digest } from '../files';
import type { Module } from '../modules';
import type { Project } from '../project';
import { fileNameOf, joinPath, type ProjectPath } from '../reader';
import { bestFirst, type FolderMatch, matchFolder, type ResourceConfiguration } from './qualifiers';
import { type XmlNode, xmlOf } from './xml';

export type ResourceEntry =
  | { readonly kind: 'element'; readonly node: XmlNode }
  | { readonly kind: 'file'; readonly path: ProjectPath; readonly dpi: number | undefined };

export type ReportProblem = (code: 'broken-resource' | 'resource-cycle', message: string) => void;

interface QualifiedFolder extends FolderMatch {
  readonly path: ProjectPath;
}

interface ValueFile {
  readonly path: ProjectPath;
  readonly names: ReadonlySet<string>;
}

const FILE_EXTENSIONS = ['xml', 'png', '9.png', 'webp', 'jpg', 'jpeg', 'gif', 'PNG', 'JPG', 'ttf', 'otf', 'ttc'];
const FILE_TYPES = ['drawable', 'mipmap', 'color', 'layout', 'font', 'raw', 'anim', 'animator', 'interpolator', 'xml'];

/** The name as the R class has it. */
export function fieldNameOf(resourceName: string): string {
  return resourceName.replace(/[.:-]/g, '_');
}

const namesMentionedIn: Digest<ReadonlySet<string>> = (text) =>
  new Set([...text.matchAll(/\bname\s*=\s*["']([^"']+)/g)].map(([, name]) => fieldNameOf(name)));

const qualifiedNamesIn: Digest<readonly string[]> = (text) => [
  ...new Set([...text.matchAll(/(?:<|class=")(\w+\.[\w.$]+)/g)].map(([, name]) => name)),
];

/** A values file's elements by `type/name`; undefined when the file is broken. */
const elementsIn: Digest<ReadonlyMap<string, XmlNode> | undefined> = (text, path) => {
  const document = xmlOf(text, path);
  if (!('root' in document)) return undefined;
  const elements = new Map<string, XmlNode>();
  const add = (type: string, node: XmlNode): unknown =>
    elements.set(`${type}/${fieldNameOf(node.attributes.get('name') ?? '')}`, node);
  for (const node of document.root.children) {
    add(typeOfElement(node), node);
    if (node.tag !== 'declare-styleable') continue;
    for (const attr of node.children) if (attr.attributes.has('format') || attr.children.length > 0) add('attr', attr);
  }
  return elements;
};

function typeOfElement({ tag, attributes }: XmlNode): string {
  if (tag === 'item') return attributes.get('type') ?? tag;
  return tag === 'declare-styleable' ? 'styleable' : tag.endsWith('array') ? 'array' : tag;
}

/** The res/ folders of a project, as one device sees them. A file is parsed only if it mentions a wanted name. */
export class ResourceTable {
  private readonly entries = new Map<string, ResourceEntry | undefined>();
  private readonly folders = new Map<string, readonly QualifiedFolder[]>();
  private readonly valueFiles = new Map<Module, readonly ValueFile[]>();
  /** All that decides which folders count, and in what order. */
  private readonly viewpoint: string;

  constructor(
    readonly project: Project,
    private readonly configuration: ResourceConfiguration,
    readonly report: ReportProblem,
  ) {
    const { screenWidth, screenHeight, density, apiLevel, night } = configuration;
    this.viewpoint = [project.entryPath, screenWidth, screenHeight, density, apiLevel, night].join(' ');
  }

  /** The best match in the nearest module that has one. */
  find(type: string, name: string): ResourceEntry | undefined {
    const field = fieldNameOf(name);
    const key = `${type}/${field}`;
    if (!this.entries.has(key)) this.entries.set(key, this.search(type, field));
    return this.entries.get(key);
  }

  element(type: string, name: string): XmlNode | undefined {
    const entry = this.find(type, name);
    return entry?.kind === 'element' ? entry.node : undefined;
  }

  /** The root of an XML file; undefined, with a report, if it is broken. */
  xml(path: ProjectPath): XmlNode | undefined {
    const document = this.project.files.digest(path, xmlOf);
    this.project.files.markUsed(path);
    if (!document || 'root' in document) return document?.root;
    this.report('broken-resource', `${path} is not well-formed XML at line ${document.line}: ${document.error}.`);
    return undefined;
  }

  bytes(path: ProjectPath): Uint8Array | undefined {
    this.project.files.markUsed(path);
    return this.project.files.bytes(path);
  }

  /** The layout files that may name a class, nearest first. */
  layoutsNaming(binaryName: string): ProjectPath[] {
    const { files, sweeps } = this.project;
    const all = (): ProjectPath[] =>
      this.project.modules
        .flatMap((module) => this.foldersOf(module, 'layout'))
        .flatMap((folder) => files.filesIn(folder.path, '.xml'));
    return sweeps
      .filesWith(binaryName, qualifiedNamesIn, `layouts ${this.viewpoint}`, all)
      .filter((path) => files.digest(path, qualifiedNamesIn)?.includes(binaryName));
  }

  /** A file under `assets`, found through listings so that no `..` leads elsewhere. */
  asset(name: string): ProjectPath | undefined {
    const parts = name.split('/').filter((part) => part !== '');
    const sourceSets = this.project.modules.flatMap((module) => module.sourceSets);
    const has = (set: ProjectPath): boolean =>
      ['assets', ...parts].every((part, depth, all) =>
        this.project.files.entries(joinPath(set, ...all.slice(0, depth))).has(part),
      );
    const set = sourceSets.find(has);
    return set === undefined ? undefined : joinPath(set, 'assets', ...parts);
  }

  private search(type: string, field: string): ResourceEntry | undefined {
    for (const module of this.modulesToSearch(type, field)) {
      const file = this.fileEntry(module, type, field);
      if (file) return file;
      for (const { path, names } of this.valueFilesOf(module)) {
        const node = names.has(field) ? this.elementIn(path, `${type}/${field}`) : undefined;
        if (node) return { kind: 'element', node };
      }
    }
    return undefined;
  }

  /** The others are swept only if the nearest lacks the name. */
  private *modulesToSearch(type: string, field: string): Iterable<Module> {
    const { modules, sweeps, files } = this.project;
    yield* modules.slice(0, 1);
    const mayHaveIt = (module: Module): boolean =>
      this.fileEntry(module, type, field) !== undefined ||
      this.valueFilesOf(module).some(({ path, names }) => names.has(field) || files.editedPaths.includes(path));
    yield* sweeps.recall(`${type}/${field} ${this.viewpoint}`, () => modules.slice(1).filter(mayHaveIt));
  }

  private fileEntry(module: Module, type: string, field: string): ResourceEntry | undefined {
    for (const folder of FILE_TYPES.includes(type) ? this.foldersOf(module, type) : []) {
      const path = this.fileIn(folder.path, field);
      if (path !== undefined) return { kind: 'file', path, dpi: folder.dpi };
    }
    return undefined;
  }

  private fileIn(folder: ProjectPath, field: string): ProjectPath | undefined {
    const entries = this.project.files.entries(folder);
    const extension = FILE_EXTENSIONS.find((each) => entries.has(`${field}.${each}`));
    const isRaw = fileNameOf(folder).startsWith('raw');
    const name = isRaw
      ? [...entries.keys()].find((each) => each.split('.')[0] === field)
      : extension && `${field}.${extension}`;
    return name === undefined ? undefined : joinPath(folder, name);
  }

  private elementIn(path: ProjectPath, key: string): XmlNode | undefined {
    const elements = this.project.files.digest(path, elementsIn);
    if (!elements) this.xml(path);
    const node = elements?.get(key);
    if (node) this.project.files.markUsed(path);
    return node;
  }

  private valueFilesOf(module: Module): readonly ValueFile[] {
    const { files } = this.project;
    let valueFiles = this.valueFiles.get(module);
    if (valueFiles) return valueFiles;
    valueFiles = this.foldersOf(module, 'values')
      .flatMap((folder) => files.filesIn(folder.path, '.xml'))
      .map((path) => ({ path, names: files.digest(path, namesMentionedIn) ?? new Set<string>() }));
    this.valueFiles.set(module, valueFiles);
    return valueFiles;
  }

  /** The module's folders of a type that fit the device, best first. */
  private foldersOf(module: Module, type: string): readonly QualifiedFolder[] {
    const key = `${type} ${module.folder}`;
    let folders = this.folders.get(key);
    if (folders) return folders;
    folders = module.resourceFolders
      .flatMap((res) =>
        [...this.project.files.entries(res).keys()].flatMap((name) => {
          const match =
            name === type || name.startsWith(`${type}-`) ? matchFolder(name, this.configuration) : undefined;
          return match ? [{ ...match, path: joinPath(res, name) }] : [];
        }),
      )
      .sort(bestFirst);
    this.folders.set(key, folders);
    return folders;
  }
}
