import { habitOfError } from '../habits/errors'
import type { Files } from '../program'
import type { Fault } from './compare'

/** A guess from the shape of a difference. It is worded as one. */
export interface Cause {
  advice: string
  lesson: string
}

const INDEX_KEY = /\.map\(\s*\([^)]*,\s*(\w+)[^)]*\)[^]*?\bkey=\{\1\}/

export function likelyCause(fault: Fault, react: Files): Cause | undefined {
  if (fault.kind === 'crashed')
    return fault.side === 'react' ? habitOfError(fault.message) : undefined

  const { difference, screens, steps } = fault
  const [vueSight, reactSight] = [
    screens.vue[difference.sides[0].at ?? -1],
    screens.react[difference.sides[1].at ?? -1],
  ]
  const zeros = (side: keyof typeof screens): number =>
    screens[side]
      .map(({ role, text }) => (role === 'text' ? text : ''))
      .join(' ')
      .split('0').length
  const withoutZeros = (side: keyof typeof screens): string =>
    screens[side]
      .map(({ text }) => text)
      .join('')
      .replace(/[0 ]/g, '')
  const last = steps.at(-1)
  const hasWaited = steps.some(({ type }) => type === 'wait')

  if (difference.kind === 'departure' && difference.sides[0].isLacking)
    return {
      advice: 'React has no `.prevent`. Call `event.preventDefault()` in the handler.',
      lesson: 'events',
    }
  if (difference.kind === 'spacing' && difference.sides[1].isLacking)
    return {
      advice:
        "JSX drops a space at the end of a line, so write `{' '}` there. A missing style can close a gap too.",
      lesson: 'jsx-surprises',
    }
  if (['colour', 'font', 'layout'].includes(difference.kind) && steps.length < 2)
    return {
      advice:
        'Check each `className` and `style` here. React merges none for you, and scopes none.',
      lesson: 'styling',
    }
  if (difference.kind === 'focus')
    return {
      advice: 'A ref reaches a field only once it has rendered, and only if the prop is passed on.',
      lesson: 'template-refs',
    }
  if (zeros('react') > zeros('vue') && withoutZeros('vue') === withoutZeros('react'))
    return {
      advice: '`count && …` draws a 0 where `v-if` draws nothing. Write `count > 0 && …`.',
      lesson: 'conditionals',
    }
  if (
    steps.length > 1 &&
    ['control', 'value', 'state', 'colour', 'font'].includes(difference.kind) &&
    Object.values(react).some((code) => INDEX_KEY.test(code))
  )
    return {
      advice:
        'With an index as the key, a row’s state stays at its position when the list changes. Use an id.',
      lesson: 'lists-and-keys',
    }
  if (difference.kind === 'value' && last?.type === 'type')
    return {
      advice: 'A controlled field shows its state. Store what was typed as it is, in `onChange`.',
      lesson: 'v-model-inputs',
    }
  if (difference.kind === 'value' && !vueSight?.value && reactSight?.value)
    return {
      advice: "Vue empties this field and React does not. Give it a `value`, and set that to `''`.",
      lesson: 'v-model-inputs',
    }
  if (fault.world.server === 'uneven' && hasWaited)
    return {
      advice: 'Replies came out of order here. Ignore or abort a request in the effect’s cleanup.',
      lesson: 'fetching',
    }
  if (fault.world.server === 'steady' && last?.type === 'wait')
    return {
      advice:
        'A timer sees the state of the render that started it, and runs twice without a cleanup.',
      lesson: 'watchers',
    }
  return undefined
}
