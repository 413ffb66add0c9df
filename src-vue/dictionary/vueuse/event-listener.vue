<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core'

const emit = defineEmits<{ close: [] }>()

onKeyStroke('Escape', () => emit('close'))
</script>
