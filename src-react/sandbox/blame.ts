// React throws some errors from its own code, with none of the user's in the stack.
import { captureOwnerStack } from 'react'
import type { Jsx } from '../trace/callbacks'

let objectChildStack: string | undefined

function isPlainObject(child: unknown): boolean {
  if (typeof child !== 'object' || child === null) return false
  return !('$$typeof' in child || 'then' in child || Symbol.iterator in child)
}

/** React keeps no record of where an object was given as a child, so this wrapper for JSX does. */
export function noteObjectChildren(jsx: Jsx): Jsx {
  return (type, props, ...rest) => {
    if (typeof type !== 'function' && [props.children].flat(2).some(isPlainObject)) {
      objectChildStack = new Error().stack
    }
    return jsx(type, props, ...rest)
  }
}

/** While an error is being reported: where the element that it is about was written. */
export function ownerStack(error: unknown): string | undefined {
  const isAboutObject = error instanceof Error && error.message.startsWith('Objects are not valid')
  return (isAboutObject ? objectChildStack : undefined) ?? captureOwnerStack() ?? undefined
}
