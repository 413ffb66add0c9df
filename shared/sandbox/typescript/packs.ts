import { FRAMEWORKS, type Framework } from '../../helpers/framework.ts'
import { isScript } from '../file-names.ts'
import { librariesOf, packageOf } from '../libraries.ts'
import type { Files } from '../program.ts'
import { importsIn } from '../project/imports.ts'

/** The declarations of one package, as a download. */
export interface TypesPack {
  /** By absolute path, as if they were installed in `/node_modules`. */
  files: Files
  /** Packs whose declarations these import. */
  needs: string[]
}

/** The language, the DOM and what Vite adds to them. */
export const STANDARD_TYPES = 'types-standard'
export const STANDARD_FILES = [
  '/node_modules/typescript/lib/lib.es2024.d.ts',
  '/node_modules/typescript/lib/lib.dom.d.ts',
  '/node_modules/vite/client.d.ts',
]

/** Declarations that a package has, and leaves out of its `exports`. */
export const HIDDEN_TYPES: Record<string, string> = { vuex: 'vuex/types/index.d.ts' }

export const typesPackOf = (library: string): string =>
  `types-${packageOf(library).replace('@', '').replace('/', '-')}`

export const LIBRARIES: string[] = [...new Set(FRAMEWORKS.flatMap(librariesOf))].filter(
  (name) => !name.endsWith('.css'),
)
export const TYPES_PACKS: string[] = [STANDARD_TYPES, ...new Set(LIBRARIES.map(typesPackOf))]
export const isTypesPack = (name: string): boolean => TYPES_PACKS.includes(name)

/** On the Vue side, only what needs no knowledge of templates or of Vue's JSX. */
export const hasTypes = (framework: Framework, file: string): boolean =>
  isScript(file) && (framework === 'react' || !file.endsWith('x'))

/** The packs for a project, without those that they need in turn. */
export function typesPacksFor(framework: Framework, files: Files): string[] {
  const imported = new Set(
    Object.entries(files).flatMap(([file, source]) =>
      hasTypes(framework, file) ? importsIn(source) : [],
    ),
  )
  if (imported.has('vitest')) imported.add('@testing-library/jest-dom')
  const used = librariesOf(framework).filter((name) => name === framework || imported.has(name))
  return [STANDARD_TYPES, ...new Set(used.map(typesPackOf))]
}
