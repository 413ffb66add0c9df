import type { SharedCode } from '../../../shared/sandbox/share'

/** Something to operate, with the same output, so that every button of the page works at once. */
export const BLANK: SharedCode = {
  vue: {
    'App.vue': `<script setup lang="ts">
import { ref } from 'vue'

const name = ref('world')
</script>

<template>
  <h1>Hello, {{ name }}</h1>
  <input v-model="name" aria-label="Name" />
</template>
`,
  },
  react: {
    'App.tsx': `import { useState } from 'react'

export default function App() {
  const [name, setName] = useState('world')

  return (
    <>
      <h1>Hello, {name}</h1>
      <input
        value={name}
        onChange={(event) => setName(event.target.value)}
        aria-label="Name"
      />
    </>
  )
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
