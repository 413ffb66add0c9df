import { Component } from 'react'
import { connect, Provider } from 'react-redux'
import { store, turned, type Room, type RootState } from './store'

interface Props {
  room: Room
  degrees: number
  onTurn: (turn: { room: Room; by: number }) => void
}

class Dial extends Component<Props> {
  render() {
    const { room, degrees, onTurn } = this.props
    return (
      <div className="row">
        <button onClick={() => onTurn({ room, by: 1 })}>
          Warm {room}
        </button>
        <button onClick={() => onTurn({ room, by: -1 })}>
          Cool {room}
        </button>
        {room}: {degrees}°
      </div>
    )
  }
}

const ConnectedDial = connect(
  (state: RootState, own: { room: Room }) => ({
    degrees: state.rooms[own.room],
  }),
  { onTurn: turned },
)(Dial)

function Warmest({ room }: { room: string }) {
  return <p>Warmest: {room}</p>
}

const ConnectedWarmest = connect(({ rooms }: RootState) => ({
  room: rooms.kitchen > rooms.study ? 'kitchen' : 'study',
}))(Warmest)

export default function App() {
  return (
    <Provider store={store}>
      <ConnectedDial room="kitchen" />
      <ConnectedDial room="study" />
      <ConnectedWarmest />
    </Provider>
  )
}
