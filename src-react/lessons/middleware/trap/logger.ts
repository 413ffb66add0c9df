import { isAction, type Middleware } from '@reduxjs/toolkit'

export const logger: Middleware = () => () => (action) => {
  // Wrong: with no call to next, the action ends here.
  if (isAction(action)) console.log(action.type)
}
