import { describeArguments } from '../../shared/trace/describe'
import type { Recorder } from '../../shared/trace/events'
import { functionOf, type NameOf } from './fiber'

type Callback = (...args: unknown[]) => unknown
type Props = Record<string, unknown>
export type Jsx = (type: unknown, props: Props, ...rest: unknown[]) => unknown

const CALLBACK_PROP = /^on[A-Z]/

/** Returns a wrapper for the functions that JSX compiles to, which reports callback props. */
export function probeCallbacks(nameOf: NameOf, record: Recorder): (jsx: Jsx) => Jsx {
  // One wrapper per function and place, so a stable callback stays stable and `memo` still works.
  const wrappers = new WeakMap<Callback, Map<string, Callback>>()
  const originals = new WeakMap<Callback, Callback>()

  function wrap(component: string, name: string, given: Callback): Callback {
    // A component that only hands a callback down has not called it.
    const callback = originals.get(given) ?? given
    const known = wrappers.get(callback) ?? new Map<string, Callback>()
    const place = `${component} ${name}`
    if (!known.has(place)) {
      // A proxy, so that properties such as a debounced function's `cancel` are still there.
      const wrapper = new Proxy(callback, {
        apply(target, self, args: unknown[]) {
          record({
            kind: 'event',
            framework: 'react',
            component,
            name,
            args: describeArguments(args),
          })
          return Reflect.apply(target, self, args)
        },
      })
      wrappers.set(callback, known.set(place, wrapper))
      originals.set(wrapper, callback)
    }
    return known.get(place)!
  }

  return (jsx) =>
    (type, props, ...rest) => {
      const inner = functionOf(type)
      const component = inner && nameOf(inner)
      if (!component) return jsx(type, props, ...rest)

      const probed = { ...props }
      for (const name in props) {
        const value = props[name]
        if (typeof value === 'function' && CALLBACK_PROP.test(name)) {
          probed[name] = wrap(component, name, value as Callback)
        }
      }
      return jsx(type, probed, ...rest)
    }
}

/** Replaces the functions of `react/jsx-runtime` or `react/jsx-dev-runtime` in place. */
export function patchRuntime(runtime: object, wrap: (jsx: Jsx) => Jsx): void {
  const functions = runtime as Record<string, Jsx | undefined>
  for (const name of ['jsx', 'jsxs', 'jsxDEV']) {
    const original = functions[name]
    if (original) functions[name] = wrap(original)
  }
}
