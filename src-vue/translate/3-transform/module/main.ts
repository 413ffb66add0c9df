import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { expression, statement } from '../../syntax/code'
import { asChildren, element, tagFor } from '../../syntax/jsx'
import { isCall, methodCall, textOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { inherit } from '../../syntax/walk'
import { askLibraries, librariesOf } from '../library'

/** `createApp(App).use(createPinia()).mount('#app')`, in one statement or several. */
export function translateMain(source: Source): void {
  const { program } = source
  const apps = new Set<Variable | undefined>()
  const plugins = new Set<Variable | undefined>()
  const isPlugin = (node: t.Node | null | undefined) =>
    node &&
    (variableOf(node)
      ? plugins.has(variableOf(node))
      : askLibraries(source, (library) => library.isPlugin?.(node, source)))
  let root: Variable | undefined

  /** The calls made on the app, or nothing if this is not the app. */
  function stepsOf(node: t.Node | null | undefined): t.CallExpression[] | undefined {
    if (vueCall(node) === 'createApp' && isCall(node)) {
      root = variableOf(node.arguments[0])
      if (node.arguments[1])
        source.manual(node, 'Pass these as props to the root component.', 'mounting', 'createApp')
      return root && []
    }
    if (variableOf(node)) return apps.has(variableOf(node)) ? [] : undefined
    const earlier = methodCall(node) && stepsOf(methodCall(node)!.object)
    return earlier && [...earlier, node as t.CallExpression]
  }

  function render(call: t.CallExpression): t.Statement {
    const [target] = call.arguments
    const id = /^#([\w-]+)$/.exec(textOf(target) ?? '')?.[1]
    const container = id
      ? expression`document.getElementById(${t.stringLiteral(id)})!`
      : textOf(target)
        ? expression`document.querySelector(${target!})!`
        : target!
    const app = element(tagFor(root!), [], [])
    const tree = element(
      tagFor(source.react('StrictMode')),
      [],
      asChildren(
        librariesOf(source).reduce<t.Expression>(
          (inner, library) => library.wrapApp?.(inner, source) ?? inner,
          app,
        ),
      ),
    )
    source.explain(
      call,
      'React mounts an element, and providers around it take the place of plugins.',
      'mounting',
      'createApp',
    )
    Object.assign(source, { isChanged: true, outputPath: source.project.withJsx(source.path) })
    return statement`${source.imports.value('react-dom/client', 'createRoot')}(${container}).render(${tree})`
  }

  program.body = program.body.flatMap((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    if (isPlugin(init)) return plugins.add(variableOf(id)) && []
    const steps = stepsOf(init ?? expressionOf(node))
    if (!steps) return node
    apps.add(variableOf(id))
    return steps.flatMap((step) => {
      const { name, args } = methodCall(step)!
      if (name === 'mount') return inherit(render(step), node)
      if (!isPlugin(args[0]))
        source.manual(
          step.callee.loc?.end.line ?? step,
          `React has no \`app.${name}\`, so \`${variableOf(args[0])?.name ?? textOf(args[0]) ?? 'this'}\` is left out: use a provider or an import.`,
          'mounting',
          `app.${name}`,
        )
      return []
    })
  })
}
