import { isRouteErrorResponse, useRouteError } from 'react-router'

export function ErrorBoundary() {
  const error = useRouteError()

  return <p>{isRouteErrorResponse(error) ? error.status : 'Failed'}</p>
}
