// Before: the author's imports, some of Vue and of packages made for it.
// After: those that are still needed, pointed at the output, and a flagged stand-in for each that cannot load.
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { fact } from '../../1-read/project/facts'
import { withoutExtension } from '../../1-read/project/paths'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { isVuePackage, vueName } from '../../1-read/vue-names'
import { isHookName } from '../../syntax/names'
import { globalName, isCall, methodCall, type Call } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { findAll, rewrite, walk } from '../../syntax/walk'
import { askLibraries } from '../library'
import { declareStandIn, declareStandInType, withoutReactivity } from './missing'
import { adviceFor, isMadeForVue } from './packages'
import { ATTRIBUTES_OF, REACT_TYPES, replaceSimpleNames } from './simple-names'

/** The scripts whose extension changes, as they now hold JSX. */
export const renamedScripts = fact<string>('renamed')

function pointAtOutput(specifier: t.StringLiteral, source: Source): void {
  const { project } = source
  // vite-plugin-svgr takes the place of vite-svg-loader.
  if (specifier.value.endsWith('.svg?component')) {
    Object.assign(specifier, { value: specifier.value.replace(/\w+$/, 'react'), extra: undefined })
    source.isChanged = true
  }
  const isComponent = specifier.value.endsWith('.vue')
  if (!isComponent && !/\.[jt]s$/.test(specifier.value)) return
  const path = project.resolve(specifier.value, source.path)
  if (!isComponent && !(path && renamedScripts.get(project.facts, path))) return
  const hasRival =
    isComponent &&
    path &&
    ['.ts', '.js'].some((extension) => project.has(withoutExtension(path) + extension))
  Object.assign(specifier, {
    value: withoutExtension(specifier.value) + (hasRival ? `.${project.language}x` : ''),
    extra: undefined,
  })
  source.isChanged = true
}

export function pointImportsAtOutput(source: Source): void {
  walk(source.program, (node) => {
    const isDynamic = isCall(node) && t.isImport(node.callee)
    const specifier = 'source' in node ? node.source : isDynamic ? node.arguments[0] : undefined
    if (t.isStringLiteral(specifier)) pointAtOutput(specifier, source)
    // `import(`./${name}.vue`)` and `import.meta.glob('./*.vue')` need the extension that the files now have.
    const pattern =
      isDynamic || /^glob(Eager)?$/.test(methodCall(node)?.name ?? '')
        ? (node as Call).arguments[0]
        : undefined
    const ending = `.${source.project.language}x`
    const last = t.isTemplateLiteral(pattern) ? pattern.quasis.at(-1)!.value : undefined
    if (last?.raw.endsWith('.vue')) last.raw = last.cooked = last.raw.replace(/\.vue$/, ending)
    if (t.isStringLiteral(pattern) && pattern.value.endsWith('.vue'))
      Object.assign(pattern, { value: pattern.value.replace(/\.vue$/, ending), extra: undefined })
  })
}

function checkLocalImport(
  variable: Variable,
  place: t.Node,
  isType: boolean,
  source: Source,
): void {
  const { source: from } = variable.imported!
  if (askLibraries(source, (library) => library.flagImport?.(variable, place, source))) return
  const maker = makerOf(source.declared(variable))
  if (/^(ref|shallowRef|reactive|computed)$/.test(maker))
    source.manual(
      place,
      `\`${variable.name}\` is reactive state outside any component, which React cannot follow: move it into a store or a context.`,
      'zustand',
      maker,
    )
  const mayBeScript =
    !/\.(?![jt]sx?$)\w+(\?.*)?$/.test(from) || /\.(service|store|api|utils?)$/.test(from)
  if (
    !isType &&
    !isHookName(variable.name) &&
    mayBeScript &&
    !from.includes('node_modules') &&
    !source.project.resolve(from, source.path)
  )
    source.manual(place, `\`${from}\` was not given: check that it holds nothing reactive.`)
}

function firstUses(program: t.Program): Map<unknown, t.Node> {
  const uses = new Map<unknown, t.Node>()
  walk(program, (node) => {
    if (t.isImportDeclaration(node)) return false
    const isTypeName = t.isTSTypeReference(node) || t.isTSExpressionWithTypeArguments(node)
    const key = variableOf(node) ?? (isTypeName ? referenceOf(node)?.name : undefined)
    if (key && (!uses.has(key) || t.isJSXIdentifier(node))) uses.set(key, node)
  })
  return uses
}

function flagVueNames(source: Source): void {
  let isFound = false
  walk(source.program, (node) => {
    const name = vueName(node)
    isFound ||= name !== undefined
    if (name)
      source.manual(
        node,
        `\`${name}\` is not translated here. ${adviceFor(name).advice}`,
        adviceFor(name).lesson,
        name,
      )
    return node.type !== 'ImportDeclaration'
  })
  if (isFound) rewrite(source.program, withoutReactivity)
}

export function settleImports(source: Source): void {
  const { program, project } = source
  replaceSimpleNames(source)
  flagVueNames(source)
  const uses = firstUses(program)
  const cannotLoad = (from: string) =>
    !project.isLocal(from) && (isVuePackage(from) || isMadeForVue(from))
  const lostTypes: string[] = []

  program.body = program.body.filter((node) => {
    // An injection key that a context has replaced.
    const key =
      globalName((declaratorOf(node)?.init as Call | undefined)?.callee) === 'Symbol'
        ? variablesOf(node)[0]
        : undefined
    if (key && source.unneeded.has(key))
      return findAll(program, (next) => variableOf(next) === key).length > 1
    if (!t.isImportDeclaration(node)) return true
    const { value: from } = node.source
    if (cannotLoad(from)) {
      const isReplaced = (name: string) =>
        isVuePackage(from) && (REACT_TYPES[name] ?? ATTRIBUTES_OF.test(name))
      for (const { local } of node.specifiers)
        if (!uses.has(variableOf(local)) && uses.has(local.name) && !isReplaced(local.name)) {
          lostTypes.push(local.name)
          source.manual(
            uses.get(local.name)!,
            `\`${local.name}\` is a type from \`${from}\`: use React’s, or your own.`,
            'typescript',
            local.name,
          )
        }
      source.isChanged = true
      return false
    }
    const hadNames = node.specifiers.length > 0
    node.specifiers = node.specifiers.filter(({ local }) => {
      const variable = variableOf(local)!
      const first = uses.get(variable) ?? uses.get(local.name)
      if (!first && source.unneeded.has(variable)) return !(source.isChanged = true)
      if (variable.imported && project.isLocal(from))
        checkLocalImport(variable, first ?? local, !uses.has(variable), source)
      // A library may have found that what it names is gone.
      return variable.imported?.source === undefined || !cannotLoad(variable.imported.source)
    })
    return !hadNames || node.specifiers.length > 0
  })

  for (const name of source.allowsTypes ? lostTypes : []) declareStandInType(source, name)
  for (const [variable, node] of uses) {
    const { imported, name } = variable as Variable
    if (!imported || !cannotLoad(imported.source)) continue
    const label = /^(default|\*)$/.test(imported.name) ? name : imported.name
    const isNoted =
      isVuePackage(imported.source) ||
      source.notes.some((note) => note.kind === 'manual' && note.name === label)
    if (!isNoted)
      source.manual(
        node,
        `\`${imported.source}\` is made for Vue, so \`${label}\` is a stand-in: replace it with a library for React.`,
        undefined,
        isHookName(label) ? label : imported.source,
      )
    source.imports.drop(variable as Variable)
    declareStandIn(
      source,
      variable as Variable,
      label,
      t.isJSXIdentifier(node) || (/^[A-Z][a-z]/.test(name) && /icon/i.test(imported.source)),
    )
  }
  pointImportsAtOutput(source)
}
