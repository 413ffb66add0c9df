import { renderToString } from 'react-dom/server'
import { getUser } from '../parts/api'

export async function render() {
  const user = await getUser('1')
  return renderToString(<h1>{user.name}</h1>)
}
