// Before: <input v-focus v-tooltip="hint">
// After: ref={focusRef}, or ref={tooltipRef(hint)}
import * as t from '@babel/types'
import { importGlobal } from '../../1-read/project/app-setup'
import { expression, property, statement } from '../../syntax/code'
import { camelize, prefixed } from '../../syntax/names'
import {
  argumentOf,
  attribute,
  modifiersOf,
  placeOf,
  type DirectiveNode,
} from '../../syntax/template'
import { mark, use } from '../../syntax/variable'
import { directives } from '../module/directives'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'

export function readCustomDirective(draft: Draft, prop: DirectiveNode, context: Context): void {
  const { source, scope } = context.component
  const local = scope.get(prefixed('v', prop.name))
  const found = local
    ? { ...source.declared(local), variable: local }
    : importGlobal(source, 'directive', camelize(prop.name))
  const known = found && directives.get(source.project.facts, `${found.path}#${found.name}`)
  const flag = (message: string) => source.manual(prop, message, 'composables', `v-${prop.name}`)
  if (!found || !known || draft.target.isComponent)
    return flag(
      `React has no directives: do the work of \`${prop.loc.source.slice(0, 60)}\` in a ref callback or a hook.`,
    )

  const value = prop.exp ? mark(valueFrom(prop, context), 'renewed') : expression`undefined`
  const binding = t.objectExpression([
    property('value', value),
    ...(argumentOf(prop) ? [property('arg', t.stringLiteral(argumentOf(prop)!))] : []),
    property(
      'modifiers',
      t.objectExpression(modifiersOf(prop).map((name) => property(name, t.booleanLiteral(true)))),
    ),
  ])
  const callback =
    known.takes === 'nothing'
      ? use(found.variable)
      : expression`${found.variable}(${known.takes === 'value' ? value : binding})`
  const sharesRef = attribute(draft.node, 'ref') || draft.has('ref')
  if (!known.isRepeatable && (known.takes !== 'nothing' || sharesRef))
    flag(
      'This ref callback is new at each render, so React runs it again, where Vue ran the directive once: check that it can be repeated.',
    )
  draft.onLast(
    'ref',
    { direct: callback, body: (element) => [statement`return ${callback}(${element})`] },
    placeOf(prop),
  )
}
