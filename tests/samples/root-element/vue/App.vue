<script>
import Field from './Field.vue'

export default {
  components: { Field },
  data: () => ({ count: 0 }),
  mounted() {
    this.$refs.name.$el.focus()
  },
  methods: {
    countFields() {
      this.count = this.$el.querySelectorAll('input').length
    },
  },
}
</script>

<template>
  <div>
    <Field ref="name" />
    <button @click="this.countFields">Count</button>
    {{ this.count }} fields
  </div>
</template>
