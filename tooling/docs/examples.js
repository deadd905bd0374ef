// Finds the code examples in the READMEs, docs/ and doc comments.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { packageNames, root } from '../workspace/commands.js';
import { sourceModulesIn } from '../workspace/packages.js';

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = [
  'README.md',
  ...packageNames.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/**
 * Each code block of a language, with the paragraph above it as its `lead`, and the `heading` of its section.
 * @param {string} language
 */
export const blocksOf = (language) =>
  pages.flatMap((path) =>
    [...read(path).matchAll(RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
      ({ 1: code, index, input }, i) => ({
        name: `${path} #${i + 1}`,
        lead: input.slice(0, index).trimEnd().split('\n\n').at(-1) ?? '',
        heading: input
          .slice(0, index)
          .match(/(?<=^## ).*/gm)
          ?.at(-1),
        code,
      }),
    ),
  );

/**
 * An example of the page about other tools that needs a browser, a server or a framework.
 * @param {string} heading
 */
export function toolExample(heading) {
  const blocks = [...blocksOf('tsx'), ...blocksOf('js')];
  const found = blocks.find((block) => block.name.startsWith('docs/tools.md') && block.heading === heading);
  if (!found) throw new Error(`There is no example under ${heading}`);
  return found.code;
}

const CLASSES = ['core', 'local', 'offset', 'offset/interop', 'format', 'format/all-locales', 'extra', 'chrono'];

/**
 * A doc comment's example sees its own module's functions, or else the classes and the adapter that it is about.
 * @param {string} path
 * @param {string} code
 */
async function importsFor(path, code) {
  const own = /^packages\/(\w+)\/src\/(fns\/[\w-]+)\.ts$/.exec(path);
  const words = new Set(code.match(/(?<![\w)]\.|\w)\w+/g));
  const lines = [];
  const adapter = /^packages\/(adapters)\/src\/(\w+)/.exec(path)?.slice(1).join('/') ?? [];
  for (const module of own ? [`${own[1]}/${own[2]}`, 'core'] : CLASSES.concat(adapter)) {
    const names = Object.keys(await import(`@t/${module}`)).filter((name) => words.delete(name));
    if (names.length) lines.push(`import { ${names} } from '@t/${module}';\n`);
  }
  return lines.join('');
}

export async function commentExamples() {
  const sources = packageNames.flatMap((name) =>
    sourceModulesIn(join(root, 'packages', name, 'src')).map((file) => `packages/${name}/src/${file}`),
  );
  const found = sources.flatMap((path) =>
    [...read(path).matchAll(/@example\n((?: *\* (?!@).*\n)+)/g)].map(([, lines], i) => ({
      path,
      i,
      code: lines.replace(/^ *\* /gm, ''),
    })),
  );
  return Promise.all(
    found.map(async ({ path, i, code }) => ({
      name: `${path} #${i + 1}`,
      code: (await importsFor(path, code)) + code,
    })),
  );
}

/**
 * Turns `call(); // result` into an assertion, and `call(); // throws: text` into one on the message.
 * @param {string} code
 */
export function withAssertions(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let checks = 0;
  const statements = source.statements.map((statement) => {
    const shown =
      /^ *\/\/ (.*)/.exec(code.slice(statement.end)) ?? /^\n\/\/ (throws: .*|['[{].*)/.exec(code.slice(statement.end));
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText();
    checks++;
    const call = statement.expression.getText();
    return shown[1].startsWith('throws: ')
      ? `assert.throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(shown[1].slice(8))}));`
      : `assert.deepStrictEqual(${call}, ${shown[1]});`;
  });
  return {
    checks,
    code: ts.transpile(`import assert from 'node:assert';\n${statements.join('\n')}`, {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
    }),
  };
}
