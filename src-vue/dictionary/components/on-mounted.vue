<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { save } from '../parts/api'

let timer: number | undefined

onMounted(() => {
  timer = window.setInterval(save, 5000)
})
onUnmounted(() => clearInterval(timer))
</script>
