// Tells a temporal of the application's own from a buffer or a result set, which may have a `getLong` too.
import type { Node } from 'oxc-parser';
import { parentOf } from '../syntax/tree.js';
import { builtInName, keyOf, MAX_DEPTH, sourcesOf, type Further } from '../syntax/values.js';

const OF_TEMPORALS = ['isSupported', 'range', 'until'];

/** Whether a class or an object literal may have more of a temporal, of its own or from elsewhere. */
function mayHaveMore(holder: Node, further: Further, depth: number): boolean {
  const isIn = (other: Node): boolean =>
    depth > MAX_DEPTH || !sourcesOf(other, further)?.every((source) => !mayHaveMore(source, further, depth + 1));
  const isSuch = (member: Node): boolean =>
    member.type === 'SpreadElement'
      ? isIn(member.argument)
      : 'key' in member &&
        keyOf(member.key, 'computed' in member && member.computed).some((name) => OF_TEMPORALS.includes(name));
  if (holder.type === 'ObjectExpression') return holder.properties.some(isSuch);
  if (holder.type !== 'ClassDeclaration' && holder.type !== 'ClassExpression') return !builtInName(holder);
  return holder.body.body.some(isSuch) || (!!holder.superClass && isIn(holder.superClass));
}

/** `definition` is the key of a `getLong`, or else a place that may define one by other means. */
export function mayBeTemporal(definition: Node, further: Further): boolean {
  const member = parentOf(definition);
  const isKey = 'key' in member && member.key === definition;
  if (!isKey) return true;
  const holder = parentOf(member);
  return mayHaveMore(holder.type === 'ClassBody' ? parentOf(holder) : holder, further, 0);
}
