// What every stylesheet of the project can reach, as far as the choice of classes and attributes depends on it.
import postcss, { type Rule } from 'postcss'
import parser from 'postcss-selector-parser'
import type { Project } from '../1-read/project/project'
import {
  boundName,
  isDirective,
  staticValue,
  textOfDirective,
  type ElementNode,
} from '../syntax/template'

export interface CssRule {
  /** The component whose scoped styles hold it. A global rule has none. */
  owner: string | undefined
  /** What the last part of its selector asks of an element. */
  subject: { tag?: string; id?: string; classes: string[]; pseudoElement?: string }
  /** Every class that it names. */
  classes: string[]
  /** The classes that it names inside `:deep()` and its kin. */
  deepClasses: string[]
  /** `@` stands for an at-rule, such as `@apply`, which may set any. */
  properties: string[]
  /** The `display` that it sets, if it is a lone class or tag outside any at-rule; otherwise `?`. */
  display?: string
  weight: number
}

export const CLASS_WEIGHT = 100
export const DEEP = /^(::v-deep|:deep|>>>|\/deep\/)$/
export const SLOTTED = /^(:slotted|::v-slotted)$/

/** PostCSS reads most Sass, but not its line comments. */
export const withBlockComments = (css: string): string =>
  css.replace(/(^|[;{}]|\s)\/\/(?![^\n]*\*\/)([^\n]*)/gm, '$1/*$2 */')

export function parentRule(rule: Rule): Rule | undefined {
  let { parent } = rule as { parent?: { type: string; parent?: unknown } }
  while (parent && parent.type !== 'rule') parent = parent.parent as typeof parent
  return parent as Rule | undefined
}

/** Its selectors, with those of the rules around it written in. */
function selectorsOf(rule: Rule): string[] {
  const outer = parentRule(rule)
  if (!outer) return rule.selectors
  return selectorsOf(outer).flatMap((start) =>
    rule.selectors.map((end) =>
      end.includes('&') ? end.replaceAll('&', start) : `${start} ${end}`,
    ),
  )
}

function describe(selector: string, rule: Rule, owner: string | undefined): CssRule {
  const properties = rule.nodes.flatMap((node) =>
    node.type === 'decl' ? node.prop : node.type === 'atrule' && !node.nodes ? '@' : [],
  )
  const found: CssRule = {
    owner,
    subject: { classes: [] },
    classes: [],
    deepClasses: [],
    properties,
    weight: 0,
  }
  const display = rule.nodes.findLast((node) => node.type === 'decl' && node.prop === 'display') as
    postcss.Declaration | undefined
  if (display)
    found.display =
      /^\.?[\w-]+$/.test(selector) && rule.parent?.type === 'root' ? display.value : '?'
  let isDeep = false
  parser()
    .astSync(selector)
    .walk((node) => {
      const isTop = node.parent?.parent?.type === 'root'
      const reachesOut =
        DEEP.test(node.value ?? '') || SLOTTED.test(node.value ?? '') || node.value === ':global'
      isDeep ||= reachesOut
      if (reachesOut || (node.type === 'combinator' && isTop)) found.subject = { classes: [] }
      else if (node.type === 'class') {
        found.classes.push(node.value)
        if (isDeep) found.deepClasses.push(node.value)
        if (isTop) found.subject.classes.push(node.value)
      } else if (isTop && (node.type === 'tag' || node.type === 'id'))
        found.subject[node.type] = node.value
      const isPseudoElement: boolean = parser.isPseudoElement(node) && !reachesOut
      if (isTop && isPseudoElement) found.subject.pseudoElement = node.value!.replace(/^:+/, '')
      if (isTop && node.value === ':root') found.subject.tag = 'html'
      if (node.type === 'tag' || isPseudoElement) found.weight += 1
      else if (node.type === 'id') found.weight += CLASS_WEIGHT ** 2
      else if (/^(class|attribute|pseudo)$/.test(node.type) && !reachesOut)
        found.weight += CLASS_WEIGHT
    })
  return found
}

function rulesIn(css: string, owner: string | undefined): CssRule[] {
  const rules: CssRule[] = []
  try {
    postcss.parse(withBlockComments(css)).walkRules((rule) => {
      if (
        !/keyframes$/.test((rule.parent as postcss.AtRule).name ?? '') &&
        !rule.selector.endsWith(':')
      )
        rules.push(...selectorsOf(rule).map((selector) => describe(selector, rule, owner)))
    })
    return rules
  } catch {
    // What cannot be read may name any of these classes, and set anything on them.
    return (css.match(/(?<=\.)[a-z_][\w-]*/gi) ?? []).map((name) => ({
      owner,
      subject: { classes: [name] },
      classes: [name],
      deepClasses: [],
      properties: ['@'],
      weight: CLASS_WEIGHT,
    }))
  }
}

const known = new WeakMap<Project, CssRule[]>()

export function rulesOf(project: Project): CssRule[] {
  if (!known.has(project))
    known.set(
      project,
      project.paths.flatMap((path) => {
        const text = project.files[path]!
        if (/(?<!\.module)\.(s?css|less)$/.test(path)) return rulesIn(text, undefined)
        const blocks = path.endsWith('.vue')
          ? [...text.matchAll(/<style(?![^>]*\bmodule)([^>]*)>([^]*?)<\/style>/g)]
          : []
        return blocks.flatMap(([, attributes, css]) =>
          rulesIn(css!, /\bscoped\b/.test(attributes!) ? path : undefined),
        )
      }),
    )
  return known.get(project)!
}

/** The words in an element's `class`, bound or not. */
export const classWords = ({ props }: ElementNode): string[] =>
  props
    .filter((prop) => boundName(prop) === 'class')
    .flatMap(
      (prop) =>
        (isDirective(prop) ? textOfDirective(prop) : (prop.value?.content ?? '')).match(
          /[\w-]+/g,
        ) ?? [],
    )

export function mayMatch({ subject }: CssRule, node: ElementNode): boolean {
  if (
    (subject.tag && subject.tag !== node.tag) ||
    (subject.id && subject.id !== staticValue(node, 'id'))
  )
    return false
  return (
    subject.classes.length === 0 || subject.classes.every((name) => classWords(node).includes(name))
  )
}
