import { generatePath } from 'react-router'

const USER = '/users/:id'

export const href = generatePath(USER, { id: '7' })
