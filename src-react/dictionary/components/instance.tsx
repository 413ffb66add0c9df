export function Close({ onClose }: { onClose: () => void }) {
  return <button onClick={onClose}>Close</button>
}
