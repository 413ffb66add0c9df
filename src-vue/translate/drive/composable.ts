import * as t from '@babel/types'
import { liftHookCalls } from '../1-read/lift-hooks'
import { stemOf } from '../1-read/project/paths'
import type { Source } from '../1-read/project/source'
import { Unit } from '../1-read/unit'
import { vueCall, vueName } from '../1-read/vue-names'
import { librariesOf } from '../3-transform/library'
import { readDeclarations } from '../3-transform/setup/declarations'
import { bindRefHelpers } from '../3-transform/setup/ref-helpers'
import { passValuesForRefs } from '../3-transform/setup/ref-values'
import { unwrap } from '../3-transform/setup/unwrap'
import { readParameters, spellOutRefs } from '../3-transform/sharing/composable'
import { give } from '../3-transform/sharing/give'
import { passHookArguments } from '../3-transform/sharing/hook-calls'
import { forwardInjection, returnProvision } from '../3-transform/sharing/through-hooks'
import { isHookName } from '../syntax/names'
import { bare, isCallback, isHookCall, isMember, keyOf } from '../syntax/nodes'
import { declaratorOf, unexported } from '../syntax/statements'
import { variableOf } from '../syntax/variable'
import { contains, containsOwn } from '../syntax/walk'
import { lowerUnit, readersOf } from './passes'

/** An import that only a component or a hook can read in React, such as a module's reactive state. */
export function isBehindHook(node: t.Node, source: Source): boolean {
  const variable = variableOf(node)
  return (
    variable !== undefined &&
    librariesOf(source).some((library) => library.needsHook?.(variable, source))
  )
}

function translateHook(source: Source, name: string, node: t.Function): void {
  const unit = new Unit(source, node)
  const key = `${source.path}#${name}`
  source.isChanged = true
  if (forwardInjection(unit, key)) return
  readParameters(unit, key)
  const last = unit.body.at(-1)
  if (t.isReturnStatement(last) && vueCall(last.argument) === 'toRefs')
    last.argument = t.objectExpression([t.spreadElement(last.argument!)])
  if (t.isReturnStatement(last) && t.isObjectExpression(last.argument))
    spellOutRefs(unit, last.argument)
  liftHookCalls(unit)
  readDeclarations(unit, readersOf(unit))
  passValuesForRefs(unit)
  bindRefHelpers(unit)
  unwrap(unit.block, 'script')
  passHookArguments(unit)
  if (t.isReturnStatement(last) && last.argument) last.argument = give(unit, key, last.argument)
  else returnProvision(unit, key)
  source.explain(
    node,
    'A composable is a custom hook. It runs at each render of the component that calls it.',
    'composables',
  )
  lowerUnit(unit)
}

/** Each top-level function named as a composable. */
export function translateHooks(source: Source): void {
  for (const node of [...source.program.body].map(unexported)) {
    const { id, init } = declaratorOf(node ?? undefined) ?? {}
    const target = t.isFunction(node)
      ? node
      : isCallback(bare(init))
        ? (bare(init) as t.Function)
        : undefined
    const named = t.isFunctionDeclaration(node) ? node.id : id
    const name = t.isIdentifier(named) ? named.name : 'default'
    if (
      !target ||
      !isHookName(name === 'default' && !source.path.endsWith('.vue') ? stemOf(source.path) : name)
    )
      continue
    const readsSlice = (next: t.Node) => isBehindHook(next, source)
    const takesRef = (next: t.Node) =>
      isMember(next) &&
      keyOf(next) === 'value' &&
      target.params.some(
        (parameter) => variableOf(parameter) && variableOf(parameter) === variableOf(next.object),
      )
    if (
      contains(target, vueName) ||
      contains(target, takesRef) ||
      contains(target, readsSlice) ||
      containsOwn(target.body, isHookCall)
    )
      translateHook(source, variableOf(named)?.formerName ?? name, target)
  }
}
