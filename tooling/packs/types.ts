import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'pathe'
import ts from 'typescript'
import { TEST_RUNNER } from '../../shared/sandbox/own-libraries.ts'
import {
  HIDDEN_TYPES,
  isTypesPack,
  LIBRARIES,
  STANDARD_FILES,
  STANDARD_TYPES,
  typesPackOf,
  type TypesPack,
} from '../../shared/sandbox/typescript/packs.ts'
import type { Bundle } from './cache.ts'
import { gzipped } from './tools.ts'

const OWN_PACKAGE = 'vue-react-tandem'
const OWN_FOLDER = `/node_modules/${OWN_PACKAGE}/`
const OWN_ENTRIES = {
  './tasks': './shared/tasks/index.ts',
  './test-runner': './shared/sandbox/typescript/test-runner.d.ts',
}

/** Declarations mention these for Node and for builds, neither of which a frame has. */
const LEFT_OUT = /^(node:|(node|vite|jsdom|happy-dom|@babel\/.*|@vue\/compiler-.*|jest)($|\/))/

/** Their comments are mostly tables of browser support, and most of their weight. */
const WITHOUT_COMMENTS = /\/(csstype\/|lib\.dom\.d\.ts)/

/** `preProcessFile` misses these. */
const EXPORTED_NAMESPACE = /^export (?:type )?\* as \w+ from ['"](.+?)['"]/gm

const OPTIONS = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler }
/** Without it, each import reads and parses its package's manifest again. */
const resolutions = ts.createModuleResolutionCache(process.cwd(), (path) => path, OPTIONS)

function resolveImport(specifier: string, from: string): string | undefined {
  const found = ts.resolveModuleName(specifier, from, OPTIONS, ts.sys, resolutions).resolvedModule
  return found && /\.[cm]?ts$/.test(found.resolvedFileName) ? found.resolvedFileName : undefined
}

function entriesOf(name: string): string[] {
  if (name === STANDARD_TYPES) return STANDARD_FILES.map((path) => resolve(`.${path}`))
  if (name === typesPackOf(TEST_RUNNER))
    return Object.values(OWN_ENTRIES).map((path) => resolve(path))
  return LIBRARIES.filter((library) => typesPackOf(library) === name).map((library) => {
    const path = resolveImport(HIDDEN_TYPES[library] ?? library, resolve('index.ts'))
    if (!path) throw new Error(`The library “${library}” has no types.`)
    return path
  })
}

function installedPath(path: string): string {
  const inProject = relative(process.cwd(), path)
  return inProject.startsWith('node_modules/') ? `/${inProject}` : OWN_FOLDER + inProject
}

/** Each `package.json` between a file and `node_modules`, for TypeScript to find its way by. */
function manifestsAbove(path: string): string[] {
  const folder = dirname(path)
  if (!folder.includes('/node_modules/')) return []
  return [`${folder}/package.json`].filter(existsSync).concat(manifestsAbove(folder))
}

/** The declarations that a package's libraries lead to, short of those in other packs. */
export function bundleTypes(name: string): Promise<Bundle> {
  const paths = new Set(entriesOf(name))
  const needs = new Set<string>()
  const files: TypesPack['files'] = {}

  for (const path of paths) {
    const text = readFileSync(path, 'utf8')
    files[installedPath(path)] = WITHOUT_COMMENTS.test(path)
      ? text.replace(/\/\*\*.*?\*\//gs, '')
      : text
    if (path.endsWith('.json')) continue

    const found = ts.preProcessFile(text)
    const beside = (file: string): string => resolve(dirname(path), file)
    for (const manifest of manifestsAbove(path)) paths.add(manifest)
    for (const { fileName } of found.referencedFiles) paths.add(beside(fileName))
    for (const { fileName } of name === STANDARD_TYPES ? found.libReferenceDirectives : []) {
      paths.add(resolve(`node_modules/typescript/lib/lib.${fileName}.d.ts`))
    }
    const imports = [...found.importedFiles, ...found.typeReferenceDirectives]
    const namespaces = Array.from(text.matchAll(EXPORTED_NAMESPACE), (match) => match[1]!)
    for (const fileName of [...imports.map((reference) => reference.fileName), ...namespaces]) {
      const target = LEFT_OUT.test(fileName) ? undefined : resolveImport(fileName, path)
      if (!target) continue
      const pack = typesPackOf(fileName)
      const isNested = /node_modules.*node_modules/.test(installedPath(target))
      if (pack !== name && isTypesPack(pack) && !isNested) needs.add(pack)
      else paths.add(target)
    }
  }
  if (name === typesPackOf(TEST_RUNNER)) {
    files[`${OWN_FOLDER}package.json`] = JSON.stringify({ name: OWN_PACKAGE, exports: OWN_ENTRIES })
  }

  const pack: TypesPack = { files, needs: [...needs] }
  return gzipped({ content: Buffer.from(JSON.stringify(pack)), inputs: [...paths] })
}
