import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const IMPORTS_PARSER = fileURLToPath(new URL('tooling/imports-parser.cjs', import.meta.url))

const VUE = '^(vue|pinia|vue-router|@vue/.*|@tanstack/vue-.*)(/|$)'
const REACT = '^(react|react-.*|redux|@reduxjs/.*|@tanstack/react-.*)(/|$)'

const forbid = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

/** The rooms of shared/ that may use only some others. */
const ROOMS = {
  helpers: [],
  browser: ['helpers'],
  json: ['helpers'],
  storage: ['helpers'],
  tasks: ['helpers', 'browser', 'json', 'storage'],
  mirror: ['helpers', 'browser'],
  explorer: ['helpers', 'browser', 'mirror'],
  dictionary: [],
}

/** The translator's folders. Each may import only from those before it. */
const PHASES = [
  'syntax',
  '1-read',
  '2-analyse',
  '3-transform',
  'libraries',
  '4-print',
  '5-project',
  'drive',
]
const phase = (name) => `./src-vue/translate/${name}`
const LIBRARIES = readdirSync(new URL(phase('libraries'), import.meta.url)).filter(
  (name) => !name.includes('.'),
)

const zones = [
  { target: './shared', from: ['./src-vue', './src-react'], message: 'shared/ serves both sides.' },
  { target: './src-react', from: './src-vue', message: 'React code imports no Vue code.' },
  {
    target: './src-vue/!(workbench)/**',
    from: './src-react/**',
    message: 'Only the workbench may use the React side.',
  },
  {
    target: './src-vue/workbench',
    from: './src-react',
    except: ['./tasks/mount.tsx', './trace/index.ts', './trace/hook.ts'],
    message: 'The workbench uses the React side’s entry points only.',
  },
  {
    target: './{shared,src-vue,src-react}/{tasks,lessons,dictionary,capstone}/**',
    from: './{shared,src-vue,src-react}/{trace,mirror,sandbox,translate,workbench}/**',
    // A check says what to do to a page in the mirror's words.
    except: ['**/mirror/gesture.ts'],
    message: 'Taught code stays free of the machinery around it.',
  },
  {
    target: './src-vue/workbench/ui',
    from: ['./src-vue', './shared'],
    except: ['./workbench/ui', './helpers', './browser'],
    message: 'A plain control knows no page.',
  },
  ...Object.entries(ROOMS).map(([room, mayUse]) => ({
    target: `./shared/${room}`,
    from: './shared',
    except: [room, ...mayUse].map((name) => `./${name}`),
    message: `shared/${room} may use only: ${mayUse.join(', ') || 'itself'}.`,
  })),
  {
    target: './src-vue/translate',
    from: ['./src-vue', './shared'],
    except: ['./translate', './helpers', './json'],
    message: 'The translator is pure, and stands alone.',
  },
  ...PHASES.slice(0, -1).map((name, index) => ({
    target: phase(name),
    from: PHASES.slice(index + 1).map(phase),
    message: 'A phase of the translator uses only those before it.',
  })),
  ...LIBRARIES.map((name) => ({
    target: phase(`libraries/${name}`),
    from: phase('libraries'),
    except: [`./${name}`],
    message: 'A library can be deleted without touching the others.',
  })),
  {
    target: './{shared,src-vue,src-react}/trace/**',
    from: './{shared,src-vue,src-react}/{sandbox,workbench}/**',
    message: 'The trace knows nothing of what shows it.',
  },
  {
    target: './{shared,src-vue,src-react}/sandbox/**',
    from: './src-vue/workbench/**',
    message: 'The sandbox knows no page.',
  },
  {
    target: ['./shared', './src-vue', './src-react'],
    from: ['./tooling', './tests'],
    message: 'The site does not ship its tooling or tests.',
  },
]

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  {
    files: ['src-vue/{lessons,capstone}/**/*.vue'],
    rules: { 'vue/block-lang': ['error', { script: { lang: ['ts', 'tsx'] } }] },
  },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // An optional prop may simply be undefined.
    rules: { 'vue/require-default-prop': 'off' },
  },
  {
    files: ['{shared,src-vue,src-react}/**/*.{ts,tsx,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts', '.tsx', '.vue'],
      'import-x/parsers': { [IMPORTS_PARSER]: ['.ts', '.tsx', '.vue'] },
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  forbid('shared/**', `${VUE}|${REACT}`, 'shared/ imports no framework.'),
  forbid('src-vue/**', REACT, 'React belongs in src-react/.'),
  forbid('src-react/**', VUE, 'Vue belongs in src-vue/.'),
  {
    // A lesson's twin may subscribe Vue to a plain Redux store, and may be called Counter.
    files: ['src-vue/{lessons,dictionary,capstone,samples}/**'],
    rules: {
      ...forbid('', '^(react|react-.*)(/|$)', 'React belongs in src-react/.').rules,
      'vue/multi-word-component-names': 'off',
    },
  },
  {
    files: ['src-react/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    // This one only says which code React Compiler would skip, and the compiler is not in use.
    rules: { 'react-hooks/incompatible-library': 'off' },
  },
  {
    // What the translator writes is held to the rules that the lessons are.
    files: ['tests/samples/*/react/**/*.{js,jsx,ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    // The samples are Vue as people write it, habits and all.
    files: ['tests/samples/*/vue/**'],
    rules: {
      'vue/multi-word-component-names': 'off',
      'vue/no-mutating-props': 'off',
      'vue/no-side-effects-in-computed-properties': 'off',
      'vue/order-in-components': 'off',
      'vue/require-prop-types': 'off',
      'vue/this-in-template': 'off',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['tests/**'], rules: { 'vue/one-component-per-file': 'off' } },
  prettier,
)
