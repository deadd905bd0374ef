// The code that a function runs only when it is given an optional argument, such as `parse` with a formatter.
import type { Node, Span } from 'oxc-parser';
import { isFunction, parentOf, variableOf } from '../syntax/tree.js';

export interface Branch extends Span {
  readonly isExpression: boolean;
  /** The parameter's place, from 0. */
  readonly index: number;
}

/** The statements that follow an `if` whose body returns. */
function statementsAfter(node: Node & { consequent: Node }): Span | undefined {
  const block = parentOf(node);
  if (node.consequent.type !== 'ReturnStatement' || block.type !== 'BlockStatement') return undefined;
  const rest = block.body.filter(({ start }) => start >= node.end);
  // A declared function is in scope before it too.
  const canGo = rest.length && !rest.some(isFunction);
  return canGo ? { start: rest[0].start, end: rest.at(-1)!.end } : undefined;
}

function branchAt(read: Node, index: number): Branch | undefined {
  const test = parentOf(read);
  if (test.type !== 'BinaryExpression' || (test.operator !== '===' && test.operator !== '!==')) return undefined;
  const isUndefined = test.right.type === 'UnaryExpression' && test.right.operator === 'void';
  const choice = parentOf(test);
  if (!isUndefined || (choice.type !== 'IfStatement' && choice.type !== 'ConditionalExpression')) return undefined;
  if (choice.test !== test) return undefined;
  const span = test.operator === '===' ? (choice.alternate ?? statementsAfter(choice)) : choice.consequent;
  return span && { start: span.start, end: span.end, isExpression: choice.type === 'ConditionalExpression', index };
}

/** Each branch comes before those within it. */
export function argumentBranchesIn(value: Node | null): Branch[] {
  if (!value || !isFunction(value)) return [];
  const branches = value.params.flatMap((parameter, index) => {
    const variable = variableOf(parameter);
    return variable?.writes.length === 1 ? variable.reads.flatMap((read) => branchAt(read, index) ?? []) : [];
  });
  return branches.sort((a, b) => a.start - b.start);
}
