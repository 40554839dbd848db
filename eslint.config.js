import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message:
    'Imports point one way: templates <- schemas <- core <- server, overlay; overlay <- control-panel.',
});

const onlyPlain = {
  regex: '^zod$|/schemas/(?!plain/)',
  message: "A template's declaration is plain data, which overlays load: import from schemas/plain.",
};

const ofOneKind = {
  regex: '/graphics/[^/]+/|/templates/[^/]+/',
  message: "This folder serves every kind and template alike: go through the layer's registry.",
};

const io = { regex: '^node:', message: 'This folder runs in pages too, and does no I/O.' };

const mayNotImport = (files, ...patterns) => ({
  files: [files.includes('*') ? files : `${files}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default ts.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      // `import { type X }` stays in the bundle, and knip would not see a circle that goes through it.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['server/**/*.ts', 'integrations/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-floating-promises': 'error' },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['server/**', 'scripts/**', 'bench/**', 'tests/**', 'integrations/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['overlay/**', 'templates/**', 'control-panel/**', 'tests/**', 'scripts/gallery/film-page.js'],
    languageOptions: { globals: globals.browser },
  },
  // The type checker knows the names that exist only as types.
  { files: ['**/*.svelte'], rules: { 'no-undef': 'off' } },
  mayNotImport('schemas', folders('core', 'server', 'overlay', 'control-panel'), io),
  mayNotImport('schemas/plain', {
    regex: '^[^.]|^\\.\\./',
    message: 'schemas/plain imports nothing from outside itself.',
  }),
  mayNotImport('core', folders('server', 'overlay', 'control-panel'), io),
  mayNotImport(
    'core/{as-run,automation,history,rundown,show}/**',
    folders('server', 'overlay', 'control-panel'),
    ofOneKind,
    io,
  ),
  // A template's drawing is part of the overlay, and its declaration lies beneath every layer.
  mayNotImport('templates', folders('server', 'control-panel'), io),
  mayNotImport(
    'templates/{*,*/template}.ts',
    folders('core', 'server', 'overlay', 'control-panel'),
    onlyPlain,
    io,
  ),
  mayNotImport('server', folders('overlay', 'control-panel')),
  mayNotImport('overlay', folders('server', 'control-panel'), io),
  mayNotImport('integrations', folders('server', 'overlay', 'control-panel')),
  mayNotImport('control-panel', folders('server'), io),
  {
    files: ['core/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'setTimeout'].map((name) => ({
          name,
          message: 'Core is given the time.',
        })),
      ],
    },
  },
);
