<script setup lang="ts">
import { save } from '../parts/api'
import { useCartStore } from '../parts/cart'

useCartStore().$subscribe((_mutation, state) => save(state))
</script>
