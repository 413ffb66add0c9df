import * as t from '@babel/types'
import { listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { needs, providedBy, shapes, type Shape } from '../../2-analyse/shape'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { Types } from '../../2-analyse/types/infer'
import { expression, keyNode, statement, tsType, withTypeArgument } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { prefixed, toPascal, uncapitalize } from '../../syntax/names'
import { isCallback, isHookCall, textOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, inherit } from '../../syntax/walk'
import type { Reader } from '../setup/declarations'
import { give } from './give'
import { keyOfHook } from './hook-calls'
import { receive } from './receive'

const contexts = listFact('context')
const pathOfContexts = (project: Project) =>
  project.freePath(
    `${project.home}contexts${project.extension}`,
    `${project.home}app-contexts${project.extension}`,
  )

/** The context that stands for an injection key: a string, or a constant that some file declares. */
export function contextFor(key: t.Node | undefined, source: Source) {
  const declared = source.declared(variableOf(key))
  const init = t.isVariableDeclaration(declared?.node)
    ? declared.node.declarations[0]!.init
    : undefined
  const label =
    textOf(key) ??
    textOf(init) ??
    declared?.name.replace(/(?<=.)_?(injection)?_?(key|symbol)$/i, '')
  if (!label) return undefined
  const name = `${toPascal(/^[A-Z_\d]+$/.test(label) ? label.toLowerCase().replaceAll('_', '-') : label).replace(/Context$/, '')}Context`
  contexts.add(source.project.facts, '', name)
  if (variableOf(key)) source.unneeded.add(variableOf(key)!)
  return contextNamed(name, source)
}

const contextNamed = (name: string, source: Source) => ({
  name,
  variable: source.imports.value(source.specifierOf(pathOfContexts(source.project)), name),
})

export const injectionReader =
  (unit: Unit): Reader =>
  (declarator, call, node) => {
    const { source } = unit
    const context = vueCall(call) === 'inject' ? contextFor(call.arguments[0], source) : undefined
    if (!context) return undefined
    const [, fallback, isFactory] = call.arguments
    const shape = shapes.get(source.project.facts, context.name)
    if (shape) declarator.id = receive(unit, context.name, shape, declarator.id as t.LVal)
    else if (!fallback)
      source.manual(
        call,
        'No given component provides this: render its context above, with plain values and setters in place of refs.',
        'provide-inject',
        'inject',
      )
    if (t.isIdentifier(declarator.id)) declarator.id.typeAnnotation = null

    const read = expression`${source.react('useContext')}(${context.variable})`
    const given =
      vueCall(fallback) === 'ref'
        ? (fallback as t.CallExpression).arguments[0]
        : isFactory && isCallback(fallback)
          ? expression`${fallback}()`
          : fallback
    if (!shape && vueCall(fallback) === 'ref')
      Object.assign(variableOf(declarator.id) ?? {}, { isRef: true, role: 'input' })
    const isPair = t.isArrayPattern(declarator.id) && shape?.kind !== 'group'
    declarator.init = given
      ? expression`${read} ?? ${isPair ? expression`[${given}, () => {}]` : given}`
      : source.allowsTypes
        ? t.tsNonNullExpression(read)
        : read
    source.explain(
      call,
      '`useContext` reads the value from the nearest provider above.',
      'provide-inject',
      'inject',
    )
    return [node]
  }

/** Takes each `provide` out of the body. The result wraps the markup in their contexts. */
export function readProvisions(unit: Unit): (markup: t.Expression) => t.Expression {
  const { source } = unit
  // Giving a value can add statements to the body.
  const provided = [...unit.body].flatMap((node) => {
    const call = expressionOf(node) as t.CallExpression
    const filled = isHookCall(call)
      ? providedBy.get(source.project.facts, keyOfHook(call, source) ?? '')
      : undefined
    if (filled) {
      const value = invent(uncapitalize(filled.replace(/Context$/, '')))
      unit.body[unit.body.indexOf(node)] = inherit(statement`const ${value} = ${call}`, node)
      return { node, context: contextNamed(filled, source), value: use(value) }
    }
    const context =
      vueCall(call) === 'provide' && call.arguments[1]
        ? contextFor(call.arguments[0], source)
        : undefined
    if (!context) return []
    source.explain(
      call,
      'A context gives its value to everything rendered inside it.',
      'provide-inject',
      'provide',
    )
    return { node, context, value: give(unit, context.name, call.arguments[1] as t.Expression) }
  })
  unit.body = unit.body.filter((node) => !provided.some((provision) => provision.node === node))
  return (markup) =>
    provided.reduceRight<t.Expression>(
      (inner, { node, context, value }) =>
        at(
          element(tagFor(context.variable), [attributeOf('value', value)], asChildren(inner)),
          node,
        ),
      markup,
    )
}

function typeOfShape(shape: Shape | undefined, needed: string[]): t.TSType {
  if (!shape) return t.tsAnyKeyword()
  if (shape.kind === 'function') return tsType`(...args: any[]) => any`
  const extrasOf = (name: string, field: Shape): [string, t.TSType][] =>
    field.kind !== 'value'
      ? []
      : [
          ...(field.isWritable && needed.includes(`set ${name}`)
            ? [
                [
                  prefixed('set', name),
                  tsType`(value: ${field.type.kinds.includes('string') ? t.tsAnyKeyword() : toAnnotation(field.type)}) => void`,
                ] as [string, t.TSType],
              ]
            : []),
          ...(needed.includes(`get ${name}`)
            ? [
                [prefixed('get', name), tsType`() => ${toAnnotation(field.type)}`] as [
                  string,
                  t.TSType,
                ],
              ]
            : []),
        ]
  if (shape.kind !== 'group') {
    const extras = extrasOf('', shape).map(([, type]) => type)
    return extras.length > 0
      ? t.tsTupleType([toAnnotation(shape.type), ...extras])
      : toAnnotation(shape.type)
  }
  if (shape.isList) return tsType`any[]`
  const members = Object.entries(shape.fields).flatMap(([name, field]) => [
    [name, typeOfShape(field, [])] as [string, t.TSType],
    ...extrasOf(name, field),
  ])
  return t.tsTypeLiteral(
    members.map(([name, type]) => t.tsPropertySignature(keyNode(name), t.tsTypeAnnotation(type))),
  )
}

/** One file for all the contexts, as providers and their users must import the same object. */
export function declareContexts(project: Project): Source | undefined {
  const { facts } = project
  const names = contexts.get(facts, '')
  if (names.length === 0) return undefined
  const source = new Source(project, pathOfContexts(project))
  source.program.body = names.map((name) => {
    const held = typeOfShape(shapes.get(facts, name), needs.get(facts, name))
    const type = t.isTSAnyKeyword(held) ? held : tsType`${held} | undefined`
    return statement`export const ${invent(name)} = ${withTypeArgument(expression`${source.react('createContext')}(undefined)`, type)}`
  })
  return source
}

/** `app.provide`, whose value is the same for as long as the app runs. */
export function provideAtRoot(
  key: t.Node | undefined,
  value: t.Expression,
  source: Source,
): ((markup: t.Expression) => t.Expression) | undefined {
  const context = contextFor(key, source)
  if (!context) return undefined
  shapes.set(source.project.facts, context.name, {
    kind: 'plain',
    type: new Types(new Tree(source.program), source).of(value),
  })
  return (markup) =>
    element(tagFor(context.variable), [attributeOf('value', value)], asChildren(markup))
}
