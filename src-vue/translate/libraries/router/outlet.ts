// Before: <RouterView :theme="theme" />
// After: <Outlet context={{ theme }} />, which the route of each page below it hands on as props.
import * as t from '@babel/types'
import { contracts } from '../../1-read/component/contract'
import { listFact } from '../../1-read/project/facts'
import { componentName, type Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Context } from '../../3-transform/template/context'
import type { Target } from '../../3-transform/template/draft'
import { asChoices, componentTarget } from '../../3-transform/template/target'
import { property } from '../../syntax/code'
import { attributeOf, tagFor } from '../../syntax/jsx'
import { invent } from '../../syntax/variable'
import { tableOf, type RouteRecord } from './table'

/** The props that an outlet gives a page, keyed by the page's path. */
export const outletProps = listFact('outlet prop')

/** The pages that an outlet in this file can show. */
export function pagesBelow({ project, path }: Source): string[] {
  const records = tableOf(project)?.records ?? []
  const layoutOf = (record: RouteRecord): string | undefined =>
    record.parent && (record.parent.page ?? layoutOf(record.parent))
  const nested = records.filter(
    (record) => layoutOf(record) && project.importedFrom(layoutOf(record)!).has(path),
  )
  const below = nested.length > 0 ? nested : records.filter((record) => !layoutOf(record))
  return [...new Set(below.flatMap(({ page }) => page ?? []))]
}

export function outletTarget(context: Context): Target {
  const { source } = context.component
  const pages = pagesBelow(source)
  const choices = pages.map((path) => componentTarget(invent(componentName(path)), path, context))
  const pack: Target['pack'] = (attributes) => {
    const own = attributes.filter((item) => t.isJSXAttribute(item) && item.name.name === 'key')
    const entries = attributes
      .filter((item) => !own.includes(item))
      .map((item) => {
        if (t.isJSXSpreadAttribute(item)) return t.spreadElement(item.argument)
        const name = String(item.name.name)
        for (const page of pages) outletProps.add(source.project.facts, page, name)
        const value = t.isJSXExpressionContainer(item.value)
          ? item.value.expression
          : (item.value ?? t.booleanLiteral(true))
        if (/^on[A-Z]/.test(name)) context.component.unit.shared.set(value, 'shared')
        return property(name, value)
      })
    return [...own, attributeOf('context', t.objectExpression(entries))]
  }
  return {
    tag: tagFor(source.imports.value('react-router', 'Outlet')),
    isComponent: true,
    ...asChoices(choices),
    pack,
  }
}

/** Whether a page takes anything that its outlet gives. */
export function takesFromOutlet(path: string | undefined, { facts }: Project): boolean {
  const given = path ? outletProps.get(facts, path) : []
  const contract = given.length > 0 ? contracts.get(facts, path!) : undefined
  const names = [
    ...Object.values(contract?.props ?? {}).map(({ name }) => name),
    ...Object.values(contract?.events ?? {}),
    'className',
    'style',
  ]
  return given.some((name) => names.includes(name))
}
