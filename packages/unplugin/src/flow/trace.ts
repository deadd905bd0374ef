// Follows a value forward through the application: variables, imports, objects, lists, parameters and results.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { callOf, closest, isFunction, parentOf, variableOf, type AnyFunction } from '../syntax/tree.js';
import { builtInName, isExact, isMember, keyOf, sourcesOf, type Further } from '../syntax/values.js';
import type { References } from './references.js';

/**
 * Is shown each expression that may be the value itself. It deals with a use by returning where the trace goes on,
 * which may be nowhere. With undefined it leaves the use to the trace.
 */
export type Claim = (node: Node) => Node[] | undefined;

/** One that is undefined is out of sight. */
type Starts = readonly (Node | undefined)[];

/** What lies between an expression and the value, outermost first: names of properties, or one of the two below. */
type Layers = readonly string[];
const ANY_KEY = '[]';
const RESULT = '()';
const MAX_LAYERS = 4;
/** In how many ways one expression or one name may hold the value. This keeps the time in step with the program's size. */
const MAX_WAYS = 4;

/** A collection's methods that hand its contents to no other code. */
const QUIET_METHODS = ['get', 'at', 'has', 'includes', 'set', 'add', 'push', 'delete', 'clear'];
const STORING_METHODS = ['set', 'add', 'push', 'unshift'];

/** These nodes end a value's way: they test it, turn it into a text or a number, or drop it. */
const ENDS = /^(Unary|Binary)Expression$|^(Expression|If|While|DoWhile|For|ForIn|Switch)Statement$|^SwitchCase$/;

const fits = (layer: string, key: readonly string[]): boolean =>
  layer === ANY_KEY || (layer !== RESULT && key.some((form) => form === layer || !isExact(form)));

const layerOf = (key: readonly string[]): string => (key.length === 1 && isExact(key[0]) ? key[0] : ANY_KEY);

/** Whether a method may read the object by `this`. */
const hasMethods = (object: Node): boolean =>
  object.type === 'ObjectExpression' &&
  object.properties.some((property) => 'value' in property && property.value.type === 'FunctionExpression');

/** Whether a variable is declared with a plain object or a collection. Each other name for that comes from a read of it. */
function isMadeInPlace(write: Node): boolean {
  const declarator = parentOf(write);
  const made = declarator.type === 'VariableDeclarator' ? declarator.init : null;
  if (made?.type === 'NewExpression') return ['Map', 'WeakMap', 'Set'].includes(builtInName(made) ?? '');
  return made?.type === 'ArrayExpression' || (made?.type === 'ObjectExpression' && !hasMethods(made));
}

class Trace {
  /** Whether the value may go where the trace cannot follow. */
  isLost = false;
  private readonly seen = new Map<Node | string, Set<string>>();
  private readonly pending: [Node, Layers][] = [];

  constructor(
    private readonly references: References,
    private readonly further: Further,
    private readonly claim: Claim,
    private readonly stopsIfLost: boolean,
  ) {}

  run(starts: Starts): void {
    for (const start of starts) this.goTo(start, []);
    for (const [node, layers] of this.pending) {
      if (this.stopsIfLost && this.isLost) return;
      const claimed = layers.length ? undefined : this.claim(node);
      if (claimed) for (const onward of claimed) this.goTo(onward, []);
      else this.step(node, layers);
    }
  }

  private lose(): void {
    this.isLost = true;
  }

  private isNew(holder: Node | string, layers: Layers): boolean {
    const ways = this.seen.get(holder) ?? this.seen.set(holder, new Set()).get(holder)!;
    if (ways.has(`${layers}`)) return false;
    if (layers.length <= MAX_LAYERS && (ways.size < MAX_WAYS || !layers.length)) return !!ways.add(`${layers}`);
    this.lose();
    return false;
  }

  private goTo(node: Node | undefined, layers: Layers): void {
    if (!node) this.lose();
    else if (this.isNew(node, layers)) this.pending.push([node, layers]);
  }

  private step(node: Node, layers: Layers): void {
    const parent = parentOf(node);
    if (node.type === 'FunctionDeclaration' && node.id) return this.write(node.id, layers);
    // A parameter that a claim has named.
    if (isFunction(parent) && parent.body !== node) return this.write(node, layers);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? undefined : this.goTo(parent, layers);
      case 'LogicalExpression':
      case 'SequenceExpression':
      case 'AwaitExpression':
        return this.goTo(parent, layers);
      case 'VariableDeclarator':
        return this.write(parent.id, layers);
      case 'AssignmentPattern':
        return this.write(parent.left, layers);
      case 'AssignmentExpression':
        if (parent.right === node) this.write(parent.left, layers);
        return parent.right === node || parent.operator !== '=' ? this.goTo(parent, layers) : undefined;
      case 'ForOfStatement':
        return this.write(parent.left, layers.slice(1));
      case 'ArrayExpression':
        return this.goTo(parent, [ANY_KEY, ...layers]);
      case 'SpreadElement':
        return 'arguments' in parentOf(parent) ? this.lose() : this.goTo(parentOf(parent), layers);
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        return parent.value === node ? this.define(parent, keyOf(parent.key, parent.computed), layers) : undefined;
      case 'ReturnStatement':
        return this.goTo(closest(parent, isFunction), [RESULT, ...layers]);
      case 'ArrowFunctionExpression':
        return this.goTo(parent, [RESULT, ...layers]);
      case 'MemberExpression':
        return parent.object === node ? this.read(parent, layers) : undefined;
      case 'CallExpression':
        if (parent.callee !== node) return this.pass(parent, node, layers);
        return layers[0] === RESULT ? this.goTo(parent, layers.slice(1)) : undefined;
      case 'ExportDefaultDeclaration':
        return this.exportDefault(node, layers);
      case 'TemplateLiteral':
        return parentOf(parent).type === 'TaggedTemplateExpression' ? this.lose() : undefined;
      default:
        return ENDS.test(parent.type) ? undefined : this.lose();
    }
  }

  private exportDefault(node: Node, layers: Layers): void {
    const module = this.references.moduleOf(node);
    const name = this.references.program.application.get(module)!.exports.get('default');
    if (typeof name !== 'string') return this.lose();
    for (const read of this.references.importsOf({ module, name })) this.goTo(read, layers);
  }

  /** The value is that of a member of an object literal or a class. */
  private define(member: Node, key: readonly string[], layers: Layers): void {
    const holder = parentOf(member);
    const held = 'kind' in member && member.kind === 'get' ? layers.slice(1) : layers;
    if (holder.type === 'ObjectExpression') this.goTo(holder, [layerOf(key), ...held]);
    if (holder.type !== 'ObjectExpression' || hasMethods(holder)) this.storeByName(key, held);
  }

  /** An object whose other names are not known has the value as a property. */
  private storeByName(key: readonly string[], layers: Layers): void {
    this.lose();
    const names = this.stopsIfLost ? [] : key.filter((name) => isExact(name) && this.isNew(name, layers));
    for (const node of names.flatMap((name) => this.references.withKey(name))) {
      if (node.type === 'MemberExpression') this.goTo(node, layers);
      else if (node.type === 'Property' && parentOf(node).type === 'ObjectPattern') this.write(node.value, layers);
    }
  }

  private storeIn(object: Node, key: readonly string[], layers: Layers): void {
    if (!variableOf(object)?.writes.every(isMadeInPlace)) this.storeByName(key, layers);
    const holder = [layerOf(key), ...layers];
    if (object.type === 'Identifier') this.write(object, holder);
    else if (object.type === 'MemberExpression') this.storeByName(keyOf(object.property, object.computed), holder);
  }

  private write(target: Node | null, layers: Layers): void {
    switch (target?.type) {
      case undefined:
        return;
      case 'Identifier':
        return this.references.readsOf(target).forEach((read) => this.goTo(read, layers));
      case 'VariableDeclaration':
        return this.write(target.declarations[0].id, layers);
      case 'AssignmentPattern':
        return this.write(target.left, layers);
      case 'MemberExpression':
        return this.storeIn(target.object, keyOf(target.property, target.computed), layers);
      case 'ArrayPattern':
      case 'ObjectPattern':
        if (!layers.length) return this.lose();
        return ('elements' in target ? target.elements : target.properties).forEach((part) => this.pick(part, layers));
      default:
        return this.lose();
    }
  }

  private pick(part: Node | null, layers: Layers): void {
    if (part?.type === 'RestElement') this.write(part.argument, layers);
    else if (part?.type !== 'Property') this.write(part, layers.slice(1));
    else if (fits(layers[0], keyOf(part.key, part.computed))) this.write(part.value, layers.slice(1));
  }

  /** A member of the value, or of what holds it, is read. */
  private read(member: MemberExpression, layers: Layers): void {
    const [outer, ...inner] = layers;
    const call = callOf(member);
    if (outer === undefined) return;
    if (outer === RESULT) {
      this.lose();
      return call && this.goTo(call, isMember(member, 'bind') ? layers : inner);
    }
    if (!call || member.computed || outer !== ANY_KEY)
      return fits(outer, keyOf(member.property, member.computed)) ? this.goTo(member, inner) : undefined;
    if (!isMember(member, ...QUIET_METHODS)) {
      this.lose();
      this.goTo(call, layers);
      this.offerToCallbacks(call, inner);
    }
    this.goTo(call, inner);
  }

  private offerToCallbacks(call: CallExpression, layers: Layers): void {
    for (const callback of call.arguments.flatMap((argument) => this.functionsAt(argument) ?? []))
      for (const parameter of callback.params) this.write(parameter, layers);
  }

  private functionsAt(node: Node): AnyFunction[] | undefined {
    const sources = sourcesOf(node, this.further);
    return sources?.length && sources.every(isFunction) ? sources : undefined;
  }

  private pass(call: CallExpression, argument: Node, layers: Layers): void {
    const { callee } = call;
    const given: Node[] = call.arguments;
    const index = given.indexOf(argument);
    const isInPlace = !given.slice(0, index).some(({ type }) => type === 'SpreadElement');
    const functions = isInPlace ? this.functionsAt(callee) : undefined;
    if (functions) return functions.forEach((called) => this.passTo(called, index, layers));
    if (builtInName(call) === 'Object.freeze') return this.goTo(call, layers);
    if (isMember(callee, ...STORING_METHODS)) return this.storeIn(callee.object, [], layers);
    this.lose();
    // As `map`, `useMemo` or `Object.values` would give it back.
    const content = layers[0] === RESULT ? layers.slice(1) : layers;
    for (const returned of [layers, content, [ANY_KEY, ...content]]) this.goTo(call, returned);
  }

  private passTo(called: AnyFunction, index: number, layers: Layers): void {
    const { params } = called;
    const last = params.at(-1);
    if (last?.type === 'RestElement' && index >= params.length - 1) this.write(last.argument, [ANY_KEY, ...layers]);
    else if (index < params.length) this.write(params[index], layers);
    if (/\barguments\b/.test(this.references.codeOf(called))) this.lose();
  }
}

/** Shows `claim` every use of a value, or returns false if some are out of sight. */
export function traceAll(references: References, further: Further, starts: Starts, claim: Claim): boolean {
  const trace = new Trace(references, further, claim, true);
  trace.run(starts);
  return !trace.isLost;
}

/** Shows `claim` the uses that are in sight, and those where the value most likely comes back from other code. */
export function traceEvident(references: References, further: Further, starts: Starts, claim: Claim): void {
  new Trace(references, further, claim, false).run(starts);
}
