export { Chart as default } from './components'
