import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { isVuePackage } from '../../1-read/vue-names'
import { injectedBy, needs, refParameters, shapes } from '../../2-analyse/shape'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, expression, statements } from '../../syntax/code'
import {
  bare,
  declaredBy,
  isCall,
  isCallback,
  isHookCall,
  isMember,
  keyOf,
  resultOf,
  rootOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { invent, isMarked, isReactive, mark, variableOf } from '../../syntax/variable'
import { at, clone, walk } from '../../syntax/walk'
import { isPath } from '../effects/watch-sources'
import type { Reader } from '../setup/declarations'
import { receive } from './receive'

export function keyOfHook(call: Call, source: Source): string | undefined {
  const found = source.declared(variableOf(call.callee))
  return found && `${found.path}#${found.name}`
}

export const hookReader =
  (unit: Unit): Reader =>
  (declarator, call, node) => {
    const { source } = unit
    if (
      !t.isIdentifier(call.callee) ||
      !isHookCall(call) ||
      isVuePackage(variableOf(call.callee)?.imported?.source ?? '')
    )
      return undefined
    const own = keyOfHook(call, source)
    const key = own && (injectedBy.get(source.project.facts, own) ?? own)
    const shape = key ? shapes.get(source.project.facts, key) : undefined
    if (key && shape) declarator.id = receive(unit, key, shape, declarator.id as t.LVal)
    // Most of what a composable gives is refs, and a hook that replaces it would give their values.
    else if (!key)
      // One with a role is from a React hook that an earlier pass called.
      for (const id of declaredBy(declarator.id))
        if (!variableOf(id)!.role) variableOf(id)!.isRef = true
    return [node]
  }

/** After its own arguments, a hook gets a setter for each that it changes. */
function passSetters(call: Call, key: string, unit: Unit): void {
  const numbers = (kind: string) =>
    needs
      .get(unit.source.project.facts, key)
      .filter((text) => text.startsWith(`${kind} `))
      .map((text) => Number(text.split(' ')[1]))
  const setters = numbers('written-parameter')
    .sort()
    .map((position) => {
      const [given, value] = [call.arguments[position], invent('value')]
      const isState = given && isReactive(variableOf(rootOf(given))) && isPath(given)
      const write = !isState
        ? []
        : isMember(given) || variableOf(given)!.isRef !== false
          ? statements`${clone(given)} = ${value}`
          : [
              t.expressionStatement(
                mark(expression`Object.assign(${clone(given)}, ${value})`, 'replaces'),
              ),
            ]
      if (!isState)
        unit.source.manual(
          call,
          'This hook changes what it is given, which must now be state: pass a value and its setter.',
          'composables',
        )
      return at(arrow(isState ? [value] : [], write), call)
    })
  if (setters.length === 0) return
  while (call.arguments.length < numbers('arity')[0]!) call.arguments.push(expression`undefined`)
  call.arguments.push(...setters)
}

/** A hook runs at each render, so it takes a value where a composable took a ref or a getter. */
export function passHookArguments(unit: Unit): void {
  const { source } = unit
  const { facts } = source.project
  for (const node of unit.body) {
    const call = bare(declaratorOf(node)?.init ?? expressionOf(node)) as Call
    const imported = isHookCall(call) ? variableOf(call.callee)?.imported : undefined
    if (
      !isCall(call) ||
      !isHookCall(call) ||
      (imported &&
        (isVuePackage(imported.source) ||
          (/(^|\/)react/.test(imported.source) && !source.project.isLocal(imported.source)) ||
          imported.name.startsWith('useApp')))
    )
      continue
    const { name } = call.callee as t.Identifier
    const key = keyOfHook(call, source)
    // A hook that translating adds takes what it is given.
    if (!key && variableOf(call.callee)?.fallback) continue
    if (!key) {
      source.manual(
        call,
        `\`${name}\` is a composable that was not given: replace it with a React hook.`,
        'composables',
        imported?.name ?? name,
      )
      walk(
        call,
        (next) =>
          void (
            variableOf(next)?.role !== 'element' &&
            variableOf(next) &&
            mark(next, 'bareRef', false)
          ),
      )
      continue
    }
    source.explain(
      call,
      'A composable is a custom hook, which runs at each render and deals in plain values.',
      'composables',
    )
    const { tree } = surveyOf(unit)
    const refs = refParameters.get(facts, key) ?? []
    const open = (arg: t.Node, position: string): t.Node => {
      const variable = variableOf(arg)
      if (!refs.includes(position) && (isCallback(arg) || tree.functionOf(variable)))
        needs.add(facts, key, `function-parameter ${position}`)
      if (variable?.isRef === false) needs.add(facts, key, `reactive-parameter ${position}`)
      if (variable?.role === 'element') needs.add(facts, key, `element-parameter ${position}`)
      else if (isReactive(variable) && (refs.includes(position) || !isMarked(arg, 'bareRef')))
        mark(mark(arg, 'bareRef', false), 'watched')
      for (const item of t.isObjectExpression(arg) ? arg.properties : []) {
        if (t.isObjectProperty(item))
          item.value = open(item.value, `${position}.${keyOf(item)}`) as t.Expression
      }
      return refs.includes(position) && isCallback(arg)
        ? (resultOf(arg) ?? expression`${arg}()`)
        : arg
    }
    call.arguments = call.arguments.map(
      (arg, position) => open(arg, String(position)) as t.Expression,
    )
    passSetters(call, key, unit)
  }
}
