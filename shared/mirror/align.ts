/** A stretch where two lists part: from and up to, in each. One of the two may be empty. */
export interface Gap {
  a: [number, number]
  b: [number, number]
}

/** Past this many cells of the table, the lists count as one long gap. */
const MAX_CELLS = 4_000_000

/** What lies between the lists' common start and their common end. */
export function outerGap(a: string[], b: string[]): Gap | undefined {
  let [start, aEnd, bEnd] = [0, a.length, b.length]
  while (start < aEnd && start < bEnd && a[start] === b[start]) start++
  if (start === aEnd && start === bEnd) return undefined
  while (start < aEnd && start < bEnd && a[aEnd - 1] === b[bEnd - 1]) {
    aEnd--
    bEnd--
  }
  return { a: [start, aEnd], b: [start, bEnd] }
}

/** What is left of two lists once their longest common subsequence is taken out. */
export function gapsBetween(a: string[], b: string[]): Gap[] {
  const outer = outerGap(a, b)
  if (!outer) return []
  const start = outer.a[0]
  const [rows, columns] = [outer.a[1] - start, outer.b[1] - start]
  if (rows * columns > MAX_CELLS) return [outer]

  const table = new Uint16Array((rows + 1) * (columns + 1))
  const common = (i: number, j: number): number => table[i * (columns + 1) + j]!
  const isSame = (i: number, j: number): boolean =>
    i < rows && j < columns && a[start + i] === b[start + j]
  for (let i = rows - 1; i >= 0; i--)
    for (let j = columns - 1; j >= 0; j--)
      table[i * (columns + 1) + j] = isSame(i, j)
        ? common(i + 1, j + 1) + 1
        : Math.max(common(i + 1, j), common(i, j + 1))

  const gaps: Gap[] = []
  for (let i = 0, j = 0; i < rows || j < columns; i++, j++) {
    const [fromI, fromJ] = [i, j]
    while ((i < rows || j < columns) && !isSame(i, j))
      if (j === columns || (i < rows && common(i + 1, j) >= common(i, j + 1))) i++
      else j++
    if (i > fromI || j > fromJ)
      gaps.push({ a: [start + fromI, start + i], b: [start + fromJ, start + j] })
  }
  return gaps
}

/** The positions that stand for each other. */
export function pairsOf(a: string[], b: string[]): [number, number][] {
  const pairs: [number, number][] = []
  const end: Gap = { a: [a.length, a.length], b: [b.length, b.length] }
  let [i, j] = [0, 0]
  for (const gap of [...gapsBetween(a, b), end]) {
    while (i < gap.a[0]) pairs.push([i++, j++])
    ;[i, j] = [gap.a[1], gap.b[1]]
  }
  return pairs
}

export const gapAt = (i: number, j: number): Gap => ({ a: [i, i + 1], b: [j, j + 1] })

/** Splits a gap further, by a coarser likeness: into the pairs that have it, and what is left. */
export function refine(gap: Gap, a: string[], b: string[]): Gap[] {
  const [ours, theirs] = [a.slice(...gap.a), b.slice(...gap.b)]
  const parts = [
    ...gapsBetween(ours, theirs),
    ...pairsOf(ours, theirs).map(([i, j]) => gapAt(i, j)),
  ]
  const shift = ([from, to]: Gap['a'], by: number): Gap['a'] => [from + by, to + by]
  return parts
    .map((part) => ({ a: shift(part.a, gap.a[0]), b: shift(part.b, gap.b[0]) }))
    .sort((x, y) => x.a[0] - y.a[0])
}
