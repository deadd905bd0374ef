// `row[key]` may read a method, and `fn.call(object)` may call one. This finds the calls where the two can meet.
import type { Node } from 'oxc-parser';
import { rebindingAt } from '../syntax/hazards.js';
import { callOf, parentOf } from '../syntax/tree.js';
import type { Further } from '../syntax/values.js';
import type { References } from './references.js';
import { traceEvident, type Claim } from './trace.js';

/** A class gives a value, and a value's method mostly gives another. */
const throughMethods: Claim = (node) => {
  const parent = parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? [callOf(parent) ?? parent] : undefined;
};

/** The calls whose function is seen to come from one of the reads, or whose object is seen to come from the libraries. */
export function callsOfMethods(references: References, further: Further, reads: Node[], calls: Node[]): Node[] {
  function reached(starts: (Node | undefined)[], claim?: Claim): Set<Node | undefined> {
    const nodes = new Set<Node | undefined>();
    traceEvident(references, further, starts, (node) => nodes.add(node) && claim?.(node));
    return nodes;
  }

  const classes = [...references.program.libraries].flatMap(([module, parts]) =>
    parts.flatMap(({ name }) => references.importsOf({ module, name })),
  );
  // A name in an object pattern stands for its variable's reads.
  const methods = reached(reads.flatMap((read) => (read.type === 'Property' ? references.readsOf(read.value) : read)));
  const values = reached(classes, throughMethods);
  return calls.filter((call) => {
    const [called, object] = rebindingAt(call)!;
    return methods.has(called) || values.has(object);
  });
}
