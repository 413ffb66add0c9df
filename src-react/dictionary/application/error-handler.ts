import { createRoot } from 'react-dom/client'
import { report } from '../parts/api'

export const root = createRoot(document.getElementById('app')!, {
  onCaughtError: (error) => report(error),
  onUncaughtError: (error) => report(error),
})
