import { useZoo } from './useZoo'
import { store } from './store'
import {
  arrived,
  SPECIES,
} from '../../../shared/lessons/plain-redux/actions'

export default function App() {
  const animals = useZoo((state) => state.animals)
  const isOpen = useZoo((state) => state.isOpen)

  return (
    <ul>
      {SPECIES.map((species) => (
        <li key={species} className="row">
          <button
            disabled={!isOpen}
            onClick={() => store.dispatch(arrived(species))}
          >
            Add {species}
          </button>
          {animals[species]} in the {species} house
        </li>
      ))}
    </ul>
  )
}
