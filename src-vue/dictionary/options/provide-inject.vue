<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  inject: { theme: { default: 'light' } },
})
</script>
