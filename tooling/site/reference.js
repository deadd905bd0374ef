// Writes the API reference as Markdown, from the declaration files that users get.
import { join } from 'node:path';
import { Application, Converter, PageEvent, ReflectionFlag, ReflectionKind, TSConfigReader } from 'typedoc';
import { publicModules } from '../api/describe.js';
import { root } from '../workspace/commands.js';

const modules = publicModules();

/** @param {string} module */
function pathOf(module) {
  const [, library, ...rest] = module.split('/');
  return join(root, 'packages', library, 'dist/esm', `${rest.join('/') || 'index'}.d.ts`);
}

/** @type {import('typedoc-plugin-markdown').PluginOptions} */
const MARKDOWN = {
  entryFileName: 'index',
  membersWithOwnFile: ['Class', 'Interface'],
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  useHTMLEncodedBrackets: true,
};

/** These sections repeat the signature, or name a base class that is not public. */
const NEEDLESS = 'Type Parameters|Parameters|Returns|Inherited from|Overrides|Implementation of|Extends|Extended by';

/**
 * Drops the needless sections, and keeps a member's remaining parts out of the outline and the search.
 * @param {string} markdown
 */
function shorten(markdown) {
  let droppedLevel = Infinity;
  const sections = markdown.split(/^(?=#+ )/m).filter((section) => {
    const level = section.indexOf(' ');
    if (level <= droppedLevel) droppedLevel = RegExp(`^#+ (${NEEDLESS})\\n`).test(section) ? level : Infinity;
    return droppedLevel === Infinity;
  });
  return sections
    .join('')
    .replace(/^#+ (Call Signature|Example)\n/gm, '')
    .replace(/^#+ (Throws|Deprecated)\n\n/gm, '**$1** ')
    .replace(/^\*\*\*\n/gm, '');
}

/**
 * A declaration file has an arrow function as a constant, which TypeDoc would list among the variables.
 * @param {import('typedoc').Context} context
 */
function markFunctions({ project }) {
  for (const constant of project.getReflectionsByKind(ReflectionKind.Variable)) {
    if (!constant.isDeclaration() || constant.type?.type !== 'reflection') continue;
    const { signatures, children } = constant.type.declaration;
    if (!signatures || children) continue;
    for (const signature of signatures) Object.assign(signature, { name: constant.name, parent: constant });
    Object.assign(constant, { kind: ReflectionKind.Function, type: undefined, signatures });
    constant.setFlag(ReflectionFlag.Const, false);
    [signatures[0].comment, constant.comment] = [constant.comment ?? signatures[0].comment, undefined];
  }
}

/** @param {string} folder */
export async function writeReference(folder) {
  const app = await Application.bootstrapWithPlugins(
    {
      ...MARKDOWN,
      name: 'API reference',
      plugin: [import.meta.resolve('typedoc-plugin-markdown')],
      entryPoints: modules.map(pathOf),
      tsconfig: join(root, 'tooling/site/tsconfig.json'),
      out: folder,
      readme: 'none',
      logLevel: 'Warn',
      sortEntryPoints: false,
      disableSources: true,
      excludePrivate: true,
      excludeProtected: true,
      validation: { notExported: false },
      treatWarningsAsErrors: true,
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, markFunctions);
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the declaration files');
  for (const module of project.children ?? []) module.name = `@t/${module.name.replace('/dist/esm', '')}`;
  app.renderer.on(PageEvent.END, (page) => void (page.contents = shorten(page.contents ?? '')));
  await app.generateOutputs(project);
}
