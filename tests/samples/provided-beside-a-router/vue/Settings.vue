<script>
export default {
  inject: ['theme'],
  methods: {
    describe() {
      return `${this.theme} at ${this.$route.path}`
    },
  },
}
</script>

<template>
  <p>{{ describe() }}</p>
</template>
