// Follows a value backward where its own module's variables do not tell: imports, constant objects, parameters and results.
import type { Node } from 'oxc-parser';
import { callOf, closest, isFunction, parentOf, variableOf, type AnyFunction } from '../syntax/tree.js';
import { usageOf } from '../syntax/usage.js';
import { thisOrigin } from '../syntax/uses.js';
import { ANY_TEXT, builtInName, isExact, keyOf, sourcesOf, type Further } from '../syntax/values.js';
import type { References } from './references.js';
import { traceAll } from './trace.js';

/** Stands for an export of a dependency that has nothing to do with dates: no value of the libraries, and no known text. */
const UNRELATED_EXPORT = { type: 'ClassExpression', superClass: null, body: { body: [] } } as unknown as Node;

const ONLY_READS = /^(Object\.(keys|hasOwn)|JSON\.stringify)$/;

const isClass = ({ type }: Node): boolean => type === 'ClassDeclaration' || type === 'ClassExpression';

function all<T>(lists: readonly (T[] | undefined)[] | undefined): T[] | undefined {
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** Deals with the uses of an object that cannot change it, and notes any other. */
function readsOnly(node: Node, refuse: () => void): Node[] | undefined {
  const parent = parentOf(node);
  if (parent.type === 'MemberExpression' && parent.object === node) {
    const around = parentOf(parent);
    const isTarget =
      ('left' in around && around.left === parent) ||
      around.type.endsWith('Pattern') ||
      around.type === 'UpdateExpression';
    const isPicked = around.type === 'Property' && parentOf(around).type === 'ObjectPattern';
    if ((isTarget && !/^(Binary|Logical)/.test(around.type)) || isPicked || (callOf(parent) && !parent.computed))
      refuse();
    return [];
  }
  const isTakenApart =
    parent.type === 'ForOfStatement' || (parent.type === 'VariableDeclarator' && usageOf(node).kind === 'probe');
  return isTakenApart || ONLY_READS.test(builtInName(parent) ?? '') ? [] : undefined;
}

export class Origins {
  /** Also marks a node that is being worked out, which ends a cycle. */
  private readonly known = new Map<Node, Node[] | undefined>();

  constructor(private readonly references: References) {}

  readonly further: Further = (node) => {
    if (!this.known.has(node)) this.known.set(node, undefined).set(node, this.find(node));
    return this.known.get(node);
  };

  private find(node: Node): Node[] | undefined {
    if (node === UNRELATED_EXPORT) return undefined;
    const target = this.references.targetOf(node);
    if (target?.name !== undefined) {
      if (!this.references.program.linker.modules.has(target.module)) return [UNRELATED_EXPORT];
      const declaration = this.references.declarationOf(target);
      return declaration && [declaration];
    }
    switch (node.type) {
      case 'Identifier':
        return variableOf(node)?.writes.length === 1 ? this.boundTo(variableOf(node)!.writes[0]) : undefined;
      case 'MemberExpression':
        return this.membersOf(node.object, keyOf(node.property, node.computed, this.further));
      // An object has as little to do with the libraries as its class.
      case 'NewExpression':
        return all(sourcesOf(node.callee, this.further)?.map((made) => (isClass(made) ? [made] : undefined)));
      case 'ThisExpression': {
        const owner = closest(node, ({ start }) => start === thisOrigin(node)?.ownerStart);
        return owner && isClass(owner) ? [owner] : undefined;
      }
      case 'CallExpression':
        if (builtInName(node) === 'Object.freeze') return node.arguments.slice(0, 1);
        return all(sourcesOf(node.callee, this.further)?.map((called) => this.resultsOf(called)));
    }
  }

  /** The values of a parameter, of a loop's variable, or of a name in an object pattern. */
  private boundTo(pattern: Node): Node[] | undefined {
    const parent = parentOf(pattern);
    if (isFunction(parent)) return this.argumentsFor(parent, pattern);
    if (parent.type === 'AssignmentPattern') return all([this.boundTo(parent), [parent.right]]);
    if (parent.type === 'Property') {
      const key = keyOf(parent.key, parent.computed, this.further);
      return all(this.boundTo(parentOf(parent))?.map((object) => this.membersOf(object, key)));
    }
    if (parent.type !== 'VariableDeclarator') return undefined;
    const loop = parentOf(parentOf(parent));
    if (parent.init) return [parent.init];
    return loop.type === 'ForOfStatement' ? this.membersOf(loop.right, [ANY_TEXT]) : undefined;
  }

  private argumentsFor(called: AnyFunction, parameter: Node): Node[] | undefined {
    const index = (called.params as Node[]).indexOf(parameter);
    // Such a function has a second name within itself.
    if (called.type === 'FunctionExpression' && called.id) return undefined;
    const given: Node[] = [];
    const isInSight = this.allUses(called, (node, refuse) => {
      const call = callOf(node);
      if (parentOf(node).type === 'MemberExpression' || call?.arguments.some(({ type }) => type === 'SpreadElement'))
        refuse();
      if (call) given.push(...call.arguments.slice(index, index + 1));
      return call && [];
    });
    return isInSight ? given : undefined;
  }

  /** An async function's results stand for its promise. */
  private resultsOf(called: Node): Node[] | undefined {
    if (!isFunction(called) || called.generator || !called.body) return undefined;
    if (called.body.type !== 'BlockStatement') return [called.body];
    return this.references
      .nodesIn(called)
      .flatMap((node) =>
        node.type === 'ReturnStatement' && closest(node, isFunction) === called ? (node.argument ?? []) : [],
      );
  }

  /** The members with this key of an object or a list that is written out, and that nothing can change. */
  private membersOf(object: Node, key: readonly string[]): Node[] | undefined {
    const members = (source: Node): Node[] | undefined => {
      if (source.type !== 'ObjectExpression' && source.type !== 'ArrayExpression') return undefined;
      if (!this.allUses(source, readsOnly)) return undefined;
      if (source.type === 'ArrayExpression')
        return key.some(isExact) ? undefined : source.elements.filter((one) => one !== null);
      const found = all(source.properties.map((property) => this.valuesIn(property, key)));
      // A name that the object lacks may be inherited.
      return found?.length ? found : undefined;
    };
    return all(sourcesOf(object, this.further)?.map(members));
  }

  private valuesIn(property: Node, key: readonly string[]): Node[] | undefined {
    // A method may change its object by `this`.
    if (property.type !== 'Property' || property.value.type === 'FunctionExpression') return undefined;
    const names = keyOf(property.key, property.computed);
    return [...names, ...key].some((form) => !isExact(form)) || names.some((name) => key.includes(name))
      ? [property.value]
      : [];
  }

  /** Whether every use of a value is in sight, and `claim` refuses none. */
  private allUses(value: Node, claim: (node: Node, refuse: () => void) => Node[] | undefined): boolean {
    let isRefused = false;
    const isInSight = traceAll(this.references, this.further, [value], (node) => claim(node, () => (isRefused = true)));
    return isInSight && !isRefused;
  }
}
