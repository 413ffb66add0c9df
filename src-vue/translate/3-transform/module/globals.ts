import type { Source } from '../../1-read/project/source'
import { isHookName } from '../../syntax/names'
import { globalName, isCall } from '../../syntax/nodes'
import { walk } from '../../syntax/walk'
import { settleImports } from './imports'

const NUXT =
  /^(\$fetch|navigateTo|abortNavigation|createError|showError|clearError|refreshNuxtData|queryContent|define(Nuxt\w+|PageMeta|OgImage\w*|I18n\w+))$/

export function finishModule(source: Source): void {
  walk(source.program, (node) => {
    const name = isCall(node) ? globalName(node.callee) : undefined
    if (
      name &&
      (NUXT.test(name) || (isHookName(name) && !source.notes.some((note) => note.name === name)))
    )
      source.manual(
        node,
        `\`${name}\` is provided by Nuxt or a plugin, and React has no such global.`,
        undefined,
        name,
      )
  })
  settleImports(source)
}
