import { renderToString } from 'react-dom/server'
import { App } from '../parts/components'

export const html = renderToString(<App />)
