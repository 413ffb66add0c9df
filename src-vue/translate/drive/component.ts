import * as t from '@babel/types'
import type { Component } from '../1-read/component/component'
import { contracts } from '../1-read/component/contract'
import { openComponent } from '../1-read/component/open'
import type { Source } from '../1-read/project/source'
import type { Survey } from '../1-read/unit'
import { reach } from '../2-analyse/reach'
import { exposeToParent } from '../3-transform/component/expose'
import { declareParameters, inferCallbackTypes } from '../3-transform/component/parameters'
import { readDeclarations } from '../3-transform/setup/declarations'
import { unwrap } from '../3-transform/setup/unwrap'
import { injectionReader, readProvisions } from '../3-transform/sharing/context'
import { hookReader, passHookArguments } from '../3-transform/sharing/hook-calls'
import { adaptEventObjects } from '../3-transform/template/event-types'
import { markTemplateRefs, noteRefUses } from '../3-transform/template/refs'
import { translateTemplate } from '../3-transform/template/template'
import { settleValues } from '../3-transform/template/values'
import { storeReader, wrapInProvider } from '../libraries/pinia/consumer'
import { routerReader } from '../libraries/router/router'
import { isCall } from '../syntax/nodes'
import { variableOf } from '../syntax/variable'
import { at, findAll } from '../syntax/walk'
import { finishModule, translateHooks } from './module'
import { lowerUnit } from './passes'

/** Whether one run of its code can call more than one callback, or call one outside an event. */
function emitsInBursts({ unit, signature }: Component, { tree }: Survey): boolean {
  const callbacks = new Set(
    signature
      .all()
      .filter(
        ({ kind, variable, vueName }) =>
          kind === 'event' ||
          (kind === 'attribute' && vueName.startsWith('on')) ||
          (variable.writer && signature.find('event', `update:${vueName}`)),
      )
      .map(({ variable }) => variable),
  )
  const isEmit = (node: t.Node) =>
    callbacks.has(
      variableOf(
        isCall(node)
          ? node.callee
          : t.isAssignmentExpression(node)
            ? node.left
            : t.isUpdateExpression(node)
              ? node.argument
              : undefined,
      )!,
    )
  if (callbacks.size === 0) return false
  const repeats = (node: t.Node) =>
    tree
      .lineage(node)
      .some(
        (next) =>
          next !== unit.node &&
          (t.isLoop(next) ||
            (t.isFunction(next) && isCall(tree.parent(next)) && !findAll(next, t.isJSX).length)),
      )
  return findAll(unit.block, t.isFunction).some((routine) => {
    const emits = reach(routine, tree, 'now').filter(isEmit)
    return emits.some(
      (first) =>
        repeats(first) ||
        emits.some(
          (second) =>
            first !== second &&
            (tree.functionAround(first) !== tree.functionAround(second) ||
              tree.canFollow(first, second)),
        ),
    )
  })
}

export function translateComponent(source: Source): Component {
  const { component, sfc } = openComponent(source)
  const { unit, signature } = component
  translateHooks(source)
  readDeclarations(unit, [
    storeReader(unit),
    routerReader(unit),
    injectionReader(unit),
    hookReader(unit),
  ])
  markTemplateRefs(component, sfc)
  unwrap(unit.block, 'script')
  for (const entry of signature.all()) entry.initial &&= unwrap(entry.initial, 'script')
  passHookArguments(unit)
  exposeToParent(component)

  const withContexts = readProvisions(unit)
  const markup = withContexts(translateTemplate(component, sfc))
  unit.body.push(at(t.returnStatement(markup), markup))
  const survey = unit.survey()
  settleValues(unit, survey)
  inferCallbackTypes(component, survey)
  noteRefUses(component, survey)
  adaptEventObjects(unit, survey)
  const isBursty = emitsInBursts(component, survey)

  lowerUnit(unit)
  declareParameters(component)
  if (component.isApp) wrapInProvider(unit)
  finishModule(source)

  const byName = <T,>(
    kind: 'prop' | 'event' | 'slot',
    describe: (entry: ReturnType<typeof signature.all>[number]) => T,
  ) => Object.fromEntries(signature.all(kind).map((entry) => [entry.vueName, describe(entry)]))
  contracts.set(source.project.facts, source.path, {
    props: byName('prop', ({ name, isBoolean = false }) => ({ name, isBoolean })),
    events: byName('event', ({ name }) => name),
    slots: byName('slot', ({ name, isScoped = false, isInline = false }) => ({
      name,
      isScoped,
      isInline,
    })),
    changes: [...signature.changes],
    emitsInBursts: isBursty,
    watches: unit.effects.some(({ kind }) => kind === 'watch'),
    handle: component.handle,
  })
  return component
}
