import manifest from '../../../package.json' with { type: 'json' }
import { FRAMEWORK_NAMES, FRAMEWORKS } from '../../helpers/framework.ts'
import { shorten } from '../../helpers/text.ts'
import { librariesOf, needsZod3, packageOf } from '../libraries.ts'
import { isAsset } from '../project/assets.ts'
import { isWholeProject } from '../project/entry.ts'
import { generatedId, homeOf, splitQuery } from './module-ids.ts'
import { isRemote } from './page.ts'
import { isPackageSheet } from './preprocess.ts'
import { CompileError } from './problem.ts'
import type { Project } from './project.ts'

/** A module's id, a library's name, or neither for what is absent. */
export interface Target {
  id?: string
  library?: string
}

const VERSIONS: Record<string, string> = manifest.devDependencies
const LIBRARIES = { vue: librariesOf('vue'), react: librariesOf('react') }
const PACKAGES = new Set(FRAMEWORKS.flatMap((side) => LIBRARIES[side]).map(packageOf))
const IN_NODE_MODULES = /^(.*\/)?node_modules\/|^~(?!@\/)\/?/
const MEDIA = /\.(mp[34]|webm|ogg|wav|pdf|bmp|eot)$/i

const isFirstOfPackage = (library: string, index: number, all: string[]): boolean =>
  all.findIndex((other) => packageOf(other) === packageOf(library)) === index

/** Notes what is not here, or where that is not allowed, refuses it. */
function absent(project: Project, name: string, refusal: string): Target {
  if (!project.absent) throw new CompileError(refusal)
  project.absent.add(name)
  return {}
}

function noFile({ files }: Project, specifier: string): string {
  return `There is no file “${specifier}”. The files are ${shorten(Object.keys(files).join(', '), 400)}.`
}

function resolveLibrary(project: Project, written: string): Target {
  const { framework, files } = project
  const libraries = LIBRARIES[framework]
  const name = isWholeProject(files) ? written.replace(/^lodash(?=\/|$)/, 'lodash-es') : written
  const owner = packageOf(name)
  if (name === 'zod' && needsZod3(files)) return { library: 'zod/v3' }
  if (libraries.includes(name) || name.startsWith('tandem:')) return { library: name }
  const lodashFunction = /^lodash-es\/(\w+)(\.js)?$/.exec(name)?.[1]
  if (lodashFunction)
    return { id: generatedId(`export { ${lodashFunction} as default } from 'lodash-es'`) }
  if (name === `${owner}/package.json` && PACKAGES.has(owner) && VERSIONS[owner]) {
    const fields = `name = '${owner}', version = '${VERSIONS[owner]}'`
    return { id: generatedId(`export const ${fields}; export default { name, version }`) }
  }

  const related = libraries.filter((library) => packageOf(library) === owner)
  const offered = related.length > 0 ? related : libraries.filter(isFirstOfPackage)
  const refusal = `“${name}” is not available. ${FRAMEWORK_NAMES[framework]} code here can import ${offered.join(', ')}.`
  // In an example, the other side's library or a wrong path into one of ours is a mistake.
  if (PACKAGES.has(owner) && !isWholeProject(files)) throw new CompileError(refusal)
  return absent(project, related.length > 0 ? name : owner, refusal)
}

/** Where a script's import leads. Throws a `CompileError` if it leads nowhere. */
export function resolveImport(project: Project, importer: string, written: string): Target {
  if (written.startsWith('?part=')) return { id: importer + written }
  if (isRemote(written))
    return absent(project, written, `The frame has no network, so it cannot load ${written}.`)
  const [specifier, query] = splitQuery(written)
  const isLocal = project.isLocal(specifier) && !specifier.includes('node_modules/')
  if (!isLocal) return resolveLibrary(project, specifier.replace(IN_NODE_MODULES, ''))

  const home = homeOf(project, importer)
  const file = project.find(home, specifier)
  if (file && !/^(raw|url|inline|)$/.test(query) && !home.endsWith('.html'))
    throw new CompileError(`“?${query}” is not available here. ?raw, ?url and ?inline are.`)
  // In a page, a query only gets past a cache.
  if (file) return { id: query && !home.endsWith('.html') ? `${file}?${query}` : file }

  // A page often names a script that its server adds, and a picture may have been too large to take.
  const isPicture = isAsset(specifier) || MEDIA.test(specifier)
  const isExtra = importer.endsWith('.html') && !/\/main\.\w+$/.test(specifier)
  if (isPicture && isWholeProject(project.files)) {
    absent(project, specifier, noFile(project, specifier))
    return { id: generatedId(`export default 'data:,'`) }
  }
  if (isExtra) return absent(project, specifier, noFile(project, specifier))
  if (/\.styl$/.test(specifier))
    return absent(
      project,
      specifier,
      `“${specifier}” cannot be compiled here. CSS, Sass and Less can.`,
    )
  throw new CompileError(noFile(project, specifier))
}

/** The stylesheet that another one imports or composes from. */
export function resolveSheet(project: Project, importer: string, specifier: string): Target {
  const file = project.find(homeOf(project, importer), specifier)
  if (file) return { id: file }
  if (!isPackageSheet(project, specifier)) throw new CompileError(noFile(project, specifier))
  // It comes with its library's pack.
  if (LIBRARIES[project.framework].includes(specifier)) return {}
  const refusal = `“${specifier}” is not available. Styles here can import only your own files.`
  return absent(project, packageOf(specifier.replace(IN_NODE_MODULES, '')), refusal)
}
