// What the code around an expression does with its value.
import type { Node, Span } from 'oxc-parser';
import { parentOf, variableOf } from './tree.js';
import { builtInName, formsOf, isExact, isMember, type Further } from './values.js';

/** A call's first argument, where the texts that it may be are sure. */
export interface Literal extends Span {
  readonly texts: readonly string[];
}

export type Usage =
  | { readonly kind: 'call'; readonly argumentCount: number; readonly literal?: Literal }
  /** It is only tested or looked into, so a method must exist but need not work. */
  | { readonly kind: 'probe' }
  /** It is read as data, such as `list.length`. A class's method would be of no use without its object. */
  | { readonly kind: 'read' }
  /** `Object.keys` or one of its kin lists it. */
  | { readonly kind: 'list' }
  /** It goes out of sight. */
  | { readonly kind: 'value' }
  | { readonly kind: 'write' };

export const ANY_CALL: Usage = { kind: 'call', argumentCount: Infinity };
export const PROBE: Usage = { kind: 'probe' };
export const READ: Usage = { kind: 'read' };
export const VALUE: Usage = { kind: 'value' };

/** Whether this is `f.call`, `f.apply` or `f.bind`. */
export const isRebinding = (node: Node): boolean => isMember(node, 'call', 'apply', 'bind');

export function literalOf(argument: Node | undefined, further?: Further): Literal | undefined {
  const texts = argument && formsOf(argument, further);
  return texts?.every(isExact) ? { texts, start: argument!.start, end: argument!.end } : undefined;
}

function callWith(given: readonly Node[]): Usage {
  if (given.some(({ type }) => type === 'SpreadElement')) return ANY_CALL;
  return { kind: 'call', argumentCount: given.length, literal: literalOf(given[0]) };
}

/** Whether a pattern takes only the properties that it names, each of which is a use of its own. */
const picksOnly = (pattern: Node): boolean =>
  pattern.type === 'ObjectPattern' && pattern.properties.every(({ type }) => type === 'Property');

export function usageOf(node: Node): Usage {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'NewExpression':
      // A method is no constructor.
      return parent.callee === node ? PROBE : VALUE;
    case 'CallExpression':
      if (parent.callee === node) return callWith(parent.arguments);
      return /^Object\.(keys|values|entries)$/.test(builtInName(parent) ?? '') ? { kind: 'list' } : VALUE;
    case 'TaggedTemplateExpression':
      return ANY_CALL;
    case 'MemberExpression':
      return isRebinding(parent) ? ANY_CALL : VALUE;
    case 'UnaryExpression':
      return ['typeof', '!', 'void'].includes(parent.operator) ? PROBE : VALUE;
    case 'BinaryExpression':
      return ['===', '!==', 'instanceof'].includes(parent.operator) ? PROBE : VALUE;
    case 'VariableDeclarator':
      return picksOnly(parent.id) ? PROBE : VALUE;
    case 'AssignmentExpression':
      return parent.left === node && parent.operator === '=' ? { kind: 'write' } : VALUE;
    case 'ExpressionStatement':
      return PROBE;
    default:
      return VALUE;
  }
}

/** The usage of the property that a part of an object pattern takes. */
export const usageOfPicked = (target: Node): Usage => (picksOnly(target) ? PROBE : VALUE);

/** Whether a value is called further on in its module: after a choice among several, or by way of variables. */
export function isCalledLater(node: Node, seen: Set<Node> = new Set()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  if (usageOf(node).kind === 'call') return true;
  const parent = parentOf(node);
  switch (parent.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'SequenceExpression':
      return isCalledLater(parent, seen);
    case 'VariableDeclarator':
      return isVariableCalled(parent.id, seen);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return isVariableCalled(parent.left, seen) || isCalledLater(parent, seen);
    default:
      return false;
  }
}

export function isVariableCalled(target: Node, seen: Set<Node> = new Set()): boolean {
  const identifier = target.type === 'AssignmentPattern' ? target.left : target;
  return variableOf(identifier)?.reads.some((read) => isCalledLater(read, seen)) ?? false;
}
