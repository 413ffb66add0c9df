<script setup lang="ts">
import { watch } from 'vue'
import { report } from '../parts/api'

const props = defineProps<{ page: string; user: string }>()

watch(
  () => props.page,
  (page) => report(page, props.user),
  { immediate: true },
)
</script>
