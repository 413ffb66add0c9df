import { habitOfVueFunction, HABITS } from './catalogue'
import type { Habit } from './habit'

const SYMPTOMS: [RegExp, Habit][] = [
  [/Too many re-renders/, HABITS.setInRender],
  [/Rendered (more|fewer) hooks|change in the order of Hooks/, HABITS.conditionalHook],
  [/An effect sets state on every render/, HABITS.endlessEffect],
  [/The `style` prop expects a mapping/, HABITS.styleString],
  [/prop to a form field without an `onChange` handler/, HABITS.lockedField],
  [/should have a unique "key" prop/, HABITS.missingKey],
  [/Invalid DOM property `class`/, HABITS.class],
]

/** The habit behind an error or a warning from React or from the sandbox. */
export function habitOfError(message: string): Habit | undefined {
  const [, undefinedName, missingExport] =
    /^(\S+) is not defined|export named “(\w+)”/.exec(message) ?? []
  return (
    habitOfVueFunction(undefinedName ?? missingExport ?? '') ??
    SYMPTOMS.find(([symptom]) => symptom.test(message))?.[1]
  )
}
