<script setup lang="ts">
import type { Filter } from '../../shared/tasks'
import { FILTERS } from '../../shared/tasks/labels'

// A `modelValue` prop and an `update:modelValue` event, which `v-model` connects.
const selected = defineModel<Filter>({ required: true })
</script>

<template>
  <ul class="filters" aria-label="Show">
    <li v-for="{ filter, label, href } in FILTERS" :key="filter">
      <a
        :href="href"
        :class="{ selected: filter === selected }"
        :aria-current="filter === selected"
        @click.prevent="selected = filter"
      >
        {{ label }}
      </a>
    </li>
  </ul>
</template>
