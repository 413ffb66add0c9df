// Before: export const useCartStore = defineStore('cart', …)
// After: its slice.
import * as t from '@babel/types'
import { liftHookCalls } from '../../1-read/lift-hooks'
import type { Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import { vueCall, vueName } from '../../1-read/vue-names'
import { SliceNames } from '../../3-transform/redux/names'
import { declareSlice, throughThunk } from '../../3-transform/redux/slice'
import { toName } from '../../syntax/names'
import { isCallback, optionOf, textOf } from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { storeReader } from './consumer'
import { dropExports } from './instance'
import { openStore } from './open'
import { mayPersist, readPersistence } from './persist'
import { runMountAtStart } from './spellings'

function readPluginOptions(
  names: SliceNames,
  { arguments: [first, second, third] }: t.CallExpression,
): void {
  const { source } = names.unit
  const option = optionOf(third ?? second ?? first, 'persist')
  const flag = (place: t.Node) =>
    source.manual(
      place,
      'These options belong to a Pinia plugin: use Redux middleware for them.',
      'middleware',
      'defineStore',
    )
  if (third && (!option || (third as t.ObjectExpression).properties?.length > 1)) flag(third)
  if (!option || t.isBooleanLiteral(option, { value: false }) || !mayPersist(source.project)) return
  names.persistence = readPersistence(option, optionOf(first, 'id') ?? (first as t.Expression))
  if (!names.persistence) return flag(option)
  source.explain(
    option,
    'The slice starts from storage, and a subscription saves each change, under the same key.',
    'middleware',
    'persist',
  )
}

function translateStore(
  source: Source,
  hookName: string,
  call: t.CallExpression,
): t.Statement[] | undefined {
  const definition = call.arguments[t.isObjectExpression(call.arguments[0]) ? 0 : 1]
  const id = toName(
    textOf(call.arguments[0]) ??
      textOf(optionOf(definition, 'id')) ??
      hookName.replace(/^use|Store$/g, ''),
  )
  const unit = new Unit(
    source,
    isCallback(definition) ? definition : t.arrowFunctionExpression([], t.blockStatement([])),
  )
  const names = new SliceNames(unit, id, `${source.path}#${hookName}`, 'defineStore')
  const members = definition && openStore(definition, names)
  if (!members) return undefined
  for (const [name, variable] of members) names.members.set(name, variable)
  readPluginOptions(names, call)
  call.arguments = [unit.node as t.Expression]
  unit.isStore = true
  runMountAtStart(unit)
  liftHookCalls(unit)
  return declareSlice(names, [storeReader(throughThunk(names))], call)
}

export function translateStores(source: Source): void {
  const { program } = source

  for (const node of [...program.body]) {
    const { id, init = unexported(node) } = declaratorOf(unexported(node) ?? undefined) ?? {}
    const replacement =
      vueCall(init) === 'defineStore' &&
      translateStore(source, variableOf(id)?.name ?? 'default', init as t.CallExpression)
    if (!replacement) continue
    dropExports(source, variableOf(id))
    program.body.splice(program.body.indexOf(node), 1, ...replacement)
    // Redux keeps its state across a hot update without help.
    program.body = program.body.filter(
      (next) => !contains(next, (inner) => vueName(inner) === 'acceptHMRUpdate'),
    )
    source.isChanged = true
  }
}
