<script lang="ts">
import { mapActions, mapState } from 'pinia'
import { defineComponent, type PropType } from 'vue'
import { useRoundStore, type Drink } from './store'

export default defineComponent({
  props: {
    drink: { type: String as PropType<Drink>, required: true },
  },
  computed: {
    ...mapState(useRoundStore, ['tea', 'coffee']),
    count(): number {
      return this[this.drink]
    },
  },
  methods: {
    ...mapActions(useRoundStore, ['add']),
  },
})
</script>

<template>
  <p class="row">
    <button @click="add(drink)">Add {{ drink }}</button>
    {{ count }} × {{ drink }}
  </p>
</template>
