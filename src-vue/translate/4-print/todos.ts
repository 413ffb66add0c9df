import * as t from '@babel/types'
import type { Note } from '../result'
import { Tree } from '../syntax/tree'
import { walk } from '../syntax/walk'

const MAX_LINES_AHEAD = 10

const isHolder = (node: t.Node): boolean =>
  (t.isStatement(node) && !t.isBlockStatement(node)) || t.isJSXElement(node)

/** Puts each manual note above the statement or element that came from its line, or the nearest. */
export function addTodos(program: t.Program, notes: Note[]): void {
  const manual = notes.filter(({ kind }) => kind === 'manual')
  if (manual.length === 0) return
  const tree = new Tree(program)
  const byLine = new Map<number, t.Node>()
  walk(program, (node) => {
    const line = node.loc?.start.line
    if (line && !byLine.has(line) && !t.isJSXText(node)) byLine.set(line, node)
  })

  for (const { line, message } of manual) {
    // A wrapper that left no trace is best marked on what it held.
    let nearest =
      Array.from({ length: MAX_LINES_AHEAD }, (_, ahead) => line + ahead).find((next) =>
        byLine.has(next),
      ) ?? line
    while (nearest > 0 && !byLine.has(nearest)) nearest--
    const start = byLine.get(nearest)
    const lineage = start ? tree.lineage(start) : []
    const isChild = (node: t.Node) => {
      const parent = tree.parent(node)
      return (
        (t.isJSXElement(parent) || t.isJSXFragment(parent)) &&
        (parent.children as t.Node[]).includes(node)
      )
    }
    if (program.body.length === 0) program.body.push(t.exportNamedDeclaration())
    const holder =
      lineage.find((node) => isHolder(node) || isChild(node)) ??
      program.body.find((node) => !t.isImportDeclaration(node)) ??
      program.body[0]!
    const text = ` TODO: ${message.replace(/\s+/g, ' ').replaceAll('*/', '* /')}`
    if (isChild(holder)) {
      const empty = t.addComment(t.jsxEmptyExpression(), 'inner', `${text} `)
      tree.insertBefore(holder, t.jsxExpressionContainer(empty))
    } else {
      holder.leadingComments = [
        ...(holder.leadingComments ?? []),
        { type: 'CommentLine', value: text },
      ]
    }
  }
}
