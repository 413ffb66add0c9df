let last = 100 + Math.floor(Math.random() * 800)

// Each call uses up a number.
export function issueTicket(): number {
  console.log('Issued ticket', ++last)
  return last
}
