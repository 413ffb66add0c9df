// Before: a component whose props have their final names.
// After: its parents can read its contract, and are translated again if it has changed.
import type * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { contracts } from '../../1-read/component/contract'
import type { Entry } from '../../1-read/component/signature'
import { isHookCall } from '../../syntax/nodes'
import { contains } from '../../syntax/walk'
import { remembers } from '../template/reuse'

export function publishContract(component: Component, emitsInBursts: boolean): void {
  const { signature, source, unit } = component
  const byName = <T>(kind: Entry['kind'], describe: (entry: Entry) => T) =>
    Object.fromEntries(signature.all(kind).map((entry) => [entry.vueName, describe(entry)]))
  const keepsSomething = (node: t.Node) => isHookCall(node) || remembers(node)

  contracts.set(source.project.facts, source.path, {
    props: byName('prop', ({ name, isBoolean = false }) => ({ name, isBoolean })),
    events: byName('event', ({ name }) => name),
    slots: byName('slot', ({ name, isScoped, isInline, isConditional, hasFallback, isTested }) => ({
      name,
      isScoped,
      isInline,
      isConditional,
      hasFallback,
      isTested,
    })),
    lateCallbacks: signature
      .all('event')
      .filter(({ isLate }) => isLate)
      .map(({ name }) => name),
    holdsState: contains(unit.block, keepsSomething),
    changes: [...signature.changes],
    emitsInBursts,
    watches: unit.effects.some(({ kind }) => kind === 'watch'),
    keyedBy: unit.keyedBy && {
      prop: signature.all('prop').find(({ variable }) => variable === unit.keyedBy!.prop)!.name,
      field: unit.keyedBy.field,
    },
    handle: component.handle,
  })
}
