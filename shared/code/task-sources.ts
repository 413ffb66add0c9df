import { perFramework, type Framework, type PerFramework } from '../helpers/framework'
import { findLines, type Lines } from './tokens'

export interface SourceFile {
  path: string
  lines: Lines
}

/** A file and its twin. For shared code, both are the same file. */
export interface SourcePair extends PerFramework<SourceFile> {
  name: string
  isShared: boolean
}

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** `toggle` is React's `onToggle`, `update:modelValue` its `onChange`, and so on. */
function callbackFor(event: string): string {
  if (/^on[A-Z]/.test(event)) return event
  const model = /^update:(\w+)$/.exec(event)?.[1]
  if (!model) return `on${capitalise(event)}`
  return model === 'modelValue' ? 'onChange' : `on${capitalise(model)}Change`
}

function sends(framework: Framework, line: string, callback: string): boolean {
  if (framework === 'react') return line.includes(`${callback}(`)
  const emitted = /emit\('(\w+)'/.exec(line)?.[1]
  const model = /defineModel<.*>\((?:'(\w+)')?/.exec(line)
  const event = emitted ?? (model && `update:${model[1] ?? 'modelValue'}`)
  return Boolean(event) && callbackFor(event!) === callback
}

/** The lines on each side that send an event, given its name on either side. */
export function linesOfEvent(pair: SourcePair, event: string): PerFramework<number[]> {
  const callback = callbackFor(event)
  return perFramework((side) => findLines(pair[side].lines, (line) => sends(side, line, callback)))
}

/** The reducer's case for an action. */
export function linesOfAction(pair: SourcePair, type: string): PerFramework<number[]> {
  return perFramework((side) =>
    findLines(pair[side].lines, (line) => line.includes(`case '${type}'`)),
  )
}
