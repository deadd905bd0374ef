// Which formatters can only print. A program ships no parser for those.
import type { Node } from 'oxc-parser';
import type { Part } from '../library/parts.js';
import type { Target } from '../program/link.js';
import { isFunction, parentOf, type AnyFunction } from '../syntax/tree.js';
import { isExact, isMember, keyOf, sourcesOf, type Further } from '../syntax/values.js';
import type { References } from './references.js';
import { traceAll } from './trace.js';

const CLASSES = ['DateTimeFormatter', 'DateTimeFormatterBuilder'];
/** The members that give a formatter or a builder, and those that give neither. Any other may parse. */
const GIVES_FORMATTER =
  /^(of|with|localizedBy|append|optional|pad|toFormatter|parse(Lenient|Strict|Case|Default)|[A-Z]+_)/;
const ONLY_PRINTS = /^(format|formatTo|toString|get[A-Z]\w*)$/;

const makesFormatters = ({ name, tags }: Part): boolean => CLASSES.includes(name) || tags.includes('pattern');

/** `object.format(formatter)` may call a function of the application's own. */
function ownFormatFunctions(references: References, further: Further): AnyFunction[] {
  const values = references.withKey('format').flatMap((node) => {
    const parent = parentOf(node);
    if (parent.type === 'AssignmentExpression' && parent.left === node) return parent.right;
    return 'value' in node && node.value && parent.type !== 'ObjectPattern' ? (node.value as Node) : [];
  });
  return values.flatMap((value) => sourcesOf(value, further) ?? []).filter(isFunction);
}

const parametersAt = (functions: AnyFunction[], index: number): Node[] =>
  functions.flatMap(({ params }) => params[index] ?? params.filter(({ type }) => type === 'RestElement'));

/** Whether all that comes from this mention of a class, or of `compile`, is only used to print. */
function onlyPrints(references: References, further: Further, ownFormats: AnyFunction[], mention: Node): boolean {
  let mayParse = false;
  const isPrinter = (target: Target | undefined): boolean =>
    !!target && references.program.libraries.has(target.module) && !!target.name?.startsWith('format');

  function claim(node: Node): Node[] | undefined {
    const parent = parentOf(node);
    if (parent.type === 'MemberExpression' && parent.object === node) {
      const key = keyOf(parent.property, parent.computed, further);
      if (key.every((form) => ONLY_PRINTS.test(form))) return [];
      mayParse ||= !key.every((form) => isExact(form) && GIVES_FORMATTER.test(form));
      return [parent];
    }
    if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') return undefined;
    if (parent.callee === node) return [parent];
    const index = (parent.arguments as Node[]).indexOf(node);
    if (isPrinter(references.targetOf(parent.callee))) return [];
    return isMember(parent.callee, 'format') ? parametersAt(ownFormats, index) : undefined;
  }

  return traceAll(references, further, [mention], claim) && !mayParse;
}

/** The mentions of the libraries that make formatters which can reach no `parse`. */
export function printingMentions(references: References, further: Further): Node[] {
  const mentions = [...references.program.libraries]
    .flatMap(([module, parts]) => parts.filter(makesFormatters).map(({ name }) => ({ module, name })))
    .flatMap((target) => references.importsOf(target))
    .filter((mention) => mention !== undefined);
  const ownFormats = mentions.length ? ownFormatFunctions(references, further) : [];
  return mentions.filter((mention) => onlyPrints(references, further, ownFormats, mention));
}
