import { keepBusy } from '../../../shared/lessons/concurrent-rendering/slow'

export default function Tile({ text }: { text: string }) {
  keepBusy(6)

  return <span className="badge">{text}</span>
}
