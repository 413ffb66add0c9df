export function InboxTitle({ count }: { count: number }) {
  return <title>{`Inbox (${count})`}</title>
}
