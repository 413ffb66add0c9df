// Before: const { width } = useWindowSize(), or onKeyStroke('Escape', close), from VueUse.
// After: a call of a small hook in the project's own `hooks` folder.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import type { Shape } from '../../2-analyse/shape'
import {
  asPlainValue,
  functionShape,
  receiveReady,
  valueShape,
} from '../../3-transform/sharing/ready-hook'
import { expression } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, globalName, isCall, keyOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { BOOLEAN, NUMBER, only, STRING, type Type } from '../../syntax/type'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { importHook } from './hook-files'
import type { HookName } from './hook-sources'
import { nameCalled } from './names'

/** What an argument must be. A target is a template ref or a global, and a list is the options that may be given. */
type Parameter = 'value' | 'element' | 'target' | 'callback' | string[]

interface Entry {
  hook: HookName
  takes: Parameter[]
  /** With nothing, its result must go unused. */
  gives?: Shape
}

const group = (fields: Record<string, Shape>): Shape => ({ kind: 'group', isList: false, fields })
const [number, flag, action] = [valueShape(NUMBER), valueShape(BOOLEAN), functionShape(false)]

const ENTRIES: Record<string, Entry> = {
  useEventListener: {
    hook: 'useEventListener',
    takes: ['target', 'value', 'callback', ['capture', 'passive']],
  },
  onKeyStroke: { hook: 'useKeyStroke', takes: ['value', 'callback', []] },
  onClickOutside: { hook: 'useClickOutside', takes: ['element', 'callback', ['ignore']] },
  useFocus: { hook: 'useFocus', takes: ['element'], gives: group({ focused: flag }) },
  useScroll: { hook: 'useScroll', takes: ['element'], gives: group({ x: number, y: number }) },
  useElementBounding: {
    hook: 'useElementBounding',
    takes: ['element'],
    gives: group(
      Object.fromEntries(
        'x y top right bottom left width height'.split(' ').map((side) => [side, number]),
      ),
    ),
  },
  useMediaQuery: { hook: 'useMediaQuery', takes: ['value'], gives: flag },
  useWindowSize: {
    hook: 'useWindowSize',
    takes: [],
    gives: group({ width: number, height: number }),
  },
  useWindowScroll: { hook: 'useWindowScroll', takes: [], gives: group({ x: number, y: number }) },
  useOnline: { hook: 'useOnline', takes: [], gives: flag },
  useDocumentVisibility: { hook: 'useDocumentVisibility', takes: [], gives: valueShape(STRING) },
  useMouse: { hook: 'useMouse', takes: [], gives: group({ x: number, y: number }) },
  useElementHover: { hook: 'useElementHover', takes: ['element'], gives: flag },
  useResizeObserver: { hook: 'useResizeObserver', takes: ['element', 'callback'] },
  useElementSize: {
    hook: 'useElementSize',
    takes: ['element'],
    gives: group({ width: number, height: number }),
  },
  useIntersectionObserver: {
    hook: 'useIntersectionObserver',
    takes: ['element', 'callback', ['rootMargin', 'threshold']],
  },
  useElementVisibility: { hook: 'useElementVisibility', takes: ['element'], gives: flag },
  refDebounced: { hook: 'useDebounced', takes: ['value', 'value'], gives: valueShape() },
  useDebounceFn: { hook: 'useDebouncedCallback', takes: ['callback', 'value'], gives: action },
  useThrottleFn: { hook: 'useThrottledCallback', takes: ['callback', 'value'], gives: action },
  useIntervalFn: {
    hook: 'useInterval',
    takes: ['callback', 'value', ['immediate']],
    gives: group({ isActive: flag, pause: action, resume: action }),
  },
  useTimeoutFn: {
    hook: 'useTimeout',
    takes: ['callback', 'value', ['immediate']],
    gives: group({ isPending: flag, start: action, stop: action }),
  },
  useNow: { hook: 'useNow', takes: [['interval']], gives: valueShape(only('instance')) },
  useClipboard: {
    hook: 'useClipboard',
    takes: [['source', 'copiedDuring']],
    gives: group({ copy: action, copied: flag, text: valueShape(STRING), isSupported: flag }),
  },
  useDark: { hook: 'useDark', takes: [], gives: flag },
}

export const hasHook = (name: string): boolean => Object.hasOwn(ENTRIES, name)

function fits(node: t.Node, parameter: Parameter | undefined): boolean {
  if (parameter === 'element') return variableOf(node) !== undefined
  if (parameter === 'target')
    return variableOf(node) !== undefined || globalName(node) !== undefined
  if (!Array.isArray(parameter)) return parameter !== undefined && t.isExpression(node)

  return (
    t.isObjectExpression(node) &&
    node.properties.every((item) => parameter.includes(keyOf(item) ?? ''))
  )
}

/** It asks only for what the hook gives. */
function isTakenWhole(id: t.Node | undefined, gives: Shape | undefined): boolean {
  if (!id || !gives) return !id
  if (gives.kind !== 'group' || !t.isObjectPattern(id)) return t.isIdentifier(id)
  return id.properties.every((item) => Object.hasOwn(gives.fields, keyOf(item) ?? ''))
}

/** `const [value, setValue] = …`, whose setter is named only if something writes. */
export function takeWritable(declarator: t.VariableDeclarator, type: Type): void {
  const variable = variableOf(declarator.id)!
  const pattern = t.arrayPattern([use(variable)])
  const setter = invent(prefixed('set', variable.name), { isSetter: true })
  declarator.id = pattern
  Object.assign(variable, { role: 'input', isRef: true, type, ways: ['replaced', 'in place'] })
  variable.writer = () => {
    pattern.elements[1] = use(setter)
    return (value) => expression`${setter}(${value})`
  }
}

/** Makes a statement call the project's own hook, if that can do all that is asked. */
export function callHook(node: t.Statement, unit: Unit): void {
  const { source } = unit
  const declarator = declaratorOf(node)
  const call = bare(declarator?.init ?? expressionOf(node))
  const name = nameCalled(call)
  if (!isCall(call) || !hasHook(name)) return
  const { hook, takes, gives } = ENTRIES[name]!
  // The hook listens to one kind of event.
  if (name === 'useEventListener' && call.arguments.some((next) => t.isArrayExpression(next)))
    return
  if (
    !call.arguments.every((next, index) => fits(next, takes[index])) ||
    !isTakenWhole(declarator?.id, gives)
  )
    return

  call.callee = use(importHook(hook, source))
  call.arguments = call.arguments.map((next, index) => {
    for (const item of t.isObjectExpression(next) ? next.properties : [])
      if (t.isObjectProperty(item)) item.value = asPlainValue(item.value)
    // The hook calls the callback of the latest render.
    return takes[index] === 'callback'
      ? mark(next, 'renewed')
      : takes[index] === 'value'
        ? asPlainValue(next)
        : next
  })
  if (call.extra?.keyEvent) call.arguments[2] = t.stringLiteral(String(call.extra.keyEvent))
  if (declarator && name === 'useDark') takeWritable(declarator, BOOLEAN)
  else if (declarator && gives)
    declarator.id = receiveReady(unit, hook, gives, declarator.id as t.LVal)
  source.explain(
    node,
    `\`${name}\` is now a few lines of your own, in \`${hook}\`.`,
    'browser-hooks',
    name,
  )
}
