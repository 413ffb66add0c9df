import { createSelector } from '@reduxjs/toolkit'
import { Provider, useDispatch } from 'react-redux'
import Destination from './Destination'
import { itemPacked, selectItems, store, useAppSelector } from './store'

function Progress() {
  const packed = useAppSelector(
    (state) =>
      selectItems(state).filter((item) => item.isPacked).length,
  )
  const total = useAppSelector((state) => selectItems(state).length)

  return (
    <p>
      Packed: {packed} of {total}
    </p>
  )
}

const selectRemaining = createSelector([selectItems], (items) =>
  items.filter((item) => !item.isPacked),
)

function Remaining() {
  const remaining = useAppSelector(selectRemaining)
  const dispatch = useDispatch()

  return (
    <div className="row">
      {remaining.map(({ name }) => (
        <button key={name} onClick={() => dispatch(itemPacked(name))}>
          Pack {name}
        </button>
      ))}
    </div>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <Destination />
      <Progress />
      <Remaining />
    </Provider>
  )
}
