// Before: import { count } from './counter', and count.value
// After: const count = useCounterStore((state) => state.count), or getState() where nothing renders.
import * as t from '@babel/types'
import { Follower } from '../../1-read/project/follow'
import { stemOf } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { copyOnWrite } from '../../3-transform/mutations/copy-on-write'
import { normalizeWrites } from '../../3-transform/mutations/normalize'
import type { Reader } from '../../3-transform/setup/declarations'
import { flagEscapedRefs } from '../../3-transform/setup/escaped-refs'
import { unwrap } from '../../3-transform/setup/unwrap'
import { asOneUnit } from '../../3-transform/sharing/outside'
import { expression, member, statement } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { keyOf, optionOf, variablesIn, type Member } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { isPrimitive, type Type } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains } from '../../syntax/walk'
import { currentValue, setting, throughStore, type Holding } from './access'
import {
  bundleOf,
  ownNames,
  sharedBy,
  usedWhole,
  type ModuleStore,
  type Shared,
  type SharedName,
} from './contract'

/** Makes each use of a shared name in a unit go through its store. It gives the values that were used. */
function connect(unit: Unit, renders: boolean): Map<Variable, Holding> {
  const { source } = unit
  const holdings = new Map<Variable, Holding>()
  const siblings = (path: string) =>
    [...holdings].filter(([, holding]) => holding.path === path).map(([variable]) => variable)

  function valueFor({ path, name, store }: Shared, place: t.Node): Variable {
    return unit.once(`shared ${path} ${name}`, () => {
      const shared = store.names[name] as SharedName & { type: Type }
      const holding = { hook: source.exported(path, store.hook), path, shared }
      const variable = invent(toName(name.split('.').at(-1)!), {
        role: 'input',
        type: shared.type,
        fallback: toName(`${stemOf(path)}-${name}`),
      })
      variable.foreign = { changes: () => siblings(path).filter((other) => other !== variable) }
      variable.latest = () => currentValue(holding, source)
      if (shared.kind === 'state')
        Object.assign(variable, {
          ways: shared.ways,
          writer: () => (value: t.Expression) => setting(holding, value),
        })
      const list = shared.kind === 'computed' ? shared.viewOf : undefined
      if (list && store.names[list])
        variable.viewOf = () => use(valueFor({ path, name: list, store }, place))
      variable.isOptional = true
      holdings.set(variable, holding)
      if (renders)
        unit.declare(at(statement`const ${variable} = ${selection(holding, source)}`, place))
      return variable
    })
  }

  function functionFor(variable: Variable, { path, name, store }: Shared): Variable {
    const shared = store.names[name] as SharedName & { kind: 'function' }
    if (!renders) return variable
    variable.foreign = {
      changes: () => (shared.writes ? siblings(path) : []),
      accumulates: shared.accumulates,
    }
    // What the function reads is out of sight here, so any change renders.
    if (shared.isReader)
      unit.once(
        `all ${path}`,
        () => (unit.declare(statement`${source.exported(path, store.hook)}()`), variable),
      )
    return variable
  }

  /** A function that is reached through a bundle. What it reads and changes is out of sight. */
  function bundledFunction(read: t.Expression, path: string, store: ModuleStore): t.Expression {
    if (!renders) return read
    return use(
      unit.once(`bundled ${path} ${keyOf((read as Member).object)} ${keyOf(read)}`, () => {
        const variable = invent(toName(keyOf(read)!), {
          foreign: { changes: () => siblings(path), accumulates: true },
        })
        unit.once(
          `all ${path}`,
          () => (unit.declare(statement`${source.exported(path, store.hook)}()`), variable),
        )
        unit.declare(statement`const ${variable} = ${read}`)
        return variable
      }),
    )
  }

  function openBundle(
    variable: Variable,
    { path, store, keys }: NonNullable<ReturnType<typeof bundleOf>>,
  ): void {
    const { node } = source.declared(variable)!
    const rest = () =>
      source.imports.value(variable.imported!.source, variable.imported!.name, variable.name)
    source.unneeded.add(variable)
    variable.member = (key) => {
      if (keys.has(key)) {
        const part = invent(key)
        open(part, { path, store, name: keys.get(key)! })
        return use(part)
      }
      const value = new Follower(source.project).value({
        path,
        node: optionOf(declaratorOf(node)?.init ?? node, key),
      })?.node
      const read = member(rest(), key)
      if (t.isFunction(value)) return bundledFunction(read, path, store)
      return use(
        invent(key, {
          whole: () => read,
          member: (inner) =>
            t.isFunction(optionOf(value, inner))
              ? bundledFunction(member(read, inner), path, store)
              : member(read, inner),
        }),
      )
    }
  }

  function open(variable: Variable, found: Shared): void {
    const shared = found.store.names[found.name]!
    if (shared.kind !== 'function') source.unneeded.add(variable)
    if (shared.kind === 'function') variable.alias = () => use(functionFor(variable, found))
    else if (shared.kind !== 'object')
      Object.assign(variable, {
        isRef: shared.kind === 'computed' || shared.isRef,
        alias: () => use(valueFor(found, unit.node)),
      })
    else {
      variable.whole = () => void usedWhole.add(source.project.facts, found.path, found.name)
      variable.member = (key, place) => {
        const part = { ...found, name: `${found.name}.${key}` }
        const entry = found.store.names[part.name]
        return (
          entry &&
          use(
            entry.kind === 'function'
              ? functionFor(ownOrImported(entry.name, part, source), part)
              : valueFor(part, place),
          )
        )
      }
    }
  }

  for (const variable of variablesIn(source.program)) {
    const [found, bundle] = [sharedBy(variable, source), bundleOf(variable, source)]
    if (found) open(variable, found)
    else if (bundle && !variable.fallback) openBundle(variable, bundle)
  }
  return holdings
}

const ownOrImported = (name: string, { path, name: full }: Shared, source: Source): Variable =>
  [...(ownNames.get(source) ?? [])].find(([, own]) => path === source.path && own === full)?.[0] ??
  source.exported(path, name)

function selection({ hook, path, shared }: Holding, source: Source): t.Expression {
  const state = invent('state')
  if (shared.kind !== 'computed')
    return expression`${hook}((${state}) => ${member(state, (shared as { key: string }).key)})`
  const selector = source.exported(path, shared.selector)
  // A selector that makes a new object would never settle.
  return isPrimitive(shared.type)
    ? expression`${hook}(${selector})`
    : expression`${selector}(${hook}())`
}

export function sharedReader(unit: Unit): Reader {
  connect(unit, true)
  return () => undefined
}

/** What is left of a module once its composables are hooks. */
export function connectOutside(source: Source): void {
  const isValue = (node: t.Node) => {
    const found = variableOf(node)?.imported && sharedBy(variableOf(node)!, source)
    return found
      ? found.store.names[found.name]!.kind !== 'function'
      : variableOf(node) && !variableOf(node)!.fallback && bundleOf(variableOf(node)!, source)
  }
  const isTaken = (node: t.Statement) => !t.isImportDeclaration(node) && contains(node, isValue)
  if (!source.program.body.some(isTaken)) return
  asOneUnit(source, isTaken, (unit) => {
    const holdings = connect(unit, false)
    unwrap(unit.block, 'script')
    flagEscapedRefs(unit)
    normalizeWrites(unit)
    copyOnWrite(unit)
    throughStore(unit, holdings)
  })
}
