// Which expressions are sure to be no value or class of the libraries, and to inherit from none.
import type { Node } from 'oxc-parser';
import { isFunction, parentOf, variableOf } from './tree.js';
import { builtInName, isMember, keyName, MAX_DEPTH, NO_FURTHER, sourcesOf, type Further } from './values.js';

const MAKES_OWN_VALUE =
  /^(JSON\.|Math\.|Intl\.|document\.|fetch$|String$|Array$|Array\.from$|Object\.(keys|values|entries|fromEntries)$)/;
const RETURNS_ARGUMENT = /^Object\.(freeze|seal|assign|create)$/;
const GLOBAL_OBJECTS = ['globalThis', 'window', 'self'];
/** What a response gives is its own, or is made from its bytes. */
const OF_RESPONSE = ['json', 'text', 'blob', 'formData', 'clone', 'headers', 'body'];

const isGlobal = (node: Node): boolean => node.type === 'Identifier' && !variableOf(node);

/** The promise whose `then` gives this parameter its value. */
function promiseOf(node: Node): Node | undefined {
  const [parameter, ...otherWrites] = variableOf(node)?.writes ?? [];
  const callback = parameter && parentOf(parameter);
  if (!callback || otherWrites.length || !isFunction(callback) || callback.params[0] !== parameter) return undefined;
  const call = parentOf(callback);
  const isThen = call.type === 'CallExpression' && call.arguments[0] === callback;
  return isThen && isMember(call.callee, 'then') ? call.callee.object : undefined;
}

/** Whether this is a response of `fetch`, a part of one, or the promise of either. */
function isFetched(node: Node, further: Further, depth = 0): boolean {
  const test = (inner: Node | undefined): boolean => !!inner && isFetched(inner, further, depth + 1);
  // `await (await fetch(url)).json()` takes four steps by itself.
  if (depth > 2 * MAX_DEPTH) return false;
  return !!sourcesOf(node, further)?.every((source) => {
    if (source.type === 'AwaitExpression') return test(source.argument);
    if (source.type === 'CallExpression')
      return builtInName(source) === 'fetch' || (isMember(source.callee, ...OF_RESPONSE) && test(source.callee));
    return test(isMember(source, ...OF_RESPONSE) ? source.object : promiseOf(source));
  });
}

export function isUnrelated(node: Node, further: Further = NO_FURTHER, depth = 0): boolean {
  return depth <= MAX_DEPTH && !!sourcesOf(node, further)?.every((source) => isUnrelatedSource(source, further, depth));
}

function isUnrelatedSource(node: Node, further: Further, depth: number): boolean {
  const test = (inner: Node | undefined): boolean => !!inner && isUnrelated(inner, further, depth + 1);
  switch (node.type) {
    case 'Identifier':
      if (!isGlobal(node)) return !!promiseOf(node) && isFetched(node, further);
      return builtInName(node) !== undefined || ['undefined', ...GLOBAL_OBJECTS].includes(node.name);
    case 'AwaitExpression':
      return isFetched(node, further);
    case 'MemberExpression':
      return builtInName(node)?.endsWith('.prototype') || isFetched(node, further);
    case 'CallExpression':
      if (RETURNS_ARGUMENT.test(builtInName(node) ?? '')) return test(node.arguments[0]);
      return MAKES_OWN_VALUE.test(builtInName(node) ?? '') || isFetched(node, further);
    case 'ObjectExpression':
      return !node.properties.some((property) => 'key' in property && keyName(property.key) === '__proto__');
    case 'ClassDeclaration':
    case 'ClassExpression':
      return !node.superClass || isGlobal(node.superClass) || test(node.superClass);
    case 'NewExpression':
      // These two give back, or stand for, what they are given.
      if (isGlobal(node.callee)) return !['Object', 'Proxy'].includes(keyName(node.callee));
      return builtInName(node) !== undefined;
    default:
      return /^(Literal|TemplateLiteral|TSEnumDeclaration|(Array|Binary|Unary|Update)Expression)$|Function/.test(
        node.type,
      );
  }
}
