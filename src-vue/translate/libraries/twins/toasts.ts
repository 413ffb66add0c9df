// Before: const toast = useToast() from vue-toastification, or `toast` from vue3-toastify, and their plugins.
// After: `toast` from react-toastify, and its container beside the app.
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { isScript } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { packageOf } from '../../3-transform/module/packages'
import { annotate, member, namedType } from '../../syntax/code'
import { asChildren, attributeOf, element, fragment, tagFor } from '../../syntax/jsx'
import {
  annotationOf,
  isCall,
  isMember,
  keyOf,
  methodCall,
  optionOf,
  valueOf,
} from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { findAll, rewrite, walk } from '../../syntax/walk'
import { takeInstallation, type Wrapper } from './plugins'
import { convertOptions } from './toast-options'

const PACKAGES = ['vue-toastification', 'vue3-toastify']

const METHODS: Record<string, string> = { clear: 'dismiss', clearAll: 'dismiss', remove: 'dismiss' }

const nameOf = (node: t.Node | undefined): string => {
  const imported = variableOf(node)?.imported
  return imported && PACKAGES.includes(packageOf(imported.source)) ? imported.name : ''
}

const usedPackage = ({ files }: Project): string | undefined =>
  PACKAGES.find((name) =>
    Object.entries(files).some(
      ([path, text]) => (isScript(path) || path.endsWith('.vue')) && text.includes(name),
    ),
  )

/** `{ component: Notice, props }` is `<Notice {...props} />`. */
function contentFor(node: t.Node, source: Source): t.Node {
  const component = variableOf(optionOf(node, 'component') ?? node)
  if (!component || !source.declared(component)?.path.endsWith('.vue') || !component.imported)
    return node
  if (
    optionOf(node, 'listeners') ||
    source.project.files[source.declared(component)!.path]!.includes('close-toast')
  )
    source.manual(
      node,
      'A toast’s component now gets callback props, and closes itself by calling `closeToast`.',
      'component-libraries',
      'vue-toastification',
    )
  const props = optionOf(node, 'props')
  const isListed =
    t.isObjectExpression(props) &&
    props.properties.every((item) => t.isObjectProperty(item) && keyOf(item))
  if (isScript(source.path)) source.useJsx()
  return element(
    tagFor(component),
    isListed
      ? props.properties.map((item) => attributeOf(keyOf(item)!, valueOf(item as t.ObjectProperty)))
      : props
        ? [t.jsxSpreadAttribute(props)]
        : [],
    [],
  )
}

export function translateToasts(source: Source): void {
  const { program } = source
  const imports = program.body
    .filter((node) => t.isImportDeclaration(node))
    .filter((node) => PACKAGES.includes(packageOf(node.source.value)))
  if (imports.length === 0) return
  const toast = source.imports.value('react-toastify', 'toast')
  const names = imports.flatMap(variablesOf).map(({ name }) => name)
  const isOwnType = (type: t.Node | undefined) =>
    t.isTSType(type) && names.includes(referenceOf(type)?.name ?? '')
  const typed: t.ObjectExpression[] = []
  const held = new Set<Variable | undefined>()
  const isToast = (node: t.Node | undefined) =>
    variableOf(node) === toast || held.has(variableOf(node) ?? invent(''))
  const isMade = (node: t.Node | null | undefined) =>
    isCall(node) && nameOf(node.callee) === 'useToast'

  // A name that a template may use stays, as another name for the import.
  const becomeToast = (variable: Variable) =>
    held.add(Object.assign(variable, { alias: () => use(toast) }))
  for (const variable of imports.flatMap(variablesOf))
    if (variable.imported!.name === 'toast') becomeToast(variable)
  walk(program, (node) => {
    if (t.isVariableDeclarator(node) && isOwnType(annotationOf(node.id))) {
      annotate(node.id, undefined)
      if (t.isObjectExpression(node.init)) {
        typed.push(node.init)
        node.init = t.tsAsExpression(node.init, namedType('const'))
      }
    }
    if (!t.isProgram(node) && !t.isBlockStatement(node)) return
    node.body = node.body.filter((next) => {
      const { id, init } = declaratorOf(next) ?? {}
      if (!isMade(init) || !variableOf(id)) return true
      becomeToast(variableOf(id)!)
      // The template's names are those that the script declares.
      return source.path.endsWith('.vue') && Boolean((declaratorOf(next)!.init = use(toast)))
    })
  })
  rewrite(program, (node, parent) => {
    if (
      (t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node)) &&
      isOwnType(node.typeAnnotation)
    )
      return t.isObjectExpression(node.expression) && t.isVariableDeclarator(parent)
        ? t.tsAsExpression(node.expression, namedType('const'))
        : node.expression
    const table = isMember(node)
      ? nameOf(node.object) ||
        (isMember(node.object) && isToast(node.object.object) ? keyOf(node.object) : '')
      : ''
    if (/^(POSITION|TYPE|THEME|TRANSITIONS)$/.test(table ?? ''))
      return t.stringLiteral(keyOf(node)!.toLowerCase().replaceAll('_', '-'))
    const isNamed =
      t.isImportSpecifier(parent) || (t.isVariableDeclarator(parent) && parent.id === node)
    return isMade(node) || (isToast(node) && !isNamed) ? use(toast) : undefined
  })

  for (const options of typed) convertOptions(options, source, new Tree(program))
  convertToastCalls(source)
  source.isChanged = true
  if (!source.project.main)
    source.manual(
      imports[0]!,
      'Toasts show only under a `<ToastContainer />`: render one near the top of the app.',
      'component-libraries',
      'vue-toastification',
    )
}

/** It is run again on a component, for the calls in its template and those made through `this`. */
export function convertToastCalls(source: Source): void {
  const { program, project } = source
  const isToast = (node: t.Node) => {
    const { source: from = '', name } = variableOf(node)?.imported ?? {}
    return (
      name === 'toast' &&
      (from === 'react-toastify' || (project.isLocal(from) && usedPackage(project) !== undefined))
    )
  }
  const calls = findAll(program, isCall).filter((call) =>
    isToast(methodCall(call)?.object ?? call.callee),
  )
  if (calls.length === 0) return
  const tree = new Tree(program)
  for (const call of calls) {
    const { object = call.callee, name = '' } = methodCall(call) ?? {}
    source.explain(
      call,
      '`toast` is imported from react-toastify, whose toasts have a look of their own.',
      'component-libraries',
      'vue-toastification',
    )
    if (Object.hasOwn(METHODS, name)) call.callee = member(object, METHODS[name]!)
    else if (
      name === 'updateDefaults' ||
      (name === 'update' &&
        (optionOf(call.arguments[1], 'content') ?? optionOf(call.arguments[1], 'options')))
    )
      source.manual(
        call,
        'react-toastify’s `update` takes `render` and the options in one object, and the defaults are props of the container.',
        'component-libraries',
        'vue-toastification',
      )
    else if (name !== 'dismiss' && call.arguments[0]) {
      call.arguments[0] = contentFor(call.arguments[0], source) as t.Expression
      convertOptions(call.arguments[name === 'promise' ? 2 : 1], source, tree)
    }
  }
}

/** Drops the `const toast = toast` that kept the name known until the template was read. */
export function dropToastNames(unit: Unit): void {
  walk(unit.block, (node) => {
    if (t.isBlockStatement(node))
      node.body = node.body.filter(
        (next) =>
          variableOf(declaratorOf(next)?.init)?.imported?.source !== 'react-toastify' ||
          !variableOf(declaratorOf(next)!.id)?.alias,
      )
  })
}

export function toastContainer(source: Source): Wrapper | undefined {
  const name = usedPackage(source.project)
  if (!name) return undefined
  const options = takeInstallation(name, source)?.options
  convertOptions(options, source, new Tree(source.program))
  const given = t.isObjectExpression(options)
    ? options.properties
    : options
      ? [t.spreadElement(options as t.Expression)]
      : []
  // Where the Vue library's defaults are not react-toastify's.
  const defaults = {
    closeOnClick: t.booleanLiteral(true),
    ...(name === 'vue-toastification' && {
      newestOnTop: t.booleanLiteral(true),
      theme: t.stringLiteral('colored'),
    }),
  }
  const attributes = [
    ...Object.entries(defaults).flatMap(([key, value]) =>
      optionOf(options, key) ? [] : attributeOf(key, value),
    ),
    ...given.map((item) =>
      t.isSpreadElement(item)
        ? t.jsxSpreadAttribute(item.argument)
        : attributeOf(keyOf(item)!.replace(/^className$/, 'toastClassName'), valueOf(item)),
    ),
  ]
  const styled = source.project.paths.find(
    (path) =>
      /\.(vue|s?css|less)$/.test(path) &&
      source.project.files[path]!.includes('.Vue-Toastification'),
  )
  if (styled)
    source.manual(
      options ?? 1,
      `\`${styled}\` styles \`.Vue-Toastification…\` classes, and react-toastify’s are \`.Toastify…\`: rename them.`,
      'component-libraries',
      'vue-toastification',
    )
  return (markup) =>
    fragment([
      ...asChildren(markup),
      element(tagFor(source.imports.value('react-toastify', 'ToastContainer')), attributes, []),
    ])
}
