// What an `<i18n-t>` puts in its message's placeholders.
import { isScript } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { readSfc } from '../../1-read/project/sfc'
import { toPascal } from '../../syntax/names'
import {
  allElements,
  argumentOf,
  chainAt,
  directive,
  isComment,
  isElement,
  staticValue,
  type ElementNode,
  type TemplateChildNode,
} from '../../syntax/template'

export const isTranslation = ({ tag }: ElementNode): boolean =>
  /^(I18nT|Translation)$/.test(toPascal(tag))

/** Named slots fill the placeholders of their names, and other children those of their positions. */
export function fillingsOf({ children }: ElementNode): Map<string, TemplateChildNode[]> {
  const named = children.filter(isElement).flatMap((child): [string, TemplateChildNode[]][] => {
    const slot = directive(child, 'slot')
    return slot ? [[argumentOf(slot) ?? 'default', child.children]] : []
  })
  if (named.some(([name]) => name !== 'default')) return new Map(named)
  const nodes = (named[0]?.[1] ?? children).filter((child) => !isComment(child))
  const groups: TemplateChildNode[][] = []
  for (let index = 0; index < nodes.length; index++) {
    const end = directive(nodes[index], 'if') ? chainAt(nodes, index).end : index
    // Vue joins text and interpolations into one node.
    if (!isElement(nodes[index]) && index > 0 && !isElement(nodes[index - 1]))
      groups.at(-1)!.push(nodes[index]!)
    else groups.push(nodes.slice(index, end + 1))
    index = end
  }
  return new Map(groups.map((group, index) => [String(index), group]))
}

export function tagsByKey(project: Project): Map<string, string[]> {
  const tags = new Map<string, string[]>()
  const code = project.paths.filter((path) => path.endsWith('.vue') || isScript(path))
  for (const path of code.filter(
    (next) => next.endsWith('.vue') && project.files[next]!.includes('keypath'),
  )) {
    const children = templateIn(path, project)
    for (const node of allElements(children).filter(isTranslation)) {
      const key = staticValue(node, 'keypath')
      if (key) tags.set(key, [...(tags.get(key) ?? []), ...fillingsOf(node).keys()])
    }
  }
  for (const key of tags.keys())
    if (
      code.some((path) =>
        ["'", '"', '`'].some((quote) => project.files[path]!.includes(`(${quote}${key}${quote}`)),
      )
    )
      tags.delete(key)
  return tags
}

function templateIn(path: string, project: Project): TemplateChildNode[] {
  try {
    return readSfc(path, project.files[path]!).template?.ast?.children ?? []
  } catch {
    // The file's own translation reports this.
    return []
  }
}
