import { renderToReadableStream } from 'react-dom/server'
import { App } from '../parts/components'

export async function respond() {
  return new Response(await renderToReadableStream(<App />))
}
