import { Provider, shallowEqual, useDispatch } from 'react-redux'
import Destination from './Destination'
import { itemPacked, selectItems, store, useAppSelector } from './store'

function Progress() {
  const { packed, total } = useAppSelector(
    (state) => ({
      packed: selectItems(state).filter((item) => item.isPacked).length,
      total: selectItems(state).length,
    }),
    shallowEqual,
  )

  return (
    <p>
      Packed: {packed} of {total}
    </p>
  )
}

function Remaining() {
  const remaining = useAppSelector(selectItems).filter((item) => !item.isPacked)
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
