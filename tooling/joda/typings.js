// Turns each member of js-joda's published typings into a use of it, which must compile against @t/joda.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

const path = createRequire(import.meta.url).resolve('@js-joda/core/typings/js-joda.d.ts');
const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const text = (node) => node.getText().replace(/\s+/g, ' ');

/** A function is called once with all its arguments and once with only the required ones. */
function uses(owner, member, target) {
  const name = member.name?.getText();
  const label = `${owner}${name ?? 'constructor'}`;
  const generics = `<${['R', ...(member.typeParameters ?? []).map(text)].filter((parameter, i, all) => !all.slice(i + 1).some((later) => later.split(' ')[0] === parameter))},>`;
  const result = member.type ? text(member.type) : 'unknown';
  const self = target.self ? [`self: ${target.self}`] : [];
  if (!member.parameters) return [`(${generics}(${self}): ${result} => ${target.prefix}${name}); // ${label}`];
  const counts = new Set([
    member.parameters.filter((parameter) => !parameter.questionToken).length,
    member.parameters.length,
  ]);
  return [...counts].map((count) => {
    const types = member.parameters.slice(0, count).map((parameter) => text(parameter.type));
    const callee = name ? target.prefix + name : `new ${owner.slice(0, -1)}`;
    return `(${generics}(${[...self, ...types.map((type, i) => `a${i}: ${type}`)]}): ${result} => ${callee}(${types.map((_, i) => `a${i}`)})); // ${label}(${types.join(', ')})`;
  });
}

function usesOf(node) {
  const name = node.name?.getText();
  if (ts.isFunctionDeclaration(node)) return uses('', node, { prefix: '' });
  if (ts.isModuleDeclaration(node))
    return node.body.statements.flatMap((member) =>
      uses(`${name}.`, member.declarationList?.declarations[0] ?? member, { prefix: `${name}.` }),
    );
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

const declarations = source.statements.filter((node) => node.name && has(node, ts.ModifierFlags.Export));
export const memberUses = declarations.flatMap(usesOf);
export const programFor = (module) =>
  [
    ...declarations.map(({ name }) => `import { ${name.getText()} } from '${module}'; // ${name.getText()}`),
    ...memberUses,
  ].join('\n');

const signatureOf = (owner, member, isStatic) => ({
  owner,
  name: member.name.getText(),
  isStatic,
  parameters: member.parameters?.map((parameter) => ({
    type: text(parameter.type),
    isOptional: !!parameter.questionToken,
  })),
});

function signaturesOf(node) {
  if (ts.isFunctionDeclaration(node)) return signatureOf(undefined, node, true);
  const owner = node.name.getText();
  if (ts.isModuleDeclaration(node))
    return node.body.statements.map((member) =>
      signatureOf(owner, member.declarationList?.declarations[0] ?? member, true),
    );
  if (!ts.isClassDeclaration(node)) return [];
  return node.members
    .filter((member) => member.name && !has(member, ts.ModifierFlags.Private | ts.ModifierFlags.Protected))
    .map((member) => signatureOf(owner, member, has(member, ts.ModifierFlags.Static)));
}

/** Each public function, method and constant. A constant has no `parameters`. */
export const signatures = declarations.flatMap(signaturesOf);
