import { useState } from 'react'
import Picker from '../Picker'
import {
  costOf,
  FRUIT,
} from '../../../../shared/lessons/typescript/data'

export default function App() {
  // Wrong: this is never[], and the cast below hides a real bug.
  const [basket, setBasket] = useState([])

  return (
    <>
      <Picker
        aria-label="Fruit"
        items={FRUIT}
        onPick={(fruit) => setBasket([...basket, fruit.id as never])}
        renderItem={(item) => <strong>{item.name}</strong>}
      />
      <p>
        Picked: {basket.length}, costing {costOf(basket)}
      </p>
    </>
  )
}
