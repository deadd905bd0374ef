// The code that runs only for something with a `_tCalendar` or an `_tIso`, which nothing has in a program without `@t/chrono`.
import type { Node, Span } from 'oxc-parser';
import { parentOf } from '../syntax/tree.js';

const MEMBERS = ['_tCalendar', '_tIso'];

const isInBlock = (statement: Node): boolean => parentOf(statement).type === 'BlockStatement';

/** Whether an expression is sure to be undefined in such a program. */
function isAbsent(node: Node): boolean {
  switch (node.type) {
    case 'ChainExpression':
      return isAbsent(node.expression);
    case 'CallExpression':
      return isAbsent(node.callee);
    case 'MemberExpression':
      return (
        (node.property.type === 'Identifier' && MEMBERS.includes(node.property.name)) ||
        (node.optional && isAbsent(node.object))
      );
    case 'LogicalExpression':
      return node.operator === '??' && isAbsent(node.left) && isAbsent(node.right);
    default:
      return false;
  }
}

/** What can be cut from a node and leave the code that runs: a whole statement, or a choice up to its last operand. */
export function calendarCodeAt(node: Node, code: string): Span | undefined {
  const through = (operator: string, before: Node): Span => ({
    start: node.start,
    end: code.indexOf(operator, before.end) + operator.length,
  });
  switch (node.type) {
    case 'IfStatement':
      return isInBlock(node) && !node.alternate && isAbsent(node.test) ? node : undefined;
    case 'ExpressionStatement':
      return isInBlock(node) && isAbsent(node.expression) ? node : undefined;
    case 'ConditionalExpression':
      return isAbsent(node.test) ? through(':', node.consequent) : undefined;
    case 'LogicalExpression':
      return node.operator === '??' && isAbsent(node.left) && !isAbsent(node.right)
        ? through('??', node.left)
        : undefined;
  }
}
