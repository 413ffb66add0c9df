import { isAsset, urlOf } from '../project/assets.ts'
import type { Project } from './project.ts'
import { generatedCode, splitQuery } from './module-ids.ts'
import type { Source } from './toolchain.ts'

/** esbuild takes a script that exports nothing for CommonJS, and would give it a default export. */
function asModule(source: Source): Source {
  const isUnmarked =
    /^[jt]sx?$/.test(source.loader) && !/^(export\b|#!)|\bmodule\.exports\b/m.test(source.code)
  return isUnmarked ? { ...source, code: `export {};${source.code}` } : source
}

/** The text of a module that `resolveImport` found. */
export function loadModule(project: Project, id: string): Source {
  const generated = generatedCode(id)
  if (generated !== undefined) return { code: generated, loader: 'js', lines: [] }
  const [path, query] = splitQuery(id)
  const text = project.read(path)!
  project.used.add(path)
  if (query === 'raw') return { code: text, loader: 'text' }
  if (query === 'url' || (query === 'inline' && isAsset(path)))
    return { code: urlOf(path, text), loader: 'text' }

  const file = project.compile(path)
  if (query === 'inline') return { code: file.code, loader: 'text' }
  return asModule(query ? file.parts![Number(query.slice('part='.length))]! : file)
}
