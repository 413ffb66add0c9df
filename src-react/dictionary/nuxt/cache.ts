import { cache } from 'react'
import { getUser } from '../parts/api'

export const getCachedUser = cache(getUser)
