export { added, cartSlice } from '../pinia/define-store'
export * from '../redux/typed-hooks'
export { store } from '../redux/configure-store'
