import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { openPage } from '../../../shared/lessons/server-rendering/browser'
import App from './App'
import { handleRequest } from './server'
import { makeStore } from './store'

function hydrate(root: Element, json: string) {
  const store = makeStore(JSON.parse(json))
  hydrateRoot(
    root,
    <StrictMode>
      <Provider store={store}>
        <App />
      </Provider>
    </StrictMode>,
  )
}

openPage(handleRequest(), hydrate)
