import { TRACKS } from '../../../shared/lessons/provide-inject/tracks'
import { usePlayer } from './player'

export default function NowPlaying() {
  const { track } = usePlayer()

  return <h2>{TRACKS[track]}</h2>
}
