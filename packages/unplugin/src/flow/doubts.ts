// Takes a closer look, across modules, at the places where a module alone leaves the plug-in in doubt.
import type { Node, Span } from 'oxc-parser';
import type { Site } from '../library/reach.js';
import type { Module } from '../program/module.js';
import type { Program } from '../program/read.js';
import { callOf } from '../syntax/tree.js';
import { isUnrelated } from '../syntax/unrelated.js';
import { literalOf, type Literal } from '../syntax/usage.js';
import type { Key } from '../syntax/uses.js';
import { keyOf } from '../syntax/values.js';
import { printingMentions } from './formatters.js';
import { callsOfMethods } from './loose-calls.js';
import { Origins } from './origins.js';
import { References } from './references.js';
import { mayBeTemporal } from './temporals.js';

export type Place = readonly [module: Module, span: Span];

export class Doubts {
  private readonly references: References;
  private readonly origins: Origins;

  constructor(program: Program) {
    this.references = new References(program);
    this.origins = new Origins(this.references);
  }

  private nodeAt({ module, use }: Site): Node | undefined {
    return this.references.nodeAt(module, use);
  }

  /** The first argument of the call at a site, if each text that it may be is written out somewhere. */
  patternAt(site: Site): Literal | undefined {
    const callee = this.nodeAt(site);
    return literalOf(callee && callOf(callee)?.arguments[0], this.origins.further);
  }

  /** The names that `object[name]` may have on a value of the libraries. There are none if the object is no such value. */
  keyAt(site: Site): Key | undefined {
    const member = this.nodeAt(site);
    if (member?.type !== 'MemberExpression') return undefined;
    const { further } = this.origins;
    return isUnrelated(member.object, further) ? [] : keyOf(member.property, member.computed, further);
  }

  isTemporalAt([module, span]: Place): boolean {
    const definition = this.references.nodeAt(module, span);
    return !definition || mayBeTemporal(definition, this.origins.further);
  }

  /** Where each module starts to make a formatter that only prints. */
  printingStarts(): Map<Module, Set<number>> {
    const starts = new Map<Module, Set<number>>();
    for (const mention of printingMentions(this.references, this.origins.further)) {
      const module = this.references.moduleOf(mention);
      starts.set(module, (starts.get(module) ?? new Set<number>()).add(mention.start));
    }
    return starts;
  }

  /** Those of the calls such as `fn.call(object)` that may run a method which one of the reads has found. */
  callsOfMethods(reads: readonly Site[], calls: readonly Place[]): Place[] {
    const { references } = this;
    const readNodes = reads.flatMap((site) => this.nodeAt(site) ?? []);
    const callNodes = calls.flatMap(([module, span]) => references.nodeAt(module, span) ?? []);
    const found = callsOfMethods(references, this.origins.further, readNodes, callNodes);
    return found.map((node) => [references.moduleOf(node), node]);
  }
}
