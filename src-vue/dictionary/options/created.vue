<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  data: () => ({ theme: '' }),
  created() {
    this.theme = localStorage.getItem('theme') ?? 'light'
  },
})
</script>
