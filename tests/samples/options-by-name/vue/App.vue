<script>
export default {
  data: () => ({ apples: 0, pears: 0 }),
  created() {
    this.$watch('pears', (count) => {
      localStorage.setItem('pears', count)
    })
  },
  methods: {
    add(fruit) {
      this[fruit]++
    },
    reset() {
      Object.assign(this.$data, this.$options.data())
    },
  },
}
</script>

<template>
  <button v-for="fruit in ['apples', 'pears']" :key="fruit" @click="add(fruit)">{{ fruit }}</button>
  <button @click="reset">Reset</button>
  <p>{{ apples }} and {{ pears }}</p>
</template>
