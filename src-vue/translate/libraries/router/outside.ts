// Before: const router = useRouter() in a store, or `this.router` where a plugin gave each store one.
// After: the router itself, imported, as a slice can call no hook.
import * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { bodyOf, expression } from '../../syntax/code'
import { isCallback, isMember, keyOf, methodCall } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { clone, findAll, rewrite, walk } from '../../syntax/walk'
import { routerIn } from './destination'

const givesStoresTheRouter = ({ files, main }: Project): boolean =>
  /\bstore\.\$?router\s*=/.test(files[main ?? ''] ?? '')

function dropRouterPlugin(source: Source): void {
  const isPlugin = (node: t.Node | undefined) => {
    const [plugin] = methodCall(node)?.name === 'use' ? methodCall(node)!.args : []
    const steps = isCallback(plugin) ? bodyOf(plugin).map(expressionOf) : []
    return (
      steps.length === 1 &&
      t.isAssignmentExpression(steps[0]) &&
      /^\$?router$/.test(keyOf(steps[0].left) ?? '')
    )
  }
  source.program.body = source.program.body.filter(
    (node) =>
      !isPlugin(expressionOf(node)) || !t.isIdentifier(methodCall(expressionOf(node))!.object),
  )
  rewrite(source.program, (node) => (isPlugin(node) ? methodCall(node)!.object : undefined))
}

export function importRouterInStores(source: Source): void {
  const { program, project, path } = source
  if (path === project.main && givesStoresTheRouter(project)) dropRouterPlugin(source)
  if (!project.files[path]!.includes('defineStore')) return

  const currentRoute = () => expression`${routerIn(source)}.currentRoute.value`
  const valueFor = (node: t.Node | null | undefined) =>
    vueCall(node) === 'useRouter'
      ? use(routerIn(source))
      : vueCall(node) === 'useRoute'
        ? currentRoute()
        : undefined
  for (const store of findAll(program, (node) => vueCall(node) === 'defineStore')) {
    const held = new Map<Variable | undefined, t.Expression>()
    walk(store, (node) => {
      if (!t.isBlockStatement(node)) return
      node.body = node.body.filter((next) => {
        const { id, init } = declaratorOf(next) ?? {}
        return !t.isIdentifier(id) || !valueFor(init) || !held.set(variableOf(id), valueFor(init)!)
      })
    })
    rewrite(store, (node) => {
      const isGiven =
        isMember(node) && t.isThisExpression(node.object) && /^\$?router$/.test(keyOf(node) ?? '')
      if (isGiven && givesStoresTheRouter(project)) return use(routerIn(source))
      return variableOf(node) && held.has(variableOf(node))
        ? clone(held.get(variableOf(node))!)
        : valueFor(node)
    })
  }
}
