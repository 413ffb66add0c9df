/** Every guest clinks glasses with every other. */
export function countClinks(guests: number): number {
  console.log('Counting clinks for', guests)
  return (guests * (guests - 1)) / 2
}
