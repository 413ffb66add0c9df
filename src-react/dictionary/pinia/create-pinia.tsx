import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { App } from '../parts/components'
import { store } from '../parts/store'

createRoot(document.getElementById('app')!).render(
  <Provider store={store}>
    <App />
  </Provider>,
)
