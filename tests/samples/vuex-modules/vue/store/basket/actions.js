import * as types from '../types'

const getOffers = async () => (await fetch('/offers')).json()

export const add = ({ commit }, name) => {
  commit(types.ADD_LINE, name)
}

export async function addOffers({ dispatch }) {
  for (const offer of await getOffers()) dispatch('add', offer.name)
}
