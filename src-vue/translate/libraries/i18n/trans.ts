// Before: <i18n-t keypath="terms" tag="p"><template #link><a href="/terms">…</a></template></i18n-t>
// After: <p><Trans t={t} i18nKey="terms" components={{ link: <a href="/terms">…</a> }} /></p>
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { FREE, valueFrom, type Context, type Edges } from '../../3-transform/template/context'
import { expression, property } from '../../syntax/code'
import { attributeOf, element, fragment, tagFor } from '../../syntax/jsx'
import { textOf } from '../../syntax/nodes'
import {
  attribute,
  boundName,
  directive,
  isDirective,
  isElement,
  placeOf,
  staticValue,
  textOfDirective,
  type ElementNode,
} from '../../syntax/template'
import { use } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { keyFor } from './calls'
import { catalogueOf } from './catalogue'
import { formsOf } from './messages'
import { fillingsOf, isTranslation } from './slots'
import { fromHook } from './uses'

const OWN_PROPS = /^(keypath|tag|plural|scope|locale|i18n)$/

/** The element that `tag` asks for, with the attributes that fall through to it. */
export function wrapperOf(node: ElementNode, source: Source): ElementNode | undefined {
  const tag = isTranslation(node) && catalogueOf(source.project) && staticValue(node, 'tag')
  const props = node.props.filter((prop) => !OWN_PROPS.test(boundName(prop) ?? ''))
  return tag ? ({ ...node, tag, tagType: 0, props } as ElementNode) : undefined
}

export function translateTranslation(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression | undefined {
  const { source, unit } = context.component
  const catalogue = catalogueOf(source.project)
  const keypath = attribute(node, 'keypath')
  if (!catalogue || !isTranslation(node) || !keypath) return undefined
  const key = valueFrom(keypath, context)
  const [plural, locale] = ['plural', 'locale'].map((name) => attribute(node, name))
  const fillings = [...fillingsOf(node)].map(([name, nodes]) => {
    const children = context.children(nodes, context, FREE)
    const [only] = nodes
    // `Trans` keeps the children of a plain element or a fragment, and empties a component.
    const isPlain =
      nodes.length === 1 && isElement(only) && only.tagType === 0 && t.isJSXElement(children[0])
    return { name, value: isPlain ? children[0]! : fragment(children) }
  })
  const count = plural
    ? isDirective(plural)
      ? valueFrom(plural, context)
      : t.numericLiteral(Number(plural.value?.content))
    : formsOf(catalogue.texts.get(textOf(key) ?? '') ?? '').length > 1 && t.numericLiteral(1)
  const entries = (valueOf: (filling: (typeof fillings)[number]) => t.Node) =>
    t.objectExpression(
      fillings.map((filling) =>
        t.objectProperty(keyFor(filling.name), valueOf(filling) as t.Expression),
      ),
    )
  const translate = use(fromHook(unit, 't', key))
  const lng = locale && property('lng', valueFrom(locale, context))
  // A message that `t` also shows keeps its placeholders, so `t` puts the tags in.
  const tags = entries(({ name }) => t.stringLiteral(`<${name}/>`))
  tags.properties.push(...(count ? [property('count', count)] : []), ...(lng ? [lng] : []))
  const given = {
    ...(fillings.length === 0 || catalogue.tags.has(textOf(key) ?? '')
      ? { t: translate, i18nKey: key, count, tOptions: lng && t.objectExpression([lng]) }
      : { defaults: expression`${translate}(${key}, ${tags})` }),
    components: fillings.length > 0 && entries(({ value }) => value),
  }
  const trans = element(
    tagFor(source.imports.value('react-i18next', 'Trans')),
    Object.entries(given).flatMap(([name, value]) => (value ? attributeOf(name, value) : [])),
    [],
  )
  source.explain(
    node,
    '`Trans` puts each of its `components` where the message has a tag of that name.',
    'provide-inject',
    'vue-i18n',
  )

  const wrapper = wrapperOf(node, source)
  if (!wrapper && attribute(node, 'tag'))
    source.manual(
      node,
      'The element of this `tag` is left out: put it around `Trans`.',
      'jsx',
      'vue-i18n',
    )
  const outer = wrapper && context.element({ ...wrapper, children: [] }, context, edges)
  if (!t.isJSXElement(outer)) return at(trans, placeOf(node))
  return at(element(outer.openingElement.name, outer.openingElement.attributes, [trans]), outer)
}

/** `v-t="'key'"` is `v-text="$t('key')"`. */
export function spellOutDirective(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression | undefined {
  const prop = directive(node, 't')
  if (
    !prop?.exp ||
    textOfDirective(prop).trim().startsWith('{') ||
    !catalogueOf(context.component.source.project)
  )
    return undefined
  const text = {
    ...prop,
    name: 'text',
    exp: { ...prop.exp, content: `$t(${textOfDirective(prop)})` },
  }
  const props = node.props.map((other) => (other === prop ? text : other))
  return context.element(
    { ...node, props } as ElementNode,
    { ...context, ancestors: context.ancestors.slice(0, -1) },
    edges,
  )
}
