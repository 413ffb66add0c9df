import type { ChangeEvent } from 'react'
import { describe } from '../../shared/trace/describe'
import type { Recorder } from '../../shared/trace/events'
import type { Jsx } from './callbacks'
import { fiberOf, functionOf, type NameOf } from './fiber'

type Change = ChangeEvent<HTMLInputElement>

/**
 * Returns a wrapper for the functions that JSX compiles to, which reports the `onChange` of each
 * field that is controlled by one of these props: the counterpart of `v-model`.
 */
export function probeFields(
  controlledBy: ('value' | 'checked')[],
  nameOf: NameOf,
  record: Recorder,
): (jsx: Jsx) => Jsx {
  function report({ target }: Change, handler: object): void {
    let component: string | undefined
    for (let fiber = fiberOf(target); fiber && !component; fiber = fiber.return) {
      const inner = functionOf(fiber.type)
      component = inner && nameOf(inner)
    }
    if (!component) return
    const args = describe(target.type === 'checkbox' ? target.checked : target.value)
    record(
      { kind: 'event', framework: 'react', component, name: 'onChange', args, isField: true },
      undefined,
      handler,
    )
  }

  return (jsx) =>
    (type, props, ...rest) => {
      const isField = type === 'input' || type === 'textarea' || type === 'select'
      const handle = isField && controlledBy.some((name) => name in props) && props.onChange
      if (typeof handle !== 'function') return jsx(type, props, ...rest)

      function onChange(event: Change): void {
        report(event, handle as object)
        ;(handle as (event: Change) => void)(event)
      }
      return jsx(type, { ...props, onChange }, ...rest)
    }
}
