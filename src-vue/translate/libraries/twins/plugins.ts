// Before: app.use(VueQueryPlugin, options), or a toast library's plugin.
// After: what goes around the app, or beside it, in their place.
import type * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { bare, isCall, methodCall } from '../../syntax/nodes'
import { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

export type Wrapper = (markup: t.Expression) => t.Expression

export interface Installation {
  /** The top-level statement that installs it. */
  holder: t.Statement
  options?: t.Node
}

const PLUGINS = /^(@tanstack\/vue-query VueQueryPlugin|(vue-toastification|vue3-toastify) default)$/

export const isTwinPlugin = (node: t.Node | undefined): boolean =>
  PLUGINS.test(`${variableOf(node)?.imported?.source} ${variableOf(node)?.imported?.name}`)

/** Where a package's plugin is installed. Options in a constant that nothing else uses are taken out of it. */
export function takeInstallation(name: string, { program }: Source): Installation | undefined {
  const [call] = findAll(program, (node) => {
    const { name: method, args = [] } = methodCall(node) ?? {}
    return (
      method === 'use' && isTwinPlugin(args[0]) && variableOf(args[0])!.imported!.source === name
    )
  })
  if (!isCall(call)) return undefined
  const tree = new Tree(program)
  const holder = tree.lineage(call).at(-2) as t.Statement
  const given = bare(call.arguments.splice(1)[0])
  const declarator =
    tree.uses(variableOf(given)).length === 1 ? tree.declarator(variableOf(given)) : undefined
  if (declarator) tree.replace(tree.parent(declarator)!, [])
  return { holder, options: bare(declarator?.init) ?? given }
}
