import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import type { Unit } from '../../1-read/unit'
import { bodyOf, declareFunction, expression, statement, substitute } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  annotationOf,
  isCall,
  isCallback,
  optionOf,
  resultOf,
  typeArgumentsOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, inherit } from '../../syntax/walk'

export function declareComputed(
  unit: Unit,
  declarator: t.VariableDeclarator,
  call: Call,
  node: t.Statement,
): t.Statement[] | undefined {
  const [first] = call.arguments
  const getter = optionOf(first, 'get') ?? first
  const setter = optionOf(first, 'set')
  if (!t.isExpression(getter) || t.isObjectExpression(getter)) return undefined
  if (isCallback(getter) && (getter.params.length > 0 || getter.async)) return undefined

  const id = declarator.id as t.Identifier
  const variable = variableOf(id)!
  const returnType =
    isCallback(getter) && t.isTSTypeAnnotation(getter.returnType)
      ? getter.returnType.typeAnnotation
      : undefined
  const annotation =
    typeArgumentsOf(call)[0] ?? referenceOf(annotationOf(id))?.args[0] ?? returnType
  Object.assign(variable, { role: 'derived', isRef: true, annotation })
  id.typeAnnotation = null
  Object.assign(node, { kind: 'const' })
  const statements = [node]

  const result = isCallback(getter) ? resultOf(getter) : expression`${getter}()`
  if (result) {
    const lone =
      isCallback(getter) && t.isBlockStatement(getter.body) ? getter.body.body[0] : undefined
    node.leadingComments = [...(node.leadingComments ?? []), ...(lone?.leadingComments ?? [])]
    declarator.init = result
    if (annotation) id.typeAnnotation = t.tsTypeAnnotation(annotation)
  } else {
    const named = invent(prefixed('get', variable.name), {
      fallback: prefixed('compute', variable.name),
    })
    const declaration = declareFunction(named, getter as t.Function)
    if (annotation) declaration.returnType = t.tsTypeAnnotation(annotation)
    statements.unshift(inherit(declaration, node))
    declarator.init = expression`${named}()`
  }

  if (isCallback(setter)) {
    const named = invent(prefixed('set', variable.name), {
      fallback: prefixed('change', variable.name),
    })
    bodyOf(setter)
    const [parameter] = setter.params
    if (unit.source.isTyped && t.isIdentifier(parameter) && !parameter.typeAnnotation)
      parameter.typeAnnotation = t.tsTypeAnnotation(
        annotation ? clone(annotation) : t.tsTypeQuery(use(variable)),
      )
    statements.push(declareFunction(named, setter))
    variable.writer = () => (value) => expression`${named}(${value})`
  }
  unit.source.explain(
    node,
    'A computed is a plain expression, because the function runs again at each render.',
    'derived-values',
    'computed',
  )
  return statements
}

/** The function that works a computed out, made on first use. */
export function getterOf(unit: Unit, variable: Variable, tree: Tree): Variable {
  return unit.once(`getter ${variable.name}`, () => {
    const declarator = tree.declarator(variable)!
    const init = declarator.init!
    const callee = isCall(init) && init.arguments.length === 0 ? variableOf(init.callee) : undefined
    if (callee && tree.functionOf(callee)) return callee
    const getter = invent(prefixed('get', variable.name), {
      fallback: prefixed('compute', variable.name),
    })
    const declaration = statement`function ${getter}() { return ${init} }` as t.FunctionDeclaration
    if (variable.annotation) declaration.returnType = t.tsTypeAnnotation(clone(variable.annotation))
    declarator.init = expression`${getter}()`
    tree.insertBefore(tree.parent(declarator)!, at(declaration, declarator))
    return getter
  })
}

/** A computed that only gives the prop of its own name adds nothing to it. */
export function dropRenames(unit: Unit): void {
  const isRename = (node: t.Statement) =>
    variableOf(declaratorOf(node)?.id)?.role === 'derived' &&
    variableOf(declaratorOf(node)!.init)?.name === variableOf(declaratorOf(node)!.id)!.name
  for (const node of unit.body.filter(isRename)) {
    const { id, init } = declaratorOf(node)!
    unit.body = unit.body.filter((next) => next !== node)
    substitute(unit.block, variableOf(id), init!)
  }
}
