import * as t from '@babel/types'
import type { Contract } from '../../1-read/component/contract'
import { arrow, statement } from '../../syntax/code'
import { attributeOf, type Child, type Tag } from '../../syntax/jsx'
import { mentions } from '../../syntax/nodes'
import { placeOf, type ElementNode, type Prop } from '../../syntax/template'
import { invent, mark, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'

export interface Handler {
  /** The function itself, when the handler is nothing more. */
  direct?: t.Expression
  body(event: Variable): t.Statement[]
}

/** What an element is, before its attributes are read. */
export interface Target {
  tag: Tag
  isComponent: boolean
  /** Lets a library's component take a prop in its own way. */
  takeProp?(draft: Draft, prop: Prop): boolean
  /** The same, once every attribute has been read. */
  finish?(draft: Draft): void
  /** Turns the finished attributes into those that the library's component takes. */
  pack?(attributes: t.JSXOpeningElement['attributes']): t.JSXOpeningElement['attributes']
  /** It may be a component that is loaded when it is first shown. */
  isLazy?: boolean
  /** The component to show meanwhile. */
  fallback?: Variable
  /** For a component among the given files. */
  path?: string
  contract?: Contract
  /** For a dynamic component: what it may turn out to be. */
  choices?: Target[]
}

type Place = { loc?: t.SourceLocation | null }

function joinHandlers(list: Handler[], event: Variable, place: Place): t.Expression {
  if (list.length === 1 && list[0]!.direct) return list[0]!.direct
  const body = list.flatMap((handler) => handler.body(event)).map((node) => at(node, place))
  return at(arrow(body.some((node) => mentions(node, event)) ? [event] : [], body), place)
}

/** An element's attributes, gathered from its directives. Several may feed one React prop. */
export class Draft {
  readonly classes: t.Expression[] = []
  /** Entries of one style object. */
  readonly styles: (t.ObjectProperty | t.SpreadElement)[] = []
  readonly node: ElementNode
  readonly target: Target
  /** The parameter of its ref callback. */
  readonly element = invent('element')
  /** Children that a directive gives, in place of the template's or before them. */
  content: Child[] | undefined
  firstChildren: Child[] = []
  shownIf: t.Expression | undefined
  /** It has `v-bind="$attrs"`. */
  takesAttributes = false
  mayHideChildren = false
  #items: (t.JSXAttribute | t.JSXSpreadAttribute | string)[] = []
  #changeHandlers: Handler[] = []
  #last: (() => void)[] = []
  #handlers = new Map<string, { list: Handler[]; place: Place }>()

  constructor(node: ElementNode, target: Target) {
    this.node = node
    this.target = target
  }

  /** Keeps a place in the order for a prop whose value comes later. */
  reserve(name: string): void {
    if (!this.#items.includes(name)) this.#items.push(name)
  }

  has = (name: string): boolean =>
    this.#handlers.has(name) ||
    this.#items.some(
      (item) => typeof item !== 'string' && t.isJSXAttribute(item) && item.name.name === name,
    )
  valueOf(name: string): t.Expression | undefined {
    const item = this.#items.find(
      (next) => typeof next !== 'string' && t.isJSXAttribute(next) && next.name.name === name,
    )
    const { value } = (item ?? {}) as Partial<t.JSXAttribute>
    return (t.isJSXExpressionContainer(value) ? value.expression : value) as
      t.Expression | undefined
  }

  handled = (): string[] => [...this.#handlers.keys()]

  set(name: string, value: t.Expression, place: Place = placeOf(this.node)): t.JSXAttribute {
    const made = at(attributeOf(name, value), place)
    const position = this.#items.findIndex(
      (item) =>
        item === name ||
        (typeof item !== 'string' && t.isJSXAttribute(item) && item.name.name === name),
    )
    if (position >= 0) this.#items[position] = made
    else if (name === 'key') this.#items.unshift(made)
    else this.#items.push(made)
    return made
  }

  spread(value: t.Expression): void {
    this.#items.push(at(t.jsxSpreadAttribute(value), value))
  }

  /** `v-model` goes first, so that the author's handlers see its new value. */
  on(name: string, handler: Handler, place: Place, isFirst = false): void {
    this.reserve(name)
    const { list } =
      this.#handlers.get(name) ?? this.#handlers.set(name, { list: [], place }).get(name)!
    if (isFirst) list.unshift(handler)
    else list.push(handler)
  }

  /** Listens to the DOM's own `change`, which React has no prop for. */
  onNativeChange(handler: Handler, isFirst = false): void {
    const list = this.#changeHandlers
    list[isFirst ? 'unshift' : 'push'](handler)
    if (list.length > 1) return
    const body = (field: Variable) => {
      const listener = joinHandlers(list, invent('event'), placeOf(this.node))
      return [statement`if (${field}) ${field}.onchange = ${mark(listener, 'renewed')}`]
    }
    this.on('ref', { body }, placeOf(this.node))
  }

  /** Goes after the author's handlers, wherever they are written. */
  onLast(name: string, handler: Handler, place: Place): void {
    this.#last.push(() => this.on(name, handler, place))
  }

  finish(): t.JSXOpeningElement['attributes'] {
    for (const add of this.#last) add()
    const { isComponent, contract } = this.target
    for (const [name, { list, place }] of this.#handlers) {
      const isNative = /^on(Click|Submit|Key|Mouse)/.test(name)
      const event =
        name === 'ref' ? this.element : invent(isComponent && !isNative ? 'value' : 'event')
      const handler = joinHandlers(list, event, place)
      // What a ref callback returns is its cleanup.
      if (name === 'ref') mark(handler, 'concise', false)
      const item = this.set(name, handler, place)
      mark(mark(item, 'onComponent', isComponent), 'inBursts', contract?.emitsInBursts ?? false)
      mark(item, 'calledLate', contract?.lateCallbacks.includes(name) ?? false)
    }
    const items = this.#items.filter((item) => typeof item !== 'string')
    for (const item of this.target.path ? items : []) {
      item.extra = { ...item.extra, child: this.target.path }
      // A prop may be a function too.
      mark(item, 'inBursts', contract?.emitsInBursts ?? false)
    }
    return this.target.pack?.(items) ?? items
  }
}

export const calling = (callback: t.Expression): Handler => ({
  body: (event) => [statement`${callback}?.(${event})`],
})
