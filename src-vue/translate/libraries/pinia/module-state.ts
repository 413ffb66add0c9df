// Reactive state at the top of a module is a store in all but name.
import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import { replaceThis } from '../../1-read/options/this'
import { fact } from '../../1-read/project/facts'
import { stemOf } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { declareFunction, expression, member, property, statement } from '../../syntax/code'
import { isHookName, toName, uncapitalize } from '../../syntax/names'
import { isCallback, keyOf, valueOf, variablesIn } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { bind, invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, inherit, walk } from '../../syntax/walk'
import { asStore, type Access } from './members'

/** How the module's users reach each name that went into the slice. */
const moved = fact<Record<string, 'ref' | 'value' | 'object'>>('module state')

const inner = (node: t.Statement): t.Statement =>
  t.isExportNamedDeclaration(node) && node.declaration ? inherit(node.declaration, node) : node
const peek = (node: t.Statement): t.Node =>
  t.isExportNamedDeclaration(node) ? (node.declaration ?? node) : node

/** The fields and methods of `reactive({ ... })` as declarations of their own. */
function spread(owner: Variable, object: t.ObjectExpression): t.Statement[] {
  const parts = new Map<string, t.Expression>()
  owner.member = (key) => parts.get(key) && t.cloneNode(parts.get(key)!)
  return (object.properties as t.ObjectProperty[]).map((item) => {
    const [key, value] = [keyOf(item)!, valueOf(item)]
    const variable: Variable = { name: toName(key) }
    parts.set(key, isCallback(value) ? use(variable) : member(variable, 'value'))
    if (isCallback(value)) replaceThis(value, owner)
    return inherit(
      isCallback(value)
        ? declareFunction(variable, value)
        : statement`const ${variable} = ${vueFunction('ref')}(${value})`,
      item,
    )
  })
}

/** Gathers the module's state, and the functions that use it, into a `defineStore`. */
export function gatherModuleState(source: Source): void {
  const { program, project, path } = source
  const makerOf = (node: t.Statement) => vueCall(declaratorOf(peek(node))?.init) ?? ''
  const taken = new Set(
    program.body.filter(
      (node) =>
        /^(ref|shallowRef|reactive|computed)$/.test(makerOf(node)) &&
        variablesOf(peek(node)).length === 1,
    ),
  )
  if (taken.size === 0 || path === project.main) return
  for (let size = -1; size !== taken.size;) {
    size = taken.size
    const names = new Set([...taken].flatMap((node) => variablesOf(peek(node))))
    for (const node of program.body) {
      const [variable] = variablesOf(peek(node))
      const isFunction =
        t.isFunctionDeclaration(peek(node)) || isCallback(declaratorOf(peek(node))?.init)
      if (
        isFunction &&
        !isHookName(variable?.name) &&
        variablesIn(node).some((next) => names.has(next))
      )
        taken.add(node)
    }
  }
  const rest = program.body.filter(
    (node) => !taken.has(node) && !isHookName(variablesOf(peek(node))[0]?.name),
  )
  const names = new Set([...taken].flatMap((node) => variablesOf(peek(node))))
  if (rest.some((node) => contains(node, (next) => names.has(variableOf(next)!)))) return

  const kinds: Record<string, 'ref' | 'value' | 'object'> = {}
  const body = [...taken].flatMap((node) => {
    const [variable] = variablesOf(peek(node)) as [Variable]
    const [object] =
      (declaratorOf(peek(node))?.init as t.CallExpression | undefined)?.arguments ?? []
    const isObject =
      makerOf(node) === 'reactive' &&
      t.isObjectExpression(object) &&
      object.properties.every((item) => keyOf(item) && !t.isObjectMethod(item, { kind: 'get' }))
    kinds[variable.name] = isObject
      ? 'object'
      : /^(ref|shallowRef|computed)$/.test(makerOf(node))
        ? 'ref'
        : 'value'
    return isObject ? spread(variable, object) : inner(node)
  })
  const block = expandMembers(t.blockStatement(body))
  const returned = t.objectExpression(
    body.flatMap(variablesOf).map((variable) => property(variable.name, variable)),
  )
  const id = t.stringLiteral(uncapitalize(stemOf(path).replace(/^use(?=[A-Z])/, '')))
  const last = [...taken].at(-1)!
  const store = at(
    statement`const ${invent('module')} = ${at(expression`${vueFunction('defineStore')}(${id}, () => { ${block.body}; return ${returned} })`, last)}`,
    last,
  )
  const position = program.body.findLastIndex((node) => taken.has(node))
  program.body = program.body.flatMap((node, index) =>
    index === position ? store : taken.has(node) ? [] : node,
  )

  // The module's own composables use the slice as any other file would.
  const outside = new Map(
    [...names].map((variable) => [
      variable,
      { name: variable.name, imported: { source: `./${stemOf(path)}`, name: variable.name } },
    ]),
  )
  for (const node of program.body.filter((next) => next !== store)) {
    walk(
      node,
      (next) =>
        void (outside.has(variableOf(next)!) && bind(next, outside.get(variableOf(next)!)!)),
    )
  }
  moved.set(project.facts, path, kinds)
  source.explain(
    last,
    'State that several components share is a Redux slice, as React cannot follow a module’s variables.',
    'pinia-and-redux',
    'reactive',
  )
}

/** Makes the imports of such state read from its slice. */
export function useModuleState(unit: Unit, imports: Variable[], access: Access): void {
  const { source } = unit
  for (const variable of imports.filter(({ imported }) => imported)) {
    const found = source.declared(variable)
    const kind = found && moved.get(source.project.facts, found.path)?.[found.name]
    if (!found || !kind) continue
    const bundle = unit.once(`module ${found.path}`, () => {
      const made = invent(toName(stemOf(found.path)))
      asStore(made, { path: found.path, key: `${found.path}#module` }, access)
      return made
    })
    source.unneeded.add(variable)
    if (kind === 'object') variable.member = bundle.member
    else
      Object.assign(variable, {
        isRef: kind === 'ref',
        alias: () => bundle.member!(found.name, unit.node) ?? t.identifier(variable.name),
      })
  }
}

export const isModuleState = (source: Source, path: string, name: string): boolean =>
  moved.get(source.project.facts, path)?.[name] !== undefined
