// Before: <RouterView v-slot="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></RouterView>
// After: <KeptOutlet />, a component of the project's that hides each page which has been left.
import type * as t from '@babel/types'
import { usages } from '../../1-read/component/contract'
import { listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import type { Context } from '../../3-transform/template/context'
import { element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import { isElement, placeOf, type ElementNode } from '../../syntax/template'
import { at } from '../../syntax/walk'
import { pagesBelow } from './outlet'
import { tableOf } from './table'

const isUsed = listFact('kept outlet')

const SOURCE = `import { Activity, useState, type ReactNode } from 'react'
import { useMatches, useOutlet } from 'react-router'

/** An outlet whose pages keep their state: one that is left is hidden, and not removed. */
export function KeptOutlet() {
  const outlet = useOutlet()
  const current = useMatches().at(-1)!.id
  const [pages, setPages] = useState<Record<string, ReactNode>>({})
  if (!(current in pages)) setPages({ ...pages, [current]: outlet })

  return Object.entries(pages).map(([id, page]) => (
    <Activity key={id} mode={id === current ? 'visible' : 'hidden'}>
      {id === current ? outlet : page}
    </Activity>
  ))
}`

const pathOfOutlet = (project: Project): string =>
  project.freePath(`${project.home}KeptOutlet${project.extension}x`)

/** Nothing, unless it keeps every page, and none of them has routes of its own. */
export function keptOutlet(
  node: ElementNode,
  { component: { source } }: Context,
): t.Expression | undefined {
  const [view, other] = node.children.filter(isElement)
  if (
    toPascal(node.tag) !== 'KeepAlive' ||
    node.props.length > 0 ||
    other ||
    toPascal(view?.tag ?? '') !== 'RouterView' ||
    view!.props.length > 0
  )
    return undefined
  const { project } = source
  const pages = pagesBelow(source)
  if (
    pages.length === 0 ||
    tableOf(project)!.records.some(({ page, hasChildren }) => hasChildren && pages.includes(page!))
  )
    return undefined
  for (const page of pages) usages.add(project.facts, page, 'kept')
  isUsed.add(project.facts, '', 'yes')
  source.explain(
    node,
    'A hidden `Activity` keeps its page’s state. Its effects stop, and run again each time it is shown.',
    'keep-alive',
    'KeepAlive',
  )
  return at(
    element(tagFor(source.exported(pathOfOutlet(project), 'KeptOutlet')), [], []),
    placeOf(node),
  )
}

export const declareKeptOutlet = (project: Project): Source | undefined =>
  isUsed.get(project.facts, '').length > 0
    ? generatedSource(project, pathOfOutlet(project), SOURCE)
    : undefined
