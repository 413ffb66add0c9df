<script setup lang="ts">
import { report } from '../parts/api'
import { useCartStore } from '../parts/cart'

useCartStore().$onAction(({ onError }) => onError(report))
</script>
