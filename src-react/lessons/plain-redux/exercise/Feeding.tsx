import { useDispatch, useSelector } from 'react-redux'

interface State {
  hungry: string[]
  fish: number
}

const PORTIONS: Record<string, number> = {
  otter: 2,
  seal: 5,
  pelican: 3,
}

function fed(name: string) {
  const portion = PORTIONS[name] ?? 1
  return { type: 'animal/fed', payload: { name, portion } } as const
}

const dayStarted = () => ({ type: 'day/started' }) as const

export type Action = ReturnType<typeof fed | typeof dayStarted>

export default function Feeding() {
  const hungry = useSelector((state: State) => state.hungry)
  const fish = useSelector((state: State) => state.fish)
  const dispatch = useDispatch()

  return (
    <>
      <div className="row">
        {hungry.map((name) => (
          <button key={name} onClick={() => dispatch(fed(name))}>
            Feed {name}
          </button>
        ))}
      </div>
      <p>Fish left: {fish}</p>
      <button onClick={() => dispatch(dayStarted())}>New day</button>
    </>
  )
}
