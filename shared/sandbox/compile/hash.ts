/** Eight hexadecimal digits that depend on the text alone. */
export function hashOf(text: string): string {
  const hash = [...text].reduce(
    (sum, letter) => Math.imul(sum ^ letter.codePointAt(0)!, 0x01000193),
    0x811c9dc5,
  )
  return (hash >>> 0).toString(16).padStart(8, '0')
}
