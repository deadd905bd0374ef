import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each package may import. The layers are ordered, so a cycle needs an upward import and is caught as one. */
const LAYERS = {
  core: [],
  local: ['core'],
  offset: ['core', 'local'],
  format: ['core', 'local', 'offset'],
  extra: ['core', 'local', 'offset'],
  chrono: ['core', 'local', 'offset'],
  adapters: ['core', 'local', 'offset', 'format', 'extra'],
  cli: ['core', 'local', 'offset', 'format'],
  joda: ['core', 'local', 'offset', 'format'],
  unplugin: [],
};
/** The folders of core, from the bottom up. Each may import only those before it, so none knows a protocol or a class. */
const CORE_FOLDERS = ['checks', 'arithmetic', 'iso', 'rules', 'intl'];
const NO_NODE = 'The libraries use no Node.js API.';
const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals['shared-node-browser']));

/**
 * @param {string} name
 * @param {string[]} below
 * @param {{ isLibrary: boolean, alsoBarred?: object[] }} options
 */
function importRules(name, below, { isLibrary, alsoBarred = [] }) {
  const packages = Object.keys(LAYERS);
  const above = packages.filter((other) => other !== name && !below.includes(other));
  const patterns = [
    {
      regex: `^@t/(${[...above, 'tooling'].join('|')})(/|$)`,
      message: `An upward import or a cycle: @t/${name} may import only the packages below it.`,
    },
    { regex: `\\.\\./(packages/)?(${packages.join('|')})/(src|dist)`, message: 'Import another package by its name.' },
    ...(isLibrary ? [{ regex: `^(node:|(${builtinModules.join('|')})$)`, message: NO_NODE }] : []),
    ...alsoBarred,
  ];
  return {
    'no-restricted-imports': ['error', { patterns }],
    ...(isLibrary && {
      'no-restricted-globals': [
        'error',
        { globals: NODE_GLOBALS.map((name) => ({ name, message: NO_NODE })), checkGlobalObject: true },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression, TSImportType',
          message: 'Use a static import, so that the layers can be checked.',
        },
      ],
    }),
  };
}

export default [
  { ignores: ['**/dist/', '**/.cache/', '.git-install/', 'docs/site/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'smart'] } },
  { files: ['tooling/**', '**/*.test.ts'], languageOptions: { globals: globals.node } },
  { files: ['tooling/release/apps/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.c{js,ts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...Object.entries(LAYERS).flatMap(([name, below]) => [
    {
      files: [`packages/${name}/src/**/*.ts`],
      ignores: ['**/*.test.ts', '**/*.test-d.ts'],
      rules: {
        ...importRules(name, below, { isLibrary: name !== 'cli' && name !== 'unplugin' }),
        '@typescript-eslint/explicit-module-boundary-types': 'error',
      },
    },
    { files: [`packages/${name}/src/**/*.test{,-d}.ts`], rules: importRules(name, below, { isLibrary: false }) },
  ]),
  ...CORE_FOLDERS.map((folder, place) => {
    const allowed = CORE_FOLDERS.slice(0, place).map((lower) => `${lower}/`);
    const upward = {
      regex: `^\\.\\./(?!${allowed.join('|') || '$'})`,
      message: `An upward import: core's ${folder}/ may import only the folders below it.`,
    };
    return {
      files: [`packages/core/src/${folder}/*.ts`],
      ignores: ['**/*.test.ts'],
      rules: importRules('core', [], { isLibrary: true, alsoBarred: [upward] }),
    };
  }),
];
