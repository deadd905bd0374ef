// Writes a library's module without its dead parts. Imports and exports stay, so the bundler's graph does not change.
import MagicString, { type SourceMap } from 'magic-string';
import type { Source } from '../syntax/source.js';
import type { Part } from './parts.js';

export interface Rewritten {
  readonly code: string;
  map(): SourceMap;
}

export interface Liveness {
  isLive(part: Part): boolean;
  /** Whether a dead method must still be there, as code tests for it. */
  isProbed(part: Part): boolean;
}

/** It names the map of the module as it was built, which no longer fits once parts are gone. */
export const MAP_COMMENT = /^\/\/# sourceMappingURL=.*/m;

const THROWER = '$dropped';
const THROWER_CODE = `\nfunction ${THROWER}() { throw new TypeError("Dropped by @t/unplugin: see its keep option"); }\n`;

export function rewrite(path: string, source: Source, parts: readonly Part[], liveness: Liveness): Rewritten {
  const text = new MagicString(source.code);
  let needsThrower = false;

  function throwingBody(): string {
    needsThrower = true;
    return `() { ${THROWER}(); }`;
  }

  function replacementOf(part: Part): string {
    const { kind, name, branch } = part;
    if (branch) return branch.isExpression ? 'void 0' : ';';
    if (kind === 'declaration') return liveness.isProbed(part) ? `function ${name}${throwingBody()}` : `var ${name};`;
    return kind === 'loose method' || liveness.isProbed(part) ? name + throwingBody() : '';
  }

  function drop(part: Part): void {
    const { kind, start, end, branch } = part;
    if (branch) text.overwrite(branch.test.start, branch.test.end, `${branch.valueWithout}`);
    const replacement = replacementOf(part);
    if (replacement) text.overwrite(start, end, replacement);
    else text.remove(start, kind === 'property' && source.code[end] === ',' ? end + 1 : end);
  }

  function visit(part: Part): void {
    if (liveness.isLive(part)) part.children.forEach(visit);
    else drop(part);
  }

  parts.forEach(visit);
  text.replace(MAP_COMMENT, '');
  if (needsThrower) text.append(THROWER_CODE);
  return {
    code: text.toString(),
    map: () => text.generateMap({ source: path, includeContent: true, hires: 'boundary' }),
  };
}
