import * as React from 'react'
import { report } from '../parts/api'

export function warn(message: string) {
  if (import.meta.env.DEV) report(message, React.captureOwnerStack())
}
