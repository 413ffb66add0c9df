// Which of a component's scoped rules can do without Vue's attribute, and what takes its place.
import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import type { Project } from '../../1-read/project/project'
import { readSfc } from '../../1-read/project/sfc'
import type { Source } from '../../1-read/project/source'
import {
  CLASS_WEIGHT,
  classWords,
  mayMatch,
  rulesOf,
  type CssRule,
} from '../../2-analyse/css-rules'
import { hyphenate, toPascal } from '../../syntax/names'
import { keyOf, textOf } from '../../syntax/nodes'
import {
  allElements,
  attribute,
  boundName,
  directive,
  isDirective,
  isElement,
  rootsOf,
  textOfDirective,
  type ElementNode,
} from '../../syntax/template'
import { findAll } from '../../syntax/walk'
import { askLibraries } from '../library'

export interface ScopePlan {
  /** A class that only this template sets and only this sheet names, so the CSS Module may rename it. */
  isLocal(name: string): boolean
  /** Everything inside the elements with this class is written in this template. */
  isSealed(name: string): boolean
  /** This template has elements of a tag or a `.class`, and no slot or HTML gives them children. */
  ownsChildren(name: string): boolean
  /** The class that this template's elements of a tag can have, and whether it may replace the tag in a selector. */
  classFor(tag: string): { name: string; canReplace: boolean } | undefined
  /** A global rule would outrank one of these, if it lost the weight of Vue's attribute. */
  keepsWeight: boolean
}

const TAG_CLASSES: Record<string, string> = {
  a: 'link',
  p: 'paragraph',
  ul: 'list',
  ol: 'steps',
  li: 'item',
  img: 'image',
  h1: 'title',
  h2: 'heading',
  h3: 'subheading',
  td: 'cell',
  th: 'headerCell',
  tr: 'row',
}

export const wordsOf = (text: string): string[] => text.match(/[\w-]+/g) ?? []

/** The top elements of a component, which its parent's scoped rules reach too. */
function rootsIn(project: Project, path: string | undefined): ElementNode[] {
  try {
    return path?.endsWith('.vue')
      ? rootsOf(readSfc(path, project.files[path]!).template?.ast?.children ?? [])
      : []
  } catch {
    return []
  }
}

export function rootsOfTag(
  node: ElementNode,
  path: string | undefined,
  source: Source,
): ElementNode[] {
  const ofLibrary = askLibraries(source, (library) => library.rootOf?.(node, source))
  return ofLibrary ? [ofLibrary] : rootsIn(source.project, path)
}

/** The classes that a rule of any other sheet can reach here. */
function sharedClasses({ source: { project, path }, name }: Component): Set<string> {
  const onRoot = rootsIn(project, path).flatMap(classWords)
  const templateOf = (owner: string) =>
    /<template[^]*<\/template>/.exec(project.files[owner]!)?.[0] ?? ''
  const own = new Set(wordsOf(templateOf(path)))
  const reaches = ({ owner, deepClasses }: CssRule, word: string) => {
    if (owner === path) return false
    if (!owner || deepClasses.includes(word)) return true
    const template = templateOf(owner)
    const isParent = template.includes(`<${name}`) || template.includes(`<${hyphenate(name)}`)
    return !wordsOf(template).includes(word) || (isParent && onRoot.includes(word))
  }
  return new Set(
    rulesOf(project).flatMap((rule) =>
      rule.classes.filter((word) => own.has(word) && reaches(rule, word)),
    ),
  )
}

/** The words that the script may use as classes. */
function wordsInScript({ unit }: Component, elements: ElementNode[]): Set<string> {
  const isComputed = elements.some(({ props }) =>
    props.some((prop) => boundName(prop) === 'class' && isDirective(prop)),
  )
  const isFlag = (node: t.Node) =>
    isComputed && t.isObjectProperty(node) && !t.isLiteral(node.value)
  return new Set(
    findAll(unit.block, () => true).flatMap((node) => {
      const text = textOf(node) ?? (isFlag(node) ? keyOf(node) : undefined) ?? ''
      return isComputed || text.includes('.') ? wordsOf(text) : []
    }),
  )
}

export function planScoping(component: Component, elements: ElementNode[]): ScopePlan {
  const { source, scope } = component
  const { project } = source
  const written = elements
    .flatMap(({ props }) => props.filter((prop) => boundName(prop) === 'class'))
    .map((prop) => (isDirective(prop) ? textOfDirective(prop) : (prop.value?.content ?? '')))
  const literal = new Set(
    written.flatMap((text) => text.match(/(?<=^|[\s'"`{,])[\w-]+(?=$|[\s'"`:,}])/g) ?? []),
  )
  const childRoots = elements
    .filter(({ tagType }) => tagType === 1)
    .flatMap((node) =>
      rootsOfTag(node, source.declared(scope.get(toPascal(node.tag)))?.path, source),
    )
  const taken = new Set([
    ...wordsInScript(component, elements),
    ...sharedClasses(component),
    ...childRoots.flatMap(classWords),
  ])

  const rules = rulesOf(project)
  const own = rules.filter(({ owner }) => owner === source.path)
  const family = (name: string) => name.split('-')[0]
  const outranks = (rival: CssRule, rule: CssRule) =>
    !rival.owner &&
    rival.subject.pseudoElement === rule.subject.pseudoElement &&
    rival.weight >= rule.weight &&
    rival.weight <= rule.weight + CLASS_WEIGHT &&
    rival.properties.some((name) =>
      rule.properties.some((other) => family(name) === family(other)),
    ) &&
    elements.some((node) => mayMatch(rival, node) && mayMatch(rule, node))
  const isForeign = (node: ElementNode) =>
    node.tagType === 1 || node.tag === 'slot' || directive(node, 'html')

  return {
    isLocal: (name) => literal.has(name) && !taken.has(name),
    isSealed: (name) =>
      !allElements(elements.filter((node) => classWords(node).includes(name))).some(isForeign),
    ownsChildren(name) {
      const parents = elements.filter(
        (node) => node.tag === name || classWords(node).some((word) => `.${word}` === name),
      )
      const isOpen = (node: ElementNode): boolean =>
        Boolean(isForeign(node)) ||
        node.children
          .filter(isElement)
          .some((child) => child.tag === 'slot' || (child.tag === 'template' && isOpen(child)))
      return parents.length > 0 && !parents.some(isOpen)
    },
    classFor(tag) {
      const name = TAG_CLASSES[tag] ?? tag
      if (
        childRoots.some((node) => node.tag === tag) ||
        own.some(({ classes }) => classes.includes(name))
      )
        return undefined
      return {
        name,
        canReplace:
          elements.some((node) => node.tag === tag) &&
          elements.every((node) => node.tag !== tag || !attribute(node, 'class')),
      }
    },
    keepsWeight: own.some((rule) => rules.some((rival) => outranks(rival, rule))),
  }
}
