import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { makeStore } from './store'
import App from './App'

const root = createRoot(document.getElementById('app')!)

// Starting again with a new store stands in for a page reload.
function start() {
  const store = makeStore()
  root.render(
    <StrictMode>
      <Provider store={store}>
        <App onReopen={start} />
      </Provider>
    </StrictMode>,
  )
}

start()
