import type { MiddlewareFunction } from 'react-router'

export const log: MiddlewareFunction = ({ request }) => {
  console.log(request.url)
}
