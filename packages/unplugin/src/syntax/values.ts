// What can be told of an expression's value without running the program.
import type { Node } from 'oxc-parser';
import { parentOf, variableOf, type Variable } from './tree.js';

// A form is a text in which these two characters stand for what is not known.
export const ANY_TEXT = '\u{e000}';
const ANY_NUMBER = '\u{e001}';

const MAX_FORMS = 64;
/** How many variables deep a value is followed. This also ends a cycle. */
const MAX_DEPTH = 4;

export const isExact = (form: string): boolean => !form.includes(ANY_TEXT) && !form.includes(ANY_NUMBER);

export function matcherOf(form: string): RegExp {
  const source = form.replace(
    /[^\w\u{e000}\u{e001}]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  return RegExp(`^${source.replaceAll(ANY_TEXT, '.*').replaceAll(ANY_NUMBER, '\\d+')}$`, 'u');
}

/** The expressions that one declaration or assignment may put in a variable, or undefined if they are not in sight. */
function valuesWritten(identifier: Node): Node[] | undefined {
  const parent = parentOf(identifier);
  switch (parent.type) {
    case 'VariableDeclarator': {
      const loop = parentOf(parentOf(parent));
      const isLoopVariable = 'left' in loop && loop.left === parentOf(parent);
      if (!isLoopVariable) return parent.init ? [parent.init] : [];
      const isOverList = loop.type === 'ForOfStatement' && loop.right.type === 'ArrayExpression';
      return isOverList ? (loop.right as { elements: Node[] }).elements.filter(Boolean) : undefined;
    }
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return [parent];
    default:
      // A function, a class or an enum is its own value.
      return 'id' in parent && parent.id === identifier ? [parent] : undefined;
  }
}

function valuesOf(variable: Variable | undefined): Node[] | undefined {
  const values = variable?.writes.map(valuesWritten);
  return values?.every((some) => some !== undefined) ? values.flat() : undefined;
}

/** The expressions of which this one gives one as it is, if it is of such a kind. */
function choicesOf(node: Node): Node[] | undefined {
  switch (node.type) {
    case 'Identifier':
      return valuesOf(variableOf(node));
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'SequenceExpression':
      return node.expressions.slice(-1);
    case 'AssignmentExpression':
      // A variable's earlier values count through its other writes, but a property's are not in sight.
      if (node.operator === '=') return [node.right];
      return ['||=', '&&=', '??='].includes(node.operator) ? [node.left, node.right] : undefined;
  }
}

function join(parts: string[][]): string[] {
  const count = parts.reduce((product, forms) => product * forms.length, 1);
  if (count > MAX_FORMS) return [ANY_TEXT];
  return parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)));
}

/** The forms that an expression may have as a text. A symbol has none. */
export function formsOf(node: Node, depth = 0): string[] {
  const choices = choicesOf(node);
  if (choices) {
    const deeper = node.type === 'Identifier' ? depth + 1 : depth;
    const forms = deeper > MAX_DEPTH ? [ANY_TEXT] : choices.flatMap((choice) => formsOf(choice, deeper));
    return [...new Set(forms)];
  }
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string') return [node.value];
      return [typeof node.value === 'number' ? ANY_NUMBER : ANY_TEXT];
    case 'TemplateLiteral':
      return join(
        node.quasis.flatMap(({ value }, i) => [
          [value.cooked!],
          node.expressions[i] ? formsOf(node.expressions[i], depth) : [''],
        ]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? join([formsOf(node.left, depth), formsOf(node.right, depth)]) : [ANY_NUMBER];
    case 'AssignmentExpression':
      return node.operator === '+=' ? join([[ANY_TEXT], formsOf(node.right, depth)]) : [ANY_NUMBER];
    case 'UpdateExpression':
      return [ANY_NUMBER];
    case 'UnaryExpression':
      return ['+', '-', '~'].includes(node.operator) ? [ANY_NUMBER] : [ANY_TEXT];
    default:
      return builtInName(node)?.startsWith('Symbol') && builtInName(node) !== 'Symbol.keyFor' ? [] : [ANY_TEXT];
  }
}

const BUILT_INS = new Set(
  (
    'Array BigInt Boolean Date Error Function Intl JSON Map Math Number Object Promise Reflect RegExp Set String Symbol ' +
    'URL URLSearchParams WeakMap WeakSet console crypto document history localStorage location navigator performance'
  ).split(' '),
);

/** The dotted name of the built-in that a node reads or calls, such as `Object.keys`. */
export function builtInName(node: Node): string | undefined {
  if (node.type === 'Identifier') return !variableOf(node) && BUILT_INS.has(node.name) ? node.name : undefined;
  const target = node.type === 'CallExpression' || node.type === 'NewExpression' ? node.callee : node;
  if (target.type === 'Identifier') return builtInName(target);
  if (target.type !== 'MemberExpression' || target.computed || 'callee' in target.object) return undefined;
  const owner = builtInName(target.object);
  return owner && `${owner}.${(target.property as { name: string }).name}`;
}

const MAKES_OWN_VALUE =
  /^(JSON\.|Math\.|Intl\.|String$|Array$|Array\.from$|Object\.(keys|values|entries|fromEntries)$)/;
const RETURNS_ARGUMENT = /^Object\.(freeze|seal|assign|create)$/;

/** Whether an expression is sure to be no value or class of the libraries, and to inherit from none. */
export function isUnrelated(node: Node, depth = 0): boolean {
  const choices = choicesOf(node);
  const deeper = node.type === 'Identifier' ? depth + 1 : depth;
  if (choices) return deeper <= MAX_DEPTH && choices.every((choice) => isUnrelated(choice, deeper));
  switch (node.type) {
    case 'Identifier':
      return builtInName(node) !== undefined || (node.name === 'undefined' && !variableOf(node));
    case 'MemberExpression':
      return builtInName(node)?.endsWith('.prototype') ?? false;
    case 'ObjectExpression':
      return !node.properties.some((property) => 'key' in property && keyName(property.key) === '__proto__');
    case 'ClassDeclaration':
    case 'ClassExpression':
      return !node.superClass;
    case 'NewExpression':
      return !['Object', undefined].includes(builtInName(node));
    case 'CallExpression': {
      const name = builtInName(node) ?? '';
      const [first] = node.arguments;
      return RETURNS_ARGUMENT.test(name) ? !!first && isUnrelated(first, depth) : MAKES_OWN_VALUE.test(name);
    }
    default:
      return /^(Literal|TemplateLiteral|TSEnumDeclaration|(Array|Binary|Unary|Update)Expression)$|Function/.test(
        node.type,
      );
  }
}

/** The name of a key or property that is not computed. A private one keeps its `#`. */
export function keyName(key: Node): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return 'name' in key ? `${key.name}` : `${(key as { value: unknown }).value}`;
}
