import { useState } from 'react'
import Picker from './Picker'
import {
  costOf,
  FRUIT,
  type Fruit,
} from '../../../shared/lessons/typescript/data'

export default function App() {
  const [basket, setBasket] = useState<Fruit[]>([])

  return (
    <>
      <Picker
        aria-label="Fruit"
        items={FRUIT}
        onPick={(fruit) => setBasket([...basket, fruit])}
        renderItem={(item) => <strong>{item.name}</strong>}
      />
      <p>
        Picked: {basket.length}, costing {costOf(basket)}
      </p>
    </>
  )
}
