// Finds nodes across the application's modules. A tree is large, so a module is parsed again only when it is asked for.
import type { Node, Span } from 'oxc-parser';
import type { Target } from '../program/link.js';
import type { Module } from '../program/module.js';
import type { Program } from '../program/read.js';
import { parseSource } from '../syntax/source.js';
import { closest, parentOf, variableOf, type Tree } from '../syntax/tree.js';
import { keyName } from '../syntax/values.js';

/** A module that has a declaration under a local name, itself or in a namespace. */
interface Importer {
  readonly module: Module;
  readonly local: string;
}

const isSame = (a: Target | undefined, b: Target): boolean => a?.module === b.module && a.name === b.name;

function byKey(nodes: readonly Node[]): Map<string, Node[]> {
  const found = new Map<string, Node[]>();
  for (const node of nodes) {
    if (!('computed' in node) || node.computed) continue;
    const name = keyName('property' in node ? node.property : (node as { key: Node }).key);
    (found.get(name) ?? found.set(name, []).get(name)!).push(node);
  }
  return found;
}

export class References {
  private readonly trees = new Map<Module, Tree>();
  private readonly modules = new Map<Node, Module>();
  /** By a declaration's module and name. An importer that is undefined is code that is not followed. */
  private importers?: Map<Module, Map<string, (Importer | undefined)[]>>;
  private readonly keyed = new Map<Module, Map<string, Node[]>>();

  constructor(readonly program: Program) {}

  private treeOf(module: Module): Tree {
    if (!this.trees.has(module)) {
      const { code, language } = this.program.application.get(module)!;
      const tree = this.program.trees.get(module) ?? parseSource(code, language)!.tree;
      this.trees.set(module, tree);
      this.modules.set(tree.program, module);
    }
    return this.trees.get(module)!;
  }

  moduleOf(node: Node): Module {
    return this.modules.get(closest(node, ({ type }) => type === 'Program')!)!;
  }

  codeOf(node: Node): string {
    return this.program.application.get(this.moduleOf(node))!.code.slice(node.start, node.end);
  }

  nodesIn(outer: Node): Node[] {
    return this.treeOf(this.moduleOf(outer)).nodes.filter(({ start, end }) => start >= outer.start && end <= outer.end);
  }

  /** The outermost expression or property that takes up just this span. */
  nodeAt(module: Module, span: Span): Node | undefined {
    if (!this.program.application.has(module)) return undefined;
    return this.treeOf(module).nodes.find(
      ({ type, start, end }) => start === span.start && end === span.end && !/Statement|Program/.test(type),
    );
  }

  /** The members and properties with this written name, in every module. */
  withKey(name: string): Node[] {
    const modules = [...this.program.application].filter(([, { code }]) => code.includes(name));
    return modules.flatMap(([module]) => {
      if (!this.keyed.has(module)) this.keyed.set(module, byKey(this.treeOf(module).nodes));
      return this.keyed.get(module)!.get(name) ?? [];
    });
  }

  /** What an import, or a member of an imported namespace, stands for. */
  targetOf(node: Node): Target | undefined {
    const { linker } = this.program;
    if (node.type === 'MemberExpression') {
      const namespace = node.computed ? undefined : this.targetOf(node.object);
      return namespace && namespace.name === undefined
        ? linker.exported(namespace.module, keyName(node.property))
        : undefined;
    }
    const isImport = variableOf(node)?.writes.some((write) => parentOf(write).type.startsWith('Import'));
    return isImport ? linker.binding(this.moduleOf(node), keyName(node)) : undefined;
  }

  /** The identifier of one of the application's declarations, or the value of a default export that has none. */
  declarationOf({ module, name }: Target): Node | undefined {
    if (name === undefined || !this.program.application.has(module)) return undefined;
    const { topLevel, program } = this.treeOf(module);
    if (name) return topLevel.get(name)?.writes[0];
    return program.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  }

  /** Every read of a variable, here and where it is imported. One that is undefined is out of sight. */
  readsOf(identifier: Node): (Node | undefined)[] {
    const variable = variableOf(identifier);
    if (!variable?.isTopLevel) return variable?.reads ?? [undefined];
    const reads = variable.reads.filter((read) => parentOf(read).type !== 'ExportDefaultDeclaration');
    return [...reads, ...this.importsOf({ module: this.moduleOf(identifier), name: keyName(identifier) })];
  }

  /** The same for a declaration of any module, without the reads in that module. */
  importsOf(target: Target): (Node | undefined)[] {
    const importers = (this.importers ??= this.findImporters()).get(target.module)?.get(target.name!) ?? [];
    return importers.flatMap((importer) => {
      if (!importer) return [undefined];
      const reads = this.treeOf(importer.module).topLevel.get(importer.local)?.reads ?? [];
      return reads.flatMap((read) => this.narrowed(read, target));
    });
  }

  /** Follows a namespace's members to the target, if they lead there. */
  private narrowed(read: Node, target: Target): (Node | undefined)[] {
    const found = this.targetOf(read);
    if (found?.name !== undefined || !found) return isSame(found, target) ? [read] : [];
    const member = parentOf(read);
    return member.type === 'MemberExpression' && !member.computed ? this.narrowed(member, target) : [undefined];
  }

  private findImporters(): NonNullable<References['importers']> {
    const { application, linker, exposed } = this.program;
    const importers: References['importers'] = new Map();
    const add = (imported: Target | undefined, importer?: Importer): void => {
      if (!imported) return;
      for (const { module, name } of imported.name === undefined ? linker.allExports(imported.module) : [imported]) {
        const byName = importers.get(module) ?? importers.set(module, new Map()).get(module)!;
        (byName.get(name!) ?? byName.set(name!, []).get(name!)!).push(importer);
      }
    };
    for (const [module, { imports, uses }] of application) {
      for (const local of imports.keys()) add(linker.binding(module, local), { module, local });
      for (const { origin } of uses) if (origin.kind === 'module') add(linker.imported(module, origin));
      if (module.isEntry) add({ module });
    }
    for (const module of exposed) add({ module });
    return importers;
  }
}
