import { useCart } from './cart'

export default function Controls() {
  const add = useCart((state) => state.add)
  const isGift = useCart((state) => state.isGift)
  const setIsGift = useCart((state) => state.setIsGift)

  return (
    <div className="row">
      <button onClick={() => add('apples')}>Add an apple</button>
      <button onClick={() => add('pears')}>Add a pear</button>
      <label>
        <input
          type="checkbox"
          checked={isGift}
          onChange={(e) => setIsGift(e.target.checked)}
        />
        Gift
      </label>
    </div>
  )
}
