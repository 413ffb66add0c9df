// Reads a project's settings by their tokens. They are never run.

export const BUNDLER_SETTINGS = /^(vite|vue)\.config\.[cm]?[jt]s$/

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\.|(?!\1)[^\\])*\1|\/(?:\\.|[^\\/\n])+\/|[\w$]+|[^\s\w]/g

export const tokensOf = (text: string): string[] =>
  (text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token))
export const isQuoted = (token: string): boolean => /^['"`]./.test(token)
export const unquoted = (token = ''): string => (isQuoted(token) ? token.slice(1, -1) : token)

/** The tokens of each item in the object or array that opens at `start`. */
export function itemsFrom(tokens: string[], start: number): string[][] {
  const items: string[][] = [[]]
  let depth = 0
  for (const token of tokens.slice(start + 1)) {
    if (/^[[{(]$/.test(token)) depth++
    if (/^[\]})]$/.test(token) && depth-- === 0) break
    if (token === ',' && depth === 0) items.push([])
    else items.at(-1)!.push(token)
  }
  return items
}

/** The items of every object or array that is given to this key. */
export function itemsOf(tokens: string[], key: string): string[][] {
  return tokens.flatMap((token, at) =>
    unquoted(token) === key && /^[:=][[{]$/.test(`${tokens[at + 1]}${tokens[at + 2]}`)
      ? itemsFrom(tokens, at + 2)
      : [],
  )
}
