import type { OnResolveArgs, OnResolveResult } from 'esbuild-wasm'
import { FRAMEWORK_NAMES } from '../../helpers/framework.ts'
import { shorten } from '../../helpers/text.ts'
import { librariesOf, needsZod3, packageOf } from '../libraries.ts'
import { urlOf } from '../project/assets.ts'
import { isLocal } from '../project/paths.ts'
import type { Project } from './project.ts'

/** A module is a file, or with a query a part of it or another view of it. */
export const NAMESPACE = 'project'
export const LODASH_NAMESPACE = 'lodash'

const refuse = (text: string): OnResolveResult => ({ errors: [{ text }] })

export function splitQuery(id: string): [path: string, query: string] {
  const [path = '', query = ''] = id.split('?')
  return [path, query]
}

/** The file in which a module was written. */
export function homeOf(project: Project, id: string): string {
  const [path, query] = splitQuery(id)
  const part = /^part=(\d+)/.exec(query)?.[1]
  return part ? project.compile(path).parts![Number(part)]!.file : path
}

const isFirstOfPackage = (library: string, index: number, all: string[]): boolean =>
  all.findIndex((other) => packageOf(other) === packageOf(library)) === index

function resolveLibrary({ framework, files }: Project, name: string): OnResolveResult {
  const libraries = librariesOf(framework)
  if (name === 'zod' && needsZod3(files)) return { path: 'zod/v3', external: true }
  if (libraries.includes(name)) return { path: name, external: true }
  const lodashFunction = /^lodash-es\/(\w+)(\.js)?$/.exec(name)?.[1]
  if (lodashFunction) return { path: lodashFunction, namespace: LODASH_NAMESPACE }

  const related = libraries.filter((library) => packageOf(library) === packageOf(name))
  const offered = related.length > 0 ? related : libraries.filter(isFirstOfPackage)
  return refuse(
    `“${name}” is not available. ${FRAMEWORK_NAMES[framework]} code here can import ${offered.join(', ')}.`,
  )
}

export function resolveImport(
  project: Project,
  { path, importer, kind }: OnResolveArgs,
): OnResolveResult {
  if (path.startsWith('?part=')) return { path: importer + path, namespace: NAMESPACE }
  const isInStyles = kind === 'url-token' || kind === 'import-rule' || kind === 'composes-from'
  if (isInStyles && /^([a-z]+:|\/\/|#)/i.test(path)) return { external: true }

  const [specifier, query] = splitQuery(isInStyles ? path.replace(/[?#].*/, '') : path)
  if (!isLocal(specifier) && !isInStyles) return resolveLibrary(project, specifier)
  const file = project.find(homeOf(project, importer), specifier)

  if (kind === 'url-token') {
    // A missing picture is no reason to stop, in Vite or here.
    if (!file) return { external: true }
    project.used.add(file)
    return { path: urlOf(file, project.read(file)!), external: true }
  }
  if (!file && !isLocal(specifier) && !specifier.endsWith('.css')) {
    return refuse(`“${specifier}” is not available. Styles here can import only your own files.`)
  }
  if (!file) {
    const names = shorten(Object.keys(project.files).join(', '), 400)
    return refuse(`There is no file “${specifier}”. The files are ${names}.`)
  }
  if (!/^(raw|url|inline|)$/.test(query))
    return refuse(`“?${query}” is not available here. ?raw, ?url and ?inline are.`)
  return { path: query ? `${file}?${query}` : file, namespace: NAMESPACE }
}
