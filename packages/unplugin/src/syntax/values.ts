// What can be told of an expression's value without running the program.
import type { MemberExpression, Node } from 'oxc-parser';
import { parentOf, variableOf, type Variable } from './tree.js';

// A form is a text in which these two characters stand for what is not known.
export const ANY_TEXT = '\u{e000}';
const ANY_NUMBER = '\u{e001}';

const MAX_FORMS = 64;
/** How deep one value is followed into those that it is made from. This also ends a cycle. */
export const MAX_DEPTH = 4;
/** How many expressions a value may pass through on its way. */
const MAX_SOURCES = 500;

/** Gives the expressions that a node may stand for, where it takes more than its own module's variables to tell. */
export type Further = (node: Node) => Node[] | undefined;

export const NO_FURTHER: Further = () => undefined;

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

/** The expressions that make what this one may give, or undefined if they are too many. */
export function sourcesOf(node: Node, further: Further = NO_FURTHER): Node[] | undefined {
  const sources = [];
  const met = new Set([node]);
  for (const one of met) {
    const choices = choicesOf(one) ?? further(one);
    if (!choices) sources.push(one);
    for (const choice of choices ?? []) met.add(choice);
    if (met.size > MAX_SOURCES) return undefined;
  }
  return sources;
}

const termsOf = (node: Node): Node[] =>
  node.type === 'BinaryExpression' && node.operator === '+' ? [...termsOf(node.left), node.right] : [node];

function join(parts: string[][]): string[] {
  const count = parts.reduce((product, forms) => product * forms.length, 1);
  if (count > MAX_FORMS) return [ANY_TEXT];
  return parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)));
}

/** The forms that an expression may have as a text. A symbol has none. */
export function formsOf(node: Node, further: Further = NO_FURTHER, depth = 0): string[] {
  const sources = depth > MAX_DEPTH ? undefined : sourcesOf(node, further);
  const formsIn = (part: Node): string[] => formsOf(part, further, depth + 1);
  return sources ? [...new Set(sources.flatMap((source) => formsOfSource(source, formsIn)))] : [ANY_TEXT];
}

function formsOfSource(node: Node, formsIn: (part: Node) => string[]): string[] {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string') return [node.value];
      return [typeof node.value === 'number' ? ANY_NUMBER : ANY_TEXT];
    case 'TemplateLiteral':
      return join(
        node.quasis.flatMap(({ value }, i) => [
          [value.cooked!],
          node.expressions[i] ? formsIn(node.expressions[i]) : [''],
        ]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? join(termsOf(node).map(formsIn)) : [ANY_NUMBER];
    case 'AssignmentExpression':
      return node.operator === '+=' ? join([[ANY_TEXT], formsIn(node.right)]) : [ANY_NUMBER];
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
    'URL URLSearchParams WeakMap WeakSet console crypto document fetch history localStorage location navigator ' +
    'performance sessionStorage'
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

/** The name of a key or property that is not computed. A private one keeps its `#`. */
export function keyName(key: Node): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return 'name' in key ? `${key.name}` : `${(key as { value: unknown }).value}`;
}

/** The forms that the name of a member or of a property may have. */
export const keyOf = (key: Node, isComputed: boolean | undefined, further?: Further): string[] =>
  isComputed ? formsOf(key, further) : [keyName(key)];

/** Whether a node is a member with one of these written names. */
export const isMember = (node: Node, ...names: string[]): node is MemberExpression =>
  node.type === 'MemberExpression' && !node.computed && names.includes(keyName(node.property));
