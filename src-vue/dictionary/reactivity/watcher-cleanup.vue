<script setup lang="ts">
import { onWatcherCleanup, watchEffect } from 'vue'
import { connect } from '../parts/api'

const { room } = defineProps<{ room: string }>()

watchEffect(() => {
  const connection = connect(room)
  onWatcherCleanup(() => connection.close())
})
</script>
