<script>
export default {
  data() {
    return { miles: 0 }
  },
  computed: {
    kilometres() {
      return this.miles * 1.6
    },
  },
  methods: {
    walk() {
      this.miles += 5
    },
  },
}
</script>

<template>
  <button @click="walk">Walk</button>
  <p>{{ kilometres }} km</p>
</template>
