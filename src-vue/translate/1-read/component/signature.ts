import * as t from '@babel/types'
import { camelize, prefixed, toName } from '../../syntax/names'
import { only } from '../../syntax/type'
import { invent, type Variable } from '../../syntax/variable'
import type { TypeScope } from '../declared-types'
import type { Unit } from '../unit'
import { answers, callbackName, propName, questions, slotName, type SlotTraits } from './contract'

/** One of the React component's props. */
export interface Entry extends SlotTraits {
  kind: 'prop' | 'event' | 'slot' | 'attribute'
  vueName: string
  name: string
  variable: Variable
  /** The author's own name for it, if not the prop's. */
  localName?: string
  type?: t.TSType
  /** The file whose names `type` uses, if not this one. */
  scope?: TypeScope
  isRequired?: boolean
  initial?: t.Expression
  /** Its type comes with a type that `Props` extends. */
  isInherited?: boolean
  isBoolean?: boolean
  /** A callback that is called from an old render. */
  isLate?: boolean
  /** A value that the prop's validator accepts. */
  example?: t.Expression
  origin?: t.Node
}

const keyFor = (kind: Entry['kind'], name: string) =>
  `${kind} ${kind === 'slot' ? name : camelize(name)}`

/** Props, emits and slots, which are all props in React. */
export class Signature {
  /** Types that `Props` extends. */
  readonly bases: t.TSType[] = []
  readonly changes = new Set<string>()
  typeName = 'Props'
  /** The author's declaration of the props' type, which ours replaces. */
  declaration: t.Node | undefined
  /** Undeclared attributes, and the element or component that takes them. */
  rest: { variable: Variable; target?: t.TSType } | undefined
  /** The props' type is out of sight, so any name may be a prop. */
  isOpen = false
  #entries = new Map<string, Entry>()
  #unit: Unit

  constructor(unit: Unit) {
    this.#unit = unit
  }

  all = (kind?: Entry['kind']): Entry[] =>
    [...this.#entries.values()].filter((entry) => !kind || entry.kind === kind)
  find = (kind: Entry['kind'], name: string): Entry | undefined =>
    this.#entries.get(keyFor(kind, name))

  /** Finds or adds an entry. */
  ensure(kind: Entry['kind'], name: string, details: Partial<Entry> = {}): Entry {
    const known = this.find(kind, name)
    if (known) return known
    const variable = invent(name, {
      role: 'input',
      isProp: true,
      type: kind === 'event' ? only('function') : undefined,
    })
    const entry: Entry = {
      kind,
      vueName: kind === 'slot' ? name : camelize(name),
      name,
      variable,
      ...details,
    }
    variable.askParents = (question) => {
      const { project, path } = this.#unit.source
      questions.add(project.facts, `${path} ${entry.name}`, question)
      return answers.get(project.facts, `${path} ${entry.name} ${question}`)
    }
    if (kind === 'event') variable.onLateCall = () => (entry.isLate = true)
    if (kind === 'prop')
      variable.onLateWrite = () => this.find('event', `update:${name}`)?.variable.onLateCall?.()
    this.#entries.set(keyFor(kind, name), entry)
    this.settleNames()
    return entry
  }

  restVariable(): Variable {
    this.rest ??= {
      variable: invent('rest', { role: 'input', isProp: true, type: only('object') }),
    }
    return this.rest.variable
  }

  /** Vue keeps three lists of names and React one, so `value` or `onChange` may be wanted twice. */
  settleNames(): void {
    const taken = new Set(['key'])
    const hasOwnValue = this.find('prop', 'value') !== undefined
    const isModelEvent = ({ kind, vueName }: Entry) =>
      kind === 'event' && vueName.startsWith('update:')
    const rank = (entry: Entry) => (entry.kind === 'prop' ? 0 : isModelEvent(entry) ? 1 : 2)
    for (const entry of this.all().sort((a, b) => rank(a) - rank(b))) {
      const { kind, vueName, isScoped = false } = entry
      const choices =
        kind === 'prop'
          ? [hasOwnValue && vueName === 'modelValue' ? vueName : propName(vueName)]
          : kind === 'slot'
            ? [slotName(vueName, isScoped), `${toName(vueName)}Slot`]
            : kind === 'attribute'
              ? [vueName]
              : isModelEvent(entry)
                ? [
                    ...(hasOwnValue && vueName === 'update:modelValue'
                      ? []
                      : [callbackName(vueName)]),
                    `${prefixed('on', vueName.slice(7))}Change`,
                    prefixed('on', vueName),
                  ]
                : [callbackName(vueName), `${callbackName(vueName)}Event`]
      entry.name = choices.find((choice) => !taken.has(choice)) ?? `${choices.at(-1)}Prop`
      taken.add(entry.name)
      entry.variable.name = entry.localName ?? toName(entry.name)
      entry.variable.fallback = `${entry.variable.name}Prop`
    }
  }

  /** The `props` object. */
  bundle(variable: Variable, read: (entry: Entry) => t.Expression): Variable {
    variable.member = (key, place) => {
      const entry =
        this.find('prop', key) ??
        (this.isOpen ? this.ensure('prop', key, { isInherited: true }) : undefined)
      if (!entry)
        this.#unit.source.manual(
          place,
          `\`${key}\` is not a declared prop.`,
          'props',
          'defineProps',
        )
      return entry && read(entry)
    }
    variable.whole = () =>
      t.objectExpression(
        this.all('prop').map((entry) => t.objectProperty(t.identifier(entry.vueName), read(entry))),
      )
    return variable
  }
}
