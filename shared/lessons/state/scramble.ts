export function scramble(word: string): string {
  console.log('Scrambling', word)
  return [...word].sort().join('')
}
