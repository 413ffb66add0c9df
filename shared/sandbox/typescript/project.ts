import ts from 'typescript'
import type { Framework } from '../../helpers/framework'
import { isSameFiles } from '../drafts'
import { needsZod3 } from '../libraries'
import type { Files } from '../program'
import { aliasesOf } from '../project/aliases'
import { hasTypes, HIDDEN_TYPES, STANDARD_FILES } from './packs'

export const ROOT = '/project/'
const AMBIENT_FILE = '/ambient.d.ts'

/** Completion offers the framework's names before any import, and `expect` has jest-dom's matchers. */
const ambientFor = (framework: Framework): string => `
  type _Framework = typeof import('${framework}')
  type _Matchers = typeof import('@testing-library/jest-dom/vitest')
  ${framework === 'vue' ? "declare module '*.vue'" : ''}`

function optionsFor(framework: Framework, files: Files): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ES2024,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: framework === 'react' ? ts.JsxEmit.ReactJSX : undefined,
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    paths: {
      '@/*': [`${ROOT}src/*`, `${ROOT}*`],
      ...Object.fromEntries(
        aliasesOf(files).flatMap(([prefix, path]) => [
          [prefix, [ROOT + path]],
          [`${prefix}/*`, [`${ROOT}${path && `${path}/`}*`]],
        ]),
      ),
      ...Object.fromEntries(
        Object.entries(HIDDEN_TYPES).map(([name, path]) => [name, [`/node_modules/${path}`]]),
      ),
      ...(needsZod3(files) && { zod: ['/node_modules/zod/v3/index.d.cts'] }),
    },
  }
}

export interface Project {
  service: ts.LanguageService
  update(files: Files): void
}

/** TypeScript's language service, over files in memory. `declarations` may grow at any time. */
export function createProject(
  framework: Framework,
  declarations: Map<string, string>,
  registry: ts.DocumentRegistry,
): Project {
  let files: Files = {}
  let knownCount = 0
  let version = 0

  function readFile(path: string): string | undefined {
    if (path === AMBIENT_FILE) return ambientFor(framework)
    return path.startsWith(ROOT) ? files[path.slice(ROOT.length)] : declarations.get(path)
  }

  const host: ts.LanguageServiceHost = {
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    getCurrentDirectory: () => ROOT,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    getDefaultLibFileName: () => STANDARD_FILES[0]!,
    getCompilationSettings: () => optionsFor(framework, files),
    // While this stays the same, a question costs no look at every file and its imports.
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [
      ...STANDARD_FILES,
      AMBIENT_FILE,
      ...Object.keys(files).flatMap((file) => (hasTypes(framework, file) ? ROOT + file : [])),
    ],
    // A file's text is its own version, so only a file that has changed is read again.
    getScriptVersion: (path) => readFile(path) ?? '',
    getScriptSnapshot(path) {
      const text = readFile(path)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
  }
  const service = ts.createLanguageService(host, registry)

  return {
    service,
    update(next) {
      // TypeScript remembers that an import led nowhere, even once its target has arrived.
      const count = declarations.size + Object.keys(next).length
      if (count !== knownCount) service.cleanupSemanticCache()
      if (count !== knownCount || !isSameFiles(files, next)) version++
      knownCount = count
      files = { ...next }
    },
  }
}
