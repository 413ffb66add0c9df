import { DISHES } from '../../../shared/lessons/pinia-and-redux/dishes'
import Choice from './Choice'
import Total from './Total'

export default function App() {
  return (
    <>
      <h2>What is for lunch?</h2>
      <ul>
        {DISHES.map((dish) => (
          <Choice key={dish} dish={dish} />
        ))}
      </ul>
      <Total />
    </>
  )
}
