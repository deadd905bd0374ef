// The code that a function runs only when it is given an optional argument, such as `parse` with a formatter.
import type { ArrowFunctionExpression, Function as FunctionNode, Node, Span } from 'oxc-parser';
import { parentOf, variableOf } from '../syntax/tree.js';

export interface Branch extends Span {
  /** The comparison of the parameter with `undefined`. */
  readonly test: Span;
  /** The test's value where the argument is left out. */
  readonly valueWithout: boolean;
  readonly isExpression: boolean;
  /** The parameter's place, from 0. */
  readonly index: number;
}

export const isFunction = (node: Node): node is FunctionNode | ArrowFunctionExpression =>
  ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(node.type);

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
  const valueWithout = test.operator === '===';
  const span = valueWithout ? (choice.alternate ?? statementsAfter(choice)) : choice.consequent;
  const isExpression = choice.type === 'ConditionalExpression';
  return (
    span && {
      start: span.start,
      end: span.end,
      test: { start: test.start, end: test.end },
      valueWithout,
      isExpression,
      index,
    }
  );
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
