<script setup lang="ts">
import { onBeforeMount, ref } from 'vue'

const draft = ref('')

onBeforeMount(() => {
  draft.value = localStorage.getItem('draft') ?? ''
})
</script>
