// Divides a library's module into the parts that can be dropped. `contract.ts` has the rules that the libraries keep.
import type { Class, Node, ObjectExpression, Span } from 'oxc-parser';
import type { Parsed } from '../syntax/source.js';
import { isFunction, parentOf } from '../syntax/tree.js';
import { textOf, type Use } from '../syntax/uses.js';
import { keyName } from '../syntax/values.js';
import { argumentBranchesIn, type Branch } from './branches.js';
import { calendarCodeAt } from './calendar-code.js';

type Kind =
  /** A statement that runs whatever is used. */
  | 'statement'
  /** A function, class or variable at the top of the module. */
  | 'declaration'
  /** A member of a class. Only a method runs later than it is read. */
  | 'method'
  | 'getter'
  | 'field'
  /** A property of an object that a declaration holds. */
  | 'property'
  /** A method of any other object, if the package's manifest lists its name. */
  | 'loose method'
  | 'branch'
  /** Code that runs only for a value of `@t/chrono`. */
  | 'calendar code';

/** It holds no node, so that the module's tree can be freed. */
export interface Part extends Span {
  /** The file of its module. */
  readonly path: string;
  readonly kind: Kind;
  readonly name: string;
  readonly isStatic: boolean;
  /** The words after `@t:` in the comments just before it. */
  readonly tags: readonly string[];
  readonly branch?: Branch;
  /** What it uses itself, outside its children. */
  readonly uses: Use[];
  readonly texts: string[];
  readonly children: Part[];
  /** Set for a class or an object whose members are parts. */
  holder?: { readonly start: number; readonly isClass: boolean; readonly superclassStart?: number };
}

const isNamed = <N extends Node>(node: N): node is N & { key: Node } =>
  'key' in node && 'computed' in node && !node.computed;

/** The name and the value of a statement that declares one thing. */
function declared(node: Node): [name: string, value: Node | null] | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id!.name, node];
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const [{ id, init }] = node.declarations;
  return id.type === 'Identifier' ? [id.name, init] : undefined;
}

function kindOfMember(node: Node): Kind | undefined {
  // An instance's fields are its state, which shows in more ways than by name.
  if (node.type === 'PropertyDefinition') return node.static ? 'field' : undefined;
  if (node.type !== 'MethodDefinition') return undefined;
  return ({ method: 'method', get: 'getter', set: undefined, constructor: undefined } as const)[node.kind];
}

function innermost(parts: readonly Part[], span: Span): Part | undefined {
  const part = parts.find((one) => within(span, one));
  return part && (innermost(part.children, span) ?? part);
}

/** The outermost parts of a module. Where `members` is missing the module stays as it is, and they have no children. */
export function partsOf(
  path: string,
  { source, tree, comments }: Parsed,
  members: readonly string[] | undefined,
): Part[] {
  const tagComments = comments.filter(({ value }) => value.includes('@t:'));

  function part(kind: Kind, name: string, node: Node | Branch | Span): Part {
    const { start, end } = node;
    const branch = 'isExpression' in node ? node : undefined;
    const tags = tagComments
      .filter((comment) => comment.end <= start && !source.code.slice(comment.end, start).trim())
      .flatMap(({ value }) => [...value.matchAll(/@t:(\w+)/g)].map(([, tag]) => tag));
    const isStatic = kind === 'property' || ('static' in node && node.static);
    return { path, kind, name, isStatic, tags, branch, start, end, uses: [], texts: [], children: [] };
  }

  function withBranches(owner: Part, value: Node | null): Part {
    for (const branch of argumentBranchesIn(value))
      (innermost(owner.children, branch) ?? owner).children.push(part('branch', owner.name, branch));
    return owner;
  }

  function membersOf(value: Class | ObjectExpression): Part[] {
    const all: Node[] = value.type === 'ObjectExpression' ? value.properties : value.body.body;
    return all.filter(isNamed).flatMap((node) => {
      const kindOfProperty = members!.includes(keyName(node.key)) ? 'loose method' : 'property';
      const kind = node.type === 'Property' ? kindOfProperty : kindOfMember(node);
      return kind ? withBranches(part(kind, keyName(node.key), node), (node as { value: Node }).value) : [];
    });
  }

  function statementPart(node: Node): Part {
    const [name, value] = declared(node) ?? [];
    // A module that stays as it is may work out its constants, used or not.
    const mayRun = !members && value && !isFunction(value);
    const whole = part(name === undefined || mayRun ? 'statement' : 'declaration', name ?? '', node);
    if (!members || !value) return whole;
    if (value.type === 'ClassDeclaration' || (value.type === 'ObjectExpression' && value.properties.every(isNamed))) {
      const isClass = value.type === 'ClassDeclaration';
      whole.holder = { start: value.start, isClass, superclassStart: isClass ? value.superClass?.start : undefined };
      whole.children.push(...membersOf(value));
    }
    return withBranches(whole, value);
  }

  const parts = tree.program.body.filter((node) => !isLink(node)).map(statementPart);
  for (const node of tree.nodes) {
    const text = textOf(node);
    if (text) innermost(parts, node)?.texts.push(text);
    const isListed = node.type === 'Property' && isNamed(node) && members?.includes(keyName(node.key));
    if (!isListed || parentOf(node).type !== 'ObjectExpression') continue;
    const owner = innermost(parts, node)!;
    if (owner.start !== node.start && !owner.children.some((child) => within(child, node)))
      owner.children.push(part('loose method', keyName(node.key), node));
  }
  for (const span of members ? tree.nodes.flatMap((node) => calendarCodeAt(node, source.code) ?? []) : []) {
    const owner = innermost(parts, span)!;
    if (owner.kind !== 'calendar code') owner.children.push(part('calendar code', '', span));
  }
  for (const use of source.uses) innermost(parts, use)?.uses.push(use);
  return parts;
}

const within = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** An import, or an export that declares nothing. */
const isLink = (node: Node): boolean =>
  node.type === 'ImportDeclaration' ||
  node.type === 'ExportAllDeclaration' ||
  (node.type === 'ExportNamedDeclaration' && !node.declaration);
