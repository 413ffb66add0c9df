import { Provider, useDispatch, useSelector } from 'react-redux'
import { store, turned, type Room, type RootState } from './store'

function Dial({ room }: { room: Room }) {
  const degrees = useSelector((state: RootState) => state.rooms)[room]
  const dispatch = useDispatch()

  return (
    <div className="row">
      <button onClick={() => dispatch(turned({ room, by: 1 }))}>Warm {room}</button>
      <button onClick={() => dispatch(turned({ room, by: -1 }))}>Cool {room}</button>
      {room}: {degrees}°
    </div>
  )
}

function Warmest() {
  const room = useSelector(({ rooms }: RootState) =>
    rooms.kitchen > rooms.study ? 'kitchen' : 'study',
  )

  return <p>Warmest: {room}</p>
}

export default function App() {
  return (
    <Provider store={store}>
      <Dial room="kitchen" />
      <Dial room="study" />
      <Warmest />
    </Provider>
  )
}
