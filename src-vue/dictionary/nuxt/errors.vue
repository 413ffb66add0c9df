<script setup lang="ts">
import { createError } from '#imports'
import type { User } from '../parts/api'

const { user } = defineProps<{ user?: User }>()

if (!user) throw createError({ status: 404 })
</script>
