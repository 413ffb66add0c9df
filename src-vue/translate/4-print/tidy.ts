import * as t from '@babel/types'
import { isCall, isMember, keyOf } from '../syntax/nodes'
import { isMarked } from '../syntax/variable'
import { containsOwn, rewrite, slotsOf, walk } from '../syntax/walk'

/** Stands for a blank line, which Babel cannot print. */
export const BLANK_LINE = '\u2063'

function isBulky(node: t.Statement): boolean {
  const inner =
    t.isExportNamedDeclaration(node) || t.isExportDefaultDeclaration(node) ? node.declaration : node
  if (t.isFunctionDeclaration(inner) || t.isTSInterfaceDeclaration(inner)) return true
  let hasBlock = false
  walk(node, (next) => !(hasBlock ||= t.isBlockStatement(next)))
  return hasBlock
}

function spaceOut(body: t.Statement[], isOutermost: boolean): void {
  body.forEach((node, index) => {
    const previous = body[index - 1]
    if (!previous) return
    const startsGroup =
      isOutermost &&
      (isBulky(node) ||
        isBulky(previous) ||
        t.isReturnStatement(node) ||
        t.isImportDeclaration(previous) !== t.isImportDeclaration(node))
    if (startsGroup || (isMarked(node, 'blankBefore') && !t.isImportDeclaration(node)))
      node.leadingComments = [
        { type: 'CommentLine', value: BLANK_LINE },
        ...(node.leadingComments ?? []),
      ]
  })
}

function shorten(node: t.Node): t.Node | undefined {
  // `<T>value` would be read as JSX.
  if (t.isTSTypeAssertion(node)) return t.tsAsExpression(node.expression, node.typeAnnotation)
  if (t.isObjectProperty(node)) {
    const value = t.isAssignmentPattern(node.value) ? node.value.left : node.value
    node.shorthand = t.isIdentifier(node.key) && t.isIdentifier(value) && value.name === keyOf(node)
  }
  if (
    t.isArrowFunctionExpression(node) &&
    isMarked(node, 'concise') &&
    t.isBlockStatement(node.body)
  ) {
    const [first, second] = node.body.body
    const value = t.isExpressionStatement(first)
      ? first.expression
      : t.isReturnStatement(first)
        ? first.argument
        : undefined
    if (value && !second && !first!.leadingComments?.length && !t.isAssignmentExpression(value))
      node.body = value
  }
  if (t.isIfStatement(node) && isMarked(node, 'concise') && t.isBlockStatement(node.consequent)) {
    const [first, second] = node.consequent.body
    if (t.isExpressionStatement(first) && !second && !first.leadingComments?.length)
      node.consequent = first
  }
  // A branch that only shows one value needs no fragment.
  if (isMarked(node, 'branches'))
    for (const key of ['consequent', 'alternate']) {
      const branch = slotsOf(node)[key] as t.Node
      const [only, second] = t.isJSXFragment(branch) ? branch.children : []
      if (isMarked(only, 'display') && !second)
        slotsOf(node)[key] = (only as t.JSXExpressionContainer).expression
    }
  // A step added to `a?.b` must continue the chain, or it would be printed as `(a?.b).c`.
  const inner = isMember(node) ? node.object : isCall(node) ? node.callee : undefined
  if (
    inner?.type.startsWith('Optional') &&
    !node.type.startsWith('Optional') &&
    !inner.extra?.parenthesized
  )
    return { ...node, type: `Optional${node.type}`, optional: false } as t.Node
  return undefined
}

/** Last touches of layout. */
export function tidy(program: t.Program): void {
  rewrite(program, shorten)
  const isHook = (node: t.Node) =>
    isCall(node) && t.isIdentifier(node.callee) && /^use[A-Z]/.test(node.callee.name)
  walk(program, (node, parent) => {
    // Babel would print a block comment on the same line as a statement that has been moved.
    for (const comment of node.leadingComments ?? []) comment.loc = undefined
    node.loc ??= parent?.loc
    if (t.isProgram(node)) spaceOut(node.body, true)
    if (t.isBlockStatement(node)) {
      const isComponent =
        t.isFunction(parent) && containsOwn(node, (next) => t.isJSX(next) || isHook(next))
      spaceOut(node.body, isComponent)
    }
  })
}
