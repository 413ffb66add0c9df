export { useCartStore } from '../pinia/define-store'
