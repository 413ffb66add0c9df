import type { UnknownAction } from '@reduxjs/toolkit'
import { added } from '../parts/store'

export function log(action: UnknownAction) {
  if (added.match(action)) console.log(action.payload)
}
