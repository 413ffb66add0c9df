import * as t from '@babel/types'
import { isHTMLTag, isSVGTag } from '@vue/shared'
import { contracts, usages, type Contract } from '../../1-read/component/contract'
import { importGlobal } from '../../1-read/project/app-setup'
import { componentName } from '../../1-read/project/project'
import { vueCall } from '../../1-read/vue-names'
import { expression, property, statement } from '../../syntax/code'
import { tagFor, type Tag } from '../../syntax/jsx'
import { camelize, hyphenate, toPascal } from '../../syntax/names'
import {
  isCall,
  keyOf,
  mentions,
  optionOf,
  textOf,
  variablesIn,
  type Call,
} from '../../syntax/nodes'
import { attribute, placeOf, type ElementNode } from '../../syntax/template'
import { is, seems, without } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, findAll, rewrite } from '../../syntax/walk'
import { askLibraries } from '../library'
import { standInFor } from '../module/missing'
import { valueFrom, type Context } from './context'
import type { Target } from './draft'

export function componentTarget(
  variable: Variable,
  path: string | undefined,
  { component }: Context,
): Target {
  const { facts } = component.source.project
  if (!path?.endsWith('.vue')) return { tag: tagFor(variable), isComponent: true }
  usages.add(facts, path, 'parent')
  return { tag: tagFor(variable), isComponent: true, path, contract: contracts.get(facts, path) }
}

/** The file that `defineAsyncComponent(() => import(…))` loads. */
function lazyPathOf(variable: Variable | undefined, { tree }: Context): string | undefined {
  const init = tree.declarator(variable)?.init
  const [call] =
    init && isCall(init) ? findAll(init, (node) => isCall(node) && t.isImport(node.callee)) : []
  return isCall(call) ? textOf(call.arguments[0]) : undefined
}

/** JSX takes a lower-case name for an element. */
function capitalized(variable: Variable): Variable {
  if (variable.imported) variable.name = toPascal(variable.name)
  return variable
}

function memberTag(value: t.Node): Tag | undefined {
  if (variableOf(value)) return tagFor(variableOf(value)!)
  const object =
    t.isMemberExpression(value) && !value.computed ? memberTag(value.object) : undefined
  return object && t.jsxMemberExpression(object as t.JSXIdentifier, t.jsxIdentifier(keyOf(value)!))
}

/** The components that a dynamic one may be are those that the script mentions. It must suit them all. */
function choicesOf(value: t.Expression, context: Context): Pick<Target, 'choices' | 'contract'> {
  const { source, unit } = context.component
  const mentioned = [unit.block, value]
    .flatMap(variablesIn)
    .filter(({ imported }) => imported?.source.endsWith('.vue'))
  return asChoices(
    [...new Set(mentioned)].map((variable) =>
      componentTarget(variable, source.declared(variable)?.path, context),
    ),
  )
}

export function asChoices(choices: Target[]): Pick<Target, 'choices' | 'contract'> {
  const all = choices.flatMap(({ contract }) => contract ?? [])
  if (all.length === 0) return {}
  const merged = <K extends 'props' | 'events' | 'slots'>(key: K): Contract[K] =>
    Object.assign({}, ...all.map((contract) => contract[key]))
  return {
    choices,
    contract: {
      props: merged('props'),
      events: merged('events'),
      slots: merged('slots'),
      changes: all.flatMap(({ changes }) => changes),
      lateCallbacks: all.flatMap(({ lateCallbacks }) => lateCallbacks),
      holdsState: true,
      emitsInBursts: all.some(({ emitsInBursts }) => emitsInBursts),
      watches: all.some(({ watches }) => watches),
    },
  }
}

/** A library's component that is chosen by its name, as in `to ? 'RouterLink' : 'button'`, takes that name's place. */
function libraryTargetIn(
  value: t.Expression,
  context: Context,
): (Pick<Target, 'takeProp'> & { value: t.Expression }) | undefined {
  const { source, unit } = context.component
  let found: Target | undefined
  function replace(node: t.Node, parent?: t.Node): t.Node | undefined {
    const text = t.isObjectProperty(parent) && parent.key === node ? undefined : textOf(node)
    const target =
      text && /^[a-z]+-?[a-z]+$/i.test(text)
        ? askLibraries(source, (library) => library.target?.(toPascal(text), undefined, context))
        : undefined
    found ??= target
    return target && use(variableOf(target.tag)!)
  }
  rewrite(unit.block, replace)
  const replaced = rewrite(value, replace)
  return found && { value: replaced, takeProp: found.takeProp }
}

/** `<component :is>`: a variable with a capital letter is a tag. */
function dynamicTarget(node: ElementNode, context: Context): Target {
  const { component, types, prelude, locals } = context
  const prop = attribute(node, 'is')
  let value = prop ? valueFrom(prop, context) : t.stringLiteral('div')
  if (textOf(value)) return targetOf({ ...node, tag: textOf(value)! } as ElementNode, context)
  component.source.explain(
    node,
    'A variable that holds a component or a tag’s name can be used as a tag.',
    'keep-alive',
    'component',
  )

  const isName = seems(types.of(value), 'string')
  const isNamed = (name: string) =>
    [component.unit.block, value].some((root) =>
      contains(root, (next) => toPascal(textOf(next) ?? '') === name),
    )
  // The name may come from another file, if the component is registered and has no tag of its own.
  const isSpare = (name: string, { imported }: Variable) =>
    !component.isClosed &&
    imported!.source.endsWith('.vue') &&
    !context.elements.some(({ tag }) => toPascal(tag) === toPascal(name)) &&
    !mentions(component.unit.block, component.scope.get(name))
  const mayBeName = isName || is(without(types.of(value), 'null'), 'unknown')
  const registered = [...component.scope].filter(
    ([name, variable]) =>
      variable.imported && ((isName && isNamed(name)) || (mayBeName && isSpare(name, variable))),
  )
  const isWritten = (text: string) =>
    Object.values(component.source.project.files).some(
      (file) => file.includes(`'${text}'`) || file.includes(`"${text}"`),
    )
  const spellings = registered.flatMap(([name, variable]) =>
    [...new Set([name, hyphenate(name)])]
      .filter(
        (text) =>
          text === name ||
          isWritten(text) ||
          isWritten(text.replace(/[^-]*$/, '') || text) ||
          isWritten(text.replace(/^[^-]*/, '') || text),
      )
      .map((text) => property(text, variable)),
  )
  if (spellings.length > 0) value = expression`${t.objectExpression(spellings)}[${value}]`
  const named = libraryTargetIn(value, context)
  if (named) value = named.value
  const isComponent = !isName || spellings.length > 0 || named !== undefined
  if (isComponent && !component.source.isTyped && variableOf(value)?.role === 'derived')
    variableOf(value)!.name = toPascal(variableOf(value)!.name)
  const direct =
    t.isMemberExpression(value) || /^[A-Z]/.test(variableOf(value)?.name ?? '')
      ? memberTag(value)
      : undefined
  const isLazy = contains(
    component.source.program,
    (next) => vueCall(next) === 'defineAsyncComponent',
  )
  const choices = isComponent
    ? { ...choicesOf(value, context), isLazy, takeProp: named?.takeProp }
    : undefined
  if (direct) return { tag: direct, isComponent, ...choices }

  const isLocal =
    prelude && variablesIn(value).some((variable) => locals.get(variable.name) === variable)
  const tag = invent(isComponent ? toPascal(variableOf(value)?.name ?? 'Current') : 'Tag', {
    role: isLocal ? undefined : 'derived',
  })
  const declaration = at(
    statement`const ${tag} = ${isComponent && (!component.source.isTyped || is(types.of(value), 'function')) ? value : t.tsAsExpression(value, component.source.imports.type('react', 'ElementType'))}`,
    placeOf(node),
  )
  if (isLocal) prelude.push(declaration)
  else component.unit.body.push(declaration)
  return { tag: tagFor(tag), isComponent, ...choices }
}

export function targetOf(node: ElementNode, context: Context): Target {
  const { component } = context
  const { source, scope, unit } = component
  const { tag } = node
  if (/^[cC]omponent$/.test(tag)) return dynamicTarget(node, context)
  if (isHTMLTag(tag) || isSVGTag(tag)) return { tag: t.jsxIdentifier(tag), isComponent: false }

  const [first = '', ...members] = tag.split('.')
  const name = toPascal(first)
  const variable = [first, name, camelize(first)]
    .map(
      (spelling) =>
        context.locals.get(spelling) ??
        scope.get(spelling) ??
        component.signature.find('prop', spelling)?.variable,
    )
    .filter((next) => next !== undefined)
    .sort((a, b) => Number(!a.imported) - Number(!b.imported))[0]
  const ofLibrary = askLibraries(source, (library) => library.target?.(name, variable, context))
  if (ofLibrary) return ofLibrary
  if (variable && members.length > 0)
    return {
      tag: members.reduce<t.JSXIdentifier | t.JSXMemberExpression>(
        (object, key) => t.jsxMemberExpression(object, t.jsxIdentifier(key)),
        tagFor(variable),
      ),
      isComponent: true,
    }
  const loaded = lazyPathOf(variable, context)
  if (variable && loaded)
    return {
      ...componentTarget(variable, source.project.resolve(loaded, source.path), context),
      isLazy: true,
      fallback: variableOf(
        optionOf(
          (context.tree.declarator(variable)!.init as Call).arguments[0],
          'loadingComponent',
        ),
      ),
    }
  const self = variableOf((unit.node as t.FunctionDeclaration).id)!
  if (variable && variable !== self && (variable.imported || /^[A-Z]/.test(variable.name)))
    return componentTarget(
      capitalized(variable),
      variable.imported && source.declared(variable)?.path,
      context,
    )
  if (name === component.name || name === toPascal(component.ownName ?? ''))
    return componentTarget(self, source.path, context)

  const global = importGlobal(source, 'component', name)
  if (global) return componentTarget(global.variable, global.path, context)
  // Nuxt and its kin import a component by its file's name.
  const [path, rival] = source.project.paths.filter(
    (next) => next.endsWith('.vue') && componentName(next) === name,
  )
  if (path && !rival)
    return componentTarget(
      source.imports.value(source.specifierOf(path), 'default', name),
      path,
      context,
    )
  if (!source.notes.some((note) => note.kind === 'manual' && note.name === name))
    source.manual(
      node,
      `\`${name}\` is not imported here: import it, or a React component that does its job.`,
      'jsx',
      name,
    )
  return {
    tag: tagFor(standInFor(source, /^[A-Z]\w*$/.test(name) ? name : 'Unknown', true)),
    isComponent: true,
  }
}
