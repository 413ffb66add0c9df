import { createRequire } from 'node:module'
import type { Plugin } from 'rolldown'

const PACKAGE = '@babel/types'
const PLAIN = '\0plain-babel-types'

/**
 * @babel/types is CommonJS, so a bundle reaches each `t.isIdentifier` through two getters, at a tenth
 * of a translation's time. This gives the translator the same functions as plain constants.
 */
export const plainBabelTypes: Plugin = {
  name: 'plain-babel-types',
  resolveId: (id, importer = '') =>
    id === PACKAGE && /src-vue[\\/]translate[\\/]/.test(importer) ? PLAIN : null,
  load(id) {
    if (id !== PLAIN) return null
    const names = Object.keys(createRequire(import.meta.url)(PACKAGE) as object)
    const constants = names.map(
      (name, index) => `const _${index} = types.${name}; export { _${index} as ${name} }`,
    )
    return [`import * as types from '${PACKAGE}'`, ...constants].join('\n')
  },
}
