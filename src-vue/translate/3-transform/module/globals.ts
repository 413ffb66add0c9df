// Before: a call of something that Nuxt or a plugin makes global.
// After: the same call of a flagged stand-in.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { isHookName } from '../../syntax/names'
import { globalName, isCall } from '../../syntax/nodes'
import { bind } from '../../syntax/variable'
import { walk } from '../../syntax/walk'
import { settleImports } from './imports'
import { tieLooseEnds } from './loose-ends'
import { standInFor } from './missing'

const NUXT =
  /^(\$fetch|navigateTo|abortNavigation|createError|showError|clearError|refreshNuxtData|queryContent|define(Nuxt\w+|PageMeta|OgImage\w*|I18n\w+))$/

export function finishModule(source: Source): void {
  walk(source.program, (node) => {
    // `this.$message` has been flagged, and left as a bare name.
    if (t.isIdentifier(node) && node.extra?.isUnknownMember)
      return void bind(node, standInFor(source, node.name, false))
    const name = isCall(node) ? globalName(node.callee) : undefined
    if (
      !isCall(node) ||
      !name ||
      !(NUXT.test(name) || isHookName(name)) ||
      !t.isIdentifier(node.callee)
    )
      return
    if (!source.notes.some((note) => note.name === name))
      source.manual(
        node,
        `\`${name}\` is provided by Nuxt or a plugin, and React has no such global.`,
        undefined,
        name,
      )
    bind(node.callee, standInFor(source, name, false))
  })
  tieLooseEnds(source)
  settleImports(source)
}
