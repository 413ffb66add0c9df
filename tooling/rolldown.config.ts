// Builds lib/: the `tandem` command, and the `tasks` and `translate` libraries with their types.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { generateDtsBundle } from 'dts-bundle-generator'
import { defineConfig, type Plugin, type RolldownOptions } from 'rolldown'

import { plainBabelTypes } from './plain-babel-types.ts'

function bundledTypes(filePath: string): string {
  const entry = { filePath, output: { noBanner: true, exportReferencedTypes: false } }
  return generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' })[0] ?? ''
}

/** For files whose exports spell their types out, so that the code behind them need not be checked. */
function writtenTypes(...paths: string[]): string {
  return paths
    .map((path) => ts.transpileDeclaration(readFileSync(path, 'utf8'), {}).outputText)
    .join('')
    .replace(/^.* from '\.\/.*\n/gm, '')
}

function library(name: string, input: string, types: () => string): RolldownOptions {
  const emitTypes: Plugin = {
    name: 'types',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: types() })
    },
  }
  return {
    input,
    platform: 'browser',
    plugins: [emitTypes, plainBabelTypes],
    checks: { bundlerTimings: false },
    output: { file: `lib/${name}.js` },
  }
}

const TASKS = 'shared/tasks/index.ts'
const TRANSLATE = 'src-vue/translate/index.ts'
/** jsonc-parser's main file requires its parts in a way that no bundler can follow. */
const FOR_NODE: RolldownOptions = { platform: 'node', resolve: { mainFields: ['module', 'main'] } }

export default defineConfig([
  library('tasks', TASKS, () => bundledTypes(TASKS)),
  {
    ...library('translate', TRANSLATE, () =>
      writtenTypes('src-vue/translate/result.ts', TRANSLATE),
    ),
    // Babel reads its flags from here, and a browser has no `process`.
    transform: { define: { 'process.env': '{}' } },
  },
  {
    input: 'tooling/cli/tandem.ts',
    platform: 'node',
    external: ['open', 'sirv', /translate\/index\.ts$/, /compare\/command\.ts$/],
    output: {
      file: 'lib/tandem.js',
      paths: (id) => id.replace(/^.*\/(translate|compare)\/(index|command)\.ts$/, './$1.js'),
    },
  },
  {
    input: 'tooling/compare/command.ts',
    ...FOR_NODE,
    external: ['playwright-core', 'sirv'],
    output: { file: 'lib/compare.js' },
  },
  // These two are copied into a report, where they can import nothing but Node's own modules.
  { input: 'tooling/compare/replay.ts', ...FOR_NODE, output: { file: 'lib/replay.mjs' } },
  {
    input: 'tooling/compare/page/agent.ts',
    // The fake timers ask for it only under Node.
    external: ['util'],
    platform: 'browser',
    output: { file: 'lib/compare-page.js', format: 'iife', name: 'agent', minify: true },
  },
])
