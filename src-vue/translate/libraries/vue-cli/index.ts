// Before: process.env.VUE_APP_URL, and require('@/assets/logo.png'), which webpack understands.
// After: import.meta.env.VUE_APP_URL, and an import.
import * as t from '@babel/types'
import { relativePath, stemOf } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Library } from '../../3-transform/library'
import { expression, member } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { globalName, isCall, isMember, textOf } from '../../syntax/nodes'
import { use } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'

function forVite(node: t.Node, source: Source): t.Expression | undefined {
  const name = isMember(node)
    ? /^process\.env\.(VUE_APP_\w+|BASE_URL|NODE_ENV)$/.exec(globalName(node) ?? '')?.[1]
    : undefined
  if (name) return member(expression`import.meta.env`, name === 'NODE_ENV' ? 'MODE' : name)
  const path = isCall(node) && globalName(node.callee) === 'require' ? node.arguments[0] : undefined
  if (!path) return undefined
  const text = textOf(path)
  if (text)
    return use(
      source.imports.value(
        text,
        'default',
        toName(
          /\.(svg|png|jpe?g|webp|gif|avif|mp[34])$/.test(text)
            ? `${stemOf(text)}Url`
            : stemOf(text),
        ),
      ),
    )
  // Vite follows a template that starts with a relative folder.
  const parts =
    t.isBinaryExpression(path) && textOf(path.left)
      ? t.templateLiteral(
          [textOf(path.left)!, ''].map((raw) => t.templateElement({ raw })),
          [path.right],
        )
      : path
  if (!t.isTemplateLiteral(parts)) return undefined
  const start = parts.quasis[0]!.value
  start.raw = start.cooked = start.raw.replace(
    /^@\//,
    `${relativePath(source.path, `${source.project.home}_`).slice(0, -1)}`,
  )
  return expression`new URL(${parts}, import.meta.url).href`
}

function rewriteForVite<T extends t.Node>(root: T, source: Source): T {
  if (!source.path.startsWith(source.project.home) || /\.config\.|\.cjs$/.test(source.path))
    return root
  return rewrite(root, (node) => {
    const replacement = forVite(node, source)
    source.isChanged ||= replacement !== undefined
    return replacement
  })
}

/** What Vue CLI's webpack gave the code, as Vite gives it. */
export const vueCli: Library = {
  prepare: (source) =>
    void (
      /process\.env|require\(/.test(source.project.files[source.path]!) &&
      source.project.files['package.json']?.includes('@vue/cli') &&
      rewriteForVite(source.program, source)
    ),
  statements: ({ block, source }) =>
    void (source.project.files[source.path]!.includes('require(') && rewriteForVite(block, source)),
}
