import { memo } from 'react'
import Tile from './Tile'

export default memo(function Tiles({ text }: { text: string }) {
  return (
    <div className="row">
      {Array.from({ length: 12 }, (_, index) => (
        <Tile key={index} text={text} />
      ))}
    </div>
  )
})
