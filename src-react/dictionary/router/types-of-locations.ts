import type { To } from 'react-router'

export const to: To = { pathname: '/users', search: '?page=2' }
