import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { liftHookCalls } from '../../1-read/lift-hooks'
import { namesReturned } from '../../1-read/options/setup-function'
import { vueCall, type Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import { needs, refParameters } from '../../2-analyse/shape'
import { lowerUnit } from '../../drive/passes'
import { storeReader } from '../../libraries/pinia/consumer'
import { routerReader } from '../../libraries/router/router'
import { expression, property, statement } from '../../syntax/code'
import { annotationOf, declaredBy, isCall, isMember, keyOf, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { Tree } from '../../syntax/tree'
import { only } from '../../syntax/type'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, contains } from '../../syntax/walk'
import { readDeclarations } from '../setup/declarations'
import { unwrap } from '../setup/unwrap'
import { injectionReader } from './context'
import { give } from './give'
import { hookReader, passHookArguments } from './hook-calls'

function readParameters(unit: Unit, key: string): void {
  const { node, source } = unit
  const tree = new Tree(node)
  const needed = needs.get(source.project.facts, key)
  const isReadAsRef = (variable: Variable) =>
    tree.uses(variable).some((use) => {
      const parent = tree.parent(use)
      return (
        (isMember(parent) && keyOf(parent) === 'value') ||
        (/^(unref|toValue|toRef|watch)$/.test(vueCall(parent) ?? '') &&
          (parent as t.CallExpression).arguments[0] === use)
      )
    })
  const positions: string[] = []
  node.params.forEach((parameter, position) => {
    const isLone = t.isIdentifier(t.isAssignmentPattern(parameter) ? parameter.left : parameter)
    for (const id of declaredBy(parameter)) {
      const variable = variableOf(id)!
      const isRef = isReadAsRef(variable) || /Ref/.test(referenceOf(annotationOf(id))?.name ?? '')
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
    }
  })
  refParameters.set(source.project.facts, key, positions)
}

/** `...toRefs(state)` as one computed for each field. */
function spellOutRefs(unit: Unit, returned: t.ObjectExpression): void {
  returned.properties = returned.properties.flatMap((item) => {
    if (!t.isSpreadElement(item) || vueCall(item.argument) !== 'toRefs') return item
    const names = [...namesReturned(t.objectExpression([item]), unit.body, () => {})]
    return names.length === 0
      ? item
      : names.map(([name, { alias }]) => {
          const variable = invent(name, {
            role: 'derived',
            isRef: true,
            writer: () => (value) => expression`${alias!()} = ${value}`,
          })
          unit.body.splice(-1, 0, at(statement`const ${variable} = ${alias!()}`, item))
          return property(name, variable)
        })
  })
}

export function translateHook(source: Source, name: string, node: t.Function): void {
  const unit = new Unit(source, node)
  const key = `${source.path}#${name}`
  source.isChanged = true
  readParameters(unit, key)
  const last = unit.body.at(-1)
  if (t.isReturnStatement(last) && vueCall(last.argument) === 'toRefs')
    last.argument = t.objectExpression([t.spreadElement(last.argument!)])
  if (t.isReturnStatement(last) && t.isObjectExpression(last.argument))
    spellOutRefs(unit, last.argument)
  liftHookCalls(unit)
  readDeclarations(unit, [
    storeReader(unit),
    routerReader(unit),
    injectionReader(unit),
    hookReader(unit),
  ])
  unwrap(unit.block, 'script')
  passHookArguments(unit)
  if (t.isReturnStatement(last) && last.argument) last.argument = give(unit, key, last.argument)
  source.explain(
    node,
    'A composable is a custom hook. It runs at each render of the component that calls it.',
    'composables',
  )
  lowerUnit(unit)
}
