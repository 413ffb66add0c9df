import postcss, { type Rule } from 'postcss'
import parser from 'postcss-selector-parser'
import { DEEP, parentRule, SLOTTED } from '../../2-analyse/css-rules'
import type { ScopePlan } from './reach'

/** The class that stands in for Vue's attribute, on elements that a selector reaches by other means. */
export const SCOPE_CLASS = 'scoped'

/** In `marked`: the template's top elements. */
export const ROOTS = '^'

export interface Scoping {
  css: string
  /** Classes that the CSS Module renames. */
  locals: Set<string>
  /** What needs the scope class: tags, `.class`, `#id` and `[attribute` names, and `*` for anything. */
  marked: Set<string>
  /** The classes that stand for tags. */
  tags: Map<string, string>
}

/** What a part of a selector asks of an element, as `marked` spells it. */
function nameOf(node: parser.Node): string | undefined {
  if ('className' in node) return `.${node.className}`
  if ('idName' in node) return `#${node.idName}`
  if (node.type === 'attribute' && /^(type|name|role|data-[\w-]+)$/.test(node.attribute))
    return `[${node.attribute}`
  return node.type === 'class'
    ? `.${node.value}`
    : node.type === 'tag'
      ? node.value
      : node.value === ':root'
        ? 'html'
        : undefined
}

/** The classes that `&-suffix` makes in Sass and Less. */
function joinedNames(rule: Rule | undefined): string[] {
  return (rule?.selectors ?? []).flatMap((selector) => {
    const suffix = /^&([\w-]+)/.exec(selector)?.[1]
    return suffix
      ? joinedNames(parentRule(rule!)).map((name) => name + suffix)
      : (/\.([\w-]+)$/.exec(selector)?.[1] ?? [])
  })
}

/**
 * Rewrites scoped CSS as a CSS Module. `:where()` adds no weight, so every selector loses just the
 * attribute that Vue added, and they still rank as they did.
 */
export function scopeSelectors(css: string, plan: ScopePlan): Scoping {
  const { isLocal, keepsWeight } = plan
  const tags = new Map<string, string>()
  const sealedRules = new Set<Rule | undefined>()
  const [locals, marked] = [new Set<string>(), new Set<string>()]
  const root = postcss.parse(css)
  const deepRules = new Set<Rule | undefined>()

  const seals = (compound: parser.Node[]) =>
    compound.some((node) => node.type === 'class' && plan.isSealed(node.value))

  function scope(selector: parser.Selector, rule: Rule): void {
    let isOutside = deepRules.has(parentRule(rule))
    let isSealed = sealedRules.has(parentRule(rule))
    let compound: parser.Node[] = []
    let subject: parser.Node[] | undefined = isOutside ? [] : undefined
    let parent: parser.Node[] | undefined
    // Sass joins `&-title` to the end of this selector, which must stay a plain class.
    const isStem = rule.nodes.some((node) => node.type === 'rule' && /&[\w-]/.test(node.selector))
    const setClass = (node: parser.ClassName, isOwn: boolean) => {
      if (isOwn && (isLocal(node.value) || (isStem && node === selector.last)))
        locals.add(node.value)
      else
        node.replaceWith(
          Object.assign(parser.string({ value: `:global(${String(node).trim()})` }), {
            spaces: node.spaces,
            className: node.value,
          }),
        )
    }
    for (const node of [...selector.nodes]) {
      if (node.type === 'pseudo' && node.value === ':global') return
      const isSlotted = node.type === 'pseudo' && SLOTTED.test(node.value)
      if (DEEP.test(node.value ?? '') || isSlotted) {
        const previous = node.prev()
        if (compound.length > 0 || !subject)
          subject = compound.length > 0 ? compound : (subject ?? [])
        isOutside = true
        const inner = node.type === 'pseudo' ? node.nodes[0] : undefined
        inner?.walkClasses((next) => setClass(next, false))
        const needsOwner = !previous && !parentRule(rule)
        if (needsOwner) marked.add(ROOTS)
        const gap = needsOwner
          ? `:where(.${SCOPE_CLASS}) `
          : previous && previous.type !== 'combinator'
            ? ' '
            : ''
        node.replaceWith(
          parser.string({
            value: `${node.spaces.before}${gap}${inner ? String(inner).trim() : ''}`,
          }),
        )
      } else if (node.type === 'combinator') {
        isSealed = /[+~]/.test(node.value) ? isSealed : isSealed || seals(compound)
        parent = node.value === '>' ? compound : /[+~]/.test(node.value) ? parent : undefined
        if (!isOutside) [subject, compound] = [compound, []]
      } else {
        if (node.type === 'pseudo') node.walkClasses((next) => setClass(next, !isOutside))
        const position = selector.index(node)
        if (node.type === 'class') setClass(node, !isOutside)
        if (node.type === 'id')
          node.replaceWith(
            Object.assign(parser.string({ value: `:global(${String(node).trim()})` }), {
              spaces: node.spaces,
              idName: node.value,
            }),
          )
        if (!isOutside) compound.push(selector.at(position))
      }
    }
    if (isOutside) deepRules.add(rule)
    // In `form > *`, a class on the form spares one on every child.
    const isAnyChild =
      !compound.some(nameOf) && parent?.some((node) => plan.ownsChildren(nameOf(node) ?? ''))
    const last = isOutside ? (subject ?? []) : isAnyChild ? parent! : compound
    if (rule.selectors.length === 1 && (isSealed || seals(last))) sealedRules.add(rule)
    if (isStem || last.length === 0 || last.some((node) => node.type === 'nesting')) return
    if (!keepsWeight && ((isSealed && !isOutside) || last.some((node) => node.type === 'class')))
      return

    const named = last.map(nameOf).find(Boolean)
    // Nothing in React sets a transition's classes.
    if (/-(enter|leave|move)(-(from|to|active))?$/.test(named ?? '')) return
    const tag = last.find((node) => node.type === 'tag')
    // A class of this module is scoped already, and only has to make up the weight.
    const local = last.find((node) => node.type === 'class')?.value
    const forTag = tag && !local ? plan.classFor(tag.value) : undefined
    if (tag && forTag) tags.set(tag.value, forTag.name)
    if (tag && forTag?.canReplace && !keepsWeight)
      return void tag.replaceWith(parser.className({ value: forTag.name, spaces: tag.spaces }))
    const name = local ?? forTag?.name ?? SCOPE_CLASS
    if (name === SCOPE_CLASS) marked.add(named ?? '*')
    const anchor = last.findLast((node) => node.type !== 'pseudo')
    const where = parser.string({
      value: keepsWeight ? `.${name}` : `:where(.${name})`,
    })
    if (anchor) selector.insertAfter(anchor as parser.Tag, where)
    else selector.insertBefore(last[0] as parser.Tag, where)
  }

  root.walkRules((rule) => {
    const isFrame =
      rule.parent?.type === 'atrule' && /keyframes$/.test((rule.parent as postcss.AtRule).name)
    if (isFrame || rule.selector.endsWith(':')) return
    if (/^&[\w-]/.test(rule.selector)) joinedNames(rule).forEach((name) => locals.add(name))
    rule.raws.scoped = parser((list) => list.each((selector) => scope(selector, rule))).processSync(
      rule.selector,
    )
  })
  root.walkRules(
    (rule) => void (rule.selector = (rule.raws.scoped as string | undefined) ?? rule.selector),
  )
  return { css: root.toString(), locals, marked, tags }
}
