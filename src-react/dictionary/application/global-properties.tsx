import { report } from '../parts/api'

export function Help() {
  return <button onClick={() => report('help')}>Help</button>
}
