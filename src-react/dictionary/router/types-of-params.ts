import type { Params } from 'react-router'

export const idOf = (params: Params<'id'>) => params.id
