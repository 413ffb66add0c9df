import type { Node } from '@babel/types'
import type MagicString from 'magic-string'

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/
const FUNCTION =
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/

/** Has a loop's or a function's body call the guard, because no timer can stop `while (true)`. */
export function addGuard(code: MagicString, node: Node, bridge: string): void {
  const isLoop = LOOP.test(node.type)
  if (!isLoop && !FUNCTION.test(node.type)) return
  const { body } = node as { body: Node }
  const call = `${bridge}.guard(${node.loc!.start.line})`
  if (body.type === 'BlockStatement') code.prependLeft(body.start! + 1, `${call};`)
  else if (isLoop) code.prependRight(body.start!, `{${call};`).appendLeft(body.end!, '}')
  else code.prependRight(body.start!, `(${call}, `).appendLeft(body.end!, ')')
}
