import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { needs, type Shape } from '../../2-analyse/shape'
import { expression, property } from '../../syntax/code'
import { prefixed, toName } from '../../syntax/names'
import { keyOf } from '../../syntax/nodes'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'

/** Gives the variables that take a shared value their roles, and gives the pattern that declares them. */
export function receive(unit: Unit, key: string, shape: Shape, id: t.LVal): t.LVal {
  const { source } = unit
  const { facts } = source.project
  const need = (text: string) => needs.add(facts, key, text)
  // Contexts may come from one provider, where changing one changes another.
  const related: Variable[] = key.includes('#') ? [] : unit.injected

  const byName = new Map<string, Variable>()

  /** `extra` declares a setter or a getter, the first time that one is wanted. */
  function adopt(
    variable: Variable,
    name: string,
    field: Shape,
    extra: (verb: 'set' | 'get') => Variable,
  ): void {
    const others = () => related.filter((other) => other !== variable)
    if (field.kind === 'function') {
      Object.assign(variable, { type: field.type, arity: field.arity })
      variable.foreign = {
        // With no value taken, a second call must still be known to follow a change.
        changes: () => (!field.changesState ? [] : related.length > 0 ? related : [variable]),
        changesOwner: field.changesState && !key.includes('#'),
        accumulates: field.accumulates,
        onCall: (changed) =>
          (changed === 'late' ||
            changed.some((other) => others().includes(other)) ||
            (changed.length > 0 && field.changesState && related.length === 0)) &&
          need(`late ${name}`),
      }
    } else if (field.kind === 'value') {
      related.push(variable)
      byName.set(name, variable)
      if (field.viewOf)
        variable.viewOf = () =>
          byName.has(field.viewOf!) ? use(byName.get(field.viewOf!)!) : undefined
      variable.isRef ??= field.isRef
      Object.assign(variable, {
        role: 'input',
        type: field.type,
        foreign: { changes: others },
        ways: field.ways,
        onElement: () => need(`element ${name}`),
      })
      variable.latest = () => (need(`get ${name}`), expression`${extra('get')}()`)
      variable.writer = () => {
        if (!field.isWritable) return undefined
        need(`set ${name}`)
        return (value) => expression`${extra('set')}(${value})`
      }
    } else if (field.kind === 'plain') variable.type = field.type
  }

  const variable = variableOf(id)
  if (shape.kind !== 'group') {
    if (!variable) return id
    const wanted = needs.get(facts, key)
    const verbs = (['set', 'get'] as const).filter(
      (verb) =>
        wanted.includes(`${verb} `) &&
        (verb === 'get' || (shape.kind === 'value' && shape.isWritable)),
    )
    const made = {
      set: invent(prefixed('set', variable.name)),
      get: invent(prefixed('get', variable.name)),
    }
    const pattern = t.arrayPattern([use(variable)])
    adopt(variable, '', shape, (verb) => {
      if (verbs.includes(verb)) pattern.elements[verbs.indexOf(verb) + 1] = use(made[verb])
      pattern.elements = Array.from(pattern.elements, (item) => item ?? null)
      return made[verb]
    })
    return verbs.length > 0 ? pattern : id
  }

  const pattern = t.isObjectPattern(id) || t.isArrayPattern(id) ? id : t.objectPattern([])
  const extras = t.isObjectPattern(pattern) ? pattern : t.objectPattern([])
  const extraFor = (name: string, owner: Variable) => (verb: 'set' | 'get') =>
    unit.once(`${verb} ${name} ${owner.name} ${key} ${id.loc?.start.line}`, () => {
      const made = invent(prefixed(verb, owner.name))
      extras.properties.splice(
        t.isRestElement(extras.properties.at(-1)) ? -1 : extras.properties.length,
        0,
        property(prefixed(verb, name), made),
      )
      if (t.isArrayPattern(pattern))
        pattern.elements = [
          ...Object.keys(shape.fields).map((_, index) =>
            pattern.elements[index] === extras ? null : (pattern.elements[index] ?? null),
          ),
          extras,
        ]
      return made
    })
  const entries: [string | undefined, t.Node | null][] = t.isArrayPattern(pattern)
    ? pattern.elements.map((item, index) => [String(index), item])
    : pattern.properties.map((item) => [keyOf(item), t.isObjectProperty(item) ? item.value : item])
  for (const [name = '', target] of entries) {
    const field = shape.fields[name]
    if (field && variableOf(target))
      adopt(variableOf(target)!, name, field, extraFor(name, variableOf(target)!))
    else if (
      target &&
      !variableOf(target) &&
      Object.values(shape.fields).some(({ kind }) => kind === 'value')
    )
      source.manual(
        target,
        'Take each value by a plain name, so that its `.value` can be dropped.',
        'composables',
      )
  }
  if (!variable) return pattern
  if (Object.values(shape.fields).every(({ kind }) => kind === 'plain'))
    return (
      Object.assign(variable, {
        type: {
          kinds: ['object'],
          fields: Object.fromEntries(
            Object.entries(shape.fields).map(([name, field]) => [
              name,
              (field as Shape & { kind: 'plain' }).type,
            ]),
          ),
        },
      }) && id
    )

  const parts = new Map<string, Variable>()
  variable.keys = Object.keys(shape.fields)
  variable.member = (name) => {
    const field = shape.fields[name]
    if (!field) return undefined
    if (!parts.has(name)) {
      const part = invent(toName(name), {
        fallback: prefixed(variable.name, name),
        isRef: variable.opensRefs ? false : undefined,
      })
      parts.set(name, part)
      adopt(part, name, field, extraFor(name, part))
      extras.properties.push(property(name, part))
    }
    return mark(clone(use(parts.get(name)!)), 'bareRef', parts.get(name)!.isRef ?? false)
  }
  return pattern
}
