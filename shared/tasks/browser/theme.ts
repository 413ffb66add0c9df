import type { Stop } from '../../helpers/emitter'
import { chooseTheme, onThemeChange, pageTheme } from '../../browser/theme'
import { themeChanged } from '../actions'
import type { StoreHandle } from '../handle'

/** The store takes on each new theme of the page. */
export function followPageTheme(store: StoreHandle): Stop {
  return onThemeChange((theme) => {
    if (store.getState().theme !== theme) store.dispatch(themeChanged(theme))
  })
}

/** The page takes on, and remembers, each theme chosen in the store. */
export function leadPageTheme(store: StoreHandle): Stop {
  return store.onAction((action) => {
    if (action.type === 'view/themeChanged' && action.payload.theme !== pageTheme()) {
      chooseTheme(action.payload.theme)
    }
  })
}
