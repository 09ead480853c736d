import type { ClassType } from '../../../../interpreter/class-type';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { Unknown } from '../../../../interpreter/values';
import { viewClassOf } from '../../../../project/resources/layout-uses';
import type { Resolved } from '../../../../project/resources/resolver';
import type { XmlNode } from '../../../../project/resources/xml';
import type { Context } from '../content/context';
import { AttributeSet } from '../resources/attributes';
import { codeFor } from '../resources/ids';
import { LayoutParams } from './layout-params';
import { standInBase } from './stand-in-base';
import { View } from './view';
import { ViewGroup } from './view-group';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    LayoutInflater: LayoutInflater;
  }
}

export const NOT_VIEWS = ['requestFocus', 'tag', 'data'];

/** `name` is as a layout has it, where the platform's own classes go without their package. */
export function findViewClass(name: string, run: Run): ClassType | undefined {
  return name.includes('.')
    ? run.findClass(name)
    : (run.findClass(`android.widget.${name}`) ?? run.findClass(`android.view.${name}`));
}

export class LayoutInflater {
  private readonly run: Run;

  constructor(readonly context: Context) {
    this.run = context.theme.resources.run;
  }

  /** Gives the parent if the layout was attached to it, and otherwise the layout's own root. */
  inflate(layout: Resolved, parent: ViewGroup | null, attaches: boolean, overrides?: XmlNode): View | Unknown {
    const { resources } = this.context.theme;
    const file = layout.kind === 'file' ? resources.table.xml(layout.path) : undefined;
    const root = file?.tag === 'layout' ? file.children.find(({ tag }) => tag !== 'data') : file;
    const view =
      layout.kind === 'file' && root
        ? resources.withoutCycles(layout.path, () => this.build(root, parent, attaches, overrides))
        : undefined;
    if (view) return attaches && parent ? parent : view;
    const unknown = this.run.unknown(`${codeFor(layout.reference ?? 'layout/unnamed')} could not be inflated`);
    this.run.reached(unknown, 'graphics');
    return unknown;
  }

  inflateChildren(node: XmlNode, parent: ViewGroup): void {
    for (const child of node.children.filter(({ tag }) => !NOT_VIEWS.includes(tag))) {
      this.run.tick();
      if (child.tag !== 'include') this.build(child, parent, true);
      else this.inflate(this.context.theme.resolve(child.attributes.get('layout') ?? '@null'), parent, true, child);
    }
  }

  private build(node: XmlNode, parent: ViewGroup | null, attaches: boolean, overrides?: XmlNode): View | undefined {
    if (node.tag === 'merge') {
      if (parent) this.inflateChildren(node, parent);
      return parent ?? undefined;
    }
    const set = new AttributeSet(new Map([...node.attributes, ...(overrides?.attributes ?? [])]));
    const type = this.classNamed(viewClassOf(node));
    const view = type && this.run.hostOf(this.run.construct(type, [this.context, set]));
    if (!(view instanceof View)) return undefined;
    const params = parent && this.run.hostOf(parent.call('generateLayoutParams', set));
    if (params instanceof LayoutParams) view.layoutParams = params;
    if (view instanceof ViewGroup) this.inflateChildren(node, view);
    view.call('onFinishInflate');
    if (attaches) parent?.call('addView', view, view.layoutParams);
    return view;
  }

  /** A class that is not to be had is reported, and the nearest plain view keeps its place. */
  private classNamed(name: string): ClassType | undefined {
    const type = findViewClass(name, this.run);
    if (type) return type;
    this.run.reached(new Unknown(`the layout's \`${name}\` is not available`, this.run.site), 'graphics');
    return findViewClass(standInBase(name) ?? 'FrameLayout', this.run);
  }
}

export const layoutInflaterDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'LayoutInflater',
    { host: LayoutInflater },
    {
      'static LayoutInflater from(Context context)': (context) => new LayoutInflater(context),
      'Context getContext()': (inflater) => inflater.context,
      'View inflate(int resource, ViewGroup? root, boolean attachToRoot = true)': (inflater, id, root, attaches) =>
        inflater.inflate(inflater.context.theme.resolveId(id), root, attaches),
    },
  ),
  membersOf('View', {
    'static View inflate(Context context, int resource, ViewGroup? root)': (context, id, root) =>
      new LayoutInflater(context).inflate(context.theme.resolveId(id), root, true),
  }),
];
