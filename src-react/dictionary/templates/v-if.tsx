export function Inbox({ count }: { count: number }) {
  return count > 0 ? <p>{count} new</p> : <p>Nothing new</p>
}
