// Before: onMounted(() => { …; watch(id, load) })
// After: the watcher at the top, where an effect must be.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { overlap } from '../../2-analyse/footprint'
import { isCallback, variablesIn, type Call } from '../../syntax/nodes'
import { expressionOf, variablesOf } from '../../syntax/statements'

export function liftLateWatchers(unit: Unit): void {
  const isWatcher = (node: t.Statement) => vueCall(expressionOf(node)) === 'watch'
  unit.body = unit.body.flatMap((node) => {
    const [callback] = /^on(BeforeMount|Mounted)$/.test(vueCall(expressionOf(node)) ?? '')
      ? (expressionOf(node) as Call).arguments
      : []
    if (
      !isCallback(callback) ||
      !t.isBlockStatement(callback.body) ||
      !callback.body.body.some(isWatcher)
    )
      return node
    const { body } = callback.body
    const locals = new Set(body.flatMap(variablesOf))
    const lifted = body.filter((next) => isWatcher(next) && !overlap(variablesIn(next), locals))
    callback.body.body = body.filter((next) => !lifted.includes(next))
    for (const watcher of lifted.filter((next) => body.indexOf(next) > lifted.indexOf(next)))
      unit.source.manual(
        watcher,
        'In Vue this watcher started after the lines above it. An effect starts with the component, so it also hears of their changes.',
        'watchers',
        'watch',
      )
    return callback.body.body.length > 0 ? [...lifted, node] : lifted
  })
}
