// Before: import { ElButton } from 'element-plus', or one of Vue's functions that found no translation.
// After: const ElButton = placeholder('ElButton'), so that the app builds, starts and can be finished piece by piece.
import * as t from '@babel/types'
import { listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { expression, statement } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { isCall, isCallback, resultOf } from '../../syntax/nodes'
import { NULL } from '../../syntax/type'
import { invent, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'

const standIns = listFact('stand-in')

const STAND_INS = {
  placeholder: `
/** Stands in for a component that is still to be ported. It shows its name and its content. */
export function placeholder(name: string) {
  return function Placeholder(props: { [prop: string]: unknown }) {
    const content = Object.entries(props).filter(
      ([key, value]) => isValidElement(value) || (key === 'children' && typeof value !== 'function'),
    )
    return (
      <span data-placeholder={name} style={{ display: 'inline-block', outline: '1px dashed gray', padding: 2 }}>
        <small style={{ opacity: 0.6 }}>{name}</small>{' '}
        {content.map(([key, value]) => <Fragment key={key}>{value as ReactNode}</Fragment>)}
      </span>
    )
  }
}`,
  missing: `
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Missing = any

const warned = new Set<string>()

/** Stands in for a function or an object that is still to be ported. It can be called or read, and warns once. */
export function missing(name: string): Missing {
  const standIn: Missing = new Proxy(function () {}, {
    apply() {
      if (!warned.has(name)) console.warn(\`\${name} is still to be ported: see its TODO.\`)
      warned.add(name)
      return standIn
    },
    construct: () => standIn,
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => ''
      if (key === Symbol.iterator) return () => [].values()
      if (key === 'length') return 0
      if (key === 'then' || key === '$$typeof' || typeof key === 'symbol') return undefined
      return key === 'prototype' ? target.prototype : standIn
    },
    set: () => true,
  })
  return standIn
}`,
}

const pathOfStandIns = (project: Project): string =>
  project.freePath(`${project.home}unported${project.extension}x`)

function standIn(source: Source, kind: keyof typeof STAND_INS): Variable {
  standIns.add(source.project.facts, '', kind)
  return source.exported(pathOfStandIns(source.project), kind)
}

/** Declares a name at the top of the file as something that does no harm. */
export function declareStandIn(
  source: Source,
  variable: Variable,
  label: string,
  isComponent: boolean,
  place: { loc?: t.SourceLocation | null } = {},
): void {
  const { body } = source.program
  const declaration = statement`const ${variable} = ${standIn(source, isComponent ? 'placeholder' : 'missing')}(${t.stringLiteral(label)})`
  body.splice(
    body.findLastIndex((node) => t.isImportDeclaration(node)) + 1,
    0,
    at(declaration, place),
  )
  source.isChanged = true
}

export function declareStandInType(source: Source, name: string): void {
  standIn(source, 'missing')
  const type = source.imports.type(source.specifierOf(pathOfStandIns(source.project)), 'Missing')
  const { body } = source.program
  body.splice(
    body.findLastIndex((node) => t.isImportDeclaration(node)) + 1,
    0,
    t.tsTypeAliasDeclaration(t.identifier(name), null, type),
  )
}

const declared = new WeakMap<Source, Map<string, Variable>>()

/** The stand-in for a name that nothing declares. */
export function standInFor(source: Source, name: string, isComponent: boolean): Variable {
  const known = declared.get(source) ?? declared.set(source, new Map()).get(source)!
  if (!known.has(name)) {
    known.set(name, invent(t.isValidIdentifier(name) ? name : 'unported'))
    declareStandIn(source, known.get(name)!, name, isComponent)
  }
  return known.get(name)!
}

/** Reactive values that could not become state still hold their data. */
export function withoutReactivity(node: t.Node): t.Node | undefined {
  const name = vueCall(node) ?? ''
  const [first = expression`undefined`] = isCall(node) ? node.arguments : []
  if (/^(ref|shallowRef)$/.test(name)) return expression`{ value: ${first} }`
  if (/^(reactive|shallowReactive|readonly|toRaw)$/.test(name)) return first
  if (name === 'nextTick')
    return expression`new Promise(requestAnimationFrame).then(${isCall(node) ? node.arguments : []})`
  return name === 'computed' && isCallback(first) && t.isArrowFunctionExpression(first)
    ? expression`{ get value() { return ${resultOf(first) ?? expression`${first}()`} } }`
    : undefined
}

export function declareStandIns(project: Project): Source | undefined {
  const kinds = standIns.get(project.facts, '') as (keyof typeof STAND_INS)[]
  if (kinds.length === 0) return undefined
  const head = kinds.includes('placeholder')
    ? `import { Fragment, isValidElement, type ReactNode } from 'react'\n`
    : ''
  return generatedSource(
    project,
    pathOfStandIns(project),
    head +
      kinds
        .toSorted()
        .map((kind) => STAND_INS[kind])
        .join('\n'),
  )
}

/** A name that the author never declared, which Vue reads as `undefined`. */
export function absentName(source: Source, name: string, place: t.Node, message: string): Variable {
  const known = declared.get(source) ?? declared.set(source, new Map()).get(source)!
  if (!known.has(name)) {
    const { body } = source.program
    known.set(name, invent(toName(name), { type: NULL }))
    const declaration = statement`const ${known.get(name)!} = undefined`
    body.splice(
      body.findLastIndex((node) => t.isImportDeclaration(node)) + 1,
      0,
      t.addComment(
        declaration,
        'leading',
        ' The Vue code reads this, and never declares it.',
        true,
      ),
    )
    source.explain(place, message)
  }
  return known.get(name)!
}
