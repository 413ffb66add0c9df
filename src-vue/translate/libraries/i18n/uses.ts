// Before: const { t, locale } = useI18n(), and $t('cups', 2)
// After: const { t, i18n } = useTranslation(), and t('cups', { count: 2 })
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { expression, property, statement } from '../../syntax/code'
import { bare, globalName, isCall, isMember, keyOf, optionOf } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { STRING } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { CALLS, plainMember, type I18next } from './calls'
import { catalogueOf } from './catalogue'
import { isInstance } from './setup'

/** One of the two things that the unit's one call of the hook gives. */
export function fromHook(unit: Unit, name: 't' | 'i18n', place: t.Node): Variable {
  const i18n = unit.once('i18n', () =>
    invent('i18n', { stability: 'constant', fallback: 'i18next' }),
  )
  const translate = unit.once('t', () => {
    const variable = invent('t', { role: 'input', fallback: 'translate' })
    const pattern = t.objectPattern([property('t', variable), property('i18n', i18n)])
    unit.declare(
      at(
        statement`const ${pattern} = ${unit.source.imports.value('react-i18next', 'useTranslation')}()`,
        place,
      ),
    )
    unit.finishers.push(() => {
      const tree = new Tree(unit.node)
      pattern.properties = pattern.properties.filter(
        (item) => tree.uses(variableOf((item as t.ObjectProperty).value)).length > 0,
      )
    })
    unit.source.explain(
      place,
      '`useTranslation` gives `t`, and renders the component again when the language changes.',
      'provide-inject',
      'useI18n',
    )
    return variable
  })
  return name === 't' ? translate : i18n
}

function localeIn(unit: Unit, place: t.Node): Variable {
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

/** One of the members of what `useI18n` gives. */
export function composerMember(name: string, unit: Unit, place: t.Node): Variable {
  const i18next: I18next = {
    source: unit.source,
    t: () => use(fromHook(unit, 't', place)),
    instance: () => use(fromHook(unit, 'i18n', place)),
    language: () => use(localeIn(unit, place)),
  }
  // It is a ref in some of vue-i18n's modes, and text in others.
  if (name === 'locale')
    return {
      name,
      alias: i18next.language,
      member: (key) => (key === 'value' ? i18next.language() : undefined),
    }
  if (!Object.hasOwn(CALLS, name)) return { name, whole: () => plainMember(name, place, i18next) }
  return {
    name,
    call: (call) => CALLS[name]!(call, i18next),
    whole: () => (name === 't' ? i18next.t() : plainMember(name, place, i18next)),
  }
}

export const composerIn = (unit: Unit): Pick<Variable, 'member'> => ({
  member: (name, place) => use(composerMember(name, unit, place)),
})

/** It is a call of `useI18n` for the app's own messages. */
export function isUseI18n(call: t.Node | null | undefined, source: Source): boolean {
  if (!isCall(call)) return false
  const { imported } = variableOf(call.callee) ?? {}
  const isNamed = imported
    ? imported.source === 'vue-i18n' && imported.name === 'useI18n'
    : globalName(call.callee) === 'useI18n'
  return (
    isNamed &&
    call.arguments.every(
      (options) => t.isObjectExpression(options) && !optionOf(options, 'messages'),
    ) &&
    !/<i18n[ >]/.test(source.project.files[source.path] ?? '') &&
    catalogueOf(source.project) !== undefined
  )
}

/** In a component or a hook, `i18n.global` must render again with the language, as `useI18n` does. */
export function openComposers(unit: Unit): void {
  const { source } = unit
  if (unit.isStore || !catalogueOf(source.project)) return
  const imported = source.program.body.flatMap((node) =>
    t.isImportDeclaration(node) ? variablesOf(node) : [],
  )
  for (const variable of imported.filter((next) => isInstance(use(next), source))) {
    variable.member = (key) =>
      key === 'global' ? use({ name: variable.name, ...composerIn(unit) }) : undefined
    source.unneeded.add(variable)
    unit.finishers.push(() => (variable.member = undefined))
  }
  unit.body = unit.body.filter((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    const isGlobal = isMember(init) && keyOf(init) === 'global' && isInstance(init.object, source)
    if (!id || !(isGlobal || isUseI18n(bare(init), source))) return true
    if (!t.isObjectPattern(id)) return !Object.assign(variableOf(id)!, composerIn(unit))
    const items = id.properties as t.ObjectProperty[]
    if (!items.every((item) => keyOf(item) && variableOf(item.value))) return true
    for (const item of items) {
      const variable = variableOf(item.value)!
      Object.assign(variable, composerMember(keyOf(item)!, unit, item), {
        name: variable.name,
        isRef: keyOf(item) === 'locale' || undefined,
      })
    }
    return false
  })
}
