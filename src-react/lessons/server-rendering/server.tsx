import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import App from './App'
import { makeStore } from './store'

export function handleRequest() {
  // One per request, or visitors would share state.
  const store = makeStore({ seats: { left: 12 } })

  const html = renderToString(
    <Provider store={store}>
      <App />
    </Provider>,
  )
  const json = JSON.stringify(store.getState())
  console.log('The server sends', html, json)
  return { html, json }
}
