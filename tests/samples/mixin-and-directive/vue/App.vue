<script>
import counting from './counting'

export default {
  mixins: [counting],
  directives: { focus: { mounted: (element) => element.focus() } },
}
</script>

<template>
  <input v-focus aria-label="Search" />
  <button @click="increment">Add</button>
  <p>{{ count }} and {{ twice }}</p>
</template>
