import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { isMarked } from '../../syntax/variable'
import { at } from '../../syntax/walk'

export const hasKey = (value: t.Node): boolean =>
  t.isJSXElement(value) &&
  value.openingElement.attributes.some(
    (item) => t.isJSXAttribute(item) && item.name.name === 'key' && !isMarked(item, 'askedFor'),
  )

export function withKey(value: t.Expression, key: t.Expression, source: Source): t.Expression {
  if (hasKey(value)) return value
  if (!t.isJSXElement(value))
    return at(
      element(tagFor(source.react('Fragment')), [attributeOf('key', key)], asChildren(value)),
      value,
    )
  value.openingElement.attributes = value.openingElement.attributes.filter(
    (item) => !isMarked(item, 'askedFor'),
  )
  value.openingElement.attributes.unshift(attributeOf('key', key))
  return value
}
