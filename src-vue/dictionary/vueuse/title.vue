<script setup lang="ts">
import { useTitle } from '@vueuse/core'

const { count } = defineProps<{ count: number }>()

useTitle(() => `Inbox (${count})`)
</script>
