// Before: export default { data, methods }, and mixins: [counting] in a component.
// After: a composable that returns its members, and a call of it. What it reads from its host is passed in.
import * as t from '@babel/types'
import { expression, member, property, statement, unknownMember } from '../../syntax/code'
import { prefixed, toName } from '../../syntax/names'
import { isCall, isCallback, isMember, keyOf, optionOf } from '../../syntax/nodes'
import { declaratorOf, returnedBy, unexported, variablesOf } from '../../syntax/statements'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, findAll, inherit } from '../../syntax/walk'
import { expandMembers } from '../bundles'
import type { Component } from '../component/component'
import { declareRuntimeEmits } from '../component/emits'
import { declareRuntimeProps } from '../component/props'
import { importGlobal } from '../project/app-setup'
import { fact, listFact } from '../project/facts'
import { isScript, stemOf } from '../project/paths'
import type { Source } from '../project/source'
import { vueFunction } from '../vue-names'
import { Members } from './members'
import { optionsOf, readHooks, readInjections, readWatch } from './option-readers'
import { valueOfRef } from './this'

interface Mixin {
  hook: string
  /** Its members, and whether each is a ref. */
  members: Record<string, boolean>
  /** What it reads from the component that it is mixed into. */
  needs: string[]
  /** Its members that its own code uses, which a host cannot override. */
  used: string[]
}

const mixins = fact<Mixin>('mixin')
/** The exports that some component lists among its mixins, by file. */
const mixedIn = listFact('mixed in')

const OWN_OPTIONS = /^(name|props|emits|data|computed|methods|watch|inject)$/

function toComposable(
  options: t.ObjectExpression,
  hook: Variable,
  key: string,
  source: Source,
): t.FunctionDeclaration {
  const needs = new Map<string, Variable>()
  const assigned = new Set(
    findAll(options, t.isAssignmentExpression)
      .map((node) => (node as t.AssignmentExpression).left)
      .filter((left) => isMember(left) && t.isThisExpression(left.object))
      .map(keyOf),
  )
  const used = findAll(
    options,
    (node) => isMember(node) && t.isThisExpression(node.object),
  ).flatMap((node) => keyOf(node) ?? [])
  const members: Members = new Members(source, (name, place) => {
    if (name === '$nextTick') return use(vueFunction('nextTick'))
    if (/^\$router?$/.test(name))
      return expression`${vueFunction(prefixed('use', name.slice(1)))}()`
    for (const library of source.project.libraries) {
      const given = library.mixinMember?.(name, source)
      if (given) return at(given, place)
    }
    const global = importGlobal(source, 'property', name)?.variable
    if (global) return use(global)
    if (name.startsWith('$')) {
      source.manual(
        place,
        `A hook has no \`this.${name}\`: pass it what it needs.`,
        'composables',
        name,
      )
      return unknownMember(name)
    }
    if (!needs.has(name)) needs.set(name, { name: toName(name) })
    return valueOfRef(needs.get(name)!)
  })
  const option = (name: string) => optionOf(options, name)
  readInjections(option('inject'), members)
  members.readState(option('data'))
  members.readComputed(option('computed'))
  members.readMethods(option('methods'))
  for (const name of assigned)
    if (name && !members.variables.has(name))
      members.body.unshift(
        statement`const ${members.declare(name, true)} = ${vueFunction('ref')}()`,
      )
  readWatch(option('watch'), members)
  readHooks(options, members, source, (name) => OWN_OPTIONS.test(name))

  const { body } = expandMembers(t.blockStatement(members.body))
  const entries = (variables: Map<string, Variable>) =>
    [...variables].map(([name, variable]) => property(name, variable))
  mixins.set(source.project.facts, key, {
    hook: hook.name,
    members: Object.fromEntries(
      [...members.variables].map(([name, variable]) => [name, members.isRef(variable)]),
    ),
    needs: [...needs.keys()],
    used,
  })
  source.explain(
    options,
    'A mixin is a custom hook. What it read from its component is passed in.',
    'composables',
    'mixins',
  )
  const parameters = needs.size > 0 ? [t.objectPattern(entries(needs))] : []
  return at(
    statement`function ${hook}(${parameters}) { ${body}; return ${t.objectExpression(entries(members.variables))} }`,
    options,
  ) as t.FunctionDeclaration
}

/** Rewrites the mixins that a script declares. */
export function readMixinModule(source: Source): void {
  const { program, project, path } = source
  for (const name of mixedIn.get(project.facts, path)) {
    const node = program.body.find((next) =>
      name === 'default'
        ? t.isExportDefaultDeclaration(next)
        : variablesOf(unexported(next) ?? next)[0]?.name === name,
    )
    const options =
      node && optionsOf(declaratorOf(unexported(node) ?? undefined)?.init ?? unexported(node)!)
    if (!node || !options) continue
    const label =
      (name === 'default' ? stemOf(path) : name).replace(/[-.]?mixins?$/i, '') || 'mixin'
    const hook = source.exported(path, prefixed('use', label))
    const declaration = t.exportNamedDeclaration(
      toComposable(options, hook, `${path}#${name}`, source),
    )
    const isOldExport = (next: t.Statement) =>
      t.isExportDefaultDeclaration(next) && t.isIdentifier(next.declaration, { name })
    program.body = program.body.flatMap((next) =>
      next === node ? inherit(declaration, node) : isOldExport(next) ? [] : next,
    )
    source.isChanged = true
  }
}

/** Declares the props of a component's mixins. `declare` then calls their hooks. */
export function readMixins(
  component: Component,
  options: t.ObjectExpression,
): { isOpen: boolean; declare(members: Members): void } {
  const { source } = component
  const { facts } = source.project
  const listed = optionOf(options, 'mixins')
  const given = [
    optionOf(options, 'extends') ?? [],
    t.isArrayExpression(listed) ? listed.elements : (listed ?? []),
  ].flat()
  const found = given.map((node) => {
    const declared = variableOf(node)?.imported && source.declared(variableOf(node))
    if (!declared || !isScript(declared.path)) return undefined
    mixedIn.add(facts, declared.path, declared.name)
    const mixin = mixins.get(facts, `${declared.path}#${declared.name}`)
    const theirs = declaratorOf(declared.node)?.init ?? declared.node
    const literal = isCall(theirs) ? theirs.arguments[0] : theirs
    if (optionOf(literal, 'props'))
      declareRuntimeProps(component, clone(optionOf(literal, 'props')!))
    if (optionOf(literal, 'emits'))
      declareRuntimeEmits(component, clone(optionOf(literal, 'emits')!))
    return mixin && { node: node!, path: declared.path, ...mixin }
  })
  const isOpen = found.includes(undefined)
  const data = optionOf(options, 'data')
  const own = [
    isCallback(data) ? returnedBy(data)[0] : undefined,
    optionOf(options, 'computed'),
    optionOf(options, 'methods'),
  ].flatMap((object) => (t.isObjectExpression(object) ? object.properties.map(keyOf) : []))

  function declare(members: Members): void {
    for (const mixin of isOpen ? [] : found.flatMap((next) => next ?? [])) {
      const overridden = own.find(
        (name) => name && name in mixin.members && mixin.used.includes(name),
      )
      if (overridden)
        source.manual(
          mixin.node,
          `This component has its own \`${overridden}\`, which the mixin used too. The hook keeps to its own: pass this one in.`,
          'composables',
          'mixins',
        )
      const taken = Object.entries(mixin.members).filter(
        ([name]) =>
          !own.includes(name) &&
          new RegExp(`\\b${toName(name)}\\b`).test(source.project.files[source.path]!),
      )
      const pattern = t.objectPattern(
        taken.map(([name, isRef]) => property(name, members.declare(name, isRef))),
      )
      const getters = mixin.needs.map((name) =>
        property(name, expression`() => ${at(member(members.instance, name), mixin.node)}`),
      )
      const call = expression`${source.exported(mixin.path, mixin.hook)}(${getters.length > 0 ? [t.objectExpression(getters)] : []})`
      members.body.push(
        at(
          taken.length > 0 ? statement`const ${pattern} = ${call}` : statement`${call}`,
          mixin.node,
        ),
      )
      source.unneeded.add(variableOf(mixin.node)!)
    }
  }
  return { isOpen, declare }
}
