import type { Files } from '../../../shared/sandbox/program'

const sources = import.meta.glob<string>('../../samples/*/*', {
  query: '?raw',
  import: 'default',
  eager: true,
})

export const SAMPLES: Record<string, string> = {
  'packing-list': 'A packing list',
  'star-rating': 'A rating, with props',
  stopwatch: 'A stopwatch, in the Options API',
  basket: 'A basket, with Pinia',
}

export function sampleFiles(name: string): Files {
  const paths = Object.keys(sources).filter((path) => path.split('/').at(-2) === name)
  return Object.fromEntries(paths.map((path) => [path.split('/').at(-1)!, sources[path]!]))
}
