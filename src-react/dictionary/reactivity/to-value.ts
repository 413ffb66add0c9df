// It calls no hook, so it is an ordinary function.
export function double(count: number) {
  return count * 2
}
