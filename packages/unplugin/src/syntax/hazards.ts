// Code in an application that reaches members in ways that no chain of properties shows.
import type { Node, Span } from 'oxc-parser';
import { parentOf, variableOf, type Tree } from './tree.js';
import { isRebinding, usageOf } from './usage.js';
import { textOf } from './uses.js';
import { builtInName, formsOf, isUnrelated, keyName } from './values.js';

const LISTS_METHODS = /^(Object|Reflect)\.(getOwnProperty(Names|Descriptors?)|ownKeys)$/;

function isReflection(node: Node): boolean {
  const name = builtInName(node) ?? '';
  const call = parentOf(node);
  const isCalled = call.type === 'CallExpression' && call.callee === node;
  if (name === 'Reflect.get') return !isCalled;
  return LISTS_METHODS.test(name) && !(isCalled && call.arguments.length && isUnrelated(call.arguments[0]));
}

/** Says how this node may reach any member at all, if it may. */
function openEndedAccess(node: Node): string | undefined {
  if (node.type === 'WithStatement') return 'A with statement may call any method';
  if (node.type === 'MemberExpression') return isReflection(node) ? 'Reflection may find any method' : undefined;
  if (node.type !== 'Identifier' || (node.name !== 'eval' && node.name !== 'Function') || variableOf(node)) return;
  const isRun = usageOf(node).kind === 'call' || parentOf(node).type === 'NewExpression';
  return isRun ? 'Code that is made at run time may call any method' : undefined;
}

/** Whether this node defines `getLong`, which is what makes an object a temporal. */
function definesTemporal(node: Node): boolean {
  switch (node.type) {
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property':
      return (node.computed ? formsOf(node.key) : [keyName(node.key)]).includes('getLong');
    case 'MemberExpression':
      return keyName(node.property) === 'getLong' && usageOf(node).kind === 'write';
    case 'Literal':
      return node.value === 'getLong';
    default:
      return false;
  }
}

/** Whether this calls a function from anywhere on an object that may be a value of the libraries, as `f.call(date)` does. */
function callsOnAnyObject(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const isReflected = builtInName(node) === 'Reflect.apply';
  if (!isReflected && !isRebinding(node.callee)) return false;
  const [called, object] = isReflected ? node.arguments : [(node.callee as { object: Node }).object, node.arguments[0]];
  // A wrapper that passes on its own `this` makes no call that its caller did not make.
  if (!object || object.type === 'ThisExpression' || isUnrelated(object)) return false;
  const isBuiltIn = /^(Object|Array)\.prototype\./.test(builtInName(called) ?? '');
  return !isBuiltIn && !isUnrelated(called);
}

/** The names that a string may give to other code: itself, a path such as `due.getYear`, or the calls in a template. */
const namesIn = (text: string): string[] =>
  /^[\w.]+$/.test(text) ? text.split('.') : (text.match(/(?<=\.)\w+(?=\()/g) ?? []);

export interface Hazards {
  /** Names in strings, which code that is not read may call. */
  readonly names: ReadonlySet<string>;
  readonly openEnded: readonly (Span & { reason: string })[];
  readonly temporals: readonly Span[];
  readonly looseCalls: readonly Span[];
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function hazardsIn({ nodes }: Tree): Hazards {
  return {
    names: new Set(nodes.filter(textOf).flatMap((node) => namesIn(textOf(node)!))),
    openEnded: nodes.filter(openEndedAccess).map((node) => ({ ...spanOf(node), reason: openEndedAccess(node)! })),
    temporals: nodes.filter(definesTemporal).map(spanOf),
    looseCalls: nodes.filter(callsOnAnyObject).map(spanOf),
  };
}
