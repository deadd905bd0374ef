// Turns each member of js-joda's published typings into a use of it, which must compile against @t/joda.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

/**
 * A function, a constant or a member of a class.
 * @typedef {ts.NamedDeclaration & Partial<Pick<ts.SignatureDeclarationBase, 'type' | 'parameters' | 'typeParameters'>>} Member
 */

/**
 * @typedef {object} Signature
 * @property {string} owner empty for a function at the top
 * @property {string} name
 * @property {boolean} isStatic
 * @property {{ type: string, isOptional: boolean }[]} [parameters] a constant has none
 */

const path = createRequire(import.meta.url).resolve('@js-joda/core/typings/js-joda.d.ts');
const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
/**
 * @param {ts.Declaration} node
 * @param {ts.ModifierFlags} flag
 */
const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
/** @param {ts.Node | undefined} node */
const text = (node) => node?.getText().replace(/\s+/g, ' ') ?? '';

/**
 * @param {ts.ModuleDeclaration} node
 * @returns {Member[]}
 */
const membersOfNamespace = ({ body }) =>
  (body && ts.isModuleBlock(body) ? [...body.statements] : []).map((member) =>
    ts.isVariableStatement(member)
      ? member.declarationList.declarations[0]
      : /** @type {ts.FunctionDeclaration} */ (member),
  );

/**
 * A function is called once with all its arguments and once with only the required ones.
 * @param {string} owner
 * @param {Member} member
 * @param {{ prefix: string, self?: string }} target
 */
function uses(owner, member, target) {
  const name = member.name?.getText();
  const label = `${owner}${name ?? 'constructor'}`;
  const generics = `<${['R', ...(member.typeParameters ?? []).map(text)].filter((parameter, i, all) => !all.slice(i + 1).some((later) => later.split(' ')[0] === parameter))},>`;
  const result = member.type ? text(member.type) : 'unknown';
  const self = target.self ? [`self: ${target.self}`] : [];
  const { parameters } = member;
  if (!parameters) return [`(${generics}(${self}): ${result} => ${target.prefix}${name}); // ${label}`];
  const counts = new Set([parameters.filter((parameter) => !parameter.questionToken).length, parameters.length]);
  return [...counts].map((count) => {
    const types = parameters.slice(0, count).map((parameter) => text(parameter.type));
    const callee = name ? target.prefix + name : `new ${owner.slice(0, -1)}`;
    return `(${generics}(${[...self, ...types.map((type, i) => `a${i}: ${type}`)]}): ${result} => ${callee}(${types.map((_, i) => `a${i}`)})); // ${label}(${types.join(', ')})`;
  });
}

/** @param {ts.DeclarationStatement} node */
function usesOf(node) {
  const name = text(node.name);
  if (ts.isFunctionDeclaration(node)) return uses('', node, { prefix: '' });
  if (ts.isModuleDeclaration(node))
    return membersOfNamespace(node).flatMap((member) => uses(`${name}.`, member, { prefix: `${name}.` }));
  if (!ts.isClassDeclaration(node)) return [];
  const self = name + (node.typeParameters ? '<R>' : '');
  const supertypes = (node.heritageClauses ?? []).flatMap(({ types }) =>
    types.map((type) => `(<R,>(self: ${self}): ${text(type)} => self); // ${name} is a ${text(type)}`),
  );
  const members = node.members.filter((member) => !has(member, ts.ModifierFlags.Private | ts.ModifierFlags.Protected));
  return [
    ...supertypes,
    ...members.flatMap((member) =>
      uses(
        `${name}.`,
        member,
        has(member, ts.ModifierFlags.Static) || !member.name ? { prefix: `${name}.` } : { prefix: 'self.', self },
      ),
    ),
  ];
}

const declarations = /** @type {ts.DeclarationStatement[]} */ (
  source.statements.filter((node) => 'name' in node)
).filter((node) => has(node, ts.ModifierFlags.Export));
export const memberUses = declarations.flatMap(usesOf);
/** @param {string} module */
export const programFor = (module) =>
  [
    ...declarations.map(({ name }) => `import { ${text(name)} } from '${module}'; // ${text(name)}`),
    ...memberUses,
  ].join('\n');

/**
 * @param {string} owner
 * @param {Member} member
 * @param {boolean} isStatic
 * @returns {Signature}
 */
const signatureOf = (owner, member, isStatic) => ({
  owner,
  name: text(member.name),
  isStatic,
  parameters: member.parameters?.map((parameter) => ({
    type: text(parameter.type),
    isOptional: !!parameter.questionToken,
  })),
});

/** @param {ts.DeclarationStatement} node */
function signaturesOf(node) {
  if (ts.isFunctionDeclaration(node)) return signatureOf('', node, true);
  const owner = text(node.name);
  if (ts.isModuleDeclaration(node)) return membersOfNamespace(node).map((member) => signatureOf(owner, member, true));
  if (!ts.isClassDeclaration(node)) return [];
  return node.members
    .filter((member) => member.name && !has(member, ts.ModifierFlags.Private | ts.ModifierFlags.Protected))
    .map((member) => signatureOf(owner, member, has(member, ts.ModifierFlags.Static)));
}

/** Each public function, method and constant. */
export const signatures = declarations.flatMap(signaturesOf);
