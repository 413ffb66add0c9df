<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import type { User } from '../parts/api'

export default defineComponent({
  props: { user: { type: Object as PropType<User>, required: true } },
})
</script>

<template>
  <p>{{ user.name }}</p>
</template>
