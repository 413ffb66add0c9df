import { usePlayer } from './player'

export default function Volume() {
  const { volume } = usePlayer()

  return <p className="muted">Volume: {volume}</p>
}
