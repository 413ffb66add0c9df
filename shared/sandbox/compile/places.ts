import { traceSegment, TraceMap } from '@jridgewell/trace-mapping'
import type MagicString from 'magic-string'
import type { Place, Program } from '../program.ts'

/** Follows the linked code back through the bundle's source map, keeping only changes of line. */
export function mapPlaces(
  linked: MagicString,
  bundleMap: string,
  files: string[],
  placesIn: (source: string) => (line: number) => Place | undefined,
): Program['places'] {
  const bundle = new TraceMap(bundleMap)
  const finders = bundle.sources.map((source) => placesIn(source ?? ''))
  const indexes = new Map(files.map((file, index) => [file, index]))

  return linked.generateDecodedMap({ hires: 'boundary' }).mappings.map((segments) => {
    const runs: number[] = []
    for (const [column, , line, bundleColumn] of segments) {
      const [, source, sourceLine] = traceSegment(bundle, line!, bundleColumn!) ?? []
      const place = source === undefined ? undefined : finders[source]!(sourceLine! + 1)
      if (!place) continue
      const file = indexes.get(place.file)!
      if (runs.at(-2) !== file || runs.at(-1) !== place.line) runs.push(column, file, place.line)
    }
    return runs
  })
}
