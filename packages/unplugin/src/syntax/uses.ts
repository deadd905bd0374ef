// Every place where a module may reach a binding or a member of the libraries.
import type { CallExpression, Class, MemberExpression, Node, Span } from 'oxc-parser';
import { closest, parentOf, variableOf, type Tree } from './tree.js';
import {
  ANY_CALL,
  isCalledLater,
  isRebinding,
  isVariableCalled,
  PROBE,
  usageOf,
  usageOfPicked,
  VALUE,
} from './usage.js';
import type { Usage } from './usage.js';
import { isUnrelated } from './unrelated.js';
import { builtInName, formsOf, isExact, keyName, keyOf } from './values.js';

export interface ThisOrigin {
  readonly kind: 'this' | 'super';
  /** Where the class or the object literal starts. */
  readonly ownerStart: number;
  readonly ownerKind: 'object' | 'class' | 'subclass';
  readonly isStatic: boolean;
}

/** What a chain of properties starts from. */
type Origin =
  /** An import, or a declaration at the top of the module. */
  | { readonly kind: 'binding'; readonly name: string }
  /** A module, by `require()` or `await import()`. */
  | { readonly kind: 'module'; readonly specifier: string }
  | ThisOrigin
  | { readonly kind: 'unrelated' | 'unknown' };

/** The forms that a property's name may have. */
export type Key = readonly string[];

interface Chain {
  readonly origin: Origin;
  readonly path: readonly Key[];
}

/** Such as `LocalDate.MIN.plusDays(1)`: a binding, two keys, and a call of the last. */
export interface Use extends Chain, Span {
  readonly usage: Usage;
  /** The function, by its name in the module, to which this is the first argument. */
  readonly passedTo?: string;
}

/** A use holds no node, so that the tree of each of the application's modules can be freed at once. */
function useOf({ origin, path }: Chain, usage: Usage, node: Node): Use {
  const call = parentOf(node);
  const isPassed = call.type === 'CallExpression' && call.arguments[0] === node && call.callee.type === 'Identifier';
  return {
    origin,
    path,
    usage,
    passedTo: isPassed ? keyName(call.callee) : undefined,
    start: node.start,
    end: node.end,
  };
}

const UNKNOWN: Chain = { origin: { kind: 'unknown' }, path: [] };

const extend = ({ origin, path }: Chain, key: Key): Chain => ({ origin, path: [...path, key] });

/** The specifier that an `import()` or a `require()` is sure to load. */
function specifierOf(node: Node): string | undefined {
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  const argument = node.type === 'ImportExpression' ? node.source : isRequire && node.arguments[0];
  const forms = argument ? formsOf(argument) : [];
  return forms.length === 1 && isExact(forms[0]) ? forms[0] : undefined;
}

/** The class or object literal whose method has this `this` or `super`. */
export function thisOrigin(node: Node): ThisOrigin | undefined {
  const holder = closest(node, ({ type }) => /^(Function|StaticBlock$|PropertyDefinition$)/.test(type));
  const member = holder?.type === 'FunctionExpression' ? parentOf(holder) : holder;
  const body = member && parentOf(member);
  const kind = node.type === 'Super' ? 'super' : 'this';
  if (body?.type === 'ObjectExpression') return { kind, ownerStart: body.start, ownerKind: 'object', isStatic: true };
  if (body?.type !== 'ClassBody') return undefined;
  const { start, superClass } = parentOf(body) as Class;
  const isStatic = member!.type === 'StaticBlock' || !!(member as { static?: boolean }).static;
  return { kind, ownerStart: start, ownerKind: superClass ? 'subclass' : 'class', isStatic };
}

function originOf(node: Node): Origin {
  if (variableOf(node)?.isTopLevel) return { kind: 'binding', name: keyName(node) };
  if (node.type === 'ThisExpression' || node.type === 'Super') return thisOrigin(node) ?? UNKNOWN.origin;
  const specifier = node.type === 'ImportExpression' ? undefined : specifierOf(awaited(node));
  if (specifier) return { kind: 'module', specifier };
  return isUnrelated(node) ? { kind: 'unrelated' } : UNKNOWN.origin;
}

function chainOf(node: Node): Chain {
  if (node.type === 'MemberExpression') return extend(chainOf(node.object), keyOf(node.property, node.computed));
  return { origin: originOf(node), path: [] };
}

const awaited = (node: Node): Node => (node.type === 'AwaitExpression' ? node.argument : node);

/** The chain of the object that a pattern takes apart. */
function chainInto(pattern: Node): Chain {
  const parent = parentOf(pattern);
  if (parent.type === 'VariableDeclarator' && parent.init) return chainOf(parent.init);
  if (parent.type !== 'Property') return UNKNOWN;
  return extend(chainInto(parentOf(parent)), keyOf(parent.key, parent.computed));
}

/** Whether a longer chain takes this node in, and so speaks for it. */
function isWithinChain(node: Node): boolean {
  const parent = parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node && !isRebinding(parent);
}

/** The functions that take a callback and then its `this`. */
const TAKES_THIS = /^(map|flatMap|forEach|filter|find\w*|some|every|from|bind|call|apply|invoke|on|once)$/;

/** Whether a method is passed along with its object, as in `list.map(date[name], date)`. */
function isPassedWithObject(node: MemberExpression): boolean {
  const call = parentOf(node);
  const variable = variableOf(node.object);
  if (!variable || call.type !== 'CallExpression' || !call.arguments.some((one) => variableOf(one) === variable))
    return false;
  return TAKES_THIS.test(keyName(call.callee.type === 'MemberExpression' ? call.callee.property : call.callee));
}

function memberUse(node: MemberExpression): Use {
  const usage = usageOf(node);
  const isCalled = usage.kind === 'value' && (isCalledLater(node) || isPassedWithObject(node));
  return useOf(chainOf(node), isCalled ? ANY_CALL : usage, node);
}

/** `Reflect.get(object, key)` is `object[key]`, and `Reflect.has` is `in`. */
function reflectedUse(node: CallExpression): Use | undefined {
  const name = builtInName(node);
  const [object, key] = node.arguments;
  if (!key || (name !== 'Reflect.get' && name !== 'Reflect.has')) return undefined;
  const read = isCalledLater(node) ? ANY_CALL : VALUE;
  return useOf(extend(chainOf(object), formsOf(key)), name === 'Reflect.has' ? PROBE : read, node);
}

function moduleUse(node: Node): Use | undefined {
  const specifier = specifierOf(node);
  if (!specifier) return undefined;
  const parent = parentOf(node);
  const module = parent.type === 'AwaitExpression' ? parent : node;
  // The promise of a module hands it to code that is not followed.
  const isPromise = module.type === 'ImportExpression';
  const usage = !isPromise && isWithinChain(module) ? PROBE : usageOf(module);
  return useOf({ origin: { kind: 'module', specifier }, path: [] }, isPromise ? VALUE : usage, node);
}

function useAt(node: Node): Use | undefined {
  switch (node.type) {
    case 'MemberExpression':
      return isWithinChain(node) || isRebinding(node) ? undefined : memberUse(node);
    case 'Property': {
      if (parentOf(node).type !== 'ObjectPattern') return undefined;
      const usage = isVariableCalled(node.value) ? ANY_CALL : usageOfPicked(node.value);
      return useOf(extend(chainInto(parentOf(node)), keyOf(node.key, node.computed)), usage, node);
    }
    case 'BinaryExpression':
      return node.operator === 'in' ? useOf(extend(chainOf(node.right), formsOf(node.left)), PROBE, node) : undefined;
    case 'CallExpression':
      return reflectedUse(node) ?? moduleUse(node);
    case 'ImportExpression':
      return moduleUse(node);
  }
}

export function usesOf({ nodes, reads }: Tree): Use[] {
  const uses = reads
    .filter((node) => variableOf(node)?.isTopLevel && !isWithinChain(node))
    .map((node) => useOf(chainOf(node), usageOf(node), node));
  for (const node of nodes) {
    const use = useAt(node);
    if (use) uses.push(use);
  }
  return uses;
}

/** The text of a string, or of a piece of a template, that is a value of the program. */
export function textOf(node: Node): string | undefined {
  if (node.type === 'TemplateElement') return node.value.cooked ?? node.value.raw;
  if (node.type !== 'Literal' || typeof node.value !== 'string') return undefined;
  return 'source' in parentOf(node) ? undefined : node.value;
}
