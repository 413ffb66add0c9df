import { decodedMappings, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping'

/** The source line for each line of generated code, or 0, by the last mapping on that line. */
export function sourceLines(code: string, map?: unknown): number[] {
  const mappings = map ? decodedMappings(new TraceMap(map as SourceMapInput)) : []
  return code.split('\n').map((_text, index) => (mappings[index]?.at(-1)?.[2] ?? -1) + 1)
}
