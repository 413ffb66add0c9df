import type { SharedCode } from '../../../shared/sandbox/share'

export const BLANK: SharedCode = {
  vue: {
    'App.vue': `<script setup lang="ts">
import { ref } from 'vue'

const name = ref('Vue')
</script>

<template>
  <h1>Hello, {{ name }}</h1>
</template>
`,
  },
  react: {
    'App.tsx': `import { useState } from 'react'

export default function App() {
  const [name, setName] = useState('React')

  return <h1>Hello, {name}</h1>
}
`,
  },
}

export const BLANK_PORT = {
  'App.tsx': `export default function App() {
  // Port the Vue component here.
  return null
}
`,
}
