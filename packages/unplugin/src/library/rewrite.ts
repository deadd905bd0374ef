// Writes a library's module without its dead parts. Imports and exports stay, so the bundler meets no new module.
import MagicString, { type SourceMap } from 'magic-string';
import type { Source } from '../syntax/source.js';
import type { Part } from './parts.js';
import { STUB_CODE, stubImport, stubsOf, throwing } from './stubs.js';

export interface Rewritten {
  readonly code: string;
  map(): SourceMap;
}

export interface Liveness {
  isLive(part: Part): boolean;
  /** Whether a dead part must still be there, as code tests for it. */
  isProbed(part: Part): boolean;
}

/** It names the map of the module as it was built, which no longer fits once parts are gone. */
export const MAP_COMMENT = /^\/\/# sourceMappingURL=.*/m;

/** `host` is the path of the module that holds the stubs' code. */
export function rewrite(
  path: string,
  source: Source,
  parts: readonly Part[],
  liveness: Liveness,
  host: string,
): Rewritten {
  const text = new MagicString(source.code);
  let hasStubs = false;

  function stub(code: string): string {
    hasStubs ||= code !== '';
    return code;
  }

  function replacementOf(part: Part): string {
    const { kind, name, branch } = part;
    if (branch) return stub(branch.isExpression ? throwing(name) : `${throwing(name)};`);
    if (kind === 'declaration')
      return liveness.isProbed(part) ? stub(`function ${name}() { ${throwing()}; }`) : `var ${name};`;
    return kind === 'loose method' ? stub(`${name}() { ${throwing(name)}; }`) : '';
  }

  function drop(part: Part): void {
    const { kind, start, end } = part;
    const replacement = replacementOf(part);
    if (replacement) text.overwrite(start, end, replacement);
    else text.remove(start, kind === 'property' && source.code[end] === ',' ? end + 1 : end);
  }

  /** Only the libraries use a member with `_`, and all their uses are in sight. */
  const needsStub = (member: Part): boolean =>
    !liveness.isLive(member) && (liveness.isProbed(member) || !/^[_#]/.test(member.name));

  function visit(part: Part): void {
    if (!liveness.isLive(part)) return drop(part);
    part.children.forEach(visit);
    if (!part.holder?.isClass) return;
    const members = part.children.filter(({ kind }) => kind !== 'loose method' && kind !== 'calendar code');
    text.appendLeft(part.end, stub(stubsOf(part.name, members.filter(needsStub))));
  }

  parts.forEach(visit);
  text.replace(MAP_COMMENT, '');
  if (path === host) text.append(STUB_CODE);
  else if (hasStubs) text.append(stubImport(path, host));
  return {
    code: text.toString(),
    map: () => text.generateMap({ source: path, includeContent: true, hires: 'boundary' }),
  };
}
