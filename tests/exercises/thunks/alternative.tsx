import { configureStore } from '@reduxjs/toolkit'
import { Provider, useSelector } from 'react-redux'
import { CHOICES, getPlanet } from './planets'

const store = configureStore({
  reducer: (state = { id: 0, text: '' }, action) =>
    action.type === 'said' ? action.payload : state,
})

const show = (id) => async (dispatch, getState) => {
  dispatch({ type: 'said', payload: { id, text: 'Loading...' } })
  const text = await getPlanet(id).then(
    ({ name, daysInYear }) => `A year on ${name} lasts ${daysInYear} days.`,
    () => 'Could not load the planet.',
  )
  if (getState().id === id) dispatch({ type: 'said', payload: { id, text } })
}

const Message = () => <output>{useSelector((state) => state.text)}</output>

export default function Sky() {
  return (
    <Provider store={store}>
      <Message />
      {CHOICES.map(({ id, name }) => (
        <button key={id} onClick={() => store.dispatch(show(id))}>
          {name}
        </button>
      ))}
    </Provider>
  )
}
