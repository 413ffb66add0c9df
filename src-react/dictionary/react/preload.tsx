import { preload } from 'react-dom'

export function Directions() {
  preload('/map.png', { as: 'image' })

  return <a href="/map">Map</a>
}
