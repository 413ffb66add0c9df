import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { passedTypes } from '../../1-read/component/contract'
import { declaredType } from '../../1-read/declared-types'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { expression, tsType } from '../../syntax/code'
import { globalName } from '../../syntax/nodes'
import { resolveNames } from '../../syntax/scope'
import { BOOLEAN, is, may, NULL, union, without } from '../../syntax/type'
import { clone } from '../../syntax/walk'

/** Settles each prop's type, and what it is when a parent leaves it out. */
export function settleProps(component: Component): void {
  const { signature, source } = component
  for (const entry of signature.all('prop')) {
    const { variable, vueName } = entry
    // With no types to say otherwise, a list that every parent passes is taken as required.
    const isList = t.isTSArrayType(entry.type) && !entry.initial
    if (isList && !source.isTyped && component.used('parent').length > 0)
      entry.isRequired ||= !component.used('omitted').includes(vueName)
    const { isRequired } = entry
    let type = declaredType(entry.type, entry.scope ?? source)
    entry.isBoolean = may(type, 'boolean')
    const isVague = is(type, 'unknown') || (type.element && is(type.element, 'unknown'))
    const passed =
      isVague && !source.isTyped
        ? passedTypes.get(source.project.facts, `${source.path} ${vueName}`)
        : []
    if (passed.length > 0)
      type = is(type, 'unknown') ? union(...passed) : { ...union(...passed), kinds: type.kinds }
    entry.type ??=
      passed.length > 0 && is(type, 'string', 'number', 'boolean') ? toAnnotation(type) : undefined

    if (entry.isBoolean && !entry.initial && !isRequired) {
      entry.initial = t.booleanLiteral(false)
      source.explain(
        entry.origin ?? 1,
        'Vue makes a missing Boolean prop `false`; React needs the default written out.',
        'props',
        'defineProps',
      )
    }
    if (globalName(entry.initial) === 'undefined') entry.initial = undefined
    if (t.isNullLiteral(entry.initial) && entry.type && !type.hasNull && !entry.isInherited)
      entry.type = t.tsUnionType([entry.type, t.tsNullKeyword()])
    if (entry.initial) resolveNames((entry.initial = clone(entry.initial)))
    const mayBeMissing = t.isNullLiteral(entry.initial) || (!entry.initial && !isRequired)
    variable.type = mayBeMissing
      ? union(type, { ...NULL, hasNull: t.isNullLiteral(entry.initial) })
      : t.isBooleanLiteral(entry.initial)
        ? union(without(type, 'unknown'), BOOLEAN)
        : type

    variable.writer ??= (write) => {
      if (!write.extra?.inPlace || component.used('parent').length === 0) return undefined
      signature.changes.add(vueName)
      const callback = signature.ensure('event', `update:${vueName}`, {
        type: entry.isInherited
          ? undefined
          : tsType`(value: ${clone(entry.type ?? t.tsAnyKeyword())}) => void`,
      })
      source.explain(
        write,
        `A prop belongs to the parent, so the changed copy goes up through \`${callback.name}\`.`,
        'lifting-state',
        'defineProps',
      )
      return (value) => expression`${callback.variable}?.(${value})`
    }
  }
}
