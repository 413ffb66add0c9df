// From a row of the trace to the lines of source behind it.
import { escapeRegExp } from '../helpers/text'
import type { Framework, PerFramework } from '../helpers/framework'
import type { Place } from '../code/line-links'
import type { Reason, Row } from './events'

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const camelise = (name: string): string => name.replace(/-(\w)/g, (_, c: string) => c.toUpperCase())

/** The lines that the first fruitful pattern matches. Imports and comments never count. */
function firstOf(source: string, ...patterns: (string | RegExp)[]): number[] {
  const lines = source
    .split('\n')
    .map((line) => (/^\s*(import |\/\/|\/?\*|<!--)/.test(line) ? '' : line))
  for (const pattern of patterns) {
    const found = lines.flatMap((line, index) => (new RegExp(pattern).test(line) ? index + 1 : []))
    if (found.length > 0) return found
  }
  return []
}

/** An event's name on each side: `toggle` is `onToggle`, and `update:modelValue` is `onChange`. */
function namesOf(event: string): PerFramework<string> {
  if (/^on[A-Z]/.test(event)) return { vue: event[2]!.toLowerCase() + event.slice(3), react: event }
  const model = /^update:(.+)$/.exec(event)?.[1]
  if (!model) return { vue: event, react: `on${capitalise(camelise(event))}` }
  const react = model === 'modelValue' ? 'onChange' : `on${capitalise(camelise(model))}Change`
  return { vue: event, react }
}

/** The lines that send an event, given its name on either side. */
export function linesOfEvent(source: string, side: Framework, event: string): number[] {
  const name = escapeRegExp(namesOf(event)[side])
  if (side === 'react')
    return firstOf(source, `\\b${name}(\\?\\.)?\\(`, `=\\{${name}\\}`, `\\b${name}\\b`)
  const isModel = /^update:|^on\w*Change$/.test(event)
  return firstOf(source, `emit\\(['"]${name}['"]`, ...(isModel ? [/defineModel/] : []))
}

export function linesOfField(source: string, side: Framework): number[] {
  return firstOf(source, side === 'vue' ? /\bv-model/ : /\bonChange=/)
}

/** Where an action is handled: a reducer's case, a slice's reducer, a thunk or a Pinia action. */
export function linesOfAction(source: string, name: string): number[] {
  const thunk = escapeRegExp(name.replace(/\/(pending|fulfilled|rejected)$/, ''))
  const word = escapeRegExp(name.split('/').at(-1)!)
  return firstOf(
    source,
    `case ['"]${escapeRegExp(name)}['"]`,
    `['"]${thunk}['"]`,
    `^\\s*(async )?(function |const )?${word}\\s*(\\(.*(\\{|\\()$|[:=] *(async )?\\()`,
  )
}

const CAUSES: PerFramework<Partial<Record<Reason, RegExp>>> = {
  vue: {
    props: /defineProps|defineModel|\bprops:/,
    state: /\b(ref|shallowRef|reactive)(<.*>)?\(|\bdata\(/,
    slot: /<slot\b|\b(ref|shallowRef|reactive)(<.*>)?\(/,
    store: /\buse\w*Store\(|storeToRefs\(|\bmapState\(/,
    context: /\binject(<.*>)?\(/,
  },
  react: {
    state: /\buse(State|Reducer|Immer|ActionState|Optimistic|Transition)\b|\bsetState\(/,
    store: /\buse(\w*Selector|\w*Store|\w*Query)\(|\bconnect\(/,
    context: /\buse(Context)?\(/,
    deferred: /\buseDeferredValue\(/,
  },
}

/** What a component reads that made it render, or failing that, where it begins. */
export function linesOfRender(
  source: string,
  side: Framework,
  component: string,
  reasons: string[],
): number[] {
  const lines = reasons.flatMap((reason) => {
    const cause = CAUSES[side][reason as Reason]
    return cause ? firstOf(source, cause) : []
  })
  return lines.length > 0 ? lines : linesOfComponent(source, side, component)
}

export function linesOfComponent(source: string, side: Framework, component: string): number[] {
  const start =
    side === 'vue' ? /^<template/ : `\\b(function|class|const) ${escapeRegExp(component)}\\b`
  return firstOf(source, start).slice(0, 1)
}

/** A component's file, with the lines of any other component in it blanked. */
function sourceOfComponent(
  files: Record<string, string>,
  side: Framework,
  component: string,
): [string, string] | undefined {
  for (const [file, source] of Object.entries(files)) {
    if (side === 'vue') {
      if (`/${file}`.endsWith(`/${component}.vue`)) return [file, source]
      continue
    }
    const [start] = linesOfComponent(source, side, component)
    if (!start) continue
    const lines = source.split('\n')
    const end = lines.findIndex((line, index) => index >= start && /^\}\)*;?$/.test(line))
    return [
      file,
      lines
        .map((line, index) => (index < start - 1 || (end !== -1 && index > end) ? '' : line))
        .join('\n'),
    ]
  }
  return undefined
}

/** The lines of a project that are behind a row of its trace. */
export function placeOfRow(row: Row, files: Record<string, string>): Place | undefined {
  const side = row.framework
  if (row.kind === 'event' && row.place) return { file: row.place.file, lines: [row.place.line] }
  if (row.kind === 'action') {
    const isStore = ([, source]: [string, string]): number =>
      Number(/defineStore|createSlice|\bcase /.test(source))
    return Object.entries(files)
      .sort((a, b) => isStore(b) - isStore(a))
      .map(([file, source]) => ({ file, lines: linesOfAction(source, row.name) }))
      .find(({ lines }) => lines.length > 0)
  }

  const component = row.kind === 'event' ? row.component : row.name
  const [file, source] = sourceOfComponent(files, side, component) ?? []
  if (!file || !source) return undefined
  if (row.kind === 'render')
    return { file, lines: linesOfRender(source, side, component, row.reasons) }
  return {
    file,
    lines: row.isField ? linesOfField(source, side) : linesOfEvent(source, side, row.name),
  }
}
