<script lang="ts">
import { defineComponent } from 'vue'
import { save } from '../parts/api'

export default defineComponent({
  mounted() {
    window.addEventListener('blur', save)
  },
  beforeUnmount() {
    window.removeEventListener('blur', save)
  },
})
</script>
