<script>
import counting from './counting'

export default {
  directives: { focus: { mounted: (element) => element.focus() } },
  mixins: [counting],
}
</script>

<template>
  <input v-focus aria-label="Search" />
  <button @click="increment">Add</button>
  <p>{{ count }} and {{ twice }}</p>
</template>
