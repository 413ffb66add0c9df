export interface Mapping {
  generated: { line: number; column: number }
  original?: { line: number } | null
}

const LOOK_AHEAD = 8

function wordsOf(text: string) {
  return text.split('\n').flatMap((content, index) =>
    [...content.matchAll(/[\p{L}_$][\p{L}\d_$]*|(?<![\w.])\d+/gu)].map((match) => ({
      text: match[0],
      line: index + 1,
      column: match.index,
    })),
  )
}

/**
 * The formatted lines that each source line became. Prettier has no source maps, but it keeps
 * words in their order, so each word carries Babel's mapping across.
 */
export function linkLines(
  printed: string,
  mappings: Mapping[],
  formatted: string,
): Map<number, Set<number>> {
  const links = new Map<number, Set<number>>()
  const targets = wordsOf(formatted)
  let [nextTarget, nextMapping] = [0, 0]
  let origin: number | undefined

  for (const word of wordsOf(printed)) {
    for (; nextMapping < mappings.length; nextMapping++) {
      const { generated, original } = mappings[nextMapping]!
      if (
        generated.line > word.line ||
        (generated.line === word.line && generated.column > word.column)
      )
        break
      origin = original?.line
    }
    const skipped = targets
      .slice(nextTarget, nextTarget + LOOK_AHEAD)
      .findIndex(({ text }) => text === word.text)
    if (skipped < 0) continue
    nextTarget += skipped + 1
    if (origin)
      links.set(origin, (links.get(origin) ?? new Set<number>()).add(targets[nextTarget - 1]!.line))
  }
  return links
}
