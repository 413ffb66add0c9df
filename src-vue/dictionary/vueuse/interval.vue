<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { save } from '../parts/api'

useIntervalFn(save, 1000)
</script>
