import type { Middleware } from '@reduxjs/toolkit'

export const logger: Middleware = () => (next) => (action) => {
  console.log(action)
  return next(action)
}
