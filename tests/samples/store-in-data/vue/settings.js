import { reactive } from 'vue'

export default reactive({ step: 1 })
