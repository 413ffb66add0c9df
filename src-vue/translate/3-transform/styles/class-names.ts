import * as t from '@babel/types'
import { classWords } from '../../2-analyse/css-rules'
import { member } from '../../syntax/code'
import { keyOf, textOf } from '../../syntax/nodes'
import { attribute, isDirective, staticValue, type ElementNode } from '../../syntax/template'
import type { Variable } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { ROOTS, SCOPE_CLASS, type Scoping } from './selectors'

/** Swaps the class names in a template for those of its CSS Module. */
export class ClassNames {
  #locals = new Set<string>()
  #marked = new Set<string>()
  #tags = new Map<string, string>()
  #sheet: Variable | undefined

  add({ locals, marked, tags }: Scoping, sheet: Variable): void {
    for (const [tag, name] of tags) this.#tags.set(tag, name)
    this.#sheet = sheet
    for (const name of locals) this.#locals.add(name)
    for (const name of marked) this.#marked.add(name)
  }

  #words(text: string): t.Expression[] {
    const words = text.split(/\s+/).filter(Boolean)
    const plain = words.filter((word) => !this.#locals.has(word)).join(' ')
    const own = words
      .filter((word) => this.#locals.has(word))
      .map((word) => member(this.#sheet!, word))
    return [...(plain || own.length === 0 ? [t.stringLiteral(plain)] : []), ...own]
  }

  #part(node: t.Expression): t.Expression[] {
    const one = (part: t.Expression) => {
      const parts = this.#part(part)
      return parts.length === 1 ? parts[0]! : t.arrayExpression(parts)
    }
    if (textOf(node) !== undefined) return this.#words(textOf(node)!).map((part) => at(part, node))
    if (
      t.isTemplateLiteral(node) &&
      node.quasis.some(({ value }) => value.raw.split(/\s+/).some((word) => this.#locals.has(word)))
    ) {
      const own = node.quasis
        .flatMap(({ value }) => value.raw.split(/\s+/))
        .filter((word) => this.#locals.has(word))
      return [node, ...own.map((word) => member(this.#sheet!, word))]
    }
    if (t.isConditionalExpression(node))
      return [{ ...node, consequent: one(node.consequent), alternate: one(node.alternate) }]
    if (t.isLogicalExpression(node)) return [{ ...node, right: one(node.right) }]
    if (t.isArrayExpression(node))
      return [
        {
          ...node,
          elements: node.elements.flatMap<t.Expression | t.SpreadElement | null>((item) =>
            t.isExpression(item) ? this.#part(item) : item,
          ),
        },
      ]
    if (!t.isObjectExpression(node)) return [node]
    const properties = node.properties.flatMap((item) => {
      if (!t.isObjectProperty(item) || keyOf(item) === undefined) return item
      const keys = this.#words(keyOf(item)!)
      return keys.every((key) => t.isStringLiteral(key))
        ? item
        : keys.map((key) => t.objectProperty(key, clone(item.value), !t.isStringLiteral(key)))
    })
    return [{ ...node, properties }]
  }

  /** `roots` are the top elements of the component that `node` names. */
  rename(
    parts: t.Expression[],
    node: ElementNode,
    roots: () => ElementNode[],
    isTop: boolean,
  ): t.Expression[] {
    const forTag = this.#tags.has(node.tag) ? [member(this.#sheet!, this.#tags.get(node.tag)!)] : []
    const renamed = [...forTag, ...parts.flatMap((part) => this.#part(part))]
    const isOnRoot = (name: string) =>
      roots().some((root) => root.tag === name || classWords(root).includes(name.slice(1)))
    const isBound = node.props.some(
      (prop) => isDirective(prop) && attribute({ ...node, props: [prop] } as ElementNode, 'class'),
    )
    const mayHave = (name: string) =>
      isBound ||
      parts.some((part) => contains(part, (next) => textOf(next)?.split(/\s+/).includes(name)))
    const needsMark = [...this.#marked].some(
      (name) =>
        name === '*' ||
        (name === ROOTS && isTop) ||
        name === node.tag ||
        (name.startsWith('#') &&
          [node, ...roots()].some(
            (next) =>
              attribute(next, 'id') && (staticValue(next, 'id') ?? name.slice(1)) === name.slice(1),
          )) ||
        (name.startsWith('[') &&
          [node, ...roots()].some((next) => attribute(next, name.slice(1)))) ||
        isOnRoot(name) ||
        (name.startsWith('.') && mayHave(name.slice(1))),
    )
    return needsMark ? [...renamed, member(this.#sheet!, SCOPE_CLASS)] : renamed
  }
}
