import { produce } from 'immer'
import { useState } from 'react'

export default function App() {
  const [plants, setPlants] = useState([
    { id: 1, name: 'Fern', watered: false },
    { id: 2, name: 'Ivy', watered: false },
  ])
  const [garden, setGarden] = useState({
    name: 'Yard',
    shed: { tools: { spades: 1 } },
  })

  function waterAll() {
    setPlants(plants.map((plant) => ({ ...plant, watered: true })))
  }

  return (
    <>
      <input
        value={garden.name}
        onChange={(event) => setGarden({ ...garden, name: event.target.value })}
        aria-label="Garden"
      />
      {plants.map((plant) => (
        <button
          key={plant.id}
          onClick={() =>
            setPlants(
              plants.map((item) =>
                item.id === plant.id
                  ? { ...item, watered: !item.watered }
                  : item,
              ),
            )
          }
        >
          {plant.name}
        </button>
      ))}
      <button onClick={waterAll}>Water all</button>
      <button
        onClick={() =>
          setGarden(
            produce(garden, (draft) => {
              draft.shed.tools.spades += 1
            }),
          )
        }
      >
        Buy a spade
      </button>
      <p>
        {garden.name}: {plants.filter((plant) => plant.watered).length} watered,{' '}
        {garden.shed.tools.spades} spades
      </p>
    </>
  )
}
