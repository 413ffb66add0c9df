import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { namesReturned } from '../../1-read/options/setup-function'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { callOf } from '../../2-analyse/reach'
import { needs, refParameters } from '../../2-analyse/shape'
import { annotate, expression, member, property, statement, tsType } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  annotationOf,
  bare,
  declaredBy,
  isCall,
  isMember,
  keyOf,
  rootOf,
  type Call,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { only } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { unwrap } from '../setup/unwrap'

/** A getter's callers now pass its result. */
function readAsValue(id: t.Identifier, tree: Tree): void {
  const type = annotationOf(id)
  if (t.isTSFunctionType(type)) id.typeAnnotation = type.typeAnnotation
  for (const node of tree.uses(variableOf(id))) {
    const call = callOf(node, tree)
    if (call?.arguments.length === 0) tree.replace(call, member(clone(node), 'value'))
  }
}

export function readParameters(unit: Unit, key: string): void {
  const { node, source } = unit
  const tree = new Tree(node)
  const needed = needs.get(source.project.facts, key)
  const isReadAsRef = (variable: Variable) =>
    tree.uses(variable).some((use) => {
      const parent = tree.parent(use)
      return (
        (isMember(parent) && keyOf(parent) === 'value') ||
        (t.isArrayExpression(parent) && vueCall(tree.parent(parent)) === 'watch') ||
        (/^(unref|toValue|toRef|watch)$/.test(vueCall(parent) ?? '') &&
          (parent as t.CallExpression).arguments[0] === use)
      )
    })
  /** It is only ever asked for its value, and somewhere Vue tracks what that reads. */
  const isGetter = (variable: Variable) => {
    const calls = tree.uses(variable).map((use) => callOf(use, tree))
    const isTracked = (call: t.Node) =>
      tree.lineage(call).some((next) => /^(computed|watchEffect)$/.test(vueCall(next) ?? ''))
    return (
      calls.every(
        (call) =>
          call?.arguments.length === 0 &&
          !/^(ExpressionStatement|AwaitExpression|MemberExpression)$/.test(tree.parent(call)!.type),
      ) && calls.some((call) => isTracked(call!))
    )
  }
  const positions: string[] = []
  const setters: t.Identifier[] = []

  /** What it assigns to a ref that it was given goes to the caller, through a further parameter. */
  function takeSetter(variable: Variable, id: t.Identifier, position: number): void {
    const setter = invent(prefixed('set', variable.name))
    const [held = annotationOf(id)] = referenceOf(annotationOf(id))?.args ?? []
    if (needed.includes(`written-parameter ${position}`))
      setters.push(
        annotate(
          use(setter),
          source.isTyped
            ? tsType`(value: ${held ? clone(held) : t.tsUnknownKeyword()}) => void`
            : undefined,
        ),
      )
    variable.writer = () => {
      needs.add(source.project.facts, key, `written-parameter ${position}`)
      needs.add(source.project.facts, key, `arity ${arity}`)
      return (value) => expression`${setter}(${value})`
    }
    Object.assign(setter, { role: 'input', type: only('function') })
  }
  const arity = node.params.length
  node.params.forEach((parameter, position) => {
    const isLone = t.isIdentifier(t.isAssignmentPattern(parameter) ? parameter.left : parameter)
    for (const id of declaredBy(parameter)) {
      const variable = variableOf(id)!
      const isRef =
        isReadAsRef(variable) ||
        isGetter(variable) ||
        /Ref/.test(referenceOf(annotationOf(id))?.name ?? '')
      if (isRef) readAsValue(id, tree)
      const isCalled = tree
        .uses(variable)
        .some(
          (use) =>
            isCall(tree.parent(use)) && (tree.parent(use) as t.CallExpression).callee === use,
        )
      const isChanged = contains(
        node.body,
        (next) => mutationAt(next) && variableOf(rootOf(mutationAt(next)!.target)) === variable,
      )
      const option = tree.closest(id, (next) => t.isObjectProperty(next))
      if (isRef) positions.push(isLone ? String(position) : `${position}.${keyOf(option)}`)
      if (isLone && !isRef && needed.includes(`function-parameter ${position}`))
        Object.assign(variable, { role: 'input', type: only('function') })
      if (needed.includes(`element-parameter ${position}`)) {
        Object.assign(variable, { role: 'element', isRef: true, stability: 'constant' })
        const held = referenceOf(annotationOf(id))?.args[0]
        if (held)
          id.typeAnnotation = t.tsTypeAnnotation(
            source.imports.type('react', 'RefObject', t.tsUnionType([held, t.tsNullKeyword()])),
          )
      } else if (
        isRef ||
        isCalled ||
        isChanged ||
        needed.includes(`reactive-parameter ${position}`)
      )
        Object.assign(variable, { role: 'input', isRef })
      if (variable.role === 'input' && isLone && !t.isRestElement(node.params.at(-1)))
        takeSetter(variable, id, position)
    }
  })
  node.params.push(...setters)
  refParameters.set(source.project.facts, key, positions)
}

function fieldsOfModuleState(owner: t.Node, source: Source): [string, Variable][] {
  const made = bare(declaratorOf(source.declared(variableOf(owner))?.node)?.init)
  const fields = isCall(made) ? bare(made.arguments[0]) : undefined
  const keys = t.isObjectExpression(fields)
    ? fields.properties.flatMap((field) => keyOf(field) ?? [])
    : []
  return keys.map((key) => [key, { name: key, alias: () => member(clone(owner), key) }])
}

/** `...toRefs(state)` as one computed for each field. */
export function spellOutRefs(unit: Unit, returned: t.ObjectExpression): void {
  returned.properties = returned.properties.flatMap((item) => {
    if (!t.isSpreadElement(item) || vueCall(item.argument) !== 'toRefs') return item
    const [owner] = (item.argument as Call).arguments
    const own = [...namesReturned(t.objectExpression([item]), unit.body, () => {})]
    const names = own.length > 0 || !owner ? own : fieldsOfModuleState(owner, unit.source)
    return names.length === 0
      ? item
      : names.map(([name, { alias }]) => {
          const variable = invent(name, {
            role: 'derived',
            isRef: true,
            writer: () => (value) => expression`${unwrap(alias!(), 'template')} = ${value}`,
          })
          unit.body.splice(-1, 0, at(statement`const ${variable} = ${alias!()}`, item))
          return property(name, variable)
        })
  })
}
