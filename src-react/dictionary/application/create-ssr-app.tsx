import { hydrateRoot } from 'react-dom/client'
import { App } from '../parts/components'

hydrateRoot(document.getElementById('app')!, <App />)
