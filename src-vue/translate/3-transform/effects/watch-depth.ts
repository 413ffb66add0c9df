// Vue tells a change inside an object from its replacement, and ignores a write of the same value.
// To React each is a new object. These make up for that, or say that it cannot be done.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { changesState } from '../../2-analyse/footprint'
import { changesTo, waysOfChanging, waysOfOwner } from '../../2-analyse/places/changes'
import { isRepeated } from '../../2-analyse/reach'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { surelyChanges } from '../../2-analyse/writes'
import { expression, statement } from '../../syntax/code'
import { mentions, rootOf } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { isPrimitive, may, type Type } from '../../syntax/type'
import { invent, isMarked, mark, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { asStatement } from '../mutations/spell-out'
import { hoistValue } from '../mutations/write-values'
import { statementsOf } from './callbacks'
import { bindParameter, nameOf, sourcesOf } from './previous'

function checkShallow(effect: Effect, path: t.Expression, unit: Unit, survey: Survey): void {
  const ways = waysOfChanging(path, unit, survey)
  if (!ways.includes('in place')) return
  const name = nameOf(path)
  if (ways.includes('replaced') || effect.isImmediate || sourcesOf(effect).length > 1)
    return unit.source.manual(
      path,
      `Vue runs this watcher only when \`${name}\` is replaced, but in React a change inside it is a new value too: watch an id or a field instead.`,
      'watchers',
      'watch',
    )
  unit.source.manual(
    path,
    `Vue never runs this watcher, as \`${name}\` is only changed in place and is never replaced. In React it would run, so it is left out.`,
    'watchers',
    'watch',
  )
  survey.tree.replace(survey.tree.parent(effect.call)!, [])
  unit.effects.splice(unit.effects.indexOf(effect), 1)
}

/** Puts `if (form.name !== name)` before each write that may change nothing. */
function skipSameWrites(writes: t.AssignmentExpression[], unit: Unit, tree: Tree): void {
  for (const write of writes.filter((next) => !isMarked(next, 'guard'))) {
    const holder = tree.parent(write)!
    const before: t.Statement[] = []
    if (!isPure(write.right, tree)) write.right = hoistValue(write.right, 'value', before)
    const test = expression`${clone(write.left)} !== ${clone(write.right)}`
    tree.replace(holder, [
      ...before,
      at(statement`if (${test}) ${asStatement(mark(write, 'guard'))}`, holder),
    ])
    unit.source.explain(
      write,
      'Vue ignores a write of the same value. A copy would wake the watcher, so this checks first.',
      'watch-patterns',
      'watch',
    )
  }
}

/** Makes the effect depend on what the object holds, whichever copy holds it. */
function watchContent(effect: Effect, path: t.Expression, unit: Unit, tree: Tree): void {
  const { callback } = effect
  const holder = tree.parent(effect.call)!
  statementsOf(callback).unshift(...bindParameter(effect, 0, sourcesOf(effect), false))
  callback.params = []
  const json = invent(`${nameOf(path)}Json`, { role: 'derived' })
  tree.replace(path, mark(use(json), 'watched'))
  tree.insertBefore(holder, at(statement`const ${json} = JSON.stringify(${path})`, holder))
  unit.source.explain(
    holder,
    'Vue ignores a write of the same value, but a copy is always new, so this depends on the content.',
    'watch-patterns',
    'watch',
  )
}

const isPlainData = (type: Type): boolean =>
  !may(type, 'set', 'map', 'instance', 'function') &&
  [type.element ?? [], Object.values(type.fields ?? {})].flat().every(isPlainData)

function checkDeep(effect: Effect, path: t.Expression, unit: Unit, survey: Survey): void {
  const { tree, types } = survey
  const { callback } = effect
  const ways = waysOfChanging(path, unit, survey)
  if (mentions(callback.body, variableOf(callback.params[1])) && ways.includes('in place'))
    return unit.source.manual(
      path,
      'After a change in place Vue gives the same object as the old value, and React gives the real one.',
      'watchers',
      'watch',
    )
  const setsState = changesState(callback, unit, survey, 'ever')
  if (!ways.includes('same value') || (!setsState && showsTwice(callback, unit, tree).length === 0))
    return

  const doubtful = changesTo(path, unit, survey).inPlace.filter(
    (write) => !surelyChanges(write, tree),
  )
  const isOwn = !waysOfOwner(variableOf(rootOf(path))!).includes('same value')
  const isTestable = (write: t.Node): write is t.AssignmentExpression =>
    t.isAssignmentExpression(write) &&
    t.isExpressionStatement(tree.parent(write)) &&
    !isRepeated(write, tree)
  const followsContent =
    !ways.includes('replaced') && !ways.includes('undone') && isPlainData(types.of(path))
  if (followsContent) watchContent(effect, path, unit, tree)
  else if (isOwn && doubtful.every(isTestable)) skipSameWrites(doubtful, unit, tree)
  else
    unit.source.manual(
      path,
      `Vue’s deep watcher ignores a write that changes nothing, but in React each copy of \`${nameOf(path)}\` runs this effect: check before making one.`,
      'watchers',
      'watch',
    )
}

export function settleDepth(unit: Unit): void {
  for (const effect of unit.effects.filter(({ kind }) => kind === 'watch'))
    for (const path of sourcesOf(effect)) {
      const survey = surveyOf(unit)
      if (!isPrimitive(survey.types.of(path)))
        (effect.isDeep ? checkDeep : checkShallow)(effect, path, unit, survey)
    }
}
