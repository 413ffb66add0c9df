// Before: let count = $ref(0); count++, which Vue had until 3.4.
// After: const count = ref(0); count.value++
import * as t from '@babel/types'
import { member } from '../syntax/code'
import { globalName, isCall } from '../syntax/nodes'
import { use, variableOf, type Variable } from '../syntax/variable'
import { findAll, rewrite } from '../syntax/walk'
import type { Source } from './project/source'
import { vueFunction } from './vue-names'

export function spellOutRefSugar({ program, project, path }: Source): void {
  if (!/\$(ref|shallowRef|computed)\b/.test(project.files[path]!)) return
  const sugared = new Set<Variable | undefined>()
  const declared = new Set<t.Node>()
  for (const node of findAll(program, t.isVariableDeclaration)) {
    const { id, init } = node.declarations[0]!
    const name =
      isCall(init) && /^\$(ref|shallowRef|computed)$/.exec(globalName(init.callee) ?? '')?.[1]
    if (!name || !variableOf(id)) continue
    init.callee = use(vueFunction(name))
    node.kind = 'const'
    sugared.add(variableOf(id))
    declared.add(id)
  }
  rewrite(program, (node) =>
    sugared.has(variableOf(node)) && !declared.has(node) ? member(node, 'value') : undefined,
  )
}
