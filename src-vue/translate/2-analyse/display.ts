// An element's `display`, where the project's styles leave no doubt of it. It decides which spaces can show.
import type { Project } from '../1-read/project/project'
import type { Source } from '../1-read/project/source'
import { attribute, staticValue, type ElementNode } from '../syntax/template'
import { mayMatch, rulesOf, type CssRule } from './css-rules'

const UTILITY = /^(?:d-)?((?:inline-)?(?:block|flex|grid))$/

const hasUtilities = ({ files }: Project): boolean =>
  /"(tailwindcss|bootstrap|unocss)"/.test(files['package.json'] ?? '')

export function displayOf(
  node: ElementNode | undefined,
  { project, path }: Source,
): string | undefined {
  if (!node || node.tagType !== 0 || /display/.test(attribute(node, 'style')?.loc.source ?? ''))
    return undefined
  const words = staticValue(node, 'class')?.split(/\s+/) ?? []
  if (words.some((word) => /(inline|contents)$/.test(word))) return undefined
  const rules = rulesOf(project).filter(
    (rule) => rule.display && (rule.owner ?? path) === path && mayMatch(rule, node),
  )
  const isCertain = ({ subject }: CssRule) => subject.classes.every((name) => words.includes(name))
  const utilities = hasUtilities(project)
    ? words.flatMap((word) => UTILITY.exec(word.replace(/.*:/, ''))?.[1] ?? [])
    : []
  const [first, second] = new Set([
    ...rules.map((rule) => (isCertain(rule) ? rule.display : '?')),
    ...utilities,
  ])
  const isAlways = rules.length > 0 || words.some((word) => UTILITY.test(word))
  return second || !isAlways || !UTILITY.test(first ?? '') ? undefined : first
}

/** Each of its children is a box of its own, with no space between. */
export const laysOutChildren = (node: ElementNode | undefined, source: Source): boolean =>
  /(flex|grid)$/.test(displayOf(node, source) ?? '')
