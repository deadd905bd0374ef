// What stands in for a dropped member. One module of a build holds this code, and the others import it from there.
import { dirname, relative, sep } from 'node:path';
import type { Part } from './parts.js';

const THROWER = '$dropped';
const INSTALLER = '$stub';

/** A stub is as writable and as enumerable as its member was. That of a constant or a getter throws when it is read. */
export const STUB_CODE: string = `
export function ${THROWER}(name) {
  throw new TypeError(\`@t/unplugin dropped \${name}: add it to the keep option\`);
}
export function ${INSTALLER}(holder, methods, getters) {
  for (const name of methods?.split(" ") ?? [])
    Object.defineProperty(holder, name, { value: () => ${THROWER}(name), writable: true, configurable: true });
  for (const name of getters?.split(" ") ?? [])
    Object.defineProperty(holder, name, { get: () => ${THROWER}(name), enumerable: "prototype" in holder, configurable: true });
}
`;

export function stubImport(path: string, host: string): string {
  const specifier = `./${relative(dirname(path), host).replaceAll(sep, '/')}`.replace('./../', '../');
  return `\nimport { ${THROWER}, ${INSTALLER} } from ${JSON.stringify(specifier)};\n`;
}

/** A call that throws. Without a name it speaks of an internal part, which no option can keep. */
export const throwing = (name = 'a member'): string => `${THROWER}(${JSON.stringify(name)})`;

const listOf = (members: Part[]): string =>
  members.length ? JSON.stringify(members.map(({ name }) => name).join(' ')) : 'void 0';

function installOn(holder: string, members: Part[]): string {
  if (!members.length) return '';
  const methods = members.filter(({ kind }) => kind === 'method');
  const getters = members.filter(({ kind }) => kind !== 'method');
  return `\n${INSTALLER}(${holder}, ${listOf(methods)}${getters.length ? `, ${listOf(getters)}` : ''});`;
}

/** The statements that give a class its stubs. A list of names is half the size of a method for each. */
export function stubsOf(className: string, dropped: Part[]): string {
  const statics = dropped.filter(({ isStatic }) => isStatic);
  const others = dropped.filter(({ isStatic }) => !isStatic);
  return installOn(className, statics) + installOn(`${className}.prototype`, others);
}
