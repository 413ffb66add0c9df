import { prerender } from 'react-dom/static'
import { App } from '../parts/components'

const { prelude } = await prerender(<App />)
export const html = await new Response(prelude).text()
