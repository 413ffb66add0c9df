import { version } from 'vue'

console.log(version)
