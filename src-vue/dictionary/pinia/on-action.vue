<script setup lang="ts">
import { report } from '../parts/api'
import { useCartStore } from '../parts/cart'

useCartStore().$onAction(({ name, args, after }) => {
  if (name === 'add') after(() => report(args[0]))
})
</script>
