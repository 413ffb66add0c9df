import { isRejected, type Middleware } from '@reduxjs/toolkit'
import { report } from '../parts/api'

export const reportFailures: Middleware = () => (next) => (action) => {
  if (isRejected(action)) report(action.error)
  return next(action)
}
