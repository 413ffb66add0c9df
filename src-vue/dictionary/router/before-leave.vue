<script setup lang="ts">
import { onBeforeRouteLeave } from 'vue-router'

const { isDirty } = defineProps<{ isDirty: boolean }>()

onBeforeRouteLeave(() => !isDirty || confirm('Leave?'))
</script>
