import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { createFinder } from '../../shared/sandbox/project/finder.ts'
import { withImports } from '../../shared/sandbox/project/imports.ts'
import type { Tool } from '../../shared/sandbox/tools/names.ts'
import type { Bundle } from './cache.ts'
import { bundleScript, inlineModules } from './script.ts'

const ENTRIES: Record<Exclude<Tool, 'esbuild'>, string> = {
  'translator-worker': './src-vue/sandbox/translator-worker.ts',
  'bundler-worker': './shared/sandbox/tools/bundler-worker.ts',
  'types-worker': './shared/sandbox/tools/types-worker.ts',
  'format-worker': './shared/sandbox/tools/format-worker.ts',
  'hints-worker': './shared/sandbox/tools/hints-worker.ts',
  'files-worker': './shared/sandbox/tools/files-worker.ts',
  sfc: './src-vue/sandbox/compile.ts',
  sass: './shared/sandbox/compile/sass.ts',
  less: './shared/sandbox/compile/less.ts',
  'react-compiler': './src-react/sandbox/memoize.ts',
}

const EMPTY = 'module.exports = {}'

/** Babel and ESLint import parts of Node that they do not use for text in memory. */
const NODE_STAND_INS = {
  fs: EMPTY,
  os: EMPTY,
  crypto: EMPTY,
  url: EMPTY,
  module: EMPTY,
  buffer: 'exports.Buffer = { isBuffer: () => false }',
  tty: 'exports.isatty = () => false',
  util: 'exports.inspect = exports.format = String; exports.deprecate = (fn) => fn',
  assert: 'module.exports = (isSo, message) => { if (!isSo) throw new Error(message) }',
  path: "module.exports = require('pathe')",
}

const withPrefix = Object.entries(NODE_STAND_INS).flatMap(([name, code]) => [
  [name, code],
  [`node:${name}`, code],
])
const FOR_BABEL: Record<string, string> = Object.fromEntries(withPrefix)

const STAND_INS: Partial<Record<Tool, Record<string, string>>> = {
  'translator-worker': FOR_BABEL,
  'react-compiler': FOR_BABEL,
  // The plugin needs these two for React Compiler's rules, and the hints use only the hook rules.
  'hints-worker': { ...FOR_BABEL, '@babel/core': EMPTY, 'hermes-parser': EMPTY },
}

const NODE_GLOBALS = `var process = { env: {}, argv: [], versions: {}, browser: true, cwd: () => '/' },
  Buffer = { isBuffer: () => false, from: (text) => text }, global = globalThis;`

/** The source of `vue-react-tandem/tasks`, by path under `shared/`, types and all. */
function tasksLibrary(): Record<string, string> {
  const read = (path: string): string => readFileSync(`shared/${path}`, 'utf8')
  const has = (path: string): boolean =>
    statSync(`shared/${path}`, { throwIfNoEntry: false })?.isFile() ?? false
  const paths = withImports(['tasks/index.ts'], { read, ...createFinder('react', has) })
  return Object.fromEntries([...paths].map((path) => [path, read(path)]))
}

async function bundleSource(name: Tool): Promise<Bundle> {
  if (name === 'esbuild') {
    const path = resolve('node_modules/esbuild-wasm/esbuild.wasm')
    return { content: readFileSync(path), inputs: [path] }
  }
  const standIns = STAND_INS[name]
  const library = name === 'files-worker' ? tasksLibrary() : {}
  const modules = {
    ...standIns,
    'virtual:tasks-library': `export default ${JSON.stringify(library)}`,
  }
  const { content, inputs } = await bundleScript(
    {
      input: ENTRIES[name],
      plugins: [inlineModules(modules)],
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    },
    { format: name.endsWith('-worker') ? 'iife' : 'cjs', intro: standIns && NODE_GLOBALS },
  )
  return { content, inputs: [...inputs, ...Object.keys(library).map((path) => `shared/${path}`)] }
}

/** Gzipped here, because many servers would send the 14 MB of esbuild as they are. */
export async function gzipped({ content, inputs }: Bundle): Promise<Bundle> {
  return { inputs, content: await promisify(gzip)(content) }
}

export const bundleTool = (name: Tool): Promise<Bundle> => bundleSource(name).then(gzipped)
