// Before: const { t, locale } = useI18n(), and $t('cups', 2)
// After: const { t, i18n } = useTranslation(), and t('cups', { count: 2 })
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import type { Reader } from '../../3-transform/setup/declarations'
import { expression, property, statement } from '../../syntax/code'
import { keyOf, optionOf, textOf, type Call } from '../../syntax/nodes'
import { STRING } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { catalogueOf } from './catalogue'
import { formsOf } from './messages'

function fromHook(unit: Unit, name: 't' | 'i18n', place: t.Node): Variable {
  const first = unit.once('useTranslation', () => {
    const holder = invent('translation')
    const pattern = t.objectPattern([])
    patterns.set(holder, pattern)
    unit.declare(
      at(
        statement`const ${pattern} = ${unit.source.imports.value('react-i18next', 'useTranslation')}()`,
        place,
      ),
    )
    unit.source.explain(
      place,
      '`useTranslation` gives `t`, and renders the component again when the language changes.',
    )
    return holder
  })
  return unit.once(`useTranslation ${name}`, () => {
    const variable = invent(
      name,
      name === 't' ? { role: 'input', fallback: 'translate' } : { stability: 'constant' },
    )
    patterns.get(first)!.properties.push(property(name, variable))
    return variable
  })
}

/** What each unit takes from its one call of the hook. */
const patterns = new WeakMap<Variable, t.ObjectPattern>()

/** vue-i18n tells a count from named values by type, and i18next takes them all in one object. */
function optionsFor(call: Call, source: Source): t.Node[] {
  const [key, second, third] = call.arguments as t.Expression[]
  const text = catalogueOf(source.project)!.texts.get(textOf(key) ?? '')
  const isPlural = text !== undefined && formsOf(text).length > 1
  const values =
    t.isArrayExpression(second) && second.elements.every((item) => t.isExpression(item))
      ? second.elements.map((item, index) => t.objectProperty(t.numericLiteral(index), item))
      : t.isObjectExpression(second)
        ? second.properties
        : undefined

  if (!second) return isPlural ? [expression`{ count: 1 }`] : []
  if (values) {
    const named = optionOf(second, 'n')
    const count =
      third ?? (isPlural && named && !optionOf(second, 'count') ? clone(named) : undefined)
    return [
      t.objectExpression(
        count
          ? [...values.filter((item) => keyOf(item) !== 'count'), property('count', count)]
          : values,
      ),
    ]
  }
  if (!third && (isPlural || t.isNumericLiteral(second))) return [expression`{ count: ${second} }`]
  if (
    third ||
    (textOf(second) === undefined && (text === undefined || /\{(n|count|\d)\}/.test(text)))
  )
    source.manual(
      call,
      'i18next takes one object after the key: give a count as `{ count }`, and values by name.',
    )
  return [second]
}

export function asTranslate(variable: Variable, unit: Unit, place: t.Node): Variable {
  variable.whole = () => use(fromHook(unit, 't', place))
  variable.call = (call) =>
    expression`${fromHook(unit, 't', call)}(${[call.arguments[0]!, ...optionsFor(call, unit.source)]})`
  return variable
}

export function localeIn(unit: Unit, place: t.Node): Variable {
  return unit.once('locale', () => {
    const i18n = fromHook(unit, 'i18n', place)
    const variable = invent('locale', {
      role: 'input',
      type: STRING,
      isOptional: true,
      latest: () => expression`${i18n}.language`,
      writer: () => (value) => expression`${i18n}.changeLanguage(${value})`,
    })
    unit.declare(at(statement`const ${variable} = ${i18n}.language`, place))
    return variable
  })
}

export const i18nReader =
  (unit: Unit): Reader =>
  ({ id }, call) => {
    const { source } = unit
    const { imported } = variableOf(call.callee) ?? {}
    const isGlobal = call.arguments.every(
      (options) => t.isObjectExpression(options) && !optionOf(options, 'messages'),
    )
    if (
      imported?.source !== 'vue-i18n' ||
      imported.name !== 'useI18n' ||
      !isGlobal ||
      !catalogueOf(source.project) ||
      !t.isObjectPattern(id)
    )
      return undefined
    const items = id.properties as t.ObjectProperty[]
    if (!items.every((item) => /^(t|locale)$/.test(keyOf(item) ?? '') && variableOf(item.value)))
      return undefined
    for (const item of items) {
      const variable = variableOf(item.value)!
      if (keyOf(item) === 't') asTranslate(variable, unit, item)
      else Object.assign(variable, { isRef: true, alias: () => use(localeIn(unit, item)) })
    }
    source.unneeded.add(variableOf(call.callee)!)
    return []
  }
