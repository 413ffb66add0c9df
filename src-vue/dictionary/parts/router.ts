export { router } from '../router/create-router'
