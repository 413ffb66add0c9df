<script lang="ts">
import { defineComponent } from 'vue'
import { report } from '../parts/api'

export default defineComponent({
  props: { page: { type: Number, required: true } },
  updated() {
    report(this.page)
  },
})
</script>
