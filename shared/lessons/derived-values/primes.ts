function isPrime(number: number): boolean {
  for (let factor = 2; factor * factor <= number; factor++) {
    if (number % factor === 0) return false
  }
  return number > 1
}

export function findPrimes(limit: number): number[] {
  console.log('Searching below', limit)
  return [...Array(limit).keys()].filter(isPrime)
}
