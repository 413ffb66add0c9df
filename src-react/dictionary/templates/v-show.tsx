export function Details({ isOpen }: { isOpen: boolean }) {
  return <p hidden={!isOpen}>Details</p>
}
