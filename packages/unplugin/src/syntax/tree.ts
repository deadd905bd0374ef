// One walk over a module's syntax tree, which finds each node's parent and each identifier's variable.
import {
  visitorKeys,
  type ArrowFunctionExpression,
  type CallExpression,
  type Function as FunctionNode,
  type Node,
  type Program,
} from 'oxc-parser';

export interface Variable {
  readonly isTopLevel: boolean;
  /** The identifiers that give it a value: where it is declared, and where it is assigned. */
  readonly writes: Node[];
  readonly reads: Node[];
}

interface Scope {
  readonly outer?: Scope;
  /** Whether a `var` stops here. */
  readonly holdsVars: boolean;
  readonly variables: Map<string, Variable>;
}

/** What the walk adds to a node. A `Map` would hold these as well, at several times the cost. */
interface Marks {
  parent?: Node | null;
  variable?: Variable;
}

export interface Tree {
  readonly program: Program;
  /** Every node that is not part of a type. */
  readonly nodes: readonly Node[];
  /** The identifiers that read a variable or a global. */
  readonly reads: readonly Node[];
  readonly topLevel: ReadonlyMap<string, Variable>;
}

export const parentOf = (node: Node): Node => (node as Marks).parent!;

/** The variable that an identifier names. A global has none. */
export const variableOf = (node: Node): Variable | undefined => (node as Marks).variable;

export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  let ancestor = parentOf(node);
  while (ancestor && !test(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

export type AnyFunction = FunctionNode | ArrowFunctionExpression;

export const isFunction = (node: Node): node is AnyFunction =>
  ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(node.type);

/** The call of which a node is the callee. */
export function callOf(node: Node): CallExpression | undefined {
  const parent = parentOf(node);
  return parent.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

const words = (text: string): Set<string> => new Set(text.split(' '));

/** These change nothing about the value within, so the walk takes them out of the tree. */
const WRAPPERS = words(
  'ChainExpression TSAsExpression TSSatisfiesExpression TSNonNullExpression TSTypeAssertion TSInstantiationExpression',
);

/** Vue's compiler puts this call around each import that a template reads. It gives back whatever is not a ref. */
const isUnref = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === '_unref';

function unwrapped(node: Node): Node {
  if (WRAPPERS.has(node.type)) return unwrapped((node as { expression: Node }).expression);
  return isUnref(node) && node.arguments[0]?.type === 'Identifier' ? node.arguments[0] : node;
}

const TYPE_KEYS = words('typeAnnotation typeParameters typeArguments returnType implements superTypeArguments');
const WITHOUT_CODE = words(
  'TSInterfaceDeclaration TSTypeAliasDeclaration TSDeclareFunction TSIndexSignature TSEmptyBodyFunctionExpression ' +
    'ExportSpecifier ExportAllDeclaration ImportAttribute MetaProperty JSXClosingElement',
);
const FUNCTIONS = words('FunctionDeclaration FunctionExpression ArrowFunctionExpression StaticBlock TSModuleBlock');
const BLOCKS = words(
  'BlockStatement ForStatement ForInStatement ForOfStatement SwitchStatement CatchClause ClassExpression',
);
const ASSIGNMENTS = words('AssignmentExpression UpdateExpression ForInStatement ForOfStatement');
const PATTERNS = words('ObjectPattern ArrayPattern RestElement AssignmentPattern TSParameterProperty');

/** What an identifier does in its place: it declares a variable in a scope, or has one of these roles. */
type Role = Scope | 'write' | 'read' | 'update' | 'label';

function functionScopeOf(scope: Scope): Scope {
  return scope.holdsVars ? scope : functionScopeOf(scope.outer!);
}

/** `++`, `+=`, `??=` and the like read the variable that they write. */
const isUpdate = (node: Node): boolean => 'operator' in node && node.operator !== '=';

/** The role of the identifier or pattern under `key`. The node has opened `inner`, if it opens a scope at all. */
function roleOf(node: Node, key: string, role: Role, outer: Scope, inner: Scope): Role {
  switch (key) {
    case 'id':
      if (node.type === 'TSEnumMember') return 'label';
      if (node.type !== 'VariableDeclarator') return node.type.endsWith('Expression') ? inner : outer;
      return (parentOf(node) as { kind: string }).kind === 'var' ? functionScopeOf(inner) : inner;
    case 'params':
    case 'param':
    case 'local':
      return inner;
    case 'key':
    case 'property':
      return (node as { computed?: boolean }).computed ? 'read' : 'label';
    case 'label':
    case 'imported':
      return 'label';
    case 'right':
    case 'decorators':
      return 'read';
  }
  if (PATTERNS.has(node.type) || (node.type === 'Property' && parentOf(node).type === 'ObjectPattern')) return role;
  if ((key === 'left' || key === 'argument') && ASSIGNMENTS.has(node.type)) return isUpdate(node) ? 'update' : 'write';
  return node.type === 'JSXAttribute' && key === 'name' ? 'label' : 'read';
}

function lookUp(scope: Scope | undefined, name: string): Variable | undefined {
  return scope && (scope.variables.get(name) ?? lookUp(scope.outer, name));
}

export function treeOf(program: Program): Tree {
  const top: Scope = { holdsVars: true, variables: new Map() };
  const nodes: Node[] = [];
  const mentions: [identifier: Node & { name: string }, scope: Scope, role: Role][] = [];

  function visitIdentifier(node: Node & { name: string }, role: Role, scope: Scope): void {
    if (typeof role === 'object' && !role.variables.has(node.name))
      role.variables.set(node.name, { isTopLevel: role === top, writes: [], reads: [] });
    if (role !== 'label') mentions.push([node, typeof role === 'object' ? role : scope, role]);
  }

  /** Returns the node that takes this one's place. */
  function visit(node: Node, parent: Node | null, role: Role, outer: Scope): Node {
    node = unwrapped(node);
    (node as Marks).parent = parent;
    if (WITHOUT_CODE.has(node.type) || (node as { declare?: boolean }).declare) return node;
    nodes.push(node);
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') visitIdentifier(node, role, outer);
    const holdsVars = FUNCTIONS.has(node.type);
    const inner = holdsVars || BLOCKS.has(node.type) ? { outer, holdsVars, variables: new Map() } : outer;
    const children = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    for (const key of visitorKeys[node.type]) {
      const child = children[key];
      if (!child || TYPE_KEYS.has(key)) continue;
      const childRole = roleOf(node, key, role, outer, inner);
      // A switch's own expression is outside the scope of its cases.
      const scope = key === 'discriminant' ? outer : inner;
      if (!Array.isArray(child)) children[key] = visit(child, node, childRole, scope);
      else for (let i = 0; i < child.length; i++) child[i] &&= visit(child[i]!, node, childRole, scope);
    }
    return node;
  }

  visit(program, null, 'read', top);
  const reads = [];
  for (const [identifier, scope, role] of mentions) {
    const variable = ((identifier as Marks).variable = lookUp(scope, identifier.name));
    if (role !== 'read') variable?.writes.push(identifier);
    if (role !== 'read' && role !== 'update') continue;
    variable?.reads.push(identifier);
    reads.push(identifier);
  }
  return { program, nodes, reads, topLevel: top.variables };
}
