// Code in an application that reaches members in ways that no chain of properties shows.
import type { Node, Span } from 'oxc-parser';
import { callOf, parentOf, variableOf, type Tree } from './tree.js';
import { isRebinding, usageOf } from './usage.js';
import { textOf } from './uses.js';
import { isUnrelated } from './unrelated.js';
import { builtInName, keyName, keyOf, sourcesOf } from './values.js';
import { namesInString } from './words.js';

const LISTS_METHODS = /^(Object|Reflect)\.(getOwnProperty(Names|Descriptors?)|ownKeys)$/;

function isReflection(node: Node): boolean {
  const name = builtInName(node) ?? '';
  const call = callOf(node);
  if (name === 'Reflect.get') return !call;
  return LISTS_METHODS.test(name) && !(call?.arguments.length && isUnrelated(call.arguments[0]));
}

/** Says how this node may reach any member at all, if it may. */
function openEndedAccess(node: Node): string | undefined {
  if (node.type === 'WithStatement') return 'A with statement may call any method';
  if (node.type === 'MemberExpression') return isReflection(node) ? 'Reflection may find any method' : undefined;
  if (node.type !== 'Identifier' || (node.name !== 'eval' && node.name !== 'Function') || variableOf(node)) return;
  const isRun = usageOf(node).kind === 'call' || parentOf(node).type === 'NewExpression';
  return isRun ? 'Code that is made at run time may call any method' : undefined;
}

/** Where this node gives an object a `getLong`, as a temporal has. A string may do so too, as in `Object.defineProperty`. */
function getLongAt(node: Node): Node | undefined {
  switch (node.type) {
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property':
      return parentOf(node).type !== 'ObjectPattern' && keyOf(node.key, node.computed).includes('getLong')
        ? node.key
        : undefined;
    case 'MemberExpression':
      return keyName(node.property) === 'getLong' && usageOf(node).kind === 'write' ? node : undefined;
    case 'Literal':
      return node.value === 'getLong' ? node : undefined;
  }
}

/** For `f.call(object)` and its kin, the function and the object. */
export function rebindingAt(node: Node): [called: Node, object: Node | undefined] | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [first, second] = node.arguments;
  if (builtInName(node) === 'Reflect.apply') return first && [first, second];
  return isRebinding(node.callee) ? [(node.callee as { object: Node }).object, first] : undefined;
}

/** Whether this calls a function from anywhere on an object that may be a value of the libraries, as `f.call(date)` does. */
function callsOnAnyObject(node: Node): boolean {
  const [called, object] = rebindingAt(node) ?? [];
  // A wrapper that passes on its own `this` makes no call that its caller did not make.
  if (!called || !object || object.type === 'ThisExpression' || isUnrelated(object)) return false;
  const isHarmless = (source: Node): boolean =>
    /^(Object|Array)\.prototype\./.test(builtInName(source) ?? '') ||
    isUnrelated(source) ||
    (source.type === 'MemberExpression' && !source.computed && isOwnerOf(source.object, object));
  return !sourcesOf(called)?.every(isHarmless);
}

/** `api.load.bind(api)` is a call of `api.load`, and `{}.hasOwnProperty` is no method of the libraries. */
const isOwnerOf = (owner: Node, object: Node): boolean =>
  (owner.type === 'ObjectExpression' && !owner.properties.length) ||
  (!!variableOf(owner) && variableOf(owner) === variableOf(object));

export interface Hazards {
  /** Names in strings, which code that is not read may call, each with the first string that has it. */
  readonly names: ReadonlyMap<string, Span>;
  readonly openEnded: readonly (Span & { reason: string })[];
  readonly getLongs: readonly Span[];
  readonly looseCalls: readonly Span[];
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

function namesIn(nodes: readonly Node[]): Map<string, Span> {
  const strings = nodes.filter(textOf).reverse();
  return new Map(strings.flatMap((node) => namesInString(textOf(node)!).map(({ name }) => [name, spanOf(node)])));
}

export function hazardsIn({ nodes }: Tree): Hazards {
  return {
    names: namesIn(nodes),
    openEnded: nodes.filter(openEndedAccess).map((node) => ({ ...spanOf(node), reason: openEndedAccess(node)! })),
    getLongs: nodes.flatMap((node) => getLongAt(node) ?? []).map(spanOf),
    looseCalls: nodes.filter(callsOnAnyObject).map(spanOf),
  };
}
