/** What an error from `localStorage` or `sessionStorage` means to the user. */
export function storageProblem(error: unknown): string {
  const isFull = (error as Partial<Error> | null)?.name === 'QuotaExceededError'
  return `this browser’s storage is ${isFull ? 'full' : 'blocked'}`
}
