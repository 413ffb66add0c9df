export function Time({ date }: { date: Date }) {
  return <time suppressHydrationWarning>{date.toLocaleString()}</time>
}
