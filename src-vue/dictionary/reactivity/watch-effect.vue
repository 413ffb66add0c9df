<script setup lang="ts">
import { watchEffect } from 'vue'

const { theme } = defineProps<{ theme: string }>()

watchEffect(() => {
  document.body.dataset.theme = theme
})
</script>
