// Before: createApp(App).use(router).mount('#app'), in one statement or several.
// After: createRoot(…).render(…), with a provider for each plugin.
import * as t from '@babel/types'
import { registrationAt } from '../../1-read/project/app-setup'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { bodyOf, expression, statement, unknownMember } from '../../syntax/code'
import { asChildren, element, tagFor } from '../../syntax/jsx'
import {
  isCall,
  isMember,
  keyOf,
  methodCall,
  optionOf,
  rootOf,
  textOf,
  variablesIn,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf, unexported } from '../../syntax/statements'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { contains, inherit, rewrite, walk } from '../../syntax/walk'
import { askLibraries, librariesOf } from '../library'
import { provideAtRoot } from '../sharing/context'
import { providerOfPlugin } from './plugins'
import { isProvider } from './providers'

function containerOf(target: t.Node): t.Node {
  const id = /^#([\w-]+)$/.exec(textOf(target) ?? '')?.[1]
  if (id) return expression`document.getElementById(${t.stringLiteral(id)})!`
  return textOf(target) ? expression`document.querySelector(${target})!` : target
}

/** A function of the author's whose every statement registers something, and so has nothing left to do. */
function onlyRegisters(node: t.Node | undefined, source: Source): boolean {
  const found = variableOf(node)?.imported && source.declared(variableOf(node))
  const value = declaratorOf(found?.node)?.init ?? found?.node
  const install = optionOf(value, 'install') ?? value
  return (
    t.isFunction(install) &&
    t.isBlockStatement(install.body) &&
    install.body.body.every((next) => registrationAt(expressionOf(next) ?? next, ''))
  )
}

export function translateMain(source: Source): void {
  const { program } = source
  const apps = new Set<Variable | undefined>()
  const plugins = new Set<Variable | undefined>()
  const providers: ((markup: t.Expression) => t.Expression)[] = []
  const isPlugin = (node: t.Node | null | undefined) =>
    node &&
    (plugins.has(variableOf(node) ?? invent('')) ||
      askLibraries(source, (library) => library.isPlugin?.(node, source)))
  let creation: Call | undefined

  /** The calls made on the app, or nothing if this is not the app. */
  function stepsOf(node: t.Node | null | undefined): Call[] | undefined {
    if (vueCall(node) === 'createApp' && isCall(node))
      return variableOf((creation = node).arguments[0]) && []
    if (variableOf(node)) return apps.has(variableOf(node)) ? [] : undefined
    const earlier = methodCall(node) && stepsOf(methodCall(node)!.object)
    return earlier && [...earlier, node as Call]
  }

  function render(call: Call): t.Statement {
    const [root, props] = creation!.arguments
    const app = element(
      tagFor(variableOf(root)!),
      t.isExpression(props) ? [t.jsxSpreadAttribute(props)] : [],
      [],
    )
    const wrappers = [
      ...librariesOf(source).map(
        (library) => (markup: t.Expression) => library.wrapApp?.(markup, source) ?? markup,
      ),
      ...providers,
    ]
    const tree = element(
      tagFor(source.react('StrictMode')),
      [],
      asChildren(wrappers.reduce<t.Expression>((inner, wrap) => wrap(inner), app)),
    )
    source.unneeded.add(variableOf(root)!)
    source.explain(
      call,
      'React mounts an element, and providers around it take the place of plugins.',
      'mounting',
      'createApp',
    )
    source.useJsx()
    return statement`${source.imports.value('react-dom/client', 'createRoot')}(${containerOf(call.arguments[0]!)}).render(${tree})`
  }

  function translateStep(step: Call): t.Statement[] {
    const { name, args } = methodCall(step)!
    const [first, second] = args
    if (name === 'mount') return [render(step)]
    if (name === 'use' && !first) return []
    if (
      program.body.some((node) => isProvider(node) && variableOf(node.id) === variableOf(first))
    ) {
      providers.push((markup) => element(tagFor(variableOf(first)!), [], asChildren(markup)))
      return []
    }
    for (const variable of args.flatMap(variablesIn)) source.unneeded.add(variable)
    const provider =
      name === 'provide' && t.isExpression(second)
        ? provideAtRoot(first, second, source)
        : name === 'use'
          ? providerOfPlugin(first, second, source)
          : undefined
    if (provider) providers.push(provider)
    else if (!isPlugin(first) && !onlyRegisters(first, source))
      source.manual(
        step.callee.loc?.end.line ?? step,
        `React has no \`app.${name}\`, so \`${variableOf(first)?.name ?? textOf(first) ?? 'this'}\` is left out: use a provider or an import.`,
        'mounting',
        `app.${name}`,
      )
    return []
  }

  function translateStatement(node: t.Statement): t.Statement[] {
    const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
    const value = init ?? expressionOf(node)
    if (init && isPlugin(init) && !mentionedElsewhere(variableOf(id), node)) {
      for (const variable of variablesIn(init)) source.unneeded.add(variable)
      return plugins.add(variableOf(id)) && []
    }
    const { object, args = [] } = methodCall(value) ?? {}
    if (variableOf(object) && plugins.has(variableOf(object))) {
      for (const variable of args.flatMap(variablesIn)) source.unneeded.add(variable)
      source.manual(
        node,
        `This adds to \`${variableOf(object)!.name}\`, which is gone, so it is left out: do its work in a middleware or a subscription.`,
        'middleware',
      )
      return []
    }
    const steps = stepsOf(value)
    if (steps) {
      if (id) apps.add(variableOf(id))
      return steps.flatMap(translateStep).map((next) => inherit(next, node))
    }
    const setting =
      t.isAssignmentExpression(value) && apps.has(variableOf(rootOf(value.left)) ?? invent(''))
    if (setting)
      source.manual(
        node,
        `React has no \`app.config.${keyOf(value.left)}\`: see the options of \`createRoot\`.`,
        'mounting',
        `app.config.${keyOf(value.left)}`,
      )
    const isSpent =
      isCall(value) &&
      apps.has(variableOf(value.arguments[0]) ?? invent('')) &&
      onlyRegisters(value.callee, source)
    if (isSpent) source.unneeded.add(variableOf(value.callee)!)
    return setting || isSpent ? [] : [node]
  }

  const mentionedElsewhere = (variable: Variable | undefined, node: t.Node) =>
    !vueCall(declaratorOf(node)?.init) &&
    program.body.some(
      (next) =>
        next !== node &&
        contains(next, (inner) => isMember(inner) && variableOf(inner.object) === variable),
    )

  walk(program, (node) => {
    if (t.isArrowFunctionExpression(node) && methodCall(node.body)?.name === 'mount') bodyOf(node)
    if (t.isProgram(node) || t.isBlockStatement(node))
      node.body = node.body.flatMap(translateStatement)
  })
  rewrite(program, (node) =>
    variableOf(node) && apps.has(variableOf(node)) ? unknownMember('app') : undefined,
  )
}
