import * as t from '@babel/types'
import { isCall } from '../syntax/nodes'
import { declaratorOf } from '../syntax/statements'
import type { Tree } from '../syntax/tree'
import { variableOf, type Variable } from '../syntax/variable'
import type { Source } from './project/source'

export interface Effect {
  kind: 'mount' | 'update' | 'watch'
  /** `effect(callback, ...sources)`, which holds its place until its React form is chosen. */
  call: t.CallExpression
  callback: t.ArrowFunctionExpression
  /** The sources were given as an array, and so are the callback's arguments. */
  isList?: boolean
  isImmediate?: boolean

  /** It hears of changes inside its sources. */
  isDeep?: boolean
  /** It must see the page as the change leaves it. */
  isPost?: boolean
  /** Another watcher depends on when it runs, so it cannot run while rendering. */
  isOrdered?: boolean
  /** A `watchEffect`, which runs for any write, even one that the next write undoes. */
  isTracking?: boolean
  /** A `watchEffect` that reads some values only under a condition. */
  isOverTracked?: boolean
  /** Its component is in an `Activity`, which would run it again each time that is shown. */
  isKept?: boolean
  /** A watcher that loads: its cleanup will ignore the reply to a run that is over. */
  ignoresLateReplies?: boolean
  /** A second run would show, so StrictMode's must be skipped. A mount effect without this ignores late replies. */
  needsGuard?: boolean
}

export const EFFECT: Variable = { name: 'effect' }

export const isEffectCall = (node: t.Node | undefined): node is t.CallExpression =>
  isCall(node) && variableOf(node.callee) === EFFECT

/** A function that Vue runs once, and React at every render: a component's setup, or a composable. */
export class Unit {
  readonly effects: Effect[] = []
  /** Functions that other files call, and whether they may do so long after this render. */
  readonly shared = new Map<t.Node, 'shared' | 'later'>()
  /** Work that waits until state has its React form. */
  readonly finishers: (() => void)[] = []
  /** The values that it reads from contexts. */
  readonly injected: Variable[] = []
  /** The body of the effect that keeps refs to the latest props. */
  readonly refUpdates = t.blockStatement([])
  /** Functions whose changes in place can stay, as they will work on a draft. */
  readonly onDraft = new Set<t.Node>()
  /** Its parents must give it this prop, or a field of it, as its `key`. */
  keyedBy: { prop: Variable; field?: string } | undefined
  /** A store's setup, or other code that never renders. */
  isStore = false
  readonly source: Source
  readonly node: t.Function
  readonly block: t.BlockStatement
  #added: t.Statement[] = []
  #singletons = new Map<string, Variable>()

  constructor(source: Source, node: t.Function) {
    this.source = source
    this.node = node
    if (!t.isBlockStatement(node.body)) node.body = t.blockStatement([t.returnStatement(node.body)])
    this.block = node.body
  }

  get body(): t.Statement[] {
    return this.block.body
  }

  set body(statements: t.Statement[]) {
    this.block.body = statements
  }

  /** Adds to the top of the function. Statements are put in order at the end. */
  declare(...statements: t.Statement[]): void {
    this.#added.push(...statements)
  }

  findDeclarator = (variable: Variable): t.VariableDeclarator | undefined =>
    [...this.#added, ...this.body]
      .map(declaratorOf)
      .find((next) => variableOf(next?.id) === variable)

  /** A variable that is declared the first time it is asked for. */
  once(key: string, create: () => Variable): Variable {
    if (!this.#singletons.has(key)) this.#singletons.set(key, create())
    return this.#singletons.get(key)!
  }

  /** Puts statements in the module, just above the function. */
  hoist(...statements: t.Statement[]): void {
    const { body } = this.source.program
    const holds = (node: t.Node | null | undefined): boolean =>
      node === this.node ||
      (t.isVariableDeclaration(node) && node.declarations.some(({ init }) => holds(init))) ||
      (t.isExportDeclaration(node) && 'declaration' in node && holds(node.declaration))
    body.splice(Math.max(body.findIndex(holds), 0), 0, ...statements)
  }

  /** Puts what was declared into the function. */
  settle(): void {
    this.body.unshift(...this.#added.splice(0))
  }

  /** Whether a variable is a parameter of the function, or declared at its top level. */
  owns(variable: Variable | undefined, tree: Tree): boolean {
    if (variable?.role) return true
    const id = tree.declaration(variable)
    if (!id) return variable?.foreign !== undefined || variable?.member !== undefined
    const parent = tree.parent(id)
    const start = t.isFunctionDeclaration(parent) && parent.id === id ? parent : id
    const holder = tree.closest(
      start,
      (node) =>
        t.isBlockStatement(node) || t.isFunction(node) || t.isFor(node) || t.isCatchClause(node),
    )
    return holder === this.block || holder === this.node
  }
}
