// Before: export const count = ref(0) at the top of a module, with the functions that change it.
// After: export const useCounterStore = create(() => ({ count: 0 })), and those functions calling setState.
import * as t from '@babel/types'
import { stemOf } from '../../1-read/project/paths'
import { componentName } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import { rootsRead, rootsWritten } from '../../2-analyse/footprint'
import { listBehind, waysOfChanging } from '../../2-analyse/places/changes'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { isProvider } from '../../3-transform/module/providers'
import { copyOnWrite } from '../../3-transform/mutations/copy-on-write'
import { normalizeWrites } from '../../3-transform/mutations/normalize'
import { readDeclarations } from '../../3-transform/setup/declarations'
import { flagEscapedRefs } from '../../3-transform/setup/escaped-refs'
import { unwrap } from '../../3-transform/setup/unwrap'
import { asOneUnit, fieldOfState } from '../../3-transform/sharing/outside'
import { statement } from '../../syntax/code'
import { isHookName, prefixed, toPascal } from '../../syntax/names'
import { declaratorOf, returnedBy, unexported } from '../../syntax/statements'
import { mark, use, variableOf, type Role, type Variable } from '../../syntax/variable'
import { at, contains, walk } from '../../syntax/walk'
import { throughStore } from './access'
import { emptyBundles, hoistBundledState } from './bundles'
import { moduleStores, ownNames, type SharedName } from './contract'
import {
  flagSnapshots,
  isState,
  openDeclaration,
  openDefaultExport,
  variableIn,
} from './declarations'
import { declareSelector, subscribe } from './parts'

function describe(variable: Variable, unit: Unit, survey: Survey): SharedName | undefined {
  const { tree, types } = survey
  const target = tree.functionOf(variable)
  if (variable.member) return { kind: 'object' }
  if (variable.role === 'derived')
    return {
      kind: 'computed',
      selector: prefixed('select', variable.name),
      viewOf: listBehind(variable, unit, survey)?.name,
      type: types.ofVariable(variable),
    }
  if (variable.role === 'state')
    return {
      kind: 'state',
      key: variable.name,
      isRef: variable.isRef!,
      type: types.ofVariable(variable),
      ways: waysOfChanging(use(variable), unit, survey),
    }
  if (!target) return undefined
  const writes = rootsWritten(target, tree, new PlaceFinder(unit, survey)).size > 0
  const isReader =
    !writes && !target.async && rootsRead(target, tree).size > 0 && returnedBy(target).some(Boolean)
  return {
    kind: 'function',
    name: variable.name,
    writes,
    isReader,
    accumulates: showsTwice(target, unit, tree).length > 0,
  }
}

export function declareModuleStore(source: Source): void {
  const { program, project, path } = source
  if (path === project.main) return
  openDefaultExport(source)
  hoistBundledState(source)
  if (!program.body.some(isState)) return
  emptyBundles(source)
  const names = new Map<Variable, string>()
  const first = program.body.find(isState)!
  const label = stemOf(path) === 'index' ? componentName(path) : stemOf(path)
  const hook = source.exported(
    path,
    `use${toPascal(label.replace(/^use(?=[A-Z-])|-?store$/gi, '')) || 'Shared'}Store`,
  )
  if (program.body.some((node) => variableIn(node)?.name === hook.name))
    hook.name = hook.name.replace(/Store$/, 'State')
  program.body = program.body.flatMap((node) =>
    isState(node) ? openDeclaration(node, source, names) : node,
  )
  const isOutsideHooks = (node: t.Statement) =>
    !t.isImportDeclaration(node) &&
    !isProvider(unexported(node)) &&
    !isHookName(variableIn(node)?.name) &&
    !(t.isExportDefaultDeclaration(node) && isHookName(stemOf(path)))

  asOneUnit(source, isOutsideHooks, (unit) => {
    readDeclarations(unit, [])
    // `export { count }` names what is no longer there.
    for (const node of unit.body)
      if (t.isExportNamedDeclaration(node))
        node.specifiers = node.specifiers.filter(
          (item) => !t.isExportSpecifier(item) || !names.has(variableOf(item.local)!),
        )
    unit.body = unit.body.filter(
      (node) => !t.isExportNamedDeclaration(node) || node.declaration || node.specifiers.length > 0,
    )
    unwrap(unit.block, 'script')
    // Its composables still read each ref through `.value`, and say what it holds.
    for (const node of program.body.filter(
      (next) => !contains(next, (inner) => inner === unit.node),
    ))
      walk(node, (next) => void (variableOf(next)?.isRef && mark(next, 'bareRef')))
    const survey = surveyOf(unit)
    for (const node of unit.body) {
      const variable = variableIn(node)
      const target = survey.tree.functionOf(variable)
      if (target) unit.shared.set(target, 'shared')
      if (target && !names.has(variable!)) names.set(variable!, variable!.name)
    }
    const described = [...names].flatMap(([variable, name]) =>
      [describe(variable, unit, survey) ?? []].flat().map((entry) => [name, entry] as const),
    )
    moduleStores.set(project.facts, path, { hook: hook.name, names: Object.fromEntries(described) })
    unit.body = unit.body.flatMap((node) => subscribe(node, hook, unit, survey))
    flagEscapedRefs(unit)
    flagSnapshots(unit, survey)
    normalizeWrites(unit)
    copyOnWrite(unit)

    const copied = surveyOf(unit)
    const withRole = (role: Role) =>
      unit.body.filter((node) => t.isVariableDeclaration(node) && variableIn(node)?.role === role)
    const states = withRole('state')
    const fields = states.map((node) =>
      fieldOfState(variableIn(node)!, declaratorOf(node)!.init!, node, source, survey),
    )
    for (const node of withRole('derived'))
      copied.tree.replace(node, declareSelector(node, hook, unit, copied))
    const store = at(
      statement`export const ${hook} = ${source.imports.value('zustand', 'create')}(() => (${t.objectExpression(fields)}))`,
      first,
    )
    unit.body = unit.body.flatMap((node) =>
      node === states.at(-1) ? mark(store, 'blankBefore') : states.includes(node) ? [] : node,
    )
    const keys = new Map(
      [...names.keys()]
        .filter(({ role }) => role)
        .map((variable) => [variable, { hook, path, shared: describe(variable, unit, survey)! }]),
    )
    throughStore(unit, keys)
  })
  for (const variable of names.keys())
    Object.assign(variable, { role: undefined, member: undefined })
  ownNames.set(source, names)
  source.explain(
    first,
    'React cannot follow a module’s variables, so state that components share is in a small Zustand store.',
    'zustand',
    'reactive',
  )
}
