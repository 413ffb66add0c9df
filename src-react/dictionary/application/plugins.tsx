import { Provider } from 'react-redux'
import { App } from '../parts/components'
import { store } from '../parts/store'
import { Theme } from '../components/provide'

export function Root() {
  return (
    <Provider store={store}>
      <Theme value="dark">
        <App />
      </Theme>
    </Provider>
  )
}
