<script setup lang="ts">
import {
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/vue-query'
import {
  deleteNote,
  getNotes,
} from '../../../../shared/lessons/server-state/api'

const queryClient = useQueryClient()
const { data, isPending, isError } = useQuery({
  queryKey: ['notes'],
  queryFn: getNotes,
})
const { mutate: remove, isError: hasFailed } = useMutation({
  mutationFn: deleteNote,
  onSuccess: () =>
    queryClient.invalidateQueries({ queryKey: ['notes'] }),
})
</script>

<template>
  <p v-if="isPending">Loading…</p>
  <p v-else-if="isError" role="alert">Could not load them</p>
  <template v-else>
    <div class="row">
      <button
        v-for="{ id, text } in data"
        :key="id"
        @click="remove(id)"
      >
        Remove {{ text }}
      </button>
    </div>
    <p v-if="hasFailed" role="alert">Could not remove it</p>
  </template>
</template>
