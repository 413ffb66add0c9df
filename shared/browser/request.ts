import { echo } from '../helpers/echo'

/** Starts a request, unless its twin's is under way: that one's reply will reach both apps. */
export function startRequest<T>(start: () => Promise<T>): Promise<T> {
  return echo.isOn ? new Promise(() => {}) : start()
}
